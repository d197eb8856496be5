import { checkOptions } from "../../core/_checks.ts";
import { checkValue } from "../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { GenericAccelerator } from "../accelerator.ts";
import type { StepPowerOptions } from "../accelerators/richardson.ts";
import { distance, raise } from "../_field.ts";
import { checkRatio, powersOf, qFactorials } from "./_ratio.ts";
import { weightsFromPowers } from "./runge_weights.ts";

/**
 * The Stirling-Schellbach transformation Σ Dᵐu₀/(q)ₘ, for steps in geometric progression; q is their ratio to the
 * `power`. It gives the same values as `richardson`, as a series whose last term is the error, and `row` holds its
 * partial sums.
 *
 * @example
 * ```ts
 * import { extrapolate, stirlingSchellbach } from "@abscissa/quadrature/extrapolation";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const areas = [4, 8, 16, 32, 64].map((n) => n / 2 * Math.sin(2 * Math.PI / n));
 * assertAlmostEquals(extrapolate(areas, { accelerator: stirlingSchellbach({ power: 2 }) }).value, Math.PI, 1e-11);
 * ```
 */
export function stirlingSchellbach(options: StepPowerOptions = {}): GenericAccelerator {
  checkOptions(options, ["power"]);
  const { power = 1 } = options;
  return {
    start<T>(field: Field<T>) {
      const { add, sub, mul, div, magnitude } = field,
        p = checkValue(field, "power", power as Numeric<T>),
        sums: T[] = [];
      let differences: T[] = [], previous: T | undefined, q: T | undefined, largest = 0;
      return (term: T, step: T) => {
        if (previous !== undefined) {
          const ratio = checkRatio(field, "the ratio of the steps", raise(field, div(step, previous), p));
          if (distance(field, ratio, q ??= ratio) > 1e-9 * magnitude(q)) {
            throw new RangeError("steps must be in geometric progression for stirlingSchellbach");
          }
        }
        const n = sums.length, powers = powersOf(field, q ?? field.one, n), above = differences;
        [previous, differences, largest] = [step, [term], Math.max(largest, magnitude(term))];
        above.forEach((older, m) => differences.push(sub(differences[m], mul(powers[m], older))));
        const last = div(differences[n], qFactorials(field, powers)[n]);
        sums.push(add(sums[n - 1] ?? field.zero, last));
        const amplification = weightsFromPowers(field, powers).reduce((sum, weight) => sum + magnitude(weight), 0);
        const error = n === 0 ? Infinity : magnitude(last) + amplification * field.epsilon * largest;
        return { value: sums[n], error, amplification, row: sums.slice() };
      };
    },
  };
}
