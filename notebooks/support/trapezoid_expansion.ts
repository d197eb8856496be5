/** The trapezoid sums of x^-0.9 (1 - x)^-0.9 on grids too fine to add up. */
import { sumSeries } from "@abscissa/quadrature/extrapolation/series";
import { extrapolate, richardson } from "@abscissa/quadrature/extrapolation/accelerators";

/** ζ(s) for s below 1, as the constant term of Σ n^-s in the powers of N that Euler and Maclaurin give. */
export function zeta(s: number): number {
  if (s > 0) return sumSeries((n) => (n % 2 ? 1 : -1) / n ** s, { from: 1 }).value / (1 - 2 ** (1 - s));
  const sums = [4, 8, 16, 32, 64, 128].map((count) => {
    let sum = count ** -s / 2;
    for (let n = 1; n < count; n++) sum += n ** -s;
    return sum;
  });
  return extrapolate(sums, { accelerator: richardson({ exponents: [s - 1, s + 1, s + 3, s + 5, s + 7] }) }).value;
}

/**
 * The error of the sum with step h and end values 0, as a function of h: 2 Σ (0.9)ⱼ/j! ζ(0.9 - j) h^(j + 0.1). Two terms
 * give it to 1e-12 for h below 1e-6.
 */
export function trapezoidError(): (h: number) => number {
  const first = zeta(0.9), second = 0.9 * zeta(-0.1);
  return (h) => 2 * h ** 0.1 * (first + second * h);
}
