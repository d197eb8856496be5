import { areEven } from "../accelerators/self_modifying.ts";
import type { Trial } from "./_extrapolator.ts";

/** Whether a step is accepted, and the factor on its length for the next try. */
export type Verdict = [accepted: boolean, factor: number];

/** Judges a step after each level (from 0); `undefined` asks for another. */
export type Control = (level: number, trial: Trial<unknown>) => Verdict | undefined;

/** The textbook control. */
export function halvingControl(levels: number): Control {
  return (level, { error }) => {
    if (level > 1 && error <= 1) return [true, level < levels - 1 ? 2 : 1];
    if (level === levels - 1) return [false, 1 / 2];
  };
}

/** The levels of the self-modifying method. */
export const SELF_MODIFYING_LEVELS = 10;

/** It spends its last, costly levels only on a step in which it has found a foreign exponent. */
export function selfModifyingControl(levels: number): Control {
  return (level, { error, exponents }) => {
    if (error <= 1) return [true, level < 5 ? 2 : 1];
    if (level === levels - 1 || level >= 6 && areEven(exponents!)) return [false, 1 / 4];
  };
}

/** Bounds on the change of the step, and the margin by which it aims below the tolerance. */
const LEAST_FACTOR = 0.1, MOST_FACTOR = 4, AIM = 0.25;

/**
 * Deuflhard's control of order and step, in the manner of Hairer and Wanner's ODEX: a step aims to pass at a target
 * level, may pass one before or after it, and the next target is the level that costs least per unit of time.
 */
export function orderControl(substeps: readonly number[], relTol: number): Control {
  const last = substeps.length - 1, factors: number[] = [];
  let work = 1, wasRejected = false;
  const costs = substeps.map((n) => work += n), rate = (level: number) => costs[level] / factors[level];
  let target = Math.max(1, Math.min(last - 1, Math.round(-0.5 * Math.log10(relTol))));
  return (level, { error }) => {
    if (level === 0) return undefined;
    // The change of the diagonal is the error of the level before, which is of order 2 level + 1 in the step.
    factors[level] = Math.min(MOST_FACTOR, (AIM / error) ** (1 / (2 * level + 1)));
    if (level < Math.min(Math.max(2, target - 1), last)) return undefined;
    const cheapest = level > 2 && rate(level - 1) < 0.8 * rate(level) ? level - 1 : level;
    if (error <= 1) {
      const rises = cheapest === level && level < last - 1 && level <= target && !wasRejected &&
        rate(level) <= 0.95 * rate(level - 1);
      const held = Math.min(cheapest, Math.max(2, last - 1));
      const factor = rises ? factors[level] * costs[level + 1] / costs[level] : factors[held];
      const verdict: Verdict = [true, Math.max(LEAST_FACTOR, wasRejected ? Math.min(1, factor) : factor)];
      [target, wasRejected] = [rises ? level + 1 : held, false];
      return verdict;
    }
    // Each further level can be hoped to divide the error by the square of its ratio of substeps, and then some.
    const hope = substeps.slice(level + 1, target + 2).reduce((gain, n) => gain * 4 * (n / substeps[0]) ** 2, 1);
    if (error <= hope) return undefined;
    [target, wasRejected] = [Math.min(target, cheapest + (level < target ? 1 : 0)), true];
    return [false, Math.max(LEAST_FACTOR, Math.min(0.7, factors[Math.min(level, target)]))];
  };
}
