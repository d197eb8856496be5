/** Samples that are all zero prove nothing, so before answering 0 the range is searched for any sign of life. */
import type { Integrand } from "./_integrand.ts";

/** Each round takes twice the samples of the last; the final one has this many in each sweep. */
const FIRST_ROUND = 64, LAST_ROUND = 1024;
/** After a first find, this many finer rounds look for others like it. */
const FURTHER_ROUNDS = 2;
const MOST_FINDS = 32;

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
      // Numbers that people use are the likeliest places.
      if (room > 100) {
        for (const near of [1e-2, 10, 1e3, 1e5]) {
          decades(origin, sign, near, Math.min(room, near < 10 ? 10 : near < 1e5 ? 100 * near : 1e10));
        }
      }
    }
  }
  return sweeps;
}

/** Places between the sorted `edges` where f is not zero, one for each patch; it stops when `budget` calls are spent. */
export function searchForMass(f: Integrand, edges: readonly number[], budget: number): number[] {
  const lo = edges[0], hi = edges[edges.length - 1], sweeps = sweepsOf(lo, hi), finds: number[] = [];
  let lastRound = LAST_ROUND;
  for (let count = FIRST_ROUND; count <= lastRound; count *= 2) {
    for (const sweep of sweeps) {
      for (let i = 0, inPatch = false; i < count; i++) {
        const x = sweep((i + 0.5) / count);
        if (!(x > lo && x < hi)) continue;
        if (budget-- <= 0 || finds.length === MOST_FINDS) return finds;
        const alive = Math.abs(f.at(x)) > 0;
        if (alive && !inPatch) finds.push(x);
        inPatch = alive;
      }
    }
    if (finds.length > 0) lastRound = Math.min(lastRound, count << FURTHER_ROUNDS);
  }
  return finds;
}
