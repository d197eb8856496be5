/** A part of the range with bounds on its integral, first from the range of f and then from a rule. */
import * as real from "../../../core/arithmetic/interval/_operations.ts";
import { Bounds, ENTIRE, isBounded, isEmpty, point } from "../../../core/arithmetic/interval/_operations.ts";
import { UNIT } from "../../../core/arithmetic/interval/_rounding.ts";
import type { Interval } from "../../../core/arithmetic/interval/interval.ts";
import type { EnclosedRuleName } from "../enclosed_rule.ts";
import { repeatsX } from "../tape/_mean_value.ts";
import { nearEnd } from "../ends/_near_end.ts";
import { evaluateNarrowRanges, evaluateRanges, type Ranges, type Smooth, specialise } from "../tape/_ranges.ts";
import { isJump, type Tape } from "../tape/_tape.ts";
import { type Budget, EXPANSION_COST, MEAN_VALUE_COST } from "./_budget.ts";
import { type Contour, findContour, halfLength, pointsNeeded, truncationBound } from "./_contour.ts";
import { MOST_POINTS, provedRule } from "./_rules.ts";
import { centredSum, floatingSum, nodeRoundingBound } from "./_sum.ts";

/** What all the pieces of one integral share. */
export interface Task {
  readonly tape: Tape;
  readonly rule: EnclosedRuleName;
  readonly budget: Budget;
}

export class Piece {
  /** Holds the integral over the piece. */
  bounds: Interval = ENTIRE;
  /** Holds f on the piece; empty if f is proved to have no real value somewhere on it. */
  range: Interval;
  /** Whether it is still open that f is real throughout. */
  doubtful = true;
  /** About the integral of |f|, and never far above it. */
  mass = 0;
  /** Whether rounding leaves nothing more to gain. */
  settled = false;

  #smooth: Smooth | undefined;
  #contour: Contour | undefined;
  #truncation = Infinity;
  #centred = false;

  constructor(readonly task: Task, readonly a: number, readonly b: number, parent?: Piece) {
    this.range = parent?.range ?? ENTIRE;
    if (!task.budget.spend(1)) return;
    const { tape, budget } = task, x = new Bounds(a, b);
    let ranges = evaluateRanges(tape, x);
    this.#smooth = isBounded(ranges.value) ? specialise(tape, ranges) : undefined;
    if (!this.#smooth && isBounded(x) && (repeatsX(tape) || tape.some(isJump)) && budget.spend(MEAN_VALUE_COST)) {
      ranges = evaluateNarrowRanges(tape, x);
      this.#smooth = isBounded(ranges.value) ? specialise(tape, ranges) : undefined;
    }
    this.doubtful = parent?.doubtful ?? true;
    this.#narrow(ranges, ENTIRE);
    if (isEmpty(this.range)) return;
    if (!isBounded(x)) {
      if (a > 0 || b < 0) this.expandAt(a > 0 ? b : a);
    } else if (!isBounded(ranges.value)) {
      for (const end of [a, b]) if (this.rangesAt(end)?.steps.every(isBounded) === false) this.expandAt(end);
    }
  }

  get width(): number {
    return this.bounds.upper - this.bounds.lower;
  }

  /** Whether a rule has been summed. */
  get summed(): boolean {
    return this.#truncation < Infinity;
  }

  #narrow({ value, doubtful }: Ranges, integral: Interval): void {
    this.range = real.intersect(this.range, value);
    this.doubtful &&= doubtful;
    const length = isBounded(new Bounds(this.a, this.b)) ? real.sub(point(this.b), point(this.a)) : undefined;
    const crude = length ? real.intersect(integral, real.mul(this.range, length)) : integral;
    this.bounds = real.intersect(this.bounds, crude);
    this.mass = isBounded(this.bounds) ? real.mig(this.bounds) : 0;
  }

  /** The steps at one point, if the budget allows. */
  rangesAt(x: number): Ranges | undefined {
    return this.task.budget.spend(1) ? evaluateRanges(this.task.tape, point(x)) : undefined;
  }

  expandAt(end: number): void {
    if (!this.task.budget.spend(EXPANSION_COST)) return;
    const { ranges, integral } = nearEnd(this.task.tape, end, end === this.a ? this.b : this.a);
    this.#narrow(ranges, integral);
  }

  /** Each visit must gain something, and nothing is gained far below the rounding error. */
  #reachable(goal: number, half: number): number {
    const size = this.summed ? this.mass : real.mag(this.bounds);
    // Where f cancels exactly, as x - x does, there is no rounding error to stop at.
    const faintest = size === 0 ? UNIT * UNIT * real.mag(this.range) * half : 0;
    return Math.max(Math.min(Math.max(goal, UNIT / 16 * size), this.width / 1024), faintest, Number.MIN_VALUE);
  }

  /** Narrows the bounds by a rule whose truncation error is about `goal`. False if the piece must be cut instead. */
  applyRule(goal: number): boolean {
    const { task: { rule, budget }, a, b } = this, smooth = this.#smooth, half = halfLength(a, b);
    if (!smooth || !(half < Infinity)) return false;
    if (this.summed && this.#truncation < this.width / 8) {
      if (this.#centred) return this.settled = true;
      this.#centred = true;
    }
    goal = this.#reachable(goal, half);
    if (!this.#contour || pointsNeeded(rule, this.#contour, half, goal) > MOST_POINTS) {
      this.#contour = findContour(rule, smooth.tape, a, b, goal, budget);
    }
    if (!this.#contour) return false;
    const wanted = pointsNeeded(rule, this.#contour, half, goal);
    // The last of a budget still buys a shorter rule.
    const points = budget.spend(wanted) ? wanted : budget.left;
    if (points < wanted && (points < 3 || !budget.spend(points))) return false;

    const fError = this.#centred ? Infinity : nodeRoundingBound(smooth, a, b), proved = provedRule(rule, points);
    this.#centred = fError === Infinity;
    const sum = this.#centred ? centredSum(smooth, a, b, proved) : floatingSum(smooth, a, b, proved, fError);
    const truncation = truncationBound(rule, this.#contour, half, points), bounds = real.widen(sum.bounds, truncation);
    if (!isBounded(bounds)) return false;
    if (this.summed && !(real.width(bounds) < this.width / 2)) this.settled = this.#centred, this.#centred = true;
    this.bounds = real.intersect(this.bounds, bounds), this.mass = sum.mass, this.#truncation = truncation;
    return true;
  }
}
