import { checkOptions, checkWithin, outOfRange } from "../../core/_checks.ts";
import { displayAsTable } from "../../core/_display.ts";
import { checkReturned, resolveField } from "../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { factorInField } from "../../core/linear/_field_lu.ts";
import type { Extrapolated } from "../accelerator.ts";
import { checkTerms } from "../_checks.ts";
import { distance, isFiniteIn } from "../_field.ts";
import { checkBasis, type ExpansionTerm } from "./e_algorithm.ts";
import { resolveSteps, type SequenceStepOptions } from "./extrapolate.ts";

/** Options of {@linkcode expansionCoefficients}. */
export interface ExpansionCoefficientsOptions<T = number> extends SequenceStepOptions<T> {
  /**
   * The relative error of the values, beyond their rounding. It is amplified and added to each `error`.
   *
   * @default {0}
   */
  relativeNoise?: number;
}

/** The solve costs the cube of this. */
const MOST_COEFFICIENTS = 60;

/** The weights that turn the values of `rows` into each of the first `rows.length` coefficients. */
function weightsOf<T>(field: Field<T>, rows: readonly T[][]): T[][] | undefined {
  const n = rows.length, unit = (j: number) => rows.map((_, i) => i === j ? field.one : field.zero);
  // The rows of the inverse, from the transpose, with each term scaled to size 1 for the sake of the pivots.
  const sizes = rows.map((_, j) => field.from(Math.max(...rows.map((row) => field.magnitude(row[j]))) || 1));
  const lu = factorInField(field, sizes.map((size, j) => rows.map((row) => field.div(row[j], size))));
  const weights = lu && Array.from({ length: n }, (_, j) => lu.solve(unit(j)).map((w) => field.div(w, sizes[j])));
  return weights?.flat().every((w) => isFiniteIn(field, w)) ? weights : undefined;
}

/**
 * All the coefficients c of values c₀ g₀ + c₁ g₁ + …, for known functions g of the step, listed from the most
 * important: the Laurent coefficients of a regularised integral, say. With n values and m terms it fits the first
 * min(n, m) terms, at most 60, to as many of the last values.
 *
 * A coefficient's `error` is its change from the fit without the last value, plus the amplified errors of the values.
 * It is infinite for a coefficient that only the last value brings in.
 *
 * @example
 * ```ts
 * import { expansionCoefficients } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const steps = Array.from({ length: 10 }, (_, k) => 1.5 ** -k / 2);
 * const basis = steps.map((_, j) => (h: number) => h ** (j - 2));
 * const [, simplePole, finitePart] = expansionCoefficients(steps.map((h) => Math.exp(h) / h ** 2), basis, { steps });
 * assertAlmostEquals(simplePole.value, 1, simplePole.error);
 * assertAlmostEquals(finitePart.value, 0.5, 1e-9);
 * ```
 */
export function expansionCoefficients<T = number>(
  values: ArrayLike<Numeric<NoInfer<T>>>,
  basis: readonly ExpansionTerm<NoInfer<T>>[],
  options: ExpansionCoefficientsOptions<T> = {},
): Extrapolated<T>[] {
  checkOptions(options, ["steps", "sequence", "relativeNoise", "arithmetic"]);
  const field = resolveField(options), { add, mul, magnitude } = field;
  const data = checkTerms(field, "values", values, 1), steps = resolveSteps(field, options, data.length);
  const terms = checkBasis(basis, 1).slice(0, Math.min(data.length, MOST_COEFFICIENTS));
  const noise = checkWithin("relativeNoise", options.relativeNoise ?? 0, 0) + field.epsilon;
  const matrix = steps.map((h, i) => terms.map((term, j) => checkReturned(field, `basis[${j}]`, term(h, i), h)));

  const fit = (end: number) => {
    const start = Math.max(0, end - terms.length), used = data.slice(start, end);
    return weightsOf(field, matrix.slice(start, end))?.map((weights) => ({
      value: weights.reduce((sum, w, i) => add(sum, mul(w, used[i])), field.zero),
      error: noise * weights.reduce((sum, w, i) => sum + magnitude(w) * magnitude(used[i]), 0),
      amplification: weights.reduce((sum, w) => sum + magnitude(w), 0),
    }));
  };
  const coefficients = fit(data.length), earlier = fit(data.length - 1) ?? [];
  if (!coefficients) throw outOfRange("basis", "finite and linearly independent at the steps", basis);
  coefficients.forEach((c, j) => c.error += earlier[j] ? distance(field, c.value, earlier[j].value) : Infinity);
  return displayAsTable(coefficients, () => [
    ["term", "value", "error", "amplification"],
    coefficients.map(({ value, error, amplification }, j) => [j, field.format(value), error, amplification]),
  ]);
}
