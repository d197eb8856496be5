import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";

/** Options of {@linkcode dividedDifference}. `maxEvaluations` defaults to 200,000. */
export interface DividedDifferenceOptions extends ToleranceOptions {
  /**
   * Where the circle crosses the real axis, to the left of every node; its centre is the largest node. f must be
   * analytic inside it and on it. Left out, it is half the smallest node, or 0 if `scaled`; for nodes that are not all
   * positive, it is a quarter of their spread, or 1 if that is more, below the smallest. Then, unless `scaled`, it is
   * moved if rounding would swamp the result. A wider circle is used only after a check that f is analytic in it.
   */
  origin?: number;
  /**
   * Whether to multiply the result by Π(origin - xⱼ). That keeps it of the size of f, where a divided difference of
   * high order itself underflows.
   *
   * @default {false}
   */
  scaled?: boolean;
  /**
   * Says that f is real on the real axis, which halves the work.
   *
   * @default {false}
   */
  real?: boolean;
  /**
   * A fixed number of points, at most 2²³, in place of a tolerance. One rule shows no error, so `error` is infinite.
   */
  size?: number;
  /**
   * How the points are spaced. The number needed grows like the largest node over the smallest when they are `uniform`,
   * and like its logarithm when they are `elliptic`.
   *
   * @default {"elliptic"}
   */
  spacing?: "elliptic" | "uniform";
}

/** A divided difference. For an array, the error and the tolerance are those of its largest entry. */
export interface DividedDifferenceEstimate<V> extends Estimate<V> {
  /** The size of the terms over that of their sum: the factor by which rounding is amplified. */
  condition: number;
  /** Where the circle crossed the real axis. */
  origin: number;
}
