import { checkFunction, checkOptions } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate, Status, ToleranceOptions } from "../../core/estimate.ts";
import { checkAccelerator } from "../../extrapolation/_checks.ts";
import { distance } from "../../extrapolation/_field.ts";
import type { Accelerator, Extrapolated } from "../../extrapolation/accelerator.ts";
import { wynnEpsilon } from "../../extrapolation/accelerators/wynn_epsilon.ts";
import { checkRegulators, PATIENCE, readSample } from "./_samples.ts";

/** How the limit in a shift δ is taken. */
export interface ShiftOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The values of δ: a falling list of up to 60, which is used to its end unless the tolerance is met. By default 1/4,
   * 1/8, …, for as long as they help.
   */
  shifts?: ArrayLike<Numeric<NoInfer<T>>>;
  /**
   * The default removes unknown powers and logarithms of δ, and needs shifts in a fixed ratio. If the integral is smooth in
   * δ, `richardson()` needs fewer, and takes any.
   *
   * @default {wynnEpsilon()}
   */
  accelerator?: Accelerator<T>;
}

/** Options of {@linkcode shiftLimit}. `maxEvaluations` caps the calls of `integral`. */
export interface ShiftLimitOptions<T = number> extends ShiftOptions<T>, ToleranceOptions {}

/** The limit of a shifted integral. */
export interface ShiftEstimate<T = number> extends Estimate<T> {
  /** The factor by which errors in the integrals can grow in the limit. */
  amplification: number;
}

const DEFAULT_SHIFTS = 40;
/** Fewer values than this can agree by chance. */
const LEAST_SHIFTS = 4;

/**
 * The limit as δ falls to 0 of an integral whose singularity has been moved off the path by iδ. `integral` may return an
 * `Estimate`, whose error is then carried into the limit. For complex values, pass a `complex` arithmetic.
 *
 * @example The integral of 1/(x - i0) from -1 to 2 is log 2 + iπ
 * ```ts
 * import { integrateComplex } from "@abscissa/quadrature/adaptive/complex";
 * import { complex } from "@abscissa/quadrature/core/arithmetic";
 * import { shiftLimit } from "@abscissa/quadrature/singular/regularised";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const arithmetic = complex(), { div, make, one } = arithmetic;
 * const shifted = (delta: number) => integrateComplex((x) => div(one, make(x, -delta)), -1, 2, { relTol: 1e-13 });
 * const { value, error } = shiftLimit((delta) => shifted(delta.re), { arithmetic });
 * assertAlmostEquals(value.re, Math.LN2, error);
 * assertAlmostEquals(value.im, Math.PI, error);
 * ```
 */
export function shiftLimit<T = number>(
  integral: (delta: NoInfer<T>) => NoInfer<T> | Estimate<NoInfer<T>>,
  options: ShiftLimitOptions<T> = {},
): ShiftEstimate<T> {
  checkFunction("integral", integral);
  checkOptions(options, [...TOLERANCE_KEYS, "arithmetic", "shifts", "accelerator"]);
  const field = resolveArithmetic(options), { magnitude, from } = field;
  const shifts = options.shifts === undefined
    ? Array.from({ length: DEFAULT_SHIFTS }, (_, k) => from(2 ** -(k + 2)))
    : checkRegulators(field, "shifts", options.shifts);
  const tolerance = resolveTolerance(options, shifts.length);
  const next = checkAccelerator(options.accelerator ?? wynnEpsilon()).start(field),
    values: T[] = [],
    gaps: number[] = [];
  const unknown = { value: from(NaN), error: Infinity, amplification: Infinity };
  const finish = ({ value, error, amplification }: Extrapolated<T>, calls: number, status: Status, message?: string) =>
    Object.assign(makeEstimate(value, error, calls, status, message), { amplification });

  let best: Extrapolated<T> = unknown, noise = 0, size = 0, stale = 0, isShrinking = true;
  for (const delta of shifts.slice(0, tolerance.maxEvaluations)) {
    const where = () => `δ = ${field.format(delta, 6)}`,
      { value, error, failure } = readSample(field, integral(delta), where);
    if (failure) {
      const message = `the integral has no value at ${where()}`;
      return finish(
        best.error < Infinity ? best : unknown,
        values.length + 1,
        best.error < Infinity ? "roundoff" : failure,
        message,
      );
    }
    if (values.length > 0) gaps.push(distance(field, value, values.at(-1)!));
    const count = values.push(value), limit = { ...next(value, delta) };
    noise = Math.max(noise, error), size = Math.max(size, magnitude(value));
    const floor = noise + 4 * field.epsilon * size;
    limit.error += limit.amplification * floor;
    // An accelerator gives 1/δ a limit too. Two gaps back, because Bulirsch's sequence has two ratios.
    isShrinking = !(gaps.at(-1)! > 0.9999 * gaps.at(-3)! && gaps.at(-1)! > 4 * floor);
    if (count < LEAST_SHIFTS || !isShrinking) limit.error = Infinity;
    if (limit.error <= best.error) best = limit, stale = 0;
    else if (limit.error < 64 * limit.amplification * floor) stale++;
    if (meetsTolerance(tolerance, best.error, magnitude(best.value), size, field.epsilon)) {
      return finish(best, count, "converged");
    }
    if (stale >= PATIENCE && options.shifts === undefined) break;
  }
  const count = values.length;
  if (!isShrinking && count >= 2 * LEAST_SHIFTS) {
    return finish(unknown, count, "divergent", "the integrals do not settle as δ falls");
  }
  return stale > 0
    ? finish(
      best,
      count,
      "roundoff",
      "smaller shifts make the limit worse; use a wider arithmetic or tighter integrals",
    )
    : finish(
      best,
      count,
      "max-evaluations",
      `${count} shifts are too few for the tolerance, or do not suit the accelerator`,
    );
}
