import type { Complex } from "../../core/arithmetic/complex/complex.ts";
import { divide } from "./_divide.ts";
import type { DividedDifferenceEstimate, DividedDifferenceOptions } from "./options.ts";

/**
 * The divided difference [x₁, …, xₙ]f of an analytic f, on up to 10,000 real nodes that may repeat, cluster and come in
 * any order. f gives a complex number, or an array of them. After López-Fernández and Sauter, "Fast and stable contour
 * integration for high order divided differences via elliptic functions".
 *
 * It is Cauchy's integral around a circle centred on the largest node, and stays accurate at orders where Newton's
 * table has lost every digit. A singularity of f inside the circle gives a wrong value that cannot be noticed: see
 * `origin`.
 *
 * @example
 * ```ts
 * import { complex } from "@abscissa/quadrature/core/arithmetic";
 * import { dividedDifference } from "@abscissa/quadrature/singular/contours";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // For 1/(1 + z) the scaled value is -Π xⱼ/(1 + xⱼ), which telescopes.
 * const { add, div, one } = complex(), nodes = Array.from({ length: 1000 }, (_, j) => 1 + j);
 * const { value } = dividedDifference((z) => div(one, add(one, z)), nodes, { scaled: true, real: true });
 * assertAlmostEquals(value.re, -1 / 1001, 1e-15);
 * ```
 */
export function dividedDifference<V extends Complex | Complex[] = Complex>(
  f: (z: Complex) => V,
  nodes: ArrayLike<number>,
  options: DividedDifferenceOptions = {},
): DividedDifferenceEstimate<V> {
  return divide(f, nodes, options, false) as DividedDifferenceEstimate<V>;
}

/**
 * [x₁]f, [x₁, x₂]f and so on, the coefficients of Newton's interpolation formula, from the values of f that one
 * {@linkcode dividedDifference} takes. With `scaled`, each is multiplied by the product over its own nodes.
 *
 * @example
 * ```ts
 * import { complex } from "@abscissa/quadrature/core/arithmetic";
 * import { leadingDividedDifferences } from "@abscissa/quadrature/singular/contours";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // On a repeated node they are Taylor coefficients.
 * const { value } = leadingDividedDifferences(complex().exp, [1, 1, 1, 1]);
 * assertAlmostEquals(value[3].re, Math.E / 6, 1e-13);
 * ```
 */
export function leadingDividedDifferences(
  f: (z: Complex) => Complex,
  nodes: ArrayLike<number>,
  options: DividedDifferenceOptions = {},
): DividedDifferenceEstimate<Complex[]> {
  return divide(f, nodes, options, true) as DividedDifferenceEstimate<Complex[]>;
}
