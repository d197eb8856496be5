import { assert, assertAlmostEquals } from "@std/assert";
import { applyRule, type Rule } from "../../rules/mod.ts";

export const upTo = (last: number, first = 1): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The integral of x^k over [-1, 1]. */
export const legendreMoment = (k: number): number => k % 2 === 1 ? 0 : 2 / (k + 1);

export function assertRelative(actual: number, expected: number, tolerance: number, label = ""): void {
  assertAlmostEquals(actual, expected, tolerance * Math.abs(expected), label);
}

export function assertAscending({ nodes }: Rule, label = ""): void {
  assert(nodes.every((x, i) => i === 0 || x > nodes[i - 1]), `nodes must ascend: ${label}`);
}

/** Asserts that the rule has ascending nodes, claims `degree`, and integrates the powers up to it. */
export function assertExact(rule: Rule, degree: number, moment: (k: number) => number, tolerance = 2e-14): void {
  const label = `${rule.nodes.length} points`;
  assert(rule.degree === degree, `${label} claim degree ${rule.degree}, not ${degree}`);
  assertAscending(rule, label);
  const sizes = { ...rule, weights: rule.weights.map(Math.abs) };
  for (let k = 0; k <= degree; k++) {
    const size = applyRule((x) => Math.abs(x) ** k, sizes);
    assertAlmostEquals(applyRule((x) => x ** k, rule), moment(k), tolerance * size + 1e-300, `${label}, power ${k}`);
  }
}
