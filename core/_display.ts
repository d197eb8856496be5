/** Lets plain results render as tables in a notebook, through a hidden property that terminals and JSON do not see. */
import { isList } from "./_checks.ts";

/** The method that the Deno kernel calls on a cell's value. */
export const DISPLAY: symbol = Symbol.for("Jupyter.display");

export function escapeHtml(text: string): string {
  // The dollar sign would start a formula in a notebook.
  return text.replace(/[&<>"'$]/g, (c) => `&#${c.charCodeAt(0)};`);
}

const MOST_ITEMS = 8, MOST_ROWS = 100;

/** Lists and plain objects show their first few values, two levels deep. */
function cellText(value: unknown, depth = 0): string {
  if (typeof value === "function") return "function";
  if (Object(value) !== value || !isList(value) && value!.toString !== Object.prototype.toString) {
    return String(value ?? "");
  }
  const items = isList(value) ? value : Object.values(value!), shown = depth < 2 ? MOST_ITEMS : 0;
  const texts = Array.from({ length: Math.min(items.length, shown) }, (_, i) => cellText(items[i], depth + 1));
  return `[${texts.join(", ")}${items.length > shown ? " …" : ""}]`;
}

/** A display bundle of a table, as HTML and as text. */
function wholeTable(header: readonly string[], rows: readonly ArrayLike<unknown>[]): Record<string, string> {
  const body = rows.map((row) => Array.from(row, (value) => cellText(value)));
  const line = (cells: readonly string[], tag: string) =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  return {
    "text/html": `<table><thead>${line(header, "th")}</thead><tbody>${
      body.map((row) => line(row, "td")).join("")
    }</tbody></table>`,
    "text/plain": [header, ...body].map((row) => row.join("\t")).join("\n"),
  };
}

/** The same, without the rows after the first hundred. */
export function tableBundle(header: readonly string[], rows: readonly ArrayLike<unknown>[]): Record<string, string> {
  return wholeTable(header, rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS), [`… ${rows.length} rows`]] : rows);
}

// One shared descriptor, with no prototype to search: defining the property shows in the time of an easy integral.
const RECORD = {
  __proto__: null,
  configurable: true,
  value(this: object) {
    return wholeTable(Object.keys(this), [Object.values(this)]);
  },
};

/** Makes `record` render as one row under its keys. */
export function displayAsRecord<T extends object>(record: T): T {
  return Object.defineProperty(record, DISPLAY, RECORD);
}

/** Makes `data` render as the table that `layout` gives when it is shown. */
export function displayAsTable<T extends object>(
  data: T,
  layout: () => [header: readonly string[], rows: readonly ArrayLike<unknown>[]],
): T {
  return Object.defineProperty(data, DISPLAY, { configurable: true, value: () => tableBundle(...layout()) });
}
