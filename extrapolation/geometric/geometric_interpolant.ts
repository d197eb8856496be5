import { outOfRange } from "../../core/_checks.ts";
import { checkValue, resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkRatio, powersOf } from "./_ratio.ts";
import { qDifferences } from "./q_differences.ts";

/**
 * The polynomial that takes the given values at a, aq, aq², …, in Schoenberg's form of Newton's formula. It is meant
 * for x near 0, where the points gather; between the first few it magnifies rounding errors enormously.
 *
 * @example
 * ```ts
 * import { geometricInterpolant } from "@abscissa/quadrature/extrapolation/geometric";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const p = geometricInterpolant([0, 1, 2, 3, 4, 5, 6, 7].map((k) => Math.exp(2 ** -k)), 1, 1 / 2);
 * assertAlmostEquals(p(0.01), Math.exp(0.01), 1e-13);
 * ```
 */
export function geometricInterpolant<T = number>(
  values: ArrayLike<Numeric<NoInfer<T>>>,
  a: Numeric<NoInfer<T>>,
  q: Numeric<NoInfer<T>>,
  options: FieldOptions<T> = {},
): (x: Numeric<T>) => T {
  const differences = qDifferences(values, q, options).map((row) => row[0]);
  const field = resolveField(options), { add, sub, mul, div, one } = field, first = checkValue(field, "a", a);
  if (field.magnitude(first) === 0) throw outOfRange("a", "different from 0", a);
  const powers = powersOf(field, checkRatio(field, "q", q), differences.length);
  return (x) => {
    const t = div(checkValue(field, "x", x), first);
    let basis = one, sum = differences[0];
    for (let m = 1; m < differences.length; m++) {
      // One factor at a time: the numerator and denominator of the basis would each underflow.
      basis = mul(basis, div(sub(t, powers[m - 1]), mul(powers[m - 1], sub(powers[m], one))));
      sum = add(sum, mul(basis, differences[m]));
    }
    return sum;
  };
}
