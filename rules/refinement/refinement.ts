import type { Estimate } from "../../core/estimate.ts";

/** One rule of a sequence of ever larger ones. */
export interface RefinementStep {
  /** The number of nodes of the rule, or of panels for a composite rule. */
  size: number;
  /** What the rule gave. */
  value: number;
  /** The absolute difference from the step before; the first is taken against 0. */
  difference: number;
  /** The evaluations of f up to and including this step. */
  evaluations: number;
}

/** The result of applying ever larger rules until their values agree. */
export interface RefinementEstimate extends Estimate {
  /** Every step, the last included. */
  history: RefinementStep[];
}
