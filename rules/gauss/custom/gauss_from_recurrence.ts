import { checkChoice, checkInteger, checkOptions, outOfRange } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Field } from "../../../core/arithmetic/arithmetic.ts";
import { makeRule } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { checkSize } from "../_polish.ts";
import { golubWelsch } from "../orthogonal/_golub_welsch.ts";
import { checkRecurrence } from "../orthogonal/_recurrence.ts";
import type { Recurrence } from "../orthogonal/recurrence.ts";

/** Options of {@linkcode gaussFromRecurrence}. */
export interface GaussFromRecurrenceOptions {
  /** The number of nodes, fixed ones included; by default the number of terms of the recurrence. */
  n?: number;
  /**
   * The ends of the domain that are nodes: one gives a Radau rule and both a Lobatto rule. Each costs a degree.
   *
   * @default {"none"}
   */
  fixed?: "none" | "lower" | "upper" | "both";
}

/** Changes the last terms so that `ends` are zeros of p_n (Golub, "Some modified matrix eigenvalue problems"). */
function fixEnds<T>(field: Field<T>, alpha: T[], beta: T[], ends: T[]): void {
  const { sub, mul, div } = field, last = alpha.length - 1;
  const [first, second] = ends.map((x) => {
    let ratio = field.zero; // p_(k-1)/p_k at x
    for (let k = 0; k < last; k++) ratio = div(field.one, sub(sub(x, alpha[k]), mul(beta[k], ratio)));
    return ratio;
  });
  if (ends.length === 2) beta[last] = div(sub(ends[1], ends[0]), sub(second, first));
  alpha[last] = sub(ends[0], mul(beta[last], first));
}

/**
 * The Gauss rule of the weight that `recurrence` describes, from the eigenvalues of its Jacobi matrix, in O(n²). Tiny
 * weights keep their relative accuracy. It may have 2,000 nodes in doubles; other types have the limits of
 * `gaussLegendre`, and rationals are refused, since nodes are irrational.
 *
 * @example
 * ```ts
 * import { classicalRecurrence, gaussFromRecurrence } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const { nodes, degree } = gaussFromRecurrence(classicalRecurrence("laguerre", 2), { fixed: "lower" });
 * assertEquals([nodes[0], degree], [0, 2]);
 * assertAlmostEquals(nodes[1], 2, 1e-15);
 * ```
 */
export function gaussFromRecurrence<T = number>(
  recurrence: Recurrence<T>,
  options: GaussFromRecurrenceOptions = {},
): Rule<T> {
  checkOptions(options, ["n", "fixed"]);
  const { alpha, beta, domain } = checkRecurrence("recurrence", recurrence),
    { n = alpha.length, fixed = "none" } = options;
  const field = resolveArithmetic({ arithmetic: recurrence.arithmetic as Arithmetic<T> });
  checkChoice("fixed", fixed, ["none", "lower", "upper", "both"]);
  const lower = fixed === "lower" || fixed === "both", upper = fixed === "upper" || fixed === "both";
  const ends = domain.filter((_, i) => i === 0 ? lower : upper);
  if (ends.some((x) => field.magnitude(x) === Infinity)) throw outOfRange("fixed", "a finite end of the domain", fixed);
  alpha.length = beta.length = checkInteger("n", checkSize(field, n, Math.max(1, ends.length), 2000), 1, alpha.length);
  if (ends.length > 0) fixEnds(field, alpha, beta, ends);
  const { nodes, weights } = golubWelsch(field, { alpha, beta });
  const outside = (x: T, end: T) =>
    !(field.magnitude(field.sub(x, end)) <= 1e-6 * field.magnitude(field.sub(nodes[n - 1], nodes[0])));
  if (n > 1 && ((lower && outside(nodes[0], domain[0])) || (upper && outside(nodes[n - 1], domain[1])))) {
    throw new RangeError("recurrence.domain must hold the whole weight, but a node lies beyond a fixed end");
  }
  if (lower) nodes[0] = domain[0];
  if (upper) nodes[n - 1] = domain[1];
  return makeRule(field, nodes, weights, 2 * n - 1 - ends.length, domain);
}
