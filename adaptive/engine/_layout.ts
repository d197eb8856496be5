/** The first panels of a segment between limits or break points. */
import { HARD, type Run } from "./_run.ts";
import { OFF_BEAT, RATIO } from "./limits/_ladder.ts";
import { coverToLimit, LONGEST_SPAN, SURVEY_SPAN, SURVEYED } from "./limits/_tails.ts";

/** A range this many times wider than 1, and than its distance from 0, is probed across decades. */
const WIDE = 128;
/** Below this distance from 0, a half line is measured from 0, where power laws usually have their origin. */
const NEAR_ZERO = 4;

/** Covers from `origin` to a far or infinite `end`: one unit linearly, and the rest in the logarithm of the distance. */
function coverRay(run: Run, origin: number, end: number): void {
  // Far from 0, a unit must still hold enough doubles for a ladder.
  const unit = Math.sign(end - origin) * OFF_BEAT * Math.max(1, Math.abs(origin) * 2 ** -16);
  const anchor = Math.abs(origin) < NEAR_ZERO ? 0 : origin;
  let x = origin + unit;
  if (!Number.isFinite(end)) {
    return run.coverBetween(origin, HARD, x, coverToLimit(run, anchor, x - anchor, true), NaN);
  }
  let y = run.f.at(x);
  run.coverBetween(origin, HARD, x, y, NaN);
  // The last stretch is most of the range, and is sampled evenly.
  const last = anchor + (end - anchor) / RATIO;
  for (
    let rung = 0, span = SURVEY_SPAN;
    x !== last;
    rung += span, span = rung < SURVEYED ? SURVEY_SPAN : Math.min(rung, LONGEST_SPAN)
  ) {
    const factor = RATIO ** span,
      next = (last - anchor) / (x - anchor) < 2 * factor ? last : anchor + (x - anchor) * factor;
    const yNext = run.f.at(next);
    run.coverBetween(x, y, next, yNext, anchor);
    x = next, y = yNext;
  }
  run.coverBetween(x, y, end, HARD, NaN);
}

export function coverSegment(run: Run, lo: number, hi: number): void {
  const origin = Math.min(Math.max(0, lo), hi),
    isFar = (end: number) => Math.abs(end - origin) > WIDE * Math.max(1, Math.abs(origin));
  run.evidence.count = 0;
  if (isFar(lo) || isFar(hi) || hi - lo === Infinity) {
    for (const end of [lo, hi]) {
      if (isFar(end) || !Number.isFinite(end)) coverRay(run, origin, end);
      else if (end !== origin) coverSegment(run, Math.min(origin, end), Math.max(origin, end));
    }
    return;
  }
  if (lo < 0 && hi > 0 && lo !== -hi) {
    // More happens at 0 than anywhere else.
    const y = run.f.at(0);
    if (!Number.isFinite(y)) return coverSegment(run, lo, 0), coverSegment(run, 0, hi);
    run.evidence.only(0, y);
  }
  run.cover(lo, HARD, hi, HARD, NaN);
}
