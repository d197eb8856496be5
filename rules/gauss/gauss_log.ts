import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { doubleDouble } from "../../core/arithmetic/double_double/double_double.ts";
import { convertRule, isDouble, makeRule } from "../_rule.ts";
import type { Rule } from "../rule.ts";
import { golubWelsch } from "./orthogonal/_golub_welsch.ts";
import { logCoefficients } from "./orthogonal/_moments.ts";

function logRule<T>(field: Arithmetic<T>, n: number): Rule<T> {
  const { nodes, weights } = golubWelsch(field, logCoefficients(field, n));
  return makeRule(field, nodes, weights, 2 * n - 1, [0, 1]);
}

/**
 * The Gauss rule of `n` points, up to 300, for the integral of -log(x) f(x) over [0, 1], exact to degree 2n - 1.
 *
 * @example
 * ```ts
 * import { applyRule, gaussLog } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => 1 / (1 + x), gaussLog(12)), Math.PI ** 2 / 12, 1e-15);
 * ```
 */
export function gaussLog<T = number>(n: number, options: ArithmeticOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic"]);
  checkInteger("n", n, 1, 300);
  const field = resolveArithmetic(options);
  // Spare digits keep the nodes that crowd at 0 accurate in the relative sense.
  return isDouble(field) ? convertRule(doubleDouble, field, logRule(doubleDouble, n)) : logRule(field, n);
}
