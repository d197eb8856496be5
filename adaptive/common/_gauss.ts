import { gaussLegendre } from "../../rules/gauss/classical/gauss_legendre.ts";
import type { Rule } from "../../rules/rule.ts";

const rules = new Map<number, Rule>();

/** The Gauss-Legendre rule of n points, built once. It must not be changed or handed out. */
export function keptGauss(n: number): Rule {
  return rules.get(n) ?? rules.set(n, gaussLegendre(n)).get(n)!;
}
