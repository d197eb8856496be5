import { checkChoice, checkInteger, checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { doubleDouble } from "../../../core/arithmetic/double_double/double_double.ts";
import { convert, isDouble } from "../../_rule.ts";
import type { Coefficients } from "../_polish.ts";
import {
  hermiteCoefficients,
  jacobiCoefficients,
  laguerreCoefficients,
  legendreCoefficients,
} from "../classical/_coefficients.ts";
import { checkExponent, checkNoOverflow, jacobiLogMass, laguerreLogMass } from "../classical/_mass.ts";
import { logCoefficients } from "./_moments.ts";
import { makeRecurrence } from "./_recurrence.ts";
import type { Recurrence } from "./recurrence.ts";

/**
 * The weights of the Gauss rules of these names. Chebyshev's is that of the first kind, and `"log"` is -log x on [0,
 * 1].
 */
export type ClassicalWeight = "legendre" | "chebyshev" | "jacobi" | "laguerre" | "hermite" | "log";

/** Options of {@linkcode classicalRecurrence}. */
export interface ClassicalRecurrenceOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The exponent of 1 - x in Jacobi's weight, or of x in Laguerre's.
   *
   * @default {0}
   */
  alpha?: Numeric<NoInfer<T>>;
  /**
   * The exponent of 1 + x in Jacobi's weight.
   *
   * @default {0}
   */
  beta?: Numeric<NoInfer<T>>;
}

const DOMAINS: Record<ClassicalWeight, [number, number]> = {
  legendre: [-1, 1],
  chebyshev: [-1, 1],
  jacobi: [-1, 1],
  laguerre: [0, Infinity],
  hermite: [-Infinity, Infinity],
  log: [0, 1],
};

function coefficientsOf<T>(field: Arithmetic<T>, weight: ClassicalWeight, n: number, a: T, b: T): Coefficients<T> {
  switch (weight) {
    case "legendre":
      return legendreCoefficients(field, n);
    case "chebyshev":
      return jacobiCoefficients(field, n, field.from(-0.5), field.from(-0.5), field.pi);
    case "jacobi":
      return jacobiCoefficients(field, n, a, b, field.exp(jacobiLogMass(field, a, b)));
    case "laguerre":
      return laguerreCoefficients(field, n, a, field.exp(laguerreLogMass(field, a)));
    case "hermite":
      return hermiteCoefficients(field, n, field.sqrt(field.pi));
    case "log":
      return logCoefficients(field, n);
  }
}

/**
 * The first `n` terms, up to 10,000 (1,000 for `"log"`), of the recurrence of a classical weight function.
 *
 * @example
 * ```ts
 * import { classicalRecurrence } from "@abscissa/quadrature/rules/gauss";
 * import { assertEquals } from "@std/assert";
 *
 * const { alpha, beta } = classicalRecurrence("laguerre", 3);
 * assertEquals([[...alpha], [...beta]], [[1, 3, 5], [1, 1, 4]]);
 * ```
 */
export function classicalRecurrence<T = number>(
  weight: ClassicalWeight,
  n: number,
  options: ClassicalRecurrenceOptions<T> = {},
): Recurrence<T> {
  checkChoice("weight", weight, Object.keys(DOMAINS));
  checkOptions(options, [
    "arithmetic",
    ...weight === "jacobi" ? ["alpha", "beta"] : weight === "laguerre" ? ["alpha"] : [],
  ]);
  checkInteger("n", n, 1, weight === "log" ? 1000 : 10_000);
  const field = resolveArithmetic(options);
  const a = checkExponent(field, "alpha", options.alpha ?? 0), b = checkExponent(field, "beta", options.beta ?? 0);
  let coefficients: Coefficients<T>;
  if (isDouble(field)) {
    const wide = (x: T) => doubleDouble.from(x as number),
      { alpha, beta } = coefficientsOf(doubleDouble, weight, n, wide(a), wide(b));
    coefficients = {
      alpha: alpha.map((x) => convert(doubleDouble, field, x)),
      beta: beta.map((x) => convert(doubleDouble, field, x)),
    };
  } else coefficients = coefficientsOf(field, weight, n, a, b);
  checkNoOverflow(field, [coefficients.beta[0]], "alpha and beta", Math.max(field.toNumber(a), field.toNumber(b)), "");
  return makeRecurrence(field, coefficients, DOMAINS[weight]);
}
