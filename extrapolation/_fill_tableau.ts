import { makeEstimate, meetsTolerance, type Tolerance } from "../core/_tolerance.ts";
import type { Field } from "../core/arithmetic/arithmetic.ts";
import type { Status } from "../core/estimate.ts";
import type { Accelerator } from "./accelerator.ts";
import type { ExtrapolationEstimate } from "./accelerators/extrapolate.ts";
import { distance, isFiniteIn, notANumber } from "./_field.ts";
import { displayTableau } from "./_tableau.ts";

/**
 * A new row's term. A method may add its own `test`, which takes a column and the last change of the column before it,
 * and gives that entry's error and the error that is mere rounding.
 */
export type Level<T> = [term: T, step: T, test?: (column: number, change: number) => [error: number, floor: number]];

/** Feeds `levels` to an accelerator until an entry passes the test. `evaluations` tells the cost so far. */
export function fillTableau<T>(
  field: Field<T>,
  levels: Iterable<Level<T>>,
  accelerator: Accelerator<T>,
  tolerance: Tolerance,
  stop: "diagonal" | "neighbour",
  evaluations: () => number,
): ExtrapolationEstimate<T> {
  const next = accelerator.start(field), tableau: T[][] = [];
  let best = { value: field.zero, error: Infinity, amplification: 1 };
  const finish = (status: Status, { value, error, amplification } = best, message?: string) =>
    Object.assign(makeEstimate(value, error, evaluations(), status, message), {
      amplification,
      tableau: displayTableau(field, tableau),
    });
  for (const [term, step, test] of levels) {
    if (!isFiniteIn(field, term)) {
      const message = `not finite at step ${field.format(step)}; the best value so far is ${field.format(best.value)}`;
      return finish("non-finite", { value: notANumber(field), error: Infinity, amplification: 1 }, message);
    }
    const { value, error, amplification, row = [] } = next(term, step);
    const above = tableau[tableau.push([...row]) - 2], size = field.magnitude(term);
    const rounding = 2 * amplification * field.epsilon * size;
    const entries = stop === "diagonal" ? [{ value, error, floor: rounding }] : row.slice(1).map((value, j) => {
      const [error, floor] = test?.(j + 1, distance(field, row[j], above[j])) ??
        [distance(field, value, row[j]), rounding];
      return { value, error, floor };
    });
    if (tableau.length === 1) best.value = term;
    for (const { value, error, floor } of entries) {
      const entry = { value, error, amplification };
      if (meetsTolerance(tolerance, error, field.magnitude(value), size, field.epsilon)) {
        return finish("converged", entry);
      }
      if (error <= floor) return finish("roundoff", entry, "the corrections are down to rounding error");
      if (error <= best.error) best = entry;
    }
  }
  return finish("max-evaluations", best, `${tableau.length} rows did not meet the tolerance`);
}
