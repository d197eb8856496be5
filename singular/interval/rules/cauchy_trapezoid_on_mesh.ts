import { checkOptions } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { FieldSum } from "../../../extrapolation/_field.ts";
import { checked, checkMesh, refuseNode } from "../../_mesh.ts";
import type { SingularMeshOptions } from "./options.ts";

/**
 * The plain trapezoidal rule for the principal value of the integral of g(x)/(x - at), on any ascending nodes. It
 * converges if the mesh is even around `at` and has it in the middle of a cell, as {@linkcode meshAroundPole} arranges.
 *
 * @example
 * ```ts
 * import { cauchyTrapezoidOnMesh, meshAroundPole } from "@abscissa/quadrature/singular/interval";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const nodes = meshAroundPole(-1, 1, { at: 0.3, panels: 1000 });
 * assertAlmostEquals(cauchyTrapezoidOnMesh(() => 1, nodes, { at: 0.3 }), Math.log(0.7 / 1.3), 1e-5);
 * ```
 */
export function cauchyTrapezoidOnMesh<T = number>(
  g: (x: NoInfer<T>) => NoInfer<T>,
  nodes: ArrayLike<Numeric<NoInfer<T>>>,
  options: Omit<SingularMeshOptions<T>, "panels">,
): NoInfer<T> {
  checkOptions(options, ["at", "arithmetic"]);
  const field = resolveArithmetic<T>(options), { sub, mul, div } = field, sample = checked(field, "g", g);
  const at = checkValue<T>(field, "at", options.at), mesh = checkMesh<T>(field, nodes), sum = new FieldSum(field);
  mesh.forEach((x, j) => {
    if (field.compare(x, at) === 0) refuseNode(field, at);
    sum.add(div(mul(sub(mesh[j + 1] ?? x, mesh[j - 1] ?? x), sample(x)), sub(x, at)));
  });
  return div(sum.value, field.from(2));
}
