/** The first panels of a segment between limits or break points. */
import { abs, isFinite, max, min } from "./_floats.ts";
import { cover, coverBetween, HARD, type Run } from "./_run.ts";
import { OFF_BEAT, RATIO } from "./limits/_ladder.ts";
import { coverToLimit, spanFrom } from "./limits/_tails.ts";
import { keepOnly } from "./panels/_roughness.ts";

/** A range this many times wider than 1, and than its distance from 0, is probed across decades. */
const WIDE = 128;
/** Below this distance from 0, a half line is measured from 0, where power laws usually have their origin. */
const NEAR_ZERO = 4;

/** Covers from `origin` to a far or infinite `end`: one unit linearly, and the rest in the logarithm of the distance. */
const coverRay = (run: Run, origin: number, end: number): void => {
  // Far from 0, a unit must still hold enough doubles for a ladder.
  const unit = Math.sign(end - origin) * OFF_BEAT * max(1, abs(origin) / 65536);
  const anchor = abs(origin) < NEAR_ZERO ? 0 : origin;
  let x = origin + unit;
  if (!isFinite(end)) {
    return coverBetween(run, origin, HARD, x, coverToLimit(run, anchor, x - anchor, true), NaN);
  }
  let y = run.f.at(x);
  coverBetween(run, origin, HARD, x, y, anchor);
  // The last stretch is most of the range, and is sampled evenly.
  const last = anchor + (end - anchor) / RATIO;
  for (let rung = 0; x !== last;) {
    const span = spanFrom(rung, true), factor = RATIO ** span;
    const next = (last - anchor) / (x - anchor) < 2 * factor ? last : anchor + (x - anchor) * factor;
    rung += span;
    const yNext = run.f.at(next);
    coverBetween(run, x, y, next, yNext, anchor);
    x = next, y = yNext;
  }
  coverBetween(run, x, y, end, HARD, NaN);
};

export const coverSegment = (run: Run, lo: number, hi: number): void => {
  const origin = min(max(0, lo), hi),
    isFar = (end: number) => abs(end - origin) > WIDE * max(1, abs(origin));
  run.evidence.count = 0;
  if (isFar(lo) || isFar(hi) || hi - lo === Infinity) {
    for (const end of [lo, hi]) {
      if (isFar(end) || !isFinite(end)) coverRay(run, origin, end);
      else if (end !== origin) coverSegment(run, min(origin, end), max(origin, end));
    }
    return;
  }
  if (lo < 0 && hi > 0 && lo !== -hi) {
    // More happens at 0 than anywhere else.
    const y = run.f.at(0);
    if (!isFinite(y)) return coverSegment(run, lo, 0), coverSegment(run, 0, hi);
    keepOnly(run.evidence, 0, y);
  }
  cover(run, lo, HARD, hi, HARD, NaN);
};
