import { checkOptions, outOfRange } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkPanels, fractionOf, placeWithin } from "../../_mesh.ts";
import type { SingularMeshOptions } from "./options.ts";

/** Options of {@linkcode meshAroundPole}. */
export interface MeshAroundPoleOptions<T = number> extends SingularMeshOptions<T> {
  /**
   * Where `at` is to lie in its cell, from -1 at the left node to 1 at the right.
   *
   * @default {0}
   */
  tau?: Numeric<NoInfer<T>>;
}

/** An end cell narrower than this share of a step is only the rounding of a node that lies on the limit. */
const SLIVER = 1e-9;

/**
 * Nodes from a up to b, (b - a)/panels apart but for shorter end cells, that put `at` at a chosen place in its cell.
 *
 * @example
 * ```ts
 * import { meshAroundPole } from "@abscissa/quadrature/singular/interval";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(meshAroundPole(-1, 1, { at: 0, panels: 2 }), [-1, -0.5, 0.5, 1]);
 * ```
 */
export function meshAroundPole<T = number>(
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  options: MeshAroundPoleOptions<T>,
): T[] {
  checkOptions(options, ["at", "panels", "tau", "arithmetic"]);
  const field = resolveArithmetic(options),
    { add, sub, mul, div, from } = field,
    n = checkPanels(field, options.panels);
  const lo = checkValue<T>(field, "a", a),
    hi = checkValue<T>(field, "b", b),
    at = checkValue<T>(field, "at", options.at);
  if (!(field.compare(lo, hi) < 0)) throw outOfRange("b", "greater than a", b);
  const fraction = fractionOf<T>(field, options.tau ?? 0), h = div(sub(hi, lo), from(n));
  const before = field.toNumber(sub(placeWithin(field, at, lo, hi, n), fraction)), nodes = [lo];
  for (let j = Math.ceil(SLIVER - before); j < n - before - SLIVER; j++) {
    nodes.push(add(at, mul(sub(from(j), fraction), h)));
  }
  nodes.push(hi);
  return nodes;
}
