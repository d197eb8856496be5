/** Exact fractions, through which every number type is converted to every other. */
import { bitLength, decompose, nearestDouble, shift } from "./_bits.ts";

/** A numerator and a positive denominator, not always in lowest terms. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** m 2^exponent. */
export function dyadicRatio(m: bigint, exponent: number): Ratio {
  return exponent >= 0 ? [shift(m, exponent), 1n] : [m, shift(1n, -exponent)];
}

/** The exact sum of two finite doubles. */
export function sumRatio(hi: number, lo: number): Ratio {
  const [m, e] = decompose(hi);
  if (lo === 0) return dyadicRatio(m, e);
  const [n, f] = decompose(lo), least = Math.min(e, f);
  return dyadicRatio(shift(m, e - least) + shift(n, f - least), least);
}

/** n/d > 0 as m 2^exponent with over `bits` bits, the last set if any were lost, so that rounding it is safe. */
export function binaryQuotient(n: bigint, d: bigint, bits: number): [m: bigint, exponent: number] {
  const k = bits + 3 + bitLength(d) - bitLength(n);
  const top = k > 0 ? shift(n, k) : n, bottom = k > 0 ? d : shift(d, -k), m = top / bottom;
  return [m * bottom === top ? m : m | 1n, -k];
}

/** The nearest double. */
export function ratioToNumber([n, d]: Ratio): number {
  if (n === 0n) return 0;
  const [m, exponent] = binaryQuotient(n < 0n ? -n : n, d, 53);
  return (n < 0n ? -1 : 1) * nearestDouble(m, exponent, bitLength(m));
}
