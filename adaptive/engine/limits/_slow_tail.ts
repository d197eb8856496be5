/** Tails that no power of x bounds: those that diverge, and those that converge only like a power of log x. */
import { abs, EPSILON, log, max, min, sqrt } from "../_floats.ts";
import { type Ladder, LOG_RATIO, slack } from "./_ladder.ts";
import type { TailFit } from "./_tail_fit.ts";

/** Whether g keeps its sign over the last rungs, and rises, stays level to within rounding, or closes in on a constant. */
export const failsToDecay = (ladder: Ladder): boolean => {
  const { g, count } = ladder, rounding = ladder.noisy ? 1e-5 : 1e-12;
  if (count < 3) return false;
  for (let i = max(count >> 1, count - 6); i < count; i++) {
    const before = abs(g[i - 1]), drop = before - abs(g[i]);
    // A power that loses under 45% a rung cannot also have its drops halve.
    const levels = i > 1 && drop < 0.45 * before && drop < 0.5 * (abs(g[i - 2]) - before);
    if (!(g[i] / g[i - 1] > 0 && (levels || drop <= rounding * before + slack(ladder, i)))) return false;
  }
  return true;
};

/**
 * Fits g = A (k + k0)^-β to three rungs from `first` on and checks it on the rest. The value is infinite if the law holds
 * and β is at most 1, as for 1/(x log x); the error is infinite if it does not hold.
 */
export const fitLogarithmicTail = (ladder: Ladder, first: number): TailFit => {
  const { g, count } = ladder, gap = (count - 1 - first) / 3 | 0, fit = { rung: first, value: 0, error: Infinity };
  const near = log(g[first] / g[first + gap]), far = log(g[first] / g[first + 2 * gap]);
  if (!(gap > 1 && near > 0 && far > near && far < 1.999 * near)) return fit;
  // With t = gap / (first + k0), far / near is log(1 + 2t) / log(1 + t), which falls from 2 to 1.
  let low = 1e-4, high = 1e4;
  for (let step = 0; step < 64; step++) {
    const t = sqrt(low * high);
    if (Math.log1p(2 * t) * near > Math.log1p(t) * far) low = t;
    else high = t;
  }
  const beta = near / Math.log1p(low), origin = gap / low;
  let misfit = EPSILON;
  for (let i = first + 1; i < count; i++) {
    misfit = max(misfit, abs(g[i] / g[first] * (1 + (i - first) / origin) ** beta - 1));
  }
  if (!(misfit < 0.05)) return fit;
  // The exponent is uncertain by some tens of times the misfit, and the integral has a pole at β = 1.
  const doubt = 30 * misfit;
  if (beta <= 1 + min(doubt, 1e-6)) fit.value = beta + doubt < 1.01 ? Infinity : 0;
  else {
    fit.value = LOG_RATIO * g[first] * origin / (beta - 1);
    fit.error = abs(fit.value) * doubt * beta / (beta - 1);
  }
  return fit;
};
