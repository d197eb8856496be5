import { checkFinite, checkFiniteList, checkObject, isList, outOfRange, wrongType } from "../../../core/_checks.ts";
import { factorLu } from "../../../core/linear/_lu.ts";
import type { CubatureRule } from "../../rule.ts";
import { checkMaterial, checkMatrix, checkMonomial, strainsAt } from "./_matrices.ts";
import type { FiniteElement } from "./element.ts";

const zeros = (n: number): number[][] => Array.from({ length: n }, () => new Array(n).fill(0));

/** Debongnie's equation 5.18: each product of monomials is looked up in the table. */
function fromMoments(element: FiniteElement, moments: readonly (readonly number[])[]): number[][] {
  if (typeof element.strain === "function") {
    throw wrongType("strain", "a matrix of monomials when moments are given", element.strain);
  }
  for (let m = 0; m < moments.length; m++) checkFiniteList(`moments[${m}]`, moments[m]);
  const strain = checkMatrix("strain", element.strain, checkMonomial), total = zeros(strain[0].length);
  for (const { matrix, i, j } of checkMaterial(element, strain.length)) {
    matrix.forEach((row, r) =>
      row.forEach((h, s) => {
        if (h === 0) return;
        strain[r].forEach(([u, i1, j1], p) =>
          strain[s].forEach(([v, i2, j2], q) => {
            if (u === 0 || v === 0) return;
            const m = i + i1 + i2, n = j + j1 + j2, moment = moments[m]?.[n];
            if (moment === undefined) throw outOfRange("moments", `a table that reaches degree ${m + n}`, moments);
            total[p][q] += u * v * h * moment;
          })
        );
      })
    );
  }
  return total;
}

function fromRule(element: FiniteElement, rule: CubatureRule): number[][] {
  const strains = strainsAt(element, rule),
    terms = checkMaterial(element, strains[0].length),
    total = zeros(strains[0][0].length);
  strains.forEach((strain, at) => {
    const [x, y] = rule.points[at];
    strain.forEach((row, r) => {
      const material = strain.map((_, s) =>
        terms.reduce((sum, { matrix, i, j }) => sum + matrix[r][s] * x ** i * y ** j, 0)
      );
      const stress = row.map((_, q) => rule.weights[at] * material.reduce((sum, h, s) => sum + h * strain[s][q], 0));
      row.forEach((b, p) => stress.forEach((sigma, q) => total[p][q] += b * sigma));
    });
  });
  return total;
}

/** C⁻ᵀ I C⁻¹. */
function toNodalValues(matrix: number[][], connection: unknown): number[][] {
  const n = matrix.length, transpose = (a: ArrayLike<number>[]) => a.map((_, c) => a.map((row) => row[c]));
  const transposed = transpose(checkMatrix("connection", connection, checkFinite, n, n));
  // Each parameter has its own power of length, so the equations are scaled before the matrix is judged singular.
  const sizes = transposed.map((row) => Math.max(...row.map(Math.abs)) || 1);
  const lu = factorLu(Float64Array.from(transposed.flatMap((row, r) => row.map((c) => c / sizes[r]))), n);
  if (lu.singular) throw new RangeError("connection must be a matrix that is not singular");
  const timesInverse = (a: number[][]) => a.map((row) => lu.solve(row.map((x, r) => x / sizes[r])));
  return transpose(timesInverse(transpose(timesInverse(matrix))));
}

/**
 * The matrix of a plane finite element, the integral of Bᵀ H B, by rows. It is exact from a table of moments such as
 * `triangleMoments` gives, or else summed over the points of a rule.
 *
 * @example
 * ```ts
 * import { differentiateMonomial, elementMatrix, type Monomial, triangleMoments } from "@abscissa/quadrature/rules/plane";
 * import { assertEquals } from "@std/assert";
 *
 * const corners = [[0, 0], [1, 0], [0, 1]], field: Monomial[] = [[1, 0, 0], [1, 1, 0], [1, 0, 1]]; // 1, x, y
 * const strain = (["x", "y"] as const).map((axis) => field.map((term) => differentiateMonomial(term, axis)));
 * const conduction = elementMatrix({ strain, connection: corners.map(([x, y]) => [1, x, y]) }, triangleMoments(corners, 0));
 * assertEquals(conduction[0], [1, -0.5, -0.5]);
 * ```
 */
export function elementMatrix(element: FiniteElement, over: CubatureRule | readonly (readonly number[])[]): number[][] {
  checkObject("element", element);
  const matrix = isList(over) ? fromMoments(element, over as number[][]) : fromRule(element, over as CubatureRule);
  return element.connection === undefined ? matrix : toNodalValues(matrix, element.connection);
}
