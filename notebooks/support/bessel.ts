/** Bessel functions of orders 0 and 1, to a few roundings: the scattering kernels subtract terms of size 1/h². */

export const EULER_GAMMA = 0.5772156649015329;

/**
 * For x from 1e-4 to a few hundred. J is by Miller's backward recurrence, and Y by Neumann's series (DLMF 10.23.16).
 */
export function bessel(x: number): { J0: number; J1: number; Y0: number; Y1: number } {
  let odd = 0, even = 1e-200, norm = 0, series0 = 0, series1 = 0;
  for (let k = Math.ceil(x / 2 + 5 * Math.cbrt(x) + 5); k > 0; k--) {
    const sign = k % 2 ? -1 : 1, below = 4 * k / x * even - odd;
    norm += 2 * even, series0 += sign * even / k, series1 += sign * (below - odd) / k;
    even = (4 * k - 2) / x * below - even, odd = below;
  }
  norm += even;
  const J0 = even / norm, J1 = odd / norm, log = Math.log(x / 2) + EULER_GAMMA;
  return {
    J0,
    J1,
    Y0: 2 / Math.PI * (log * J0 - 2 * series0 / norm),
    Y1: 2 / Math.PI * (log * J1 - J0 / x + series1 / norm),
  };
}
