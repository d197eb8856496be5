/** Points of the plane, in any number type. */
import { checkList, outOfRange } from "../../core/_checks.ts";
import type { Field } from "../../core/arithmetic/arithmetic.ts";
import { checkValues } from "../_rule.ts";
import type { Vertices } from "./vertices.ts";

/** The most vertices of a polygon. Its checks and its triangulation take time quadratic in their number. */
export const MAX_VERTICES = 5000;

export function checkVertices<T>(field: Field<T>, vertices: Vertices<T>, least: number, most = least): T[][] {
  checkList("vertices", vertices, least);
  if (vertices.length > most) {
    throw outOfRange("vertices", `an array of ${least < most ? "at most " : ""}${most} points`, vertices);
  }
  return Array.from(vertices, (vertex, i) => checkValues(field, `vertices[${i}]`, vertex, 2, 2));
}

/** Twice the area of the triangle pqr: positive if it turns anticlockwise. */
export function cross<T>({ sub, mul }: Field<T>, p: readonly T[], q: readonly T[], r: readonly T[]): T {
  return sub(mul(sub(q[0], p[0]), sub(r[1], p[1])), mul(sub(q[1], p[1]), sub(r[0], p[0])));
}

/** The point a fraction t of the way from p to q; exactly p at 0, and q at 1. */
export function between<T>({ add, sub, mul, one }: Field<T>, p: readonly T[], q: readonly T[], t: T): T[] {
  return p.map((x, axis) => add(mul(sub(one, t), x), mul(t, q[axis])));
}
