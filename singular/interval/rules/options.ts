import type { ArithmeticOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";

/** A singular point and an even mesh. */
export interface SingularMeshOptions<T = number> extends ArithmeticOptions<T> {
  /** The singular point. */
  at: Numeric<NoInfer<T>>;
  /** The number of cells: at most 2²² in doubles, and 2¹⁶ in a wider arithmetic. */
  panels: number;
}
