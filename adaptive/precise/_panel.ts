import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { nodesOf } from "./_nodes.ts";

/** A piece of the range, and its double-exponential sum with step 2^-level. At most one end is infinite. */
export interface Panel<T> {
  ends: readonly [T, T];
  /** The width, or for a half line the distance of the middle node from the finite end. */
  width: T;
  level: number;
  value: T;
  /** The same sum of |f|. */
  mass: number;
  /** How much the last three levels changed the value, the latest first. */
  changes: number[];
  /** The error from rounding in x, f and the sum. */
  rounding: number;
  /** The error from what lies too near an end to be sampled. */
  tail: number;
  /** The end with the larger tail, whether f has no integral there, and whether NaN hides it. */
  end?: T;
  diverges?: boolean;
  hidden?: boolean;
  /** The node with the largest term so far, and that term. */
  peak?: T;
  largest: number;
  /** A node well inside where f is not finite; the sums then mean nothing. */
  hole?: T;
}

/** So many nodes in a row with x f(x) keeping its sign and not falling are no accident of an oscillation. */
const DIVERGING_RUN = 12;

/** Whether the panel is narrower than `share` of its distance from 0. */
export function isNarrow<T>({ magnitude }: Arithmetic<T>, { ends, width }: Panel<T>, share: number): boolean {
  return magnitude(width) < share * Math.min(...ends.map(magnitude));
}

/** Makes the step that takes a panel to its next level. It gives undefined once `sample` does, at the budget's end. */
export function levelRaiser<T>(
  arithmetic: Arithmetic<T>,
  sample: (x: T) => T | undefined,
): (panel: Panel<T>) => Panel<T> | undefined {
  const { zero, epsilon, from, magnitude, add, sub, mul, div } = arithmetic, nodeAt = nodesOf(arithmetic);

  /** Sums the new nodes from the middle to one end, and notes in `panel` what they show. */
  function walk(panel: Panel<T>, side: number, step: number): T | undefined {
    const { ends, width, level } = panel, open = ends.findIndex((end) => magnitude(end) === Infinity);
    const outward = open === side, anchor = open < 0 ? side : 1 - open, origin = ends[anchor];
    let sum = zero, y = zero, noise = 0, lastSlip = 0, stuck = false, size = 0;
    // The moment is f times the distance. At a power singularity it falls like exp(-decay * depth).
    let moment = zero, lastDepth = 0, decay = 0, run = 0;
    for (let t = level > 0 || side > 0 ? step : 0;; t += level > 0 ? 2 * step : step) {
      const node = nodeAt(t), depth = Math.PI * Math.sinh(t);
      if (!node) break;
      const distance = outward ? div(width, node.r) : mul(width, open < 0 ? node.gap : node.r);
      const x = (anchor ? sub : add)(origin, distance), actual = anchor ? sub(origin, x) : sub(x, origin);
      const reach = magnitude(distance), slip = magnitude(sub(actual, distance));
      if (reach === Infinity) break;
      // Where x can no longer be told from the end, the last value stands in, which is right unless f is singular.
      stuck ||= t > step && !(slip <= reach / 4 && magnitude(actual) > 0);
      if (!stuck) {
        const next = sample(x);
        if (next === undefined) return;
        const height = magnitude(next);
        if (!(height < Infinity)) {
          // Formulas overflow far out, and cancel to 0/0 close to an end. Anywhere else the fault is f's own.
          if (outward ? t < 1 : depth < -Math.log(epsilon) / 4 && slip < reach) panel.hole = x;
          panel.hidden ||= height !== Infinity;
          break;
        }
        // A sudden zero beyond 1e70 is an overflow inside f, as in x/(1 + x²).
        if (height === 0 && depth > 160 && size > epsilon * panel.mass) break;
        // Rounding x moves f by its slope; the bounds keep out sizes that doubles cannot hold.
        const shake = reach > 1e-280 && reach < 1e280 ? slip + epsilon * reach : 0;
        noise = Math.hypot(noise, magnitude(sub(next, y)) * Math.min(shake, lastSlip) || 0);
        const nextMoment = mul(next, actual), growth = div(nextMoment, moment);
        decay = -Math.log(magnitude(growth)) / (depth - lastDepth);
        run = arithmetic.toNumber(growth) > 0.999999 ? run + 1 : 0;
        y = next, moment = nextMoment, lastDepth = depth, lastSlip = shake;
      }
      const term = mul(mul(y, distance), node.rates[open < 0 ? 1 : 0]);
      sum = add(sum, term);
      size = magnitude(term) * step;
      panel.mass += size;
      const isDeep = depth > -Math.log(epsilon);
      if (size > panel.largest && !isDeep && !stuck) panel.largest = size, panel.peak = x;
      if (isDeep && size < epsilon * panel.mass / 64 && panel.mass < Infinity) {
        if (!stuck) moment = zero, run = 0;
        break;
      }
    }
    // The tail of a power is moment/decay, of which a stand-in has counted the moment. The factor allows for logarithms.
    const left = magnitude(moment), tail = left && (decay > 0 ? 4 * left * Math.abs(1 / decay - +stuck) : Infinity);
    if (tail > panel.tail || run >= DIVERGING_RUN) panel.end = ends[side];
    panel.diverges ||= run >= DIVERGING_RUN;
    panel.tail += tail;
    panel.rounding += 2 * noise;
    return sum;
  }

  return (old) => {
    const level = old.level + 1, step = 2 ** -level;
    const panel: Panel<T> = { ...old, level, mass: old.mass / 2, largest: old.largest / 2, rounding: 0, tail: 0 };
    panel.diverges = panel.hidden = false;
    const lower = walk(panel, 0, step), upper = lower === undefined ? lower : walk(panel, 1, step);
    if (upper === undefined) return;
    panel.value = add(mul(old.value, from(0.5)), mul(add(lower as T, upper), from(step)));
    panel.changes = [magnitude(sub(panel.value, old.value)), ...old.changes.slice(0, 2)];
    // The rounding of a sum grows like the root of its length. No error is below the smallest double.
    panel.rounding += panel.mass && epsilon * panel.mass * (4 + 2 ** (level / 2) / 4) + Number.MIN_VALUE;
    // Among so few numbers a singularity can hide any share of the mass.
    if (isNarrow(arithmetic, panel, 100 * epsilon)) panel.rounding += panel.mass;
    return panel;
  };
}
