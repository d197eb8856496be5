/** Integrals of the Lagrange basis. */
import type { Field } from "../../core/arithmetic/arithmetic.ts";
import { timesLinear } from "../gauss/polynomials/_polynomial.ts";

/** The integrals of the first `count` powers of x over [a, b]. */
export function intervalMoments<T>({ sub, mul, div, from }: Field<T>, a: T, b: T, count: number): T[] {
  const moments = [];
  for (let k = 1, low = a, high = b; k <= count; k++, low = mul(low, a), high = mul(high, b)) {
    moments.push(div(sub(high, low), from(k)));
  }
  return moments;
}

/** The products of `scale * (x - node)` over the nodes other than number `skip`. */
function nodalProduct<T>({ sub, mul, one }: Field<T>, nodes: readonly T[], x: T, scale: T, skip = -1): T {
  return nodes.reduce((product, node, j) => j === skip ? product : mul(product, mul(scale, sub(x, node))), one);
}

/** From the moments of the measure: exact in rationals, and ill conditioned otherwise. */
export function weightsFromMoments<T>(field: Field<T>, nodes: readonly T[], moments: readonly T[]): T[] {
  const { add, mul, div, zero, one } = field, nodal = nodes.reduce((p, x) => timesLinear(field, p, x), [one]);
  return nodes.map((x, i) => {
    let integral = zero;
    for (let k = nodes.length - 1, quotient = zero; k >= 0; k--) {
      quotient = add(nodal[k + 1], mul(quotient, x)); // the coefficient of degree k of nodal/(t - x)
      integral = add(integral, mul(quotient, moments[k]));
    }
    return div(integral, nodalProduct(field, nodes, x, one, i));
  });
}

/** From a rule that is exact for the basis, through the barycentric form, which is stable. */
export function weightsFromRule<T>(
  field: Field<T>,
  nodes: readonly T[],
  points: readonly T[],
  masses: readonly T[],
): T[] {
  const { add, sub, mul, div, zero } = field;
  // On an interval of length 4, products of distances stay near 1.
  const scale = nodes.length === 1 ? field.one : div(field.from(4), sub(nodes[nodes.length - 1], nodes[0]));
  const nodal = points.map((y) => nodalProduct(field, nodes, y, scale));
  return nodes.map((x, i) => {
    const slope = nodalProduct(field, nodes, x, scale, i);
    return points.reduce((sum, y, j) => {
      const basis = field.compare(y, x) === 0 ? field.one : div(div(nodal[j], slope), mul(scale, sub(y, x)));
      return add(sum, mul(masses[j], basis));
    }, zero);
  });
}
