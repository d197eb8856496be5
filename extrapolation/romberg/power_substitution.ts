import { checkChoice, checkFunction, checkOptions, outOfRange } from "../../core/_checks.ts";
import { checkReturned, checkValue, resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { raise } from "../_field.ts";

/** Options of {@linkcode powerSubstitution}. */
export interface PowerSubstitutionOptions<T = number> extends FieldOptions<T> {
  /**
   * The power r, from 1 to 100. A factor |x - a|^q becomes smooth when r (q + 1) is a positive integer.
   *
   * @default {2}
   */
  power?: Numeric<NoInfer<T>>;
  /**
   * The singular end. For both, the range is split in the middle.
   *
   * @default {"a"}
   */
  end?: "a" | "b" | "both";
}

/**
 * The function on [0, 1] that has the same integral as `f` on [a, b], by x = a + (b - a) yʳ. `f` also gets the distance
 * of x from the singular end, which stays accurate where b - x would cancel.
 *
 * @example
 * ```ts
 * import { powerSubstitution, romberg } from "@abscissa/quadrature/extrapolation/romberg";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // 1/√(x (1 - x)), which is symmetric, in the distance d from the nearer end
 * const smooth = powerSubstitution((_, d) => 1 / Math.sqrt(d * (1 - d)), 0, 1, { end: "both" });
 * assertAlmostEquals(romberg(smooth, 0, 1).value, Math.PI, 1e-12);
 * ```
 */
export function powerSubstitution<T = number>(
  f: (x: NoInfer<T>, distance: NoInfer<T>) => NoInfer<T>,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  options: PowerSubstitutionOptions<T> = {},
): (y: T) => T {
  checkFunction("f", f);
  checkOptions(options, ["power", "end", "arithmetic"]);
  const field = resolveField(options), { add, sub, mul } = field, { power = 2, end = "a" } = options;
  const from = checkValue(field, "a", a), to = checkValue(field, "b", b), r = checkValue(field, "power", power);
  if (!(field.toNumber(r) >= 1 && field.toNumber(r) <= 100)) throw outOfRange("power", "from 1 to 100", power);
  checkChoice("end", end, ["a", "b", "both"]);
  const width = field.div(sub(to, from), field.from(end === "both" ? 2 : 1));
  return (y) => {
    const stretch = mul(width, raise(field, y, sub(r, field.one))), offset = mul(stretch, y);
    const at = (x: T) => checkReturned(field, "f", f(x, field.abs(offset)), x);
    const left = end === "b" ? field.zero : at(add(from, offset)),
      right = end === "a" ? field.zero : at(sub(to, offset));
    return mul(mul(r, stretch), add(left, right));
  };
}
