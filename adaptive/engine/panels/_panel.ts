import { abs, EPSILON, exp, isNaN, log, max } from "../_floats.ts";
import type { Integrand } from "../_integrand.ts";
import type { Ladder } from "../limits/_ladder.ts";
import { COARSEST, FINEST, OFFSETS, perNode, ROW, tableFor } from "./_chebyshev.ts";

/** Coefficients that fall by less than this over the last quarter of the degrees are not clearly decaying. */
const CLEAR_DECAY = 0.05;
/** A jump or kink leaves an error of up to about twice the top coefficients; three times that covers noise too. */
const SAFETY = 6;
/** Below this `level`, the top coefficients are not those of the main shape of f, but of noise or a faint feature. */
export const FAINT = 1e-3;
/** The rounding of f and of the weighted sum, relative to the integral of |f|. */
export const ROUNDING = 2 * EPSILON;

/**
 * A piece [lo, hi] of the range, sampled at Chebyshev points in x or, if it has an anchor, in log |x - anchor|. The rule is
 * closed, so nothing hides beside an edge. Node j of the finest grid is always at index j of the arrays.
 */
export class Panel {
  readonly x: Float64Array = perNode();
  readonly y: Float64Array = perNode();
  /** The integrand in the panel's own variable: y, times |x - anchor| if there is an anchor. */
  readonly g: Float64Array = perNode();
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
  /** The degree, and the step in the arrays from one node to the next. */
  n = 0;
  stride = 0;

  value = NaN;
  error = NaN;
  /** The integral of |f|. */
  mass = NaN;
  /** The largest of the top four Chebyshev coefficients, and of the four that end a quarter of the way down. */
  top = NaN;
  earlier = NaN;
  decays = false;
  /** The top coefficients, relative to the size of g. */
  level = NaN;

  /** A sample that an ancestor took here, which the interpolant must account for. */
  seenX = NaN;
  seenY = NaN;
  /** Whether `g` is corrected for the rounding of the nodes. */
  aligned = false;
  /** How many generations have been refined on suspicion alone, with their error already small enough. */
  doubts = 0;
  /** Whether it has been examined for suspicious roughness, and has none. */
  trusted = false;
  /** Set if this is no panel but the tail of a ladder, from `rung` to the limit. */
  ladder: Ladder | undefined = undefined;
  rung = 0;
}

/** dx over the panel's own variable, in size. */
export const stretch = (panel: Panel, x: number): number => isNaN(panel.anchor) ? 1 : abs(x - panel.anchor);

/** Where x lies in the panel, from 0 to 2. */
export const offsetOf = (panel: Panel, x: number): number => {
  if (isNaN(panel.anchor)) return (x - panel.lo) / panel.half;
  return log((x - panel.anchor) / (panel.lo - panel.anchor)) / panel.half;
};

/** Takes the first samples. The ends, `x` and `y` at 0 and `FINEST`, must be set. */
export const openPanel = (panel: Panel, f: Integrand): void => {
  const { lo, hi, anchor, x, y, g } = panel, centre = FINEST / 2;
  if (isNaN(anchor)) {
    panel.half = 0.5 * hi - 0.5 * lo;
    x[centre] = lo + panel.half;
  } else {
    panel.half = 0.5 * log((hi - anchor) / (lo - anchor));
    x[centre] = anchor + (lo - anchor) * exp(panel.half);
  }
  y[centre] = f.at(x[centre]);
  for (let j = 0; j <= FINEST; j += centre) g[j] = y[j] * stretch(panel, x[j]);
  panel.n = COARSEST;
  panel.stride = FINEST / COARSEST;
  sample(panel, f, panel.stride, panel.stride);
};

/** Doubles the degree, keeping every sample. */
export const doubleDegree = (panel: Panel, f: Integrand): void => {
  const step = panel.stride;
  sample(panel, f, panel.stride = step >> 1, step);
  panel.n *= 2;
};

/** Nodes are measured from the nearer end, so that their distance to it is accurate. */
const sample = (panel: Panel, f: Integrand, first: number, step: number): void => {
  const { lo, hi, anchor, half, x, y, g } = panel;
  if (isNaN(anchor)) {
    const lowest = x[0], highest = x[FINEST];
    for (let j = first, m = FINEST - first; j < m; j += step, m -= step) {
      const left = lo + half * OFFSETS[j], right = hi - half * OFFSETS[j];
      g[j] = y[j] = f.at(x[j] = left < lowest ? lowest : left);
      g[m] = y[m] = f.at(x[m] = right > highest ? highest : right);
    }
    return;
  }
  for (let j = first, m = FINEST - first; j < m; j += step, m -= step) {
    const factor = exp(half * OFFSETS[j]);
    const left = x[j] = anchor + (lo - anchor) * factor, right = x[m] = anchor + (hi - anchor) / factor;
    g[j] = (y[j] = f.at(left)) * abs(left - anchor);
    g[m] = (y[m] = f.at(right)) * abs(right - anchor);
  }
};

/**
 * Sets the value and error from the samples. Two rules can agree by accident, but four coefficients rarely vanish by
 * accident (after Gonnet, "Increasing the reliability of adaptive quadrature using explicit interpolants"). Their decay is
 * never extrapolated: a small jump could lie just beneath them.
 */
export const assess = (panel: Panel): void => {
  const { g, stride } = panel, table = tableFor(panel.n), half = abs(panel.half);
  let sum = 0, mass = 0, t0 = 0, t1 = 0, t2 = 0, t3 = 0, e0 = 0, e1 = 0, e2 = 0, e3 = 0;
  for (let j = 0, row = 0; j <= FINEST / 2; j += stride, row += ROW) {
    const left = g[j], right = g[FINEST - j], even = left + right, odd = left - right;
    sum += table[row] * even;
    mass += table[row] * (abs(left) + abs(right));
    t0 += table[row + 1] * even;
    t2 += table[row + 2] * even;
    e0 += table[row + 3] * even;
    e2 += table[row + 4] * even;
    t1 += table[row + 5] * odd;
    t3 += table[row + 6] * odd;
    e1 += table[row + 7] * odd;
    e3 += table[row + 8] * odd;
  }
  const top = panel.top = max(abs(t0), abs(t1), abs(t2), abs(t3));
  const earlier = panel.earlier = max(abs(e0), abs(e1), abs(e2), abs(e3));
  panel.decays = top <= CLEAR_DECAY * earlier;
  panel.level = top / mass;
  panel.trusted = false;
  panel.value = half * sum;
  panel.mass = half * mass;
  // A wave that is too fast for the nodes can look like decay, but not down to a faint level.
  const resolved = panel.decays && panel.level < FAINT;
  panel.error = max(
    half * (resolved ? top : max(top, earlier)) * SAFETY,
    ROUNDING * panel.mass,
  );
};

/** Where a panel is, for a message. */
export const placeOf = (panel: Panel): number => panel.ladder?.limit ?? panel.x[FINEST / 2];

/** Panels are reused from run to run, so that a run allocates none once this many exist. */
const MOST_SPARE = 256;
const spare: Panel[] = [];

export const acquirePanel = (): Panel => {
  const panel = spare.pop() ?? new Panel();
  panel.seenX = NaN;
  panel.aligned = false;
  return panel;
};

export const releasePanel = (panel: Panel): void => {
  panel.ladder?.release();
  panel.ladder = undefined;
  if (spare.length < MOST_SPARE) spare.push(panel);
};
