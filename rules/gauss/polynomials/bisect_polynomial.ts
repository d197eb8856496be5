import { checkAbove, checkFinite } from "../../../core/_checks.ts";
import { displayAsRecord } from "../../../core/_display.ts";
import { double } from "../../../core/arithmetic/double.ts";
import { horner } from "./_polynomial.ts";
import { checkPolynomial, type ZeroPrecisionOptions, zeroSensitivity } from "./zero_sensitivity.ts";

/** A zero of a polynomial, found by bisection. */
export interface PolynomialZero {
  /** The zero. */
  value: number;
  /** The estimated absolute error: the last bracket, and the distance within which rounding hides the zero. */
  error: number;
  /** The halvings that bring the bracket down to 2^-bits. */
  halvings: number;
}

/**
 * The zero in [a, b] of a polynomial that changes sign there, given by its coefficients from the constant term up.
 *
 * @example
 * ```ts
 * import { bisectPolynomial } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { value, error } = bisectPolynomial([-2, 0, 1], 1, 2);
 * assertAlmostEquals(value, Math.SQRT2, error);
 * ```
 */
export function bisectPolynomial(
  coefficients: ArrayLike<number>,
  a: number,
  b: number,
  options: ZeroPrecisionOptions = {},
): PolynomialZero {
  const [p, bits] = checkPolynomial(coefficients, options), sign = (x: number) => Math.sign(horner(double, p, x)[0]);
  checkAbove("b", b, checkFinite("a", a));
  const lowerSign = sign(a), halvings = Math.max(0, Math.ceil(bits + 1 + Math.log2(b / 2 - a / 2)));
  if (!(lowerSign * sign(b) <= 0)) throw new RangeError(`a and b must bracket a change of sign, got ${a} and ${b}`);
  for (let step = 0; step < halvings; step++) {
    const middle = a / 2 + b / 2;
    if (lowerSign !== 0 && sign(middle) === lowerSign) a = middle;
    else b = middle;
  }
  const value = a / 2 + b / 2;
  return displayAsRecord({
    value,
    error: b - a + zeroSensitivity(p, value, { bits: Math.min(bits, 53) }).threshold,
    halvings,
  });
}
