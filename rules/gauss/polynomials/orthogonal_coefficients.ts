import { checkInteger } from "../../../core/_checks.ts";
import { toList } from "../../_rule.ts";
import type { NumberList } from "../../rule.ts";
import { checkRecurrence, sizeLimit } from "../orthogonal/_recurrence.ts";
import type { Recurrence } from "../orthogonal/recurrence.ts";
import { timesLinear } from "./_polynomial.ts";

/**
 * The coefficients, from the constant term up, of the monic orthogonal polynomial of degree `n`: up to 1,000, or 64 in
 * rationals. They are for reading: to evaluate it use `orthogonalPolynomials`, and for its zeros `gaussFromRecurrence`.
 *
 * @example
 * ```ts
 * import { classicalRecurrence, orthogonalCoefficients } from "@abscissa/quadrature/rules/gauss";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...orthogonalCoefficients(classicalRecurrence("laguerre", 2), 2)], [2, -4, 1]);
 * ```
 */
export function orthogonalCoefficients<T = number>(recurrence: Recurrence<T>, n: number): NumberList<T> {
  const { field, alpha, beta } = checkRecurrence("recurrence", recurrence), { sub, mul, zero } = field;
  checkInteger("n", n, 0, Math.min(alpha.length, sizeLimit(field, 1000, 1000, 64)));
  let earlier: T[] = [], p = [field.one];
  for (let k = 0; k < n; k++) {
    [earlier, p] = [p, timesLinear(field, p, alpha[k]).map((c, j) => sub(c, mul(beta[k], earlier[j] ?? zero)))];
  }
  return toList(field, p);
}
