/**
 * The integral from a rung to the limit, by a law that is fitted to the first rungs of that tail and checked on all the rest.
 * Distances along a ladder are counted in rungs, so integrals carry a factor `LOG_RATIO`.
 */
import { abs, EPSILON, exp, isFinite, isNaN, log, max, min, sqrt } from "../_floats.ts";
import type { Integrand } from "../_integrand.ts";
import { type Ladder, LOG_RATIO, slack } from "./_ladder.ts";

export interface TailFit {
  /** Where the tail starts. */
  rung: number;
  value: number;
  error: number;
}

/** A misfit on the last rung is assumed to last this many rungs more. */
const AFTERMATH = 20;

/** A bound on the integral beyond the ladder, if g decays there a tenth as fast as over its last few samples. */
const beyond = ({ g, rungs, count }: Ladder): number => {
  const end = abs(g[count - 1]);
  if (end === 0) return 0;
  let rate = 0;
  for (let i = max(0, count - 4); i < count - 1; i++) {
    rate = max(rate, (log(abs(g[i])) - log(end)) / (rungs[count - 1] - rungs[i]));
  }
  return 10 * LOG_RATIO * end / rate;
};

/** The error of calling the tail from `first` zero. */
const errorOfNothing = (ladder: Ladder, first: number, cap: number): number => {
  const { g, rungs, count } = ladder;
  let sum = abs(g[first]);
  for (let i = first + 1; i < count && sum <= cap; i++) sum += abs(g[i]) * (rungs[i] - rungs[i - 1]);
  return sum > cap ? Infinity : 2 * LOG_RATIO * sum + beyond(ladder);
};

/**
 * The error of the law g[k + 2] = s g[k + 1] - p g[k], which has taken `used` rungs from `first` and gives `value`. A misfit
 * in the first checks may be an error in the law's constants, which the whole tail would then carry.
 */
const errorOfLaw = (
  ladder: Ladder,
  first: number,
  used: number,
  s: number,
  p: number,
  value: number,
  cap: number,
): number => {
  const { g, rungs, count } = ladder, gain = 1 / (1 - s + p);
  const scale = max(abs(g[first]), abs(g[first + 1]));
  const leverage = gain * max(LOG_RATIO, abs(value) / scale);
  let before = g[first + used - 2], law = g[first + used - 1], misfit = 0;
  let error = leverage * EPSILON * scale;
  for (let i = first + used; i < count; i++) {
    const stride = rungs[i] - rungs[i - 1];
    for (let k = 0; k < stride; k++) {
      const next = s * law - p * before;
      before = law, law = next;
    }
    misfit = abs(g[i] - law);
    // Among small erratic samples, some law would always fit by chance.
    if (i === first + used && misfit > 0.1 * abs(law) + slack(ladder, i)) return Infinity;
    if (i < first + used + 2) error += leverage * misfit / stride;
    misfit = max(0, misfit - slack(ladder, i));
    // Whatever broke the law here may have begun just after the sample before.
    if (misfit > 0) {
      error += LOG_RATIO * misfit * max(stride, 2 * abs(g[i - 1]) / (abs(law) + abs(g[i])));
    }
    if (!(error <= cap)) return Infinity;
  }
  if (ladder.noisy) return 2 * error;
  if (misfit === 0) return error;
  if (misfit > abs(law)) return error + beyond(ladder);
  // Beyond the ladder a misfit goes on growing like a power of the distance, for as long as the tail lasts.
  const lasts = abs(value) / (LOG_RATIO * scale), growth = (1 + lasts / (rungs[count - 1] - first)) ** used;
  return error + LOG_RATIO * misfit * max(AFTERMATH, 8 * lasts * growth);
};

/**
 * A g whose two ratios have sum s and product p: two powers, a power times a logarithm, or a power that oscillates in log x.
 * All are exp(-αk) (g0 cosh βk + slope sinh βk / β), with β real, zero or imaginary. Gives g at `k`, or its integral.
 */
const pairLaw = (g0: number, g1: number, s: number, p: number, k?: number): number => {
  const root = sqrt(p), alpha = -log(root), c = s / (2 * root), real = c > 1;
  if (!(p < 1 && s < 1 + p && c > -1)) return NaN;
  const beta = real ? Math.acosh(c) : Math.acos(c),
    sinh = real ? Math.sinh : Math.sin,
    cosh = real ? Math.cosh : Math.cos;
  const excess = g1 / root - g0 * c;
  if (k !== undefined) {
    return root ** k * (g0 * cosh(beta * k) + excess * (beta === 0 ? k : sinh(beta * k) / sinh(beta)));
  }
  const slope = beta === 0 ? excess : excess * beta / sinh(beta);
  return LOG_RATIO * (g0 * alpha + slope) / (alpha * alpha + (real ? -beta : beta) * beta);
};

/** The first rung from `from` at which a tail may start: past any bad point, and any sudden rise, which may be the flank of a hidden peak. */
const earliestStart = ({ y, g, count, close }: Ladder, from: number): number => {
  for (let i = count - 1; i >= max(1, from); i--) {
    if (abs(g[i]) > 1e4 * abs(g[i - 1]) || !isFinite(y[i])) {
      return i < close ? min(i + 1, count - 1) : close;
    }
  }
  return from;
};

/** Where between two rungs a law is put to the test, as a share of the step: the golden section. */
const BETWEEN = 0.382;

/** A tail with its law, which starts from `start` and has one ratio if `p` is 0. With no law, `s` is NaN. */
interface Candidate extends TailFit {
  start: number;
  s: number;
  p: number;
}

/** Whether a sample between two rungs bears the tail out. An f that is periodic in log x can follow a law on the rungs alone. */
const holdsBetween = (f: Integrand, ladder: Ladder, { rung, error, start, s, p }: Candidate): boolean => {
  const { anchor, g } = ladder, from = ladder.x[rung] - anchor, step = ladder.outward ? LOG_RATIO : -LOG_RATIO;
  // With no law, the rung may be small only because it falls near a zero of f, which a step of 1% shows.
  if (isNaN(s) && g[rung] === 0) return true;
  const x = anchor + from * exp((isNaN(s) ? 0.005 : BETWEEN) * step), seen = f.at(x) * abs(x - anchor);
  if (isNaN(s)) return abs(seen) <= error;
  const k = log((x - anchor) / from) / step, law = p === 0 ? start * s ** k : pairLaw(start, g[rung + 1], s, p, k);
  return abs(seen - law) <= 2 * error + 8 * slack(ladder, rung + 1) + 1e-12 * abs(start);
};

const search = (ladder: Ladder, from: number, target: number, settleForBest: boolean, withLaws: boolean): Candidate => {
  const { g, close, count } = ladder;
  let best: Candidate = { rung: from, value: 0, error: Infinity, start: NaN, s: NaN, p: NaN };
  const offer = (rung: number, value: number, error: number, start = NaN, s = NaN, p = NaN) => {
    if (error < best.error) best = { rung, value, error, start, s, p };
  };
  for (let k = earliestStart(ladder, from); k < close && !(best.error <= target); k++) {
    const cap = settleForBest ? best.error : target;
    if (abs(g[k]) <= cap) offer(k, 0, errorOfNothing(ladder, k, cap));
    if (!withLaws || k + 3 >= close) continue;
    // A law starts a rung before those it is fitted to: what it leaves out is largest there, and shows.
    const r1 = g[k + 2] / g[k + 1];
    if (r1 > 0 && r1 < 1) {
      const start = g[k + 1] / r1, misfit = abs(g[k] - start);
      if (misfit <= cap) {
        const value = -LOG_RATIO * start / log(r1);
        offer(k, value, misfit + errorOfLaw(ladder, k + 1, 2, r1, 0, value, cap), start, r1, 0);
      }
    }
    if (k + 6 < count && k + 5 < close && !(best.error <= target)) {
      const r2 = g[k + 3] / g[k + 1], r3 = g[k + 4] / g[k + 1], hankel = r2 - r1 * r1;
      const s = (r3 - r1 * r2) / hankel, p = (r1 * r3 - r2 * r2) / hankel;
      const start = (s * g[k + 1] - g[k + 2]) / p, misfit = abs(g[k] - start);
      const value = misfit <= cap ? pairLaw(start, g[k + 1], s, p) : NaN;
      if (isFinite(value)) {
        offer(k, value, misfit + errorOfLaw(ladder, k + 1, 4, s, p, value, cap), start, s, p);
      }
    }
  }
  return best;
};

/**
 * The earliest tail from rung `from` on whose error is within `target`. Failing that, the best one if `settleForBest`; its
 * error is infinite if no law holds.
 */
export const fitTail = (
  f: Integrand,
  ladder: Ladder,
  from: number,
  target: number,
  settleForBest: boolean,
): TailFit => {
  let best = search(ladder, from, target, settleForBest, true);
  if (!isNaN(best.s)) {
    if (holdsBetween(f, ladder, best)) return best;
    best = search(ladder, from, target, settleForBest, false);
  }
  while (best.error <= target && best.rung + 1 < ladder.close && !holdsBetween(f, ladder, best)) {
    best = search(ladder, best.rung + 1, target, settleForBest, false);
  }
  return best;
};
