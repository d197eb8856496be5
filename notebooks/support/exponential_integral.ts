/** The exponential integral of the radiative-transfer example. */

const EULER_GAMMA = 0.5772156649015329;

/** E₃(x) = ∫₁^∞ exp(-xt)/t³ dt by its power series (DLMF 8.19.8), for x from 0 to about 5. */
export function exponentialIntegral3(x: number): number {
  if (x === 0) return 0.5;
  let sum = 0.5 - x + x * x / 2 * (1.5 - EULER_GAMMA - Math.log(x));
  for (let k = 3, term = -x * x * x / 6; Math.abs(term) > 1e-18; k++, term *= -x / k) sum -= term / (k - 2);
  return sum;
}
