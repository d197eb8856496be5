import type { Field } from "../../../core/arithmetic/arithmetic.ts";
import type { Coefficients } from "../_polish.ts";

/**
 * Chebyshev's algorithm: n terms of the recurrence from 2n moments, of the powers of x or of the monic polynomials with
 * recurrence `basis` (Gautschi, "Orthogonal Polynomials: Computation and Approximation", section 2.1.7). Row k holds
 * the integrals of p_k times each basis polynomial.
 */
export function chebyshevAlgorithm<T>(
  field: Field<T>,
  moments: readonly T[],
  basis?: Coefficients<T>,
): Coefficients<T> {
  const { add, sub, mul, div, zero } = field, n = moments.length >> 1, alpha: T[] = [], beta: T[] = [];
  let earlier = moments.map(() => zero), row = moments.slice();
  for (let k = 0; k < n; k++) {
    if (!(field.compare(row[k], zero) > 0 && field.magnitude(row[k]) < Infinity)) {
      throw new RangeError(
        `moments must be those of a positive measure, but the first ${2 * k + 1} are not; ` +
          "if they are rounded, give fewer, or give them exactly",
      );
    }
    const shift = k === 0 ? zero : div(earlier[k], earlier[k - 1]);
    alpha[k] = add(basis?.alpha[k] ?? zero, sub(div(row[k + 1], row[k]), shift));
    beta[k] = k === 0 ? row[0] : div(row[k], earlier[k - 1]);
    const next: T[] = new Array(2 * n).fill(zero);
    for (let l = k + 1; l < 2 * n - k - 1; l++) {
      const timesX = basis
        ? add(row[l + 1], add(mul(basis.alpha[l], row[l]), mul(basis.beta[l], row[l - 1])))
        : row[l + 1];
      next[l] = sub(timesX, add(mul(alpha[k], row[l]), mul(beta[k], earlier[l])));
    }
    [earlier, row] = [row, next];
  }
  return { alpha, beta };
}

/**
 * The recurrence of the weight -log x on [0, 1], from its moments against the shifted Legendre polynomials, (-1)^k/(k
 * (k + 1)), which determine it well. It is computed on [0, 4], where monic polynomials neither grow nor shrink.
 */
export function logCoefficients<T>(field: Field<T>, n: number): Coefficients<T> {
  const { from, mul, div, one } = field, moments = [one], basis = { alpha: [from(2)], beta: [one] };
  for (let k = 1, monic = one; k < 2 * n; k++) {
    monic = div(mul(monic, from(-2 * k)), from(2 * k - 1));
    moments[k] = div(monic, from(k * (k + 1)));
    basis.alpha[k] = from(2);
    basis.beta[k] = div(from(4 * k * k), from(4 * k * k - 1));
  }
  const { alpha, beta } = chebyshevAlgorithm(field, moments, basis);
  return { alpha: alpha.map((a) => div(a, from(4))), beta: beta.map((b, k) => k === 0 ? b : div(b, from(16))) };
}
