import { checkInteger, checkOptions } from "../../core/_checks.ts";
import type { Numeric } from "../../core/arithmetic/arithmetic.ts";
import { MAX_BOXED_NODES, mergedRule } from "../_rule.ts";
import { sizeLimit } from "../gauss/orthogonal/_recurrence.ts";
import type { Rule } from "../rule.ts";
import { checkShare, checkUnitRule, onHalves, pointsOf } from "./_binomial.ts";

/** Options of {@linkcode compositeBinomialRule}. */
export interface CompositeBinomialOptions {
  /**
   * Combines the result with that of the level before, as (2^p fine - coarse)/(2^p - 1) with this p. With p one above
   * the rule's degree, it gains a degree.
   */
  extrapolate?: number;
}

/**
 * Repeats a rule for the binomial measure on each of the 2^`level` dyadic cells of [0, 1], weighted by the cell's mass.
 * Only on such cells does the measure repeat itself. The error falls like the width to the power degree + 1. The cells
 * may hold a million nodes in all, or 10,000 in rationals.
 *
 * @example
 * ```ts
 * import { applyRule, binomialRule, compositeBinomialRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule(Math.exp, compositeBinomialRule(binomialRule("H4", 0.3), 0.3, 4)), 1.40047934336, 1e-11);
 * ```
 */
export function compositeBinomialRule<T = number>(
  rule: Rule<T>,
  alpha: Numeric<NoInfer<T>>,
  level: number,
  options: CompositeBinomialOptions = {},
): Rule<T> {
  checkOptions(options, ["extrapolate"]);
  const field = checkUnitRule(rule),
    share = checkShare(field, alpha),
    { mul, div, from } = field,
    { extrapolate } = options;
  const most = sizeLimit(field, MAX_BOXED_NODES, MAX_BOXED_NODES, 10_000);
  checkInteger("level", level, extrapolate === undefined ? 0 : 1, Math.floor(Math.log2(most / rule.nodes.length)));
  let fine = pointsOf(rule), coarse = fine;
  for (let k = 0; k < level; k++) [coarse, fine] = [fine, onHalves(field, fine, share)];
  if (extrapolate === undefined) return mergedRule(field, fine.nodes, fine.weights, rule.degree, [0, 1]);
  const gain = 2 ** checkInteger("extrapolate", extrapolate, 1, 52);
  const part = (weights: T[], multiple: number) => weights.map((w) => div(mul(w, from(multiple)), from(gain - 1)));
  const weights = part(fine.weights, gain).concat(part(coarse.weights, -1));
  return mergedRule(
    field,
    fine.nodes.concat(coarse.nodes),
    weights,
    rule.degree + (extrapolate === rule.degree + 1 ? 1 : 0),
    [0, 1],
  );
}
