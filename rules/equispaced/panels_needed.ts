import { checkAbove, checkFinite, checkOptions, checkWithin } from "../../core/_checks.ts";
import { analyseRule } from "../interpolatory/analyse_rule.ts";
import { mapRule } from "../map_rule.ts";
import { checkRule } from "../_rule.ts";
import type { Rule } from "../rule.ts";

/** Options of {@linkcode panelsNeeded}. */
export interface PanelsNeededOptions {
  /** A bound on the size of the derivative of f whose order is one above the rule's degree. */
  derivativeBound: number;
  /** The error to stay below. */
  absTol: number;
}

/**
 * The fewest equal panels of [a, b] on which the error bound of the composite `rule` is below `absTol`. The bound is
 * strict for Newton-Cotes, Gauss, Radau and Lobatto rules, whose Peano kernels keep one sign; for others it is the
 * leading term.
 *
 * @example
 * ```ts
 * import { newtonCotes, panelsNeeded } from "@abscissa/quadrature/rules/equispaced";
 * import { assertEquals } from "@std/assert";
 *
 * const forExp = { derivativeBound: Math.E, absTol: 0.5e-4 };
 * assertEquals([2, 3].map((n) => panelsNeeded(newtonCotes(n), 0, 1, forExp)), [68, 3]);
 * ```
 */
export function panelsNeeded<T = number>(rule: Rule<T>, a: number, b: number, options: PanelsNeededOptions): number {
  const field = checkRule("rule", rule), radius = Math.abs(checkFinite("b", b) / 2 - checkFinite("a", a) / 2);
  checkOptions(options, ["derivativeBound", "absTol"]);
  const bound = checkWithin("derivativeBound", options.derivativeBound, 0),
    absTol = checkAbove("absTol", options.absTol, 0);
  const { degree, errorConstant } = analyseRule(mapRule(rule, -1, 1)), constant = field.magnitude(errorConstant);
  if (degree < 0 || constant === 0) {
    throw new RangeError("rule must integrate constants, and have an error constant that doubles can hold");
  }
  // On m panels the error is at most constant * bound * radius^(degree+2)/m^(degree+1).
  const logRatio = Math.log(constant) + Math.log(bound) + Math.log(radius) - Math.log(absTol);
  return Math.floor(radius * Math.exp(logRatio / (degree + 1))) + 1;
}
