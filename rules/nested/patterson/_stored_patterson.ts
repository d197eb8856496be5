import { NODES, WEIGHTS } from "./_patterson_table.ts";

export const PATTERSON_SIZES: readonly number[] = [1, 3, 7, 15, 31, 63, 127, 255];

/** Patterson's rule of `n` points in doubles, unfolded from the table. */
export function storedPatterson(n: number): { nodes: number[]; weights: number[] } {
  const centre = n >> 1, stride = NODES.length / (centre + 1), half = WEIGHTS[PATTERSON_SIZES.indexOf(n)];
  const places = Array.from({ length: n }, (_, i) => i - centre);
  return {
    nodes: places.map((k) => Math.sign(k) * NODES[stride * Math.abs(k)]),
    weights: places.map((k) => half[Math.abs(k)]),
  };
}
