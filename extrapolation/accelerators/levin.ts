import { checkChoice, checkOptions } from "../../core/_checks.ts";
import type { Field } from "../../core/arithmetic/arithmetic.ts";
import type { GenericAccelerator } from "../accelerator.ts";
import { quotient, Tableau } from "../_tableau.ts";
import { mostColumns, steadiestEntry } from "./_columns.ts";

/** Options of {@linkcode levin}. */
export interface LevinOptions {
  /**
   * What the error of a term is taken to be proportional to, given its difference a from the term before: a/step for
   * `"u"`, which suits errors like 1/n as well as alternating ones, or a itself for `"t"`, which suits alternating and
   * geometric ones.
   *
   * @default {"u"}
   */
  variant?: "u" | "t";
}

/** Takes terms, and gives each new row of Levin's table with its amplifications, by Sidi's W-algorithm. */
export function levinRows<T>(field: Field<T>, variant: "u" | "t"): (term: T, step: T) => [row: T[], gains: number[]] {
  const { sub, div, mul, magnitude } = field, tableau = new Tableau(field), steps: T[] = [];
  // Divided differences, in the step, of one over the error's model.
  let differences: T[] = [], previous: T | undefined, first: T, unit: T;
  return (term, step) => {
    const gap = previous === undefined ? field.zero : sub(term, previous), t = div(step, first ??= step);
    previous = term;
    // A repeated term says nothing about the error, and the first has no difference.
    if (magnitude(gap) === 0) return [[term], [1]];
    const above = differences, i = steps.push(t) - 1, inverse = div(unit ??= gap, gap);
    differences = [variant === "u" ? mul(inverse, t) : inverse];
    tableau.push(term, (j) => {
      if (j > mostColumns(field)) return undefined;
      const change = sub(differences[j - 1], above[j - 1]), next = quotient(field, change, sub(t, steps[i - j]));
      if (next === undefined) return undefined;
      differences.push(next);
      return quotient(field, above[j - 1], change);
    });
    return [tableau.row, tableau.gains];
  };
}

/**
 * Levin's transformation: the error is modelled as the last difference times a power series in the step. For partial
 * sums the steps should be 1, 1/2, 1/3, …. It is the strongest general method for smooth alternating series. On terms
 * of one sign it loses about a digit for every two it gains.
 *
 * @example
 * ```ts
 * import { extrapolate, levin } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * let sum = 0;
 * const sums = Array.from({ length: 14 }, (_, n) => sum += 1 / (n + 1) ** 2);
 * const { value } = extrapolate(sums, { accelerator: levin(), sequence: "harmonic" });
 * assertAlmostEquals(value, Math.PI ** 2 / 6, 1e-8);
 * ```
 */
export function levin(options: LevinOptions = {}): GenericAccelerator {
  checkOptions(options, ["variant"]);
  const variant = checkChoice<"u" | "t">("variant", options.variant ?? "u", ["u", "t"]);
  return {
    start<T>(field: Field<T>) {
      const next = levinRows(field, variant), choose = steadiestEntry(field);
      return (term: T, step: T) => choose(...next(term, step));
    },
  };
}
