import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { toList } from "../_rule.ts";
import { sizeLimit } from "../gauss/orthogonal/_recurrence.ts";
import type { NumberList } from "../rule.ts";
import { checkShare } from "./_binomial.ts";

/**
 * The integrals of the first `count` powers 1, x, x², .. against the binomial measure: up to 1,000, or 64 in rationals.
 *
 * @example
 * ```ts
 * import { binomialMoments } from "@abscissa/quadrature/rules/measures";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(binomialMoments("0.3", 3, { arithmetic: rational }).map(String), ["1", "3/10", "4/25"]);
 * ```
 */
export function binomialMoments<T = number>(
  alpha: Numeric<NoInfer<T>>,
  count: number,
  options: FieldOptions<T> = {},
): NumberList<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), { add, sub, mul, div, one, zero } = field, share = checkShare(field, alpha);
  checkInteger("count", count, 1, sizeLimit(field, 1000, 1000, 64));
  // By self-similarity, m_s = alpha/(2^s - 1) times the sum over k < s of C(s, k) m_k.
  const moments = [one];
  for (let s = 1, binomials = [one], power = one; s < count; s++) {
    binomials = [...binomials, zero].map((c, k, row) => add(c, row[k - 1] ?? zero));
    power = add(power, power);
    moments.push(div(mul(share, moments.reduce((sum, m, k) => add(sum, mul(binomials[k], m)), zero)), sub(power, one)));
  }
  return toList(field, moments);
}
