/** Covers the way to a singular end or to infinity: logarithmic panels up to a rung, and a fitted tail beyond it. */
import { HARD, type Run } from "../_run.ts";
import { NoValue } from "../_verdict.ts";
import { acquirePanel, type Panel } from "../panels/_panel.ts";
import { acquireLadder, type Ladder } from "./_ladder.ts";
import { FOLLOWED, isOscillating, sumOscillatingTail } from "./_oscillating_tail.ts";
import { failsToDecay, fitLogarithmicTail } from "./_slow_tail.ts";
import { fitTail, type TailFit } from "./_tail_fit.ts";

/** The share of the tolerance that one tail may take. */
const SHARE = 1 / 8;
/** Outward, this many rungs (to 6e6) always get panels, of `SURVEY_SPAN` rungs: a node at every doubling of x. */
export const SURVEYED = 8, SURVEY_SPAN = 4;
/** Elsewhere a panel spans this many rungs, or as many as lie before it, but no ratio that could overflow. */
const SPAN = 8;
export const LONGEST_SPAN = 128;
/** f may fail to be finite this near to an end, relative to the first rung, if the tail can be fitted without it. */
const THIN = 1e-5;

function coverRungs(run: Run, ladder: Ladder, from: number, to: number): void {
  const { x, y, g, anchor } = ladder, { evidence } = run;
  while (from < to) {
    const span = ladder.outward && from < SURVEYED
      ? Math.min(SURVEY_SPAN, SURVEYED - from)
      : Math.min(Math.max(SPAN, from), LONGEST_SPAN);
    let next = from + 1;
    while (next < Math.min(to, from + span) && Number.isFinite(y[next])) next++;
    // The rung that stands out most from its neighbours is the panel's witness.
    evidence.count = 0;
    for (let i = from + 1, peak = 0; i < next; i++) {
      const rise = Math.abs(g[i]) - Math.max(Math.abs(g[i - 1]), Math.abs(g[i + 1]));
      if (rise > peak) evidence.only(x[i], y[i]), peak = rise;
    }
    run.coverBetween(x[from], y[from], x[next], y[next], anchor);
    from = next;
  }
  evidence.count = 0;
}

/** The earliest tail that meets `target`, or else the best that the whole ladder gives. Throws if there is no value. */
function chooseTail(run: Run, ladder: Ladder, from: number, target: number): TailFit {
  const start = () => Math.min(from, ladder.noisy ? Math.max(0, ladder.count - 4) : ladder.close - 1);
  if (Number.isNaN(ladder.wall) && !failsToDecay(ladder)) {
    const quick = fitTail(run.f, ladder, start(), target, false);
    if (quick.error <= target) return quick;
  }
  if (!ladder.complete) ladder.climb(run.f, 0);
  // A growing oscillation can keep its sign on the last rungs by chance, and still converge, as cos(x²) does.
  if (ladder.overflows || failsToDecay(ladder) && !isOscillating(run.f, ladder, target)) {
    throw new NoValue(run.f, "divergent", ladder.limit);
  }
  const wallGap = Math.abs((ladder.wall - ladder.anchor) / ladder.reach);
  if (ladder.outward ? wallGap < 1 / THIN : wallGap > THIN) throw new NoValue(run.f, "non-finite", ladder.wall);
  let best = fitTail(run.f, ladder, start(), target, true);
  for (let first = ladder.count >> 4; first < ladder.count / 2 && best.error > target; first = 2 * first + 1) {
    const slow = fitLogarithmicTail(ladder, Math.max(first, start()));
    if (slow.value === Infinity && 4 * first > ladder.count / 2) throw new NoValue(run.f, "divergent", ladder.limit);
    if (slow.error < best.error) best = slow;
  }
  return best;
}

function addTail(run: Run, ladder: Ladder, { rung, value, error }: TailFit, final: boolean): void {
  const tail = acquirePanel();
  tail.ladder = ladder;
  tail.rung = rung;
  tail.value = value;
  tail.mass = Math.abs(value);
  tail.error = error;
  if (final) run.ledger.settle(tail, false);
  else run.ledger.add(tail);
}

/**
 * If f tends smoothly to a finite value, the rung from which a plain panel can finish; otherwise -1. That serves where the
 * ladder is too short for a law: in the last few ulps before the anchor, or where noise has cut it off.
 */
function plainFrom({ y, count, outward, anchor, noisy, wall }: Ladder): number {
  if (outward || count < 4 || !noisy && (anchor === 0 || !Number.isNaN(wall))) return -1;
  const rise = (i: number) => Math.abs(y[i] - y[i - 1]);
  if (!noisy) return rise(count - 1) < 0.5 * rise(count - 2) ? count - 4 : -1;
  // The last sample may be noisy already.
  let rung = count - 3;
  while (rung > 0 && rise(rung + 1) < 0.2 * rise(rung) + 1e-6 * Math.abs(y[rung])) rung--;
  return rung < count - 3 ? rung : -1;
}

function extend(run: Run, ladder: Ladder, from: number, fit: TailFit, target: number): void {
  const plain = fit.error > target || ladder.noisy ? plainFrom(ladder) : -1;
  if (plain >= 0) {
    const rung = Math.max(from, plain), { anchor } = ladder, x = ladder.x[rung], y = ladder.y[rung];
    if (ladder.noisy) run.noisyEnds.push(anchor);
    coverRungs(run, ladder, from, rung);
    run.coverBetween(anchor, HARD, x, y, NaN);
    return ladder.release();
  }
  if (!Number.isNaN(ladder.wall) && fit.error > 1e-3 * ladder.sum(true)) {
    throw new NoValue(run.f, "non-finite", ladder.wall);
  }
  coverRungs(run, ladder, from, fit.rung);
  addTail(run, ladder, fit, fit.error > target);
}

/**
 * Covers the range from `anchor + reach` to the anchor or, if `outward`, to infinity. Returns f at `anchor + reach`, for the
 * panel that ends there.
 */
export function coverToLimit(run: Run, anchor: number, reach: number, outward: boolean): number {
  const ladder = acquireLadder(anchor, reach, outward);
  ladder.climb(run.f, run.fineness);
  const first = ladder.y[0], target = SHARE * run.goalWith(ladder.sum(false), ladder.sum(true));
  const fit = chooseTail(run, ladder, outward ? SURVEYED : 1, target);
  const oscillates = (fit.rung > FOLLOWED || fit.error > target) && isOscillating(run.f, ladder, target);
  const summed = oscillates ? sumOscillatingTail(run, ladder) : undefined;
  // Where the phase of an oscillation overflows, f gives NaN through no fault of its own.
  if (oscillates) ladder.wall = NaN;
  if (summed) addTail(run, ladder, summed, true);
  else extend(run, ladder, 0, fit, target);
  return first;
}

/** Covers what a tail from `rung` covered for another function, on the same ladder. */
export function resumeTail(run: Run, anchor: number, reach: number, outward: boolean, rung: number): void {
  if (rung === 0) return void coverToLimit(run, anchor, reach, outward);
  const ladder = acquireLadder(anchor, reach, outward, rung);
  ladder.climb(run.f, run.fineness);
  const target = SHARE * run.goalWith(0, 0), fit = chooseTail(run, ladder, rung, target);
  if (fit.rung >= rung) return extend(run, ladder, rung, fit, target);
  // This function's ladder ends sooner, so nothing is known of the tail.
  addTail(run, ladder, { rung, value: 0, error: Infinity }, true);
}

/** Moves the start of a tail towards its limit, now that its error matters. */
export function deepenTail(run: Run, tail: Panel, goal: number): void {
  const ladder = tail.ladder!, target = Math.min(SHARE * goal, tail.error / 4);
  const fit = chooseTail(run, ladder, tail.rung, target);
  if (fit.rung < tail.rung || !(fit.error < tail.error)) return run.ledger.settle(tail, false);
  const from = tail.rung;
  tail.ladder = undefined;
  run.discard(tail);
  extend(run, ladder, from, fit, target);
}
