import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { doubleDouble } from "../../core/arithmetic/double_double/double_double.ts";
import { isDouble } from "../_rule.ts";
import { gaussLegendre } from "../gauss/classical/gauss_legendre.ts";
import { convertNested, interlace } from "./_extended.ts";
import type { NestedRule } from "./nested_rule.ts";

/**
 * Kronrod's extension to 2n + 1 points of the Gauss-Legendre rule of `n` points, for `n` up to 150. It is exact to
 * degree 3n + 1, or 3n + 2 for odd n. For other weights see `extendRule`.
 *
 * @example
 * ```ts
 * import { applyRule, gaussKronrod } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const rule = gaussKronrod(7), f = (x: number) => 1 / (2 + x);
 * const fine = applyRule(f, rule), coarse = applyRule(f, { ...rule, weights: rule.embeddedWeights });
 * assertAlmostEquals(fine, Math.log(3), Math.abs(fine - coarse));
 * ```
 */
export function gaussKronrod<T = number>(n: number, options: ArithmeticOptions<T> = {}): NestedRule<T> {
  checkOptions(options, ["arithmetic"]);
  checkInteger("n", n, 1, 150);
  const arithmetic = resolveArithmetic(options);
  if (!isDouble(arithmetic)) return interlace(gaussLegendre(n, { arithmetic }));
  return convertNested(doubleDouble, arithmetic, interlace(gaussLegendre(n, { arithmetic: doubleDouble })));
}
