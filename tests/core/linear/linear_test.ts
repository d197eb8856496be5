import { assert, assertAlmostEquals, assertEquals, assertLess } from "@std/assert";
import { seeded } from "../../../bench/_measure.ts";
import { complex, double, rational } from "../../../core/arithmetic/mod.ts";
import { factorComplexLu } from "../../../core/linear/_complex_lu.ts";
import { factorInField, solveInField } from "../../../core/linear/_field_lu.ts";
import { solveLeastSquares } from "../../../core/linear/_least_squares.ts";
import { factorLu } from "../../../core/linear/_lu.ts";
import { tridiagonalEigen } from "../../../core/linear/_tridiagonal_eigen.ts";

const draw = seeded(2), SIZES = [1, 2, 3, 4, 5, 7, 8, 9, 13, 16, 31, 66];
const random = (length: number) => Float64Array.from({ length }, () => draw(-1, 1));
const grid = <T>(n: number, entry: (i: number, j: number) => T) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const times = (a: Float64Array, x: Float64Array) =>
  Float64Array.from(
    { length: a.length / x.length },
    (_, i) => x.reduce((sum, v, j) => sum + a[i * x.length + j] * v, 0),
  );

function assertClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number): void {
  assertEquals(actual.length, expected.length);
  for (let i = 0; i < actual.length; i++) assertAlmostEquals(actual[i], expected[i], tolerance);
}

Deno.test("factorLu solves, leaves its matrix alone, and estimates the condition number from below", () => {
  for (const n of SIZES) {
    const a = random(n * n), copy = a.slice(), x = random(n), lu = factorLu(a, n);
    assertEquals(a, copy);
    assertClose(lu.solve(times(a, x)), x, 1e-15 * lu.condition);
    const ratio = lu.condition / factorInField(double, grid(n, (i, j) => a[i * n + j]))!.condition();
    assert(!lu.singular && ratio > 1 / 3 && ratio < 1 + 1e-9, `n = ${n}: ${ratio}`);
  }
});

Deno.test("factorComplexLu solves and estimates the condition number from below", () => {
  for (const n of SIZES) {
    const re = random(n * n), im = random(n * n), x = random(n), lu = factorComplexLu(re, im, n);
    const solution = lu.solve(times(im, x).map((v) => -v), times(re, x));
    assertClose(solution.im, x, 1e-15 * lu.condition);
    assertClose(solution.re, new Float64Array(n), 1e-15 * lu.condition);
    const exact = factorInField(complex(), grid(n, (i, j) => ({ re: re[i * n + j], im: im[i * n + j] })))!.condition();
    assert(!lu.singular && lu.condition > exact / 3 && lu.condition < exact * (1 + 1e-9), `n = ${n}`);
  }
});

Deno.test("singular and non-finite matrices are named as such", () => {
  for (const entries of [[1, 2, 3, 4, 5, 6, 7, 8, 9], [0, 1, 2, 0, 3, 4, 0, 5, 7], [1, 0, 0, 0, NaN, 0, 0, 0, 1]]) {
    const a = Float64Array.from(entries);
    assert(factorLu(a, 3).singular && factorComplexLu(a, a, 3).singular, `${entries}`);
    assertEquals(factorInField(rational, grid(3, (i, j) => rational.from(a[3 * i + j]))), undefined);
  }
});

Deno.test("rationals give a column of the inverse Hilbert matrix exactly", () => {
  const hilbert = grid(5, (i, j) => rational.from(`1/${i + j + 1}`)),
    unit = [1, 0, 0, 0, 0].map((x) => rational.from(x));
  assertEquals(solveInField(rational, hilbert, unit)!.join(), "25,-300,1050,-1400,630");
  assertAlmostEquals(factorInField(rational, hilbert)!.condition(), 943656, 1e-6);
});

Deno.test("least squares fits a line at any scale, and leaves a residual orthogonal to the columns", () => {
  for (const scale of [1, 1e200, 1e-200]) {
    const line = solveLeastSquares(
      [1, 1, 1, 2, 1, 3, 1, 4].map((x) => x * scale),
      2,
      [6, 5, 7, 10].map((x) => x * scale),
    );
    assertClose([...line.solution, line.residual / scale, line.rank], [3.5, 1.4, Math.sqrt(4.2), 2], 1e-14);
  }
  const a = random(30 * 7), b = random(30), fitted = times(a, solveLeastSquares(a, 7, b).solution);
  for (let j = 0; j < 7; j++) assertLess(Math.abs(b.reduce((s, v, i) => s + (v - fitted[i]) * a[7 * i + j], 0)), 1e-14);
});

Deno.test("least squares gives the shortest solution when columns are dependent or too many", () => {
  const dependent = solveLeastSquares([1, 2, 3, 4, 5, 6, 7, 8, 9], 3, [6, 15, 24]);
  assertClose([...dependent.solution, dependent.rank], [1, 1, 1, 2], 1e-14);
  assertClose(solveLeastSquares([3, 4], 2, [25]).solution, [3, 4], 1e-14);
  assertEquals(solveLeastSquares([0, 0], 1, [3, 4]).residual, 5);
  assert(solveLeastSquares([1, NaN], 1, [3, 4]).solution.every(Number.isNaN));
});

Deno.test("tridiagonalEigen finds the known spectrum of the second difference, at any scale", () => {
  for (const n of [1, 2, 3, 10, 201]) {
    for (const [middle, scale] of [[0, 1], [2, 1e200], [-5, 1e-200]]) {
      const { values, firstComponents } = tridiagonalEigen(Array(n).fill(middle * scale), Array(n - 1).fill(-scale));
      const angles = values.map((_, k) => (k + 1) * Math.PI / (n + 1));
      assertClose(values.map((x) => x / scale), angles.map((t) => middle - 2 * Math.cos(t)), 2e-14);
      assertClose(firstComponents, angles.map((t) => Math.sqrt(2 / (n + 1)) * Math.sin(t)), 1e-13);
    }
  }
  assertEquals([...tridiagonalEigen([3, 1, 2], [0, 0]).firstComponents], [0, 0, 1]);
});
