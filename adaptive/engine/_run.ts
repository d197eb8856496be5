import { allowedError, type Tolerance } from "../../core/_tolerance.ts";
import { abs, EPSILON, isCramped, isFinite, isNaN, max, min, ulp } from "./_floats.ts";
import type { Integrand } from "./_integrand.ts";
import { Ledger } from "./_ledger.ts";
import { Bracket } from "./_locate.ts";
import { FINEST } from "./panels/_chebyshev.ts";
import { acquirePanel, assess, doubleDegree, openPanel, type Panel, releasePanel } from "./panels/_panel.ts";
import { Evidence, testify } from "./panels/_roughness.ts";
import type { Plan } from "./partition/_partition.ts";
import { guessBlindEnd } from "./panels/_rounding.ts";

/** Given in place of the sample at an end, it makes that a hard end. So does any other sample that is not finite. */
export const HARD = NaN;

/** Beside a hard end at 0, f is sampled this share of the width inside; elsewhere, one ulp inside. */
const INSET = 2 ** -200;
/** A logarithmic panel over less than this ratio of distances gains nothing over a linear one. */
const LEAST_RATIO = 4;
/**
 * A loose tolerance is tightened to this share of the integral of |f|, for as long as that is cheap: a narrow peak betrays
 * itself only in digits that the caller did not ask for.
 */
const THOROUGH = 1e-6, THOROUGH_EVALUATIONS = 2000;

/** An integral with its error and the integral of |f|. */
export interface Totals {
  value: number;
  error: number;
  mass: number;
}

/** Integrates another function to an absolute tolerance, within a budget. */
export type Aside = (f: (x: number) => number, lo: number, hi: number, absTol: number, budget: number) => Totals;

const spareEvidence: Evidence[] = [];

/** The state of one integration, and the ways in which panels come and go. */
export interface Run extends Plan {
  readonly f: Integrand;
  readonly tolerance: Tolerance;
  readonly aside: Aside;
  readonly ledger: Ledger;
  readonly bracket: Bracket;
  readonly evidence: Evidence;
  /** Panels with a sample that is not finite. They have no value, so the ledger cannot hold them. */
  readonly broken: Panel[];
  /** Hard ends beside which f is smooth, but its computed values are rounding noise. */
  readonly blind: number[];
  /** Where a lone sample among zeros found mass. That was luck, and there may be more that had none. */
  readonly lucky: number[];
  /** What new panels inherit as their `doubts`. */
  doubts: number;
  /** Where among the live panels the last suspect was. */
  cursor: number;
  /** Whether the step under way is closing in on a feature or a singular end. */
  chasing: boolean;
}

export const openRun = (
  f: Integrand,
  tolerance: Tolerance,
  aside: Aside,
  { partition, noise = 0, negligible = 0 }: Plan,
): Run => ({
  f,
  tolerance,
  aside,
  partition,
  noise,
  negligible,
  ledger: new Ledger(partition),
  bracket: new Bracket(),
  evidence: spareEvidence.pop() ?? new Evidence(),
  broken: [],
  blind: [],
  lucky: [],
  doubts: 0,
  cursor: 0,
  chasing: false,
});

/** The relative size below which a sample cannot matter. */
export const fineness = (run: Run): number => 1e-2 * max(min(run.tolerance.relTol, THOROUGH), EPSILON);

/** The error to aim at, once a part with this value and mass has joined the ledger's. */
export const goalWith = (run: Run, value: number, mass: number): number => {
  const total = run.ledger.mass + mass, allowed = allowedError(run.tolerance, run.ledger.value + value, total);
  const thorough = run.f.evaluations < THOROUGH_EVALUATIONS && run.noise! < Infinity;
  const goal = thorough ? min(allowed, THOROUGH * total) : allowed;
  return max(goal, EPSILON * total, run.negligible!);
};

/** Adds a panel from `lo` to `hi`, given f there; logarithmic about `anchor` unless that is NaN or far away. */
export const cover = (run: Run, lo: number, yLo: number, hi: number, yHi: number, anchor: number, degree = 0): void => {
  if (!(lo < hi)) return;
  const panel = acquirePanel(), { f } = run, { x, y } = panel, ratio = (hi - anchor) / (lo - anchor);
  panel.lo = x[0] = lo;
  panel.hi = x[FINEST] = hi;
  panel.anchor = (ratio > LEAST_RATIO || ratio < 1 / LEAST_RATIO) && ratio > 0 && ratio < Infinity ? anchor : NaN;
  panel.hardLo = !isFinite(yLo);
  panel.hardHi = !isFinite(yHi);
  panel.doubts = run.doubts;
  panel.blindEnd = -1;
  if (panel.hardLo || panel.hardHi) {
    if (run.blind.length > 0) panel.blindEnd = run.blind.includes(lo) ? 0 : run.blind.includes(hi) ? FINEST : -1;
    const half = 0.5 * hi - 0.5 * lo, inset = isNaN(panel.anchor) ? INSET * half : 0;
    if (panel.hardLo) yLo = f.at(x[0] = lo + min(half, max(ulp(lo), inset)));
    if (panel.hardHi) yHi = f.at(x[FINEST] = hi - min(half, max(ulp(hi), inset)));
  }
  y[0] = yLo;
  y[FINEST] = yHi;
  testify(run.evidence, panel);
  openPanel(panel, f);
  while (panel.n < degree) doubleDegree(panel, f);
  enter(run, panel);
};

/** As `cover`, with the ends in either order. */
export const coverBetween = (run: Run, a: number, yA: number, b: number, yB: number, anchor: number): void => {
  if (a < b) cover(run, a, yA, b, yB, anchor);
  else cover(run, b, yB, a, yA, anchor);
};

/** Adds a piece so narrow that three samples bound its integral well enough. */
export const coverSliver = (run: Run, lo: number, yLo: number, hi: number, yHi: number, yInside: number): void => {
  const panel = acquirePanel(), width = hi - lo;
  panel.n = 0;
  panel.lo = lo;
  panel.hi = hi;
  panel.y[0] = yLo;
  panel.y[FINEST] = yHi;
  panel.x[FINEST / 2] = lo;
  panel.value = width * (0.25 * yLo + 0.25 * yHi + 0.5 * yInside);
  panel.mass = abs(panel.value);
  panel.error = width * max(abs(yLo - yInside), abs(yHi - yInside), abs(yHi - yLo));
  if (isCramped(lo, hi)) run.ledger.settle(panel, false);
  else run.ledger.add(panel);
};

export const raiseDegree = (run: Run, panel: Panel): void => {
  panel.aligned = false;
  panel.doubts = run.doubts;
  doubleDegree(panel, run.f);
  enter(run, panel);
};

/** Judges a sampled panel and enters it in the ledger. */
export const enter = (run: Run, panel: Panel): void => {
  if (panel.blindEnd >= 0) guessBlindEnd(panel);
  assess(panel);
  if (!(panel.error < Infinity)) return void run.broken.push(panel);
  run.ledger.add(panel);
};

export const closeRun = (run: Run): void => {
  const { live } = run.ledger;
  run.partition?.close(live);
  live.forEach(releasePanel);
  spareEvidence.push(run.evidence);
};
