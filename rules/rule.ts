import type { Field } from "../core/arithmetic/arithmetic.ts";

/** A list of numbers of type `T`: a `Float64Array` for doubles, a plain array otherwise. */
export type NumberList<T = number> = [T] extends [number] ? Float64Array : T[];

/**
 * A quadrature rule: the sum of `weights[i] * f(nodes[i])` approximates the integral of f over `domain`, against the
 * rule's weight function if it has one. Any object of this shape works wherever the built-in rules do.
 */
export interface Rule<T = number> {
  /** Where f is evaluated, in ascending order. */
  nodes: NumberList<T>;
  /** The weight of each node. */
  weights: NumberList<T>;
  /** Polynomials up to this degree are integrated exactly; -1 if not even constants are. */
  degree: number;
  /** The lower and upper limits of the integral. Either may be infinite. */
  domain: readonly [T, T];
  /** The number type of the nodes and weights; absent for doubles. */
  arithmetic?: Field<T>;
}

/** A rule in several dimensions: the sum of `weights[i] * f(points[i])` approximates the integral of f. */
export interface CubatureRule<T = number> {
  /** Where f is evaluated, each an array of coordinates. */
  points: T[][];
  /** The weight of each point. */
  weights: NumberList<T>;
  /** Polynomials up to this total degree are integrated exactly. */
  degree: number;
  /** The number type of the points and weights; absent for doubles. */
  arithmetic?: Field<T>;
}
