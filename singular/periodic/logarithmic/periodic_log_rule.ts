import { checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import { checked, checkPanels } from "../../_mesh.ts";
import type { PeriodicIntegrand } from "../options.ts";
import { LOG_KEYS, logLevels } from "./_levels.ts";
import type { LogKernelOptions } from "./options.ts";

/** Options of {@linkcode periodicLogRule}. */
export interface PeriodicLogRuleOptions<T = number> extends LogKernelOptions<T> {
  /** The number of cells: from 2 to 2²² in doubles, and to 2¹⁶ in a wider arithmetic. */
  panels: number;
}

/**
 * A trapezoidal rule for the integral over one period of a logarithmic kernel times f, on a mesh that starts at the
 * singularity. The kernel is not called there.
 *
 * @example
 * ```ts
 * import { periodicLogRule } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const kernel = (_: number, offset: number) => Math.log(Math.abs(2 * Math.sin(offset / 2)));
 * assertAlmostEquals(periodicLogRule(kernel, Math.cos, { at: 0, regularPart: 0, panels: 200 }), -Math.PI, 1e-6);
 * ```
 */
export function periodicLogRule<T = number>(
  kernel: PeriodicIntegrand<NoInfer<T>>,
  f: (x: NoInfer<T>) => NoInfer<T>,
  options: PeriodicLogRuleOptions<T>,
): NoInfer<T> {
  checkOptions(options, [...LOG_KEYS, "panels"]);
  const field = resolveArithmetic(options), n = checkPanels(field, options.panels, 2);
  return logLevels<T>(field, checked<T, [T]>(field, "kernel", kernel), f, options)()(n).value;
}
