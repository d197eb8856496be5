/**
 * Tails that oscillate for ever, such as sin(x)/x at infinity or sin(1/x) at 0. Cut off by a smooth window of many periods,
 * the oscillation leaves next to nothing; what its mean leaves is a series in powers of the window's length.
 */
import { double } from "../../../core/arithmetic/double.ts";
import { wynnEpsilon } from "../../../extrapolation/accelerators/wynn_epsilon.ts";
import type { Integrand } from "../_integrand.ts";
import type { Run } from "../_run.ts";
import { NoValue } from "../_verdict.ts";
import type { Ladder } from "./_ladder.ts";
import type { TailFit } from "./_tail_fit.ts";

/** Up to this rung, some hundreds of periods for an f of unit scale, panels can follow every oscillation. */
export const FOLLOWED = 3;
/** A window that took this many evaluations holds ten periods or more. */
const BUSY = 190;
const MOST_WINDOWS = 80, MOST_EVALUATIONS = 200_000;

/** Whether f, far along the ladder and still above `target`, varies much faster than any power. */
export function isOscillating(f: Integrand, ladder: Ladder, target: number): boolean {
  const { x, y, g, anchor, close } = ladder;
  let erratic = 0, fast = 0;
  for (let i = FOLLOWED, before = 0; i < Math.min(close - 1, 20); i++) {
    const bend = g[i + 1] / g[i] * (g[i - 1] / g[i]) - 1;
    if (Math.abs(bend) > 1e-3 && (bend * before < 0 || bend < -1)) erratic++;
    before = bend;
  }
  if (erratic < 2) return false;
  for (let i = FOLLOWED; i < Math.min(close, 13) && fast < 2; i++) {
    const noise = f.noiseAt(x[i], y[i], (x[i] - anchor) * 1e-2);
    if (noise > 1e-3 * Math.abs(y[i]) && 100 * noise * Math.abs(x[i] - anchor) > target) fast++;
  }
  return fast === 2;
}

/** Falls from 1 to 0 over [0, 1], with twelve derivatives zero at each end: the chance of at most 12 heads in 25. */
function fade(t: number): number {
  let sum = 0, power = 1, binomial = 1;
  for (let k = 0; k <= 12; k++) {
    sum = sum * (1 - t) + binomial * power;
    power *= t;
    binomial *= (25 - k) / (k + 1);
  }
  return sum * (1 - t) ** 13;
}

/** Whether f has one sign and, taken at its crests, does not decay along the ladder, like sin²(x)/x. */
function isSteadilyPositive({ g, count }: Ladder): boolean {
  const crest = (end: number) => Math.max(...g.subarray(Math.max(0, end - 24), end).map(Math.abs));
  const signs = new Set(g.subarray(FOLLOWED, count).map(Math.sign));
  return count > 48 && !(signs.has(1) && signs.has(-1)) && crest(count) > 0.6 * crest(count >> 1);
}

/** The integral from the first rung to the limit, or nothing if the windows do not settle. */
export function sumOscillatingTail(run: Run, ladder: Ladder): TailFit | undefined {
  const { f } = run, { anchor, outward } = ladder, sign = Math.sign(ladder.reach);
  if (isSteadilyPositive(ladder)) throw new NoValue(f, "divergent", ladder.limit);
  const along = outward ? (s: number) => f.at(anchor + sign * s) : (s: number) => f.at(anchor + sign / s) / (s * s);
  const end = f.evaluations + Math.min(MOST_EVALUATIONS, (f.budget - f.evaluations) / 2);
  const extrapolate = wynnEpsilon().start(double), lobes: number[] = [], steps: number[] = [];
  let length = Math.abs(ladder.reach) ** (outward ? 1 : -1), sharp = 0, mass = 0, spent = 0, before = NaN;
  let best: TailFit | undefined;
  for (let count = 0; count < MOST_WINDOWS; count++, length *= 2) {
    // The first window sets the scale of the answer, so it is taken as far as it goes.
    const target = count === 0 ? 0 : run.goalWith(sharp, mass) / 4, from = length, start = f.evaluations;
    const faded = run.integrateAside((s) => along(s) * fade(s / from - 1), from, 2 * from, target / 64, end - start);
    const whole = run.integrateAside(along, from, 2 * from, target / 64, end - f.evaluations);
    if (!(faded.error + whole.error < Infinity) || f.evaluations >= end) break;
    const value = sharp + faded.value, step = value - before, noise = 4 * (faded.error + whole.error + spent);
    const known = spent + faded.error;
    sharp += whole.value, mass += whole.mass, spent += whole.error, before = value;
    if (f.evaluations - start < 2 * BUSY) continue;

    const limit = extrapolate(value, 1 / length);
    lobes.push(lobeArea(along, length));
    if (steps.push(step) < 4) continue;
    const [s0, s1, s2] = steps.slice(-3), still = Math.abs(s1) + Math.abs(s2);
    const fit = { rung: 0, value, error: Math.abs(s2) <= Math.max(Math.abs(s1), noise) ? still + known : Infinity };
    if (s2 / s1 > 0 && s2 / s1 < 0.97 && Math.abs(s2 / s1 - s1 / s0) < 0.05) {
      // The mean decays like a power: the steps alone understate what is left.
      fit.value = limit.value;
      fit.error = 2 * limit.error + limit.amplification * known;
    }
    // The window gives sin(x) a value too, but the integral exists only if the lobes shrink.
    if (!(lobes.at(-1)! < 0.35 * lobes[0]) && !dampens(ladder)) {
      if (lobes.length >= 6 && fit.error < 1e-3 * lobes[0]) throw new NoValue(f, "divergent", ladder.limit);
      continue;
    }
    if (fit.error < (best?.error ?? 1e-2 * mass)) best = fit;
    if (fit.error <= target) break;
  }
  return best;
}

/** About the area of one lobe between `from` and twice that: the amplitude squared over the slope, from 128 places. */
function lobeArea(f: (s: number) => number, from: number): number {
  let size = 0, slope = 0;
  for (let i = 1; i <= 128; i++) {
    const s = from * (1 + Math.sqrt(i * Math.E) % 1), y = f(s);
    size += Math.abs(y) / 128;
    slope += Math.abs(f(s * (1 + 1e-7)) - y) / (128e-7 * s);
  }
  return size * (size / slope);
}

/** Whether the amplitude in the variable of the windows has fallen far by the end of the ladder. */
function dampens({ g, x, anchor, count, outward }: Ladder): boolean {
  const amplitude = (i: number) => Math.abs(g[i]) * Math.abs(x[i] - anchor) ** (outward ? -1 : 1);
  const crest = (end: number) => Math.max(...[1, 2, 3, 4].map((back) => amplitude(Math.max(0, end - back))));
  return crest(count) < 1e-3 * crest(count >> 1);
}
