import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";

/**
 * A periodic function that is singular at one point. It also gets its offset from that point, within half a period,
 * which is free of the rounding in x: form the singular factor from it.
 */
export type PeriodicIntegrand<T = number> = (x: T, offset: T) => T;

/** A singular point and a period. */
export interface PeriodicOptions<T = number> extends ArithmeticOptions<T> {
  /** The singular point. */
  at: Numeric<NoInfer<T>>;
  /**
   * The period.
   *
   * @default {2 * Math.PI}
   */
  period?: Numeric<NoInfer<T>>;
}
