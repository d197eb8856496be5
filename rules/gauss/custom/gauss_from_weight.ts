import { checkFunction, checkInteger, checkOptions, checkWithin, outOfRange } from "../../../core/_checks.ts";
import { checkReturned, checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions, Field, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkValues } from "../../_rule.ts";
import { reach, tanhSinhPoint } from "../../nested/_tanh_sinh.ts";
import type { Rule } from "../../rule.ts";
import type { Coefficients } from "../_polish.ts";
import { discreteCoefficients } from "../orthogonal/_discrete.ts";
import { makeRecurrence, sizeLimit } from "../orthogonal/_recurrence.ts";
import type { Recurrence } from "../orthogonal/recurrence.ts";
import { gaussFromRecurrence } from "./gauss_from_recurrence.ts";

/** Options of {@linkcode gaussFromWeight}. */
export interface GaussFromWeightOptions<T = number> extends ArithmeticOptions<T> {
  /** Up to 100 points inside the interval where the weight jumps, has a kink or peaks sharply. */
  points?: ArrayLike<Numeric<NoInfer<T>>>;
  /** The relative accuracy wanted of the recurrence; by default 10,000 epsilons, which is 2e-12 in doubles. */
  relTol?: number;
}

/** The Gauss rule of a weight function, and how well the weight was resolved. */
export interface WeightRule<T = number> extends Rule<T> {
  /** The recurrence of the weight, for Radau, Lobatto and nested rules and for its polynomials. */
  recurrence: Recurrence<T>;
  /** The estimated relative error of the recurrence. */
  error: number;
  /**
   * Whether `error <= relTol`. If not, the weight needs `points`, or the distances to the ends, or has no such moments.
   */
  converged: boolean;
}

/**
 * Points come within 1e-290 of a finite end, where x^-0.95 has lost its mass, and go out to 1e30 on an infinite side.
 */
const LOG_NEAREST = -667, LOG_FARTHEST = -69;

/** A weight function as point masses, by the tanh-sinh rule on each piece of its domain. */
class Discretisation<T> {
  readonly nodes: T[] = [];
  /** The masses, for a step of 1 in the transformed variable. */
  readonly masses: T[] = [];
  /** The largest mass at the last usable point before a singular end: a measure of what lies beyond it. */
  lost = 0;
  evaluations = 0;

  constructor(
    private readonly field: Arithmetic<T>,
    private readonly weight: (x: T, fromLower: T, fromUpper: T) => T,
    private readonly ends: readonly T[],
  ) {}

  /** Adds the points at the multiples of `step`: all of them at first, later the odd ones. */
  add(step: number, first: boolean): void {
    for (let piece = 1; piece < this.ends.length; piece++) {
      for (const side of [-1, 1]) this.#walk(this.ends[piece - 1], this.ends[piece], side, step, first);
    }
  }

  #walk(a: T, b: T, side: number, step: number, first: boolean): void {
    const { field, ends } = this, { add, sub, mul, div, magnitude } = field;
    const openBelow = magnitude(a) === Infinity,
      openAbove = magnitude(b) === Infinity,
      open = side < 0 ? openBelow : openAbove;
    const last = reach(open ? LOG_FARTHEST : LOG_NEAREST), end = side < 0 ? a : b;
    let previous = 0;
    for (let t = first && side > 0 ? 0 : step; t <= last; t += first ? step : 2 * step) {
      const { below, above, slope } = tanhSinhPoint(field, field.from(side * t));
      // A half line is the image of [0, 1] under u/(1 - u).
      const stretch = openAbove ? div(field.one, above) : openBelow ? div(field.one, below) : sub(b, a);
      const fromA = openBelow ? field.abs(a) : mul(below, stretch), fromB = openAbove ? b : mul(above, stretch);
      const x = openAbove || (side < 0 && !openBelow) ? add(a, fromA) : sub(b, fromB);
      const fromLower = a === ends[0] ? fromA : sub(x, ends[0]),
        fromUpper = b === ends.at(-1) ? fromB : sub(ends.at(-1)!, x);
      const value = checkReturned(field, "weight", this.weight(x, fromLower, fromUpper), x), size = magnitude(value);
      this.evaluations++;
      // Rounding has put x on a singular end, or a vanished exponential has met an overflowing power.
      if (!(size < Infinity) && (open ? previous === 0 : field.compare(x, end) === 0)) break;
      if (!(size < Infinity && field.compare(value, field.zero) >= 0)) {
        throw outOfRange(`weight at ${field.format(x)}`, "finite and at least 0", field.toNumber(value));
      }
      const mass = mul(mul(value, mul(slope, stretch)), openAbove || openBelow ? stretch : field.one);
      previous = magnitude(mass);
      if (previous === 0) continue;
      this.nodes.push(x);
      this.masses.push(mass);
    }
    this.lost = Math.max(this.lost, previous);
  }
}

/** The largest relative change of a term. A mean is judged against the spread beside it as well as its own size. */
function change<T>(field: Field<T>, old: Coefficients<T>, { alpha, beta }: Coefficients<T>): number {
  const { sub, div, magnitude } = field;
  return alpha.reduce((most: number, a, k) => {
    const spread = Math.sqrt(magnitude(beta[k + 1] ?? beta[k]));
    const ofAlpha = magnitude(sub(a, old.alpha[k])) / (magnitude(a) + spread);
    return Math.max(most, ofAlpha, magnitude(div(sub(beta[k], old.beta[k]), beta[k])));
  }, 0);
}

/** The step of the discretisation is halved from 1/8, until the points times the terms exceed a few seconds of work. */
const FIRST_STEP = 0.125, LEAST_STEP = /* @__PURE__ */ Math.pow(2, -12);

/**
 * The Gauss rule of `n` points (up to 200; 50 beyond doubles) for any weight function on [a, b], where either limit may
 * be infinite. The weight is discretised by the tanh-sinh rule, ever more finely until its recurrence settles, so it
 * may be singular at the ends. It also receives x - a and b - x, which stay accurate where x itself has rounded to the
 * end.
 *
 * @example
 * ```ts
 * import { applyRule, gaussFromWeight } from "@abscissa/quadrature/rules";
 * import { assert, assertAlmostEquals } from "@std/assert";
 *
 * const rule = gaussFromWeight((x) => Math.exp(-x * x), 0, Infinity, 10); // half of Hermite's weight
 * assert(rule.converged);
 * assertAlmostEquals(applyRule((x) => x ** 7, rule), 3, 1e-12);
 * ```
 */
export function gaussFromWeight<T = number>(
  weight: (x: T, fromLower: T, fromUpper: T) => T,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  n: number,
  options: GaussFromWeightOptions<T> = {},
): WeightRule<T> {
  checkFunction("weight", weight);
  checkOptions(options, ["arithmetic", "points", "relTol"]);
  const field = resolveArithmetic(options), { compare, magnitude } = field;
  const lower = checkValue(field, "a", a, true), upper = checkValue(field, "b", b, true);
  if (!(compare(lower, upper) < 0)) throw outOfRange("b", "greater than a", b);
  checkInteger("n", n, 1, sizeLimit(field, 200, 50, 0));
  const relTol = checkWithin("relTol", options.relTol ?? 1e4 * field.epsilon, 0);
  const points = checkValues(field, "points", options.points ?? [], 0, 100);
  const bad = points.findIndex((x) => compare(x, lower) <= 0 || compare(x, upper) >= 0);
  if (bad >= 0) throw outOfRange(`points[${bad}]`, "between a and b", options.points![bad]);
  if (points.length === 0 && magnitude(lower) === Infinity && magnitude(upper) === Infinity) points.push(field.zero);

  const grid = new Discretisation(field, weight, [lower, ...points.sort(compare), upper]);
  let best: Coefficients<T> | undefined, error = Infinity;
  for (let step = FIRST_STEP; step >= LEAST_STEP && grid.evaluations * n < sizeLimit(field, 2e7, 3e5, 0); step /= 2) {
    grid.add(step, step === FIRST_STEP);
    if (grid.nodes.length <= n) continue;
    const masses = grid.masses.map((mass) => field.mul(mass, field.from(step)));
    const next = discreteCoefficients(field, grid.nodes, masses, n + 1);
    if (!next.beta.every((x) => magnitude(x) > 0 && magnitude(x) < Infinity)) continue;
    // The extra term only gives the last mean its spread.
    const difference = best ? change(field, best, { alpha: next.alpha.slice(0, n), beta: next.beta }) : Infinity;
    best = { alpha: next.alpha.slice(0, n), beta: next.beta.slice(0, n) };
    error = Math.max(difference, grid.lost / magnitude(next.beta[0]), field.epsilon * n);
    if (error <= relTol) break;
  }
  if (!best) {
    throw new RangeError(
      "weight must be positive on part of the interval, with finite moments; name a narrow peak in points",
    );
  }
  const recurrence = makeRecurrence(field, best, [lower, upper]);
  return Object.assign(gaussFromRecurrence(recurrence), { recurrence, error, converged: error <= relTol });
}
