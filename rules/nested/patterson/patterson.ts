import { checkChoice, checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../../core/arithmetic/arithmetic.ts";
import { isDouble, makeRule, toList } from "../../_rule.ts";
import { convertNested, interlace, widened } from "../_extended.ts";
import { PATTERSON_SIZES, storedPatterson } from "./_stored_patterson.ts";
import type { NestedRule } from "../nested_rule.ts";

/**
 * Patterson's rule of `n` points on [-1, 1], where `n` is 1, 3, 7, .., 255. Each contains the one before, has positive
 * weights and, from 3 points on, degree (3n + 1)/2. Doubles come from a table. Other types are built by `extendRule`
 * with the spare digits that it loses, 50 at 255 points, as far as 300 digits allow.
 *
 * @example
 * ```ts
 * import { applyRule, patterson } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => x ** 46, patterson(31)), 2 / 47, 1e-16);
 * ```
 */
export function patterson<T = number>(n: number, options: ArithmeticOptions<T> = {}): NestedRule<T> {
  checkOptions(options, ["arithmetic"]);
  checkChoice("n", n, PATTERSON_SIZES);
  const field = resolveArithmetic(options);
  if (isDouble(field) || n === 1) {
    const { nodes, weights } = storedPatterson(n), smaller = n > 1 ? storedPatterson(n >> 1).weights : [];
    const all = (list: number[]) => list.map((x) => field.from(x));
    const embeddedWeights = toList(field, all(nodes.map((_, i) => i % 2 === 1 ? smaller[i >> 1] : 0)));
    return Object.assign(makeRule(field, all(nodes), all(weights), n > 1 ? (3 * n + 1) / 2 : 1, [-1, 1]), {
      embeddedWeights,
    });
  }
  const wide = widened(field, Math.ceil(n / 5) + 2);
  let rule = interlace(makeRule(wide, [wide.zero], [wide.from(2)], 1, [-1, 1]));
  while (rule.nodes.length < n) rule = interlace(rule);
  return convertNested(wide, field, rule);
}
