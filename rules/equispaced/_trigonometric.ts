import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { factorInField } from "../../core/linear/_field_lu.ts";

/** The most arbitrary nodes of a trigonometric interpolant, whose system is dense. */
export const MAX_TRIGONOMETRIC_NODES = 201;

/** Solves the system whose row i holds 1, cos x, sin x, cos 2x, .. at node i, or its transpose. */
export function solveTrigonometric<T>(
  field: Arithmetic<T>,
  nodes: readonly T[],
  right: readonly T[],
  transposed: boolean,
): T[] {
  if (nodes.length % 2 === 0) throw new RangeError(`nodes must be odd in number, got ${nodes.length}`);
  const basis = (j: number, x: T) =>
    (j % 2 === 1 || j === 0 ? field.cos : field.sin)(field.mul(field.from((j + 1) >> 1), x));
  const lu = factorInField(field, nodes.map((x, i) => nodes.map((y, j) => transposed ? basis(i, y) : basis(j, x))));
  if (!lu || !(lu.condition() * field.epsilon < 0.01)) throw new RangeError("nodes must be well apart, modulo 2π");
  return lu.solve(right);
}
