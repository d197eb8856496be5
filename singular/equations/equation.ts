import type { Complex } from "../../core/arithmetic/complex/complex.ts";

/** A value in an integral equation. If any is complex, so is the solution. */
export type EquationValue = number | Complex;

/**
 * A kernel K(s, t), periodic in both. `offset` is t - s, within half a period and free of their rounding: form a
 * singular factor from it.
 */
export type EquationKernel<V extends EquationValue = number> = (s: number, t: number, offset: number) => V | number;

/** A constant, or a periodic function of s. If only a constant is complex, say so: `solveByKress<Complex>(…)`. */
export type EquationCoefficient<V extends EquationValue = number> = NoInfer<V> | number | ((s: number) => V | number);

/** The even mesh on which an equation is solved. */
export interface EquationMeshOptions {
  /** The number of nodes, and of unknowns: at most 2,048, or 2²² where the FFT solves the system. */
  size: number;
  /**
   * The first node.
   *
   * @default {0}
   */
  origin?: number;
}

/** What the solvers that take a kernel share. */
export interface EquationOptions<V extends EquationValue = number> extends EquationMeshOptions {
  /**
   * The coefficient a(s) of the unknown outside the integral; 0 for an equation of the first kind.
   *
   * @default {0}
   */
  multiplier?: EquationCoefficient<V>;
  /**
   * Says that the kernel depends only on the offset, and that the coefficients are constants. The FFT then solves the
   * system in O(n log n) time and O(n) memory. A second row of the matrix is formed to check the claim.
   *
   * @default {false}
   */
  convolution?: boolean;
}

/**
 * How the solution of a discrete system ended.
 *
 * - `solved`: it has one solution.
 * - `singular`: it has many, to working precision. The values are those of the smallest.
 * - `incompatible`: it is singular, and the right side breaks the solvability condition. The values fit it best.
 * - `non-finite`: the kernel or the right side gave NaN or an infinity. The values are NaN.
 */
export type EquationStatus = "solved" | "singular" | "incompatible" | "non-finite";

/** The solution of an integral equation on a mesh. To judge the mesh's own error, compare two sizes. */
export interface EquationSolution<V extends EquationValue = number> {
  /** The nodes. */
  nodes: Float64Array;
  /** The solution at the nodes. */
  values: V[];
  /** The solution anywhere, by trigonometric interpolation. */
  at(x: number): V;
  /** The largest residual of the discrete system, as a share of the largest value of the right side. */
  residual: number;
  /** An estimate of the discrete system's condition number. */
  condition: number;
  /** How the solution ended. */
  status: EquationStatus;
  /** When not solved: what happened, and what to try. */
  message?: string;
}
