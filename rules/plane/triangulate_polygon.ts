import { double } from "../../core/arithmetic/double.ts";
import { checkVertices, MAX_VERTICES } from "./_geometry.ts";
import { Outline } from "./_outline.ts";
import type { Vertices } from "./vertices.ts";

/**
 * Cuts a simple polygon of up to 5,000 vertices, convex or not, into triangles, each given by the numbers of its
 * vertices, anticlockwise. A vertex that repeats its neighbour is ignored, so the first may be given again at the end.
 * A polygon that crosses or touches itself is refused. Ears are clipped with exact tests, in O(n²).
 *
 * @example
 * ```ts
 * import { triangulatePolygon } from "@abscissa/quadrature/rules/plane";
 * import { assertEquals } from "@std/assert";
 *
 * const arrow = [[0, 0], [2, 1], [0, 2], [1, 1]];
 * assertEquals(triangulatePolygon(arrow), [[3, 0, 1], [3, 1, 2]]);
 * ```
 */
export function triangulatePolygon(vertices: Vertices): [number, number, number][] {
  const outline = new Outline(checkVertices(double, vertices, 3, MAX_VERTICES)), ring = outline.ring.slice();
  const corner = (at: number): [number, number, number] => [ring.at(at - 1)!, ring[at], ring[(at + 1) % ring.length]];
  const isEar = (at: number) => {
    const [i, j, k] = corner(at);
    return outline.turn(i, j, k) > 0 && !ring.some((m) => m !== i && m !== j && m !== k && outline.covers(i, j, k, m));
  };
  const ears = ring.map((_, at) => isEar(at)), triangles = [];
  for (let from = 0; ring.length > 3;) {
    // Going on past the last ear, rather than taking its neighbour, avoids a fan of slivers.
    let at = ears.indexOf(true, from);
    if (at < 0) at = ears.indexOf(true);
    if (at < 0) throw new RangeError("vertices must outline a simple polygon");
    triangles.push(corner(at));
    ring.splice(at, 1);
    ears.splice(at, 1);
    for (const neighbour of [(at + ring.length - 1) % ring.length, at % ring.length]) {
      ears[neighbour] = isEar(neighbour);
    }
    from = at + 1;
  }
  return [...triangles, corner(0)];
}
