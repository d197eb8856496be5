import { checkOptions } from "../../../core/_checks.ts";
import { resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkDomain, checkValues } from "../../_rule.ts";
import { chebyshevAlgorithm } from "./_moments.ts";
import { checkRecurrenceIn, makeRecurrence, sizeLimit } from "./_recurrence.ts";
import type { Recurrence } from "./recurrence.ts";

/** Options of {@linkcode recurrenceFromMoments}. */
export interface RecurrenceFromMomentsOptions<T = number> extends FieldOptions<T> {
  /**
   * The interval that holds the weight.
   *
   * @default {[-Infinity, Infinity]}
   */
  domain?: readonly [Numeric<NoInfer<T>>, Numeric<NoInfer<T>>];
  /** Takes the moments to be those of these monic polynomials, not of the powers of x. It needs 2n - 1 terms. */
  basis?: Recurrence<T>;
}

/**
 * n terms of the recurrence of a weight from its first 2n moments, by Chebyshev's algorithm. It is exact in rationals.
 * Otherwise power moments lose about 1.5 digits a term on [0, 1], while those of a `basis` orthogonal on the same
 * interval lose almost none. It takes 2,000 moments in doubles, 400 in other floating types and 64 in rationals.
 *
 * @example
 * ```ts
 * import { recurrenceFromMoments } from "@abscissa/quadrature/rules/gauss";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * const { beta } = recurrenceFromMoments(["2/3", 0, "2/5", 0], { arithmetic: rational }); // x² on [-1, 1]
 * assertEquals(beta.map(String), ["2/3", "3/5"]);
 * ```
 */
export function recurrenceFromMoments<T = number>(
  moments: ArrayLike<Numeric<NoInfer<T>>>,
  options: RecurrenceFromMomentsOptions<T> = {},
): Recurrence<T> {
  checkOptions(options, ["arithmetic", "domain", "basis"]);
  const field = resolveField(options),
    values = checkValues(field, "moments", moments, 2, sizeLimit(field, 2000, 400, 64));
  const domain = checkDomain(field, "domain", options.domain ?? [-Infinity, Infinity]);
  const basis = options.basis === undefined
    ? undefined
    : checkRecurrenceIn(field, options.basis, 2 * (values.length >> 1) - 1, "basis");
  return makeRecurrence(field, chebyshevAlgorithm(field, values, basis), domain);
}
