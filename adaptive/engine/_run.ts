import { allowedError, type Tolerance } from "../../core/_tolerance.ts";
import { isCramped, ulp } from "./_floats.ts";
import type { Integrand } from "./_integrand.ts";
import { Ledger } from "./_ledger.ts";
import { Bracket } from "./_locate.ts";
import { FINEST } from "./panels/_chebyshev.ts";
import { acquirePanel, type Panel, releasePanel, ROUNDING } from "./panels/_panel.ts";
import { Evidence } from "./panels/_roughness.ts";
import type { Plan } from "./partition/_partition.ts";
import { guessBlindEnd, nodeNoise, valueNoise } from "./panels/_rounding.ts";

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
export class Run {
  readonly ledger: Ledger;
  readonly bracket: Bracket = new Bracket();
  readonly evidence: Evidence = spareEvidence.pop() ?? new Evidence();
  /** Panels with a sample that is not finite. They have no value, so the ledger cannot hold them. */
  readonly broken: Panel[] = [];
  /** Hard ends beside which f is smooth, but its computed values are rounding noise. */
  readonly noisyEnds: number[] = [];
  /** What new panels inherit as their `doubts`. */
  doubts = 0;
  /** Whether the step under way is closing in on a feature or a singular end. */
  chasing = false;
  /** Where a lone sample among zeros found mass. That was luck, and there may be more that had none. */
  readonly lucky: number[] = [];

  constructor(
    readonly f: Integrand,
    readonly tolerance: Tolerance,
    readonly integrateAside: Aside,
    readonly plan?: Plan,
  ) {
    this.ledger = new Ledger(plan?.partition);
  }

  /** The relative size below which a sample cannot matter. */
  get fineness(): number {
    return 1e-2 * Math.max(Math.min(this.tolerance.relTol, THOROUGH), Number.EPSILON);
  }

  /** The error to aim at, once a part with this value and mass has joined the ledger's. */
  goalWith(value: number, mass: number): number {
    const total = this.ledger.mass + mass, allowed = allowedError(this.tolerance, this.ledger.value + value, total);
    const thorough = this.f.evaluations < THOROUGH_EVALUATIONS && this.plan?.noise !== Infinity;
    const goal = thorough ? Math.min(allowed, THOROUGH * total) : allowed;
    return Math.max(goal, Number.EPSILON * total, this.plan?.negligible ?? 0);
  }

  /** Adds a panel from `lo` to `hi`, given f there; logarithmic about `anchor` unless that is NaN or far away. */
  cover(lo: number, yLo: number, hi: number, yHi: number, anchor: number, degree = 0): void {
    if (!(lo < hi)) return;
    const panel = acquirePanel(), { f } = this, { x, y } = panel, ratio = (hi - anchor) / (lo - anchor);
    panel.lo = x[0] = lo;
    panel.hi = x[FINEST] = hi;
    panel.anchor = (ratio > LEAST_RATIO || ratio < 1 / LEAST_RATIO) && ratio > 0 && ratio < Infinity ? anchor : NaN;
    panel.hardLo = !Number.isFinite(yLo);
    panel.hardHi = !Number.isFinite(yHi);
    panel.doubts = this.doubts;
    panel.blindEnd = -1;
    if (panel.hardLo || panel.hardHi) {
      if (this.noisyEnds.length > 0) {
        if (panel.hardLo && this.noisyEnds.includes(lo)) panel.blindEnd = 0;
        else if (panel.hardHi && this.noisyEnds.includes(hi)) panel.blindEnd = FINEST;
      }
      const half = 0.5 * hi - 0.5 * lo, inset = Number.isNaN(panel.anchor) ? INSET * half : 0;
      if (panel.hardLo) yLo = f.at(x[0] = lo + Math.min(half, Math.max(ulp(lo), inset)));
      if (panel.hardHi) yHi = f.at(x[FINEST] = hi - Math.min(half, Math.max(ulp(hi), inset)));
    }
    y[0] = yLo;
    y[FINEST] = yHi;
    this.evidence.testify(panel);
    panel.open(f);
    while (panel.n < degree) panel.double(f);
    this.enter(panel);
  }

  /** As `cover`, with the ends in either order. */
  coverBetween(a: number, yA: number, b: number, yB: number, anchor: number): void {
    if (a < b) this.cover(a, yA, b, yB, anchor);
    else this.cover(b, yB, a, yA, anchor);
  }

  /** Adds a piece so narrow that three samples bound its integral well enough. */
  coverSliver(lo: number, yLo: number, hi: number, yHi: number, yInside: number): void {
    const panel = acquirePanel(), width = hi - lo;
    panel.n = 0;
    panel.lo = lo;
    panel.hi = hi;
    panel.y[0] = yLo;
    panel.y[FINEST] = yHi;
    panel.x[FINEST / 2] = lo;
    panel.value = width * (0.25 * yLo + 0.25 * yHi + 0.5 * yInside);
    panel.mass = Math.abs(panel.value);
    panel.error = width * Math.max(Math.abs(yLo - yInside), Math.abs(yHi - yInside), Math.abs(yHi - yLo));
    if (isCramped(lo, hi)) this.ledger.settle(panel, false);
    else this.ledger.add(panel);
  }

  double(panel: Panel): void {
    panel.realigned = false;
    panel.doubts = this.doubts;
    panel.double(this.f);
    this.enter(panel);
  }

  /** Judges a sampled panel and enters it in the ledger. */
  enter(panel: Panel): void {
    if (panel.blindEnd >= 0) guessBlindEnd(panel);
    panel.assess();
    if (!(panel.error < Infinity)) return void this.broken.push(panel);
    if (!Number.isNaN(panel.witnessX)) hearWitness(panel);
    this.ledger.add(panel);
  }

  discard(panel: Panel): void {
    releasePanel(panel);
  }

  close(): void {
    const { live } = this.ledger;
    this.plan?.partition?.close(live);
    for (let i = 0; i < live.length; i++) releasePanel(live[i]);
    spareEvidence.push(this.evidence);
  }
}

/** A sample that the interpolant misses by far more than its top coefficients shows something between the nodes. */
function hearWitness(panel: Panel): void {
  const seen = panel.witnessY * panel.stretch(panel.witnessX);
  const miss = Math.abs(seen - panel.interpolate(panel.offsetOf(panel.witnessX))), half = Math.abs(panel.half);
  panel.contradicted = miss * half > 16 * panel.error && miss > 64 * (valueNoise(panel) + nodeNoise(panel));
  if (panel.contradicted) panel.error = Math.max(miss * half / panel.n, ROUNDING * panel.mass, panel.error);
}
