/**
 * The conformal map behind the elliptic contour rule, at complex arguments. The library needs it only on the circle.
 */
import { type Complex, complex } from "@abscissa/quadrature/core/arithmetic";

const { add, sub, mul, div, sin, from, one } = complex();

/** The quarter period for the complementary modulus `b`, and the moduli of Gauss's descending transformations. */
function descend(b: number): { K: number; moduli: number[] } {
  const moduli: number[] = [];
  let a = 1;
  for (; a - b > 1e-15 * a; [a, b] = [(a + b) / 2, Math.sqrt(a * b)]) moduli.unshift((a - b) / (a + b));
  return { K: Math.PI / (2 * a), moduli };
}

/** The map γ for nodes in [m, M], with the quarter periods of its sn. */
export function ellipticMap(m: number, M: number): { K: number; KPrime: number; gamma: (sigma: Complex) => Complex } {
  const q = M / m, nu = Math.sqrt(2 * q - 1), k = (q - nu) / (q + nu), { K, moduli } = descend(Math.sqrt(1 - k * k));
  const sn = (sigma: Complex) =>
    moduli.reduce(
      (s, r) => div(mul(from(1 + r), s), add(one, mul(from(r), mul(s, s)))),
      sin(mul(sigma, from(Math.PI / (2 * K)))),
    );
  const gamma = (sigma: Complex) => {
    const u = mul(from(k), sn(sigma));
    return mul(from(M / (q - 1)), sub(mul(from(nu), div(add(one, u), sub(one, u))), one));
  };
  return { K, KPrime: descend(k).K, gamma };
}
