/** For each step, what its polynomial adds to the trapezoid rule, and by how much the neighbouring windows disagree. */
import type { Window } from "./_window.ts";

/** The samples, and room for the results and the work of a run of steps. */
export interface Run {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  corrections: Float64Array;
  doubts: Float64Array;
  sums: Float64Array;
  steps: Float64Array;
  slopes: Float64Array;
  bends: Float64Array;
  twists: Float64Array;
}

export function makeRun(x: ArrayLike<number>, y: ArrayLike<number>, length: number): Run {
  const list = () => new Float64Array(Math.min(length, y.length) + 4);
  return {
    x,
    y,
    corrections: list(),
    doubts: list(),
    sums: list(),
    steps: list(),
    slopes: list(),
    bends: list(),
    twists: list(),
  };
}

/** The first sample of the window for the first half of step i, or for the second: they differ for an odd order. */
export function windowStart(i: number, half: 0 | 1, order: number, count: number): number {
  return Math.max(0, Math.min(count - order, i + 1 - ((order + 1 - half) >> 1)));
}

/** Steps `from` to `to - 1`, at any order. */
export function generalCorrections(
  { x, y, corrections, doubts }: Run,
  window: Window,
  order: number,
  from: number,
  to: number,
): void {
  window.jumpTo(Math.max(0, windowStart(from, 0, order, y.length) - 1));
  for (let i = from; i < to; i++) {
    const start = windowStart(i, 0, order, y.length), finalStart = windowStart(i, 1, order, y.length);
    window.slideTo(start);
    let integral = window.integrate(i, 0, finalStart > start ? 0.5 : 1), doubt = window.doubt;
    if (finalStart > start) {
      window.slideTo(finalStart);
      integral += window.integrate(i, 0.5, 1);
      doubt += window.doubt;
    }
    corrections[i - from] = order === 2 ? 0 : integral - (x[i + 1] - x[i]) * (y[i] / 2 + y[i + 1] / 2);
    doubts[i - from] = doubt;
  }
}

/** Third divided differences of steps and values within these sizes can neither overflow nor vanish. */
const SHORTEST_STEP = 1e-20, LONGEST_STEP = 1e20, VALUE_RANGE = 1e200;

/**
 * The same at the default order 4, several times faster, for steps with two more on either side. It gives false, and
 * the general way must be taken, if the numbers are too large or small for unscaled differences.
 */
export function cubicCorrections(
  { x, y, corrections, doubts, steps, slopes, bends, twists }: Run,
  from: number,
  to: number,
): boolean {
  // Item k of each list is the step, or the first, second or third divided difference, that ends at sample from - 1 + k.
  const count = to - from + 4;
  let size = 0, sound = true;
  for (let k = 0, j = from - 1; k < count; k++, j++) {
    const step = steps[k] = x[j] - x[j - 1];
    slopes[k] = (y[j] - y[j - 1]) / step;
    size += Math.abs(y[j]);
    if (Math.abs(step) > LONGEST_STEP || Math.abs(step) < SHORTEST_STEP) sound = false;
  }
  if (!(sound && size < VALUE_RANGE && size > 1 / VALUE_RANGE)) return false;
  bends[1] = (slopes[1] - slopes[0]) / (steps[0] + steps[1]);
  for (let k = 2; k < count; k++) {
    const span = steps[k - 1] + steps[k], bend = bends[k] = (slopes[k] - slopes[k - 1]) / span;
    twists[k] = (bend - bends[k - 1]) / (steps[k - 2] + span);
  }
  for (let k = 2; k < count - 2; k++) {
    const half = 0.5 * steps[k], cube = half * half * half * (4 / 3), twist = twists[k + 1], left = steps[k - 1] + half;
    const below = (twist - twists[k]) * left, above = (twists[k + 2] - twist) * (steps[k + 1] + half);
    corrections[k - 2] = -cube * (bends[k] + twist * left);
    // The larger size of the two, without a branch.
    doubts[k - 2] = 0.5 * Math.abs(cube) * (Math.abs(below + above) + Math.abs(below - above));
  }
  return true;
}
