import { checkFinite, checkInteger, checkOptions, outOfRange } from "../../../core/_checks.ts";
import { displayAsRecord } from "../../../core/_display.ts";
import { double } from "../../../core/arithmetic/double.ts";
import { checkValues } from "../../_rule.ts";
import { horner } from "./_polynomial.ts";
import { zeroAmplification } from "./zero_amplification.ts";

/** The precision that a polynomial's zero is judged in. */
export interface ZeroPrecisionOptions {
  /**
   * The bits of the significand: one rounding errs by 2^-bits.
   *
   * @default {53}
   */
  bits?: number;
}

/** How well the coefficients of a polynomial determine one of its zeros. */
export interface ZeroSensitivity {
  /** The derivative at the zero. */
  derivative: number;
  /**
   * The relative change of the zero for a relative change, in the 2-norm, of the coefficients below the leading one.
   */
  normwise: number;
  /** The same when each coefficient changes in proportion to itself. It is the sharper of the two. */
  componentwise: number;
  /**
   * The estimated rounding error after each step of Horner's scheme, from the leading coefficient down. Not a bound.
   */
  hornerErrors: number[];
  /** The distance within which rounding hides the zero: the last of `hornerErrors` over the derivative. */
  threshold: number;
}

/** Checks up to 1,001 coefficients and the precision. */
export function checkPolynomial(
  coefficients: ArrayLike<number>,
  options: ZeroPrecisionOptions,
): [p: number[], bits: number] {
  checkOptions(options, ["bits"]);
  const p = checkValues(double, "coefficients", coefficients, 2, 1001);
  if (p.at(-1) === 0) throw outOfRange(`coefficients[${p.length - 1}]`, "other than 0, as the leading one", 0);
  return [p, checkInteger("bits", options.bits ?? 53, 1, 1000)];
}

/**
 * The conditioning of the zero `x` of a polynomial, given by its coefficients from the constant term up, after annex 1
 * of Debongnie, "L'intégration dans les éléments finis". It shows why Gauss nodes are not taken from coefficients.
 *
 * @example
 * ```ts
 * import { zeroSensitivity } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(zeroSensitivity([1 / 6, -5 / 6, 1], 0.5).componentwise, 7, 1e-13);
 * ```
 */
export function zeroSensitivity(
  coefficients: ArrayLike<number>,
  x: number,
  options: ZeroPrecisionOptions = {},
): ZeroSensitivity {
  const [p, bits] = checkPolynomial(coefficients, options), unit = 2 ** -bits, lower = p.slice(0, -1);
  const derivative = horner(double, p, checkFinite("x", x))[1], lever = Math.abs(x * derivative), hornerErrors = [];
  for (let k = p.length - 1, value = 0, error = 0; k >= 0; k--) {
    value = value * x + p[k];
    hornerErrors.push(error = Math.max(error * Math.abs(x) + Math.abs(p[k]) * unit, Math.abs(value) * unit));
  }
  const gradient = lower.map((_, k) => x ** k);
  if (![derivative, ...gradient].every(Number.isFinite)) {
    throw outOfRange("x", "small enough for the polynomial not to overflow", x);
  }
  return displayAsRecord({
    derivative,
    normwise: zeroAmplification({ x, slope: derivative, parameters: lower, gradient }).relative, // A.1.10
    componentwise: lower.reduce((sum, c, k) => sum + Math.abs(c * x ** k), 0) / lever,
    hornerErrors,
    threshold: hornerErrors[p.length - 1] / Math.abs(derivative),
  });
}
