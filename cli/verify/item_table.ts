/** A paper's table, printed beside computed. Marks carry the outcome, since code hosts strip colours. */
import { escapeHtml } from "../../core/_display.ts";
import { inFormOf } from "./_digits.ts";
import type { JudgedCell, JudgedItem, Outcome } from "./compare.ts";

export const MARKS: Record<Outcome, { mark: string; colour: string; meaning: string }> = {
  agrees: { mark: "✓", colour: "#1a7f37", meaning: "agrees" },
  misprint: { mark: "†", colour: "#b35900", meaning: "misprint: the computed value is the right one" },
  noise: { mark: "≈", colour: "#0969da", meaning: "the printed digits are rounding noise" },
  unreproducible: { mark: "?", colour: "#777", meaning: "cannot be reproduced from what the paper gives" },
  wrong: { mark: "✗", colour: "#d1242f", meaning: "WRONG" },
  missing: { mark: "✗", colour: "#d1242f", meaning: "NOT COMPUTED" },
};

/** The characters that fit across a notebook; wider tables continue below. */
const PAGE_WIDTH = 118;

const shown = (cell: JudgedCell) => cell.computed === undefined ? "–" : inFormOf(cell.printed, cell.computed);
const distinct = <T>(items: T[]) => [...new Set(items)];

function columnGroups(cells: JudgedCell[]): string[][] {
  const room = PAGE_WIDTH - Math.min(40, Math.max(...cells.map((cell) => cell.row.length)));
  const groups: string[][] = [];
  let used = Infinity;
  for (const col of distinct(cells.map((cell) => cell.col))) {
    const widths = cells.filter((cell) => cell.col === col).map((cell) => cell.printed.length + shown(cell).length);
    const width = Math.max(15, ...widths) + 6;
    if (used + width > room) groups.push([]), used = 0;
    groups.at(-1)!.push(col);
    used += width;
  }
  return groups;
}

function pairHtml(cell: JudgedCell | undefined): string {
  if (!cell) return "<td></td><td></td>";
  const { mark, colour } = MARKS[cell.outcome];
  return `<td>${escapeHtml(cell.printed)}</td><td nowrap style="color:${colour}">${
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

/** What the marks mean, and the evidence for each cell that does not simply agree. */
function footnotes(item: JudgedItem): string[] {
  const odd = item.cells.filter((cell) => cell.outcome !== "agrees");
  const legend = distinct(odd.map(({ outcome }) => `${MARKS[outcome].mark} ${MARKS[outcome].meaning}`)).join("; ");
  const notes = [...Map.groupBy(odd.filter((cell) => cell.note), (cell) => cell.note)].map(([note, [first, ...rest]]) =>
    `${MARKS[first.outcome].mark} ${first.row}, ${first.col}${rest.length ? ` and ${rest.length} more` : ""}: ${note}`
  );
  return [item.note ?? "", legend, ...notes].filter(Boolean);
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
