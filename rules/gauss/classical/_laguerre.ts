import type { Arithmetic } from "../../../core/arithmetic/arithmetic.ts";
import { doubleDouble } from "../../../core/arithmetic/double_double/double_double.ts";
import { scale } from "../../../core/arithmetic/exact/_bits.ts";
import { isDouble } from "../../_rule.ts";
import { polish, timesPowerOfTwo } from "../_polish.ts";
import { laguerreCoefficients } from "./_coefficients.ts";
import { March } from "./_march.ts";
import { laguerreLogMass, normalise, splitExp } from "./_mass.ts";

/** The Gauss-Laguerre rule, with weights times exp(x) if `timesExp`, and summing to 1 before that if `normalised`. */
export function laguerreRule<T>(
  field: Arithmetic<T>,
  n: number,
  alpha: T,
  timesExp: boolean,
  normalised: boolean,
): { nodes: T[]; weights: T[] } {
  if (n === 0) return { nodes: [], weights: [] };
  const a = field.toNumber(alpha), march = new March(n, a + 1);
  const zeros = n > 1
    ? Array.from({ length: n }, () => march.nextZero()!)
    : [{ t: a + 1, residue: 0, weight: 1, exponent: 0 }];
  const nodes = zeros.map((zero) => zero.t);
  if (isDouble(field)) {
    normalise(zeros, normalised ? undefined : laguerreLogMass(doubleDouble, doubleDouble.from(a)));
    const weights = zeros.map(({ t, residue, weight, exponent }) => {
      if (!timesExp) return scale(weight, exponent);
      const [factor, power] = splitExp(t, residue);
      return scale(weight * factor, exponent + power);
    });
    return { nodes: nodes as T[], weights: weights as T[] };
  }
  const { add, mul, exp, from } = field, ln2 = field.log(from(2));
  const mass = normalised ? field.one : exp(laguerreLogMass(field, alpha));
  const points = polish(field, laguerreCoefficients(field, n, alpha, mass), nodes);
  return {
    nodes: points.map(({ node }) => node),
    weights: points.map(({ node, weight, exponent }) =>
      timesExp ? mul(weight, exp(add(node, mul(from(exponent), ln2)))) : timesPowerOfTwo(field, weight, exponent)
    ),
  };
}
