import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import {
  integrateByCubicSubstitution,
  integrateByDoubling,
  integrateGaussLegendre,
  integratePatterson,
} from "../../rules/mod.ts";
import { upTo } from "./_exactness.ts";

const METHODS = {
  simpson: integrateByDoubling,
  trapezoid:
    ((f, a, b, options) =>
      integrateByDoubling(f, a, b, { ...options, rule: "trapezoid" })) as typeof integratePatterson,
  gauss: integrateGaussLegendre,
  patterson: integratePatterson,
} as Record<
  string,
  (f: (x: number) => number, a: number, b: number, options?: object) => ReturnType<typeof integratePatterson>
>;

/** Families on [0, 1] with a parameter c in (0, 1), as the function and its integral. */
const FAMILIES: Record<string, (c: number) => [(x: number) => number, number]> = {
  exponential: (c) => [(x) => Math.exp(20 * c * x), Math.expm1(20 * c) / (20 * c)],
  wave: (c) => [(x) => 2 + Math.cos(40 * c * x), 2 + Math.sin(40 * c) / (40 * c)],
  peak: (c) => [(x) => 1 / (0.01 + (x - c) ** 2), 10 * (Math.atan(10 * (1 - c)) + Math.atan(10 * c))],
  power: (c) => [(x) => x ** (3 * c), 1 / (3 * c + 1)],
  kink: (c) => [(x) => Math.abs(x - c), (c * c + (1 - c) ** 2) / 2],
  jump: (c) => [(x) => x < c ? 1 : 2, 2 - c],
};

Deno.test("the cautious error covers the true one, also on a starved budget", () => {
  for (const [method, integrate] of Object.entries(METHODS)) {
    for (const [family, make] of Object.entries(FAMILIES)) {
      for (const c of upTo(40).map((k) => 0.05 + 0.9 * (k * 0.6180339887498949 % 1))) {
        for (const [relTol, maxEvaluations] of [[1e-3, 3000], [1e-6, 3000], [1e-10, 3000], [1e-10, 70], [1e-10, 20]]) {
          const [f, exact] = make(c), result = integrate(f, 0, 1, { relTol, maxEvaluations });
          assertAlmostEquals(
            result.value,
            exact,
            result.error + 2e-15 * exact,
            `${method} on ${family}, c = ${c}, relTol ${relTol}`,
          );
          assert(result.evaluations <= maxEvaluations);
        }
      }
    }
  }
});

Deno.test("the error of a composite rule on a smooth function is not vacuous", () => {
  for (const rule of ["trapezoid", "simpson"] as const) {
    const { value, error, converged } = integrateByDoubling(Math.exp, 0, 1, { rule, relTol: 1e-8 });
    assert(converged && error < 3 * Math.abs(value - (Math.E - 1)));
  }
});

Deno.test("nested methods evaluate no node twice, and count truly", () => {
  for (const integrate of [METHODS.simpson, METHODS.trapezoid, METHODS.patterson]) {
    const seen: number[] = [],
      { evaluations } = integrate((x) => (seen.push(x), 1 / (1 + x * x)), -1, 3, { relTol: 1e-6 });
    assertEquals([seen.length, new Set(seen).size], [evaluations, evaluations]);
  }
});

Deno.test("limits, zero integrals and failures follow the common conventions", () => {
  for (const integrate of Object.values(METHODS)) {
    assertEquals(integrate(Math.exp, 2, 2).value, 0);
    assertAlmostEquals(integrate(Math.exp, 1, 0).value, 1 - Math.E, 1e-9);
    assert(integrate(Math.sin, -1, 1).converged);
    assertEquals(integrate((x) => x, 0, 1, { relTol: 0, absTol: 0 }).status, "roundoff");
    const { status, value } = integrate((x) => Math.sqrt(x - 0.4), 0, 1);
    assertEquals([status, value], ["non-finite", NaN]);
    assertThrows(() => integrate(Math.exp, 0, Infinity), RangeError, "b must be");
  }
});

Deno.test("the cubic substitution serves a point inside, at an end, or outside", () => {
  const primitive = (s: number) => s === 0 ? 0 : s * Math.log(Math.abs(s)) - s;
  for (const at of [0.3, 0.5, 0, 1, -1e-4]) {
    for (const [a, b] of [[0, 1], [1, 0]]) {
      const { value, error, converged } = integrateByCubicSubstitution((x) => Math.log(Math.abs(x - at)), a, b, {
        at,
        relTol: 1e-8,
      });
      assert(converged, `at ${at}`);
      assertAlmostEquals(value, primitive(b - at) - primitive(a - at), error + 1e-14);
    }
  }
  assert(!integrateByCubicSubstitution((_, s) => 1 / s, 0, 1, { at: 0 }).converged);
});
