import { outOfRange } from "../../core/_checks.ts";
import { checkValue } from "../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";

/** The ratio q of a progression that tends to 0. */
export function checkRatio<T>(field: Field<T>, name: string, q: Numeric<T>): T {
  const ratio = checkValue(field, name, q), size = field.magnitude(ratio);
  if (!(size > 0 && size < 1)) throw outOfRange(name, "between 0 and 1 in magnitude", q);
  return ratio;
}

/** The powers q⁰, …, qⁿ. */
export function powersOf<T>(field: Field<T>, q: T, n: number): T[] {
  const powers = [field.one];
  for (let k = 0; k < n; k++) powers.push(field.mul(powers[k], q));
  return powers;
}

/** The products (q)ₘ = (1 - q)(1 - q²)…(1 - qᵐ) for m = 0, …, n, from the powers of q. */
export function qFactorials<T>(field: Field<T>, powers: readonly T[]): T[] {
  const products = [field.one];
  for (let m = 1; m < powers.length; m++) products.push(field.mul(products[m - 1], field.sub(field.one, powers[m])));
  return products;
}
