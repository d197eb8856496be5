/** The answer to a least-squares problem. */
export interface LeastSquares {
  /** The x that makes |A x - b| least; of all such, the shortest. */
  readonly solution: Float64Array;
  /** How many columns are independent. */
  readonly rank: number;
  /** |A x - b|. */
  readonly residual: number;
  /** The ratio of the largest pivot to the smallest that was kept: a lower bound on the condition number. */
  readonly condition: number;
}

/** The 2-norm of v from `start` on, without overflow. */
function norm(v: Float64Array, start: number): number {
  let largest = 0, sum = 0;
  for (let i = start; i < v.length; i++) largest = Math.max(largest, Math.abs(v[i]));
  if (largest === 0) return 0;
  for (let i = start; i < v.length; i++) sum += (v[i] / largest) * (v[i] / largest);
  return largest * Math.sqrt(sum);
}

/** Reflects v so that it is zero after entry k, and returns the same reflection for other vectors (Householder). */
function reflect(v: Float64Array, k: number): (w: Float64Array) => void {
  const image = v[k] > 0 ? -norm(v, k) : norm(v, k), head = v[k] - image, weight = -head / image;
  const direction = v.map((x, i) => i === k ? 1 : x / head);
  v.fill(0, k)[k] = image;
  return (w) => {
    let dot = 0;
    for (let i = k; i < w.length; i++) dot += direction[i] * w[i];
    dot *= weight;
    for (let i = k; i < w.length; i++) w[i] -= dot * direction[i];
  };
}

/** The shortest y with R y = c, for the rows of R, which has full row rank: by factoring its transpose. */
function shortestSolution(rows: Float64Array[], c: Float64Array, length: number): Float64Array {
  const y = new Float64Array(length);
  const reflections = rows.map((row, k) => {
    const reflection = reflect(row, k);
    rows.slice(k + 1).forEach(reflection);
    y[k] = (c[k] - row.reduce((sum, x, j) => sum + x * y[j], 0)) / row[k];
    return reflection;
  });
  for (const reflection of reflections.reverse()) reflection(y);
  return y;
}

/**
 * Solves A x ≈ b by Householder reflections with column pivoting. A has `b.length` rows, with entry (i, j) at
 * `matrix[i * columns + j]`, and may have any shape and rank. A column counts as dependent once its pivot falls to
 * `rankTolerance` times the first, so scale columns that are in different units. Entries that are not finite give NaN.
 */
export function solveLeastSquares(
  matrix: ArrayLike<number>,
  columns: number,
  b: ArrayLike<number>,
  rankTolerance: number = Number.EPSILON * Math.max(b.length, columns),
): LeastSquares {
  const c = Float64Array.from(b), order = Array.from({ length: columns }, (_, j) => j);
  const a = order.map((j) => c.map((_, i) => matrix[i * columns + j]));
  if (!a.every((column) => column.every(Number.isFinite))) {
    return { solution: new Float64Array(columns).fill(NaN), rank: 0, residual: NaN, condition: Infinity };
  }
  let rank = 0;
  for (; rank < Math.min(c.length, columns); rank++) {
    const sizes = a.map((column, j) => j < rank ? -1 : norm(column, rank)), best = sizes.indexOf(Math.max(...sizes));
    if (sizes[best] <= (rank === 0 ? 0 : rankTolerance * Math.abs(a[0][0]))) break;
    [a[rank], a[best], order[rank], order[best]] = [a[best], a[rank], order[best], order[rank]];
    [...a.slice(rank + 1), c].forEach(reflect(a[rank], rank));
  }
  let y: Float64Array = c.slice(0, rank);
  if (rank < columns) {
    const rows = Array.from({ length: rank }, (_, i) => Float64Array.from(a, (column) => column[i]));
    y = shortestSolution(rows, c, columns);
  } else {
    for (let j = rank - 1; j >= 0; j--) {
      y[j] /= a[j][j];
      for (let i = 0; i < j; i++) y[i] -= a[j][i] * y[j];
    }
  }
  const solution = new Float64Array(columns);
  order.forEach((j, k) => solution[j] = y[k]);
  const condition = rank === 0 ? Infinity : Math.abs(a[0][0] / a[rank - 1][rank - 1]);
  return { solution, rank, residual: norm(c, rank), condition };
}
