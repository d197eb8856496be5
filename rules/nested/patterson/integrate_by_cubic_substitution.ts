import { checkChoice, checkFinite, checkFunction, checkOptions, wrongReturn } from "../../../core/_checks.ts";
import { TOLERANCE_KEYS } from "../../../core/_tolerance.ts";
import { refine } from "../../refinement/_refine.ts";
import type { RefinementEstimate } from "../../refinement/refinement.ts";
import { type IntegratePattersonOptions, PATTERSON_KEYS, pattersonPlan } from "./integrate_patterson.ts";

/** Options of {@linkcode integrateByCubicSubstitution}. */
export interface CubicSubstitutionOptions extends IntegratePattersonOptions {
  /** Where f is singular or peaks. It may lie inside the interval, at an end, or outside. */
  at: number;
  /**
   * Whether each side of `at` gets a rule of its own, which is far more accurate on a true singularity.
   *
   * @default {true}
   */
  split?: boolean;
}

/**
 * Integrates a kernel that is weakly or nearly singular at a known point by Patterson's rules, after the substitution x
 * = at + u³ of Nicolet et al., "An optimal adaptative numerical integration method". That turns |s|^q into |u|^(3q+2),
 * and log |s| into u² log |u|; it does not help with 1/s. `f` also receives s = x - at, which keeps its digits where x
 * cannot.
 *
 * @example
 * ```ts
 * import { integrateByCubicSubstitution } from "@abscissa/quadrature/rules/nested";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { value } = integrateByCubicSubstitution((_, s) => Math.log(Math.abs(s)), 0, 2, { at: 1 });
 * assertAlmostEquals(value, -2, 1e-10);
 * ```
 */
export function integrateByCubicSubstitution(
  f: (x: number, offset: number) => number,
  a: number,
  b: number,
  options: CubicSubstitutionOptions,
): RefinementEstimate {
  checkFunction("f", f);
  checkOptions(options, [...TOLERANCE_KEYS, ...PATTERSON_KEYS, "at", "split"]);
  const at = checkFinite("at", options.at), split = checkChoice("split", options.split ?? true, [true, false]);
  const from = Math.cbrt(checkFinite("a - at", checkFinite("a", a) - at));
  const to = Math.cbrt(checkFinite("b - at", checkFinite("b", b) - at));
  const ends = split && from * to < 0 ? [-1, (from + to) / (from - to), 1] : [-1, 1];
  const transformed = (u: number) => {
    const offset = u ** 3, x = at + offset, y = f(x, offset);
    if (typeof y !== "number") throw wrongReturn("f", y, x);
    // On the singular point itself, the factor u² wins against any f that the substitution can help.
    return x === at && !Number.isFinite(y) ? 0 : 3 * u * u * y;
  };
  return refine(transformed, from, to, { ...pattersonPlan(options, ends), locate: (u) => at + u ** 3 });
}
