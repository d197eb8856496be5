/** Solves -Δψ = ω with ψ = 0 on the walls of n by n points, n odd: sines along x, then a tridiagonal system along y. */
export function poissonSolver(n: number): (omega: Float64Array) => Float64Array {
  const m = n - 1, half = m >> 1;
  const sines = new Float64Array(n * n).map((_, k) =>
    Math.sqrt(2 / m) * Math.sin(Math.PI * (k % n) * Math.floor(k / n) / m)
  );
  // The transform is its own inverse. An odd sine is symmetric about the middle and an even one antisymmetric.
  const transform = (field: Float64Array) => {
    const result = new Float64Array(n * n), folded = [new Float64Array(n), new Float64Array(n)];
    for (let row = n; row < m * n; row += n) {
      for (let i = 1; i <= half; i++) {
        const near = field[row + i], far = 2 * i === m ? 0 : field[row + m - i];
        folded[0][i] = near - far, folded[1][i] = near + far;
      }
      // Sine m - k is sine k with the sign changed at every even point.
      for (let k = 1; k <= half; k++) {
        let odd = 0, even = 0;
        for (let i = 1, line = folded[k % 2]; i <= half; i += 2) {
          odd += sines[k * n + i] * line[i];
          even += sines[k * n + i + 1] * line[i + 1];
        }
        result[row + m - k] = odd - even;
        result[row + k] = odd + even;
      }
    }
    return result;
  };
  return (omega) => {
    const u = transform(omega), inverse = new Float64Array(n);
    for (let k = 1; k < m; k++) {
      const diagonal = 4 - 2 * Math.cos(Math.PI * k / m);
      for (let j = 1; j < m; j++) {
        inverse[j] = 1 / (diagonal - inverse[j - 1]);
        u[j * n + k] = (u[j * n + k] / (m * m) + u[(j - 1) * n + k]) * inverse[j];
      }
      for (let j = m - 2; j > 0; j--) u[j * n + k] += inverse[j] * u[(j + 1) * n + k];
    }
    return transform(u);
  };
}
