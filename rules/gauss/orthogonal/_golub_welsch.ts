import type { Field } from "../../../core/arithmetic/arithmetic.ts";
import { tridiagonalEigen } from "../../../core/linear/_tridiagonal_eigen.ts";
import { type Coefficients, polishedRule } from "../_polish.ts";

/** The Gauss nodes in doubles, and the share of the mass at each, to absolute accuracy. */
export function eigenRule<T>(
  field: Field<T>,
  { alpha, beta }: Coefficients<T>,
): { nodes: Float64Array; shares: Float64Array } {
  const offDiagonal = beta.slice(1).map((b) => Math.sqrt(field.toNumber(b)));
  const { values, firstComponents } = tridiagonalEigen(alpha.map((a) => field.toNumber(a)), offDiagonal);
  return { nodes: values, shares: firstComponents.map((v) => v * v) };
}

/** A polished weight further than this from the eigenvector's belongs to nodes that doubles cannot tell apart. */
const AGREEMENT = 1e-11;

/**
 * The Gauss rule of a recurrence: eigenvalues in doubles, polished in `field` so that tiny weights keep their digits.
 */
export function golubWelsch<T>(field: Field<T>, coefficients: Coefficients<T>): { nodes: T[]; weights: T[] } {
  const { nodes, shares } = eigenRule(field, coefficients), mass = coefficients.beta[0];
  const rule = polishedRule(field, coefficients, nodes), share = (w: T) => field.toNumber(field.div(w, mass));
  const total = rule.weights.reduce((sum, w) => sum + share(w), 0);
  const sound = field.epsilon < Number.EPSILON
    ? Math.abs(total - 1) < AGREEMENT
    : rule.weights.every((w, i) => Math.abs(share(w) - shares[i]) < AGREEMENT + 100 * field.epsilon);
  if (sound && rule.nodes.every((x, i) => i === 0 || field.compare(x, rule.nodes[i - 1]) > 0)) return rule;
  if (field.epsilon < Number.EPSILON || !nodes.every(Number.isFinite)) {
    throw new RangeError("recurrence must have nodes that doubles can hold and tell apart; shift and scale x");
  }
  return {
    nodes: Array.from(nodes, (x) => field.from(x)),
    weights: Array.from(shares, (s) => field.mul(mass, field.from(s))),
  };
}
