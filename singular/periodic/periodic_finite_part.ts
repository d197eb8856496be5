import { checkFunction, checkInteger, checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { raise } from "../../extrapolation/_field.ts";
import { Job } from "../_job.ts";
import { checkPeriod } from "../_mesh.ts";
import { checkReal } from "../interval/_range.ts";
import { BUDGET } from "../interval/engine/_assemble.ts";
import { wholeFinitePart } from "../interval/finite_part.ts";
import { byCompactRule } from "./compact/_automatic.ts";
import type { PeriodicIntegrand, PeriodicOptions } from "./options.ts";

/** Options of {@linkcode periodicFinitePart}. `maxEvaluations` defaults to 500,000. */
export interface PeriodicFinitePartOptions<T = number> extends PeriodicOptions<T>, ToleranceOptions {
  /**
   * The order of the pole, from 1 to 64. One that is too high costs only work and rounding; one too low is `divergent`.
   *
   * @default {2}
   */
  order?: number;
}

/**
 * Hadamard's finite part over one period of f, the whole integrand, which has one pole there. No derivative is needed.
 *
 * It stops when `error <= max(absTol, relTol * |value|)`, and the error includes the rounding that the order amplifies.
 * Sidi's compact rules converge exponentially on an analytic f; any other is passed on to the method of `finitePart`.
 *
 * @example
 * ```ts
 * import { periodicFinitePart } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const f = (x: number, offset: number) => Math.cos(2 * x) / Math.sin(offset / 2) ** 4;
 * assertAlmostEquals(periodicFinitePart(f, { at: 1, order: 4 }).value, 16 * Math.PI * Math.cos(2), 1e-9);
 * ```
 */
export function periodicFinitePart<T = number>(
  f: PeriodicIntegrand<NoInfer<T>>,
  options: PeriodicFinitePartOptions<T>,
): Estimate<T> {
  checkFunction("f", f);
  checkOptions(options, [...TOLERANCE_KEYS, "at", "period", "order", "arithmetic"]);
  const field = resolveArithmetic(options), { add, sub, mul, from } = field, at = checkReal<T>(field, "at", options.at);
  const period = checkPeriod<T>(field, options.period), order = checkInteger("order", options.order ?? 2, 1, 64);
  const job = new Job<T>(field, resolveTolerance(options, BUDGET), "f", f), half = mul(period, from(0.5));
  const numerator = (x: T) => {
    const offset = sub(x, at);
    return field.magnitude(offset) === 0 ? from(NaN) : mul(job.at(x, offset), raise(field, offset, from(order)));
  };
  if (!(field.compare(sub(at, half), at) < 0 && field.compare(at, add(at, half)) < 0)) {
    throw outOfRange("period", "wider than the spacing of the numbers at the pole", options.period);
  }
  return job.run(() =>
    byCompactRule(job, at, period, order) ?? wholeFinitePart(job, numerator, at, order, sub(at, half), add(at, half))
  );
}
