/** ε Δu + a uₓ = 0 on (0, π)², with a = x - π/2 - 0.3 (y - π/2), u = -cos x on the sides, and upwind differences. */
import { type ComputedGridSolution, resampleGrid } from "@abscissa/quadrature/extrapolation/grids";
import { normOf } from "./errors.ts";
import { onSquare, squareAxes } from "./square.ts";

/** The equation at point k is west[k] u(k-1) + east[k] u(k+1) + u(k-n) + u(k+n) = (west[k] + east[k] + 2) u(k). */
export class TurningPoint {
  readonly #west: Float64Array;
  readonly #east: Float64Array;

  constructor(epsilon: number, readonly n: number) {
    const h = Math.PI / (n - 1), middle = Math.PI / 2;
    const drift = new Float64Array(n * n).map((_, k) =>
      (k % n * h - middle - 0.3 * (Math.floor(k / n) * h - middle)) * h / epsilon
    );
    this.#west = drift.map((a) => 1 + Math.max(0, -a));
    this.#east = drift.map((a) => 1 + Math.max(0, a));
  }

  /** The residual, times h²/ε; 0 on the sides. */
  residual(u: Float64Array, result: Float64Array = new Float64Array(u.length)): Float64Array {
    const { n } = this, west = this.#west, east = this.#east;
    for (let row = n; row < n * n - n; row += n) {
      for (let k = row + 1; k < row + n - 1; k++) {
        result[k] = west[k] * (u[k - 1] - u[k]) + east[k] * (u[k + 1] - u[k]) + u[k - n] + u[k + n] - 2 * u[k];
      }
    }
    return result;
  }

  /** An approximate inverse of the operator: the modified incomplete LU factorisation, slightly relaxed. */
  #preconditioner(): (r: Float64Array, z: Float64Array) => Float64Array {
    const { n } = this, west = this.#west, east = this.#east, inverse = new Float64Array(n * n), kept = 0.99;
    for (let row = n; row < n * n - n; row += n) {
      for (let k = row + 1; k < row + n - 1; k++) {
        const lost = west[k] * (east[k - 1] + kept) * inverse[k - 1] + (1 + kept * east[k - n]) * inverse[k - n];
        inverse[k] = 1 / (west[k] + east[k] + 2 - lost);
      }
    }
    return (r, z) => {
      for (let k = n; k < n * n - n; k++) z[k] = (west[k] * z[k - 1] + z[k - n] - r[k]) * inverse[k];
      for (let k = n * n - n - 1; k >= n; k--) z[k] += (east[k] * z[k + 1] + z[k + n]) * inverse[k];
      return z;
    };
  }

  /** The discrete solution to about 1e-7, by van der Vorst's BiCGSTAB, from the solution on another grid if one is given. */
  solve(guess?: ComputedGridSolution): ComputedGridSolution {
    const { n } = this,
      precondition = this.#preconditioner(),
      start = guess && resampleGrid(guess, squareAxes(n, Math.PI)).values;
    const u = new Float64Array(n * n).map((_, k) => {
      const isSide = k < n || k >= n * n - n || (k + 1) % n < 2;
      return start && !isSide ? start[k] : -Math.cos(Math.PI * (k % n) / (n - 1));
    });
    const r = this.residual(u).map((x) => -x), shadow = r.slice(), p = r.slice();
    const [v, t, z] = [0, 1, 2].map(() => new Float64Array(n * n));
    for (let step = 0, rho = dot(shadow, r); normOf(r, "rms") * n * n > 1e-6; step++) {
      if (step === 1000) throw new Error(`the turning point problem did not converge on ${n} points`);
      const alpha = rho / dot(shadow, this.residual(precondition(p, z), v));
      for (let k = 0; k < u.length; k++) u[k] += alpha * z[k], r[k] -= alpha * v[k];
      const omega = dot(this.residual(precondition(r, z), t), r) / dot(t, t);
      for (let k = 0; k < u.length; k++) u[k] += omega * z[k], r[k] -= omega * t[k];
      const next = dot(shadow, r), beta = next / rho * alpha / omega;
      for (let k = 0; k < u.length; k++) p[k] = r[k] + beta * (p[k] - omega * v[k]);
      rho = next;
    }
    return onSquare(u, Math.PI);
  }
}

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}
