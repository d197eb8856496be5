/** Covers the way to a singular end or to infinity: logarithmic panels up to a rung, and a fitted tail beyond it. */
import { abs, isFinite, isNaN, max, min } from "../_floats.ts";
import { coverBetween, fineness, goalWith, HARD, type Run } from "../_run.ts";
import { acquirePanel, type Panel, releasePanel } from "../panels/_panel.ts";
import { acquireLadder, climb, type Ladder, roughSum } from "./_ladder.ts";
import { FOLLOWED, isOscillating, sumOscillatingTail } from "./_oscillating_tail.ts";
import { failsToDecay, fitLogarithmicTail } from "./_slow_tail.ts";
import { fitTail, type TailFit } from "./_tail_fit.ts";
import { keepOnly } from "../panels/_roughness.ts";

/** The share of the tolerance that one tail may take. */
const SHARE = 1 / 4;
/** Outward, this many rungs (to 6e6) always get panels, of `SURVEY_SPAN` rungs: a node at every doubling of x. */
const SURVEYED = 8, SURVEY_SPAN = 4;
/** Elsewhere a panel spans this many rungs, or as many as lie before it, but no ratio that could overflow. */
const SPAN = 8, LONGEST_SPAN = 128;
/** f may fail to be finite this near to an end, relative to the first rung, if the tail can be fitted without it. */
const THIN = 1e-5;

/** How many rungs the panel that starts at `rung` spans. */
export const spanFrom = (rung: number, outward: boolean): number =>
  outward && rung < SURVEYED ? SURVEY_SPAN : min(max(SPAN, rung), LONGEST_SPAN);

const coverRungs = (run: Run, ladder: Ladder, from: number, to: number): void => {
  const { x, y, g, anchor } = ladder, { evidence } = run;
  while (from < to) {
    let next = from + 1;
    while (next < min(to, from + spanFrom(from, ladder.outward)) && isFinite(y[next])) next++;
    // The rung that stands out most from its neighbours is the panel's witness.
    evidence.count = 0;
    for (let i = from + 1, peak = 0; i < next; i++) {
      const rise = abs(g[i]) - max(abs(g[i - 1]), abs(g[i + 1]));
      if (rise > peak) keepOnly(evidence, x[i], y[i]), peak = rise;
    }
    coverBetween(run, x[from], y[from], x[next], y[next], anchor);
    from = next;
  }
  evidence.count = 0;
};

/** The earliest tail that meets `target`, or else the best that the whole ladder gives. Throws if there is no value. */
const chooseTail = (run: Run, ladder: Ladder, from: number, target: number): TailFit => {
  const start = () => min(from, ladder.noisy ? max(0, ladder.count - 4) : ladder.close - 1);
  if (isNaN(ladder.wall) && !failsToDecay(ladder)) {
    const quick = fitTail(run.f, ladder, start(), target, false);
    if (quick.error <= target) return quick;
  }
  if (!ladder.whole) climb(ladder, run.f, 0);
  // A growing oscillation can keep its sign on the last rungs by chance, and still converge, as cos(x²) does.
  if (ladder.soars || failsToDecay(ladder) && !isOscillating(run.f, ladder, target)) {
    run.f.diverges(ladder.limit);
  }
  const wallGap = abs((ladder.wall - ladder.anchor) / ladder.reach);
  if (ladder.outward ? wallGap < 1 / THIN : wallGap > THIN) run.f.fails(ladder.wall);
  let best = fitTail(run.f, ladder, start(), target, true);
  for (let first = ladder.count >> 4; first < ladder.count / 2 && best.error > target; first = 2 * first + 1) {
    const slow = fitLogarithmicTail(ladder, max(first, start()));
    if (slow.value === Infinity && 4 * first > ladder.count / 2) run.f.diverges(ladder.limit);
    if (slow.error < best.error) best = slow;
  }
  return best;
};

const addTail = (run: Run, ladder: Ladder, { rung, value, error }: TailFit, final: boolean): void => {
  const tail = acquirePanel();
  tail.ladder = ladder;
  tail.rung = rung;
  tail.value = value;
  tail.mass = abs(value);
  tail.error = error;
  if (final) run.ledger.settle(tail, false);
  else run.ledger.add(tail);
};

/**
 * If f tends smoothly to a finite value, the rung from which a plain panel can finish; otherwise -1. That serves where the
 * ladder is too short for a law: in the last few ulps before the anchor, or where noise has cut it off.
 */
const plainFrom = ({ y, count, outward, anchor, noisy, wall }: Ladder): number => {
  if (outward || count < 4 || !noisy && (anchor === 0 || !isNaN(wall))) return -1;
  const rise = (i: number) => abs(y[i] - y[i - 1]);
  if (!noisy) return rise(count - 1) < 0.5 * rise(count - 2) ? count - 4 : -1;
  // The last sample may be noisy already.
  let rung = count - 3;
  while (rung > 0 && rise(rung + 1) < 0.2 * rise(rung) + 1e-6 * abs(y[rung])) rung--;
  return rung < count - 3 ? rung : -1;
};

const extend = (run: Run, ladder: Ladder, from: number, fit: TailFit, target: number): void => {
  const plain = fit.error > target || ladder.noisy ? plainFrom(ladder) : -1;
  if (plain >= 0) {
    const rung = max(from, plain), { anchor } = ladder, x = ladder.x[rung], y = ladder.y[rung];
    if (ladder.noisy) run.blind.push(anchor);
    coverRungs(run, ladder, from, rung);
    coverBetween(run, anchor, HARD, x, y, NaN);
    return ladder.release();
  }
  if (!isNaN(ladder.wall) && fit.error > 1e-3 * roughSum(ladder, true)) {
    run.f.fails(ladder.wall);
  }
  coverRungs(run, ladder, from, fit.rung);
  addTail(run, ladder, fit, fit.error > target);
};

/**
 * Covers the range from `anchor + reach` to the anchor or, if `outward`, to infinity. Returns f at `anchor + reach`, for the
 * panel that ends there.
 */
export const coverToLimit = (run: Run, anchor: number, reach: number, outward: boolean): number => {
  const ladder = acquireLadder(anchor, reach, outward);
  climb(ladder, run.f, fineness(run));
  const first = ladder.y[0], target = SHARE * goalWith(run, roughSum(ladder, false), roughSum(ladder, true));
  const fit = chooseTail(run, ladder, outward ? SURVEYED : 1, target);
  const oscillates = (fit.rung > FOLLOWED || fit.error > target) && isOscillating(run.f, ladder, target);
  const summed = oscillates ? sumOscillatingTail(run, ladder) : undefined;
  // Where the phase of an oscillation overflows, f gives NaN through no fault of its own.
  if (oscillates) ladder.wall = NaN;
  if (summed) addTail(run, ladder, summed, true);
  else extend(run, ladder, 0, fit, target);
  return first;
};

/** Covers what a tail from `rung` covered for another function, on the same ladder. */
export const resumeTail = (run: Run, anchor: number, reach: number, outward: boolean, rung: number): void => {
  if (rung === 0) return void coverToLimit(run, anchor, reach, outward);
  const ladder = acquireLadder(anchor, reach, outward, rung);
  climb(ladder, run.f, fineness(run));
  const target = SHARE * goalWith(run, 0, 0), fit = chooseTail(run, ladder, rung, target);
  if (fit.rung >= rung) return extend(run, ladder, rung, fit, target);
  // This function's ladder ends sooner, so nothing is known of the tail.
  addTail(run, ladder, { rung, value: 0, error: Infinity }, true);
};

/** Moves the start of a tail towards its limit, now that its error matters. */
export const deepenTail = (run: Run, tail: Panel, goal: number): void => {
  const ladder = tail.ladder!, target = min(SHARE * goal, tail.error / 4);
  const fit = chooseTail(run, ladder, tail.rung, target);
  if (fit.rung < tail.rung || !(fit.error < tail.error)) return run.ledger.settle(tail, false);
  const from = tail.rung;
  tail.ladder = undefined;
  releasePanel(tail);
  extend(run, ladder, from, fit, target);
};
