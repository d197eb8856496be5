import type { Field } from "../../core/arithmetic/arithmetic.ts";

/** ζ(2k)/π^(2k) for k < count, which are rational, from (k + 1/2) ζ(2k) = Σ ζ(2j) ζ(2k - 2j). */
export function evenZetas<T>({ add, mul, div, from, zero }: Field<T>, count: number): T[] {
  const zetas = [from(-0.5), div(from(1), from(6))];
  for (let k = 2; k < count; k++) {
    let sum = zero;
    for (let j = 1; j < k; j++) sum = add(sum, mul(zetas[j], zetas[k - j]));
    zetas.push(div(sum, from(k + 0.5)));
  }
  return zetas;
}
