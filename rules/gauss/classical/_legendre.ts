/** Gauss-Legendre nodes and weights in doubles, each in O(1). */
import { add, div, from, mul, sub } from "../../../core/arithmetic/double_double/_pair.ts";

/** The asymptotic series has smallest term near exp(-2 n sin θ), which is below rounding from here on. */
const ASYMPTOTIC_FROM = 20;

/**
 * The node near cos θ from P_n = 2F1(-n, n + 1; 1; t) with t = (1 - x)/2 (DLMF 18.5.7). Where it is used the series
 * cancels by less than 1e13, so double-double leaves enough to round the result correctly.
 */
function nodeBySeries(n: number, theta: number): [node: number, weight: number] {
  const one = from(1);
  let t = from(Math.sin(theta / 2) ** 2), settled = false;
  for (;;) {
    let term = one, value = one, moment = from(0); // moment is t dP/dt
    for (let k = 1; k <= n && Math.abs(term.hi) > 1e-24; k++) {
      term = div(mul(mul(term, t), from((k - 1 - n) * (n + k))), from(k * k));
      value = add(value, term);
      moment = add(moment, mul(term, from(k)));
    }
    const rest = sub(one, t);
    if (settled) return [sub(rest, t).hi, div(add(t, t), mul(rest, mul(moment, moment))).hi];
    // Halley's step, with P''/P' = (2t - 1)/(t (1 - t)) at a zero by Legendre's equation.
    const newton = value.hi / moment.hi, step = newton / (1 + newton * (0.5 - t.hi) / rest.hi);
    t = sub(t, from(step * t.hi));
    settled = Math.abs(step) < 1e-8;
  }
}

/**
 * Stieltjes' series (DLMF 18.15.11) makes P_n(cos θ) an amplitude times the cosine of the phase ρθ - π/4 + arg S, where
 * S = Σ h_m z^m and z = (1 - i cot θ)/2. Node k has phase (k - 1/2)π, and by the Wronskian its weight is π sin θ over
 * the slope of the phase, so no gamma function is needed. Writes node k, counted from x = 1, at `index`.
 */
function setByPhase(n: number, k: number, index: number, nodes: Float64Array, weights: Float64Array): void {
  const rho = n + 0.5, angle = Math.PI * (k - 0.25) / rho, complement = Math.PI * (n + 1 - 2 * k) / (2 * rho);
  // Whichever of θ and π/2 - θ is smaller carries the digits.
  const near = angle < complement, base = near ? angle : complement;
  const sine = near ? Math.sin(base) : Math.cos(base), cosine = near ? Math.cos(base) : Math.sin(base);
  let shift = cosine / (8 * rho * rho * sine);
  for (;;) {
    // The shift is below 1e-3, so three terms rotate by it.
    const square = shift * shift, versine = square * (0.5 - square / 24), turn = shift * (1 - square / 6);
    const sin = sine + (cosine * turn - sine * versine), cos = cosine - (sine * turn + cosine * versine);
    const zIm = -0.5 * cos / sin;
    let re = 1, im = 0, sumRe = 1, sumIm = 0, slopeRe = 0, slopeIm = 0; // slope is z dS/dz
    for (let m = 1; m <= 2 * ASYMPTOTIC_FROM && Math.abs(re) + Math.abs(im) > 2e-17; m++) {
      const ratio = (m - 0.5) * (m - 0.5) / (m * (rho + m)), next = ratio * (0.5 * re - zIm * im);
      im = ratio * (0.5 * im + zIm * re);
      re = next;
      sumRe += re;
      sumIm += im;
      slopeRe += m * re;
      slopeIm += m * im;
    }
    // d log z/dθ = i - cot θ.
    const realPart = slopeRe * sumRe + slopeIm * sumIm, imaginaryPart = slopeIm * sumRe - slopeRe * sumIm;
    const slope = rho + (realPart + 2 * zIm * imaginaryPart) / (sumRe * sumRe + sumIm * sumIm);
    const step = (rho * shift + Math.atan(sumIm / sumRe)) / slope;
    if (Math.abs(step) < 1e-13 * sin) {
      nodes[index] = cos + step * sin;
      weights[index] = Math.PI * (sin - step * cos) / slope;
      return;
    }
    shift -= step;
  }
}

export function legendreRule(n: number): { nodes: Float64Array; weights: Float64Array } {
  const nodes = new Float64Array(n), weights = new Float64Array(n), rho = n + 0.5;
  for (let k = 1, interior = false; 2 * k <= n + 1; k++) {
    const index = n - k, angle = Math.PI * (k - 0.25) / rho;
    interior ||= n * Math.sin(angle) > ASYMPTOTIC_FROM;
    if (interior) setByPhase(n, k, index, nodes, weights);
    else [nodes[index], weights[index]] = nodeBySeries(n, angle + 1 / (8 * rho * rho * Math.tan(angle)));
    nodes[k - 1] = index === k - 1 ? 0 : -nodes[index];
    weights[k - 1] = weights[index];
  }
  return { nodes, weights };
}
