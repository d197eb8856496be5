/** What to do with the panel that has the largest error: the decisions of the adaptive loop. */
import { ulp } from "./_floats.ts";
import { HARD, type Run } from "./_run.ts";
import { splitAt, splitAtFeature } from "./_split.ts";
import { NoValue } from "./_verdict.ts";
import { firstDistance } from "./limits/_ladder.ts";
import { coverToLimit, deepenTail } from "./limits/_tails.ts";
import { FINEST } from "./panels/_chebyshev.ts";
import { FAINT, type Panel, ROUNDING } from "./panels/_panel.ts";
import { nodeNoise, realign, valueNoise } from "./panels/_rounding.ts";

/** Replaces `panel`, which the ledger no longer holds, by something better; or settles it. */
export function refine(run: Run, panel: Panel, goal: number): void {
  if (panel.ladder) return deepenTail(run, panel, goal);
  const { evidence } = run;
  if (panel.n === 0) {
    evidence.count = 0;
    run.cover(panel.lo, panel.y[0], panel.hi, panel.y[FINEST], NaN);
    return run.discard(panel);
  }
  if (panel.contradicted) {
    evidence.gather(panel);
    return splitAtFeature(run, panel, -1, goal);
  }
  if (panel.error <= ROUNDING * panel.mass) return run.ledger.settle(panel, false);
  if ((panel.level < FAINT || panel.cramped || panel.top < 1e-300) && settleRounding(run, panel)) return;
  if (panel.n < FINEST && willConverge(panel, goal)) return run.double(panel);
  if (panel.blindEnd >= 0) {
    // Nodes nearer to that end would only be noisier.
    const small = panel.error < 1e-8 * panel.mass && !panel.decays;
    return small ? run.ledger.settle(panel, false) : splitAt(run, panel, FINEST / 2);
  }

  evidence.gather(panel);
  if (evidence.local) {
    const { roughest } = evidence;
    if (roughest <= 1 && panel.hardLo) return approachEnd(run, panel, true);
    if (roughest >= panel.n - 1 && panel.hardHi) return approachEnd(run, panel, false);
  }
  if (panel.n === FINEST / 2 && !evidence.local && panel.level > FAINT) {
    if (panel.hardLo && quickensTowards(run, panel, panel.lo, panel.stride)) return approachEnd(run, panel, true);
    if (panel.hardHi && quickensTowards(run, panel, panel.hi, FINEST - panel.stride)) {
      return approachEnd(run, panel, false);
    }
  }
  const edge = edgeOfMass(panel, goal);
  if (edge > 0) return splitAt(run, panel, edge);
  if (evidence.local) return splitAtFeature(run, panel, evidence.roughest, goal);
  if (panel.n < FINEST) return run.double(panel);
  if (isNoisy(run, panel)) return run.ledger.settle(panel, true);
  splitAt(run, panel, FINEST / 2);
}

/** Whether the coefficients, falling as they do, would meet the goal at the finest degree. */
function willConverge(panel: Panel, goal: number): boolean {
  const fall = panel.top / panel.earlier;
  if (!(fall < 0.15)) return false;
  // From 16 nodes there are twelve quarters of the present degree to go, and from 32 four.
  const fourth = fall * fall * fall * fall;
  return panel.error * (panel.n === FINEST / 2 ? fourth : fourth * fourth * fourth) < goal;
}

/** Deals with a panel whose coefficients are down to rounding, and says whether it was one. */
function settleRounding(run: Run, panel: Panel): boolean {
  const ofValues = valueNoise(panel), ofNodes = nodeNoise(panel);
  if (panel.top > ofValues + ofNodes) return false;
  if (!panel.realigned && panel.top > ofValues / 8 && ofNodes > ofValues) {
    panel.realigned = true;
    realign(panel);
    run.enter(panel);
    return true;
  }
  // Still falling, or so it seems: more nodes will tell. After that they only average the noise, slowly.
  if (panel.top > ofValues && (panel.n < FINEST / 2 || panel.top < 0.3 * panel.earlier) && !panel.cramped) return false;
  run.ledger.settle(panel, true);
  return true;
}

/** Whether coefficients that are small and level come from noise in f, as from a solver or single precision. */
function isNoisy(run: Run, panel: Panel): boolean {
  const { level } = panel;
  if (panel.top < 0.3 * panel.earlier || level > FAINT) return false;
  // The step is so short that even a wave which the nodes barely resolve leaves less than the level.
  // One place is not enough, since it may happen to hold a jump.
  let quiet = 0;
  for (let j = 11; j < FINEST && quiet < 2; j += 11) {
    const x = panel.x[j], step = (panel.x[j + 1] - x) * Math.cbrt(level) / 8;
    if (!(run.f.noiseAt(x, panel.y[j], step) * panel.stretch(x) > panel.top / 4)) quiet++;
  }
  return quiet < 2;
}

/** Whether f at node `j` varies far faster than its distance to the end, as sin(1/x) does. Halving would never finish that. */
function quickensTowards(run: Run, panel: Panel, end: number, j: number): boolean {
  return run.f.noiseAt(panel.x[j], panel.y[j], (panel.x[j] - end) / 100) > 0.01 * Math.abs(panel.y[j]);
}

/** The node at which to cut off a stretch, half the panel or more, where f is too small to matter; or 0. */
function edgeOfMass(panel: Panel, goal: number): number {
  const { g, stride } = panel, small = 1e-3 * Math.min(goal, 1e-3 * panel.mass) / Math.abs(panel.half);
  let first = 0, last = FINEST;
  while (first < FINEST && Math.abs(g[first]) < small) first += stride;
  while (last > 0 && Math.abs(g[last]) < small) last -= stride;
  // A lone spike is for the locator.
  if (first > 0 && last < FINEST) return 0;
  const edge = first > FINEST / 2 ? first - stride : last < FINEST / 2 ? last + stride : 0;
  // So is a jump to zero.
  return edge > 0 && g[edge] === 0 &&
      Math.abs(g[first > 0 ? first : last]) > 1e-3 * Math.abs(g[first > 0 ? FINEST : 0]) && last - first > stride
    ? 0
    : edge;
}

/** Grades the panel towards a hard end where f is singular, or has a layer. */
function approachEnd(run: Run, panel: Panel, atLo: boolean): void {
  const { lo, hi, anchor, y } = panel, end = atLo ? lo : hi;
  const yFar = atLo ? panel.hardHi ? HARD : y[FINEST] : panel.hardLo ? HARD : y[0];
  const distance = firstDistance(end, Number.isNaN(anchor) ? hi - lo : Math.min(hi - lo, Math.abs(end - anchor)));
  if (Number.isNaN(distance)) {
    if (!Number.isFinite(panel.mass)) throw new NoValue(run.f, "non-finite", end);
    // Too few doubles to learn how f behaves in the last ulp, which can hold a hundred times its share.
    panel.error += 100 * ulp(end) * Math.abs(atLo ? y[0] - y[panel.stride] : y[FINEST] - y[FINEST - panel.stride]);
    return run.ledger.settle(panel, false);
  }
  const x = atLo ? lo + distance : hi - distance;
  run.chasing = true;
  run.discard(panel);
  const yStart = coverToLimit(run, end, x - end, false);
  if (atLo) run.cover(x, yStart, hi, yFar, anchor);
  else run.cover(lo, yFar, x, yStart, anchor);
}

/** Deals with a panel that has a sample that is NaN or infinite: that place becomes a hard end. */
export function repair(run: Run, panel: Panel): void {
  const { y, x, stride } = panel;
  run.evidence.count = 0;
  if (!Number.isFinite(y[0])) return approachEnd(run, panel, true);
  if (!Number.isFinite(y[FINEST])) return approachEnd(run, panel, false);
  for (let j = stride; j < FINEST; j += stride) {
    if (!Number.isFinite(y[j])) return splitAt(run, panel, j);
  }
  // Every sample is finite, so their sum has overflowed.
  throw new NoValue(run.f, "non-finite", x[FINEST / 2]);
}
