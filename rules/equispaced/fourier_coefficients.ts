import { checkFinite, checkOptions, outOfRange } from "../../core/_checks.ts";
import { fft } from "../../core/_fft.ts";
import { double } from "../../core/arithmetic/double.ts";
import { checkValues, MAX_BOXED_NODES } from "../_rule.ts";
import { MAX_TRIGONOMETRIC_NODES, solveTrigonometric } from "./_trigonometric.ts";

/** Where the samples of {@linkcode fourierCoefficients} lie in the period of 2π. */
export interface FourierCoefficientsOptions {
  /**
   * The first of the equally spaced nodes, as a fraction of their spacing.
   *
   * @default {0}
   */
  shift?: number;
  /** Arbitrary nodes instead: an odd number of them, up to 201. */
  nodes?: ArrayLike<number>;
}

/** The function `cosines[0]/2` plus the sum over k >= 1 of `cosines[k] cos kx + sines[k] sin kx`. */
export interface FourierCoefficients {
  /** The multiples of cos kx. */
  cosines: Float64Array;
  /** The multiples of sin kx; the first is 0. */
  sines: Float64Array;
}

/**
 * The trigonometric polynomial through up to a million samples `y` of a function of period 2π. On equally spaced nodes
 * its coefficients are the trigonometric rule's values for the Fourier integrals, all found by one transform.
 *
 * @example
 * ```ts
 * import { fourierCoefficients, trigonometricRule } from "@abscissa/quadrature/rules/equispaced";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { cosines } = fourierCoefficients(trigonometricRule(5).nodes.map((x) => Math.sin(x) ** 2));
 * assertAlmostEquals(cosines[2], -0.5, 1e-15);
 * ```
 */
export function fourierCoefficients(
  y: ArrayLike<number>,
  options: FourierCoefficientsOptions = {},
): FourierCoefficients {
  checkOptions(options, options?.nodes === undefined ? ["shift", "nodes"] : ["nodes"]);
  const values = checkValues(double, "y", y, 1, MAX_BOXED_NODES), n = values.length;
  const cosines = new Float64Array((n >> 1) + 1), sines = cosines.slice();
  if (options.nodes !== undefined) {
    const nodes = checkValues(double, "nodes", options.nodes, 1, MAX_TRIGONOMETRIC_NODES);
    if (nodes.length !== n) throw outOfRange("nodes", `an array of length ${n}, like y`, nodes);
    solveTrigonometric(double, nodes, values, false).forEach((c, j) => {
      if (j === 0) cosines[0] = 2 * c;
      else (j % 2 === 1 ? cosines : sines)[(j + 1) >> 1] = c;
    });
    return { cosines, sines };
  }
  const phase = 2 * Math.PI * checkFinite("shift", options.shift ?? 0) / n,
    re = Float64Array.from(values),
    im = new Float64Array(n);
  fft(re, im);
  for (let k = 0; k < cosines.length; k++) {
    // With an even count the top frequency is its own alias, and would be counted twice.
    const scale = (2 * k === n ? 1 : 2) / n, cos = Math.cos(k * phase), sin = Math.sin(k * phase);
    cosines[k] = scale * (re[k] * cos + im[k] * sin);
    if (k > 0) sines[k] = scale * (re[k] * sin - im[k] * cos);
  }
  return { cosines, sines };
}
