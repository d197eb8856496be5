const bits = new DataView(new ArrayBuffer(8));

/** The gap from |x| to the next double. */
export function ulp(x: number): number {
  bits.setFloat64(0, x);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return Math.max(bits.getFloat64(0) * Number.EPSILON, Number.MIN_VALUE);
}

/** Whether [lo, hi] holds fewer than about a thousand doubles. */
export function isCramped(lo: number, hi: number): boolean {
  return hi - lo < 1e3 * (Number.EPSILON * Math.abs(lo) + Number.MIN_VALUE);
}

/** The point halfway, without overflow. */
export function midpoint(a: number, b: number): number {
  return 0.5 * a + 0.5 * b;
}
