import { assert, assertAlmostEquals, assertEquals, assertLess, assertStringIncludes, assertThrows } from "@std/assert";
import { integrate } from "../../../adaptive/integrate/mod.ts";
import { integrateVector } from "../../../adaptive/vector/mod.ts";
import { counted } from "../_right.ts";

const mixed = (x: number) => [x ** -0.5, Math.log(1 - x), x < 0.3 ? 1 : 0, 1 / (1e-8 + (x - 0.7) ** 2), 0];
const MIXED = [2, -1, 0.3, 1e4 * (Math.atan(3e3) + Math.atan(7e3)), 0];

Deno.test("components with different troubles are all right, under every norm", () => {
  for (const norm of ["euclidean", "max", "each"] as const) {
    const { value, errors, converged } = integrateVector(mixed, 0, 1, { norm });
    assert(converged, norm);
    MIXED.forEach((exact, k) => {
      assertAlmostEquals(value[k], exact, errors[k] + 1e-15 * Math.abs(exact), `${norm} ${k}`);
      assertLess(errors[k], 1e-10 * (norm === "each" ? Math.abs(exact) || 1 : MIXED[3]));
    });
  }
});

Deno.test("fifty components cost little more than the hardest", () => {
  const f = counted((x: number) =>
    Array.from({ length: 50 }, (_, k) => Math.exp(-x) * Math.cos(k * x / 10) / Math.sqrt(x))
  );
  const { value, evaluations, converged } = integrateVector(f, 0, Infinity);
  assert(converged);
  value.forEach((v, k) =>
    assertAlmostEquals(v, Math.sqrt(Math.PI) * Math.cos(Math.atan(k / 10) / 2) / (1 + k * k / 100) ** 0.25, 1e-9)
  );
  assertEquals(evaluations, f.calls);
  assertLess(evaluations, 2 * integrate((x) => f(x)[49], 0, Infinity).evaluations);
});

Deno.test("a zero or noise component costs nothing, and a tiny one gets its digits on request", () => {
  const noise = integrateVector((x) => [Math.exp(x), 0, Math.sin(x) ** 2 + Math.cos(x) ** 2 - 1], 0, 1);
  assert(noise.converged);
  assertEquals(noise.evaluations, integrate(Math.exp, 0, 1).evaluations);
  const { value } = integrateVector((x) => [1, 1e-30 * Math.abs(x - 0.3)], 0, 1, { norm: "each" });
  assertAlmostEquals(value[1], 0.29e-30, 1e-40);
});

Deno.test("opposite components do not hide each other, and a reused array does no harm", () => {
  const out = new Float64Array(2);
  const { value } = integrateVector((x) => (out[0] = Math.abs(x - 0.3), out[1] = -out[0], out), 1, 0);
  assertAlmostEquals(value[0], -0.29, 1e-11);
  assertAlmostEquals(value[1], 0.29, 1e-11);
  assertEquals(integrateVector(() => [1, 2], 3, 3).value, [0, 0]);
});

Deno.test("tails that oscillate, decay slowly or diverge", () => {
  const { value, converged } = integrateVector((x) => [Math.sin(x) / x, (1 + x) ** -1.5, Math.exp(-x)], 0, Infinity, {
    relTol: 1e-8,
  });
  assert(converged);
  [Math.PI / 2, 2, 1].forEach((exact, k) => assertAlmostEquals(value[k], exact, 1e-8));
  const divergent = integrateVector((x) => [x, 1 / x], 0, 1);
  assertEquals([divergent.status, divergent.value], ["divergent", [NaN, NaN]]);
  assertStringIncludes(divergent.message!, "component 1");
});

Deno.test("a budget is a hard cap, and the errors still cover the truth", () => {
  for (let maxEvaluations = 1; maxEvaluations < 1500; maxEvaluations += 1 + (maxEvaluations >> 3)) {
    const f = counted(mixed), { value, errors, status } = integrateVector(f, 0, 1, { maxEvaluations });
    assert(
      f.calls <= maxEvaluations && (status === "converged" || status === "max-evaluations"),
      `${maxEvaluations}: ${status}`,
    );
    MIXED.forEach((exact, k) => assertAlmostEquals(value[k], exact, errors[k] + 1e-11, `${maxEvaluations}, ${k}`));
  }
});

Deno.test("a budget that ends during the search for mass is a status", () => {
  for (const maxEvaluations of [40, 100, 3000]) {
    const f = counted((x: number) => [0, x]);
    assertEquals(integrateVector(f, 0, 1, { norm: "each", maxEvaluations }).value[0], 0);
    assertEquals(integrateVector((x) => [0, Math.log(x)], -1, 1, { maxEvaluations }).converged, false);
    assert(f.calls <= maxEvaluations);
  }
});

Deno.test("bad vectors are refused by name", () => {
  assertThrows(() => integrateVector((x) => x < 0.5 ? [1] : [1, 2], 0, 1), RangeError, "one length");
  assertThrows(() => integrateVector(() => [], 0, 1), RangeError, "components");
  assertThrows(() => integrateVector(() => 1 as never, 0, 1), TypeError, "f must return an array");
  assertThrows(() => integrateVector(() => ["1"] as never, 0, 1), TypeError, "index 0");
  assertThrows(() => integrateVector(() => [1], 0, 1, { norm: "sum" as never }), RangeError, "norm");
});
