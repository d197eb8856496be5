import type { Complex } from "../../core/arithmetic/complex/complex.ts";

/** An arc of a circle; the whole of it, anticlockwise, if no angles are given. */
export interface ContourArc {
  /** The centre. */
  centre: Complex | number;
  /** The radius. */
  radius: number;
  /**
   * The angle at the start.
   *
   * @default {0}
   */
  from?: number;
  /** The angle at the end; by default, a full turn after the start. */
  to?: number;
}

/** A path z(t) with a real parameter. */
export interface ContourCurve {
  /** The point at t. */
  z: (t: number) => Complex | number;
  /** The derivative of z. */
  dz: (t: number) => Complex | number;
  /** The parameter at the start, which may be infinite. */
  from: number;
  /** The parameter at the end, which may be infinite. */
  to: number;
}

/**
 * An arc, a curve, or a list of up to 10,000 points, arcs and curves. A straight segment joins each point of a list to the
 * items before and after it. Arcs and curves that follow one another are not joined, so they may be separate loops.
 */
export type Contour = ContourArc | ContourCurve | readonly (Complex | number | ContourArc | ContourCurve)[];
