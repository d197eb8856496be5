import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions } from "../../core/arithmetic/arithmetic.ts";
import { type Rational, rational } from "../../core/arithmetic/rational.ts";
import { convert, makeCubatureRule } from "../_rule.ts";
import { timesLinear } from "../gauss/polynomials/_polynomial.ts";
import type { CubatureRule } from "../rule.ts";
import { checkVertices, cross } from "./_geometry.ts";
import type { Vertices } from "./vertices.ts";

/**
 * Gives the mean over the triangle of the basis function R_i(L1) R_j(L2) R_l(L3) of the lattice point (i, j, l)/degree.
 */
function latticeMeans(degree: number): (i: number, j: number, l: number) => Rational {
  const { from, mul, div } = rational, factorials = [1n];
  for (let k = 1; k <= degree + 2; k++) factorials[k] = factorials[k - 1] * BigInt(k);
  // The mean of L1^a L2^b L3^c is 2 a! b! c!/(a + b + c + 2)!, so each factor's coefficient of power a is kept times
  // a!.
  const factors: bigint[][] = [];
  for (let i = 0, falling = [rational.one]; i <= degree; falling = timesLinear(rational, falling, from(i++))) {
    factors.push(falling.map((c, a) => c.numerator * BigInt(degree) ** BigInt(a) * factorials[a]));
  }
  return (i, j, l) => {
    let sum = 0n;
    factors[i].forEach((p, a) =>
      factors[j].forEach((q, b) =>
        factors[l].forEach((r, c) => sum += p * q * r * (factorials[degree + 2] / factorials[a + b + c + 2]))
      )
    );
    return div(mul(from(2), from(sum)), from(factorials[degree + 2] * factorials[i] * factorials[j] * factorials[l]));
  };
}

/**
 * The Newton-Cotes rule on the (degree + 1)(degree + 2)/2 points of the regular lattice in a triangle, for `degree`
 * from 1 to 30. It suits values that are known on that lattice. Up to 10, only degrees 1, 3 and 5 have all weights
 * positive.
 *
 * @example
 * ```ts
 * import { triangleLatticeRule } from "@abscissa/quadrature/rules/plane";
 * import { assertEquals } from "@std/assert";
 *
 * // At degree 2 all the weight is on the midpoints of the sides.
 * assertEquals([...triangleLatticeRule([[0, 0], [3, 0], [0, 2]], 2).weights], [0, 1, 0, 1, 1, 0]);
 * ```
 */
export function triangleLatticeRule<T = number>(
  vertices: Vertices<T>,
  degree: number,
  options: FieldOptions<T> = {},
): CubatureRule<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), { add, mul, div, from } = field, [p, q, r] = checkVertices(field, vertices, 3);
  const meanOf = latticeMeans(checkInteger("degree", degree, 1, 30)),
    area = div(field.abs(cross(field, p, q, r)), from(2));
  const points: T[][] = [], weights: T[] = [];
  for (let l = 0; l <= degree; l++) {
    for (let j = 0; j + l <= degree; j++) {
      const i = degree - j - l;
      points.push(
        [0, 1].map((axis) =>
          div(add(add(mul(from(i), p[axis]), mul(from(j), q[axis])), mul(from(l), r[axis])), from(degree))
        ),
      );
      weights.push(mul(area, convert(rational, field, meanOf(i, j, l))));
    }
  }
  return makeCubatureRule(field, points, weights, degree);
}
