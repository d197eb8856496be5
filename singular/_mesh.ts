/** What the fixed rules on even meshes share. */
import { checkFunction, checkInteger, outOfRange } from "../core/_checks.ts";
import { checkReturned, checkValue } from "../core/arithmetic/_resolve.ts";
import type { Arithmetic, Field, Numeric } from "../core/arithmetic/arithmetic.ts";
import { checkValues, isDouble } from "../rules/_rule.ts";

/** The most cells of a mesh. Wider numbers are a hundred times slower. */
export function mostPanels<T>(field: Field<T>): number {
  return isDouble(field) ? 2 ** 22 : 2 ** 16;
}

export function checkPanels<T>(field: Field<T>, panels: unknown, least = 1): number {
  return checkInteger("panels", panels, least, mostPanels(field));
}

/** The caller's function, with its results checked. */
export function checked<T, Rest extends unknown[]>(
  field: Field<T>,
  name: string,
  f: (x: T, ...rest: Rest) => T,
): (x: T, ...rest: Rest) => T {
  checkFunction(name, f);
  return (x, ...rest) => checkReturned(field, name, f(x, ...rest), x);
}

/** How far through its cell a point with the local coordinate `tau` lies. */
export function fractionOf<T>(field: Field<T>, tau: Numeric<T>): T {
  const t = checkValue(field, "tau", tau);
  if (!(field.magnitude(t) < 1)) throw outOfRange("tau", "between -1 and 1", tau);
  return field.div(field.add(field.one, t), field.from(2));
}

/** The place of a point between the limits, in cells from the first. */
export function placeWithin<T>(field: Field<T>, at: T, a: T, b: T, panels: number): T {
  const { sub, mul, div, from, compare } = field;
  if (!(Math.sign(compare(at, a)) * Math.sign(compare(b, at)) > 0)) {
    throw outOfRange("at", "strictly between the limits", field.toNumber(at));
  }
  return mul(div(sub(at, a), sub(b, a)), from(panels));
}

/** The nearest node to a place given in cells, and the way from it to the place. */
export function nearestNode<T>(field: Field<T>, place: T): { index: number; gap: T } {
  const index = Math.round(field.toNumber(place));
  return { index, gap: field.sub(place, field.from(index)) };
}

/** Whether a gap, in cells, is only the rounding of a place `size` cells from 0. */
export function isOnNode<T>(field: Field<T>, gap: T, size: number): boolean {
  return field.magnitude(gap) <= 4 * field.epsilon * Math.max(1, size);
}

export function refuseNode<T>(field: Field<T>, at: T): never {
  throw outOfRange("at", "away from the nodes of the mesh", field.toNumber(at));
}

/** Checked nodes, strictly ascending. */
export function checkMesh<T>(field: Field<T>, nodes: ArrayLike<Numeric<T>>): T[] {
  const mesh = checkValues(field, "nodes", nodes, 2, mostPanels(field) + 2);
  const fall = mesh.findIndex((x, j) => j > 0 && !(field.compare(mesh[j - 1], x) < 0));
  if (fall > 0) throw outOfRange(`nodes[${fall}]`, "above the node before it", nodes[fall]);
  return mesh;
}

export function twoPi<T>({ add, pi }: Arithmetic<T>): T {
  return add(pi, pi);
}

export function checkPeriod<T>(field: Arithmetic<T>, period: Numeric<T> | undefined): T {
  if (period === undefined) return twoPi(field);
  const length = checkValue(field, "period", period);
  if (!(field.toNumber(length) > 0)) throw outOfRange("period", "greater than 0", period);
  return length;
}
