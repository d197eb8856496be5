import { checkOptions, outOfRange } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { checkValue, resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { type Complex, complex, type ComplexArithmetic } from "../../core/arithmetic/complex/complex.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { doubleExponential } from "../../adaptive/precise/_double_exponential.ts";
import { hasNoValue } from "../../adaptive/common/_parts.ts";
import { jacobiLogMass } from "../../rules/gauss/classical/_mass.ts";

/** Options of {@linkcode hypergeometric2F1}. `arithmetic` is a real one, and `maxEvaluations` defaults to 200,000. */
export interface HypergeometricOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {}

const LARGEST_PARAMETER = 1000;

function checkParameter<T>(field: Arithmetic<T>, name: string, value: Numeric<T>): T {
  const x = checkValue(field, name, value);
  if (field.magnitude(x) > LARGEST_PARAMETER) throw outOfRange(name, `at most ${LARGEST_PARAMETER} in size`, value);
  return x;
}

/**
 * One leg of the path, as a function on (0, 1): the integrand s^(p - 1) (1 - s)^(q - 1) (base + slope s)^-a, where s runs
 * straight from 0 to `corner`.
 */
function legOf<T>(
  field: ComplexArithmetic<T>,
  [a, p, q]: T[],
  [corner, base, slope]: Complex<T>[],
): (v: T) => Complex<T> {
  const { add, sub, mul, exp, log, one, base: real } = field, lift = (x: T) => field.make(x, real.zero);
  const power = (z: Complex<T>, exponent: T) => real.magnitude(exponent) === 0 ? one : field.pow(z, lift(exponent));
  const [minusA, pLess, qLess] = [real.neg(a), real.sub(p, real.one), real.sub(q, real.one)];
  // With a small p the mass lies nearer 0 than numbers go, so v^p becomes the variable.
  const isSteep = real.toNumber(p) < 0.5, inverse = real.div(real.one, p);
  const factor = mul(exp(mul(lift(p), log(corner))), isSteep ? lift(inverse) : one);
  return (v) => {
    const s = mul(corner, lift(isSteep ? real.pow(v, inverse) : v));
    const smooth = mul(factor, mul(power(sub(one, s), qLess), power(add(base, mul(slope, s)), minusA)));
    return isSteep ? smooth : mul(smooth, lift(real.pow(v, pLess)));
  };
}

/**
 * Gauss's hypergeometric function F(a, b; c; z) for real parameters up to 1,000 in size, with c > b > 0 or c > a > 0, and
 * any complex z. On the cut z > 1 it gives the limit from above, F(z + i0).
 *
 * It is Euler's integral, along a path that bends away from the branch point 1/z, so nothing cancels on or near the cut.
 * Large parameters make the integrand oscillate there, and `error` shows what that costs.
 *
 * @example F(1, 1; 2; z) = -log(1 - z)/z
 * ```ts
 * import { hypergeometric2F1 } from "@abscissa/quadrature/singular/regularised";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { value } = hypergeometric2F1(1, 1, 2, 10);
 * assertAlmostEquals(value.re, -Math.log(9) / 10, 1e-11);
 * assertAlmostEquals(value.im, Math.PI / 10, 1e-11);
 * ```
 */
export function hypergeometric2F1<T = number>(
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  c: Numeric<NoInfer<T>>,
  z: Numeric<NoInfer<T>> | Complex<Numeric<NoInfer<T>>>,
  options: HypergeometricOptions<T> = {},
): Estimate<Complex<T>> {
  checkOptions(options, [...TOLERANCE_KEYS, "arithmetic"]);
  const real = resolveArithmetic(options), field = complex(real), tolerance = resolveTolerance(options, 200_000);
  const { add, sub, mul, neg, one, magnitude } = field;
  const pair = [checkParameter(real, "a", a), checkParameter(real, "b", b)], top = checkParameter(real, "c", c);
  const point = checkValue(field, "z", z as Complex<T>);
  const fits = (x: T) => real.compare(x, real.zero) > 0 && real.compare(top, x) > 0;
  if (!pair.some(fits)) throw outOfRange("c", "greater than a positive a or b", c);
  const [power, p] = fits(pair[1]) ? pair : pair.reverse(), q = real.sub(top, p);

  // The branch point lies on the other side of the axis from z. Where z is left of 1 it is clear of the path.
  const side = real.toNumber(point.re) <= 1 ? 0 : real.toNumber(point.im) < 0 ? -1 : 1;
  // A bend makes |t (1 - t)| larger, and its powers would cancel.
  const bend = side * Math.min(0.5, 1 / Math.sqrt(real.toNumber(top))), corner = field.make(0.5, bend);
  const first = legOf(field, [power, p, q], [corner, one, neg(point)]);
  const second = legOf(field, [power, q, p], [sub(one, corner), sub(one, point), point]);
  // jacobiLogMass is the logarithm of 2^(c - 1) B(p, q).
  const logMass = jacobiLogMass(real, real.sub(p, real.one), real.sub(q, real.one));
  const logScale = real.sub(real.mul(real.sub(top, real.one), real.log(real.from(2))), logMass);
  const scale = field.make(real.exp(logScale), real.zero);
  const goal = { ...tolerance, relTol: tolerance.relTol / 2, absTol: tolerance.absTol && tolerance.absTol / 2 };
  const integral = doubleExponential(field, (v) => mul(scale, add(first(v.re), second(v.re))), 0, 1, goal);
  const { value, evaluations, status } = integral, size = magnitude(value);
  if (hasNoValue(status)) {
    const message = status === "divergent" ? "F is infinite at z = 1 unless c > a + b" : "the integrand overflows";
    return makeEstimate(field.make(NaN, NaN), Infinity, evaluations, status, message);
  }
  // The rounding of the logarithms of gamma functions, and of p - 1 and q - 1 where they are near -1.
  const weight = 32 + 4 * real.toNumber(top) * Math.log(2 + real.toNumber(top)) + 1 / real.toNumber(p) +
    1 / real.toNumber(q);
  const error = integral.error + (size && weight * real.epsilon * size);
  if (meetsTolerance(tolerance, error, size, size, weight * real.epsilon)) {
    return makeEstimate(value, error, evaluations, "converged");
  }
  return status === "max-evaluations"
    ? makeEstimate(value, error, evaluations, status, "the evaluations ran out; raise maxEvaluations")
    : makeEstimate(value, error, evaluations, "roundoff", "rounding limits the accuracy; use a wider arithmetic");
}
