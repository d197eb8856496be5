import type { Field } from "../../core/arithmetic/arithmetic.ts";
import type { GenericAccelerator } from "../accelerator.ts";
import { isFiniteIn } from "../_field.ts";
import { combineSlopes, gainOf, mostColumns, steadiestEntry, type Tracked } from "./_columns.ts";

/** Takes terms, and gives the even columns of each new row of the epsilon table with their amplifications. */
export function epsilonRows<T>(field: Field<T>): (term: T) => [row: T[], gains: number[]] {
  const { add, sub, mul, div, neg, one, magnitude } = field;
  let above: Tracked<T>[] = [], unit: T | undefined;
  return (term) => {
    const row: Tracked<T>[] = [{ value: term, slopes: [one] }];
    for (let k = 0; k < Math.min(above.length, mostColumns(field)); k++) {
      const gap = sub(row[k].value, above[k].value);
      // A column that has settled to rounding has nothing more to give.
      if (!(magnitude(gap) > field.epsilon * magnitude(row[k].value))) break;
      // Wynn's rule e(k+1) = e(k-1) + 1/gap, with the odd columns times unit², so that they cannot overflow.
      const ratio = div(unit ??= gap, gap), slope = mul(ratio, ratio);
      const base = above[k - 1] ?? { value: field.zero, slopes: [] }, value = add(base.value, mul(unit, ratio));
      if (!isFiniteIn(field, value)) break;
      row.push({
        value,
        slopes: combineSlopes(field, [[one, base, 1], [neg(slope), row[k], 0], [slope, above[k], 1]]),
      });
    }
    above = row;
    const even = row.filter((_, k) => k % 2 === 0);
    return [even.map((entry) => entry.value), even.map((entry) => gainOf(field, entry))];
  };
}

/**
 * Wynn's epsilon algorithm, for errors that are sums of geometric sequences with unknown ratios: alternating and power
 * series, or unknown powers and logarithms of a step that shrinks by a fixed ratio. It ignores the steps, does not help
 * with errors like 1/n, and gives a value to geometrically divergent sequences too.
 *
 * @example
 * ```ts
 * import { extrapolate, wynnEpsilon } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * let sum = 0;
 * const sums = Array.from({ length: 20 }, (_, n) => sum += (-1) ** n / (n + 1));
 * assertAlmostEquals(extrapolate(sums, { accelerator: wynnEpsilon() }).value, Math.LN2, 1e-13);
 * ```
 */
export function wynnEpsilon(): GenericAccelerator {
  return {
    start<T>(field: Field<T>) {
      const next = epsilonRows(field), choose = steadiestEntry(field);
      return (term: T) => choose(...next(term));
    },
  };
}
