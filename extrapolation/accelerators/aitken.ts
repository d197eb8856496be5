import type { Field } from "../../core/arithmetic/arithmetic.ts";
import type { GenericAccelerator } from "../accelerator.ts";
import { isFiniteIn } from "../_field.ts";
import { quotient } from "../_tableau.ts";
import { combineSlopes, gainOf, mostColumns, steadiestEntry, type Tracked } from "./_columns.ts";

/**
 * Aitken's Δ² process, repeated on its own results. Each pass removes one geometric error of unknown ratio, such as
 * that of a fixed-point iteration. It ignores the steps.
 *
 * @example
 * ```ts
 * import { aitken, extrapolate } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * let x = 1;
 * const iterates = Array.from({ length: 16 }, () => x = Math.cos(x));
 * assertAlmostEquals(extrapolate(iterates, { accelerator: aitken() }).value, 0.7390851332151607, 1e-10);
 * ```
 */
export function aitken(): GenericAccelerator {
  return {
    start<T>(field: Field<T>) {
      const { add, sub, mul, one } = field, choose = steadiestEntry(field);
      let above: Tracked<T>[] = [], twoAbove: Tracked<T>[] = [];
      return (term: T) => {
        const row: Tracked<T>[] = [{ value: term, slopes: [one] }];
        for (let j = 0; j < Math.min(twoAbove.length, above.length, mostColumns(field) / 3); j++) {
          const gap = sub(row[j].value, above[j].value);
          const c = quotient(field, gap, sub(sub(above[j].value, twoAbove[j].value), gap));
          if (c === undefined || !isFiniteIn(field, c)) break;
          const d = add(one, c), middle = mul(field.from(-2), mul(c, d));
          row.push({
            value: add(row[j].value, mul(c, gap)),
            slopes: combineSlopes(field, [[mul(d, d), row[j], 0], [middle, above[j], 1], [mul(c, c), twoAbove[j], 2]]),
          });
        }
        [twoAbove, above] = [above, row];
        return choose(row.map((entry) => entry.value), row.map((entry) => gainOf(field, entry)));
      };
    },
  };
}
