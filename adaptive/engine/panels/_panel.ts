import { isCramped } from "../_floats.ts";
import type { Integrand } from "../_integrand.ts";
import type { Ladder } from "../limits/_ladder.ts";
import { COARSEST, FINEST, interpolate, OFFSETS, ROW, tableFor } from "./_chebyshev.ts";

/** Coefficients that fall by less than this over the last quarter of the degrees are not clearly decaying. */
const CLEAR_DECAY = 0.05;
/** A jump or kink leaves an error of up to about twice the top coefficients; three times that covers noise too. */
const SAFETY = 6;
/** Below this `level`, the top coefficients are not those of the main shape of f, but of noise or a faint feature. */
export const FAINT = 1e-3;
/** The rounding of f and of the weighted sum, relative to the integral of |f|. */
export const ROUNDING = 2 * Number.EPSILON;

/**
 * A piece [lo, hi] of the range, sampled at Chebyshev points in x or, if it has an anchor, in log |x - anchor|. The rule is
 * closed, so nothing hides beside an edge. Node j of the finest grid is always at index j of the arrays.
 */
export class Panel {
  readonly x: Float64Array = new Float64Array(FINEST + 1);
  readonly y: Float64Array = new Float64Array(FINEST + 1);
  /** The integrand in the panel's own variable: y, times |x - anchor| if there is an anchor. */
  readonly g: Float64Array = new Float64Array(FINEST + 1);
  lo = NaN;
  hi = NaN;
  /** NaN for a panel that is linear in x. */
  anchor = NaN;
  /** Half the length in the panel's own variable; negative where the distance to the anchor falls as x rises. */
  half = NaN;
  /** A hard end is a limit, break point or singularity: f is sampled just inside it, and no neighbour shares it. */
  hardLo = false;
  hardHi = false;
  /** The index of an end whose sample is noise, to be guessed from the others; or -1. */
  blindEnd = -1;
  n = 0;

  value = NaN;
  error = NaN;
  /** The integral of |f|. */
  mass = NaN;
  /** The largest of the top four Chebyshev coefficients, and of the four that end a quarter of the way down. */
  top = NaN;
  earlier = NaN;

  /** A sample that an ancestor took here, which the interpolant must account for. */
  witnessX = NaN;
  witnessY = NaN;
  contradicted = false;
  /** Whether `g` is corrected for the rounding of the nodes. */
  realigned = false;
  /** How many generations have been refined on suspicion alone, with their error already small enough. */
  doubts = 0;
  /** Whether it has been examined for suspicious roughness, and has none. */
  trusted = false;
  /** Set if this is no panel but the tail of a ladder, from `rung` to the limit. */
  ladder: Ladder | undefined = undefined;
  rung = 0;

  get stride(): number {
    return FINEST / this.n | 0;
  }

  get decays(): boolean {
    return this.top <= CLEAR_DECAY * this.earlier;
  }

  /** The top coefficients, relative to the size of g. */
  get level(): number {
    return this.top * Math.abs(this.half) / this.mass;
  }

  /** Whether the panel holds so few doubles that its nodes collide. */
  get cramped(): boolean {
    return isCramped(this.lo, this.hi);
  }

  /** dx over the panel's own variable, in size. */
  stretch(x: number): number {
    return Number.isNaN(this.anchor) ? 1 : Math.abs(x - this.anchor);
  }

  /** Where x lies in the panel, from 0 to 2. */
  offsetOf(x: number): number {
    if (Number.isNaN(this.anchor)) return (x - this.lo) / this.half;
    return Math.log((x - this.anchor) / (this.lo - this.anchor)) / this.half;
  }

  /** Takes the first samples. The ends, `x` and `y` at 0 and `FINEST`, must be set. */
  open(f: Integrand): void {
    const { lo, hi, anchor, x, y, g } = this, centre = FINEST / 2;
    if (Number.isNaN(anchor)) {
      this.half = 0.5 * hi - 0.5 * lo;
      x[centre] = lo + this.half;
    } else {
      this.half = 0.5 * Math.log((hi - anchor) / (lo - anchor));
      x[centre] = anchor + (lo - anchor) * Math.exp(this.half);
    }
    y[centre] = f.at(x[centre]);
    for (let j = 0; j <= FINEST; j += centre) g[j] = y[j] * this.stretch(x[j]);
    this.n = COARSEST;
    this.sample(f, FINEST / COARSEST, FINEST / COARSEST);
  }

  /** Doubles the degree, keeping every sample. */
  double(f: Integrand): void {
    const step = this.stride;
    this.sample(f, step >> 1, step);
    this.n *= 2;
  }

  /** Nodes are measured from the nearer end, so that their distance to it is accurate. */
  private sample(f: Integrand, first: number, step: number): void {
    const { lo, hi, anchor, half, x, y, g } = this;
    if (Number.isNaN(anchor)) {
      const lowest = x[0], highest = x[FINEST];
      for (let j = first, m = FINEST - first; j < m; j += step, m -= step) {
        const left = lo + half * OFFSETS[j], right = hi - half * OFFSETS[j];
        g[j] = y[j] = f.at(x[j] = left < lowest ? lowest : left);
        g[m] = y[m] = f.at(x[m] = right > highest ? highest : right);
      }
      return;
    }
    for (let j = first, m = FINEST - first; j < m; j += step, m -= step) {
      const factor = Math.exp(half * OFFSETS[j]);
      const left = x[j] = anchor + (lo - anchor) * factor, right = x[m] = anchor + (hi - anchor) / factor;
      g[j] = (y[j] = f.at(left)) * Math.abs(left - anchor);
      g[m] = (y[m] = f.at(right)) * Math.abs(right - anchor);
    }
  }

  /**
   * Sets the value and error from the samples. Two rules can agree by accident, but four coefficients rarely vanish by
   * accident (after Gonnet, "Increasing the reliability of adaptive quadrature using explicit interpolants"). Their decay is
   * never extrapolated: a small jump could lie just beneath them.
   */
  assess(): void {
    const { g, stride } = this, table = tableFor(this.n), half = Math.abs(this.half);
    let sum = 0, mass = 0, t0 = 0, t1 = 0, t2 = 0, t3 = 0, e0 = 0, e1 = 0, e2 = 0, e3 = 0;
    for (let j = 0, row = 0; j <= FINEST / 2; j += stride, row += ROW) {
      const left = g[j], right = g[FINEST - j], even = left + right, odd = left - right;
      sum += table[row] * even;
      mass += table[row] * (Math.abs(left) + Math.abs(right));
      t0 += table[row + 1] * even;
      t2 += table[row + 2] * even;
      e0 += table[row + 3] * even;
      e2 += table[row + 4] * even;
      t1 += table[row + 5] * odd;
      t3 += table[row + 6] * odd;
      e1 += table[row + 7] * odd;
      e3 += table[row + 8] * odd;
    }
    const top = this.top = Math.max(Math.abs(t0), Math.abs(t1), Math.abs(t2), Math.abs(t3));
    const earlier = this.earlier = Math.max(Math.abs(e0), Math.abs(e1), Math.abs(e2), Math.abs(e3));
    this.trusted = false;
    this.value = half * sum;
    this.mass = half * mass;
    // A wave that is too fast for the nodes can look like decay, but not down to a faint level.
    const resolved = this.decays && top < FAINT * mass;
    this.error = Math.max(half * (resolved ? top : Math.max(top, earlier)) * SAFETY, ROUNDING * this.mass);
  }

  /** The interpolant of `g` at an offset from 0 to 2. */
  interpolate(offset: number): number {
    return interpolate(this.g, offset, this.stride);
  }
}

/** Panels are reused from run to run, so that a run allocates none once this many exist. */
const MOST_SPARE = 256;
const spare: Panel[] = [];

export function acquirePanel(): Panel {
  const panel = spare.pop() ?? new Panel();
  panel.witnessX = NaN;
  panel.contradicted = panel.realigned = false;
  return panel;
}

export function releasePanel(panel: Panel): void {
  panel.ladder?.release();
  panel.ladder = undefined;
  if (spare.length < MOST_SPARE) spare.push(panel);
}
