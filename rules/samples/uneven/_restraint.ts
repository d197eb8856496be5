import { windowStart } from "./_corrections.ts";
import { Window } from "./_window.ts";

/**
 * Ratios of the longest step in a window to the shortest. Up to EVEN it is left alone, and beyond WILD it is
 * distrusted. A window that nothing can confirm gets the benefit of the doubt up to EXTREME.
 */
const EVEN = 1.001, WILD = 4, EXTREME = 32;

/** The grading of the steps, and the spread and monotony of the values, of samples `from` to `to`. */
function survey(x: ArrayLike<number>, y: ArrayLike<number>, from: number, to: number) {
  let longest = 0, shortest = Infinity, top = y[from], bottom = top, rises = false, falls = false;
  for (let j = from + 1; j <= to; j++) {
    const step = Math.abs(x[j] - x[j - 1]);
    longest = Math.max(longest, step);
    shortest = Math.min(shortest, step);
    top = Math.max(top, y[j]);
    bottom = Math.min(bottom, y[j]);
    rises ||= y[j] > y[j - 1];
    falls ||= y[j] < y[j - 1];
  }
  return { grading: longest / shortest, spread: top - bottom, monotone: !(rises && falls) };
}

/**
 * Decides how much to keep of a polynomial's correction to the trapezoid rule on one step, when it is in doubt or takes
 * the mean of the step outside its two samples. One that other windows confirm always stands, so polynomials stay
 * exact.
 */
export class Restraint {
  readonly #x: ArrayLike<number>;
  readonly #y: ArrayLike<number>;
  readonly #order: number;
  #probe: Window | undefined;
  /** Set by `limit`: the error of the step. */
  error = 0;

  constructor(x: ArrayLike<number>, y: ArrayLike<number>, order: number) {
    [this.#x, this.#y, this.#order] = [x, y, order];
  }

  /** What to keep of the `correction` to step i. */
  limit(i: number, correction: number, doubt: number): number {
    const x = this.#x, y = this.#y, order = this.#order, from = windowStart(i, 0, order, x.length);
    const { grading, spread, monotone } = survey(x, y, from, windowStart(i, 1, order, x.length) + order - 1);
    const length = Math.abs(x[i + 1] - x[i]), room = length * Math.abs(y[i + 1] - y[i]) / 2;
    const size = Math.abs(correction), overshoot = size - room, supported = monotone ? room : length * spread;
    if (!(size + doubt < Infinity)) return this.#keep(0, supported);
    if (grading <= EVEN) return this.#keep(correction, doubt);
    // With an odd order, one more sample confirms nothing: the windows agree on any symmetric data.
    if (
      x.length <= order + order % 2 && grading > WILD &&
      overshoot > (!monotone ? supported : grading > EXTREME ? 0 : 2 * room)
    ) {
      return this.#keep(0, supported);
    }
    if (x.length === order) return this.#keep(correction, doubt);
    // Next neighbours can agree by accident, which on a wild grid would cost everything.
    if (grading > WILD && overshoot > 2 * doubt) doubt = Math.max(doubt, this.#secondOpinion(i, from, correction));
    // The trapezoid rule is the best guess here. On a wild grid the data bounds its error better than the polynomial
    // does.
    if (!(doubt < size) && (overshoot > 0 || grading > WILD)) {
      return this.#keep(0, grading > WILD && !(size + doubt < supported) ? supported : size + doubt);
    }
    if (overshoot > 0 && overshoot < 2 * doubt) return this.#keep(Math.sign(correction) * room, doubt + overshoot);
    return this.#keep(correction, doubt);
  }

  #keep(correction: number, error: number): number {
    this.error = error;
    return correction;
  }

  /** How far the windows two samples either way from `start` differ on step i. */
  #secondOpinion(i: number, start: number, correction: number): number {
    const x = this.#x, y = this.#y, probe = this.#probe ??= new Window(x, y, this.#order);
    const integral = (x[i + 1] - x[i]) * (y[i] / 2 + y[i + 1] / 2) + correction;
    let gap = 0;
    for (const other of [start - 2, start + 2]) {
      if (other < 0 || other + this.#order > x.length) continue;
      probe.jumpTo(other);
      gap = Math.max(gap, Math.abs(probe.integrate(i, 0, 1) - integral));
    }
    return gap;
  }
}
