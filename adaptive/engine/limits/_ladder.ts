import { ulp } from "../_floats.ts";
import type { Integrand } from "../_integrand.ts";

/** The ratio of one rung's distance to the next. Not 2 or 10, with which an integrand may be periodic in log x. */
export const RATIO = 7;
export const LOG_RATIO: number = Math.log(RATIO);

/** Keeps rungs and their reciprocals off the integers, where sin(πx) and the like would vanish on every one. */
export const OFF_BEAT: number = Math.PI / 3 + 0.01 * Math.SQRT2;

/** Rungs stay between these distances, which leaves f a little room before it underflows or overflows. */
const NEAREST = 1e-305, FARTHEST = 1e305;
const MOST_RUNGS = Math.ceil((Math.log(Number.MAX_VALUE) - Math.log(Number.MIN_VALUE)) / LOG_RATIO) + 2;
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
export function firstDistance(anchor: number, width: number): number {
  if (anchor === 0) return width / RATIO < NEAREST * RATIO ** 3 ? NaN : width / (RATIO * OFF_BEAT);
  const most = width / RATIO;
  let unit = ulp(anchor), rungs = 0;
  for (; unit * RATIO * LAST_ULPS <= most; rungs++) unit *= RATIO;
  return rungs < 3 ? NaN : unit * Math.floor(most / unit);
}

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
  /** The rung from which a tail is sought. Panels of an earlier run cover the way to it. */
  resumed = 0;
  /** How far the anchor may lie from the singularity that it stands for. */
  play = NaN;
  /** Whether every rung has been taken. */
  complete = false;
  /** Whether the ladder ends early because the values of f turn into rounding noise. */
  noisy = false;
  /** Where f stops being finite while it still matters, or NaN; and whether it stops by overflowing. */
  wall = NaN;
  overflows = false;

  get limit(): number {
    return this.outward ? this.reach * Infinity : this.anchor;
  }

  /** The part of sample `i` that the play of the anchor could explain. */
  slack(i: number): number {
    return this.play * Math.abs(this.y[i] - this.y[i - 1]);
  }

  /** Takes the samples: all of them if `relTol` is 0, else fewer once g is that small or that near a power law. */
  climb(f: Integrand, relTol: number): void {
    const { anchor, outward, x, y, g, rungs } = this;
    const nearest = anchor === 0 ? NEAREST : 0.999 * LAST_ULPS * ulp(anchor), reach = Math.abs(this.reach);
    const last = Math.floor((outward ? Math.log(FARTHEST / reach) : Math.log(reach) - Math.log(nearest)) / LOG_RATIO);
    const fewest = outward ? FEWEST_CLOSE_OUTWARD : FEWEST_CLOSE, depth = outward ? LEAST_DEPTH_OUTWARD : LEAST_DEPTH;
    let distance = this.reach, stride = 1, peak = 0, calm = 0, bend = Infinity, wild = false, noiseTests = 3;
    this.count = this.close = 0;
    this.complete = true;
    this.noisy = this.overflows = false;
    this.wall = NaN;
    for (let rung = 0, i = 0;; i++) {
      x[i] = anchor + distance;
      y[i] = f.at(x[i]);
      g[i] = y[i] * Math.abs(x[i] - anchor);
      rungs[i] = rung;
      if (!Number.isFinite(g[i]) && (stride > 1 || !this.stepOver(f, i))) {
        if (stride === 1) this.meetWall(f, i, peak);
        return;
      }
      const size = Math.abs(g[i]);
      peak = Math.max(peak, size);
      this.count = i + 1;
      if (stride === 1) {
        this.close = i + 1;
        // Past this distance a zero is more likely an overflow or underflow inside f than the end of f.
        const extreme = outward ? Math.abs(distance) > 1e15 : Math.abs(distance) < 1e-100;
        if (size === 0 && i > 0 && extreme && this.cutAtCliff(f, i)) return;
        if (i >= 2) {
          const before = bend;
          bend = Math.abs(g[i] / g[i - 1] * (g[i - 2] / g[i - 1]) - 1);
          const matters = bend * Math.abs(g[i - 1]) > Number.EPSILON * peak;
          // After a wild stretch, one rung in a hundred looks clean by chance.
          const wasClean = before < (wild ? CLEAN * CLEAN : CLEAN);
          if (wasClean && bend > BENT && bend > 2 * before && bend < 0.5 && matters && noiseTests-- > 0) {
            if (this.cutAtNoise(f, i, bend)) return;
          }
          if (wasClean && matters && Math.abs(y[i]) < SUBNORMAL && bend < 0.5) {
            this.count = this.close = i;
            this.noisy = true;
            return;
          }
          if (bend > 0.5 && i > 2) wild = true;
          const tame = size <= Math.abs(g[i - 1]) && (bend < 1 ? bend : 1) * size < relTol * peak;
          calm = tame ? calm + 1 : 0;
        }
      }
      if (rung >= last || rung >= depth && size < relTol * peak && stride > 1) return;
      if (
        stride > 1 || relTol > 0 && i >= this.resumed + FEWEST_CLOSE && (calm >= 3 && i >= fewest || i >= MOST_CLOSE)
      ) {
        stride *= 2;
        this.complete = false;
      }
      const next = Math.min(last, rung + stride);
      for (; rung < next; rung++) distance = outward ? distance * RATIO : distance / RATIO;
    }
  }

  /** If f is not finite at rung `i` alone, as log(x)/(x - 1) is at 1, takes g from just beyond. The bad `y` marks the rung. */
  private stepOver(f: Integrand, i: number): boolean {
    const distance = (this.x[i] - this.anchor) * (this.outward ? 1.01 : 0.99);
    this.g[i] = f.at(this.anchor + distance) * Math.abs(distance);
    return Number.isFinite(this.g[i]) && !Number.isFinite(this.y[i]);
  }

  /** Cancellation, as in (1 - cos x)/x², grows towards the limit: the rungs from the first noisy one on say nothing. */
  private cutAtNoise(f: Integrand, i: number, bend: number): boolean {
    // The step must be long enough to cross a rounding inside f, and short enough to leave nothing of a smooth f.
    const x = this.x[i], step = Math.min(Math.max(20 * bend, 1e-4), 2e-3);
    const noiseOver = (share: number) => f.noiseAt(x, this.y[i], (x - this.anchor) * share) / Math.abs(this.y[i]);
    const noise = noiseOver(step);
    if (!(noise > Math.max(1e-3 * bend, 30 * step ** 3) && noise < 0.05)) return false;
    // A large bend may be an oscillation setting in, which a shorter step would hardly see.
    if (bend > 1e-3 && !(noiseOver(step / 32) > noise / 100)) return false;
    this.count = this.close = i;
    return this.noisy = true;
  }

  /** Moves sample `i` back towards the one before, to the last place where `sound` holds of f. */
  private retreat(f: Integrand, i: number, halvings: number, sound: (g: number) => boolean): void {
    const { anchor, x, y, g } = this;
    let beyond = x[i];
    x[i] = x[i - 1], y[i] = y[i - 1], g[i] = g[i - 1];
    while (halvings-- > 0) {
      const middle = 0.5 * x[i] + 0.5 * beyond, value = f.at(middle), weighted = value * Math.abs(middle - anchor);
      if (sound(weighted)) x[i] = middle, y[i] = value, g[i] = weighted;
      else beyond = middle;
    }
  }

  /** Ends the ladder before sample `i`, a zero, if f drops to it at once, as x/(1 + x²) does where x² overflows. */
  private cutAtCliff(f: Integrand, i: number): boolean {
    const { x, y, g } = this, place = x[i];
    if (y[i - 1] === 0) return false;
    this.retreat(f, i, 12, (value) => value !== 0);
    const sudden = Math.abs(g[i]) > 1e-3 * Math.abs(g[i - 1]);
    x[i] = place, y[i] = g[i] = 0;
    if (sudden) this.count = this.close = i;
    return sudden;
  }

  /** Sample `i` is not finite. If f has died away by then, as x^50 exp(-x) has before it gives NaN, the ladder ends there. */
  private meetWall(f: Integrand, i: number, peak: number): void {
    const { x, y, g } = this, place = x[i], infinite = !Number.isNaN(y[i]);
    if (i > 0) {
      this.retreat(f, i, 12, Number.isFinite);
      const edge = x[i], inside = edge + 0.1 * (x[i - 1] - edge), there = f.at(inside) * (inside - this.anchor);
      const died = edge !== x[i - 1] && Math.max(Math.abs(g[i]), Math.abs(there)) <= Number.EPSILON * peak;
      let zero = i;
      while (zero > 1 && g[zero - 1] === 0) zero--;
      const dropped = g[zero] === 0 && Math.abs(g[zero - 1]) > Number.EPSILON * peak;
      if (died && !(dropped && this.cutAtCliff(f, zero))) {
        this.count = this.close = i + 1;
        return;
      }
      this.overflows = infinite && Math.abs(g[i]) >= peak && Math.abs(g[i]) > 1e100;
    }
    this.wall = place;
  }

  /** A rough integral over the ladder, and one of |f|. */
  sum(absolute: boolean): number {
    let sum = 0;
    for (let i = 0; i < this.close; i++) sum += absolute ? Math.abs(this.g[i]) : this.g[i];
    return sum;
  }

  release(): void {
    if (spare.length < MOST_SPARE) spare.push(this);
  }
}

const MOST_SPARE = 8;
const spare: Ladder[] = [];

export function acquireLadder(anchor: number, reach: number, outward: boolean, resumed = 0): Ladder {
  const ladder = spare.pop() ?? new Ladder();
  ladder.anchor = anchor;
  ladder.reach = reach;
  ladder.outward = outward;
  ladder.resumed = resumed;
  ladder.play = outward ? 0 : 2 * ulp(anchor);
  return ladder;
}
