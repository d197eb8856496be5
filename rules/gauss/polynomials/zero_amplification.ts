import { checkFinite, checkObject, outOfRange } from "../../../core/_checks.ts";
import { double } from "../../../core/arithmetic/double.ts";
import { checkValues } from "../../_rule.ts";

/** A simple zero of a function that has parameters, with the function's first derivatives there. */
export interface ParametrisedZero {
  /** The zero. */
  x: number;
  /** The derivative with respect to x. */
  slope: number;
  /** The parameters, up to 1,000. */
  parameters: ArrayLike<number>;
  /** The derivative with respect to each parameter. */
  gradient: ArrayLike<number>;
}

/** How far a zero can move for each unit of relative change, in the 2-norm, of the parameters. */
export interface ZeroAmplification {
  /** The distance. */
  absolute: number;
  /** The distance over |x|; not finite for a zero at 0. */
  relative: number;
}

/**
 * The first-order amplification, into a zero of any function, of errors in its parameters (Debongnie, "L'intégration
 * dans les éléments finis", equation A.1.7). For a polynomial, `zeroSensitivity` finds the derivatives itself.
 *
 * @example
 * ```ts
 * import { zeroAmplification } from "@abscissa/quadrature/rules/gauss";
 * import { assertEquals } from "@std/assert";
 *
 * // The zero 3 of x² - p at p = 9 has half the relative error of p.
 * assertEquals(zeroAmplification({ x: 3, slope: 6, parameters: [9], gradient: [-1] }).relative, 0.5);
 * ```
 */
export function zeroAmplification(zero: ParametrisedZero): ZeroAmplification {
  checkObject("zero", zero);
  const parameters = checkValues(double, "parameters", zero.parameters, 1, 1000);
  const gradient = checkValues(double, "gradient", zero.gradient, 1, 1000);
  if (gradient.length !== parameters.length) {
    throw outOfRange("gradient", `an array of length ${parameters.length}`, gradient);
  }
  const absolute = Math.hypot(...gradient) * Math.hypot(...parameters) / Math.abs(checkFinite("slope", zero.slope));
  return { absolute, relative: absolute / Math.abs(checkFinite("x", zero.x)) };
}
