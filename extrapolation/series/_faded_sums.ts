import { FieldSum } from "../_field.ts";
import type { Terms } from "./_terms.ts";

/** Below this length the fade is too abrupt for the terms to look smooth to it. */
const FIRST_LENGTH = 8;
/** Balances the fade's flat ends against its steep middle: a wave of 160 radians across it leaves about 1e-12. */
const STEEPNESS = 2;

/**
 * Partial sums whose terms fade out smoothly between positions N/2 and N, for N rising by √2.
 *
 * The fade cancels whatever oscillates in the terms (signs, sines, periodic gaps) faster than any power of N. What it
 * leaves of a tail in powers and logarithms of n is a series in the same powers of N, which are geometric sequences
 * here.
 */
export class FadedSums<T> {
  readonly lengths: T[] = [];
  /** Each sum less the one before, added up on its own so that it keeps its digits. */
  readonly changes: T[] = [];
  /** The sum of the magnitudes that went into each change. */
  readonly masses: number[] = [];
  /** The root mean square of the terms under each fade. */
  readonly sizes: number[] = [];
  readonly #total: FieldSum<T>;
  #weights: T[] = [];
  #start = 0;

  constructor(readonly terms: Terms<T>) {
    this.#total = new FieldSum(terms.field);
  }

  get value(): T {
    return this.#total.value;
  }

  /** The terms that the next sum needs. */
  get nextCount(): number {
    return Math.floor(FIRST_LENGTH * 2 ** (this.lengths.length / 2));
  }

  /** The changes as doubles, and NaN where one is lost in rounding. */
  get trend(): number[] {
    const { magnitude, toNumber, epsilon } = this.terms.field;
    return this.changes.map((change, k) => magnitude(change) > 1e4 * epsilon * this.masses[k] ? toNumber(change) : NaN);
  }

  /** Adds the next sum, whose terms must have been read. */
  advance(): void {
    const { field, values } = this.terms, { add, sub, mul, div, from, one, zero, magnitude } = field;
    const k = this.lengths.length, count = this.nextCount, start = Math.floor(count / 2), steepness = from(STEEPNESS);
    const length = mul(from(FIRST_LENGTH * 2 ** (k >> 1)), k % 2 ? field.sqrt(from(2)) : one);
    const rate = div(from(2), length),
      weights: T[] = [],
      change = new FieldSum(field),
      cutoff = 9 - Math.log(field.epsilon);
    const unit = this.terms.massBetween(start, count) || 1;
    let mass = 0, squares = 0, area = 0;
    for (let i = this.#start; i < count; i++) {
      let weight = one;
      if (i >= start) {
        const u = sub(mul(from(i + 1), rate), one), bump = mul(u, sub(one, u));
        const z = div(mul(steepness, sub(add(u, u), one)), bump), near = field.toNumber(z);
        weights.push(weight = near > cutoff ? zero : near < -cutoff ? one : div(one, add(one, field.exp(z))));
        const w = field.toNumber(weight);
        squares += w * (1 - w) * (magnitude(values[i]) / unit) ** 2;
        area += w * (1 - w);
      }
      const part = mul(values[i], sub(weight, this.#weights[i - this.#start] ?? zero));
      change.add(part);
      mass += magnitude(part);
    }
    [this.#weights, this.#start] = [weights, start];
    this.lengths.push(length);
    this.changes.push(change.value);
    this.masses.push(mass);
    this.sizes.push(unit * Math.sqrt(squares / area));
    this.#total.add(change.value);
  }
}
