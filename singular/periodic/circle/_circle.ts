/** Even meshes on the circle, and the weights of the product trapezoidal rule. */
import { checkOptions } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic } from "../../../core/arithmetic/arithmetic.ts";
import { checkPanels, fractionOf, isOnNode, nearestNode, twoPi } from "../../_mesh.ts";
import type { CircleMeshOptions } from "./options.ts";

export interface CircleMesh<T> {
  readonly field: Arithmetic<T>;
  readonly n: number;
  readonly h: T;
  readonly at: T;
  /** The nearest node to `at`, counted from the origin, and the way from it to `at` in cells. */
  readonly index: number;
  readonly gap: T;
  readonly onNode: boolean;
}

/** Checks the options that the rules share. `bestTau` is the rule's superconvergence point. */
export function circleMesh<T>(
  options: CircleMeshOptions<T>,
  moreKeys: readonly string[],
  bestTau: string,
): CircleMesh<T> {
  checkOptions(options, ["at", "panels", "origin", "tau", "arithmetic", ...moreKeys]);
  const field = resolveArithmetic(options),
    { sub, div, from, magnitude } = field,
    n = checkPanels(field, options.panels, 3);
  const at = checkValue<T>(field, "at", options.at), h = div(twoPi(field), from(n));
  if (options.origin === undefined) {
    return { field, n, h, at, ...nearestNode(field, fractionOf<T>(field, options.tau ?? bestTau)), onNode: false };
  }
  if (options.tau !== undefined) throw new TypeError("give origin or tau, not both");
  const origin = checkValue<T>(field, "origin", options.origin), nearest = nearestNode(field, div(sub(at, origin), h));
  const onNode = isOnNode(field, nearest.gap, Math.max(magnitude(at), magnitude(origin)) / magnitude(h));
  return { field, n, h, at, ...nearest, onNode };
}

/** A count of cells, brought within half a period of 0. */
export function signedLag(lag: number, n: number): number {
  return lag - n * Math.round(lag / n);
}

/**
 * The weight of a node u cells from the singular point: -(4/h) log|1 - q| with q = sin²(h/2)/sin²(uh/2). This is
 * equation 14 of Zhang, Wu and Yu, whose own differences of cosines lose half the digits.
 */
export function trapezoidWeight<T>(field: Arithmetic<T>, h: T, u: T): T {
  const { add, sub, mul, div, sin, log, abs, neg, from, magnitude, one } = field, half = mul(h, from(0.5));
  const sine = sin(mul(u, half)), ratio = div(sin(half), sine), q = mul(ratio, ratio), rest = sub(one, q);
  let logarithm: T;
  if (magnitude(q) > 0.25) {
    logarithm = log(abs(div(mul(sin(mul(sub(u, one), half)), sin(mul(add(u, one), half))), mul(sine, sine))));
  } else { // Kahan's log1p
    logarithm = field.compare(rest, one) === 0 ? neg(q) : div(mul(log(rest), q), sub(one, rest));
  }
  return div(mul(from(-4), logarithm), h);
}
