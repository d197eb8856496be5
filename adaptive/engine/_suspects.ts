/** Panels whose error is small enough, but which may yet hide something large. */
import { refine } from "./_refine.ts";
import type { Run } from "./_run.ts";
import { splitAtFeature } from "./_split.ts";
import { COARSEST, FINEST } from "./panels/_chebyshev.ts";
import { FAINT, type Panel } from "./panels/_panel.ts";
import { faintBump } from "./panels/_roughness.ts";
import { nodeNoise, valueNoise } from "./panels/_rounding.ts";

/** A suspicion is followed through this many generations of panels. */
const MOST_DOUBTS = 4;

/** Seventeen samples of a whole segment are too few to be sure of anything. */
const isGlance = (panel: Panel) => panel.n === COARSEST && panel.hardLo && panel.hardHi;

/**
 * A narrow peak shows only as a faint roughness at the nearest node, so any that is local and above rounding is followed up.
 * The exception is an f that climbs steeply to an end shared with a neighbour: that is the flank of what the neighbour holds.
 */
export function isSuspect({ evidence, plan }: Run, panel: Panel): boolean {
  if (panel.ladder || panel.n === 0 || panel.blindEnd >= 0 || panel.doubts >= MOST_DOUBTS) return false;
  if (plan?.noise === Infinity) return false;
  if (panel.contradicted || isGlance(panel) || faintBump(panel) > 0) return true;
  if (panel.decays || panel.top <= valueNoise(panel) || panel.top <= nodeNoise(panel)) return false;
  if (plan?.noise !== undefined && panel.level < plan.noise) return false;
  evidence.gather(panel);
  if (!evidence.local) return false;
  const { g, stride } = panel, { roughest } = evidence;
  const flankLo = roughest <= 1 && !panel.hardLo && Math.abs(g[0]) > Math.abs(g[stride]);
  const flankHi = roughest >= panel.n - 1 && !panel.hardHi && Math.abs(g[FINEST]) > Math.abs(g[FINEST - stride]);
  return panel.level < FAINT || !(flankLo || flankHi);
}

/** The index of a suspect among the live panels, or -1. */
export function findSuspect(run: Run): number {
  const { live } = run.ledger;
  for (let i = 0; i < live.length; i++) {
    if (live[i].trusted) continue;
    if (isSuspect(run, live[i])) return i;
    live[i].trusted = true;
  }
  return -1;
}

/** Takes a closer look at a suspect that the ledger no longer holds. */
export function followUp(run: Run, panel: Panel, goal: number): void {
  if (isGlance(panel)) return run.double(panel);
  const bump = faintBump(panel);
  if (bump === 0) return refine(run, panel, goal);
  run.evidence.gather(panel);
  splitAtFeature(run, panel, bump, goal);
}
