/** The adaptive loop: improve the worst panel until the errors add up to little enough, then follow up every suspect. */
import { meetsTolerance, type Tolerance } from "../../core/_tolerance.ts";
import type { Status } from "../../core/estimate.ts";
import { abs, ascending, EPSILON, isFinite, isNaN, max, min } from "./_floats.ts";
import { Integrand, Stop } from "./_integrand.ts";
import { coverSegment } from "./_layout.ts";
import { refine, repair } from "./_refine.ts";
import { closeRun, goalWith, openRun, type Run, type Totals } from "./_run.ts";
import { searchForMass } from "./_search.ts";
import { findSuspect, followUp, isSuspect } from "./_suspects.ts";
import { placeOf } from "./panels/_panel.ts";
import type { Plan } from "./partition/_partition.ts";

/** The calls spent in looking for more, where some mass was found by luck. */
const AFTER_LUCK = 2000;

export interface Outcome extends Totals {
  status: Status;
  /** Where the trouble is, if the status is not `converged`. */
  at: number;
  /** Where a search has found mass that the run missed, or that it found only by luck. */
  finds: readonly number[];
}

/** Refines until done. `outcome` always holds the last totals that covered the whole range. */
const improve = (run: Run, outcome: Outcome): void => {
  const { ledger, broken } = run;
  for (;;) {
    while (broken.length > 0) repair(run, broken.pop()!);
    const goal = goalWith(run, 0, 0), stuck = ledger.stuck;
    // Once what cannot be improved exceeds the goal, the rest need only be small beside it.
    const enough = !(ledger.open > (stuck < goal ? goal - stuck : stuck / 4));
    const index = !enough ? 0 : stuck === Infinity ? -1 : findSuspect(run);
    if (index < 0) ledger.recount();
    outcome.value = ledger.value;
    outcome.error = ledger.open + stuck;
    outcome.mass = ledger.mass;
    const panel = index < 0 ? undefined : ledger.take(index);
    run.partition?.hold(panel);
    if (!panel) return;
    outcome.at = placeOf(panel);
    run.chasing = enough;
    run.doubts = enough ? panel.doubts + 1 : 0;
    if (enough) followUp(run, panel, goal);
    else refine(run, panel, goal);
  }
};

/**
 * The relative rounding in f, from which a default `absTol` follows. An integral that is zero to within its error has been
 * refined until only rounding was left, so the error measures it: f may be noisier than one epsilon, as sin(1000x) is.
 */
export const roundingOf = ({ value, error, mass }: Totals, { relTol }: Tolerance): number => {
  const measured = abs(value) <= error && error <= relTol * mass;
  return measured ? max(EPSILON, error / mass || 0) : EPSILON;
};

/** Whether a run that was cut short has met a peak or singularity and not resolved it. That can hold any area. */
const mayHideMore = (run: Run, { error, mass }: Totals): boolean => {
  if (error >= mass / 50 || run.chasing && error > mass * 1e-4) return true;
  return run.ledger.live.some((panel) => panel.error > error / 100 && isSuspect(run, panel));
};

const integrateAside = (f: (x: number) => number, lo: number, hi: number, absTol: number, budget: number): Totals =>
  runOnce(new Integrand(f, budget), [lo, hi], { relTol: 0, absTol, maxEvaluations: budget }, { search: false });

const runOnce = (f: Integrand, edges: readonly number[], tolerance: Tolerance, plan: Plan = {}): Outcome => {
  plan.partition?.open();
  const run = openRun(f, tolerance, integrateAside, plan);
  const outcome: Outcome = { value: NaN, error: Infinity, mass: NaN, status: "roundoff", at: NaN, finds: [] };
  try {
    if (plan.seed) plan.seed(run);
    else for (let i = 1; i < edges.length; i++) coverSegment(run, edges[i - 1], edges[i]);
    improve(run, outcome);
    outcome.at = run.ledger.stuckAt;
    if (!isFinite(outcome.value)) f.fails(NaN);
    const { value, error, mass } = outcome;
    if (meetsTolerance(tolerance, error, value, mass, roundingOf(outcome, tolerance))) {
      outcome.status = "converged";
      if (!plan.seed && plan.search !== false && (mass === 0 || run.lucky.length > 0)) {
        const budget = min((f.budget - f.evaluations) / 2, mass === 0 ? Infinity : AFTER_LUCK);
        outcome.finds = [...searchForMass(f, edges, budget), ...run.lucky];
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof Stop && thrown.f === f)) throw thrown;
    outcome.status = thrown.status;
    if (thrown.status !== "max-evaluations") outcome.value = NaN, outcome.at = thrown.at;
    else if (isNaN(outcome.value)) outcome.value = run.ledger.value;
    if (isNaN(outcome.value) || mayHideMore(run, outcome)) outcome.error = Infinity;
  }
  closeRun(run);
  return outcome;
};

/** Integrates over the segments between the ascending `edges`, of which the outer two may be infinite. */
export const adapt = (f: Integrand, edges: readonly number[], tolerance: Tolerance, plan: Plan = {}): Outcome => {
  const outcome = runOnce(f, edges, tolerance, plan);
  if (outcome.finds.length === 0) return outcome;
  return runOnce(f, ascending([...edges, ...outcome.finds]), tolerance, { ...plan, search: false });
};
