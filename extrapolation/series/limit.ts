import { checkAbove, checkChoice, checkFunction, checkOptions, outOfRange } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { checkReturned, checkValue, resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Field, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate, Status, ToleranceOptions } from "../../core/estimate.ts";
import type { Accelerator } from "../accelerator.ts";
import { checkAccelerator } from "../_checks.ts";
import { distance } from "../_field.ts";
import { type Approach, approach, CREDIBLE } from "./_approach.ts";
import type { Proposal } from "./_geometric_limit.ts";

/** Options of {@linkcode limit}. `maxEvaluations` is 1000 by default. */
export interface LimitOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {
  /**
   * Where x comes from, for a finite point. With `"both"`, a side on which `f` is NaN is left out.
   *
   * @default {"both"}
   */
  side?: "both" | "left" | "right";
  /**
   * The distance from a finite point at which to start, or the |x| for an infinite one. Give it when `f` changes its
   * ways on a scale far from 1.
   *
   * @default {1, or |at|/8 if that is finite and more}
   */
  scale?: number;
  /** Apply just this method, in place of the best of Richardson's, Wynn's and Levin's. Steps shrink geometrically. */
  accelerator?: Accelerator<T>;
}

/** Each side is approached twice, so that a period of `f` cannot hide: (-1)ⁿ is constant on the powers of 2. */
const OUTWARD_RATIOS = [2, 3], INWARD_RATIOS = /* @__PURE__ */ (() => [Math.exp(2 / 3), Math.exp(1 / 2)])();

/** Where f is tested for noise, in 25ths of the step below it. On even spots, rounding errors often lie on a line. */
const SPOTS = /* @__PURE__ */ (() => [0, Math.SQRT1_2, Math.sqrt(3), Math.E, Math.sqrt(13), Math.sqrt(19)])();

/** The highest divided difference of values at the spots: about as large as their noise, and tiny if they are smooth. */
function highestDifference<T>(field: Field<T>, values: T[]): T {
  for (let k = 1; k < SPOTS.length; k++) {
    values = values.slice(1).map((next, i) =>
      field.div(field.sub(next, values[i]), field.from((SPOTS[i + k] - SPOTS[i]) / k))
    );
  }
  return values[0];
}

/**
 * The limit of `f(x)` as x tends to `at`, which may be infinite. `f` is never called at `at` itself. Towards an
 * infinity it gets whole multiples of `scale` only, up to 2⁵³, so it may be a sequence.
 *
 * Errors in powers and logarithms of the distance are extrapolated away, which keeps clear of the cancellation near the
 * point. A limit that is infinite, oscillates or depends on the side is `divergent`.
 *
 * @example
 * ```ts
 * import { limit } from "@abscissa/quadrature/extrapolation/series";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(limit((x) => (1 - Math.cos(x)) / x ** 2, 0).value, 0.5, 1e-11);
 * assertAlmostEquals(limit((n) => (1 + 1 / n) ** n, Infinity).value, Math.E, 1e-10);
 * assertEquals(limit((n) => (-1) ** n, Infinity).status, "divergent");
 * ```
 */
export function limit<T = number>(
  f: (x: NoInfer<T>) => NoInfer<T>,
  at: Numeric<NoInfer<T>>,
  options: LimitOptions<T> = {},
): Estimate<T> {
  checkFunction("f", f);
  checkOptions(options, [...TOLERANCE_KEYS, "side", "scale", "accelerator", "arithmetic"]);
  const field = resolveArithmetic(options), { from, magnitude } = field, tolerance = resolveTolerance(options, 1000);
  const point = checkValue(field, "at", at, true), infinite = magnitude(point) === Infinity;
  const { side = "both" } = options, scale = checkAbove("scale", options.scale ?? 1, 0);
  checkChoice("side", side, ["both", "left", "right"]);
  const accelerator = options.accelerator === undefined ? undefined : checkAccelerator(options.accelerator);
  if (scale > 1e290) throw outOfRange("scale", "at most 1e290", scale);
  let evaluations = 0;

  const call = (x: T) => (evaluations++, checkReturned(field, "f", f(x), x));
  const affords = (calls: number) => evaluations + calls <= tolerance.maxEvaluations;

  function* outwards(sign: number, ratio: number): Generator<[T, T]> {
    for (let n = 1; n <= 2 ** 53 && affords(1); n *= ratio) {
      yield [field.div(field.one, from(n)), call(from(sign * n * scale))];
    }
  }
  function* inwards(sign: number, ratio: number): Generator<[T, T]> {
    // Steps and their powers have full mantissas, so that the rounding errors of f look as random as they are.
    const first = (options.scale ?? Math.max(1, magnitude(point) / 8)) / ratio;
    const least = field.epsilon * Math.max(first, 4 * magnitude(point));
    for (let h = from(sign * first); magnitude(h) > least && affords(1); h = field.div(h, from(ratio))) {
      const x = field.add(point, h);
      yield [field.abs(field.sub(x, point)), call(x)];
    }
  }
  const roughness = (sign: number) => (step: T, size: number) => {
    if (!affords(SPOTS.length) || magnitude(step) < 1e6 * field.epsilon * magnitude(point)) return true;
    const values = SPOTS.map((spot) => call(field.add(point, field.mul(step, from(sign * (1 - spot / 25))))));
    // The point itself is rounded, as π/2 is, and that moves f smoothly.
    if (size * magnitude(step) < 1e3 * field.epsilon * magnitude(point) * magnitude(values[0])) return true;
    // An exponential onset has large differences too, but unlike noise it runs one way.
    const runsOneWay = new Set(values.slice(1).map((next, i) => Math.sign(field.compare(next, values[i])))).size === 1;
    return !(magnitude(highestDifference(field, values)) < (runsOneWay ? 0.3 : 1e-3) * size);
  };
  // The rounding level serves a limit of zero alone, and large early values must not raise it.
  const meets = ({ value, error }: Proposal<T>, size: number) =>
    meetsTolerance(
      tolerance,
      error,
      magnitude(value),
      magnitude(value) <= error ? 256 * Math.min(1, size) : 0,
      field.epsilon,
    );
  const signs = infinite ? [Math.sign(field.toNumber(point))] : { both: [1, -1], left: [-1], right: [1] }[side];
  const paths: Approach<T>[] = signs
    .map((sign) =>
      infinite
        ? OUTWARD_RATIOS.map((ratio) => ({ samples: outwards(sign, ratio) }))
        : INWARD_RATIOS.map((ratio) => ({ samples: inwards(sign, ratio), isRough: roughness(sign) }))
    )
    .map((pair) => pair.map((path) => approach(field, path, accelerator, meets)))
    .filter((pair) => !affords(1) || pair.some(({ ending }) => ending !== "not-finite"))
    .flat();

  const refuse = (status: Status, message: string) => makeEstimate(from(NaN), Infinity, evaluations, status, message);
  const where = `as x tends to ${field.format(point)}`, last = paths.find((path) => path.last !== undefined)?.last;
  const found = paths.flatMap(({ best }) => best ?? []).sort((x, y) => x.error - y.error), [best] = found;
  const size = Math.max(...paths.map((path) => path.size));
  if (affords(1) && paths.some(({ ending }) => ending === "no-limit")) {
    return refuse("divergent", `f grows, oscillates or is too noisy ${where}`);
  }
  if (last === undefined) return refuse("non-finite", `f is not finite ${where}`);
  let error = best?.error ?? Infinity;
  for (const other of found) {
    const apart = distance(field, best.value, other.value);
    if (apart > Math.max(CREDIBLE * magnitude(best.value), 1e3 * other.error) && other.error <= CREDIBLE * size) {
      const values = `${field.format(best.value)} and ${field.format(other.value)}`;
      return refuse("divergent", `f tends to both ${values} ${where}, by side or by path`);
    }
    // Another path vouches for the best one as far as it is itself credible.
    error = Math.max(error, apart - other.error / 2, other.error > CREDIBLE * size ? other.error : 0);
  }
  const value = best?.value ?? last, complete = found.length === paths.length;
  if (complete && meets({ ...best, error }, size)) return makeEstimate(value, error, evaluations, "converged");
  if (complete && paths.every(({ ending }) => ending !== "slow")) {
    return makeEstimate(value, error, evaluations, "roundoff", `f loses its digits ${where}: use a wider arithmetic`);
  }
  return makeEstimate(value, error, evaluations, "max-evaluations", `f has not settled ${where}`);
}
