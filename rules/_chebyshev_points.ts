import type { Arithmetic } from "../core/arithmetic/arithmetic.ts";

/**
 * `n` points cos θ, ascending, with the θ spaced π/`arcs` apart and symmetric about π/2; and sin θ for each. Both come
 * from sines of angles below π/2, so they are exactly symmetric and keep their relative accuracy.
 */
export function chebyshevPoints<T>(field: Arithmetic<T>, n: number, arcs: number): { nodes: T[]; sines: T[] } {
  const sine = (k: number) =>
    k === arcs ? field.one : field.sin(field.div(field.mul(field.pi, field.from(k)), field.from(2 * arcs)));
  const nodes: T[] = new Array(n).fill(field.zero), sines = nodes.slice();
  for (let i = 0, j = n - 1; i <= j; i++, j--) {
    if (i < j) nodes[i] = field.neg(nodes[j] = sine(j - i));
    sines[i] = sines[j] = sine(arcs - (j - i));
  }
  return { nodes, sines };
}
