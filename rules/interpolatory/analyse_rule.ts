import { checkOptions, outOfRange } from "../../core/_checks.ts";
import { displayAsRecord } from "../../core/_display.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkRule, checkValues, items } from "../_rule.ts";
import { weightedSum } from "../_weighted_sum.ts";
import type { Coefficients } from "../gauss/_polish.ts";
import { legendreCoefficientsOn } from "../gauss/classical/_coefficients.ts";
import { checkRecurrenceIn, sizeLimit } from "../gauss/orthogonal/_recurrence.ts";
import type { Recurrence } from "../gauss/orthogonal/recurrence.ts";
import type { Rule } from "../rule.ts";

/** The weight function that a rule integrates against, given in one of two ways. With neither it is 1. */
export interface WeightFunctionOptions<T = number> {
  /** The integrals of 1, x, x², .. against it. */
  moments?: ArrayLike<Numeric<NoInfer<T>>>;
  /** Its recurrence, which is the better conditioned of the two. */
  recurrence?: Recurrence<T>;
}

/** What a rule achieves. */
export interface RuleAnalysis<T = number> {
  /**
   * The highest degree up to which it is exact, to rounding; a lower bound if the moments or the recurrence ran out.
   */
  degree: number;
  /**
   * Its error on x^(degree+1)/(degree+1)!, as the integral less the rule; NaN if the moments or the recurrence ran out.
   * For Gauss, Lobatto, Radau and Newton-Cotes rules the error on f is this times that derivative of f at some point.
   */
  errorConstant: T;
  /** The sum of |w| over |the sum of w|: the factor by which it amplifies noise in f, 1 for positive weights. */
  amplification: number;
}

/** Monic polynomials to test with, and the integral of each; those beyond `integrals` integrate to zero. */
type Tests<T> = Coefficients<T> & { integrals: readonly T[] };

function testsFor<T>(field: Field<T>, rule: Rule<T>, { moments, recurrence }: WeightFunctionOptions<T>): Tests<T> {
  if (moments !== undefined && recurrence !== undefined) throw new TypeError("give moments or recurrence, not both");
  if (moments !== undefined) {
    const integrals = checkValues(field, "moments", moments, 1, 10_000), zeros = integrals.slice(1).fill(field.zero);
    return { alpha: zeros, beta: zeros, integrals };
  }
  if (recurrence !== undefined) {
    const { alpha, beta } = checkRecurrenceIn(field, recurrence, 1);
    return { alpha, beta, integrals: [beta[0]] };
  }
  const [a, b] = rule.domain, length = field.sub(b, a);
  if (!(field.magnitude(length) < Infinity)) {
    throw new RangeError("rule.domain must be finite, unless moments or recurrence is given");
  }
  return { ...legendreCoefficientsOn(field, 2 * rule.nodes.length, a, b), integrals: [length] };
}

/** An error below this many epsilons for each degree, relative to the terms that made it, is rounding. */
const ROUNDING = 32;

/**
 * Measures the degree, the error constant and the noise amplification of a rule, whatever its `degree` field claims.
 * The rule may have 2,000 nodes in doubles, 500 in other floating types and 128 in rationals.
 *
 * @example
 * ```ts
 * import { analyseRule, mapRule, newtonCotes } from "@abscissa/quadrature/rules";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * const { degree, errorConstant } = analyseRule(mapRule(newtonCotes(3, { arithmetic: rational }), 0, 1));
 * assertEquals([degree, String(errorConstant)], [3, "-1/2880"]);
 * ```
 */
export function analyseRule<T = number>(rule: Rule<T>, options: WeightFunctionOptions<T> = {}): RuleAnalysis<T> {
  checkOptions(options, ["moments", "recurrence"]);
  const field = checkRule("rule", rule), { sub, mul, div, from, magnitude, zero, one } = field;
  const nodes = Array.from(items<T>(rule.nodes)), weights = Array.from(items<T>(rule.weights));
  const most = sizeLimit(field, 2000, 500, 128);
  if (nodes.length > most) throw outOfRange("rule.nodes", `an array of at most ${most} items`, nodes);
  const { alpha, beta, integrals } = testsFor(field, rule, options);
  const sizeOf = (sizes: number[]) => sizes.reduce((sum, size, i) => sum + size * magnitude(weights[i]), 0);
  let values = nodes.map(() => one), earlier = nodes.map(() => zero), size = sizeOf(nodes.map(() => 1));
  const amplification = size / magnitude(weightedSum(field, weights, () => one));
  // The polynomial of degree k is `values * scale`, and `factor` is scale/k!.
  for (let k = 0, scale = one, factor = one;; k++) {
    const error = sub(
      k < integrals.length ? div(integrals[k], scale) : zero,
      weightedSum(field, weights, (i) => values[i]),
    );
    const exact = magnitude(error) <= (field.epsilon && ROUNDING * (k + 1) * field.epsilon * size);
    if (!exact || k === 2 * nodes.length) {
      return displayAsRecord({ degree: k - 1, errorConstant: mul(error, factor), amplification });
    }
    if (k === alpha.length) return displayAsRecord({ degree: k, errorConstant: from(NaN), amplification });
    const terms = sizeOf(
      nodes.map((x, i) =>
        (magnitude(x) + magnitude(alpha[k])) * magnitude(values[i]) + magnitude(mul(beta[k], earlier[i]))
      ),
    );
    const shrink = field.epsilon > 0 && terms > 0 && terms < Infinity ? 2 ** Math.round(Math.log2(terms)) : 1,
      by = from(shrink);
    [values, earlier] = [
      nodes.map((x, i) => div(sub(mul(sub(x, alpha[k]), values[i]), mul(beta[k], earlier[i])), by)),
      values.map((value) => div(value, by)),
    ];
    [size, scale, factor] = [terms / shrink, mul(scale, by), div(mul(factor, by), from(k + 1))];
  }
}
