import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";

/**
 * The tanh-sinh substitution on [0, 1] at `t`: the distances to 0 and to 1, each to full relative accuracy, and the
 * derivative of the first.
 */
export function tanhSinhPoint<T>(field: Arithmetic<T>, t: T): { below: T; above: T; slope: T } {
  const { add, mul, div, one, pi } = field;
  const decay = field.exp(field.neg(mul(pi, field.sinh(field.abs(t))))),
    far = div(one, add(one, decay)),
    near = mul(decay, far);
  const slope = mul(mul(pi, field.cosh(t)), mul(near, far));
  return field.compare(t, field.zero) < 0 ? { below: near, above: far, slope } : { below: far, above: near, slope };
}

/** The |t| at which the distance to the nearer end is exp(`logDistance`). */
export function reach(logDistance: number): number {
  return Math.asinh(-logDistance / Math.PI);
}
