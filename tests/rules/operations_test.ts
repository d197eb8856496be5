import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { bigFloat, rational } from "../../core/arithmetic/mod.ts";
import {
  analyseRule,
  applyCubature,
  applyRule,
  classicalRecurrence,
  clenshawCurtis,
  compositeRule,
  gaussHermite,
  gaussJacobi,
  gaussLaguerre,
  gaussLegendre,
  gaussRadau,
  interpolatoryRule,
  mapRule,
  newtonCotes,
  type Rule,
  tensorRule,
} from "../../rules/mod.ts";
import { assertAscending, assertExact, assertRelative, legendreMoment, upTo } from "./_exactness.ts";

Deno.test("a mapped rule changes sign with its limits, and can be mapped again", () => {
  const back = mapRule(gaussRadau(5), 3, 1);
  assertAscending(back);
  assertRelative(applyRule((x) => x ** 3, back), -20, 1e-15);
  assertRelative(applyRule((x) => x ** 3, mapRule(back, 0, 2)), 4, 1e-15);
  assertRelative(applyRule((x) => x ** 3, compositeRule(back, 3)), -20, 1e-15);
  assertEquals(applyRule(Math.exp, mapRule(back, 2, 2)), 0);
  assertRelative(applyRule(() => 1e-300, mapRule(back, -1e308, 1e308)), 2e8, 1e-15);
  assertRelative(applyRule((x) => x, mapRule(gaussLaguerre(2), 5, Infinity)), 6, 1e-15);
  assertThrows(() => mapRule(gaussHermite(2), 0, 1), RangeError, "rule.domain");
});

Deno.test("a composite rule shares nodes, and is exact in rationals", () => {
  const simpson = compositeRule(newtonCotes(3, { arithmetic: rational }), [0, 2, 6]);
  assertEquals(simpson.weights.map(String), ["1/3", "4/3", "1", "8/3", "2/3"]);
  assertEquals(compositeRule(mapRule(newtonCotes(3), 0.1, 0.7), 1000).nodes.length, 2001);
  assertThrows(() => compositeRule(newtonCotes(3), [0, 2, 1]), RangeError, "panels[2]");
});

Deno.test("a user's own rule works in every operation", () => {
  const midpoint: Rule = { nodes: Float64Array.of(0.5), weights: Float64Array.of(1), degree: 1, domain: [0, 1] };
  const rules = [compositeRule(midpoint, 3), mapRule(midpoint, 0, 4)], f = ([x, y]: number[]) => x * y + x;
  assertRelative(applyCubature(f, rules), 6, 1e-15);
  assertRelative(applyCubature(f, tensorRule(rules)), 6, 1e-15);
  assertEquals(analyseRule(midpoint), { degree: 1, errorConstant: 1 / 24, amplification: 1 });
  assertThrows(() => applyRule(Math.exp, { ...midpoint, weights: Float64Array.of(1, 2) }), RangeError, "rule.weights");
  assertThrows(() => applyRule((() => "1") as never, midpoint), TypeError, "f must return");
});

Deno.test("the operations keep 50 digits", () => {
  const arithmetic = bigFloat(50), rule = compositeRule(mapRule(gaussLegendre(20, { arithmetic }), 0, "0.1"), 2);
  const exact = arithmetic.sub(arithmetic.exp(arithmetic.from("0.1")), arithmetic.one);
  assert(arithmetic.magnitude(arithmetic.sub(applyRule(arithmetic.exp, rule), exact)) < 1e-50);
  assertThrows(() => tensorRule([rule, gaussLegendre(2) as never]), TypeError, "rules[1].arithmetic");
});

Deno.test("interpolatory weights are right for any nodes and weight", () => {
  assertExact(interpolatoryRule([0.3, -0.9, 0.1, 1.2]), 3, legendreMoment);
  assertExact(
    interpolatoryRule([0.1, 0.5, 0.8], { moments: [2, 2 / 3, 2 / 5], domain: [0, 1] }),
    2,
    (k) => 1 / (k + 0.5),
  );
  const cc = clenshawCurtis(301), jacobi = gaussJacobi(20, 0.5, -0.25);
  interpolatoryRule(cc.nodes).weights.forEach((w, i) => assertAlmostEquals(w, cc.weights[i], 1e-15));
  const rebuilt = interpolatoryRule(jacobi.nodes, {
    recurrence: classicalRecurrence("jacobi", 40, { alpha: 0.5, beta: -0.25 }),
  });
  assertEquals(rebuilt.degree, 39);
  rebuilt.weights.forEach((w, i) => assertRelative(w, jacobi.weights[i], 1e-12));
  assertThrows(() => interpolatoryRule([0, 1, 0]), RangeError, "distinct");
});

Deno.test("the measured degree and error constant are those of theory", () => {
  for (const n of [...upTo(12), 100]) assertEquals(analyseRule(mapRule(gaussLegendre(n), 10, 11)).degree, 2 * n - 1);
  assertRelative(analyseRule(gaussLegendre(3)).errorConstant, 1 / 15750, 1e-13);
  assertRelative(
    analyseRule(gaussLaguerre(3), { recurrence: classicalRecurrence("laguerre", 6) }).errorConstant,
    1 / 20,
    1e-13,
  );
});
