import type { EquationOptions, EquationSolution, EquationValue } from "../equation.ts";
import { solveCirculant, toSpectrum } from "./_circulant.ts";
import { solveDense } from "./_dense.ts";
import { coefficientOf, Entries } from "./_entries.ts";
import type { Grid } from "./_grid.ts";
import { makeSolution } from "./_solution.ts";

/** Adds the integral's part of row i, entry by entry: `weight` times `value`, `lag` columns after the diagonal. */
export type RowMaker = (i: number, add: (lag: number, weight: number, value: EquationValue) => void) => void;

/** Two rows of a convolution may differ by this share of their size; a kernel that forms t - s itself needs it. */
const SAME_ROW = 1e-6;

function checkConvolution(first: Entries, other: Entries): void {
  let gap = 0, total = 0;
  for (let j = 0; j < first.re.length; j++) {
    gap += Math.abs(first.re[j] - other.re[j]) + Math.abs((first.im?.[j] ?? 0) - (other.im?.[j] ?? 0));
    total += first.size(j);
  }
  if (gap > SAME_ROW * total) {
    throw new RangeError("convolution must be false for a kernel that depends on more than t - s");
  }
}

/** Forms and solves the system whose equation i holds `shift` cells beyond node i. */
export function solveSystem<V extends EquationValue>(
  grid: Grid,
  makeRow: RowMaker,
  rightSide: (s: number) => EquationValue,
  options: EquationOptions<V>,
  shift = 0,
): EquationSolution<V> {
  const { n } = grid, multiplier = coefficientOf("multiplier", options.multiplier ?? 0, grid.isConvolution);
  const b = grid.sample(rightSide, shift);
  const fill = (entries: Entries, i: number, diagonal: number) => {
    entries.add(diagonal, 1, multiplier(grid.node(i + shift)));
    makeRow(
      i,
      (lag, weight, value) => entries.add(diagonal + lag < n ? diagonal + lag : diagonal + lag - n, weight, value),
    );
    return entries;
  };
  if (grid.isConvolution) {
    // The golden section puts the second row at no symmetry of the first.
    const row = fill(new Entries(n), 0, 0), isComplex = !!(row.im || b.im);
    checkConvolution(row, fill(new Entries(n), Math.floor(0.382 * n), 0));
    return makeSolution(grid, b, solveCirculant(row, toSpectrum(row), b, isComplex));
  }
  const matrix = new Entries(n * n);
  for (let i = 0; i < n; i++) matrix.start = i * n, fill(matrix, i, i);
  return makeSolution(grid, b, solveDense(matrix, b));
}
