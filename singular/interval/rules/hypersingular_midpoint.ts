import { checkFunction } from "../../../core/_checks.ts";
import { checkValue } from "../../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { FieldSum } from "../../../extrapolation/_field.ts";
import { checked, refuseNode } from "../../_mesh.ts";
import { onInterval } from "./_interval.ts";
import type { SingularMeshOptions } from "./options.ts";

/** Options of {@linkcode hypersingularMidpoint}. */
export interface HypersingularMidpointOptions<T = number> extends SingularMeshOptions<T> {
  /**
   * The derivative of g at the singular point. Given, it makes the modified rule, of second order anywhere in a cell.
   */
  slope?: Numeric<NoInfer<T>>;
}

/**
 * The product midpoint rule for the finite part of the integral of g(x)/(x - at)² from a to b: the exact finite part of
 * the steps through g at the cells' middles. Without `slope` it converges only if `at` is the middle of a cell.
 *
 * @example
 * ```ts
 * import { hypersingularMidpoint } from "@abscissa/quadrature/singular/interval";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const at = 0.3337, value = hypersingularMidpoint((x) => x, 0, 1, { at, panels: 1000, slope: 1 });
 * assertAlmostEquals(value, Math.log((1 - at) / at) - 1 / (1 - at), 1e-5);
 * ```
 */
export function hypersingularMidpoint<T = number>(
  g: (x: NoInfer<T>) => NoInfer<T>,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  options: HypersingularMidpointOptions<T>,
): NoInfer<T> {
  checkFunction("g", g);
  return onInterval<T>(a, b, options, ["slope"], ({ field, n, h, at, place, gap, onNode, point }) => {
    const { add, sub, mul, div, tan, from, pi } = field, sample = checked(field, "g", g), sum = new FieldSum(field);
    const slope = checkValue<T>(field, "slope", options.slope ?? 0);
    if (onNode) refuseNode(field, at);
    for (let j = 0; j < n; j++) sum.add(div(sample(point(j + 0.5)), mul(sub(from(j), place), sub(from(j + 1), place))));
    // -tan(πτ/2) is the cotangent of π times the gap.
    return add(div(sum.value, h), div(mul(pi, slope), tan(mul(pi, gap))));
  });
}
