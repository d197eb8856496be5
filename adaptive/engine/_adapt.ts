/** The adaptive loop: improve the worst panel until the errors add up to little enough, then follow up every suspect. */
import { meetsTolerance, type Tolerance } from "../../core/_tolerance.ts";
import type { Status } from "../../core/estimate.ts";
import { BudgetSpent, Integrand } from "./_integrand.ts";
import { coverSegment } from "./_layout.ts";
import { refine, repair } from "./_refine.ts";
import { Run, type Totals } from "./_run.ts";
import { searchForMass } from "./_search.ts";
import { findSuspect, followUp, isSuspect } from "./_suspects.ts";
import { NoValue } from "./_verdict.ts";
import type { Plan } from "./partition/_partition.ts";
import { coverAgain } from "./partition/_seed.ts";

export interface Outcome extends Totals {
  status: Status;
  /** Where the trouble is, if the status is not `converged`. */
  at: number;
  lucky: readonly number[];
}

/** Refines until done. `outcome` always holds the last totals that covered the whole range. */
function improve(run: Run, outcome: Outcome): void {
  const { ledger, broken } = run;
  for (;;) {
    while (broken.length > 0) repair(run, broken.pop()!);
    const goal = run.goalWith(0, 0), stuck = ledger.stuckError;
    // Once what cannot be improved exceeds the goal, the rest need only be small beside it.
    const enough = ledger.live.length === 0 || ledger.liveError <= (stuck < goal ? goal - stuck : stuck / 4);
    if (enough) ledger.recount();
    outcome.value = ledger.value;
    outcome.error = ledger.error;
    outcome.mass = ledger.mass;
    const index = !enough ? 0 : stuck === Infinity ? -1 : findSuspect(run);
    const panel = index < 0 ? undefined : ledger.take(index);
    run.plan?.partition?.hold(panel);
    if (!panel) return;
    outcome.at = panel.ladder?.limit ?? panel.x[panel.x.length >> 1];
    run.chasing = enough;
    run.doubts = enough ? panel.doubts + 1 : 0;
    if (enough) followUp(run, panel, goal);
    else refine(run, panel, goal);
  }
}

/**
 * The relative rounding in f, from which a default `absTol` follows. An integral that is zero to within its error has been
 * refined until only rounding was left, so the error measures it: f may be noisier than one epsilon, as sin(1000x) is.
 */
export function roundingOf({ value, error, mass }: Totals, { relTol }: Tolerance): number {
  const measured = Math.abs(value) <= error && error <= relTol * mass;
  return measured ? Math.max(Number.EPSILON, error / mass || 0) : Number.EPSILON;
}

/** Whether a run that was cut short has met a peak or singularity and not resolved it. That can hold any area. */
function mayHideMore(run: Run, { error, mass }: Totals): boolean {
  if (error > mass / 50 || run.chasing && error > mass * 1e-4) return true;
  return run.ledger.live.some((panel) => panel.error > error / 100 && isSuspect(run, panel));
}

function integrateAside(f: (x: number) => number, lo: number, hi: number, absTol: number, budget: number): Totals {
  return runOnce(new Integrand(f, budget), [lo, hi], { relTol: 0, absTol, maxEvaluations: budget });
}

function runOnce(f: Integrand, edges: readonly number[], tolerance: Tolerance, plan?: Plan): Outcome {
  plan?.partition?.open();
  const run = new Run(f, tolerance, integrateAside, plan);
  const outcome: Outcome = { value: NaN, error: Infinity, mass: NaN, status: "roundoff", at: NaN, lucky: run.lucky };
  try {
    if (plan?.seed) coverAgain(run, plan.seed);
    else for (let i = 1; i < edges.length; i++) coverSegment(run, edges[i - 1], edges[i]);
    improve(run, outcome);
    outcome.at = run.ledger.stuckAt;
    if (!Number.isFinite(outcome.value)) throw new NoValue(f, "non-finite", NaN);
    const { value, error, mass } = outcome;
    if (meetsTolerance(tolerance, error, value, mass, roundingOf(outcome, tolerance))) outcome.status = "converged";
  } catch (thrown) {
    if (thrown instanceof NoValue && thrown.integrand === f) {
      Object.assign(outcome, { value: NaN, error: Infinity, status: thrown.status, at: thrown.at });
    } else if (thrown instanceof BudgetSpent && thrown.integrand === f) {
      outcome.status = "max-evaluations";
      if (Number.isNaN(outcome.value)) outcome.value = run.ledger.value;
      if (mayHideMore(run, outcome)) outcome.error = Infinity;
    } else throw thrown;
  }
  run.close();
  return outcome;
}

/** Integrates over the segments between the ascending `edges`, of which the outer two may be infinite. */
export function adapt(f: Integrand, edges: readonly number[], tolerance: Tolerance, plan?: Plan): Outcome {
  const outcome = runOnce(f, edges, tolerance, plan);
  if (plan?.seed || plan?.search === false) return outcome;
  const { mass, lucky, status } = outcome;
  if (status !== "converged" || mass !== 0 && lucky.length === 0) return outcome;
  let finds: number[];
  try {
    finds = searchForMass(f, edges, (f.budget - f.evaluations) / 2, mass === 0);
  } catch (thrown) {
    // A budget that several runs share can end before this one's.
    if (!(thrown instanceof BudgetSpent && thrown.integrand === f)) throw thrown;
    return { ...outcome, error: Infinity, status: "max-evaluations" };
  }
  if (finds.length === 0) return outcome;
  return runOnce(f, [...new Set([...edges, ...finds, ...lucky])].sort((a, b) => a - b), tolerance, plan);
}
