import { checkInteger, checkOptions } from "../../../core/_checks.ts";
import { checkValue, resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkFiniteDomain, toList } from "../../_rule.ts";
import type { NumberList } from "../../rule.ts";
import { timesLinear } from "./_polynomial.ts";

/** Options of {@linkcode rodriguesPolynomial}. */
export interface RodriguesOptions<T = number> extends FieldOptions<T> {
  /**
   * The exponent of the weight at the upper end.
   *
   * @default {0}
   */
  alpha?: Numeric<NoInfer<T>>;
  /**
   * The exponent of the weight at the lower end.
   *
   * @default {0}
   */
  beta?: Numeric<NoInfer<T>>;
  /**
   * The interval [a, b].
   *
   * @default {[-1, 1]}
   */
  domain?: readonly [Numeric<NoInfer<T>>, Numeric<NoInfer<T>>];
}

/**
 * The coefficients, from the constant term up, of Rodrigues' polynomial D^n [w (x - a)^n (x - b)^n]/w, which is
 * orthogonal for the weight w = (b - x)^alpha (x - a)^beta. `n` may be 64. On [0, 1] nothing cancels, so each has full
 * precision.
 *
 * @example
 * ```ts
 * import { rodriguesPolynomial } from "@abscissa/quadrature/rules/gauss";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...rodriguesPolynomial(2)], [-4, 0, 12]); // the second derivative of (x² - 1)²
 * ```
 */
export function rodriguesPolynomial<T = number>(n: number, options: RodriguesOptions<T> = {}): NumberList<T> {
  checkInteger("n", n, 0, 64);
  checkOptions(options, ["arithmetic", "alpha", "beta", "domain"]);
  const field = resolveField(options), { add, mul, div, from, one } = field;
  const alpha = checkValue(field, "alpha", options.alpha ?? 0), beta = checkValue(field, "beta", options.beta ?? 0);
  const [a, b] = checkFiniteDomain(field, options.domain ?? [-1, 1]);
  // By Leibniz, term k is C(n, k) (x - a)^k (x - b)^(n-k) times k falling factors of n + alpha and n - k of n + beta.
  let sum: T[] = [], power = [one], binomial = one;
  for (let k = 0; k <= n; k++) {
    let factor = binomial;
    for (let j = 0; j < n; j++) factor = mul(factor, j < k ? add(alpha, from(n - j)) : add(beta, from(j + 1)));
    sum = timesLinear(field, sum, b).map((c, j) => add(c, mul(factor, power[j])));
    power = timesLinear(field, power, a);
    binomial = div(mul(binomial, from(n - k)), from(k + 1));
  }
  return toList(field, sum);
}
