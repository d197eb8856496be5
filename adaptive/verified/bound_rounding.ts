import { checkFinite, checkInteger, checkOptions, checkWithin } from "../../core/_checks.ts";
import { Bounds, midpoint, point } from "../../core/arithmetic/interval/_operations.ts";
import type { Formula, GenericFunction } from "../../core/formula.ts";
import { evaluateFloating, roundingBound } from "./tape/_floating.ts";
import { evaluateRanges, specialise } from "./tape/_ranges.ts";
import { trace } from "./tape/_trace.ts";

/** Options for {@linkcode boundRounding}. */
export interface BoundRoundingOptions {
  /**
   * Into how many equal pieces to cut the range, at most 1000. More pieces overestimate less.
   *
   * @default {1}
   */
  pieces?: number;
}

/** A way to evaluate a formula in doubles, and the most by which it can be wrong. */
export interface RoundingBound {
  /** Bounds the error of `evaluate` at every double of the range; Infinity if a piece has a pole, kink or jump. */
  error: number;
  /** The formula in plain floating point, with elementary functions whose errors are proved. x must be in the range. */
  evaluate: (x: number) => number;
}

/**
 * One bound, found in advance, on the rounding error of a formula at every point between a and b. After that the
 * formula can be evaluated in plain floating point and still be vouched for.
 *
 * @example
 * ```ts
 * import { boundRounding } from "@abscissa/quadrature/adaptive/verified";
 * import { compile } from "@abscissa/quadrature/expression";
 * import { assert } from "@std/assert";
 *
 * const { error, evaluate } = boundRounding(compile("(x + 1e8) - 1e8"), 1, 2);
 * assert(Math.abs(evaluate(1.1) - 1.1) <= error && error < 2e-8);
 * ```
 */
export function boundRounding(
  formula: Pick<Formula, "in"> | GenericFunction,
  a: number,
  b: number,
  options: BoundRoundingOptions = {},
): RoundingBound {
  checkOptions(options, ["pieces"]);
  const tape = trace("formula", formula), { pieces = 1 } = options;
  const lower = Math.min(checkFinite("a", a), checkFinite("b", b)), upper = Math.max(a, b);
  const edges = [lower], count = checkInteger("pieces", pieces, 1, 1000), origin = Float64Array.of(0);
  for (let k = 1; k <= count; k++) {
    edges.push(Math.max(edges[k - 1], Math.min(lower * (1 - k / count) + upper * (k / count), upper)));
  }
  const smooth = edges.slice(1).map((right, k) => specialise(tape, evaluateRanges(tape, new Bounds(edges[k], right))));
  return {
    error: Math.max(...smooth.map((piece) => piece ? roundingBound(piece, 0) : Infinity)),
    evaluate(x) {
      checkWithin("x", x, lower, upper);
      const piece = smooth[edges.findLastIndex((left, k) => left <= x && k < count)];
      if (!piece) return midpoint(evaluateRanges(tape, point(x)).value);
      const [values, first] = evaluateFloating(piece.tape, x, 0, origin);
      return values[first];
    },
  };
}
