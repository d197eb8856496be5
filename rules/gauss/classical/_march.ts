/**
 * The zeros of a Jacobi or Laguerre polynomial in O(1) each, by following its differential equation with Taylor series,
 * after Glaser, Liu and Rokhlin, "A fast algorithm for the calculation of the roots of special functions".
 *
 * The variable t is the distance from an end of the interval, so that nodes which crowd there keep their relative
 * accuracy. The equation is σ y'' + τ y' + λ y = 0 with σ = t (1 - bend t) and τ = near - total t.
 */

/** A zero at `t + residue`, whose Gauss weight is proportional to `weight * 2^exponent`. */
export interface Zero {
  t: number;
  residue: number;
  weight: number;
  exponent: number;
}

/** A step turns the phase by at most this. It is below π, so a step holds one zero at most, and little cancels. */
const MAX_PHASE = 1.75;
const MAX_TERMS = 60, RESCALE = 128;

export class March {
  readonly #near: number;
  readonly #bend: number;
  readonly #total: number;
  readonly #lambda: number;
  readonly #series = new Float64Array(MAX_TERMS);
  #terms = 0;
  /** The polynomial is `y * 2^exponent` at `t`, with derivative `slope * 2^exponent`. */
  t: number;
  y = 1;
  slope = 0;
  exponent = 0;

  /**
   * `near` is 1 plus the weight's exponent at t = 0. `far` is the same at t = 1, or undefined for Laguerre's weight.
   */
  constructor(n: number, near: number, far?: number) {
    const bend = this.#bend = far === undefined ? 0 : 1, total = this.#total = far === undefined ? 1 : near + far;
    const lambda = this.#lambda = n * (bend * (n - 1) + total);
    this.#near = near;
    // Two points below the first zero: half of Newton's step from 0, and the turning point of the normal form.
    const c = near * (near - 2) / 4,
      b = lambda + near * (total / 2 - bend),
      a = bend * (lambda - total / 2) + total ** 2 / 4;
    const turning = c > 0 ? 2 * c / (b + Math.sqrt(Math.max(0, b * b - 4 * a * c))) : 0;
    const t = this.t = Math.max(near / (2 * lambda), turning), sigma = t * (1 - bend * t);
    // y'/y as the continued fraction that the differentiated equation gives, which ends because y is a polynomial.
    for (let k = n - 1; k >= 0; k--) {
      const damping = near - total * t + k * (1 - 2 * bend * t);
      this.slope = -(n - k) * (bend * (n + k - 1) + total) / (damping + sigma * this.slope);
    }
  }

  /** The size of the solution in units of 2^exponent, by a measure that does not vanish at its zeros. */
  get amplitude(): number {
    return Math.hypot(this.y, this.slope * Math.sqrt(this.t * (1 - this.#bend * this.t) / this.#lambda));
  }

  /** The next zero, or undefined if `limit` comes first, where the march then stands. */
  nextZero(limit = Infinity): Zero | undefined {
    while (this.t < limit) {
      const { t, y, exponent } = this, h = this.#step(limit);
      if (y === 0 || (this.y !== 0 && this.y > 0 === y > 0)) continue;
      return this.#zeroInStep(t, h, exponent);
    }
  }

  /** Moves to `target`, forwards or back, ignoring any zeros on the way. */
  moveTo(target: number): void {
    while (this.t !== target) this.#step(target);
  }

  /** Takes one step towards `target`, keeps its Taylor series in the fraction of the step, and gives its length. */
  #step(target: number): number {
    const { t } = this, bend = this.#bend, total = this.#total, lambda = this.#lambda, series = this.#series;
    const sigma = t * (1 - bend * t), tau = this.#near - total * t, sigmaSlope = 1 - 2 * bend * t;
    // The series of the other solution, which rounding stirs in, converges only up to the singular point t = 0.
    const longest = Math.min(MAX_PHASE * Math.sqrt(sigma / lambda), 2 * MAX_PHASE * sigma / Math.abs(tau), t / 3);
    const end = Math.abs(target - t) <= longest ? target : t + Math.sign(target - t) * longest, h = end - t;
    let before = series[0] = this.y, last = series[1] = this.slope * h, value = 0, moment = 0, k = 0;
    const ratio = h / sigma, negligible = 2e-18 * (Math.abs(before) + Math.abs(last));
    for (; k + 2 < MAX_TERMS && Math.abs(before) + Math.abs(last) > negligible; k++) {
      const stiffness = (lambda - k * (total + bend * (k - 1))) * h, damping = (tau + k * sigmaSlope) * (k + 1);
      const next = series[k + 2] = -(damping * last + stiffness * before) * (ratio / ((k + 1) * (k + 2)));
      before = last;
      last = next;
    }
    this.#terms = k + 2;
    for (k++; k > 0; k--) {
      value += series[k];
      moment += k * series[k];
    }
    this.t = end;
    this.y += value;
    this.slope = moment / h;
    const size = Math.abs(this.y) + Math.abs(moment),
      shift = size > 2 ** RESCALE ? RESCALE : size < 2 ** -RESCALE ? -RESCALE : 0;
    if (shift !== 0) {
      this.y *= 2 ** -shift;
      this.slope *= 2 ** -shift;
      this.exponent += shift;
    }
    return h;
  }

  /** Newton's method on the series of the last step, kept inside a bracket. */
  #zeroInStep(start: number, h: number, exponent: number): Zero {
    const series = this.#series, first = series[0], final = this.y * 2 ** (this.exponent - exponent);
    let low = 0, high = 1, u = first / (first - final), slope = 0;
    for (let settled = false, round = 0; round < 64; round++) {
      let value = 0;
      slope = 0;
      for (let k = this.#terms - 1; k >= 0; k--) {
        slope = slope * u + value;
        value = value * u + series[k];
      }
      const step = value / slope;
      if (settled) {
        u -= step;
        break;
      }
      if (value > 0 === first > 0) low = u;
      else high = u;
      settled = Math.abs(step) < 1e-9;
      u = settled || (u - step > low && u - step < high) ? u - step : (low + high) / 2;
    }
    const t = start + h * u, weight = (h / slope) ** 2 / (t * (1 - this.#bend * t));
    return { t, residue: start - t + h * u, weight, exponent: -2 * exponent };
  }
}
