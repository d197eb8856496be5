/**
 * Carries values from the points `x` to the points `to` by the not-a-knot cubic spline. The elimination is done once,
 * and serves every line of a grid.
 */
export function splineTransfer(x: ArrayLike<number>, to: ArrayLike<number>): (y: Float64Array) => Float64Array {
  const n = x.length, h = Float64Array.from({ length: n - 1 }, (_, i) => x[i + 1] - x[i]);
  // The tridiagonal system for the slopes; its first and last rows make the third derivative continuous (de Boor).
  const below = new Float64Array(n), pivot = new Float64Array(n), above = new Float64Array(n);
  [pivot[0], above[0], below[n - 1], pivot[n - 1]] = [h[1], h[0] + h[1], h[n - 2] + h[n - 3], h[n - 3]];
  for (let i = 1; i < n - 1; i++) [below[i], pivot[i], above[i]] = [h[i], 2 * (h[i - 1] + h[i]), h[i - 1]];
  for (let i = 1; i < n; i++) pivot[i] -= (below[i] /= pivot[i - 1]) * above[i - 1];
  let cell = 0;
  const cells = Int32Array.from(to, (t) => {
    while (cell < n - 2 && t >= x[cell + 1]) cell++;
    return cell;
  });

  return (y) => {
    const chords = h.map((width, i) => (y[i + 1] - y[i]) / width), slopes = new Float64Array(n);
    const end = (i: number, j: number) =>
      ((3 * h[i] + 2 * h[j]) * h[j] * chords[i] + h[i] ** 2 * chords[j]) / (h[i] + h[j]);
    [slopes[0], slopes[n - 1]] = [end(0, 1), end(n - 2, n - 3)];
    for (let i = 1; i < n - 1; i++) slopes[i] = 3 * (h[i] * chords[i - 1] + h[i - 1] * chords[i]);
    for (let i = 1; i < n; i++) slopes[i] -= below[i] * slopes[i - 1];
    for (let i = n - 1; i >= 0; i--) slopes[i] = (slopes[i] - (i < n - 1 ? above[i] * slopes[i + 1] : 0)) / pivot[i];
    const values = new Float64Array(to.length);
    for (let k = 0; k < values.length; k++) {
      const i = cells[k], u = (to[k] - x[i]) / h[i], v = 1 - u;
      values[k] = v * y[i] + u * y[i + 1] +
        h[i] * u * v * (v * (slopes[i] - chords[i]) - u * (slopes[i + 1] - chords[i]));
    }
    return values;
  };
}
