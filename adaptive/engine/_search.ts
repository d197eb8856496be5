/** Samples that are all zero prove nothing, so before answering 0 the range is searched for any sign of life. */
import type { Integrand } from "./_integrand.ts";

/** Each round takes twice the samples of the last, and none starts once `PATIENCE` have found nothing. */
const FIRST_ROUND = 64, PATIENCE = 12_000;
const SINGLE_ROUND = 160;
/** After a first find, this many finer rounds look for others like it. */
const FURTHER_ROUNDS = 1;
const MOST_FINDS = 48;

/** The sizes of number that people use get sweeps of their own. */
const LIKELY = [[1e-2, 10], [10, 1e3], [1e3, 1e5], [1e5, 1e10]];

/** Maps from (0, 1) into [lo, hi], each spreading its points in a way that suits some kind of hidden mass. */
function sweepsOf(lo: number, hi: number): ((t: number) => number)[] {
  const sweeps: ((t: number) => number)[] = [];
  const decades = (origin: number, sign: number, nearest: number, farthest: number) => {
    const from = Math.log(Math.max(nearest, Math.abs(origin) * Number.EPSILON)), span = Math.log(farthest) - from;
    if (span > 0) sweeps.push((t) => origin + sign * Math.exp(from + t * span));
  };
  if (hi - lo < Infinity) sweeps.push((t) => lo + t * (hi - lo));
  for (const origin of lo < 0 && hi > 0 ? [lo, 0, hi] : [lo, hi]) {
    if (!Number.isFinite(origin)) continue;
    for (const end of [lo, hi]) {
      const room = Math.min(Math.abs(end - origin), 1e300), sign = Math.sign(end - origin);
      decades(origin, sign, 1e-300, room);
      if (room > 100) { for (const [near, far] of LIKELY) decades(origin, sign, near, Math.min(room, far)); }
    }
  }
  return sweeps;
}

/**
 * Break points that isolate each patch where f is not zero: the zeros on both sides, and the largest sample. The search is
 * between the outer `edges`, and stops when `budget` calls are spent. Unless `persistent`, it is one round.
 */
export function searchForMass(f: Integrand, edges: readonly number[], budget: number, persistent: boolean): number[] {
  const lo = edges[0], hi = edges[edges.length - 1], sweeps = sweepsOf(lo, hi), finds: number[] = [];
  const firstRound = persistent ? FIRST_ROUND : SINGLE_ROUND;
  for (let count = firstRound, lastRound = persistent ? Infinity : firstRound; count <= lastRound; count *= 2) {
    for (const sweep of sweeps) {
      for (let i = 0, zero = lo, peak = 0; i < count; i++) {
        const x = sweep((i + 0.5) / count);
        if (!(x > lo && x < hi) || edges.includes(x)) continue;
        if (budget-- <= 0 || finds.length >= MOST_FINDS) return finds;
        const size = Math.abs(f.at(x));
        if (size > peak) {
          if (peak === 0) finds.push(zero, x);
          finds[finds.length - 1] = x, peak = size;
        } else if (!(size > 0)) {
          if (peak > 0) finds.push(x);
          zero = x, peak = 0;
        }
      }
    }
    if (finds.length > 0) lastRound = Math.min(lastRound, count << FURTHER_ROUNDS);
    else if (2 * count * Math.max(1, sweeps.length) > PATIENCE) break;
  }
  return finds;
}
