import { makeEstimate, meetsTolerance, type Tolerance } from "../core/_tolerance.ts";
import type { Field } from "../core/arithmetic/arithmetic.ts";
import type { Status } from "../core/estimate.ts";
import type { Accelerator } from "./accelerator.ts";
import type { ExtrapolationEstimate } from "./accelerators/extrapolate.ts";
import { distance, isFiniteIn, notANumber } from "./_field.ts";
import { displayTableau } from "./_tableau.ts";

/** A new row's term, and for each column the correction that is mere rounding. */
export type Level<T> = [term: T, step: T, floor?: (column: number) => number];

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
  for (const [term, step, floor] of levels) {
    if (!isFiniteIn(field, term)) {
      const message = `not finite at step ${field.format(step)}; the best value so far is ${field.format(best.value)}`;
      return finish("non-finite", { value: notANumber(field), error: Infinity, amplification: 1 }, message);
    }
    const { value, error, amplification, row = [] } = next(term, step);
    tableau.push([...row]);
    const size = field.magnitude(term);
    const entries = stop === "diagonal"
      ? [{ value, error, amplification }]
      : row.map((value, j) => ({ value, error: j ? distance(field, value, row[j - 1]) : Infinity, amplification }));
    for (const [j, entry] of entries.entries()) {
      if (meetsTolerance(tolerance, entry.error, field.magnitude(entry.value), size, field.epsilon)) {
        return finish("converged", entry);
      }
      if (entry.error <= (floor?.(j) ?? 2 * amplification * field.epsilon * size)) {
        return finish("roundoff", entry, "the corrections are down to rounding error");
      }
      if (entry.error <= best.error) best = entry;
    }
  }
  return finish("max-evaluations", best, `${tableau.length} rows did not meet the tolerance`);
}
