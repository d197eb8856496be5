import { outOfRange } from "../core/_checks.ts";
import type { Field } from "../core/arithmetic/arithmetic.ts";
import { items } from "./_rule.ts";
import type { Rule } from "./rule.ts";

/** Prepares `rule`, on a finite domain, to be moved to any interval [a, b]. The nodes keep the rule's own order. */
export function affineCopier<T>(field: Field<T>, rule: Rule<T>): (a: T, b: T) => { nodes: T[]; weights: T[] } {
  const { add, sub, mul, div } = field, [lower, upper] = rule.domain, half = field.from(0.5);
  // Halving first keeps an interval as wide as the largest doubles finite.
  const radius = (a: T, b: T) => sub(mul(half, b), mul(half, a)),
    centre = (a: T, b: T) => add(mul(half, a), mul(half, b));
  const oldRadius = radius(lower, upper), oldCentre = centre(lower, upper), size = field.magnitude(oldRadius);
  if (!(size > 0 && size < Infinity)) {
    throw outOfRange("rule.domain", "a finite interval", `[${field.format(lower)}, ${field.format(upper)}]`);
  }
  // Each node is measured from the nearest of the ends and the centre, so that its distance from there keeps its
  // digits.
  const anchors = [lower, oldCentre, upper];
  const places = Array.from(items<T>(rule.nodes), (x) => {
    const position = field.toNumber(div(sub(x, oldCentre), oldRadius));
    const anchor = position < -0.5 ? 0 : position > 0.5 ? 2 : 1;
    return { anchor, offset: sub(x, anchors[anchor]) };
  });
  return (a, b) => {
    const scale = div(radius(a, b), oldRadius), moved = [a, centre(a, b), b];
    return {
      nodes: places.map(({ anchor, offset }) => add(moved[anchor], mul(scale, offset))),
      weights: Array.from(items<T>(rule.weights), (w) => mul(scale, w)),
    };
  };
}
