import { CompensatedSum } from "../core/_sum.ts";
import type { Field } from "../core/arithmetic/arithmetic.ts";
import { isDouble } from "./_rule.ts";

/** The sum of `weights[i] * value(i)`. Zero weights are skipped: one that underflowed may meet an overflowing value. */
export function weightedSum<T>(field: Field<T>, weights: ArrayLike<T>, value: (i: number) => T): T {
  if (isDouble(field)) {
    const sum = new CompensatedSum();
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] !== 0) sum.add((weights[i] as number) * (value(i) as number));
    }
    return sum.value as T;
  }
  let sum = field.zero;
  for (let i = 0; i < weights.length; i++) {
    if (field.magnitude(weights[i]) === 0 && field.compare(weights[i], field.zero) === 0) continue;
    sum = field.add(sum, field.mul(weights[i], value(i)));
  }
  return sum;
}
