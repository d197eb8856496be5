import { checkOptions } from "../../../core/_checks.ts";
import { resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { solveInField } from "../../../core/linear/_field_lu.ts";
import { checkValues, toList } from "../../_rule.ts";
import type { NumberList } from "../../rule.ts";
import { sizeLimit } from "../orthogonal/_recurrence.ts";

/**
 * The coefficients, from the constant term up, of the monic polynomial of degree n that is orthogonal to all lower
 * powers, from 2n moments (up to 128; 40 in rationals). This is Gram-Schmidt as one Hankel system. The weight may
 * change sign. The system is very ill conditioned, so use rationals or many digits beyond a small n.
 *
 * @example
 * ```ts
 * import { gramPolynomial } from "@abscissa/quadrature/rules/gauss";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(gramPolynomial([2, 0, "2/3", 0], { arithmetic: rational }).map(String), ["-1/3", "0", "1"]);
 * ```
 */
export function gramPolynomial<T = number>(
  moments: ArrayLike<Numeric<NoInfer<T>>>,
  options: FieldOptions<T> = {},
): NumberList<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), m = checkValues(field, "moments", moments, 2, sizeLimit(field, 128, 128, 40));
  const n = m.length >> 1, hankel = Array.from({ length: n }, (_, row) => m.slice(row, row + n));
  const lower = solveInField(field, hankel, m.slice(n, 2 * n).map((x) => field.neg(x)));
  if (!lower) throw new RangeError("moments must have a Hankel matrix that is not singular");
  return toList(field, [...lower, field.one]);
}
