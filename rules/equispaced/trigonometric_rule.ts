import { checkInteger, checkOptions, checkWithin, isList } from "../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { makeRule, MAX_BOXED_NODES } from "../_rule.ts";
import { checkDistinct } from "../interpolatory/interpolatory_rule.ts";
import type { Rule } from "../rule.ts";
import { MAX_TRIGONOMETRIC_NODES, solveTrigonometric } from "./_trigonometric.ts";

/** Options of {@linkcode trigonometricRule}. */
export interface TrigonometricRuleOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The first of the equally spaced nodes, as a fraction from 0 to 1 of their spacing; 0.5 gives the composite midpoint
   * rule.
   *
   * @default {0}
   */
  shift?: Numeric<NoInfer<T>>;
}

/**
 * The rule on [0, 2π] that integrates the trigonometric interpolant of a periodic f. `nodes` is a count n, up to a
 * million, of equally spaced nodes, which get equal weights and are exact for frequencies below n; or an odd number, up
 * to 201, of arbitrary ones, which are exact for frequencies below n/2. The rule's `degree` speaks of ordinary
 * polynomials.
 *
 * @example
 * ```ts
 * import { applyRule, trigonometricRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => 1 / (5 + 3 * Math.cos(x)), trigonometricRule(40)), Math.PI / 2, 1e-15);
 * ```
 */
export function trigonometricRule<T = number>(
  nodes: number | ArrayLike<Numeric<NoInfer<T>>>,
  options: TrigonometricRuleOptions<T> = {},
): Rule<T> {
  checkOptions(options, isList(nodes) ? ["arithmetic"] : ["arithmetic", "shift"]);
  const field = resolveArithmetic(options), { add, mul, div, from } = field, period = add(field.pi, field.pi);
  if (isList(nodes)) {
    const sorted = checkDistinct(field, nodes as ArrayLike<Numeric<T>>, MAX_TRIGONOMETRIC_NODES);
    const weights = solveTrigonometric(field, sorted, sorted.map((_, k) => k === 0 ? period : field.zero), true);
    return makeRule(field, sorted, weights, 0, [0, period]);
  }
  const n = checkInteger("nodes", nodes, 1, MAX_BOXED_NODES), step = div(period, from(n));
  const shift = checkValue(field, "shift", options.shift ?? 0), centred = field.compare(shift, from(0.5)) === 0;
  checkWithin("shift", field.toNumber(shift), 0, 1);
  const points = Array.from({ length: n }, (_, k) => mul(step, add(from(k), shift)));
  return makeRule(field, points, points.map(() => step), centred ? 1 : 0, [0, period]);
}
