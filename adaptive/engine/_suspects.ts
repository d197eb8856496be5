/** Panels whose error is small enough, but which may yet hide something large. */
import { abs, EPSILON } from "./_floats.ts";
import { refine } from "./_refine.ts";
import { raiseDegree, type Run } from "./_run.ts";
import { splitAtFeature } from "./_split.ts";
import { COARSEST, FINEST } from "./panels/_chebyshev.ts";
import { FAINT, type Panel } from "./panels/_panel.ts";
import { faintBump, gather } from "./panels/_roughness.ts";
import { isRefuted, nodeNoise, valueNoise } from "./panels/_rounding.ts";

/** A suspicion is followed through this many generations of panels. */
const MOST_DOUBTS = 4;

/** Seventeen samples of a whole segment are too few to be sure of anything. */
const isGlance = (panel: Panel) => panel.n === COARSEST && panel.hardLo && panel.hardHi;

/**
 * A narrow peak shows only as a faint roughness at the nearest node, so any that is local and above rounding is followed up.
 * The exception is an f that climbs steeply to an end shared with a neighbour: that is the flank of what the neighbour holds.
 */
export const isSuspect = ({ evidence, noise = 0 }: Run, panel: Panel): boolean => {
  if (panel.ladder || panel.n === 0 || panel.blindEnd >= 0 || panel.doubts >= MOST_DOUBTS) return false;
  if (noise === Infinity) return false;
  if (isRefuted(panel) || isGlance(panel) || faintBump(panel) > 0) return true;
  if (panel.decays || panel.top <= valueNoise(panel) || panel.top <= nodeNoise(panel)) return false;
  if (panel.level < noise) return false;
  gather(evidence, panel);
  if (!evidence.local) return false;
  const { g, stride } = panel, { worst } = evidence;
  // A power such as x^1.3 that rises from zero is rough at that end, but shows no sign of hiding anything.
  if (worst <= 1 && abs(g[0]) < EPSILON * abs(g[stride]) && abs(g[stride]) < abs(g[2 * stride])) return false;
  const flankLo = worst <= 1 && !panel.hardLo && abs(g[0]) > abs(g[stride]);
  const flankHi = worst >= panel.n - 1 && !panel.hardHi && abs(g[FINEST]) > abs(g[FINEST - stride]);
  return panel.level < FAINT || !(flankLo || flankHi);
};

/** The index of a suspect among the live panels, or -1. The round starts where the last ended, or many would cost n². */
export const findSuspect = (run: Run): number => {
  const { live } = run.ledger;
  for (let left = live.length; left--; run.cursor++) {
    const panel = live[run.cursor %= live.length];
    if (!(panel.trusted ||= !isSuspect(run, panel))) return run.cursor;
  }
  return -1;
};

/** Takes a closer look at a suspect that the ledger no longer holds. */
export const followUp = (run: Run, panel: Panel, goal: number): void => {
  if (isGlance(panel)) return raiseDegree(run, panel);
  const bump = faintBump(panel);
  if (bump === 0) return refine(run, panel, goal);
  gather(run.evidence, panel);
  splitAtFeature(run, panel, bump, goal);
};
