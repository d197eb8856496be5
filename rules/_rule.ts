/** Building and checking rules, in any number type. */
import { checkInteger, checkList, checkObject, outOfRange, wrongType } from "../core/_checks.ts";
import { displayAsTable } from "../core/_display.ts";
import { checkValue, resolveField } from "../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../core/arithmetic/arithmetic.ts";
import { double } from "../core/arithmetic/double.ts";
import type { CubatureRule, NumberList, Rule } from "./rule.ts";

/** The most nodes of a rule in doubles (160 MB), and of one whose numbers or points are objects. */
export const MAX_NODES = 10_000_000, MAX_BOXED_NODES = 1_000_000;

export function isDouble<T>(field: Field<T>): boolean {
  return field === (double as Field<unknown>);
}

export function maxNodes<T>(field: Field<T>): number {
  return isDouble(field) ? MAX_NODES : MAX_BOXED_NODES;
}

/** Lets generic code index a list, which the conditional type `NumberList` does not. */
export function items<T>(list: NumberList<T>): readonly T[] {
  return list as readonly T[];
}

/** The public form of `values`. It may be `values` itself, so pass a list that nobody else holds. */
export function toList<T>(field: Field<T>, values: ArrayLike<T>): NumberList<T> {
  const copy = isDouble(field) && !(values instanceof Float64Array);
  return (copy ? Float64Array.from(values as ArrayLike<number>) : values) as NumberList<T>;
}

export function makeRule<T>(
  field: Field<T>,
  nodes: ArrayLike<T>,
  weights: ArrayLike<T>,
  degree: number,
  [a, b]: readonly [Numeric<T>, Numeric<T>],
): Rule<T> {
  const domain = [field.from(a), field.from(b)] as const;
  const rule: Rule<T> = { nodes: toList(field, nodes), weights: toList(field, weights), degree, domain };
  if (!isDouble(field)) rule.arithmetic = field;
  const rows = () => Array.from(items<T>(rule.nodes), (x, i) => [x, rule.weights[i]]);
  return displayAsTable(rule, () => [["node", "weight"], rows()]);
}

export function makeCubatureRule<T>(field: Field<T>, points: T[][], weights: T[], degree: number): CubatureRule<T> {
  const rule: CubatureRule<T> = { points, weights: toList(field, weights), degree };
  if (!isDouble(field)) rule.arithmetic = field;
  return displayAsTable(rule, () => [["point", "weight"], rule.points.map((point, i) => [point, rule.weights[i]])]);
}

/** Refuses a list unless it holds finite values of `field`. */
export function checkFieldList<T>(field: Field<T>, name: string, list: unknown, length?: number): void {
  checkList(name, list, 1);
  const values = list as ArrayLike<unknown>;
  if (length !== undefined && values.length !== length) throw outOfRange(name, `an array of length ${length}`, list);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!field.is(value)) throw wrongType(`${name}[${i}]`, `a ${field.name} number`, value);
    if (!(field.magnitude(value) < Infinity)) throw outOfRange(`${name}[${i}]`, "finite", value);
  }
}

/** Converts a list argument of `min` to `max` finite numbers. */
export function checkValues<T>(
  field: Field<T>,
  name: string,
  list: ArrayLike<Numeric<T>>,
  min: number,
  max: number,
): T[] {
  checkList(name, list, min);
  if (list.length > max) throw outOfRange(name, `an array of at most ${max} items`, list);
  return Array.from(list, (value, i) => checkValue(field, `${name}[${i}]`, value));
}

/** Converts an interval `[lower, upper]`, whose ends may be infinite. */
export function checkDomain<T>(field: Field<T>, name: string, domain: readonly Numeric<T>[]): [T, T] {
  checkList(name, domain);
  if (domain.length !== 2) throw outOfRange(name, "a pair [lower, upper]", domain);
  const [a, b] = [0, 1].map((i) => checkValue(field, `${name}[${i}]`, domain[i], true));
  if (!(field.compare(a, b) < 0)) throw outOfRange(`${name}[1]`, `greater than ${name}[0]`, domain[1]);
  return [a, b];
}

/** Refuses anything but a rule, and gives its number type. */
export function checkRule<T>(name: string, rule: Rule<T>): Field<T> {
  checkObject(name, rule);
  const field = resolveField(rule);
  checkFieldList(field, `${name}.nodes`, rule.nodes);
  checkFieldList(field, `${name}.weights`, rule.weights, rule.nodes.length);
  checkInteger(`${name}.degree`, rule.degree, -1, Number.MAX_SAFE_INTEGER);
  const { domain } = rule;
  if (!Array.isArray(domain) || domain.length !== 2 || !domain.every((x) => field.is(x) && field.magnitude(x) >= 0)) {
    throw wrongType(`${name}.domain`, `a pair of ${field.name} numbers`, domain);
  }
  return field;
}

/** Refuses anything but one to `max` rules of one number type, and gives that type. */
export function checkRules<T>(name: string, rules: readonly Rule<T>[], max: number): Field<T> {
  checkList(name, rules, 1);
  if (rules.length > max) throw outOfRange(name, `an array of at most ${max} rules`, rules);
  const fields = Array.from(rules, (rule, i) => checkRule(`${name}[${i}]`, rule));
  const odd = fields.findIndex((field) => field.name !== fields[0].name);
  if (odd > 0) throw wrongType(`${name}[${odd}].arithmetic`, fields[0].name, fields[odd].name);
  return fields[0];
}

/** The most nodes of a rule that needs a few elementary functions for each. */
export function maxClosedFormNodes<T>(field: Field<T>): number {
  return isDouble(field) ? MAX_BOXED_NODES : 10_000;
}

/** Carries a number of a built-in type, computed exactly or with spare digits, into `field`. */
export function convert<S, T>(source: Field<S>, field: Field<T>, x: S): T {
  if (isDouble(field)) return source.toNumber(x) as T;
  return field.from(source.magnitude(x) === Infinity ? source.toNumber(x) : source.format(x));
}

export function convertRule<S, T>(source: Field<S>, field: Field<T>, rule: Rule<S>): Rule<T> {
  const all = (list: readonly S[]) => Array.from(list, (x) => convert(source, field, x)), [a, b] = all(rule.domain);
  return makeRule(field, all(items<S>(rule.nodes)), all(items<S>(rule.weights)), rule.degree, [a, b]);
}

/** A rule from nodes in any order. Equal nodes become one, with the sum of their weights. */
export function mergedRule<T>(
  field: Field<T>,
  nodes: readonly T[],
  weights: readonly T[],
  degree: number,
  domain: readonly [Numeric<T>, Numeric<T>],
): Rule<T> {
  const distinct: T[] = [], sums: T[] = [];
  for (const i of nodes.map((_, i) => i).sort((i, j) => field.compare(nodes[i], nodes[j]))) {
    const last = distinct.length - 1;
    if (last >= 0 && field.compare(distinct[last], nodes[i]) === 0) sums[last] = field.add(sums[last], weights[i]);
    else {
      distinct.push(nodes[i]);
      sums.push(weights[i]);
    }
  }
  return makeRule(field, distinct, sums, degree, domain);
}

/** Converts the option `domain`, which must be a finite interval. */
export function checkFiniteDomain<T>(field: Field<T>, domain: readonly Numeric<T>[]): [T, T] {
  const ends = checkDomain(field, "domain", domain), bad = ends.findIndex((x) => field.magnitude(x) === Infinity);
  if (bad >= 0) throw outOfRange(`domain[${bad}]`, "finite", domain[bad]);
  return ends;
}
