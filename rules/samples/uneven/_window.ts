import { legendreRule } from "../../gauss/classical/_legendre.ts";

/**
 * The polynomial through `order` consecutive samples, as the window slides along. It is held in Newton's form from the
 * window's last sample backwards, so that a slide costs O(order). Each divided difference of order k is multiplied by
 * the k-th power of the last step, which keeps it in range whatever the scale of x.
 */
export class Window {
  readonly #x: ArrayLike<number>;
  readonly #y: ArrayLike<number>;
  readonly #order: number;
  readonly #gauss: { nodes: Float64Array; weights: Float64Array };
  /** The differences that end at the window's last sample, and at the one after, up to one order more than it needs. */
  #current: Float64Array;
  #ahead: Float64Array;
  #last = -1;
  /** The first sample that the differences reach back to. */
  #origin = 0;
  /** Set by `integrate`: how much its result changes if the window is moved a sample either way. */
  doubt = 0;

  constructor(x: ArrayLike<number>, y: ArrayLike<number>, order: number) {
    [this.#x, this.#y, this.#order] = [x, y, order];
    this.#gauss = legendreRule(Math.ceil(order / 2));
    this.#current = new Float64Array(order + 1);
    this.#ahead = new Float64Array(order + 1);
    this.#ahead[0] = y[0];
  }

  /** Jumps, forwards or back, to start at sample `start`. Until the next slide, `doubt` is meaningless. */
  jumpTo(start: number): void {
    this.#origin = start;
    this.#last = start - 1;
    this.#ahead[0] = this.#y[start];
    this.slideTo(start);
  }

  /** Slides forwards until the window starts at sample `start`. */
  slideTo(start: number): void {
    const x = this.#x, order = this.#order;
    while (this.#last < start + order - 1) {
      const old = this.#ahead, next = this.#current, j = ++this.#last + 1;
      this.#current = old;
      this.#ahead = next;
      if (j === x.length) return;
      const end = x[j],
        step = end - x[j - 1],
        growth = j > 1 ? step / (x[j - 1] - x[j - 2]) : 1,
        top = Math.min(order, j - this.#origin);
      let value = next[0] = this.#y[j];
      for (let k = 1, power = 1; k <= top; k++, power *= growth) {
        next[k] = value = (value - old[k - 1] * power) * (step / (end - x[j - k]));
      }
    }
  }

  /** The integral of the polynomial over the part from fraction `from` to `to` of the step after sample i. */
  integrate(i: number, from: number, to: number): number {
    const x = this.#x, order = this.#order, last = this.#last, table = this.#current, { nodes, weights } = this.#gauss;
    const origin = x[i], step = x[i + 1] - origin, lastStep = x[last] - x[last - 1], unit = 1 / lastStep;
    const radius = step * (to - from) / 2, centre = step * (to + from) / 2, first = last - order + 1;
    // Also the integrals of the products of x - x_j over the window without its last sample, and without its first.
    let total = 0, withoutLast = 0, withoutFirst = 0;
    for (let g = 0; g < nodes.length; g++) {
      const offset = centre + radius * nodes[g];
      let value = table[order - 1], inner = weights[g];
      for (let k = order - 2; k > 0; k--) {
        const distance = (offset - (x[last - k] - origin)) * unit;
        value = table[k] + distance * value;
        inner *= distance;
      }
      const toLast = (offset - (x[last] - origin)) * unit;
      total += weights[g] * (table[0] + toLast * value);
      withoutLast += inner * (offset - (x[first] - origin)) * unit;
      withoutFirst += inner * toLast;
    }
    // Neighbouring windows share all samples but one, so their polynomials differ by a multiple of those products.
    const before = first > 0 ? table[order] * (x[last] - x[first - 1]) * unit * withoutLast : 0;
    let after = 0;
    if (last + 1 < x.length) {
      const nextStep = x[last + 1] - x[last], shrink = lastStep / nextStep;
      after = this.#ahead[order] * (x[last + 1] - x[first]) / nextStep * withoutFirst;
      for (let k = 1; k < order; k++) after *= shrink;
    }
    // A window that holds all the samples has no neighbour, and is doubted by its own last term.
    const alone = order === x.length ? table[order - 1] * Math.max(Math.abs(withoutLast), Math.abs(withoutFirst)) : 0;
    this.doubt = Math.abs(radius) * Math.max(Math.abs(before), Math.abs(after), Math.abs(alone));
    return radius * total;
  }
}
