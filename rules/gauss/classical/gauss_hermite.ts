import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import { makeRule, MAX_BOXED_NODES } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { checkSize } from "../_polish.ts";
import { laguerreRule } from "./_laguerre.ts";
import { checkDecayOptions, type GaussDecayOptions } from "./gauss_laguerre.ts";

/**
 * The Gauss-Hermite rule of `n` points for the integral of exp(-x²) f(x) over the real line, exact to degree 2n - 1.
 * Limits are those of `gaussJacobi`. From about 390 points the outer weights underflow to 0 in doubles.
 *
 * @example
 * ```ts
 * import { applyRule, gaussHermite } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // The fourth moment of a standard normal variable
 * const rule = gaussHermite(3, { normalised: true });
 * assertAlmostEquals(applyRule((x) => (Math.SQRT2 * x) ** 4, rule), 3, 1e-14);
 * ```
 */
export function gaussHermite<T = number>(n: number, options: GaussDecayOptions<T> = {}): Rule<T> {
  const { scaled, normalised } = checkDecayOptions(options), field = resolveArithmetic(options);
  const { mul, div, from, sqrt } = field, odd = checkSize(field, n, 1, MAX_BOXED_NODES) % 2 === 1, half = n >> 1;
  // In t = x² this is Laguerre's rule for the exponent -1/2, or 1/2 when 0 is a node (DLMF 18.7.19 and 18.7.20).
  const squares = laguerreRule(field, half, from(odd ? 0.5 : -0.5), scaled, true);
  const mass = normalised ? field.one : sqrt(field.pi), share = mul(mass, from(odd ? 0.25 : 0.5));
  const nodes = squares.nodes.map((t) => sqrt(t));
  const weights = squares.weights.map((w, i) => mul(share, odd ? div(w, squares.nodes[i]) : w));
  let centre = mass;
  for (let k = 1; odd && k <= half; k++) centre = div(mul(centre, from(2 * k)), from(2 * k + 1));
  return makeRule(
    field,
    nodes.map((x) => field.neg(x)).reverse().concat(odd ? [field.zero] : [], nodes),
    weights.toReversed().concat(odd ? [centre] : [], weights),
    scaled ? -1 : 2 * n - 1,
    [-Infinity, Infinity],
  );
}
