import { double } from "../../core/arithmetic/double.ts";
import { scale } from "../../core/arithmetic/exact/_bits.ts";
import { rational } from "../../core/arithmetic/rational.ts";
import { cross } from "./_geometry.ts";

/** The outline of a simple polygon, with exact answers to which side of a line a vertex lies on. */
export class Outline {
  /** The numbers of the vertices, anticlockwise, without those that repeat the one before. */
  readonly ring: number[];
  readonly #points: number[][];

  /** Refuses an outline that crosses or touches itself, or has no area. */
  constructor(vertices: number[][]) {
    // A power of two brings the coordinates near 1 exactly, so that their products stay in range.
    const power = -Math.round(Math.log2(Math.max(...vertices.flat().map(Math.abs)) || 1));
    const points = this.#points = vertices.map((p) => p.map((x) => scale(x, power)));
    const repeats = (i: number) => points[i].every((x, axis) => x === points[(i + 1) % points.length][axis]);
    const ring = this.ring = points.map((_, i) => i).filter((i) => !repeats(i)), n = ring.length;
    for (let i = 0; i < n; i++) {
      for (let j = i + 2; j < (i === 0 ? n - 1 : n); j++) {
        if (!this.#meet(ring[i], ring[i + 1], ring[j], ring[(j + 1) % n])) continue;
        throw new RangeError(
          `vertices must outline a simple polygon, but the sides from vertices ${ring[i]} and ${ring[j]} meet`,
        );
      }
    }
    // The lowest of the leftmost vertices is a convex corner, so it shows the orientation.
    const before = (i: number, j: number) => (points[i][0] - points[j][0] || points[i][1] - points[j][1]) < 0;
    const corner = ring.reduce((best, vertex, i) => before(vertex, ring[best]) ? i : best, 0);
    const orientation = n < 3 ? 0 : this.turn(ring.at(corner - 1)!, ring[corner], ring[(corner + 1) % n]);
    if (orientation === 0) throw new RangeError("vertices must enclose an area");
    if (orientation < 0) ring.reverse();
  }

  /** 1, 0 or -1 as the path through three vertices turns left, runs straight or turns right. */
  turn(i: number, j: number, k: number): number {
    const p = this.#points[i], q = this.#points[j], r = this.#points[k];
    const left = (q[0] - p[0]) * (r[1] - p[1]), right = (q[1] - p[1]) * (r[0] - p[0]);
    // Shewchuk's bound on the rounding of the difference; within it, rationals decide.
    if (Math.abs(left - right) >= 2 * double.epsilon * (Math.abs(left) + Math.abs(right))) {
      return Math.sign(left - right);
    }
    const exact = (point: number[]) => point.map((x) => rational.from(x));
    return rational.compare(cross(rational, exact(p), exact(q), exact(r)), rational.zero);
  }

  /** Whether vertex m lies in the anticlockwise triangle ijk or on its boundary. */
  covers(i: number, j: number, k: number, m: number): boolean {
    const points = this.#points, p = points[i], q = points[j], r = points[k], s = points[m];
    for (let axis = 0; axis < 2; axis++) {
      if (s[axis] < Math.min(p[axis], q[axis], r[axis]) || s[axis] > Math.max(p[axis], q[axis], r[axis])) return false;
    }
    return this.turn(i, j, m) >= 0 && this.turn(j, k, m) >= 0 && this.turn(k, i, m) >= 0;
  }

  #meet(i: number, j: number, k: number, l: number): boolean {
    const points = this.#points;
    for (let axis = 0; axis < 2; axis++) {
      const p = points[i][axis], q = points[j][axis], r = points[k][axis], s = points[l][axis];
      if (Math.max(p, q) < Math.min(r, s) || Math.max(r, s) < Math.min(p, q)) return false;
    }
    return this.turn(i, j, k) * this.turn(i, j, l) <= 0 && this.turn(k, l, i) * this.turn(k, l, j) <= 0;
  }
}
