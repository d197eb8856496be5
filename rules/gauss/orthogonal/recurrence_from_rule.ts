import { checkInteger, outOfRange } from "../../../core/_checks.ts";
import { checkDomain, checkRule, items, mergedRule } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { discreteCoefficients } from "./_discrete.ts";
import { makeRecurrence, sizeLimit } from "./_recurrence.ts";
import type { Recurrence } from "./recurrence.ts";

/**
 * `n` terms of the recurrence of the point masses of `rule`, such as a histogram or a fine discretisation of a weight.
 * With `gaussFromRecurrence` it compresses the rule to `n` points that keep its first 2n moments. No weight may be
 * negative. `n` times the points may be 100 million in doubles, 2 million in other floating types and 400 in rationals.
 *
 * @example
 * ```ts
 * import { gaussFromRecurrence, recurrenceFromRule } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const nodes = Float64Array.of(1, 2, 3, 4, 5, 6), weights = new Float64Array(6).fill(1 / 6);
 * const die = recurrenceFromRule({ nodes, weights, degree: 0, domain: [1, 6] }, 2);
 * assertAlmostEquals(gaussFromRecurrence(die).nodes[1], 3.5 + Math.sqrt(35 / 12), 1e-14);
 * ```
 */
export function recurrenceFromRule<T = number>(rule: Rule<T>, n: number): Recurrence<T> {
  const field = checkRule("rule", rule), domain = checkDomain(field, "rule.domain", rule.domain);
  const signs = Array.from(items<T>(rule.weights), (w) => field.compare(w, field.zero)),
    bad = signs.findIndex((s) => s < 0);
  if (bad >= 0) throw outOfRange(`rule.weights[${bad}]`, "at least 0", field.toNumber(items<T>(rule.weights)[bad]));
  const positive = (list: readonly T[]) => Array.from(list).filter((_, i) => signs[i] > 0);
  const points = mergedRule(field, positive(items<T>(rule.nodes)), positive(items<T>(rule.weights)), 0, domain);
  const count = points.nodes.length;
  checkInteger("n", n, 1, Math.min(count, Math.ceil(sizeLimit(field, 1e8, 2e6, 400) / count)));
  const coefficients = discreteCoefficients(field, Array.from(items<T>(points.nodes)), items<T>(points.weights), n);
  return makeRecurrence(field, coefficients, domain);
}
