import { checkInteger, isList, outOfRange } from "../core/_checks.ts";
import type { Field, Numeric } from "../core/arithmetic/arithmetic.ts";
import { affineCopier } from "./_affine.ts";
import { checkRule, checkValues, makeRule, maxNodes } from "./_rule.ts";
import type { Rule } from "./rule.ts";

function equalPanels<T>(field: Field<T>, [a, b]: readonly [T, T], count: number): T[] {
  const part = (x: T, k: number) => field.mul(x, field.div(field.from(k), field.from(count)));
  return Array.from({ length: count + 1 }, (_, k) => field.add(part(a, count - k), part(b, k)));
}

/**
 * Repeats a rule on each of several panels. `panels` is a count, which divides the rule's own domain equally, or the
 * ascending ends of the panels. A node shared by two panels appears once. The result may have 10 million nodes in
 * doubles, and a million in other types.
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
  const most = Math.floor(maxNodes(field) / rule.nodes.length);
  let ends: T[];
  if (isList(panels)) {
    ends = checkValues(field, "panels", panels as ArrayLike<Numeric<T>>, 2, most + 1);
    const bad = ends.findIndex((x, i) => i > 0 && field.compare(x, ends[i - 1]) <= 0);
    if (bad > 0) throw outOfRange(`panels[${bad}]`, `greater than panels[${bad - 1}]`, panels[bad]);
  } else ends = equalPanels(field, rule.domain, checkInteger("panels", panels, 1, most));

  // Panels are visited from the left, and the nodes of each likewise, whichever way the domains point.
  const count = ends.length - 1, backwards = field.compare(ends[0], ends[count]) > 0;
  const mirrored = backwards !== field.compare(rule.domain[0], rule.domain[1]) > 0;
  const nodes: T[] = [], weights: T[] = [];
  for (let step = 0; step < count; step++) {
    const k = backwards ? count - 1 - step : step, panel = copy(ends[k], ends[k + 1]), size = panel.nodes.length;
    for (let j = 0; j < size; j++) {
      const i = mirrored ? size - 1 - j : j, x = panel.nodes[i];
      // Only a rule with nodes outside its domain has to step back past the nodes of earlier panels.
      let at = nodes.length;
      while (at > 0 && field.compare(nodes[at - 1], x) > 0) at--;
      if (at > 0 && field.compare(nodes[at - 1], x) === 0) {
        weights[at - 1] = field.add(weights[at - 1], panel.weights[i]);
      } else if (at === nodes.length) {
        nodes.push(x);
        weights.push(panel.weights[i]);
      } else {
        nodes.splice(at, 0, x);
        weights.splice(at, 0, panel.weights[i]);
      }
    }
  }
  return makeRule(field, nodes, weights, rule.degree, [ends[0], ends[count]]);
}
