import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { rational } from "../../core/arithmetic/mod.ts";
import {
  applyRule,
  compositeRule,
  equalWeightRule,
  fourierCoefficients,
  gaussLegendre,
  mapRule,
  newtonCotes,
  panelsNeeded,
  trigonometricRule,
} from "../../rules/mod.ts";
import { assertExact, legendreMoment, upTo } from "./_exactness.ts";

Deno.test("Newton-Cotes rules are exact, with the classical fractions", () => {
  for (const n of upTo(16, 2)) {
    for (const open of [false, true]) assertExact(newtonCotes(n, { open }), n - 1 + n % 2, legendreMoment);
  }
  assertEquals(newtonCotes(9, { arithmetic: rational }).weights.slice(0, 3).map(String), [
    "989/14175",
    "5888/14175",
    "-928/14175",
  ]);
  assertEquals([...newtonCotes(1, { open: true }).weights], [2]);
});

Deno.test("equal weights exist for 1 to 7 and 9 points, and for every size under Chebyshev's weight", () => {
  for (const n of upTo(32)) {
    if (n <= 7 || n === 9) assertExact(equalWeightRule(n), n | 1, legendreMoment);
    else assertThrows(() => equalWeightRule(n), RangeError, "n must be");
  }
  const moments = [1, 1 / 2, 3 / 8, 5 / 16, 35 / 128, 63 / 256]; // of the arcsine distribution on [0, 1]
  equalWeightRule(5, { moments, domain: [0, 1] }).nodes.forEach((x, i) =>
    assertAlmostEquals(x, Math.sin((2 * i + 1) * Math.PI / 20) ** 2, 1e-15)
  );
});

Deno.test("trigonometric rules and coefficients recover a trigonometric polynomial", () => {
  const f = (x: number) => 1.5 + 2 * Math.cos(x) - Math.sin(x) + 0.25 * Math.sin(2 * x), nodes = [0.1, 1, 2.5, 4, 5];
  for (const rule of [trigonometricRule(3), trigonometricRule(nodes)]) {
    assertAlmostEquals(applyRule(f, rule), 3 * Math.PI, 1e-14);
  }
  const found = [5, 6].map((n) =>
    fourierCoefficients(trigonometricRule(n, { shift: 0.3 }).nodes.map(f), { shift: 0.3 })
  );
  for (const { cosines, sines } of [...found, fourierCoefficients(nodes.map(f), { nodes })]) {
    [3, 2, 0].forEach((c, k) => assertAlmostEquals(cosines[k], c, 1e-14));
    [0, -1, 0.25].forEach((s, k) => assertAlmostEquals(sines[k], s, 1e-14));
  }
  assertThrows(() => trigonometricRule([0, 1, 2 * Math.PI]), RangeError, "nodes");
});

Deno.test("the a priori count is the least that meets the tolerance when the derivative is constant", () => {
  for (const rule of [newtonCotes(2), newtonCotes(3), gaussLegendre(3)]) {
    const power = rule.degree + 1, derivativeBound = upTo(power).reduce((p, k) => p * k);
    const error = (panels: number) =>
      Math.abs(
        applyRule((x) => x ** power, compositeRule(mapRule(rule, 0, 3), panels)) - 3 ** (power + 1) / (power + 1),
      );
    const panels = panelsNeeded(rule, 0, 3, { derivativeBound, absTol: 1e-5 });
    assert(error(panels) < 1e-5 && error(panels - 1) > 1e-5);
  }
});
