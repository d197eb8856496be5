import { checkFunction, checkInteger, checkOptions, checkWithin, outOfRange } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Field, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkValues } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import type { Coefficients } from "../_polish.ts";
import { discreteCoefficients } from "../orthogonal/_discrete.ts";
import { makeRecurrence, sizeLimit } from "../orthogonal/_recurrence.ts";
import type { Recurrence } from "../orthogonal/recurrence.ts";
import { Discretisation } from "./_discretise.ts";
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
const FIRST_STEP = 1 / 8, LEAST_STEP = 2 ** -12;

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
