import { checkChoice, checkFunction, checkOptions, outOfRange } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { checkReturned, checkValue, resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { type Complex, complex } from "../../core/arithmetic/complex/complex.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { distance } from "../_field.ts";
import { settlingError } from "../_settling.ts";
import { checkDecay, MOST_NODES, type TransformDecayOptions, upperHalf } from "./gauss_bromwich.ts";

/** Options of {@linkcode invertLaplace}. `maxEvaluations` is 10,000 by default. */
export interface InvertLaplaceOptions<T = number> extends ToleranceOptions, TransformDecayOptions<T> {
  /**
   * `"gauss"` needs the fewest values, all in the right half plane, of a transform that is 1/pˢ times a smooth function
   * of 1/p. `"talbot"` needs no such form and suits large t, but its contour must enclose every singularity and cut: a
   * pole whose imaginary part is above about 10/t is missed without warning.
   *
   * @default {"gauss"}
   */
  method?: "gauss" | "talbot";
}

const MOST_TALBOT_NODES = 400;
/** The p t at which the decay of a transform is measured. */
const FAR = 1e9;

/**
 * The trapezoid rule of n nodes on the upper half of Talbot's contour x = r θ (cot θ + i), with Abate and Valkó's fixed
 * r = 2n/5. The inverse at t is the real part of Σ w F(x/t)/t.
 */
function talbotHalf<T>(base: Arithmetic<T>, n: number): { nodes: Complex<T>[]; weights: Complex<T>[] } {
  const { add, sub, mul, div, from, one } = base, c = complex(base), r = div(from(2 * n), from(5));
  const nodes = [c.make(r, 0)], weights = [c.make(div(base.exp(r), from(5)), 0)];
  for (let k = 1; k < n; k++) {
    const angle = div(mul(base.pi, from(k)), from(n)), cot = div(base.cos(angle), base.sin(angle));
    const node = c.make(mul(r, mul(angle, cot)), mul(r, angle));
    const tangent = c.make(one, add(angle, mul(sub(mul(angle, cot), one), cot)));
    nodes.push(node);
    weights.push(c.mul(c.mul(c.exp(node), tangent), c.make("2/5", 0)));
  }
  return { nodes, weights };
}

/**
 * The real function at t > 0 whose Laplace transform is `transform`, by rules of rising size whose changes give the
 * error. Singularities must have real parts of at most about 1/t. The sums cancel, so doubles give 10 to 12 digits at
 * best, and fewer once the function has oscillated a few times; a wider `arithmetic` gives more.
 *
 * @example
 * ```ts
 * import { complex } from "@abscissa/quadrature/core/arithmetic";
 * import { invertLaplace } from "@abscissa/quadrature/extrapolation/laplace";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { add, div, mul, one } = complex();
 * assertAlmostEquals(invertLaplace((p) => div(one, add(mul(p, p), one)), 2).value, Math.sin(2), 1e-10);
 * ```
 */
export function invertLaplace<T = number>(
  transform: (p: Complex<NoInfer<T>>) => Complex<NoInfer<T>>,
  t: Numeric<NoInfer<T>>,
  options: InvertLaplaceOptions<T> = {},
): Estimate<T> {
  checkFunction("transform", transform);
  checkOptions(options, [...TOLERANCE_KEYS, "decay", "method", "arithmetic"]);
  const field = resolveArithmetic(options), s = checkDecay(field, options), c = complex(field);
  const tolerance = resolveTolerance(options, 10_000), time = checkValue(field, "t", t);
  if (!(field.toNumber(time) > 0)) throw outOfRange("t", "greater than 0", t);
  const isGauss = checkChoice("method", options.method ?? "gauss", ["gauss", "talbot"]) === "gauss";
  const gaussHalf = (n: number) => {
    const { nodes, weights } = upperHalf(field, n, s); // each node stands for its conjugate too
    return { nodes, weights: nodes.map((x, k) => c.mul(c.add(weights[k], weights[k]), c.pow(x, c.make(s, 0)))) };
  };
  const changes: number[] = [];
  let best = { value: field.zero, error: Infinity }, previous: T | undefined, evaluations = 0, isFloored = false;

  const call = (p: Complex<T>) => (evaluations++, checkReturned(c, "transform", transform(p), `call ${evaluations}`));
  // With the wrong decay the Gauss rules settle on a wrong value, so it is measured far out on the real axis.
  const far = (k: number) => c.magnitude(call(c.make(field.div(field.from(k * FAR), time), 0)));
  const seen = isGauss && tolerance.maxEvaluations > 2 ? Math.log2(far(1) / far(2)) : NaN;
  const excess = seen - field.toNumber(s), suits = !(Math.abs(excess - Math.round(excess)) > 1e-4);

  for (let n = isGauss ? 2 : 4; n <= (isGauss ? MOST_NODES : MOST_TALBOT_NODES) && !isFloored; n += isGauss ? 2 : 4) {
    const { nodes, weights } = isGauss ? gaussHalf(n) : talbotHalf(field, n);
    if (evaluations + nodes.length > tolerance.maxEvaluations) break;
    let sum = field.zero, mass = 0, size = 0;
    for (const [k, node] of nodes.entries()) {
      const p = c.div(node, c.make(time, 0)), value = call(p);
      const term = c.mul(weights[k], value);
      if (!(c.magnitude(term) < Infinity)) {
        const message = `the transform is not finite at p = ${c.format(p, 6)}`;
        return makeEstimate(field.from(NaN), Infinity, evaluations, "non-finite", message);
      }
      sum = field.add(sum, term.re);
      mass += c.magnitude(term) / field.magnitude(time);
      if (field.toNumber(p.re) > 0) size = Math.max(size, c.magnitude(p) * c.magnitude(value));
    }
    const value = field.div(sum, time), noise = field.epsilon * mass;
    if (previous !== undefined) changes.push(distance(field, value, previous));
    previous = value;
    const creeps = changes.length < 3 ||
      changes[changes.length - 1] > Math.max(2 * noise, changes[changes.length - 3] / 8);
    const error = creeps || !suits ? Infinity : Math.max(noise, settlingError(changes, 2 * noise));
    // The default absTol is that of the function's size near 0, p F(p), and not of the huge cancelling terms.
    if (meetsTolerance(tolerance, error, field.magnitude(value), size, field.epsilon)) {
      return makeEstimate(value, error, evaluations, "converged");
    }
    if (
      error < best.error || best.error === Infinity && noise < field.magnitude(value) / 1e3 ||
      distance(field, value, best.value) > best.error + error
    ) best = { value, error };
    isFloored = noise >= Math.min(best.error, size);
  }
  if (!suits) {
    const message = `the transform falls like p^-${seen.toFixed(4)}: give that as decay, or use method "talbot"`;
    return makeEstimate(best.value, Infinity, evaluations, "max-evaluations", message);
  }
  // Rules that have not fixed two digits have not begun to converge, and their changes bound nothing.
  if (best.error > field.magnitude(best.value) / 100) best.error = Infinity;
  const advice = isGauss ? `or method "talbot"` : "and see that the contour encloses every cut";
  return isFloored
    ? makeEstimate(
      best.value,
      best.error,
      evaluations,
      "roundoff",
      `larger rules only cancel more: use a wider arithmetic, ${advice}`,
    )
    : makeEstimate(
      best.value,
      best.error,
      evaluations,
      "max-evaluations",
      `the rules did not settle: try a smaller t, ${advice}`,
    );
}
