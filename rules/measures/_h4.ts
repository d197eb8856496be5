import type { Field } from "../../core/arithmetic/arithmetic.ts";
import { horner } from "../gauss/polynomials/_polynomial.ts";
import type { Points } from "./_binomial.ts";

/** The node c = (3 alpha + 2)/7, which lifts the three-point rule H2 to degree 3. */
export function liftingNode<T>({ add, mul, div, from }: Field<T>, alpha: T): T {
  return div(add(mul(from(3), alpha), from(2)), from(7));
}

/**
 * The interpolatory rule on 0, c/2, 1/2, (1 + c)/2, 1 and c, in that order (Calabrò and Corbo Esposito, remark 3.5).
 * Two nodes merge at alpha = 1/2, where a linear system would be singular; these closed forms stay finite, and give
 * Boole's rule.
 */
export function h4Points<T>(field: Field<T>, a: T): Points<T> {
  const { add, sub, mul, div, from, zero, one } = field,
    b = sub(one, a),
    ab = mul(a, b),
    c = liftingNode(field, a),
    half = from(0.5);
  const at = (t: T, ...coefficients: number[]) => horner(field, coefficients.map((k) => from(k)), t)[0];
  const product = (...factors: T[]) => factors.reduce((p, x) => mul(p, x));
  const end = (t: T) =>
    div(at(t, 0, -1108, -6227, -30910, 20817, 688), product(at(t, -4, 1), at(t, -5, 3), at(t, -5, 3)));
  const quarter = (t: T) =>
    div(
      product(from(-224), ab, at(t, 216, -3179, -656, 1667)),
      product(at(t, 3, 1), at(t, -5, 3), at(t, -5, 3), at(t, 2, 3)),
    );
  const span = mul(at(a, 2, 3), at(a, 5, -3));
  const middle = div(at(ab, 0, 32 * 712, 32 * 43), span),
    last = div(at(ab, 0, -98 * 1174, -98 * 2311), mul(span, span));
  return {
    nodes: [zero, mul(half, c), half, mul(half, add(one, c)), one, c],
    weights: [end(b), quarter(b), middle, quarter(a), end(a), last].map((w) => div(w, from(1395))),
  };
}
