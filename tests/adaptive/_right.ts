import { assert, assertAlmostEquals } from "@std/assert";
import type { Estimate } from "../../core/mod.ts";

/** Asserts that a result has converged, is right to `relTol`, and has an error that covers the truth. */
export function assertRight(result: Estimate, exact: number, label = "", relTol = 1e-10): void {
  assert(result.converged, `${label}: ${result.status}, ${result.message}`);
  assertAlmostEquals(result.value, exact, relTol * (Math.abs(exact) || 1), label);
  assertHonest(result, exact, label);
}

/** Asserts that the error covers the truth, up to the rounding of the closed form. */
export function assertHonest({ value, error }: Estimate, exact: number, label = ""): void {
  assertAlmostEquals(value, exact, error + 8 * Number.EPSILON * Math.abs(exact), label);
}

/** `f`, with a count of its calls. */
export function counted<X, Y>(f: (x: X) => Y): ((x: X) => Y) & { calls: number } {
  const wrapped = Object.assign((x: X) => (wrapped.calls++, f(x)), { calls: 0 });
  return wrapped;
}
