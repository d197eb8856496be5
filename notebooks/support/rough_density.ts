/** The solution |t (t² - π²)|³ of the model hypersingular equation, and its right side from the cosine series. */

const { PI } = Math, TERMS = 2 ** 19;

export function roughSolution(t: number): number {
  return Math.abs(t * (t * t - PI * PI)) ** 3;
}

/** The cosine coefficient of t³ (π² - t²)³ on [0, π]. Integrating by parts leaves its odd derivatives at the ends. */
function coefficient(m: number): number {
  if (m === 0) return PI ** 9 / 40;
  const atZero = [6 * PI ** 6, -360 * PI ** 4, 15120 * PI ** 2, -362880];
  const atPi = [-48 * PI ** 6, -7920 * PI ** 4, -166320 * PI ** 2, -362880];
  const sum = atZero.reduceRight((sum, start, j) => (m % 2 ? -atPi[j] : atPi[j]) - start - sum / (m * m), 0);
  return -2 / PI * sum / m ** 4;
}

/** The right side at the multiples of 2π/nodes. Its terms fall only like 1/m³, so they are folded onto that mesh. */
export function roughRightSide(nodes: number): (s: number) => number {
  const folded = new Float64Array(nodes);
  for (let m = TERMS; m >= 0; m--) folded[m % nodes] += coefficient(m) * (PI - (m && 4 * PI * m + 2 * PI / m));
  return (s) => folded.reduce((sum, c, m) => sum + c * Math.cos(m * s), 0);
}
