import type { Field } from "../../../core/arithmetic/arithmetic.ts";
import type { NumberList } from "../../rule.ts";

/**
 * A positive weight function or measure, described by the recurrence of its monic orthogonal polynomials:
 * p_(k+1)(x) = (x - alpha[k]) p_k(x) - beta[k] p_(k-1)(x), from p_0 = 1. With n terms it defines p_0 to p_n.
 */
export interface Recurrence<T = number> {
  /** The mean of x under p_k² times the weight. */
  alpha: NumberList<T>;
  /** The ratio of the squared norms of p_k and p_(k-1); `beta[0]` is the integral of the weight. All are positive. */
  beta: NumberList<T>;
  /** The interval that holds the weight. Either end may be infinite. */
  domain: readonly [T, T];
  /** The number type of the coefficients; absent for doubles. */
  arithmetic?: Field<T>;
}
