import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { bigFloat, doubleDouble } from "../../core/arithmetic/mod.ts";
import {
  applyRule,
  classicalRecurrence,
  clenshawCurtis,
  extendRule,
  fejer,
  gaussHermite,
  gaussKronrod,
  gaussLaguerre,
  gaussLegendre,
  gaussLobatto,
  gaussRadau,
  mapRule,
  patterson,
  tanhSinh,
} from "../../rules/mod.ts";
import { NODES, WEIGHTS } from "../../rules/nested/patterson/_patterson_table.ts";
import { pattersonTable } from "../../tools/generate_patterson.ts";
import { assertAscending, assertExact, assertRelative, legendreMoment, upTo } from "./_exactness.ts";

Deno.test("the stored Patterson table is what its generator writes", () => {
  assertEquals<unknown>(pattersonTable(), { nodes: NODES, weights: WEIGHTS });
});

Deno.test("Patterson's rules are exact, nested, and right to their last digit", () => {
  for (const n of [3, 7, 15, 31, 63, 127, 255]) {
    const rule = patterson(n);
    assertExact(rule, (3 * n + 1) / 2, legendreMoment);
    assertEquals(
      applyRule(Math.exp, { ...rule, weights: rule.embeddedWeights }),
      applyRule(Math.exp, patterson(n >> 1)),
    );
  }
  assertEquals(
    [patterson(255).nodes[254], patterson(255).weights[254]],
    ["0.9999975963797484646202", "6.937936432410826717e-6"].map(Number),
  );
  const wide = patterson(127, { arithmetic: doubleDouble }).weights[126];
  assert(doubleDouble.magnitude(doubleDouble.sub(wide, doubleDouble.from("5.053609520786251762467e-5"))) < 1e-26);
});

Deno.test("Kronrod's rules have their degree and hold the Gauss rule", () => {
  for (const n of [...upTo(16), 61]) {
    const rule = gaussKronrod(n), gauss = gaussLegendre(n);
    assertExact(rule, 3 * n + 1 + n % 2, legendreMoment);
    gauss.weights.forEach((w, i) => assertRelative(rule.embeddedWeights[2 * i + 1], w, 1e-15));
  }
});

Deno.test("an extension is found for rules without symmetry, or is said not to exist", () => {
  assertExact(extendRule(mapRule(gaussLegendre(4), 0, 1), 5).rule!, 13, (k) => 1 / (k + 1), 1e-13);
  assertExact(extendRule(gaussRadau(3), 3).rule!, 8, legendreMoment, 1e-13);
  assertExact(extendRule(gaussLobatto(4), 3).rule!, 9, legendreMoment, 1e-13);
  const recurrence = classicalRecurrence("laguerre", 5), outside = extendRule(gaussLaguerre(1), 2, { recurrence });
  assertEquals(outside.status, "outside");
  assertAlmostEquals(outside.rule!.nodes[0], 2 - Math.sqrt(6), 1e-15);
  assertEquals(extendRule(gaussLaguerre(2), 3, { recurrence }), { status: "complex" });
  assertEquals(extendRule(gaussHermite(3), 4, { recurrence: classicalRecurrence("hermite", 7) }), {
    status: "complex",
  });
  for (const n of upTo(5)) {
    for (const count of upTo(n)) {
      assertEquals(extendRule(gaussLegendre(n), count).status, "singular", `${n} + ${count}`);
    }
  }
});

Deno.test("Clenshaw-Curtis and Fejér are exact at every size, in doubles and beyond", () => {
  for (const n of upTo(40)) {
    for (const rule of [clenshawCurtis(n), fejer(n), fejer(n, { kind: 2 })]) {
      assertExact(rule, n - 1 + n % 2, legendreMoment);
    }
  }
  assertRelative(applyRule(Math.exp, clenshawCurtis(30_000)), 2 * Math.sinh(1), 1e-15);
  const arithmetic = bigFloat(40), { from, pow, sub, magnitude } = arithmetic;
  for (const n of [9, 10]) {
    for (
      const rule of [clenshawCurtis(n, { arithmetic }), fejer(n, { arithmetic }), fejer(n, { arithmetic, kind: 2 })]
    ) {
      assert(magnitude(sub(applyRule((x) => pow(x, from(8)), rule), from("2/9"))) < 1e-40);
    }
  }
});

Deno.test("tanh-sinh integrates end singularities without touching the ends, and nests", () => {
  for (const n of [2, 3, 65, 151, 5000]) {
    const rule = tanhSinh(n);
    assertAscending(rule);
    assert(rule.nodes[0] > -1 && rule.nodes.at(-1)! < 1);
  }
  assertRelative(applyRule(Math.log, tanhSinh(65, { domain: [0, 1] })), -1, 1e-14);
  const fine = tanhSinh(301, { domain: [0, 1] }).nodes;
  assert(tanhSinh(151, { domain: [0, 1] }).nodes.every((x) => fine.includes(x)));
  const arithmetic = bigFloat(50), value = applyRule(arithmetic.log, tanhSinh(400, { domain: [0, 1], arithmetic }));
  assert(arithmetic.magnitude(arithmetic.add(value, arithmetic.one)) < 1e-49);
});
