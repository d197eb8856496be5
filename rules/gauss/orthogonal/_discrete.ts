import type { Field } from "../../../core/arithmetic/arithmetic.ts";
import type { Coefficients } from "../_polish.ts";

/**
 * The first n terms of the recurrence of point masses `weights` at `nodes`. It is the Lanczos reduction done by plane
 * rotations, one point at a time, which cannot lose orthogonality (Gragg and Harrod, "The numerically stable
 * reconstruction of Jacobi matrices from spectral data"). The rotations are held as squares, so no root is taken.
 */
export function discreteCoefficients<T>(
  field: Field<T>,
  nodes: readonly T[],
  weights: readonly T[],
  n: number,
): Coefficients<T> {
  const { add, sub, mul, div, magnitude, zero, one } = field;
  const alpha = nodes.slice(0, n), beta = alpha.map((_, k) => k === 0 ? weights[0] : zero);
  for (let i = 1; i < nodes.length; i++) {
    let bulge = weights[i], cosine = one, sine = zero, shift = zero;
    for (let k = 0; k <= i && k < n; k++) {
      const coupling = beta[k], length = add(coupling, bulge), previousSine = sine, empty = magnitude(length) === 0;
      beta[k] = mul(cosine, length);
      cosine = empty ? one : div(coupling, length);
      sine = empty ? zero : div(bulge, length);
      const nextShift = sub(mul(sine, sub(alpha[k], nodes[i])), mul(cosine, shift));
      alpha[k] = sub(alpha[k], sub(nextShift, shift));
      shift = nextShift;
      bulge = magnitude(sine) === 0 ? mul(previousSine, coupling) : mul(shift, div(shift, sine));
    }
  }
  return { alpha, beta };
}
