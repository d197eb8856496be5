import { checkChoice, checkFinite, checkFunction, checkOptions, wrongReturn } from "../../core/_checks.ts";
import { CompensatedSum } from "../../core/_sum.ts";
import { allowedError, makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";

/** Options of {@linkcode integrateAdaptiveSimpson}. `maxEvaluations` is 1,000,000 by default. */
export interface AdaptiveSimpsonOptions extends ToleranceOptions {
  /**
   * `"mckeeman"` is the scheme of McKeeman and Tesler as Rabinowitz ran it: each third gets the tolerance over 1.7, and
   * the error is the changes over 80, as for a smooth f. `"cautious"` gives each third a third, counts the changes in
   * full, and starts from more panels, of unequal lengths that no period of f fits.
   *
   * @default {"cautious"}
   */
  errorTest?: "cautious" | "mckeeman";
}

/** An interval with f at its ends and middle, and Simpson's estimate. */
interface Panel {
  a: number;
  b: number;
  values: [number, number, number];
  estimate: number;
}

/** Thirty trisections bring a panel to the spacing of the numbers. */
const MOST_DEPTH = 30;
const SCHEMES = /* @__PURE__ */ (() => ({
  mckeeman: { cuts: [0, 1], divisor: 1.7, gain: 80 },
  cautious: { cuts: [0, 1 / Math.PI, Math.SQRT1_2, 1], divisor: 3, gain: 1 },
}))();

function panel(a: number, b: number, values: Panel["values"]): Panel {
  return { a, b, values, estimate: (b - a) * (values[0] + 4 * values[1] + values[2]) / 6 };
}

/**
 * Adaptive Simpson integration by trisection over a finite range: a panel is cut in three until the thirds agree with
 * it to within its share of the tolerance. `integrate` is more reliable and, beyond a few digits, far cheaper.
 *
 * @example
 * ```ts
 * import { integrateAdaptiveSimpson } from "@abscissa/quadrature/adaptive/sweeps";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(integrateAdaptiveSimpson(Math.sqrt, 0, 1).value, 2 / 3, 1e-11);
 * ```
 */
export function integrateAdaptiveSimpson(
  f: (x: number) => number,
  a: number,
  b: number,
  options: AdaptiveSimpsonOptions = {},
): Estimate {
  checkFunction("f", f);
  checkFinite("b - a", checkFinite("b", b) - checkFinite("a", a));
  checkOptions(options, [...TOLERANCE_KEYS, "errorTest"]);
  const tolerance = resolveTolerance(options, 1_000_000), { errorTest = "cautious" } = options;
  const { cuts, divisor, gain } = SCHEMES[checkChoice("errorTest", errorTest, ["cautious", "mckeeman"] as const)];
  if (a === b) return makeEstimate(0, 0, 0, "converged");
  let evaluations = 0, failure: number | undefined, starved = false;
  const affords = (calls: number) =>
    !(starved ||= evaluations + calls > tolerance.maxEvaluations) && failure === undefined;
  const at = (x: number) => {
    evaluations++;
    const value = f(x);
    if (typeof value !== "number") throw wrongReturn("f", value, x);
    if (!Number.isFinite(value)) failure ??= x;
    return value;
  };

  /** One pass, in which the whole range may err by `allowance` of the running estimate of the integral of |f|. */
  function pass(starts: Panel[], allowance: (mass: number) => number) {
    const sum = new CompensatedSum();
    let mass = starts.reduce((total, { estimate }) => total + Math.abs(estimate), 0), error = 0;
    const visit = (
      { a, b, values: [first, middle, last], estimate }: Panel,
      share: number,
      depth: number,
      doubt: number,
    ) => {
      if (!affords(4)) return sum.add(estimate), void (error += doubt);
      const sixth = (b - a) / 6, [f1, f2, f4, f5] = [1, 2, 4, 5].map((k) => at(a + k * sixth));
      const left = a + 2 * sixth, right = a + 4 * sixth;
      const thirds = [
        panel(a, left, [first, f1, f2]),
        panel(left, right, [f2, middle, f4]),
        panel(right, b, [f4, f5, last]),
      ];
      const [s1, s2, s3] = thirds.map((third) => third.estimate), size = Math.abs(s1) + Math.abs(s2) + Math.abs(s3);
      const change = Math.abs(s1 + s2 + s3 - estimate);
      mass += size - Math.abs(estimate);
      // A first panel is never accepted: its few values agree by accident too easily.
      const passes = change <= Math.max(share * allowance(mass), 4 * Number.EPSILON * size);
      if (passes && depth > 0 || depth === MOST_DEPTH) return sum.add(s1 + s2 + s3), void (error += change / gain);
      for (const third of thirds) visit(third, share / divisor, depth + 1, depth === 0 ? Infinity : change);
    };
    for (const start of starts) visit(start, 1 / starts.length, 0, Infinity);
    return { value: sum.value, error: error + Number.EPSILON * mass, mass };
  }

  const tooFew = "the budget ended first: raise maxEvaluations, or use integrate";
  if (!affords(2 * cuts.length - 1)) return makeEstimate(0, Infinity, 0, "max-evaluations", tooFew);
  const ends = cuts.map((cut) => cut === 1 ? b : a + cut * (b - a)), values = ends.map(at);
  const starts = ends.slice(1).map((end, i) =>
    panel(ends[i], end, [values[i], at(ends[i] / 2 + end / 2), values[i + 1]])
  );
  let best = pass(starts, (mass) => allowedError(tolerance, mass, mass));
  const meets = () => meetsTolerance(tolerance, best.error, best.value, best.mass);
  // Where f cancels, or the shares add up to too much, the first pass was too loose.
  for (let share = 1 / 2; !meets() && share > 1e-3 && affords(4); share /= 10) {
    const allowed = share * allowedError(tolerance, best.value, best.mass), next = pass(starts, () => allowed);
    if (!(next.error < best.error)) break;
    best = next;
  }
  if (failure !== undefined || !Number.isFinite(best.value)) {
    const message = failure === undefined
      ? "the sum overflowed: scale f down"
      : `f is not finite at x = ${failure}: use integrate`;
    return makeEstimate(NaN, Infinity, evaluations, "non-finite", message);
  }
  if (meets()) return makeEstimate(best.value, best.error, evaluations, "converged");
  return starved ? makeEstimate(best.value, best.error, evaluations, "max-evaluations", tooFew) : makeEstimate(
    best.value,
    best.error,
    evaluations,
    "roundoff",
    "panels reached the limit of the arithmetic: use integrate",
  );
}
