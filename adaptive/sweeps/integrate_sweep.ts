import { checkList } from "../../core/_checks.ts";
import { displayAsTable } from "../../core/_display.ts";
import type { Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { RombergOptions } from "../../extrapolation/romberg/options.ts";
import { parametricIntegral, type SplitIntegrand, type SweepEstimate } from "./parametric_integral.ts";

/**
 * The integrals of a smooth integrand for a list of parameters, in their order, with its parameter-free part evaluated
 * once for them all. See {@linkcode parametricIntegral}; options apply to each parameter.
 *
 * @example
 * ```ts
 * import { integrateSweep } from "@abscissa/quadrature/adaptive/sweeps";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const f = { shared: Math.exp, integrand: (x: number, k: number, exp: number) => Math.cos(k * x) * exp };
 * const [, second] = integrateSweep(f, 0, Math.PI, [1, 2, 3]);
 * assertAlmostEquals(second.value, (Math.exp(Math.PI) - 1) / 5, 1e-12);
 * ```
 */
export function integrateSweep<P = number, S = number, T = number>(
  f: SplitIntegrand<P, S, NoInfer<T>>,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  parameters: ArrayLike<P>,
  options: RombergOptions<T> = {},
): SweepEstimate<T>[] {
  const integral = parametricIntegral(f, a, b, options);
  checkList("parameters", parameters);
  const listed = Array.from(parameters), results = listed.map((parameter) => integral(parameter));
  return displayAsTable(results, () => [
    ["parameter", "value", "error", "evaluations", "sharedEvaluations", "status"],
    results.map((r, i) => [listed[i], r.value, r.error, r.evaluations, r.sharedEvaluations, r.status]),
  ]);
}
