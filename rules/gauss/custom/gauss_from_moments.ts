import { checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { bigFloat } from "../../../core/arithmetic/big_float/big_float.ts";
import { checkDomain, checkValues, convert } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { chebyshevAlgorithm } from "../orthogonal/_moments.ts";
import { makeRecurrence } from "../orthogonal/_recurrence.ts";
import { gaussFromRecurrence } from "./gauss_from_recurrence.ts";

/** Options of {@linkcode gaussFromMoments}. */
export interface GaussFromMomentsOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The interval that holds the weight.
   *
   * @default {[-Infinity, Infinity]}
   */
  domain?: readonly [Numeric<NoInfer<T>>, Numeric<NoInfer<T>>];
}

/**
 * The Gauss rule of n points from the integrals of 1, x, .., x^(2n-1) against a weight, for n up to 100. The moments
 * are processed with 300 digits, so ones given exactly, as text such as `"1/3"` or as bigints, yield an accurate rule.
 * Rounded ones determine it poorly: doubles on [0, 1] leave five digits at n = 9.
 *
 * @example
 * ```ts
 * import { gaussFromMoments } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { nodes, weights } = gaussFromMoments(["2/3", 0, "2/5", 0], { domain: [-1, 1] }); // the weight x²
 * assertAlmostEquals(nodes[1], Math.sqrt(3 / 5), 1e-15);
 * assertAlmostEquals(weights[1], 1 / 3, 1e-15);
 * ```
 */
export function gaussFromMoments<T = number>(
  moments: ArrayLike<Numeric<NoInfer<T>>>,
  options: GaussFromMomentsOptions<T> = {},
): Rule<T> {
  checkOptions(options, ["arithmetic", "domain"]);
  const field = resolveArithmetic(options), wide = bigFloat(300);
  const domain = checkDomain(field, "domain", options.domain ?? [-Infinity, Infinity]);
  const exact = checkValues(field, "moments", moments, 2, 201).map((rounded, k) => {
    const given = moments[k];
    return wide.from(typeof given === "object" ? field.format(rounded) : given as number | bigint | string);
  });
  const { alpha, beta } = chebyshevAlgorithm(wide, exact),
    narrow = (list: typeof alpha) => list.map((x) => convert(wide, field, x));
  return gaussFromRecurrence(makeRecurrence(field, { alpha: narrow(alpha), beta: narrow(beta) }, domain));
}
