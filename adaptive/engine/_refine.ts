/** What to do with the panel that has the largest error: the decisions of the adaptive loop. */
import { abs, EPSILON, isCramped, isFinite, isNaN, min, ulp } from "./_floats.ts";
import { cover, coverBetween, enter, raiseDegree, type Run } from "./_run.ts";
import { sampleAtHi, sampleAtLo, splitAt, splitAtFeature } from "./_split.ts";
import { firstDistance } from "./limits/_ladder.ts";
import { coverToLimit, deepenTail } from "./limits/_tails.ts";
import { FINEST } from "./panels/_chebyshev.ts";
import { FAINT, type Panel, releasePanel, ROUNDING, stretch } from "./panels/_panel.ts";
import { isRefuted, nodeNoise, realign, valueNoise } from "./panels/_rounding.ts";
import { gather } from "./panels/_roughness.ts";

/** Replaces `panel`, which the ledger no longer holds, by something better; or settles it. */
export const refine = (run: Run, panel: Panel, goal: number): void => {
  if (panel.ladder) return deepenTail(run, panel, goal);
  const { evidence } = run;
  if (panel.n === 0) {
    evidence.count = 0;
    cover(run, panel.lo, panel.y[0], panel.hi, panel.y[FINEST], NaN);
    return releasePanel(panel);
  }
  if (panel.blindEnd >= 0) {
    // Nodes nearer to that end would only be noisier.
    const small = panel.level < (panel.decays ? 1e-13 : 1e-9);
    return small ? run.ledger.settle(panel, false) : splitAt(run, panel, FINEST / 2);
  }
  if (panel.n < FINEST && willConverge(panel, goal) && panel.level > 4 * EPSILON) return raiseDegree(run, panel);
  if (isRefuted(panel)) {
    gather(evidence, panel);
    return splitAtFeature(run, panel, -1, goal);
  }
  if (panel.error <= ROUNDING * panel.mass) return run.ledger.settle(panel, false);
  if ((panel.level < FAINT || isCramped(panel.lo, panel.hi) || panel.top < 1e-300) && settleRounding(run, panel)) {
    return;
  }

  gather(evidence, panel);
  if (evidence.local) {
    const { worst } = evidence;
    if (worst <= 1 && panel.hardLo) return approachEnd(run, panel, true);
    if (worst >= panel.n - 1 && panel.hardHi) return approachEnd(run, panel, false);
  }
  const edge = edgeOfMass(panel, goal);
  if (edge > 0) return splitAt(run, panel, edge);
  if (evidence.local) return splitAtFeature(run, panel, evidence.worst, goal);
  if (panel.n < FINEST) return raiseDegree(run, panel);
  if (isNoisy(run, panel)) return run.ledger.settle(panel, true);
  splitAt(run, panel, FINEST / 2);
};

/** Whether the coefficients, falling as they do, would meet the goal at the finest degree. */
const willConverge = (panel: Panel, goal: number): boolean => {
  const fall = panel.top / panel.earlier;
  if (!(fall < 0.25)) return false;
  // From 16 nodes there are twelve quarters of the present degree to go, and from 32 four.
  const fourth = fall * fall * fall * fall;
  return panel.error * (panel.n === FINEST / 2 ? fourth : fourth * fourth * fourth) < goal;
};

/** Deals with a panel whose coefficients are down to rounding, and says whether it was one. */
const settleRounding = (run: Run, panel: Panel): boolean => {
  const ofValues = valueNoise(panel), ofNodes = nodeNoise(panel);
  if (panel.top > ofValues + ofNodes) return false;
  if (!panel.aligned && panel.top > ofValues / 8 && ofNodes > ofValues) {
    panel.aligned = true;
    realign(panel);
    enter(run, panel);
    return true;
  }
  // Still falling, or so it seems: more nodes will tell. After that they only average the noise, slowly.
  if (
    panel.top > ofValues && (panel.n < FINEST / 2 || panel.top < 0.3 * panel.earlier) && !isCramped(panel.lo, panel.hi)
  ) return false;
  run.ledger.settle(panel, true);
  return true;
};

/** Whether coefficients that are small and level come from noise in f, as from a solver or single precision. */
const isNoisy = (run: Run, panel: Panel): boolean => {
  const { level } = panel;
  if (panel.top < 0.3 * panel.earlier || level > FAINT) return false;
  // The step is so short that even a wave which the nodes barely resolve leaves less than the level.
  // One place is not enough, since it may happen to hold a jump.
  let quiet = 0;
  for (let j = 11; j < FINEST && quiet < 2; j += 11) {
    const x = panel.x[j], step = (panel.x[j + 1] - x) * Math.cbrt(level) / 8;
    if (!(run.f.noiseAt(x, panel.y[j], step) * stretch(panel, x) > panel.top / 4)) quiet++;
  }
  return quiet < 2;
};

/** The node at which to cut off a stretch, half the panel or more, where f is too small to matter; or 0. */
const edgeOfMass = (panel: Panel, goal: number): number => {
  const { g, stride } = panel, small = 0.1 * min(goal, 1e-3 * panel.mass) / abs(panel.half);
  let first = 0, last = FINEST;
  while (first < FINEST && abs(g[first]) < small) first += stride;
  while (last > 0 && abs(g[last]) < small) last -= stride;
  // A lone spike is for the locator, and so is a jump to zero from the size that f has further on.
  const inner = first > 0 ? first : last, further = g[inner + (first > 0 ? stride : -stride)];
  if (first > 0 && last < FINEST || abs(g[inner]) > abs(further) / 2) return 0;
  return first > FINEST / 2 ? first - stride : last < FINEST / 2 ? last + stride : 0;
};

/** Grades the panel towards a hard end where f is singular, or has a layer. */
const approachEnd = (run: Run, panel: Panel, atLo: boolean): void => {
  const { lo, hi, anchor, y } = panel, end = atLo ? lo : hi;
  const yFar = atLo ? sampleAtHi(panel) : sampleAtLo(panel);
  const distance = firstDistance(end, isNaN(anchor) ? hi - lo : min(hi - lo, abs(end - anchor)));
  if (isNaN(distance)) {
    if (!isFinite(panel.mass)) run.f.fails(end);
    // Too few doubles to learn how f behaves in the last ulp, which can hold a hundred times its share.
    panel.error += 100 * ulp(end) * abs(atLo ? y[0] - y[panel.stride] : y[FINEST] - y[FINEST - panel.stride]);
    return run.ledger.settle(panel, false);
  }
  const x = atLo ? lo + distance : hi - distance;
  run.chasing = true;
  releasePanel(panel);
  const yStart = coverToLimit(run, end, x - end, false);
  coverBetween(run, x, yStart, atLo ? hi : lo, yFar, anchor);
};

/** Deals with a panel that has a sample that is NaN or infinite: that place becomes a hard end. */
export const repair = (run: Run, panel: Panel): void => {
  const { y, x, stride } = panel;
  run.evidence.count = 0;
  if (!isFinite(y[0])) return approachEnd(run, panel, true);
  if (!isFinite(y[FINEST])) return approachEnd(run, panel, false);
  for (let j = stride; j < FINEST; j += stride) {
    if (!isFinite(y[j])) return splitAt(run, panel, j);
  }
  // Every sample is finite, so their sum has overflowed.
  run.f.fails(x[FINEST / 2]);
};
