/** A vector as its real parts and, if it is complex, its imaginary parts. */
export type Parts = Float64Array[];

/** How well a factored matrix determines its solutions. */
export interface Conditioning {
  /** The 1-norm condition number, estimated from below and nearly always within a factor of 3; may be Infinity. */
  readonly condition: number;
  /** Whether the condition number reaches 1/epsilon, or an entry is not finite: then no digit can be promised. */
  readonly singular: boolean;
}

/** Hager's iteration nearly always ends after two rounds; LAPACK too stops at five. */
const MOST_ROUNDS = 5;

function sizes([re, im]: Parts): Float64Array {
  return im ? re.map((x, i) => Math.hypot(x, im[i])) : re.map(Math.abs);
}

const total = (values: Float64Array) => values.reduce((sum, x) => sum + x, 0);

function matrixNorm([re, im]: Parts, n: number): number {
  const sums = new Float64Array(n);
  for (let i = 0; i < n * n; i += n) {
    for (let j = 0; j < n; j++) sums[j] += im ? Math.hypot(re[i + j], im[i + j]) : Math.abs(re[i + j]);
  }
  return sums.reduce((most, x) => Math.max(most, x), 0);
}

/** Higham, "FORTRAN codes for estimating the one-norm of a real or complex matrix", algorithm 4.1. */
export function estimateCondition(
  matrix: Parts,
  n: number,
  solve: (b: Parts) => Parts,
  solveAdjoint: (b: Parts) => Parts,
): Conditioning {
  const vector = (entry: (i: number) => number) =>
    matrix.map((_, part) => Float64Array.from({ length: n }, (_, i) => part === 0 ? entry(i) : 0));
  // The alternating vector catches the matrices that are known to fool the iteration.
  const alternating = vector((i) => (i % 2 ? -1 : 1) * (1 + i / n));
  let inverseNorm = n === 0 ? 0 : total(sizes(solve(alternating))) / total(sizes(alternating));
  for (let round = 0, x = vector(() => 1 / n), column = -1; round < MOST_ROUNDS; round++) {
    const y = solve(x), size = sizes(y);
    inverseNorm = Math.max(inverseNorm, total(size));
    const slopes = sizes(solveAdjoint(y.map((part, p) => part.map((v, i) => size[i] > 0 ? v / size[i] : 1 - p))));
    const steepest = slopes.reduce((best, slope, i) => slope > slopes[best] ? i : best, 0);
    if (column >= 0 && !(slopes[steepest] > slopes[column])) break;
    column = steepest;
    x = vector((i) => i === steepest ? 1 : 0);
  }
  const condition = matrixNorm(matrix, n) * inverseNorm;
  return { condition: Number.isNaN(condition) ? Infinity : condition, singular: !(condition * Number.EPSILON < 1) };
}
