import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import type { Coefficients } from "../gauss/_polish.ts";

/** Sums of multiples of the polynomials p_0 to p_N of a recurrence of N terms, scaled to equal norms. */
export class OrthogonalSeries<T> {
  readonly #field: Arithmetic<T>;
  readonly #alpha: readonly T[];
  readonly #mass: T;
  /** p_(k+1) = gain[k] (x - alpha[k]) p_k - damping[k] p_(k-1). */
  readonly #gain: T[];
  readonly #damping: T[];

  constructor(field: Arithmetic<T>, { alpha, beta }: Coefficients<T>) {
    const roots = beta.map((b) => field.sqrt(b));
    [this.#field, this.#alpha, this.#mass] = [field, alpha, beta[0]];
    // The norm of p_N is not known, and its scale does not matter.
    this.#gain = roots.map((root, k) => field.div(field.one, roots[k + 1] ?? root));
    this.#damping = roots.map((root, k) => field.mul(root, this.#gain[k]));
  }

  /** Runs the recurrence at x from the value `start`, adding `source(k)` to x p_k in step k. */
  #run(x: T, start: T, source?: (k: number) => T): T[] {
    const { add, sub, mul, zero } = this.#field, values = [start];
    this.#alpha.forEach((alpha, k) => {
      const product = mul(sub(x, alpha), values[k]);
      values.push(
        sub(
          mul(this.#gain[k], source ? add(product, source(k)) : product),
          mul(this.#damping[k], values[k - 1] ?? zero),
        ),
      );
    });
    return values;
  }

  #dot(series: readonly T[], values: readonly T[]): T {
    const { add, mul, zero } = this.#field;
    return series.reduce((sum, t, k) => t === zero ? sum : add(sum, mul(t, values[k])), zero);
  }

  values(x: T): T[] {
    return this.#run(x, this.#field.one);
  }

  /** The value and first two derivatives of the sum of `series[k] * p_k`. */
  derivatives(series: readonly T[], x: T): [T, T, T] {
    const { add, zero } = this.#field, values = this.values(x), slopes = this.#run(x, zero, (k) => values[k]);
    const curvatures = this.#run(x, zero, (k) => add(slopes[k], slopes[k]));
    return [this.#dot(series, values), this.#dot(series, slopes), this.#dot(series, curvatures)];
  }

  /** The interpolatory weight at a zero x of the sum G: the integral of G(t)/(t - x), over G'(x). */
  weight(series: readonly T[], x: T): T {
    const { div, zero } = this.#field, values = this.values(x);
    // The integrals of (p_k(t) - p_k(x))/(t - x) obey the same recurrence, driven by the integral of p_0.
    const associated = this.#run(x, zero, (k) => k === 0 ? this.#mass : zero);
    return div(this.#dot(series, associated), this.#dot(series, this.#run(x, zero, (k) => values[k])));
  }
}
