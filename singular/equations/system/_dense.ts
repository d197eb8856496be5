import { factorComplexLu } from "../../../core/linear/_complex_lu.ts";
import { solveLeastSquares } from "../../../core/linear/_least_squares.ts";
import { factorLu } from "../../../core/linear/_lu.ts";
import { Entries } from "./_entries.ts";
import type { Solved } from "./_solution.ts";

/** The smallest x that fits best. A complex system is solved as a real one of twice the size. */
function fitBest(a: Entries, b: Entries, x: Entries, rankTolerance: number): void {
  const n = b.re.length, { re, im } = a;
  if (!im) {
    x.re.set(solveLeastSquares(re, n, b.re, rankTolerance).solution);
    if (b.im) x.imaginary().set(solveLeastSquares(re, n, b.im, rankTolerance).solution);
    return;
  }
  const blocks = new Float64Array(4 * n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const upper = 2 * n * i + j, lower = upper + 2 * n * n;
      blocks[upper] = blocks[lower + n] = re[i * n + j];
      blocks[upper + n] = -im[i * n + j], blocks[lower] = im[i * n + j];
    }
  }
  const { solution } = solveLeastSquares(blocks, 2 * n, [...b.re, ...b.imaginary()], rankTolerance);
  x.re.set(solution.subarray(0, n)), x.imaginary().set(solution.subarray(n));
}

function largestMiss({ re, im }: Entries, x: Entries, b: Entries): number {
  const n = b.re.length, xIm = x.im;
  const rowTimes = (matrix: Float64Array | undefined, vector: Float64Array | undefined, i: number) => {
    let sum = 0;
    if (matrix && vector) { for (let j = 0; j < n; j++) sum += matrix[i * n + j] * vector[j]; }
    return sum;
  };
  let most = 0;
  for (let i = 0; i < n; i++) {
    const real = rowTimes(re, x.re, i) - rowTimes(im, xIm, i) - b.re[i];
    most = Math.max(most, Math.hypot(real, rowTimes(re, xIm, i) + rowTimes(im, x.re, i) - (b.im?.[i] ?? 0)));
  }
  return most;
}

export function solveDense(a: Entries, b: Entries): Solved {
  const n = b.re.length, x = new Entries(n), largest = a.largest();
  if (a.im || b.im) x.imaginary();
  if (!(largest + b.largest() < Infinity)) return { x, miss: NaN, rounding: 0, condition: NaN, isSingular: false };
  let condition: number;
  if (a.im) {
    const lu = factorComplexLu(a.re, a.im, n), { re, im } = lu.solve(b.re, b.imaginary());
    x.re.set(re), x.imaginary().set(im), condition = lu.condition;
  } else {
    const lu = factorLu(a.re, n);
    x.re.set(lu.solve(b.re)), condition = lu.condition;
    if (b.im) x.imaginary().set(lu.solve(b.im));
  }
  // A kernel that forms t - s itself has entries that are n roundings off, and hides a null vector by as much.
  const noise = n * Number.EPSILON, isSingular = !(condition * noise < 1);
  if (isSingular) fitBest(a, b, x, 16 * Math.sqrt(n) * noise);
  return { x, miss: largestMiss(a, x, b), rounding: 16 * noise * largest * x.largest(), condition, isSingular };
}
