import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";

/** The corners of a plane shape as pairs `[x, y]`, in order around it, either way. */
export type Vertices<T = number> = readonly ArrayLike<Numeric<NoInfer<T>>>[];

/** Options of the product rules, whose size k gives degree 2k - 1 in each direction. */
export interface ProductRuleOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * Whether each direction has k Gauss points, all inside, or k + 1 Lobatto points, which reach the boundary.
   *
   * @default {"gauss"}
   */
  family?: "gauss" | "lobatto";
}

/** Options of the rules that collapse one side of a square to make a triangle. */
export interface CollapsedRuleOptions<T = number> extends ProductRuleOptions<T> {
  /**
   * How the Jacobian u of the collapse is met. `"weighted"` uses the rule for the weight u, for total degree 2k - 1.
   * `"simple"` multiplies ordinary weights by it, for degree 2k - 2; it also cancels a singularity 1/r at the collapsed
   * vertex.
   *
   * @default {"weighted"}
   */
  collapse?: "weighted" | "simple";
}
