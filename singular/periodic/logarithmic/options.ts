import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import type { PeriodicOptions } from "../options.ts";

/**
 * The weight that a trapezoidal rule gives to a logarithmic singularity. In the numbering of Sidi, "Comparison of some
 * numerical quadrature formulas for weakly singular periodic Fredholm integral equations":
 *
 * | name | number | weight | powers of h in the error |
 * | --- | --- | --- | --- |
 * | `sidi-israeli` | 4 | from H₁ and H₂ | 3, 5, 7, … |
 * | `subtraction` | 1 | exact on constants | 3, 5, 7, … |
 * | `kress` | 2 | from H₁ and H₂ | 2, 3, 4, … |
 * | `christiansen` | 3,II | from H₁ and H₂ | 3, 4, 5, … |
 * | `cell` | 3,I | the kernel's integral over one cell | 1, 3, 3 with log h, 5, … |
 *
 * `subtraction` and `cell` need neither H₁ nor H₂: they integrate the kernel adaptively.
 */
export type LogRuleName = "sidi-israeli" | "subtraction" | "kress" | "christiansen" | "cell";

/** A periodic kernel H₁(x) log|x - at| + H₂(x), with H₁ and H₂ smooth. */
export interface LogKernelOptions<T = number> extends PeriodicOptions<T> {
  /**
   * The rule.
   *
   * @default {"sidi-israeli" if regularPart is given, and otherwise "subtraction"}
   */
  rule?: LogRuleName;
  /**
   * H₁ at the singular point.
   *
   * @default {1}
   */
  logCoefficient?: Numeric<NoInfer<T>>;
  /** H₂ at the singular point. For log|z(x) - z(at)| on a curve z it is log|z′(at)|. */
  regularPart?: Numeric<NoInfer<T>>;
}
