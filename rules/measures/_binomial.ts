/** What the rules for a binomial measure share. */
import { outOfRange } from "../../core/_checks.ts";
import { checkValue } from "../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkRule, items } from "../_rule.ts";
import type { Rule } from "../rule.ts";

/** Converts the share of the right half, which lies strictly between 0 and 1. */
export function checkShare<T>(field: Field<T>, alpha: Numeric<T>): T {
  const share = checkValue(field, "alpha", alpha), rounded = field.toNumber(share);
  if (!(rounded > 0 && rounded < 1)) throw outOfRange("alpha", "between 0 and 1, both excluded", alpha);
  return share;
}

/** Refuses anything but a rule on [0, 1]. */
export function checkUnitRule<T>(rule: Rule<T>): Field<T> {
  const field = checkRule("rule", rule), [a, b] = rule.domain;
  if (field.compare(a, field.zero) === 0 && field.compare(b, field.one) === 0) return field;
  throw outOfRange("rule.domain", "[0, 1]", `[${field.format(a)}, ${field.format(b)}]`);
}

/** Nodes and weights on [0, 1], in any order. */
export interface Points<T> {
  nodes: T[];
  weights: T[];
}

export function pointsOf<T>(rule: Rule<T>): Points<T> {
  return { nodes: Array.from(items<T>(rule.nodes)), weights: Array.from(items<T>(rule.weights)) };
}

/** A copy of the points on each half, with the masses 1 - alpha and alpha. */
export function onHalves<T>(field: Field<T>, { nodes, weights }: Points<T>, alpha: T): Points<T> {
  const { add, mul, one } = field, half = field.from(0.5), rest = field.sub(one, alpha);
  return {
    nodes: nodes.map((x) => mul(half, x)).concat(nodes.map((x) => mul(half, add(one, x)))),
    weights: weights.map((w) => mul(rest, w)).concat(weights.map((w) => mul(alpha, w))),
  };
}
