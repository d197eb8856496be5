import { checkFiniteList, checkList, checkObject, outOfRange } from "../../core/_checks.ts";

/** The rising coordinates of a grid's points along each axis: `[x]` or `[x, y]`, with at least 4 points an axis. */
export type GridAxes = readonly ArrayLike<number>[];

/** Values on a grid in one or two dimensions. */
export interface GridSolution {
  /** The grid. Its step is taken to be the geometric mean, over the axes, of the mean spacing. */
  axes: GridAxes;
  /** The values, x fastest: that at `x[i]`, `y[j]` is `values[j * x.length + i]`. */
  values: ArrayLike<number>;
}

/** A solution that the library computed. */
export interface ComputedGridSolution extends GridSolution {
  /** The values, x fastest. */
  values: Float64Array;
}

/** Where solutions are compared. */
export interface CommonGridOptions {
  /**
   * The grid to which the solutions are carried by cubic splines. It must lie within each of theirs.
   *
   * @default {that of the last solution}
   */
  axes?: GridAxes;
}

const MOST_POINTS = 16_777_216;

export function pointCount(axes: GridAxes): number {
  return axes.reduce((count, axis) => count * axis.length, 1);
}

/** A checked copy. */
export function checkAxes(name: string, axes: GridAxes, least = 1): Float64Array[] {
  checkList(name, axes, 1);
  if (axes.length > 2) throw outOfRange(name, "one or two arrays of coordinates", axes);
  const copy = Array.from(axes, (axis, d) => {
    checkFiniteList(`${name}[${d}]`, axis, least);
    const points = Float64Array.from(axis);
    if (points.some((x, i) => x <= points[i - 1])) throw outOfRange(`${name}[${d}]`, "rising", axis);
    return points;
  });
  if (pointCount(copy) > MOST_POINTS) {
    throw outOfRange(name, `a grid of at most ${MOST_POINTS} points`, pointCount(copy));
  }
  return copy;
}

export function checkSolution(name: string, solution: GridSolution): void {
  checkObject(name, solution);
  const count = pointCount(checkAxes(`${name}.axes`, solution.axes, 4));
  checkFiniteList(`${name}.values`, solution.values);
  if (solution.values.length !== count) {
    throw outOfRange(`${name}.values`, `an array of ${count} items`, solution.values);
  }
}

/** Checks from `least` to `most` solutions, coarsest first, and gives their steps. */
export function checkSolutions(solutions: readonly GridSolution[], least: number, most: number): number[] {
  checkList("solutions", solutions, least);
  if (solutions.length > most) throw outOfRange("solutions", `an array of at most ${most} items`, solutions);
  const steps = Array.from(solutions, (solution, k) => {
    checkSolution(`solutions[${k}]`, solution);
    const cell = solution.axes.reduce((size, x) => size * (x[x.length - 1] - x[0]) / (x.length - 1), 1);
    return cell ** (1 / solution.axes.length);
  });
  if (steps.some((h, k) => h >= steps[k - 1])) throw outOfRange("solutions", "in order from coarse to fine", solutions);
  return steps;
}
