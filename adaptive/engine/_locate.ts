/** Zooms in on a jump, kink, peak or singularity, at one or two evaluations for each halving of the bracket. */
import { abs, EPSILON, isFinite, max, midpoint, min, ulp } from "./_floats.ts";
import type { Integrand } from "./_integrand.ts";

/**
 * - `smooth`: f is smooth on the scale of the bracket.
 * - `step`: a jump or kink, with f smooth on both sides, in a bracket too narrow to matter.
 * - `cusp`: some other bounded trouble, in a bracket too narrow to matter.
 * - `point`: the trouble is at `x` itself, to the last bit.
 */
export type FeatureKind = "smooth" | "step" | "cusp" | "point";

/** Three samples around a feature. */
export class Bracket {
  lo = NaN;
  x = NaN;
  hi = NaN;
  yLo = NaN;
  y = NaN;
  yHi = NaN;

  set(lo: number, x: number, hi: number, yLo: number, y: number, yHi: number): void {
    this.lo = lo;
    this.x = x;
    this.hi = hi;
    this.yLo = yLo;
    this.y = y;
    this.yHi = yHi;
  }
}

/** How far the middle of three samples lies from the chord of the other two. */
const bulge = (lo: number, x: number, hi: number, yLo: number, y: number, yHi: number): number =>
  y - yLo - (yHi - yLo) * ((x - lo) / (hi - lo));

/** A rise this many times that of the neighbouring cell marks a jump, which plain bisection can follow. */
const LOPSIDED = 16;
/** The bulge is compared over this many halvings, to even out where the feature falls between the samples. */
const STAGE = 4;
/** Doubles are dense at 0, so a bracket that still holds it after this many halvings is taken to be aimed at it. */
const HALVINGS_AT_ZERO = 8;

/** A bracket this many epsilons wide is searched double by double. */
const LAST_ULPS = 6;

/** Finds the feature among the last few doubles: the two that a `bounded` jump lies between, or the singular one. */
const pinpoint = (f: Integrand, bracket: Bracket, lo: number, hi: number, bounded: boolean): FeatureKind => {
  let before = lo, yBefore = NaN, steepest = -1, crest = lo, height = 0, rise = 0, fall = 0;
  for (let x = lo; x <= hi; x += ulp(x)) {
    const y = f.at(x), change = abs(y) - abs(yBefore);
    if (!isFinite(y)) return bracket.x = x, "point";
    if (change > rise) rise = change;
    if (-change > fall) fall = -change;
    if (abs(y) > height) crest = x, height = abs(y);
    if (abs(y - yBefore) > steepest) steepest = abs(y - yBefore), bracket.set(before, before, x, yBefore, yBefore, y);
    before = x, yBefore = y;
  }
  if (bounded) return "step";
  // A singularity on one side only lies at the foot of its cliff, which is twice as steep as anything else.
  bracket.x = rise > 2 * fall ? bracket.lo : fall > 2 * rise ? bracket.hi : crest;
  return "point";
};

/** Narrows `bracket` around the place where f bends most, until the area at stake is under `negligible`. */
export const locate = (f: Integrand, bracket: Bracket, negligible: number): FeatureKind => {
  let { lo, x, hi, yLo, y, yHi } = bracket;
  let kind: FeatureKind = "point", size = abs(bulge(lo, x, hi, yLo, y, yHi)), staged = size;
  let jumps = 0, firstSize = NaN, grew = false;
  for (let halvings = 1;; halvings++) {
    const left = midpoint(lo, x), right = midpoint(x, hi);
    if (lo < 0 && hi > 0 && halvings > HALVINGS_AT_ZERO && !(size < staged)) {
      x = 0;
      break;
    }
    if (hi - lo <= LAST_ULPS * EPSILON * abs(x)) {
      const bounded = jumps > 2 * STAGE && size < 1.25 * staged && !grew, margin = 3 * ulp(x);
      return pinpoint(f, bracket, max(bracket.lo, lo - margin), min(bracket.hi, hi + margin), bounded);
    }
    if (!(lo < left && left < x && x < right && right < hi)) break;

    const riseLo = abs(y - yLo), riseHi = abs(yHi - y), steepLo = riseLo > riseHi;
    const first = steepLo ? left : right, yFirst = f.at(first);
    if (!isFinite(yFirst)) {
      x = first;
      break;
    }
    const near = abs(yFirst - y), far = abs(yFirst - (steepLo ? yLo : yHi));
    const lopsided = max(riseLo, riseHi) > LOPSIDED * min(riseLo, riseHi) &&
      max(near, far) > LOPSIDED * min(near, far);
    if (lopsided) {
      jumps++;
      if (steepLo) hi = x, yHi = y;
      else lo = x, yLo = y;
      x = first, y = yFirst, size = max(near, far) / 2;
    } else {
      jumps = 0;
      const second = steepLo ? right : left, ySecond = f.at(second);
      if (!isFinite(ySecond)) {
        x = second;
        break;
      }
      const yLeft = steepLo ? yFirst : ySecond, yRight = steepLo ? ySecond : yFirst;
      const bLeft = bulge(lo, left, x, yLo, yLeft, y), bRight = bulge(x, right, hi, y, yRight, yHi);
      const bMiddle = bulge(left, x, right, yLeft, y, yRight);
      size = max(abs(bLeft), abs(bMiddle), abs(bRight));
      if (isSmooth(bLeft, bMiddle, bRight, (x - lo) / (hi - x)) || size < 8 * EPSILON * abs(y)) {
        kind = "smooth";
        break;
      }
      if (abs(bMiddle) === size) lo = left, yLo = yLeft, hi = right, yHi = yRight;
      else if (abs(bLeft) === size) hi = x, yHi = y, x = left, y = yLeft;
      else lo = x, yLo = y, x = right, y = yRight;
    }

    if (halvings % STAGE !== 0) continue;
    if (halvings === STAGE) firstSize = size;
    // A bulge that grows, or stays without being a jump, may be the flank of something large: follow it to the end.
    else if (size * (hi - lo) < negligible && (jumps >= STAGE ? size < 1.25 * staged : size < 0.5 * staged)) {
      // A kink's bulge halves with the bracket, to within the factor 2 of where it falls.
      const kink = abs(Math.log2(firstSize / size) - (halvings - STAGE)) < 1.5;
      kind = jumps >= STAGE || kink ? "step" : "cusp";
      break;
    }
    grew = size > 1.001 * staged;
    staged = size;
  }
  bracket.set(lo, x, hi, yLo, y, yHi);
  return kind;
};

/** Whether three bulges show one curvature, to a factor 2. `skew` is the width of the left cells over the right. */
const isSmooth = (left: number, middle: number, right: number, skew: number): boolean => {
  const a = left / (skew * middle), b = right * skew / middle;
  return a > 0.5 && a < 2 && b > 0.5 && b < 2;
};
