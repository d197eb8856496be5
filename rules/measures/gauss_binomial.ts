import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { isDouble, makeRule } from "../_rule.ts";
import { discreteCoefficients } from "../gauss/orthogonal/_discrete.ts";
import { golubWelsch } from "../gauss/orthogonal/_golub_welsch.ts";
import type { Rule } from "../rule.ts";
import { checkShare, onHalves, type Points } from "./_binomial.ts";

/** Copies a rule to both halves and compresses it to n points again, until it is its own image. */
function selfSimilarPoints<T>(field: Arithmetic<T>, n: number, alpha: T): Points<T> {
  // A round divides the error of moment s by 2^s, and the start has the exact mean.
  const rounds = 2 * Math.ceil(Math.log2(n)) + Math.ceil(-Math.log2(field.epsilon) / 2) + 2;
  let points = { nodes: [alpha], weights: [field.one] };
  for (let round = 0; round < rounds; round++) {
    const { nodes, weights } = onHalves(field, points, alpha);
    points = golubWelsch(field, discreteCoefficients(field, nodes, weights, Math.min(n, nodes.length)));
  }
  return points;
}

/**
 * The Gauss rule of `n` points on [0, 1] for the binomial measure, exact to degree 2n - 1. It comes from the measure's
 * self-similarity, not from its ill-conditioned moments. `n` may be 500 in doubles, and 1,000 over the digits in other
 * types. `alpha` must lie at least 1e-9 from 0 and 1.
 *
 * @example
 * ```ts
 * import { applyRule, gaussBinomial } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule(Math.exp, gaussBinomial(6, 0.3)), 1.40047934336, 1e-11);
 * ```
 */
export function gaussBinomial<T = number>(
  n: number,
  alpha: Numeric<NoInfer<T>>,
  options: ArithmeticOptions<T> = {},
): Rule<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveArithmetic(options), share = checkShare(field, alpha);
  checkInteger("n", n, 1, isDouble(field) ? 500 : Math.floor(-1000 / Math.log10(field.epsilon)));
  if (Math.abs(field.toNumber(share) - 0.5) > 0.5 - 0.999e-9) {
    throw new RangeError(`alpha must be from 1e-9 to 1 - 1e-9, got ${alpha}`);
  }
  const { nodes, weights } = selfSimilarPoints(field, n, share);
  return makeRule(field, nodes, weights, 2 * n - 1, [0, 1]);
}
