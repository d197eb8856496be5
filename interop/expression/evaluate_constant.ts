import { checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { evaluator } from "./_evaluate.ts";
import { readFormula, readParameters } from "./_read.ts";
import { usesX } from "./_tree.ts";
import { compile, type CompileOptions } from "./compile.ts";

/** Options for {@linkcode evaluateConstant}. */
export interface EvaluateConstantOptions<T> extends CompileOptions, ArithmeticOptions<T> {}

/**
 * The value of a formula without `x`, such as `pi/2` or `-inf`, in the syntax of {@linkcode compile}.
 *
 * @example
 * ```ts
 * import { bigFloat } from "@abscissa/quadrature/core/arithmetic";
 * import { evaluateConstant } from "@abscissa/quadrature/expression";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(evaluateConstant("-inf"), -Infinity);
 * assertEquals(String(evaluateConstant("pi/2", { arithmetic: bigFloat(25) })), "1.570796326794896619231322");
 * ```
 */
export function evaluateConstant<T = number>(text: string, options: EvaluateConstantOptions<T> = {}): T {
  checkOptions(options, ["parameters", "arithmetic"]);
  const { parameters = {} } = options, arithmetic = resolveArithmetic(options);
  const tree = readFormula(text, readParameters(parameters));
  if (usesX(tree)) throw outOfRange("text", "a constant, without x", text);
  // In doubles the value must be the very one that a compiled formula gives to the same text.
  if (arithmetic.name === "double") return compile(text, { parameters })(0) as T;
  return evaluator(arithmetic, tree)(arithmetic.zero);
}
