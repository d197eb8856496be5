/**
 * Taylor series with interval coefficients. Started from x + t with x an interval, coefficient k holds f^(k)(ξ) / k! for
 * every ξ in x. If all are bounded, and there are at least two, f is smooth on x.
 */
import { ELEMENTARY, type ElementaryName } from "../../../core/arithmetic/interval/_functions.ts";
import * as real from "../../../core/arithmetic/interval/_operations.ts";
import { EMPTY, point, ZERO } from "../../../core/arithmetic/interval/_operations.ts";
import type { Interval } from "../../../core/arithmetic/interval/interval.ts";
import { type Algebra, derivativeOf } from "./_algebra.ts";

export type Series = readonly Interval[];

/** value + rate t, to `length` coefficients. */
export function line(value: Interval, rate: Interval, length: number): Series {
  return Array.from({ length }, (_, k) => k === 0 ? value : k === 1 ? rate : ZERO);
}

/** The sum of x_j y_(k - j) over j from `first` to k. */
function convolve(x: Series, y: Series, k: number, first = 0): Interval {
  let sum = ZERO;
  for (let j = first; j <= k; j++) sum = real.add(sum, real.mul(x[j], y[k - j]));
  return sum;
}

/** A series as long as the shorter of two. */
function build(x: Series, y: Series, coefficient: (k: number, earlier: Series) => Interval): Series {
  const z: Interval[] = [];
  while (z.length < Math.min(x.length, y.length)) z.push(coefficient(z.length, z));
  return z;
}

/** From g(x)' = g'(x) x', which needs one coefficient less of g'(x). */
function call(name: ElementaryName, x: Series): Series {
  const { over, domain } = ELEMENTARY[name];
  const value = x[0].lower >= domain.lower && x[0].upper <= domain.upper ? over(x[0]) : EMPTY;
  if (x.length === 1) return [value];
  const outer = derivativeOf(seriesAlgebra(x.length), name, x.slice(0, -1), (c) => line(point(c), ZERO, x.length));
  if (!real.isBounded(outer[0])) return x.map(() => EMPTY);
  const inner = x.slice(1).map((coefficient, k) => real.mul(coefficient, point(k + 1)));
  return x.map((_, k) => k === 0 ? value : real.div(convolve(inner, outer, k - 1), point(k)));
}

export function seriesAlgebra(length: number): Algebra<Series> {
  return {
    constant: (value) => line(value.whole, ZERO, length),
    neg: (x) => x.map(real.neg),
    square: (x) => x.map((first, k) => k === 0 ? real.square(first) : convolve(x, x, k)),
    add: (x, y) => build(x, y, (k) => real.add(x[k], y[k])),
    sub: (x, y) => build(x, y, (k) => real.sub(x[k], y[k])),
    mul: (x, y) => build(x, y, (k) => convolve(x, y, k)),
    div: (x, y) =>
      build(x, y, (k, z) => real.excludesZero(y[0]) ? real.div(real.sub(x[k], convolve(y, z, k, 1)), y[0]) : EMPTY),
    call,
  };
}

export function isSmooth(x: Series): boolean {
  return x.length >= 2 && x.every(real.isBounded);
}
