import { checkAbove, checkFinite, checkFunction, checkOptions, wrongReturn } from "../../core/_checks.ts";
import { CompensatedSum } from "../../core/_sum.ts";
import { makeEstimate, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import type { Accelerator } from "../../extrapolation/accelerator.ts";
import { adapt } from "../engine/_adapt.ts";
import { Integrand, Stop } from "../engine/_integrand.ts";
import { explain } from "../integrate/_message.ts";
import { keptGauss } from "../common/_gauss.ts";
import { hasNoValue, isGoodEnough, type Part } from "../common/_parts.ts";
import { LobeLimit } from "./_lobe_limit.ts";

/** Options of {@linkcode integrateLobes}. Give `spacing` or `zeros`. `maxEvaluations` defaults to 500,000. */
export interface LobeOptions extends ToleranceOptions {
  /** The distance between zeros of f, or what it tends to: π for sin(x)/x, its square and the Bessel functions. */
  spacing?: number;
  /**
   * The k-th zero after a, for k = 1, 2, … up to 2^31, where the spacing varies: `Math.sqrt(k * Math.PI)` for sin(x²).
   * Points at any other fixed phase of the oscillation do as well.
   */
  zeros?: (k: number) => number;
  /**
   * It is given the sums of 1, 2, … up to 200 lobes, with steps 1, 1/2, …. By default Levin's and Richardson's methods
   * run side by side, which suits lobes that alternate and lobes that do not.
   */
  accelerator?: Accelerator;
}

function zerosOf(a: number, { spacing, zeros }: LobeOptions): (k: number) => number {
  if ((spacing === undefined) === (zeros === undefined)) throw new TypeError("give one of spacing and zeros");
  if (zeros === undefined) {
    const step = checkAbove("spacing", spacing, 1e-12 * Math.abs(a));
    return (k) => a + k * step;
  }
  checkFunction("zeros", zeros);
  return (k) => {
    const x = k === 0 ? a : zeros(k);
    if (!Number.isFinite(x)) throw wrongReturn("zeros", x, `k = ${k}`, "a finite number");
    return x;
  };
}

/** Accelerators give a value to many a divergent sum, so pairs of remote lobes are checked to shrink as they must. */
function diverges(f: Integrand, zero: (k: number) => number): boolean {
  const { nodes, weights } = keptGauss(24);
  const [near, far] = [2 ** 20, 2 ** 30].map((k) => {
    const lo = zero(k), half = (zero(k + 2) - lo) / 2;
    let sum = 0, mass = 0;
    nodes.forEach((t, i) => {
      const term = half * weights[i] * f.at(lo + half * (1 + t));
      sum += term, mass += Math.abs(term);
    });
    return { mass, drift: Math.abs(sum) > 1e-3 * mass ? k * Math.abs(sum) : 0 };
  });
  return far.mass > 0.9 * near.mass || far.mass === Infinity || near.drift > 0 && far.drift > 0.99 * near.drift;
}

function sumLobes(f: Integrand, zero: (k: number) => number, options: LobeOptions, limit: LobeLimit): Part {
  const tolerance = resolveTolerance(options, f.budget), sum = new CompensatedSum();
  // Errors in the lobes are amplified, and the last digits of a smooth lobe come cheap.
  const fine = { ...tolerance, relTol: Math.min(tolerance.relTol, 1e-6) * 1e-3, absTol: 0 };
  let best: Part = { value: 0, error: Infinity, mass: 0, status: "max-evaluations", at: Infinity };
  let mass = 0, first = 0, noise = 0;
  for (let k = 1, lo = zero(0); k <= limit.mostLobes; k++) {
    const hi = zero(k);
    if (!(hi > lo)) throw new RangeError(`zeros must rise from a, got ${hi} after ${lo} at k = ${k}`);
    const lobe = adapt(f, [lo, hi], { ...fine, absTol: Number.EPSILON * mass }, { search: false });
    if (hasNoValue(lobe.status)) return lobe;
    if (lobe.status === "max-evaluations") break;
    sum.add(lobe.value), mass += lobe.mass, lo = hi;
    // The first lobe, which may be singular, is in every sum alike, so its error is not amplified.
    if (k === 1) first = lobe.error;
    else noise = Math.hypot(noise, lobe.error);
    const found = limit.add(sum.value, k, noise);
    if (best.error === Infinity) best.value = sum.value;
    if (!found || mass === 0 && k < limit.mostLobes || found.error + first >= best.error) continue;
    const status = found.error + first < 64 * (found.floor + first) ? "roundoff" : "max-evaluations";
    best = { value: found.value, error: found.error + first, mass, status, at: Infinity };
    if (isGoodEnough(best, tolerance)) return { ...best, status: "converged" };
  }
  return best;
}

/**
 * The integral from a to infinity of an f that oscillates for ever, such as sin(x)/x, its square, or a Bessel function:
 * lobes are integrated one by one and their sum is extrapolated. That assumes that f goes on as it does in the lobes
 * summed, often only the first twenty. If f is a sine or cosine times something slower, `integrateFourier` assumes less.
 *
 * @example
 * ```ts
 * import { integrateLobes } from "@abscissa/quadrature/adaptive/oscillatory";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const squared = integrateLobes((x) => (Math.sin(x) / x) ** 2, 0, { spacing: Math.PI });
 * assertAlmostEquals(squared.value, Math.PI / 2, 1e-10);
 *
 * const fresnel = integrateLobes((x) => Math.sin(x * x), 0, { zeros: (k) => Math.sqrt(k * Math.PI) });
 * assertAlmostEquals(fresnel.value, Math.sqrt(Math.PI / 8), 1e-10);
 * ```
 */
export function integrateLobes(f: (x: number) => number, a: number, options: LobeOptions): Estimate {
  checkFunction("f", f);
  checkFinite("a", a);
  checkOptions(options, [...TOLERANCE_KEYS, "spacing", "zeros", "accelerator"]);
  const zero = zerosOf(a, options), limit = new LobeLimit(options.accelerator);
  const integrand = new Integrand(f, resolveTolerance(options, 500_000).maxEvaluations);
  let outcome: Part = { value: 0, error: Infinity, mass: 0, status: "max-evaluations", at: Infinity };
  try {
    if (diverges(integrand, zero)) outcome = { ...outcome, value: NaN, status: "divergent" };
    else outcome = sumLobes(integrand, zero, options, limit);
  } catch (thrown) {
    if (!(thrown instanceof Stop && thrown.f === integrand)) throw thrown;
  }
  const message = outcome.status === "max-evaluations" && integrand.evaluations < integrand.budget
    ? `the sums of ${limit.mostLobes} lobes do not settle; check the spacing or zeros, or try another accelerator`
    : explain(outcome);
  return makeEstimate(outcome.value, outcome.error, integrand.evaluations, outcome.status, message);
}
