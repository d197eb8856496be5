import { checkFunction, checkInteger, checkOptions } from "../../../core/_checks.ts";
import { TOLERANCE_KEYS } from "../../../core/_tolerance.ts";
import { checkReturned, checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { type Complex, complex } from "../../../core/arithmetic/complex/complex.ts";
import type { Estimate, ToleranceOptions } from "../../../core/estimate.ts";
import { raise } from "../../../extrapolation/_field.ts";
import { periodicFinitePart } from "../periodic_finite_part.ts";

/** Options of {@linkcode circleCauchyIntegral}. The arithmetic is that of the real and imaginary parts. */
export interface CircleCauchyOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {
  /** The argument of the singular point z. */
  angle: Numeric<NoInfer<T>>;
  /**
   * The power of ζ - z, from 1 to 64.
   *
   * @default {1}
   */
  order?: number;
}

/**
 * The finite part of the integral of w(ζ)/(ζ - z)^order dζ counterclockwise around the unit circle, for z on the
 * circle.
 *
 * @example
 * ```ts
 * import { complex } from "@abscissa/quadrature/core/arithmetic";
 * import { circleCauchyIntegral } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // Half the residue, for a w that is analytic in the disc.
 * assertAlmostEquals(circleCauchyIntegral(complex().exp, { angle: 0, order: 3 }).value.im, Math.PI * Math.E / 2, 1e-9);
 * ```
 */
export function circleCauchyIntegral<T = number>(
  w: (zeta: Complex<NoInfer<T>>) => Complex<NoInfer<T>>,
  options: CircleCauchyOptions<T>,
): Estimate<Complex<T>> {
  checkFunction("w", w);
  checkOptions(options, [...TOLERANCE_KEYS, "angle", "order", "arithmetic"]);
  const real = resolveArithmetic(options), field = complex(real), { mul, div, make } = field;
  const angle = checkValue<T>(real, "angle", options.angle), order = checkInteger("order", options.order ?? 1, 1, 64);
  const turn = (t: T) => make(real.cos(t), real.sin(t)), power = field.from(order);
  const integrand = (_: Complex<T>, offset: Complex<T>) => {
    const half = real.mul(offset.re, real.from(0.5)), zeta = turn(real.add(angle, offset.re));
    // The chord ζ - z, without cancellation.
    const chord = mul(make(0, real.mul(real.from(2), real.sin(half))), turn(real.add(angle, half)));
    return div(mul(mul(field.i, zeta), checkReturned(field, "w", w(zeta), zeta.re)), raise(field, chord, power));
  };
  const { relTol, absTol, maxEvaluations } = options;
  return periodicFinitePart<Complex<T>>(integrand, { at: 0, order, arithmetic: field, relTol, absTol, maxEvaluations });
}
