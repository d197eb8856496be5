import { abs, EPSILON, isFinite, log, max, min, ulp } from "../_floats.ts";
import type { Integrand } from "../_integrand.ts";
import { cutAtCliff, cutAtNoise, meetWall, stepOver } from "./_obstacles.ts";

/** The ratio of one rung's distance to the next. Not 2 or 10, with which an integrand may be periodic in log x. */
export const RATIO = 7;
export const LOG_RATIO: number = log(RATIO);

/** Keeps rungs and their reciprocals off the integers, where sin(πx) and the like would vanish on every one. */
export const OFF_BEAT: number = 1.0613396868203286;

/** Rungs stay between these distances, which leaves f a little room before it underflows or overflows. */
const NEAREST = 1e-305, FARTHEST = 1e305;
/** Enough to span all doubles: 632 decades. */
const MOST_RUNGS = 750;
/** The last rung keeps this many ulps from an anchor, which may itself be a bit or two off. */
const LAST_ULPS = 3;
/** A quick climb takes between these many rungs one by one, and then ever longer strides. */
const FEWEST_CLOSE = 4, FEWEST_CLOSE_OUTWARD = 11, MOST_CLOSE = 22;
/** However small f is, a climb reaches the sample beside a hard end (2^-200 of the width), or 1e40 outward. */
const LEAST_DEPTH = 72, LEAST_DEPTH_OUTWARD = 47;
/** Rounding noise is looked for where g bends away from a power law by `BENT` or more, after it has held to `CLEAN`. */
const CLEAN = 0.02, BENT = 1e-7;

/** Below this a value of f has lost three digits or more to underflow. */
const SUBNORMAL = 1e-311;

/** The distance of the first rung towards `anchor`: at most `width` / 7, and such that every rung is a double. */
export const firstDistance = (anchor: number, width: number): number => {
  if (anchor === 0) return width / RATIO < NEAREST * RATIO ** 3 ? NaN : width / (RATIO * OFF_BEAT);
  const most = width / RATIO;
  let unit = ulp(anchor), rungs = 0;
  for (; unit * RATIO * LAST_ULPS <= most; rungs++) unit *= RATIO;
  return rungs < 3 ? NaN : unit * Math.floor(most / unit);
};

/**
 * Samples of f at distances from an anchor that shrink to nothing or grow without end. In the logarithm of the distance the
 * integrand is g = f · distance, and a power law, the commonest way to behave at a limit, is a geometric sequence.
 */
export class Ladder {
  readonly x: Float64Array = new Float64Array(MOST_RUNGS);
  readonly y: Float64Array = new Float64Array(MOST_RUNGS);
  readonly g: Float64Array = new Float64Array(MOST_RUNGS);
  /** The rung of each sample. The first `close` samples are consecutive rungs. */
  readonly rungs: Int32Array = new Int32Array(MOST_RUNGS);
  count = 0;
  close = 0;
  anchor = NaN;
  /** The first rung's signed distance from the anchor. */
  reach = NaN;
  outward = false;
  /** Where the ladder leads: the anchor, or an infinity. */
  limit = NaN;
  /** The rung from which a tail is sought. Panels of an earlier run cover the way to it. */
  resumed = 0;
  /** How far the anchor may lie from the singularity that it stands for. */
  play = NaN;
  /** Whether every rung has been taken. */
  whole = false;
  /** Whether the ladder ends early because the values of f turn into rounding noise. */
  noisy = false;
  /** Where f stops being finite while it still matters, or NaN; and whether it stops by overflowing. */
  wall = NaN;
  soars = false;

  endBefore(i: number): void {
    this.count = this.close = i;
  }

  release(): void {
    if (spare.length < MOST_SPARE) spare.push(this);
  }
}

/** The part of sample `i` that the play of the anchor could explain. */
export const slack = (ladder: Ladder, i: number): number => ladder.play * abs(ladder.y[i] - ladder.y[i - 1]);

/** Takes the samples: all of them if `relTol` is 0, else fewer once g is that small or that near a power law. */
export const climb = (ladder: Ladder, f: Integrand, relTol: number): void => {
  const { anchor, outward, x, y, g, rungs } = ladder;
  const nearest = anchor === 0 ? NEAREST : 0.999 * LAST_ULPS * ulp(anchor), reach = abs(ladder.reach);
  const last = Math.floor((outward ? log(FARTHEST / reach) : log(reach) - log(nearest)) / LOG_RATIO);
  const fewest = outward ? FEWEST_CLOSE_OUTWARD : FEWEST_CLOSE, depth = outward ? LEAST_DEPTH_OUTWARD : LEAST_DEPTH;
  let distance = ladder.reach, stride = 1, peak = 0, calm = 0, bend = Infinity, wild = false, noiseTests = 3;
  ladder.endBefore(0);
  ladder.whole = true;
  ladder.noisy = ladder.soars = false;
  ladder.wall = NaN;
  for (let rung = 0, i = 0;; i++) {
    x[i] = anchor + distance;
    y[i] = f.at(x[i]);
    g[i] = y[i] * abs(x[i] - anchor);
    rungs[i] = rung;
    if (!isFinite(g[i]) && (stride > 1 || !stepOver(f, ladder, i))) {
      if (stride === 1) meetWall(f, ladder, i, peak);
      return;
    }
    const size = abs(g[i]);
    peak = max(peak, size);
    ladder.count = i + 1;
    if (stride === 1) {
      ladder.close = i + 1;
      // Past this distance a zero is more likely an overflow or underflow inside f than the end of f.
      const extreme = outward ? abs(distance) > 1e15 : abs(distance) < 1e-100;
      if (size === 0 && i > 0 && extreme && cutAtCliff(f, ladder, i)) return;
      if (i >= 2) {
        const before = bend;
        bend = abs(g[i] / g[i - 1] * (g[i - 2] / g[i - 1]) - 1);
        const matters = bend * abs(g[i - 1]) > EPSILON * peak;
        // After a wild stretch, one rung in a hundred looks clean by chance.
        const wasClean = before < (wild ? CLEAN * CLEAN : CLEAN);
        if (wasClean && bend > BENT && bend > 2 * before && bend < 0.5 && matters && noiseTests-- > 0) {
          if (cutAtNoise(f, ladder, i, bend)) return;
        }
        if (wasClean && matters && abs(y[i]) < SUBNORMAL && bend < 0.5) {
          ladder.endBefore(i);
          ladder.noisy = true;
          return;
        }
        if (bend > 0.5 && i > 2) wild = true;
        const tame = size <= abs(g[i - 1]) && (bend < 1 ? bend : 1) * size < relTol * peak;
        calm = tame ? calm + 1 : 0;
      }
    }
    if (rung >= last || rung >= depth && size < relTol * peak && stride > 1) return;
    if (
      stride > 1 || relTol > 0 && i >= ladder.resumed + FEWEST_CLOSE && (calm >= 3 && i >= fewest || i >= MOST_CLOSE)
    ) {
      stride *= 2;
      ladder.whole = false;
    }
    const next = min(last, rung + stride);
    for (; rung < next; rung++) distance = outward ? distance * RATIO : distance / RATIO;
  }
};

/** A rough integral over the ladder, and one of |f|. */
export const roughSum = (ladder: Ladder, absolute: boolean): number => {
  let sum = 0;
  for (let i = 0; i < ladder.close; i++) sum += absolute ? abs(ladder.g[i]) : ladder.g[i];
  return sum;
};

const MOST_SPARE = 8;
const spare: Ladder[] = [];

export const acquireLadder = (anchor: number, reach: number, outward: boolean, resumed = 0): Ladder => {
  const ladder = spare.pop() ?? new Ladder();
  ladder.anchor = anchor;
  ladder.reach = reach;
  ladder.outward = outward;
  ladder.limit = outward ? reach * Infinity : anchor;
  ladder.resumed = resumed;
  ladder.play = outward ? 0 : 2 * ulp(anchor);
  return ladder;
};
