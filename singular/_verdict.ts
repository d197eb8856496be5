import { meetsTolerance, type Tolerance } from "../core/_tolerance.ts";

/** However loose the tolerance, a value is not taken for zero with an error above this share of the mass. */
const ZERO_LEVEL = 1e-10;

/**
 * The test of convergence for a singular integral, whose |f| has no integral: `mass` is the size that the value would
 * have without cancellation. A value that is zero to within its error may carry the rounding that the pole amplifies.
 */
export function isSettled(tolerance: Tolerance, error: number, size: number, mass: number, epsilon: number): boolean {
  const isZero = size <= error && error <= Math.min(tolerance.relTol, ZERO_LEVEL) * mass;
  return meetsTolerance(tolerance, error, size, mass, isZero ? Math.max(epsilon, error / mass || 0) : epsilon);
}
