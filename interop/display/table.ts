import { checkList, checkObject } from "../../core/_checks.ts";
import { tableBundle } from "../../core/_display.ts";
import { type Display, toDisplay } from "./bundle.ts";

/**
 * A table with one row for each record and one column for each key. Text is shown as text, never as markup, and rows
 * after the first 100 are left out.
 *
 * @example
 * ```ts
 * import { table } from "@abscissa/quadrature/display";
 * import { assertEquals } from "@std/assert";
 *
 * const shown = table([{ n: 2, error: 0.1 }, { n: 4, error: 0.025 }]);
 * assertEquals(shown.bundle["text/plain"], "n\terror\n2\t0.1\n4\t0.025");
 * ```
 */
export function table(records: readonly object[]): Display {
  checkList("records", records);
  const rows = Array.from(records, (record, i) => {
    checkObject(`records[${i}]`, record);
    return new Map(Object.entries(record));
  });
  const header = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return toDisplay(tableBundle(header, rows.map((row) => header.map((key) => row.get(key)))));
}
