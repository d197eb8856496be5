import { checkInteger, checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkDomain, checkFiniteDomain, checkValues, convert, makeRule } from "../_rule.ts";
import { horner } from "../gauss/polynomials/_polynomial.ts";
import { realZeros } from "../gauss/polynomials/_real_zeros.ts";
import { intervalMoments } from "../interpolatory/_lagrange.ts";
import { analyseRule } from "../interpolatory/analyse_rule.ts";
import { mapRule } from "../map_rule.ts";
import { widened } from "../nested/_extended.ts";
import type { Rule } from "../rule.ts";

/** Options of {@linkcode equalWeightRule}. */
export interface EqualWeightOptions<T = number> extends ArithmeticOptions<T> {
  /** The integrals of 1, x, .., x^n against a weight function, and any more by which to measure the degree. */
  moments?: ArrayLike<Numeric<NoInfer<T>>>;
  /**
   * The interval of integration.
   *
   * @default {[-1, 1]}
   */
  domain?: readonly [Numeric<NoInfer<T>>, Numeric<NoInfer<T>>];
}

/**
 * Chebyshev's rule of `n` points with equal weights, exact to degree n at least. Equal weights pass on the least noise.
 * An `n` (up to 32) whose nodes are complex is refused: without a weight function they are real only for 1 to 7 and 9.
 *
 * @example
 * ```ts
 * import { equalWeightRule } from "@abscissa/quadrature/rules/equispaced";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals([...equalWeightRule(3).nodes], [-Math.SQRT1_2, 0, Math.SQRT1_2]);
 * assertThrows(() => equalWeightRule(8), RangeError);
 * ```
 */
export function equalWeightRule<T = number>(n: number, options: EqualWeightOptions<T> = {}): Rule<T> {
  checkInteger("n", n, 1, 32);
  checkOptions(options, ["arithmetic", "moments", "domain"]);
  const field = resolveArithmetic(options), { moments: given, domain = [-1, 1] } = options;
  // Zeros are taken from coefficients here, which costs up to a digit a node.
  const wide = widened(field, n + 5), { add, mul, div, from, one } = wide;
  const moments = given === undefined
    ? intervalMoments(wide, from(-1), one, n + 1)
    : checkValues(field, "moments", given, n + 1, 10_000).map((m) => from(typeof m === "number" ? m : field.format(m)));
  if (wide.magnitude(moments[0]) === 0) throw outOfRange("moments[0]", "other than 0", 0);

  // Newton's identities turn the power sums of the nodes into the coefficients of their polynomial, highest first.
  const weight = div(moments[0], from(n)), sums = moments.map((m) => div(m, weight)), coefficients = [one];
  for (let k = 1; k <= n; k++) {
    coefficients[k] = div(coefficients.reduce((sum, c, j) => add(sum, mul(c, sums[k - j])), wide.zero), from(-k));
  }
  const polynomial = coefficients.toReversed(), mean = wide.toNumber(sums[1]) / n;
  const spread = n > 1 ? Math.sqrt(Math.abs(wide.toNumber(sums[2]) / n - mean ** 2)) : 0;
  const nodes = realZeros(wide, {
    evaluate: (x) => horner(wide, polynomial, x),
    known: [],
    guesses: Array.from({ length: n }, (_, i) => mean + 3 * spread * ((i + 0.5) / n - 0.5)),
    symmetric: coefficients.every((c, k) => k % 2 === 0 || wide.magnitude(c) === 0),
  });
  if (!nodes) throw outOfRange("n", "a size at which the nodes of equal weight are real", n);
  const narrow = nodes.map((x) => convert(wide, field, x)), weights = narrow.map(() => convert(wide, field, weight));
  if (given === undefined) {
    return mapRule(makeRule(field, narrow, weights, n | 1, [-1, 1]), ...checkFiniteDomain(field, domain));
  }
  const rule = makeRule(field, narrow, weights, n, checkDomain(field, "domain", domain));
  rule.degree = Math.max(n, analyseRule(rule, { moments: given }).degree);
  return rule;
}
