import { checkChoice, checkOptions } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { toList } from "../../_rule.ts";
import type { NumberList } from "../../rule.ts";
import { checkRecurrence } from "../orthogonal/_recurrence.ts";
import type { Recurrence } from "../orthogonal/recurrence.ts";

/** Options of {@linkcode orthogonalPolynomials}. */
export interface OrthogonalPolynomialOptions {
  /**
   * Scales each polynomial to norm 1, which avoids overflow. The last is then left out, since its norm is not known.
   *
   * @default {false}
   */
  orthonormal?: boolean;
}

/**
 * The values at `x` of the monic orthogonal polynomials p_0 to p_n of a recurrence of n terms.
 *
 * @example
 * ```ts
 * import { classicalRecurrence, orthogonalPolynomials } from "@abscissa/quadrature/rules/gauss";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...orthogonalPolynomials(classicalRecurrence("hermite", 3), 2)], [1, 2, 3.5, 5]);
 * ```
 */
export function orthogonalPolynomials<T = number>(
  recurrence: Recurrence<T>,
  x: Numeric<NoInfer<T>>,
  options: OrthogonalPolynomialOptions = {},
): NumberList<T> {
  checkOptions(options, ["orthonormal"]);
  const { field, alpha, beta } = checkRecurrence("recurrence", recurrence), { sub, mul, div, zero, one } = field;
  const at = checkValue(field, "x", x),
    orthonormal = checkChoice("orthonormal", options.orthonormal ?? false, [true, false]);
  const roots = orthonormal
    ? beta.map((b) => resolveArithmetic({ arithmetic: field as Arithmetic<T> }).sqrt(b))
    : undefined;
  const values = [roots ? div(one, roots[0]) : one];
  for (let k = 0; k < alpha.length - (roots ? 1 : 0); k++) {
    const next = sub(mul(sub(at, alpha[k]), values[k]), mul((roots ?? beta)[k], values[k - 1] ?? zero));
    values.push(roots ? div(next, roots[k + 1]) : next);
  }
  return toList(field, values);
}
