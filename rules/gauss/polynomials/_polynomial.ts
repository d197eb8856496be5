/** Polynomials as their coefficients, from the constant term up. */
import type { Field } from "../../../core/arithmetic/arithmetic.ts";

/** p(x) (x - root). */
export function timesLinear<T>({ sub, mul, zero }: Field<T>, p: readonly T[], root: T): T[] {
  return [...p, zero].map((c, k) => sub(p[k - 1] ?? zero, mul(root, c)));
}

/** The value and the first two derivatives at x, by Horner's scheme. */
export function horner<T>({ add, mul, zero }: Field<T>, p: readonly T[], x: T): [T, T, T] {
  let value = zero, slope = zero, halfCurvature = zero;
  for (let k = p.length - 1; k >= 0; k--) {
    halfCurvature = add(mul(halfCurvature, x), slope);
    slope = add(mul(slope, x), value);
    value = add(mul(value, x), p[k]);
  }
  return [value, slope, add(halfCurvature, halfCurvature)];
}
