/** A paper's table, printed beside computed. Marks carry the outcome, since code hosts strip colours. */
import { escapeHtml } from "../../core/_display.ts";
import { asDecimal, inFormOf } from "./_digits.ts";
import type { JudgedCell, JudgedItem, Outcome } from "./compare.ts";

export const MARKS: Record<Outcome, { mark: string; colour: string; meaning: string }> = {
  agrees: { mark: "✓", colour: "#1a7f37", meaning: "agrees" },
  misprint: { mark: "†", colour: "#b35900", meaning: "misprint: the computed value is the right one" },
  noise: { mark: "≈", colour: "#0969da", meaning: "the printed digits are rounding noise" },
  unreproducible: { mark: "?", colour: "#777", meaning: "cannot be reproduced from what the paper gives" },
  wrong: { mark: "✗", colour: "#d1242f", meaning: "WRONG" },
  missing: { mark: "✗", colour: "#d1242f", meaning: "NOT COMPUTED" },
};

/** In pixels: a notebook's width, a character of 12px type, a cell's padding, and the two words of the heading. */
const PAGE_WIDTH = 900, CHARACTER = 6.5, PADDING = 14, PRINTED = 38, COMPUTED = 53;

const shown = (cell: JudgedCell) => cell.computed === undefined ? "–" : inFormOf(cell.printed, cell.computed);
const distinct = <T>(items: T[]) => [...new Set(items)];
const widthOf = (texts: string[], least = 0) => Math.max(least, ...texts.map((t) => CHARACTER * t.length)) + PADDING;

/** A fraction beside a decimal is given as a decimal too. */
function asPrinted(cell: JudgedCell): string {
  const isMixed = cell.printed.includes("/") && shown(cell).includes(".");
  return isMixed ? `${cell.printed} (${asDecimal(cell.printed)})` : cell.printed;
}

/** A table wider than the page continues below, in as few parts as fit, of nearly equal width. */
function columnGroups(cells: JudgedCell[]): string[][] {
  const columns = [...Map.groupBy(cells, (cell) => cell.col)].map(([col, own]) => {
    const pair = widthOf(own.map(asPrinted), PRINTED) + widthOf(own.map((cell) => `${shown(cell)} ✓`), COMPUTED);
    return { col, width: Math.max(pair, widthOf([col])) };
  });
  const pack = (room: number) => {
    const groups: string[][] = [];
    let used = Infinity;
    for (const { col, width } of columns) {
      if (used + width > room) groups.push([]), used = 0;
      groups.at(-1)!.push(col);
      used += width;
    }
    return groups;
  };
  let room = PAGE_WIDTH - widthOf(cells.map((cell) => cell.row.slice(0, 40)));
  const parts = pack(room).length;
  while (room > 0 && pack(room - CHARACTER).length === parts) room -= CHARACTER;
  return pack(room);
}

function pairHtml(cell: JudgedCell | undefined): string {
  if (!cell) return "<td></td><td></td>";
  const { mark, colour } = MARKS[cell.outcome];
  return `<td>${escapeHtml(asPrinted(cell))}</td><td nowrap style="color:${colour}">${
    escapeHtml(shown(cell))
  } ${mark}</td>`;
}

function gridHtml(cells: JudgedCell[], cols: string[]): string {
  const rows = distinct(cells.map((cell) => cell.row)).flatMap((row) => {
    const found = cols.map((col) => cells.find((cell) => cell.row === row && cell.col === col));
    return found.some(Boolean) ? [`<tr><th>${escapeHtml(row)}</th>${found.map(pairHtml).join("")}</tr>`] : [];
  });
  const names = cols.map((col) => `<th colspan="2" style="text-align:center">${escapeHtml(col)}</th>`).join("");
  const sides = "<td><i>printed</i></td><td><i>computed</i></td>".repeat(cols.length);
  return `<table style="font-size:12px;font-variant-numeric:tabular-nums"><thead><tr><th></th>${names}</tr>` +
    `<tr><th></th>${sides}</tr></thead><tbody>\n${rows.join("\n")}\n</tbody></table>`;
}

/** Says why a tick may stand beside digits that differ. */
function toleranceNote(cells: JudgedCell[]): string {
  const loose = cells.filter((cell) =>
    cell.outcome === "agrees" && "tolerance" in cell && shown(cell) !== cell.printed
  );
  const [first, ...others] = distinct(loose.map((cell) => cell.within));
  if (first === undefined) return "";
  return `✓ beside digits that differ: within ${others.length ? "the cell's tolerance" : `a tolerance of ${first}`}`;
}

/** What the marks mean, and the evidence for each cell that does not simply agree. */
function footnotes(item: JudgedItem): string[] {
  const odd = item.cells.filter((cell) => cell.outcome !== "agrees");
  const legend = distinct(odd.map(({ outcome }) => `${MARKS[outcome].mark} ${MARKS[outcome].meaning}`)).join("; ");
  const notes = [...Map.groupBy(odd.filter((cell) => cell.note), (cell) => cell.note)].map(([note, [first, ...rest]]) =>
    `${MARKS[first.outcome].mark} ${first.row}, ${first.col}${rest.length ? ` and ${rest.length} more` : ""}: ${note}`
  );
  return [item.note ?? "", toleranceNote(item.cells), legend, ...notes].filter(Boolean);
}

export function itemHtml(item: JudgedItem): string {
  const grids = item.cells.length ? columnGroups(item.cells).map((cols) => gridHtml(item.cells, cols)) : [];
  const notes = footnotes(item).map(escapeHtml),
    [first, more] = notes.length > 7 ? [notes.slice(0, 5), notes.slice(5)] : [notes, []];
  return [
    `<p><b>${escapeHtml(item.id)}</b>: ${escapeHtml(item.about)}</p>`,
    ...grids,
    first.length ? `<p><small>${first.join("<br>")}</small></p>` : "",
    more.length
      ? `<details><summary>${more.length} more notes</summary><small>${more.join("<br>")}</small></details>`
      : "",
  ].filter(Boolean).join("\n");
}

export function itemText(item: JudgedItem): string {
  const tally = [...Map.groupBy(item.cells, (cell) => cell.outcome)].map(([name, cells]) => `${cells.length} ${name}`);
  return `${item.id}: ${item.about} (${tally.join(", ")})`;
}
