import { checkFunction, checkList, checkObject, outOfRange } from "../core/_checks.ts";
import { checkReturned, resolveField } from "../core/arithmetic/_resolve.ts";
import type { Field } from "../core/arithmetic/arithmetic.ts";
import { checkFieldList, checkRules, items, maxNodes } from "./_rule.ts";
import { weightedSum } from "./_weighted_sum.ts";
import type { CubatureRule, Rule } from "./rule.ts";
import { MAX_DIMENSION } from "./tensor_rule.ts";

/** Refuses anything but a cubature rule, and gives its number type. */
export function checkCubatureRule<T>(name: string, rule: CubatureRule<T>, dimension?: number): Field<T> {
  checkObject(name, rule);
  const field = resolveField(rule);
  checkList(`${name}.points`, rule.points, 1);
  checkFieldList(field, `${name}.weights`, rule.weights, rule.points.length);
  for (let i = 0; i < rule.points.length; i++) {
    checkFieldList(field, `${name}.points[${i}]`, rule.points[i], dimension ??= rule.points[0]?.length);
  }
  return field;
}

function applyProduct<T>(f: (point: T[]) => T, rules: readonly Rule<T>[]): T {
  const field = checkRules("rule", rules, MAX_DIMENSION), most = 10 * maxNodes(field);
  const size = rules.reduce((product, rule) => product * rule.nodes.length, 1);
  if (size > most) throw outOfRange("the number of points of rule", `at most ${most}`, size);
  const point: T[] = [];
  const sumFrom = (axis: number): T => {
    if (axis === rules.length) return checkReturned(field, "f", f(point.slice()), point);
    const nodes = items<T>(rules[axis].nodes);
    return weightedSum(field, items<T>(rules[axis].weights), (i) => {
      point[axis] = nodes[i];
      return sumFrom(axis + 1);
    });
  };
  return sumFrom(0);
}

/**
 * Applies a rule in several dimensions. Given an array of one-dimensional rules, it applies their product row by row
 * and stores no grid; the product may have 100 million points in doubles, and 10 million in other types.
 *
 * @example
 * ```ts
 * import { applyCubature, gaussLegendre, mapRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const side = mapRule(gaussLegendre(8), 0, 1);
 * assertAlmostEquals(applyCubature(([x, y]) => Math.exp(x + y), [side, side]), (Math.E - 1) ** 2, 1e-14);
 * ```
 */
export function applyCubature<T = number>(f: (point: T[]) => T, rule: CubatureRule<T> | readonly Rule<T>[]): T {
  checkFunction("f", f);
  if (Array.isArray(rule)) return applyProduct(f, rule);
  const stored = rule as CubatureRule<T>, field = checkCubatureRule("rule", stored), { points } = stored;
  return weightedSum(
    field,
    items<T>(stored.weights),
    (i) => checkReturned(field, "f", f(points[i].slice()), points[i]),
  );
}
