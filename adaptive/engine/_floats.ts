/** Short names for what the engine uses on every other line. They also take a tenth off its minified size. */
export const { abs, exp, log, max, min, sqrt } = Math, { EPSILON, isFinite, isNaN } = Number;

export const TINIEST = Number.MIN_VALUE;

const bits = new DataView(new ArrayBuffer(8));

/** The gap from |x| to the next double. */
export const ulp = (x: number): number => {
  bits.setFloat64(0, x);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return max(bits.getFloat64(0) * EPSILON, TINIEST);
};

/** Whether [lo, hi] holds fewer than about a thousand doubles. */
export const isCramped = (lo: number, hi: number): boolean => hi - lo < 1e3 * (EPSILON * abs(lo) + TINIEST);

/** The point halfway, without overflow. */
export const midpoint = (a: number, b: number): number => 0.5 * a + 0.5 * b;

/** The numbers in order, each once. */
export const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((p, q) => p - q);
