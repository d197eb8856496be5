import { checkInteger, isList, outOfRange } from "../core/_checks.ts";
import type { Field, Numeric } from "../core/arithmetic/arithmetic.ts";
import { affineCopier } from "./_affine.ts";
import { checkRule, checkValues, mergedRule } from "./_rule.ts";
import type { Rule } from "./rule.ts";

/** The most nodes before shared ones are merged. */
const MAX_COPIED_NODES = 4_000_000;

function equalPanels<T>(field: Field<T>, [a, b]: readonly [T, T], count: number): T[] {
  const part = (x: T, k: number) => field.mul(x, field.div(field.from(k), field.from(count)));
  return Array.from({ length: count + 1 }, (_, k) => field.add(part(a, count - k), part(b, k)));
}

/**
 * Repeats a rule on each of several panels. `panels` is a count, which divides the rule's own domain equally, or the
 * ascending ends of the panels. A node shared by two panels appears once. The panels may hold 4 million nodes in all.
 *
 * @example
 * ```ts
 * import { applyRule, compositeRule, gaussLegendre } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const rule = compositeRule(gaussLegendre(2), [-1, 0, 2]); // a break at the kink
 * assertAlmostEquals(applyRule(Math.abs, rule), 2.5, 1e-15);
 * ```
 */
export function compositeRule<T = number>(rule: Rule<T>, panels: number | ArrayLike<Numeric<NoInfer<T>>>): Rule<T> {
  const field = checkRule("rule", rule), copy = affineCopier(field, rule);
  const most = Math.floor(MAX_COPIED_NODES / rule.nodes.length);
  let ends: T[];
  if (isList(panels)) {
    ends = checkValues(field, "panels", panels as ArrayLike<Numeric<T>>, 2, most + 1);
    const bad = ends.findIndex((x, i) => i > 0 && field.compare(x, ends[i - 1]) <= 0);
    if (bad > 0) throw outOfRange(`panels[${bad}]`, `greater than panels[${bad - 1}]`, panels[bad]);
  } else ends = equalPanels(field, rule.domain, checkInteger("panels", panels, 1, most));

  const copies = ends.slice(1).map((end, k) => copy(ends[k], end));
  const nodes = copies.flatMap((panel) => panel.nodes), weights = copies.flatMap((panel) => panel.weights);
  return mergedRule(field, nodes, weights, rule.degree, [ends[0], ends[copies.length]]);
}
