/** The integral of samples at any positions, step by step, held to what the data supports. */
import { CompensatedSum } from "../../core/_sum.ts";
import type { SampleSums } from "./_samples.ts";
import { Window } from "./_window.ts";

/** Ratios of the longest step in a window to the shortest: up to EVEN it is left alone, and from WILD on it is distrusted. */
const EVEN = 1.001, WILD = 4;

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
 * Decides how much to keep of the polynomial's `correction` to the trapezoid rule on step i, when it is in `doubt` or takes
 * the mean of the step outside its two samples. A correction that the neighbouring windows confirm always stands, so
 * polynomials stay exact on any grid.
 */
function restrain(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  [i, from, to]: readonly [step: number, from: number, to: number],
  correction: number,
  doubt: number,
  alone: boolean,
): [correction: number, error: number] {
  const { grading, spread, monotone } = survey(x, y, from, to), length = Math.abs(x[i + 1] - x[i]);
  const room = length * Math.abs(y[i + 1] - y[i]) / 2, size = Math.abs(correction), overshoot = size - room;
  const supported = monotone ? room : length * spread;
  if (!(size + doubt < Infinity)) return [0, supported];
  if (grading <= EVEN) return [correction, doubt];
  const unconfirmed = alone
    ? grading > WILD && overshoot > (monotone ? 2 * room : supported)
    : doubt >= size && (overshoot > 0 || grading > WILD);
  // The trapezoid rule is then the best guess. On a wild grid the data bounds its error better than the polynomial does.
  if (unconfirmed) return [0, grading > WILD ? Math.min(size + doubt, supported) : size + doubt];
  if (!alone && overshoot > 0 && overshoot < 2 * doubt) return [Math.sign(correction) * room, doubt + overshoot];
  return [correction, doubt];
}

/** Integrates checked samples, at least two, and writes the integral up to each into `running` if that is given. */
export function integrateUneven(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  order: number,
  running?: Float64Array,
): SampleSums {
  const n = y.length,
    window = new Window(x, y, order),
    sum = new CompensatedSum(),
    odd = order % 2,
    alone = order === n;
  let error = 0, mass = 0;
  for (let i = 0; i + 1 < n; i++) {
    // An odd window is centred on a sample, so the two halves of a step belong to different windows.
    const ideal = i + 1 - ((order + odd) >> 1), start = Math.max(0, Math.min(n - order, ideal));
    const finalStart = Math.max(0, Math.min(n - order, ideal + odd)), halves = finalStart > start;
    window.slideTo(start);
    let integral = window.integrate(i, 0, halves ? 0.5 : 1), doubt = window.doubt;
    if (halves) {
      window.slideTo(finalStart);
      integral += window.integrate(i, 0.5, 1);
      doubt += window.doubt;
    }
    const half = (x[i + 1] - x[i]) / 2, trapezoid = half * y[i] + half * y[i + 1];
    let correction = order === 2 ? 0 : integral - trapezoid;
    const size = Math.abs(correction), stepMass = Math.abs(half) * (Math.abs(y[i]) + Math.abs(y[i + 1]));
    const inside = size <= Math.abs(half * (y[i + 1] - y[i]));
    // Straight data leaves only rounding in the correction and the doubt, which is not worth a closer look.
    if (!(inside && (doubt < size || doubt < 16 * Number.EPSILON * stepMass))) {
      [correction, doubt] = restrain(x, y, [i, start, finalStart + order - 1], correction, doubt, alone);
    }
    sum.add(trapezoid + correction);
    error += doubt;
    mass += stepMass;
    if (running) running[i + 1] = sum.value;
  }
  return { value: sum.value, error, mass };
}
