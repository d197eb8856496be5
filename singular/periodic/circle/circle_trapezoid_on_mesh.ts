import { checkOptions, outOfRange } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { FieldSum } from "../../../extrapolation/_field.ts";
import { checked, checkMesh, refuseNode, twoPi } from "../../_mesh.ts";
import type { SingularMeshOptions } from "../../interval/rules/options.ts";

/**
 * {@linkcode circleTrapezoid} on any ascending nodes that span less than 2π; the last cell closes the circle.
 *
 * @example
 * ```ts
 * import { circleTrapezoidOnMesh } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // Exact for a broken line.
 * assertAlmostEquals(circleTrapezoidOnMesh(Math.abs, [-Math.PI, 0], { at: 1 }), -8 * Math.log(Math.tan(0.5)), 1e-13);
 * ```
 */
export function circleTrapezoidOnMesh<T = number>(
  f: (t: NoInfer<T>) => NoInfer<T>,
  nodes: ArrayLike<Numeric<NoInfer<T>>>,
  options: Omit<SingularMeshOptions<T>, "panels">,
): NoInfer<T> {
  checkOptions(options, ["at", "arithmetic"]);
  const field = resolveArithmetic<T>(options), { add, sub, mul, div, from } = field, sample = checked(field, "f", f);
  const at = checkValue<T>(field, "at", options.at), mesh = checkMesh<T>(field, nodes), n = mesh.length;
  const closing = add(mesh[0], twoPi(field)), sum = new FieldSum(field);
  if (!(field.compare(mesh[n - 1], closing) < 0)) throw outOfRange("nodes", "spread over less than 2π", nodes);
  const sines = mesh.map((t) => field.abs(field.sin(mul(sub(t, at), from(0.5))))), values = mesh.map((t) => sample(t));
  if (sines.some((sine) => field.magnitude(sine) <= field.epsilon * field.magnitude(at))) refuseNode(field, at);
  for (let j = 0; j < n; j++) {
    const next = (j + 1) % n, slope = div(sub(values[next], values[j]), sub(mesh[j + 1] ?? closing, mesh[j]));
    sum.add(mul(slope, field.log(div(sines[next], sines[j]))));
  }
  return mul(from(4), sum.value);
}
