/** A weight function as point masses, by the tanh-sinh rule on each piece of its domain. */
import { outOfRange } from "../../../core/_checks.ts";
import { checkReturned } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic } from "../../../core/arithmetic/arithmetic.ts";
import { reach, tanhSinhPoint } from "../../nested/_tanh_sinh.ts";

/**
 * Points come within 1e-290 of a finite end, where x^-0.95 has lost its mass, and go out to 1e30 on an infinite side.
 */
const LOG_NEAREST = -667, LOG_FARTHEST = -69;

export class Discretisation<T> {
  readonly nodes: T[] = [];
  /** The masses, for a step of 1 in the transformed variable. */
  readonly masses: T[] = [];
  /** The largest mass at the last usable point before a singular end: a measure of what lies beyond it. */
  lost = 0;
  evaluations = 0;

  constructor(
    private readonly field: Arithmetic<T>,
    private readonly weight: (x: T, fromLower: T, fromUpper: T) => T,
    private readonly ends: readonly T[],
  ) {}

  /** Adds the points at the multiples of `step`: all of them at first, later the odd ones. */
  add(step: number, first: boolean): void {
    for (let piece = 1; piece < this.ends.length; piece++) {
      for (const side of [-1, 1]) this.#walk(this.ends[piece - 1], this.ends[piece], side, step, first);
    }
  }

  #walk(a: T, b: T, side: number, step: number, first: boolean): void {
    const { field, ends } = this, { add, sub, mul, div, magnitude } = field;
    const openBelow = magnitude(a) === Infinity,
      openAbove = magnitude(b) === Infinity,
      open = side < 0 ? openBelow : openAbove;
    const last = reach(open ? LOG_FARTHEST : LOG_NEAREST), end = side < 0 ? a : b;
    let previous = 0;
    for (let t = first && side > 0 ? 0 : step; t <= last; t += first ? step : 2 * step) {
      const { below, above, slope } = tanhSinhPoint(field, field.from(side * t));
      // A half line is the image of [0, 1] under u/(1 - u).
      const stretch = openAbove ? div(field.one, above) : openBelow ? div(field.one, below) : sub(b, a);
      const fromA = openBelow ? field.abs(a) : mul(below, stretch), fromB = openAbove ? b : mul(above, stretch);
      const x = openAbove || (side < 0 && !openBelow) ? add(a, fromA) : sub(b, fromB);
      const fromLower = a === ends[0] ? fromA : sub(x, ends[0]),
        fromUpper = b === ends.at(-1) ? fromB : sub(ends.at(-1)!, x);
      const value = checkReturned(field, "weight", this.weight(x, fromLower, fromUpper), x), size = magnitude(value);
      this.evaluations++;
      // Rounding has put x on a singular end, or a vanished exponential has met an overflowing power.
      if (!(size < Infinity) && (open ? previous === 0 : field.compare(x, end) === 0)) break;
      if (!(size < Infinity && field.compare(value, field.zero) >= 0)) {
        throw outOfRange(`weight at ${field.format(x)}`, "finite and at least 0", field.toNumber(value));
      }
      const mass = mul(mul(value, mul(slope, stretch)), openAbove || openBelow ? stretch : field.one);
      previous = magnitude(mass);
      if (previous === 0) continue;
      this.nodes.push(x);
      this.masses.push(mass);
    }
    this.lost = Math.max(this.lost, previous);
  }
}
