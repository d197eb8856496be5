import { assert, assertAlmostEquals, assertEquals, assertLess, assertThrows } from "@std/assert";
import {
  extrapolateByLeastSquares,
  extrapolateGrids,
  gridDistance,
  observedGridOrder,
  pointwiseGridOrder,
  resampleGrid,
} from "../../extrapolation/grids/mod.ts";

const axis = (n: number) => Array.from({ length: n + 1 }, (_, i) => i / n);
const onLine = (n: number, f: (x: number) => number) => ({ axes: [axis(n)], values: axis(n).map(f) });
const onPlane = (x: number[], y: number[], f: (x: number, y: number) => number) => ({
  axes: [x, y],
  values: y.flatMap((y) => x.map((x) => f(x, y))),
});
const bicubic = (x: number, y: number) => x ** 3 * (1 - y ** 3) + x * y * y - 2 * y;

Deno.test("splines are exact for bicubics on uneven grids, and of fourth order otherwise", () => {
  const coarse = onPlane([0, 0.1, 0.5, 1], [0, 0.3, 0.4, 0.8, 0.9, 1], bicubic);
  assertLess(gridDistance(coarse, onPlane(axis(7), axis(5), bicubic)), 1e-14);
  const [first, second] = [20, 40].map((n) => gridDistance(onLine(n, Math.exp), onLine(997, Math.exp)));
  assertAlmostEquals(Math.log2(first / second), 4, 0.1);
});

Deno.test("orders are seen and removed on grids that do not match", () => {
  const exact = onPlane(axis(6), axis(6), bicubic), { axes } = exact;
  const solutions = (error: (h: number) => number) =>
    [5, 7, 12].map((n) => onPlane(axis(n), axis(2 * n), (x, y) => bicubic(x, y) + (1 + x * y) * error(1 / n)));
  const single = solutions((h) => h ** 1.5);
  for (const norm of ["max", "rms"] as const) assertAlmostEquals(observedGridOrder(single, { norm })[0], 1.5, 1e-10);
  assert(pointwiseGridOrder(single).values.every((p) => Math.abs(p - 1.5) < 1e-10));
  assertLess(gridDistance(extrapolateGrids(single, { axes, exponents: "observed" }), exact), 1e-12);
  const both = extrapolateGrids(solutions((h) => h - 3 * h * h), { axes, exponents: [1, 2] });
  assertLess(gridDistance(both, exact), 1e-13);
  assertAlmostEquals(both.error, 2 * (1 / 12 - 3 / 144), 1e-13);
});

Deno.test("a constant weight is Richardson's, for a nonlinear residual too", () => {
  const solutions = [4, 8].map((n) => onLine(n, (x) => x + (1 + x * x) / n ** 2)), x = axis(20);
  const result = extrapolateByLeastSquares((u) => u.map((u, i) => Math.exp(u) - Math.exp(x[i])), solutions, [x], {
    modes: 1,
    iterations: 6,
  });
  assertAlmostEquals(result.weights[0][7], -1 / 3, 1e-10);
  assertLess(result.residualAfter, 1e-9 * result.residualBefore);
});

Deno.test("weights that vary beat a fixed order, and subdomains beat one basis", () => {
  const solutions = [12, 24, 48].map((n) => onLine(n, (x) => Math.exp(x) + Math.max(0, x - 0.5) ** 2 / n + 1 / n ** 2));
  const exact = onLine(96, Math.exp), residual = (u: Float64Array) => u.map((u, i) => u - exact.values[i]);
  const whole = extrapolateByLeastSquares(residual, solutions.slice(1), exact.axes);
  const split = extrapolateByLeastSquares(residual, solutions.slice(1), exact.axes, {
    subdomains: [[[0, 0.55], [0.45, 1]]],
  });
  assertLess(gridDistance(whole, exact), gridDistance(extrapolateGrids(solutions.slice(1)), exact) / 5);
  assertLess(split.residualAfter, whole.residualAfter / 2);
  assertLess(
    gridDistance(extrapolateByLeastSquares(residual, solutions, exact.axes), exact),
    gridDistance(whole, exact) / 10,
  );
});

Deno.test("the smoother sees each solution on the target grid, and equal solutions change nothing", () => {
  const seen: number[][] = [], solutions = [4, 5].map((n) => onLine(n, () => 1));
  const smooth = (u: Float64Array, k: number) => (seen.push([k, u.length]), u);
  assertEquals([...extrapolateByLeastSquares((u) => u, solutions, [axis(2)], { smooth }).values], [1, 1, 1]);
  assertEquals(seen, [[0, 3], [1, 3]]);
});

Deno.test("bad grids are named", () => {
  const [coarse, fine] = [4, 8].map((n) => onLine(n, Math.exp));
  assertThrows(() => extrapolateGrids([fine, coarse]), RangeError, "coarse to fine");
  assertThrows(() => resampleGrid(coarse, [[0, 2]]), RangeError, "within");
  assertThrows(() => resampleGrid({ ...coarse, values: [1, 2] }, [[0]]), RangeError, "solution.values");
  assertThrows(() => extrapolateByLeastSquares(() => [NaN], [coarse, fine], [axis(9)]), RangeError, "residual");
  const subdomains = [[[0, 0.4], [0.6, 1]]] as const;
  assertThrows(
    () => extrapolateByLeastSquares((u) => u, [coarse, fine], [axis(9)], { subdomains }),
    RangeError,
    "cover",
  );
});
