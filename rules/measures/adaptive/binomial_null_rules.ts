import { checkChoice, checkOptions } from "../../../core/_checks.ts";
import { double } from "../../../core/arithmetic/double.ts";
import { checkShare, type Points, pointsOf } from "../_binomial.ts";
import { h4Points } from "../_h4.ts";
import { binomialRule } from "../binomial_rule.ts";

/** Options of {@linkcode binomialNullRules}. */
export interface NullRuleOptions {
  /**
   * Makes the rules orthogonal, in order, and scales each so that its largest entry is the largest weight of the rule.
   *
   * @default {true}
   */
  normalised?: boolean;
}

/** Weights that give 0 on polynomials, and so measure the parts of f that a rule may miss. */
export interface NullRules {
  /** The five nodes. */
  nodes: number[];
  /** Four sets of weights, which vanish on polynomials up to degree 3, 2, 1 and 0. */
  weights: number[][];
}

/** The nodes and weights of E4 or H4, starting with the five that the null rules use. */
export function localRule(rule: "E4" | "H4", alpha: number): Points<number> {
  return rule === "H4" ? h4Points(double, alpha) : pointsOf(binomialRule("E4", alpha));
}

const dot = (u: number[], v: number[]) => u.reduce((sum, x, i) => sum + x * v[i], 0);
const largest = (u: number[]) => Math.max(...u.map(Math.abs));

/** The divided difference on the nodes other than number `skip`, scaled to start with 1. */
function dividedDifference(nodes: number[], skip = -1): number[] {
  const slopes = nodes.map((x, i) => nodes.reduce((p, y, j) => j === i || j === skip ? p : p * (x - y), 1));
  return slopes.map((slope, i) => i === skip ? 0 : slopes[0] / slope);
}

/**
 * The null rules by which `integrateBinomial` estimates the error of E4 or H4 (Calabrò and Corbo Esposito, section
 * 4.2).
 *
 * @example
 * ```ts
 * import { binomialNullRules } from "@abscissa/quadrature/rules/measures";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(binomialNullRules("E4", 0.3, { normalised: false }).weights[0], [1, -4, 6, -4, 1]);
 * ```
 */
export function binomialNullRules(rule: "E4" | "H4", alpha: number, options: NullRuleOptions = {}): NullRules {
  checkOptions(options, ["normalised"]);
  const local = localRule(checkChoice("rule", rule, ["E4", "H4"] as const), checkShare(double, alpha));
  const nodes = local.nodes.slice(0, 5), c = 2 * nodes[1];
  const raw = [dividedDifference(nodes), dividedDifference(nodes, 2), [2, -2 * c, -2, 2 * c - 2, 2], [2, 1, 0, -1, -2]];
  if (!checkChoice("normalised", options.normalised ?? true, [true, false])) return { nodes, weights: raw };
  const weights: number[][] = [];
  for (const given of raw) {
    const rest = weights.reduce((u, v) => u.map((x, i) => x - dot(u, v) / dot(v, v) * v[i]), given);
    weights.push(rest.map((x) => x * largest(local.weights) / largest(rest)));
  }
  return { nodes, weights };
}
