import type { Arithmetic } from "../../../core/arithmetic/arithmetic.ts";
import { doubleDouble } from "../../../core/arithmetic/double_double/double_double.ts";
import { scale } from "../../../core/arithmetic/exact/_bits.ts";
import { isDouble } from "../../_rule.ts";
import { polishedRule } from "../_polish.ts";
import { jacobiCoefficients } from "./_coefficients.ts";
import { March, type Zero } from "./_march.ts";
import { jacobiLogMass, normalise } from "./_mass.ts";

/** A Gauss-Jacobi rule, with 1 + x and 1 - x to full relative accuracy in doubles. */
export type JacobiRule<T> = Record<"nodes" | "weights" | "fromLower" | "fromUpper", T[]>;

/** The zeros found from each end, nearest first. The two marches meet in the middle, where their scales are matched. */
function zerosFromBothEnds(n: number, alpha: number, beta: number): [lower: Zero[], upper: Zero[]] {
  const left = new March(n, beta + 1, alpha + 1), lower: Zero[] = [], upper: Zero[] = [];
  for (let zero; lower.length < n && (zero = left.nextZero(0.5));) lower.push(zero);
  if (lower.length === n) return [lower, upper];
  const right = new March(n, alpha + 1, beta + 1);
  while (lower.length + upper.length < n) upper.push(right.nextZero()!);
  if (lower.length === 0) return [lower, upper];
  right.moveTo(0.5);
  const ratio = (right.amplitude / left.amplitude) ** 2, shift = 2 * (right.exponent - left.exponent);
  for (const zero of upper) {
    zero.weight *= ratio;
    zero.exponent += shift;
  }
  return [lower, upper];
}

function inDoubles(n: number, alpha: number, beta: number, normalised: boolean): JacobiRule<number> {
  const { from } = doubleDouble, total = alpha + 1 + (beta + 1);
  const only = (t: number) => [{ t: t / total, residue: 0, weight: 1, exponent: 0 }];
  const [lower, upper] = n > 1
    ? zerosFromBothEnds(n, alpha, beta)
    : beta < alpha
    ? [only(beta + 1), []]
    : [[], only(alpha + 1)];
  const zeros = lower.concat(upper.reverse());
  normalise(zeros, normalised ? undefined : jacobiLogMass(doubleDouble, from(alpha), from(beta)));
  const rule: JacobiRule<number> = {
    nodes: zeros.map(({ t, residue }, i) => (i < lower.length ? 1 : -1) * (2 * t - 1 + 2 * residue)),
    weights: zeros.map((zero) => scale(zero.weight, zero.exponent)),
    fromLower: zeros.map(({ t }, i) => i < lower.length ? 2 * t : 2 - 2 * t),
    fromUpper: zeros.map(({ t }, i) => i < lower.length ? 2 - 2 * t : 2 * t),
  };
  for (let i = 0, j = n - 1; alpha === beta && i <= j; i++, j--) {
    rule.nodes[j] = i === j ? 0 : -rule.nodes[i];
    rule.weights[j] = rule.weights[i];
    [rule.fromLower[j], rule.fromUpper[j]] = i === j ? [1, 1] : [rule.fromUpper[i], rule.fromLower[i]];
  }
  return rule;
}

export function jacobiRule<T>(field: Arithmetic<T>, n: number, alpha: T, beta: T, normalised = false): JacobiRule<T> {
  if (n === 0) return { nodes: [], weights: [], fromLower: [], fromUpper: [] };
  const start = inDoubles(n, field.toNumber(alpha), field.toNumber(beta), normalised || !isDouble(field));
  if (isDouble(field)) return start as JacobiRule<unknown> as JacobiRule<T>;
  const mass = normalised ? field.one : field.exp(jacobiLogMass(field, alpha, beta));
  const { nodes, weights } = polishedRule(field, jacobiCoefficients(field, n, alpha, beta, mass), start.nodes);
  const fromLower = nodes.map((x) => field.add(field.one, x)), fromUpper = nodes.map((x) => field.sub(field.one, x));
  return { nodes, weights, fromLower, fromUpper };
}
