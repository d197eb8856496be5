import { type Conditioning, estimateCondition } from "./_condition.ts";
import { eliminate, subtractProduct, swapRows } from "./_elimination.ts";

/** A factored real matrix. */
export interface Lu extends Conditioning {
  /** The x with A x = b. Look at `singular` first: after a zero pivot, x is not finite. */
  solve(b: ArrayLike<number>): Float64Array;
}

/** Factors the n by n matrix with entry (i, j) at `matrix[i * n + j]`, by partial pivoting. The matrix is not changed. */
export function factorLu(matrix: Float64Array, n: number): Lu {
  const a = matrix.slice();
  const order = eliminate(n, (k) => {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[best * n + k])) best = i;
    swapRows(a, n, k, best);
    const pivot = a[k * n + k];
    if (pivot !== 0) { for (let i = k + 1; i < n; i++) a[i * n + k] /= pivot; }
    return best;
  }, (rows, columns, inner) => subtractProduct(a, a, a, 1, n, rows, columns, inner));
  const solve = (b: ArrayLike<number>) => solveFactored(a, order, b);
  return { solve, ...estimateCondition([matrix], n, ([b]) => [solve(b)], ([b]) => [solveTransposed(a, order, b)]) };
}

function solveFactored(a: Float64Array, order: Int32Array, b: ArrayLike<number>): Float64Array {
  const n = order.length, x = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let sum = b[order[i]];
    for (let j = 0; j < i; j++) sum -= a[i * n + j] * x[j];
    x[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = x[i];
    for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * x[j];
    x[i] = sum / a[i * n + i];
  }
  return x;
}

function solveTransposed(a: Float64Array, order: Int32Array, b: Float64Array): Float64Array {
  const n = order.length, y = b.slice(), x = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    const known = y[i] /= a[i * n + i];
    for (let j = i + 1; j < n; j++) y[j] -= a[i * n + j] * known;
  }
  for (let i = n - 1; i >= 0; i--) {
    const known = x[order[i]] = y[i];
    for (let j = 0; j < i; j++) y[j] -= a[i * n + j] * known;
  }
  return x;
}
