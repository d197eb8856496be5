import { checkFunction, checkInteger, checkOptions } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import type { Accelerator } from "../accelerator.ts";
import { checkAccelerator } from "../_checks.ts";
import { acceleratedSum } from "./_accelerated_sum.ts";
import { FadedSums } from "./_faded_sums.ts";
import type { Proposal } from "./_geometric_limit.ts";
import { explainFailure, searchSum } from "./_search.ts";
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
   * Apply just this method to the partial sums, with steps 1/n, on up to 200 nonzero terms. That is cheap, but nothing
   * then checks that the series converges.
   */
  accelerator?: Accelerator<T>;
}

/** The terms are kept, so this bounds the memory. */
const MOST_EVALUATIONS = 2 ** 24;
/**
 * A sum of zero converges at the rounding level of its terms. But where they swell to many times the first, as in
 * exp(-30), a value below that level is more likely lost than zero, so the level counts only up to this multiple.
 */
const MOST_CANCELLATION = 1000;

/**
 * The sum of `term(n)` for n = `from`, `from` + 1, …, without end. Terms are asked for once each and in order.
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
  checkOptions(options, [...TOLERANCE_KEYS, "from", "minTerms", "accelerator", "arithmetic"]);
  // The default budget is room for 2^17 terms.
  const field = resolveArithmetic(options), tolerance = resolveTolerance(options, 140_000);
  const { from = 0, minTerms = 1000, accelerator } = options;
  const terms = new Terms(field, term, checkInteger("from", from, -(2 ** 52), 2 ** 52)), faded = new FadedSums(terms);
  checkInteger("minTerms", minTerms, 1, MOST_EVALUATIONS);
  const budget = Math.min(tolerance.maxEvaluations, MOST_EVALUATIONS);
  const meets = ({ value, error }: Proposal<T>) => {
    const mass = Math.min(terms.mass, MOST_CANCELLATION * terms.massBetween(0, terms.felt[0] ?? 0));
    return meetsTolerance(tolerance, error, field.magnitude(value), mass, field.epsilon);
  };
  const best = accelerator === undefined
    ? searchSum(faded, budget, minTerms, meets)
    : acceleratedSum(terms, checkAccelerator(accelerator), budget, meets);
  if (best && meets(best)) return makeEstimate(best.value, best.error, terms.evaluations, "converged");
  return explainFailure(faded, best);
}
