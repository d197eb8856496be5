/** Tables A[m][n] of the integrals of x^m y^n, for m + n up to a degree. */
import { checkInteger } from "../../../core/_checks.ts";
import type { Field } from "../../../core/arithmetic/arithmetic.ts";
import { sizeLimit } from "../../gauss/orthogonal/_recurrence.ts";
import { cross } from "../_geometry.ts";

/** Checks the degree of the tables of `pieces` shapes, so that all their entries take seconds at most. */
export function checkDegree<T>(field: Field<T>, degree: number, pieces = 1): void {
  checkInteger("degree", degree, 0, Math.min(100, Math.floor(Math.sqrt(sizeLimit(field, 2e7, 1e6, 4e3) / pieces)) + 1));
}

/** Fills a table in order, so that `entry` can read the entries before it. */
export function tabulate<T>(degree: number, entry: (m: number, n: number, table: T[][]) => T): T[][] {
  const table: T[][] = [];
  for (let m = 0; m <= degree; m++) {
    table[m] = [];
    for (let n = 0; m + n <= degree; n++) table[m][n] = entry(m, n, table);
  }
  return table;
}

/**
 * The moments of the right triangle with legs a and b on the axes, times `factor`: a^(m+1) b^(n+1) m! n!/(m + n + 2)!.
 */
export function rightTriangleTable<T>({ mul, div, from }: Field<T>, a: T, b: T, degree: number, factor: T): T[][] {
  return tabulate<T>(degree, (m, n, table) => {
    if (m + n === 0) return div(mul(factor, mul(a, b)), from(2));
    const grown = n > 0 ? mul(table[m][n - 1], mul(b, from(n))) : mul(table[m - 1][0], mul(a, from(m)));
    return div(grown, from(m + n + 2));
  });
}

/**
 * The moments of any triangle, negative if it runs clockwise. They are those of the unit right triangle times twice the
 * area and the coefficient of s^m t^n in the product of 1/(1 - x s - y t) over the vertices.
 */
export function signedTriangleTable<T>(field: Field<T>, corners: T[][], degree: number): T[][] {
  const { add, mul, zero, one } = field, [p, q, r] = corners;
  let series = tabulate(degree, (m, n) => m + n === 0 ? one : zero);
  for (const [x, y] of corners) {
    const old = series;
    series = tabulate<T>(
      degree,
      (m, n, c) => add(old[m][n], add(mul(x, c[m - 1]?.[n] ?? zero), mul(y, c[m][n - 1] ?? zero))),
    );
  }
  const unit = rightTriangleTable(field, one, one, degree, cross(field, p, q, r));
  return tabulate(degree, (m, n) => mul(unit[m][n], series[m][n]));
}

/** Turns the table of a clockwise shape into that of the same shape anticlockwise. */
export function withPositiveArea<T>(field: Field<T>, table: T[][]): T[][] {
  return field.compare(table[0][0], field.zero) < 0 ? table.map((row) => row.map((x) => field.neg(x))) : table;
}

/** 1, x, .., x^top. */
export function powers<T>({ mul, one }: Field<T>, x: T, top: number): T[] {
  const list = [one];
  for (let k = 1; k <= top; k++) list[k] = mul(list[k - 1], x);
  return list;
}
