import { checkFiniteList, checkList, outOfRange } from "../../core/_checks.ts";
import type { GridAxes } from "./grid.ts";

type Interval = readonly [number, number];

/** Garbey and Shyy's basis on [0, 1]: 1, cos πu, sin πu, …, sin (m - 2)πu. The first two free the ends. */
function mode(j: number, u: number): number {
  return j === 0 ? 1 : j === 1 ? Math.cos(Math.PI * u) : Math.sin((j - 1) * Math.PI * u);
}

/** The basis of each interval at the points `x`, times a partition of unity: ramps that fall to 0 at inner ends. */
function axisBasis(name: string, x: Float64Array, modes: number, intervals: readonly Interval[]): Float64Array[] {
  checkList(name, intervals, 1);
  const first = x[0], last = x[x.length - 1], slack = 1e-9 * (last - first);
  const ramps = Array.from(intervals, (interval, k) => {
    checkFiniteList(`${name}[${k}]`, interval, 2);
    const [a, b] = interval, width = b - a;
    if (!(width > 0)) throw outOfRange(`${name}[${k}]`, "a rising pair", interval);
    return x.map((t) => Math.max(0, Math.min(a > first + slack ? t - a : width, b < last - slack ? b - t : width)));
  });
  const totals = x.map((_, i) => ramps.reduce((sum, ramp) => sum + ramp[i], 0));
  if (totals.includes(0)) throw outOfRange(name, "overlapping intervals that cover the grid", intervals);
  return intervals.flatMap(([a, b], k) =>
    Array.from({ length: modes }, (_, j) => x.map((t, i) => ramps[k][i] / totals[i] * mode(j, (t - a) / (b - a))))
  );
}

/** The basis along each axis; the functions of the grid are their tensor products. */
export function weightBasis(
  axes: GridAxes,
  modes: number,
  subdomains?: readonly (readonly Interval[])[],
): Float64Array[][] {
  if (subdomains !== undefined) checkList("subdomains", subdomains, axes.length);
  return axes.map((x, d) =>
    axisBasis(`subdomains[${d}]`, Float64Array.from(x), modes, subdomains ? subdomains[d] : [[x[0], x[x.length - 1]]])
  );
}

/** The tensor products of a basis, at every point of the grid. */
export function tensorProducts([alongX, alongY = [Float64Array.of(1)]]: Float64Array[][]): Float64Array[] {
  return alongY.flatMap((g) =>
    alongX.map((f) =>
      new Float64Array(f.length * g.length).map((_, k) => f[k % f.length] * g[Math.floor(k / f.length)])
    )
  );
}
