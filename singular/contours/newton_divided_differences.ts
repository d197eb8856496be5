import { checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkValues, isDouble } from "../../rules/_rule.ts";
import { checked } from "../_mesh.ts";

/**
 * [x₁]f, [x₁, x₂]f and so on by Newton's table, from values of f at distinct nodes: up to 10,000 in doubles, 1,000 in a
 * wider arithmetic and 100 in exact fractions. f need not be analytic, but rounding grows exponentially with the order.
 *
 * @example
 * ```ts
 * import { newtonDividedDifferences } from "@abscissa/quadrature/singular/contours";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(newtonDividedDifferences((x) => x ** 3, [0, 1, 2, 4]), [0, 1, 3, 1]);
 * ```
 */
export function newtonDividedDifferences<T = number>(
  f: (x: NoInfer<T>) => NoInfer<T>,
  nodes: ArrayLike<Numeric<NoInfer<T>>>,
  options: FieldOptions<T> = {},
): T[] {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), { sub, div } = field, sample = checked(field, "f", f);
  const x = checkValues<T>(field, "nodes", nodes, 1, isDouble(field) ? 10_000 : field.epsilon > 0 ? 1000 : 100);
  const table = x.map((node) => sample(node));
  for (let order = 1; order < x.length; order++) {
    for (let j = x.length - 1; j >= order; j--) {
      const gap = sub(x[j], x[j - order]);
      if (field.magnitude(gap) === 0) throw outOfRange(`nodes[${j}]`, "different from the nodes before it", nodes[j]);
      table[j] = div(sub(table[j], table[j - 1]), gap);
    }
  }
  return table;
}
