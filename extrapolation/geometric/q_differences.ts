import { checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkTerms } from "../_checks.ts";
import { displayTableau } from "../_tableau.ts";
import { checkRatio, powersOf } from "./_ratio.ts";

/**
 * The q-differences of up to 200 values uₖ = f(a qᵏ): entry `[m][k]` is Dᵐuₖ = Dᵐ⁻¹uₖ₊₁ - qᵐ⁻¹ Dᵐ⁻¹uₖ. Those of order
 * m vanish for a polynomial of lower degree, as ordinary differences do on equal steps.
 *
 * @example
 * ```ts
 * import { qDifferences } from "@abscissa/quadrature/extrapolation/geometric";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(qDifferences([7, 5, 4], 1 / 2), [[7, 5, 4], [-2, -1], [0]]); // 3 + 4x
 * ```
 */
export function qDifferences<T = number>(
  values: ArrayLike<Numeric<NoInfer<T>>>,
  q: Numeric<NoInfer<T>>,
  options: FieldOptions<T> = {},
): T[][] {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), rows = [checkTerms(field, "values", values, 1)];
  for (const power of powersOf(field, checkRatio(field, "q", q), values.length).slice(0, -2)) {
    const above = rows[rows.length - 1];
    rows.push(above.slice(1).map((next, k) => field.sub(next, field.mul(power, above[k]))));
  }
  return displayTableau(field, rows);
}
