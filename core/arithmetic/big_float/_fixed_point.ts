/** Power series and tables in fixed point, where the bigint m stands for m / 2^places. */
import { bitLength, shift, twoTo } from "../exact/_bits.ts";

/** Tables hold a function at the multiples of 2^-this. */
export const TABLE_BITS = 8;

/** atan(1/n) for sign -1, atanh(1/n) for sign 1. */
function inverseSeries(n: bigint, sign: bigint, places: number): bigint {
  let sum = 0n;
  for (let power = twoTo(places) / n, k = 1n; power !== 0n; power /= sign * n * n, k += 2n) sum += power / k;
  return sum;
}

/** A constant to any number of places, computed again only when more are wanted than ever before. */
function constant(compute: (places: number) => bigint): (places: number) => bigint {
  let held = 0, value = 0n;
  return (places) => {
    if (places + 32 > held) value = compute(held = 2 * places + 32);
    return shift(value, places - held);
  };
}

/** π, by Machin's formula. */
export const fixedPi: (places: number) => bigint = /* @__PURE__ */ constant((places) =>
  16n * inverseSeries(5n, -1n, places) - 4n * inverseSeries(239n, -1n, places)
);

/** log 2 = 2 atanh(1/3). */
export const fixedLog2: (places: number) => bigint = /* @__PURE__ */ constant((places) =>
  2n * inverseSeries(3n, 1n, places)
);

function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2; k <= n; k++) product *= BigInt(k);
  return product;
}

/** Sums u^k / denominator(k) for |u| < 1, by Horner's rule with as many terms as the size of u calls for. */
function series(places: number, denominator: (k: number) => bigint): (u: bigint) => bigint {
  const coefficients: bigint[] = [], degrees = new Map<number, number>(), point = BigInt(places);
  function degreeFor(zeros: number): number {
    for (let k = 0;; k++) {
      coefficients[k] ??= twoTo(places) / denominator(k);
      if (shift(coefficients[k], -zeros * k) === 0n) return degrees.set(zeros, k - 1), k - 1;
    }
  }
  return (u) => {
    const zeros = u === 0n ? places : places - bitLength(u < 0n ? -u : u);
    let k = degrees.get(zeros) ?? degreeFor(zeros), sum = coefficients[k];
    while (k > 0) sum = (sum * u >> point) + coefficients[--k];
    return sum;
  };
}

function table<V>(entry: (j: number) => V): (j: number) => V {
  const entries = new Map<number, V>();
  return (j) => entries.get(j) ?? entries.set(j, entry(j)).get(j)!;
}

/** The series and tables of one precision. Each is right to a few hundred units of the last place. */
export interface FixedPoint {
  readonly one: bigint;
  times(a: bigint, b: bigint): bigint;
  over(a: bigint, b: bigint): bigint;
  /** j 2^-TABLE_BITS, the point of a table's entry j. */
  node(j: number): bigint;
  /** exp u for |u| < 1. */
  exp(u: bigint): bigint;
  /** sinh(r)/r at u = r², so sin(r)/r at u = -r². */
  oddSeries(u: bigint): bigint;
  /** cosh r at u = r², so cos r at u = -r². */
  evenSeries(u: bigint): bigint;
  /** atanh(z)/z at u = z² < 1/2, so atan(z)/z at u = -z². */
  arcSeries(u: bigint): bigint;
  sinCosAt(j: number): readonly [sin: bigint, cos: bigint];
  logAt(j: number): bigint;
  atanAt(j: number): bigint;
}

export function fixedPoint(places: number): FixedPoint {
  const one = twoTo(places), point = BigInt(places);
  const times = (a: bigint, b: bigint) => a * b >> point, over = (a: bigint, b: bigint) => (a << point) / b;
  const node = (j: number) => shift(BigInt(j), places - TABLE_BITS);
  const expSeries = series(places, factorial), arcSeries = series(places, (k) => BigInt(2 * k + 1));
  const oddSeries = series(places, (k) => factorial(2 * k + 1)), evenSeries = series(places, (k) => factorial(2 * k));
  const coarseExp = table((j) => expSeries(node(j))), fineExp = table((j) => expSeries(shift(node(j), -TABLE_BITS)));
  const atan = (z: bigint) => times(z, arcSeries(-times(z, z)));
  const fine = places - 2 * TABLE_BITS, restMask = twoTo(fine) - 1n;
  return {
    one,
    times,
    over,
    node,
    oddSeries,
    evenSeries,
    arcSeries,
    exp(u) {
      const j = Number(shift(u, -fine));
      return times(times(coarseExp(j >> TABLE_BITS), fineExp(j & (1 << TABLE_BITS) - 1)), expSeries(u & restMask));
    },
    sinCosAt: table((j) => {
      const r = node(j), u = -times(r, r);
      return [times(r, oddSeries(u)), evenSeries(u)] as const;
    }),
    logAt: table((j) => {
      const z = over(node(j) - one, node(j) + one);
      return 2n * times(z, arcSeries(times(z, z)));
    }),
    atanAt: table((j) => {
      const c = node(j);
      return 2n * c < one ? atan(c) : fixedPi(places - 2) + atan(over(c - one, c + one));
    }),
  };
}
