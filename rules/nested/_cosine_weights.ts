import { fft } from "../../core/_fft.ts";
import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { isDouble } from "../_rule.ts";

/**
 * The weights of the interpolatory rules on Chebyshev points cos θ, with θ = (k + `shift`) π/`arcs` for k < `count`:
 * 2/arcs times the sum of c_j cos 2jθ for j up to arcs/2. Here c_0 = 1 and c_j = -2/(4j² - 1), but for the last, which
 * is -1/`lastDivisor`. In doubles the sums are one Fourier transform (Waldvogel, "Fast construction of the Fejér and
 * Clenshaw-Curtis quadrature rules").
 */
export function cosineWeights<T>(
  field: Arithmetic<T>,
  count: number,
  arcs: number,
  shift: number,
  lastDivisor: number,
): T[] {
  const { add, mul, div, from } = field, last = arcs >> 1;
  const series = Array.from(
    { length: last + 1 },
    (_, j) => j === 0 ? field.one : div(from(-1), from(j === last ? lastDivisor : 2 * j * j - 0.5)),
  );
  let sum: (k: number) => T;
  if (isDouble(field)) {
    const re = new Float64Array(arcs), im = new Float64Array(arcs);
    (series as number[]).forEach((c, j) => {
      re[j] = c * Math.cos(2 * Math.PI * j * shift / arcs);
      im[j] = -c * Math.sin(2 * Math.PI * j * shift / arcs);
    });
    fft(re, im);
    sum = (k) => re[k] as T;
  } else {
    const cosines = Array.from({ length: 2 * arcs }, (_, i) => field.cos(div(mul(field.pi, from(i)), from(arcs))));
    sum = (k) =>
      series.reduce((total, c, j) => add(total, mul(c, cosines[2 * j * (k + shift) % (2 * arcs)])), field.zero);
  }
  const weights: T[] = [], scale = from(arcs / 2);
  for (let k = 0; k < count; k++) weights.push(2 * k < count ? div(sum(k), scale) : weights[count - 1 - k]);
  return weights;
}
