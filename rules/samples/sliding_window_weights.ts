import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions } from "../../core/arithmetic/arithmetic.ts";
import { type Rational, rational } from "../../core/arithmetic/rational.ts";
import { convert, toList } from "../_rule.ts";
import { intervalMoments, weightsFromMoments } from "../interpolatory/_lagrange.ts";
import type { NumberList } from "../rule.ts";

/** The weights, for unit spacing, behind the rule of one order. Each list has `order` items. */
export interface SlidingWindowWeights<T = number> {
  /** Those by which the first window integrates from its first sample to its middle and a half step beyond. */
  first: NumberList<T>;
  /** Those by which any other window integrates its central step. */
  centre: NumberList<T>;
  /** The resulting weights of the first samples, and of the last in reverse. All the others are 1. */
  end: NumberList<T>;
}

/** By this order the end weights reach 1e15, so that doubles keep no digit. */
export const MAX_ORDER = 64;

const endCorrectionCache = new Map<number, Float64Array>();

/** The end weights less 1, each rounded once. The array is shared, and must not be changed. */
export function endCorrections(order: number): Float64Array {
  if (!endCorrectionCache.has(order)) {
    const { end } = slidingWindowWeights(order, { arithmetic: rational });
    endCorrectionCache.set(order, Float64Array.from(end, (a) => rational.toNumber(rational.sub(a, rational.one))));
  }
  return endCorrectionCache.get(order)!;
}

/**
 * The weights of the rule of Ragulskis and Ragulskis, "Order adaptive integration rule with equivalently weighted
 * internal nodes". A window of `order` samples (2 to 64) slides along the data, and its polynomial is integrated over
 * the central step. For odd orders they are Gregory's weights. They are found in rationals and rounded once.
 *
 * @example
 * ```ts
 * import { slidingWindowWeights } from "@abscissa/quadrature/rules/samples";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(slidingWindowWeights(3, { arithmetic: rational }).end.map(String), ["3/8", "7/6", "23/24"]);
 * ```
 */
export function slidingWindowWeights<T = number>(
  order: number,
  options: FieldOptions<T> = {},
): SlidingWindowWeights<T> {
  checkInteger("order", order, 2, MAX_ORDER);
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options),
    { from, add } = rational,
    nodes = Array.from({ length: order }, (_, i) => from(i));
  const over = (a: number, b: number) =>
    weightsFromMoments(rational, nodes, intervalMoments(rational, from(a), from(b), order));
  const first = over(0, order / 2), centre = over(order / 2 - 1, order / 2);
  // Sample i also lies in the i windows after the first.
  const end = first.map((weight, i) => centre.slice(0, i).reduce((sum, c) => add(sum, c), weight));
  const rounded = (list: Rational[]) => toList(field, list.map((x) => convert(rational, field, x)));
  return { first: rounded(first), centre: rounded(centre), end: rounded(end) };
}
