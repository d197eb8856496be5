import { checkList, checkOptions, outOfRange } from "../../core/_checks.ts";
import { checkValue } from "../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { Extrapolated, GenericAccelerator } from "../accelerator.ts";
import { checkTerms } from "../_checks.ts";
import { distance, raise, withFunctions } from "../_field.ts";
import { type Factor, polynomialFactor, rationalFactor, Tableau } from "../_tableau.ts";
import { eliminate } from "./_elimination.ts";

/** The form of the error in the step h. */
export interface StepPowerOptions {
  /**
   * The terms are a smooth function of h to this power: 2 for trapezoid sums and central differences.
   *
   * @default {1}
   */
  power?: Numeric<object>;
}

/** Options of {@linkcode richardson}. */
export interface RichardsonOptions extends StepPowerOptions {
  /**
   * In place of `power`, the exponents to remove, in order. Each repeat of an exponent p adds a logarithm: `[2, 2, 4]`
   * stands for h², h² log h and h⁴. Negative exponents remove divergent terms, and a 0 removes log h.
   */
  exponents?: ArrayLike<Numeric<object>>;
}

function inPowersOfStep<T>(
  field: Field<T>,
  power: Numeric<object>,
  factor: (field: Field<T>, t: readonly T[]) => Factor<T>,
): (term: T, step: T) => Extrapolated<T> {
  const p = checkValue(field, "power", power as Numeric<T>);
  if (!(field.toNumber(p) > 0)) throw outOfRange("power", "greater than 0", power);
  const tableau = new Tableau(field), t: T[] = [];
  let first: T;
  return (term, step) => {
    t.push(raise(field, field.div(step, first ??= step), p));
    return tableau.push(term, factor(field, t));
  };
}

/**
 * Richardson's extrapolation to step 0, for any steps and any known exponents of the error.
 *
 * @example
 * ```ts
 * import { extrapolate, richardson } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const steps = [1, 1 / 2, 1 / 3, 1 / 5];
 * const values = steps.map((h) => 7 + Math.sqrt(h) + h * (2 + Math.log(h)));
 * const accelerator = richardson({ exponents: [0.5, 1, 1] });
 * assertAlmostEquals(extrapolate(values, { steps, accelerator }).value, 7, 1e-12);
 * ```
 */
export function richardson(options: RichardsonOptions = {}): GenericAccelerator {
  checkOptions(options, ["power", "exponents"]);
  const { power = 1, exponents } = options;
  if (exponents === undefined) return { start: (field) => inPowersOfStep(field, power, polynomialFactor) };
  if (options.power !== undefined) throw new TypeError("give power or exponents, not both");
  checkList("exponents", exponents);
  const given = Array.from(exponents);
  return {
    start<T>(field: Field<T>) {
      const p = checkTerms(field, "exponents", given as Numeric<T>[], 0);
      // The limit itself is the first term of exponent 0.
      const logs = p.map((q, j) => [field.zero, ...p.slice(0, j)].filter((r) => distance(field, q, r) === 0).length);
      return eliminate(field, (j, step) => {
        if (j >= p.length) return undefined;
        const term = raise(field, step, p[j]);
        if (logs[j] === 0) return term;
        return field.mul(term, raise(field, withFunctions(field, "a logarithm").log(step), field.from(logs[j])));
      });
    },
  };
}

/**
 * Bulirsch and Stoer's extrapolation by rational functions of the step. It beats polynomials when the terms, as a
 * function of the step, have a pole nearby. The amplification is that of the tableau with its factors held fixed.
 *
 * @example
 * ```ts
 * import { extrapolate, rationalExtrapolation } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = [1, 1 / 2, 1 / 4].map((h) => (3 + h) / (1 + 10 * h));
 * assertAlmostEquals(extrapolate(values, { accelerator: rationalExtrapolation() }).value, 3, 1e-13);
 * ```
 */
export function rationalExtrapolation(options: StepPowerOptions = {}): GenericAccelerator {
  checkOptions(options, ["power"]);
  const { power = 1 } = options;
  return { start: (field) => inPowersOfStep(field, power, rationalFactor) };
}
