import { checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { Field, FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkDomain, checkFiniteDomain, checkValues, items, makeRule } from "../_rule.ts";
import { polishedRule } from "../gauss/_polish.ts";
import { legendreCoefficients } from "../gauss/classical/_coefficients.ts";
import { legendreRule } from "../gauss/classical/_legendre.ts";
import { gaussFromRecurrence } from "../gauss/custom/gauss_from_recurrence.ts";
import { checkRecurrenceIn, sizeLimit } from "../gauss/orthogonal/_recurrence.ts";
import { mapRule } from "../map_rule.ts";
import type { Rule } from "../rule.ts";
import { intervalMoments, weightsFromMoments, weightsFromRule } from "./_lagrange.ts";
import { analyseRule, type WeightFunctionOptions } from "./analyse_rule.ts";

/** Options of {@linkcode interpolatoryRule}. */
export interface InterpolatoryOptions<T = number> extends FieldOptions<T>, WeightFunctionOptions<T> {
  /** The interval of integration: by default that of `recurrence`, or else [-1, 1]. Nodes may lie outside it. */
  domain?: readonly [Numeric<NoInfer<T>>, Numeric<NoInfer<T>>];
}

/** Converts nodes, sorts them and refuses a repeated one. */
export function checkDistinct<T>(field: Field<T>, nodes: ArrayLike<Numeric<T>>, most: number): T[] {
  const sorted = checkValues(field, "nodes", nodes, 1, most).sort(field.compare);
  const repeated = sorted.find((x, i) => i > 0 && field.compare(x, sorted[i - 1]) === 0);
  if (repeated !== undefined) throw new RangeError(`nodes must be distinct, got ${field.format(repeated)} twice`);
  return sorted;
}

function weightsFor<T>(
  field: Field<T>,
  nodes: T[],
  domain: [T, T],
  { moments, recurrence }: WeightFunctionOptions<T>,
): T[] {
  const n = nodes.length, half = Math.ceil(n / 2);
  if (moments !== undefined) return weightsFromMoments(field, nodes, checkValues(field, "moments", moments, n, 10_000));
  let gauss: Rule<T>;
  if (recurrence !== undefined) gauss = gaussFromRecurrence(recurrence, { n: half });
  else if (field.epsilon === 0) return weightsFromMoments(field, nodes, intervalMoments(field, ...domain, n));
  else {
    const standard = polishedRule(field, legendreCoefficients(field, half), legendreRule(half).nodes);
    gauss = mapRule(makeRule(field, standard.nodes, standard.weights, n - 1, [-1, 1]), ...domain);
  }
  return weightsFromRule(field, nodes, Array.from(items<T>(gauss.nodes)), items<T>(gauss.weights));
}

/**
 * The rule on any distinct nodes that integrates their interpolating polynomial, against any weight function. Its
 * degree is measured, and is at least one less than the number of nodes. It takes 500 nodes, or 48 in rationals. Many
 * equally spaced nodes give huge weights of both signs: see `analyseRule`.
 *
 * @example
 * ```ts
 * import { interpolatoryRule } from "@abscissa/quadrature/rules";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * // The Adams-Bashforth step: nodes at -2, -1 and 0 for the integral over [0, 1].
 * const { weights } = interpolatoryRule([-2, -1, 0], { domain: [0, 1], arithmetic: rational });
 * assertEquals(weights.map(String), ["5/12", "-4/3", "23/12"]);
 * ```
 */
export function interpolatoryRule<T = number>(
  nodes: ArrayLike<Numeric<NoInfer<T>>>,
  options: InterpolatoryOptions<T> = {},
): Rule<T> {
  checkOptions(options, ["arithmetic", "domain", "moments", "recurrence"]);
  const { moments, recurrence, arithmetic = recurrence?.arithmetic, domain: given = recurrence?.domain ?? [-1, 1] } =
    options;
  const field = resolveField({ arithmetic }), sorted = checkDistinct(field, nodes, sizeLimit(field, 500, 500, 48));
  if (recurrence !== undefined) checkRecurrenceIn(field, recurrence, Math.ceil(sorted.length / 2));
  const weighted = moments !== undefined || recurrence !== undefined;
  const domain = weighted ? checkDomain(field, "domain", given) : checkFiniteDomain(field, given);
  const weights = weightsFor(field, sorted, domain, options);
  if (!weights.every((w) => field.magnitude(w) < Infinity)) {
    throw new RangeError("nodes must be spread so that no weight overflows");
  }
  const rule = makeRule(field, sorted, weights, sorted.length - 1, domain),
    analysis = analyseRule(rule, { moments, recurrence });
  // Weights that cancel heavily hide every error in their own rounding, and so prove no extra degree.
  if (analysis.amplification * field.epsilon < 1e-10 || field.epsilon === 0) {
    rule.degree = Math.max(rule.degree, analysis.degree);
  }
  return rule;
}
