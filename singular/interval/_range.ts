import { outOfRange } from "../../core/_checks.ts";
import { makeEstimate } from "../../core/_tolerance.ts";
import { checkValue } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate } from "../../core/estimate.ts";
import type { Job } from "../_job.ts";

/** A real argument; in a complex arithmetic, one with no imaginary part. */
export function checkReal<T>(field: Arithmetic<T>, name: string, value: Numeric<T>, mayBeInfinite = false): T {
  const x = checkValue(field, name, value, mayBeInfinite);
  if (field.magnitude(x) > Math.abs(field.toNumber(x)) * (1 + 4 * Number.EPSILON)) {
    throw outOfRange(name, "real", value);
  }
  return x;
}

/** Checks the limits, and runs `work` on them in ascending order. */
export function overRange<T>(
  job: Job<T>,
  a: Numeric<T>,
  b: Numeric<T>,
  work: (lo: T, hi: T) => Estimate<T>,
): Estimate<T> {
  const { field } = job, from = checkReal(field, "a", a, true), to = checkReal(field, "b", b, true);
  const order = field.compare(from, to);
  if (!(order < 0 || order > 0)) return makeEstimate(field.zero, 0, 0, "converged");
  const result = job.run(() => order < 0 ? work(from, to) : work(to, from));
  if (order > 0) result.value = field.sub(field.zero, result.value);
  return result;
}
