/** The monic recurrences of the classical weights (DLMF 18.9), for a given total mass. */
import type { Field } from "../../../core/arithmetic/arithmetic.ts";
import type { Coefficients } from "../_polish.ts";

function tabulate<T>(n: number, mass: T, alpha: (k: number) => T, beta: (k: number) => T): Coefficients<T> {
  return {
    alpha: Array.from({ length: n }, (_, k) => alpha(k)),
    beta: Array.from({ length: n }, (_, k) => k === 0 ? mass : beta(k)),
  };
}

export function legendreCoefficients<T>({ from, div, zero }: Field<T>, n: number): Coefficients<T> {
  return tabulate(n, from(2), () => zero, (k) => div(from(k * k), from(4 * k * k - 1)));
}

export function hermiteCoefficients<T>({ from, zero }: Field<T>, n: number, mass: T): Coefficients<T> {
  return tabulate(n, mass, () => zero, (k) => from(k / 2));
}

export function laguerreCoefficients<T>({ from, add, mul }: Field<T>, n: number, a: T, mass: T): Coefficients<T> {
  return tabulate(n, mass, (k) => add(a, from(2 * k + 1)), (k) => mul(from(k), add(a, from(k))));
}

export function jacobiCoefficients<T>(field: Field<T>, n: number, a: T, b: T, mass: T): Coefficients<T> {
  const { from, add, sub, mul, div, one } = field, total = add(add(a, one), add(b, one)), gap = sub(b, a);
  const sum = (k: number) => add(total, from(k - 2)); // k + a + b, exact when a and b are close to -1
  return tabulate(
    n,
    mass,
    (k) => k === 0 ? div(gap, total) : div(mul(gap, sum(0)), mul(sum(2 * k), sum(2 * k + 2))),
    (k) => {
      const pair = div(mul(add(a, from(k)), add(b, from(k))), mul(sum(2 * k), sum(2 * k)));
      // At k = 1 the last ratio is 1, also where it reads 0/0.
      return mul(mul(pair, div(from(4 * k), sum(2 * k + 1))), k === 1 ? one : div(sum(k), sum(2 * k - 1)));
    },
  );
}

/** Legendre's recurrence moved to [a, b]. */
export function legendreCoefficientsOn<T>(field: Field<T>, n: number, a: T, b: T): Coefficients<T> {
  const { add, sub, mul } = field, radius = mul(sub(b, a), field.from(0.5)), { beta } = legendreCoefficients(field, n);
  return tabulate(n, sub(b, a), () => add(a, radius), (k) => mul(beta[k], mul(radius, radius)));
}
