import { checkChoice, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic, resolveField } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Field, FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { doubleDouble } from "../../core/arithmetic/double_double/double_double.ts";
import { convertRule, isDouble, items, mergedRule } from "../_rule.ts";
import { horner } from "../gauss/polynomials/_polynomial.ts";
import { weightsFromMoments } from "../interpolatory/_lagrange.ts";
import type { Rule } from "../rule.ts";
import { checkShare } from "./_binomial.ts";
import { h4Points, liftingNode } from "./_h4.ts";
import { binomialMoments } from "./binomial_moments.ts";

/**
 * The rules of Calabrò and Corbo Esposito, "Quadrature with respect to binomial measures". A star marks a degree that
 * is one higher at alpha = 1/2.
 *
 * | name | nodes | degree |
 * | --- | --- | --- |
 * | `G0`, `G1` | Gauss, 1 and 2 | 1, 3 |
 * | `W1` | 2 of equal weight | 2* |
 * | `E0` to `E4` | the midpoint, then 2 to 5 equally spaced | 0*, 1, 2*, 3, 4* |
 * | `H2` | 0, c = (3 alpha + 2)/7, 1 | 3 |
 * | `H4` | those of H2 on the whole interval and on its halves | 5 |
 * | `moved-midpoint`, `moved-pair` | those of E4, with the middle one or its two neighbours moved | 5 |
 */
export type BinomialRuleName =
  | "G0"
  | "G1"
  | "W1"
  | "E0"
  | "E1"
  | "E2"
  | "E3"
  | "E4"
  | "H2"
  | "H4"
  | "moved-midpoint"
  | "moved-pair";

const DEGREES: Record<BinomialRuleName, number> = {
  G0: 1,
  G1: 3,
  W1: 2,
  E0: 0,
  E1: 1,
  E2: 2,
  E3: 3,
  E4: 4,
  H2: 3,
  H4: 5,
  "moved-midpoint": 5,
  "moved-pair": 5,
};

/** The nodes, from the paper's tables 1 and 2 and remark 3.1. */
function nodesOf<T>(field: Field<T>, name: Exclude<BinomialRuleName, "H4">, a: T): T[] {
  const { add, sub, mul, div, from, zero, one } = field, half = from(0.5), ab = mul(a, sub(one, a));
  const at = (t: T, ...coefficients: number[]) => horner(field, coefficients.map((k) => from(k)), t)[0];
  const sqrt = (x: T) => resolveArithmetic({ arithmetic: field as Arithmetic<T> }).sqrt(x);
  const pair = (centre: T, square: T) => [sub(centre, sqrt(square)), add(centre, sqrt(square))];
  switch (name) {
    case "G0":
      return [a];
    case "G1":
      return pair(div(at(a, 3, 8), from(14)), div(at(ab, 81, 264), from(42 * 42)));
    case "W1":
      return pair(a, div(ab, from(3)));
    case "E0":
      return [half];
    case "H2":
      return [zero, liftingNode(field, a), one];
    case "moved-midpoint":
      return [zero, from(0.25), div(at(a, -158, -237, 512, 320), mul(from(31), at(a, 9, -64, 64))), from(0.75), one];
    case "moved-pair": {
      const root = sqrt(from(31)), centre = div(add(mul(at(root, 248, -28), a), at(root, 341, 14)), from(930));
      return [zero, half, one, ...pair(centre, div(at(root, 1939, 196), from(27900)))];
    }
    default:
      return Array.from({ length: DEGREES[name] + 1 }, (_, i) => div(from(i), from(DEGREES[name])));
  }
}

/**
 * A small rule on [0, 1] for the binomial measure that gives the right half of every dyadic interval the share `alpha`
 * of its mass. Far from alpha = 1/2, weights turn negative and moved nodes leave the interval; `gaussBinomial` has
 * neither fault. Those without a square root are exact in rationals.
 *
 * @example
 * ```ts
 * import { binomialRule } from "@abscissa/quadrature/rules/measures";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(binomialRule("E2", "0.3", { arithmetic: rational }).weights.map(String), ["21/50", "14/25", "1/50"]);
 * ```
 */
export function binomialRule<T = number>(
  name: BinomialRuleName,
  alpha: Numeric<NoInfer<T>>,
  options: FieldOptions<T> = {},
): Rule<T> {
  checkChoice("name", name, Object.keys(DEGREES));
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), share = checkShare(field, alpha);
  // The weights cancel by a few digits, so doubles get spare ones.
  if (isDouble(field)) {
    return convertRule(doubleDouble, field, binomialRule(name, share as number, { arithmetic: doubleDouble }));
  }
  // Symmetry makes every even degree odd.
  const degree = field.compare(share, field.from(0.5)) === 0 ? DEGREES[name] | 1 : DEGREES[name];
  if (name === "H4") {
    const { nodes, weights } = h4Points(field, share);
    return mergedRule(field, nodes, weights, degree, [0, 1]);
  }
  const nodes = nodesOf(field, name, share),
    weights = weightsFromMoments(field, nodes, items<T>(binomialMoments(share, 5, options)));
  if (!weights.every((w) => field.magnitude(w) < Infinity)) {
    throw new RangeError(`alpha must not make two nodes of ${name} meet, got ${alpha}`);
  }
  return mergedRule(field, nodes, weights, degree, [0, 1]);
}
