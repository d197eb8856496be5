import { checkChoice, checkFunction, checkInteger, checkOptions } from "../../core/_checks.ts";
import { displayAsTable } from "../../core/_display.ts";
import { makeEstimate, meetsTolerance, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate, Status, ToleranceOptions } from "../../core/estimate.ts";
import { divisorsOf } from "../../extrapolation/_checks.ts";
import { distance, raise } from "../../extrapolation/_field.ts";
import type { Extrapolated } from "../../extrapolation/accelerator.ts";
import { expansionCoefficients } from "../../extrapolation/accelerators/expansion_coefficients.ts";
import { checkRegulators, PATIENCE, readSample, type Sampled } from "./_samples.ts";

/**
 * Options of {@linkcode laurentCoefficients}. The tolerance is relative to the largest coefficient, and `maxEvaluations`
 * caps the calls of `integral`.
 */
export interface LaurentOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {
  /** The order of the pole, up to 10; too high a one does no harm. By default two more calls find it. */
  poleOrder?: number;
  /**
   * The last power of ε whose coefficient is wanted, from minus the pole's order up to 10.
   *
   * @default {0}
   */
  lastPower?: number;
  /**
   * The values of ε: a falling list of up to 60, or a sequence whose reciprocals are taken from 1/3 or 1/4 on. A list is
   * used to its end unless the tolerance is met, and a sequence only until rounding takes over.
   *
   * @default {"bulirsch"}
   */
  regulators?: "romberg" | "bulirsch" | "harmonic" | ArrayLike<Numeric<NoInfer<T>>>;
}

/** Laurent coefficients, from that of the highest pole on. `error` is the largest of `errors`. */
export interface LaurentEstimate<T = number> extends Estimate<T[]> {
  /** The power of ε that each coefficient belongs to. */
  powers: number[];
  /** The estimated absolute error of each coefficient. */
  errors: number[];
  /** The factor by which an error in ε^poleOrder times the integral can grow in each coefficient. */
  amplifications: number[];
  /** Row ν holds the coefficients from the first ν + 1 regulators, as many as those determine. */
  history: T[][];
}

const MOST_POWER = 10;

function regulatorsOf<T>(field: Arithmetic<T>, { regulators = "bulirsch" }: LaurentOptions<T>): T[] {
  if (typeof regulators !== "string") return checkRegulators(field, "regulators", regulators);
  const sequence = checkChoice("regulators", regulators, ["romberg", "bulirsch", "harmonic"] as const);
  // 1 and 1/2 are left out: dimensional regularisation tends to have further poles there.
  return divisorsOf(sequence, 42).slice(2).map((n) => field.div(field.one, field.from(n)));
}

/** The coefficients of the polynomial through the samples, with the samples' errors amplified; nothing if the steps' powers leave the range. */
function fit<T>(
  field: Arithmetic<T>,
  samples: readonly Sampled<T>[],
  steps: readonly T[],
): Extrapolated<T>[] | undefined {
  if (!steps.every((h) => Math.abs(Math.log10(field.magnitude(h))) * (steps.length - 1) < 250)) return undefined;
  const values = samples.map(({ value }) => value),
    basis = steps.map((_, j) => (h: T) => raise(field, h, field.from(j)));
  const noise = Math.max(...samples.map(({ value, error }) => error + 4 * field.epsilon * field.magnitude(value)));
  return expansionCoefficients(values, basis, { steps, arithmetic: field })
    .map((c) => ({ ...c, error: c.error + c.amplification * noise }));
}

/**
 * The first Laurent coefficients in ε of an integral that diverges as its regulator ε falls to 0, from its values at
 * positive ε (de Doncker et al., "Extrapolation algorithms for infrared divergent integrals"). `integral` may return an
 * `Estimate`, whose error is then carried into each coefficient.
 *
 * The leading coefficient loses about two digits, and each further one two or three more, so more than two or three need a
 * wider `arithmetic`.
 *
 * @example Γ(ε) = 1/ε - γ + …
 * ```ts
 * import { integrate } from "@abscissa/quadrature/adaptive/integrate";
 * import { laurentCoefficients } from "@abscissa/quadrature/singular/regularised";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const gamma = (eps: number) => integrate((x) => x ** (eps - 1) * Math.exp(-x), 0, Infinity, { relTol: 1e-12 });
 * const { powers, value, errors } = laurentCoefficients(gamma, { relTol: 1e-6 });
 * assertEquals(powers, [-1, 0]);
 * assertAlmostEquals(value[1], -0.5772156649015329, errors[1]);
 * ```
 */
export function laurentCoefficients<T = number>(
  integral: (epsilon: NoInfer<T>) => NoInfer<T> | Estimate<NoInfer<T>>,
  options: LaurentOptions<T> = {},
): LaurentEstimate<T> {
  checkFunction("integral", integral);
  checkOptions(options, [...TOLERANCE_KEYS, "arithmetic", "poleOrder", "lastPower", "regulators"]);
  const field = resolveArithmetic(options), { magnitude, mul, from } = field, steps = regulatorsOf(field, options);
  const tolerance = resolveTolerance(options, steps.length + 2), isListed = typeof options.regulators === "object";
  const known = options.poleOrder === undefined
    ? undefined
    : checkInteger("poleOrder", options.poleOrder, 0, MOST_POWER);
  const lastPower = checkInteger("lastPower", options.lastPower ?? 0, -(known ?? MOST_POWER), MOST_POWER);
  let evaluations = 0;
  const sample = (
    epsilon: T,
  ) => (evaluations++, readSample(field, integral(epsilon), () => `ε = ${field.format(epsilon, 6)}`));

  function findOrder(): number {
    if (tolerance.maxEvaluations < 3) return 0;
    const [far, near] = [2 ** -7, 2 ** -9].map((epsilon) => magnitude(sample(from(epsilon)).value));
    // Rounded up, because a pole that is weak at these ε must not be lost.
    return Math.min(Math.max(Math.ceil(Math.log2(near / far) / 2 - 0.02) || 0, 0), MOST_POWER);
  }
  const order = Math.max(known ?? findOrder(), -lastPower);
  const powers = Array.from({ length: order + lastPower + 1 }, (_, j) => j - order), history: T[][] = [];
  const unknown = powers.map(() => ({ value: from(NaN), error: Infinity, amplification: Infinity }));
  const errorOf = (row: readonly Extrapolated<T>[]) => Math.max(...row.map(({ error }) => error));

  function finish(best: readonly Extrapolated<T>[], status: Status, message?: string): LaurentEstimate<T> {
    displayAsTable(history, () => [
      ["ν", ...powers.map((power) => `ε^${power}`)],
      history.map((row, nu) => [nu, ...row.map((c) => field.format(c))]),
    ]);
    const estimate = makeEstimate(best.map(({ value }) => value), errorOf(best), evaluations, status, message);
    const [errors, amplifications] = [best.map((c) => c.error), best.map((c) => c.amplification)];
    return Object.assign(estimate, { powers, errors, amplifications, history });
  }

  const samples: Sampled<T>[] = [];
  let best: Extrapolated<T>[] = unknown, stale = 0;
  for (const epsilon of steps.slice(0, tolerance.maxEvaluations - evaluations)) {
    const { value, error, failure } = sample(epsilon), scale = raise(field, epsilon, from(order));
    const scaled = mul(value, scale), where = `ε = ${field.format(epsilon, 6)}`;
    if (failure || !(magnitude(scaled) < Infinity)) {
      // A value lost to ever harder integrals does not undo those before it.
      if (errorOf(best) < Infinity) return finish(best, "roundoff", `the integral has no value at ${where}`);
      return finish(unknown, failure ?? "non-finite", `the integral has no value at ${where}`);
    }
    samples.push({ value: scaled, error: error * magnitude(scale) });
    const row = fit(field, samples, steps.slice(0, samples.length))?.slice(0, powers.length);
    if (!row) break;
    // One change can be small by accident, so a share of the one before counts too.
    const [older, old] = history.slice(-2);
    row.forEach((c, j) => c.error += old && j < older.length ? distance(field, old[j], older[j]) / 8 : Infinity);
    history.push(row.map((c) => c.value));
    if (row.length < powers.length) continue;
    if (errorOf(row) <= errorOf(best)) best = row, stale = 0;
    else stale++;
    const size = Math.max(...best.map((c) => magnitude(c.value)));
    if (meetsTolerance(tolerance, errorOf(best), size, size, field.epsilon)) return finish(best, "converged");
    if (stale >= PATIENCE && !isListed) break;
  }
  // Changes that are as large as the coefficients bound nothing.
  if (errorOf(best) > 1e-2 * Math.max(...best.map((c) => magnitude(c.value)))) {
    best = best.map((c) => ({ ...c, error: Infinity }));
  }
  const advice =
    "use a wider arithmetic or tighter integrals, and check poleOrder and that the series has no logarithms";
  return stale > 0
    ? finish(best, "roundoff", `further regulators make the fit worse; ${advice}`)
    : finish(best, "max-evaluations", `${samples.length} regulators are too few for the tolerance`);
}
