import { assert, assertEquals, assertLessOrEqual } from "@std/assert";
import type { Estimate } from "../../core/estimate.ts";

/** The result has converged, and its error covers the true one, up to the rounding of `exact` itself. */
export function assertRight(result: Estimate, exact: number, name = ""): void {
  assert(result.converged, `${name}: ${result.status}, ${result.message}`);
  assertLessOrEqual(Math.abs(result.value - exact), result.error + 4 * Number.EPSILON * Math.abs(exact), name);
}

export function assertNoValue(result: Estimate, status: "divergent" | "non-finite", name = ""): void {
  assertEquals([result.status, result.value], [status, NaN], name);
}

/** The observed order of an error between n and 2n. */
export function orderOf(error: (n: number) => number, n: number): number {
  return Math.log2(Math.abs(error(n) / error(2 * n)));
}
