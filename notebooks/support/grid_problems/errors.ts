/** Measuring fields, and laying the measures out for a figure. */

/** The largest magnitude, or the root mean square. */
export function normOf(u: Float64Array, norm: "max" | "rms" = "max"): number {
  let largest = 0, squares = 0;
  for (let k = 0; k < u.length; k++) {
    largest = Math.max(largest, Math.abs(u[k]));
    squares += u[k] * u[k];
  }
  return norm === "max" ? largest : Math.sqrt(squares / u.length);
}

/** The error of each method's field, in units of `unit`. */
export function errorsAgainst(
  exact: Float64Array,
  methods: Record<string, Float64Array>,
  norm: "max" | "rms" = "max",
  unit = 1,
): Record<string, number> {
  return Object.fromEntries(
    Object.entries(methods).map(([name, values]) => [name, normOf(values.map((u, k) => u - exact[k]), norm) / unit]),
  );
}

/** One curve for each method, from its errors at each x. */
export function curvesOf(x: number[], errors: Record<string, number>[]): { name: string; x: number[]; y: number[] }[] {
  return Object.keys(errors[0]).map((name) => ({ name, x, y: errors.map((row) => row[name]) }));
}
