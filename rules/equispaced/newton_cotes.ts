import { checkChoice, checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions } from "../../core/arithmetic/arithmetic.ts";
import { rational } from "../../core/arithmetic/rational.ts";
import { convertRule, makeRule } from "../_rule.ts";
import { intervalMoments, weightsFromMoments } from "../interpolatory/_lagrange.ts";
import type { Rule } from "../rule.ts";

/** Options of {@linkcode newtonCotes}. */
export interface NewtonCotesOptions<T = number> extends FieldOptions<T> {
  /**
   * Leaves out the ends, so that n points divide the interval into n + 1 parts.
   *
   * @default {false}
   */
  open?: boolean;
}

/**
 * The Newton-Cotes rule of `n` equally spaced points on [-1, 1], up to 64: the trapezoid rule at 2, Simpson's at 3 and
 * Boole's at 5. It is exact to degree n for odd n, and n - 1 for even n. The weights are found in rationals and rounded
 * once. Closed rules have negative weights at 9 points and from 11 on, so compose a small one rather than raise `n`.
 *
 * @example
 * ```ts
 * import { newtonCotes } from "@abscissa/quadrature/rules/equispaced";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(newtonCotes(4, { arithmetic: rational }).weights.map(String), ["1/4", "3/4", "3/4", "1/4"]);
 * ```
 */
export function newtonCotes<T = number>(n: number, options: NewtonCotesOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic", "open"]);
  const field = resolveField(options), open = checkChoice("open", options.open ?? false, [true, false]);
  const { from, div } = rational, radius = checkInteger("n", n, open ? 1 : 2, 64) + (open ? 1 : -1);
  // On [-radius, radius] the nodes are integers, which keeps the fractions short.
  const nodes = Array.from({ length: n }, (_, i) => from(2 * i - (n - 1)));
  const weights = weightsFromMoments(rational, nodes, intervalMoments(rational, from(-radius), from(radius), n));
  const shrunk = (list: typeof nodes) => list.map((x) => div(x, from(radius)));
  return convertRule(
    rational,
    field,
    makeRule(rational, shrunk(nodes), shrunk(weights), n % 2 === 1 ? n : n - 1, [-1, 1]),
  );
}
