import type { Arithmetic, Field } from "../../core/arithmetic/arithmetic.ts";
import type { Extrapolated, GenericAccelerator } from "../accelerator.ts";
import { distance, withFunctions } from "../_field.ts";

/** What the self-modifying table makes of the terms so far. */
export interface SelfModified<T = number> extends Extrapolated<T> {
  /** The exponents of the step that were removed. The first one or two are reliable; later ones often are not. */
  exponents: number[];
}

/** An accelerator that also reports the exponents it found. */
export interface SelfModifyingAccelerator extends GenericAccelerator {
  /** Begins a new sequence of terms at halved steps. */
  start<T>(field: Field<T>): (term: T, step: T) => SelfModified<T>;
}

/** An observed exponent is believed when it moved by less than this between rows. */
const STEADY = 0.1;
/** It belongs to a foreign term when it is this far below the next even exponent. */
const FOREIGN = 0.15;
/** Differences that shrink by less than this ratio show no exponent. */
const LEAST_RATIO = 1.05;
/** The rows that the table is rebuilt from. */
const MOST_ROWS = 30;

/** The simple fraction near an observed exponent, as numerator and denominator. */
function simpleFraction(observed: number, drift: number): [number, number] | undefined {
  for (let m = 1; m <= 4; m++) {
    const n = Math.round(m * observed);
    if (n > 0 && Math.abs(n / m - observed) <= Math.min(3 * drift + 0.001, STEADY)) return [n, m];
  }
}

function rebuild<T>(field: Arithmetic<T>, rows: readonly T[][], scales: readonly number[]): SelfModified<T[]> {
  const { add, sub, div, mul, from, one } = field, inverses = scales.map((scale) => from(1 / scale));
  const gap = (x: T[], y: T[]) => x.map((entry, c) => sub(entry, y[c]));
  const norm = (x: T[]) => x.reduce((most, entry, c) => Math.max(most, field.magnitude(entry) / scales[c]), 0);
  const dot = (x: T[], y: T[]) =>
    x.reduce((sum, entry, c) => add(sum, mul(mul(entry, inverses[c]), mul(y[c], inverses[c]))), field.zero);
  let column = rows.slice(), even = 2, amplification = 1;
  const exponents: number[] = [];
  let best: SelfModified<T[]> = { value: rows[rows.length - 1], error: Infinity, amplification, exponents: [] };
  while (column.length > 1) {
    const before = column, d = before.slice(1).map((entry, i) => gap(entry, before[i]));
    // De Boor's ratio of successive differences, which is 2^p where h^p leads the error.
    const ratios = d.slice(1).map((next, i) => div(dot(d[i], next), dot(next, next)));
    const orders = ratios.map(field.toNumber).map((r) => r > LEAST_RATIO && r < Infinity ? Math.log2(r) : NaN);
    const observed = orders[orders.length - 1], drift = Math.abs(observed - orders[orders.length - 2]);
    const foreign = drift <= STEADY && observed < even - FOREIGN;
    const fraction = foreign ? simpleFraction(observed, drift) : [even, 1];
    if (!foreign) even += 2;
    const remove = (i: number, ratio: T) => before[i + 1].map((entry, c) => add(entry, div(d[i][c], sub(ratio, one))));
    const exponent = fraction ? fraction[0] / fraction[1] : observed, gain = (2 ** exponent + 1) / (2 ** exponent - 1);
    if (fraction) {
      const ratio = field.pow(from(2), div(from(fraction[0]), from(fraction[1])));
      column = d.map((_, i) => remove(i, ratio));
    } else { // Aitken's step, each entry with its own ratio
      column = ratios.map((ratio, i) => remove(i + 1, Number.isNaN(orders[i]) ? ratios[ratios.length - 1] : ratio));
    }
    exponents.push(exponent);
    amplification *= fraction ? gain : gain * gain;
    const value = column[column.length - 1], error = norm(gap(value, column[column.length - 2] ?? before[0]));
    if (error < best.error) best = { value, error, amplification, exponents: exponents.slice() };
  }
  return best;
}

/** Whether the exponents are just 2, 4, 6, …, as for a smooth problem. */
export function areEven(exponents: readonly number[]): boolean {
  return exponents.every((p, j) => p === 2 * j + 2);
}

/** The self-modifying table on vectors. Errors are in the maximum norm, with each component divided by its scale. */
export function selfModifyingTable<T>(field: Arithmetic<T>, scales: number[]): (term: T[]) => SelfModified<T[]> {
  const rows: T[][] = [];
  let previous: T[] = [];
  return (term) => {
    if (rows.push(term) > MOST_ROWS) rows.shift();
    const best = rebuild(field, rows, scales);
    if (!areEven(best.exponents)) {
      // Exponents fitted to the rows make them agree too well, so the answer without the last row has a say.
      best.value.forEach((entry, c) => {
        best.error = Math.max(best.error, field.magnitude(field.sub(entry, previous[c])) / scales[c] / 4);
      });
    }
    previous = best.value;
    return best;
  };
}

/**
 * Extrapolation that finds its own exponents, for terms at halved steps whose error is a series in h² but for a few
 * foreign terms: trapezoid sums of an integrand with an end singularity, say.
 *
 * This is a reconstruction. Only the abstract of Daily's "A Self-Modifying Extrapolation Method for Solving Ordinary
 * Differential Equations" was at hand, and every rule and constant is this library's own.
 *
 * @example
 * ```ts
 * import { double } from "@abscissa/quadrature/core/arithmetic";
 * import { selfModifying } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const next = selfModifying().start(double);
 * const last = [1, 2, 4, 8, 16, 32, 64].map((n) => next(3 + n ** -1.5 + 0.1 * n ** -2, 1 / n))[6];
 * assertAlmostEquals(last.value, 3, 1e-13);
 * assertEquals(last.exponents.slice(0, 2), [1.5, 2]);
 * ```
 */
export function selfModifying(): SelfModifyingAccelerator {
  return {
    start<T>(field: Field<T>) {
      const arithmetic = withFunctions(field, "selfModifying");
      let next: (term: T[]) => SelfModified<T[]>,
        scale: number,
        largest = 0,
        previous: T | undefined,
        answer: T | undefined;
      return (term: T, step: T) => {
        if (previous !== undefined && Math.abs(field.toNumber(field.div(previous, step)) - 2) > 1e-9) {
          throw new RangeError("steps must halve from each term to the next for selfModifying");
        }
        previous = step;
        largest = Math.max(largest, field.magnitude(term));
        next ??= selfModifyingTable(arithmetic, [scale = largest || 1]);
        const { value: [value], error, amplification, exponents } = next([term]);
        // Here no step control can mend a hopeful estimate, so the change of the answer counts, and as much again.
        const change = answer === undefined ? Infinity : 2 * distance(field, value, answer);
        answer = value;
        return {
          value,
          error: Math.max(change, error * scale) + amplification * field.epsilon * largest,
          amplification,
          exponents,
        };
      };
    },
  };
}
