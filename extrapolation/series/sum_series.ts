import { checkChoice, checkFunction, checkInteger, checkOptions } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { checkAccelerator, MOST_TERMS } from "../_checks.ts";
import { distance } from "../_field.ts";
import { settlingError } from "../_settling.ts";
import type { Accelerator } from "../accelerator.ts";
import { FadedSums } from "./_faded_sums.ts";
import { better, type Proposal } from "./_geometric_limit.ts";
import { explainFailure, leapingSum, searchSum } from "./_search.ts";
import { Terms } from "./_terms.ts";

/** Options of {@linkcode sumSeries}. `maxEvaluations` is 140,000 by default, and above 2²⁴ it counts as 2²⁴. */
export interface SumSeriesOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {
  /**
   * The first index.
   *
   * @default {0}
   */
  from?: number;
  /**
   * The terms to read, budget allowing, before any answer is believed. Lower it for costly terms; raise it if the terms
   * may change their ways later.
   *
   * @default {1000}
   */
  minTerms?: number;
  /**
   * Promises that the terms vary smoothly with n, with no alternation or gaps, and that `term` can be asked for any n up
   * to 2⁵³. After the first few thousand they are then only sampled, which sums tails from a large `from` and series like
   * 1/(n² + 10¹²).
   *
   * @default {false}
   */
  smoothTerms?: boolean;
  /**
   * Apply just this method to the partial sums, with steps 1/n, on up to 200 nonzero terms. That is cheap, but nothing
   * then checks that the series converges.
   */
  accelerator?: Accelerator<T>;
}

/** The terms are kept, so this bounds the memory. */
const MOST_EVALUATIONS = 16_777_216;
/**
 * A sum of zero converges at the rounding level of its terms. But where they swell to many times the first, as in
 * exp(-30), a value below that level is more likely lost than zero, so the level counts only up to this multiple.
 */
const MOST_CANCELLATION = 1000;

/** Feeds the partial sums to the caller's accelerator, with steps 1/n, until a proposal is `goodEnough`. */
function acceleratedSum<T>(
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

/**
 * The sum of `term(n)` for n = `from`, `from` + 1, …, without end. Unless `smoothTerms` is set, terms are asked for
 * once each and in order.
 *
 * It handles slow series (1/n^1.1, log n/n²), alternating and trigonometric ones, gaps and late peaks. A divergent
 * series gets no value, even where Abel or Borel would give it one, and one that converges like 1/(n log² n) is
 * refused. No method can know of terms that change their ways after the last one read: see `minTerms`.
 *
 * @example
 * ```ts
 * import { sumSeries } from "@abscissa/quadrature/extrapolation/series";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(sumSeries((n) => 1 / n ** 2, { from: 1 }).value, Math.PI ** 2 / 6, 1e-13);
 * assertAlmostEquals(sumSeries((n) => Math.sin(n) / n, { from: 1 }).value, (Math.PI - 1) / 2, 1e-13);
 * assertEquals(sumSeries((n) => 1 / n, { from: 1 }).status, "divergent");
 * ```
 */
export function sumSeries<T = number>(term: (n: number) => NoInfer<T>, options: SumSeriesOptions<T> = {}): Estimate<T> {
  checkFunction("term", term);
  checkOptions(options, [...TOLERANCE_KEYS, "from", "minTerms", "smoothTerms", "accelerator", "arithmetic"]);
  // The default budget is room for 2^17 terms.
  const field = resolveArithmetic(options), tolerance = resolveTolerance(options, 140_000);
  const { from = 0, minTerms = 1000, accelerator } = options,
    smooth = checkChoice("smoothTerms", options.smoothTerms ?? false, [true, false]);
  const terms = new Terms(field, term, checkInteger("from", from, -(2 ** 52), 2 ** 52)), faded = new FadedSums(terms);
  checkInteger("minTerms", minTerms, 1, MOST_EVALUATIONS);
  const budget = Math.min(tolerance.maxEvaluations, MOST_EVALUATIONS);
  const meets = ({ value, error }: Proposal<T>) => {
    const mass = Math.min(terms.mass, MOST_CANCELLATION * terms.massBetween(0, terms.felt[0] ?? 0));
    return meetsTolerance(tolerance, error, field.magnitude(value), mass, field.epsilon);
  };
  const inTurn = smooth ? Math.min(budget, Math.max(2 * minTerms, 8 * faded.leapCost)) : budget;
  let best = accelerator === undefined
    ? searchSum(faded, inTurn, minTerms, meets)
    : acceleratedSum(terms, checkAccelerator(accelerator), budget, meets);
  const isOpen = !(best && meets(best)) && terms.failure === undefined && terms.evaluations === inTurn;
  if (isOpen && inTurn + faded.leapCost <= budget && !accelerator) best = leapingSum(faded, budget, meets);
  if (best && meets(best)) return makeEstimate(best.value, best.error, terms.evaluations, "converged");
  return explainFailure(faded, best);
}
