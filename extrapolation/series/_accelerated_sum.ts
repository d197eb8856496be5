import type { Accelerator } from "../accelerator.ts";
import { MOST_TERMS } from "../_checks.ts";
import { distance } from "../_field.ts";
import { settlingError } from "../_settling.ts";
import { better, type Proposal } from "./_geometric_limit.ts";
import type { Terms } from "./_terms.ts";

/** Feeds the partial sums to the caller's accelerator, with steps 1/n, until a proposal is `goodEnough`. */
export function acceleratedSum<T>(
  terms: Terms<T>,
  accelerator: Accelerator<T>,
  budget: number,
  goodEnough: (proposal: Proposal<T>) => boolean,
): Proposal<T> | undefined {
  const { field } = terms, next = accelerator.start(field), changes: number[] = [];
  let best: Proposal<T> | undefined, previous: T | undefined;
  for (let n = 1, fed = 0; n <= budget && fed < MOST_TERMS; n++) {
    terms.read(n);
    if (terms.failure !== undefined) break;
    // A term that vanishes would look like convergence.
    if (field.magnitude(terms.values[n - 1]) === 0) continue;
    const { value, error, amplification } = next(terms.sum, field.div(field.one, field.from(n)));
    if (fed++ > 0) changes.push(distance(field, value, previous!));
    previous = value;
    const rounding = amplification * field.epsilon * terms.mass;
    best = better(best, { value, error: Math.max(error, settlingError(changes, 2 * rounding)), rounding })!;
    if (goodEnough(best)) break;
  }
  return best;
}
