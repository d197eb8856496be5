import type { NumberList, Rule } from "../rule.ts";

/** A rule that contains a smaller one, so that the same values of f give two results and hence an error estimate. */
export interface NestedRule<T = number> extends Rule<T> {
  /** The weights of the smaller rule on the same nodes: zero at those it lacks. `mapRule` does not carry them along. */
  embeddedWeights: NumberList<T>;
}
