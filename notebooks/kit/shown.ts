/** The library's tables and figures, as the notebooks want them. */
import { drawn } from "../../cli/verify/recorded.ts";
import { inJupyter } from "../../interop/display/bundle.ts";
import { type Display, figure as drawFigure, type FigureSpec, table as drawTable } from "../../interop/display.ts";

/** A figure, with its static image only in Jupyter, so that verifying needs no browser. */
export async function figure(spec: FigureSpec): Promise<Display> {
  const display = await drawFigure(spec, { image: inJupyter() });
  drawn.push(display);
  return display;
}

function shorten(value: unknown, digits: number): unknown {
  if (typeof value !== "number" || Number.isSafeInteger(value) || !Number.isFinite(value)) return value;
  const size = Math.abs(value);
  return size < 1e-3 || size >= 1e9 ? value.toExponential(digits - 1) : Number(value.toPrecision(digits));
}

/** A table of records, with doubles rounded to `digits` significant digits. */
export function table(records: readonly object[], digits = 4): Display {
  return drawTable(
    records.map((row) => Object.fromEntries(Object.entries(row).map(([k, v]) => [k, shorten(v, digits)]))),
  );
}
