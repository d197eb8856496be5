import { assert, assertAlmostEquals, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { integrateAdaptiveSimpson, integrateSweep } from "../../../adaptive/sweeps/mod.ts";
import { romberg } from "../../../extrapolation/romberg/mod.ts";
import { exponentialIntegral3 } from "../../../notebooks/support/exponential_integral.ts";

const { abs, cos, exp, PI, sin, sqrt } = Math;

Deno.test("a sweep gives what separate integrals do, and evaluates the shared part once a node", () => {
  for (const sequence of ["romberg", "bulirsch"] as const) {
    const seen: number[] = [], frequencies = [1, 40, 3, 0, 90];
    const shared = (x: number) => (seen.push(x), { growth: exp(x) });
    // 0/0 at x = 0 for some parameters only, so they do not all ask for the same nodes.
    const wave = (x: number, k: number) => k === 0 ? 1 : sin(k * x) / x;
    const results = integrateSweep(
      { shared, integrand: (x, k: number, { growth }) => growth * wave(x, k) },
      0,
      1,
      frequencies,
      { sequence },
    );
    assertEquals(
      results.map(({ value }) => value),
      frequencies.map((k) => romberg((x) => exp(x) * wave(x, k), 0, 1, { sequence }).value),
    );
    assertEquals(new Set(seen).size, seen.length);
    assertEquals(results.reduce((sum, result) => sum + result.sharedEvaluations, 0), seen.length);
    assertEquals(seen.length, Math.max(...results.map((result) => result.evaluations)));
  }
  assertThrows(() => integrateSweep(exp as never, 0, 1, [1]), TypeError, "f.shared");
});

Deno.test("the radiative-transfer integral has its reference values", () => {
  const f = {
    shared: (x: number) => exp(-10 / x) / x ** 4,
    integrand: (x: number, alpha: number, shared: number) => shared * exponentialIntegral3(alpha * x * x),
  };
  const exact = [2.7693957155116e-6, 7.9585137859947e-7, 2.8405186409242e-7, 1.116465681434e-7];
  integrateSweep(f, 0, 1, [0, 1, 2, 3]).forEach(({ value }, i) => assertAlmostEquals(value / exact[i], 1, 1e-11));
});

Deno.test("adaptive Simpson's error covers the truth, under any budget", () => {
  const cases: [(x: number) => number, number][] = [
    [sqrt, 2 / 3],
    [(x) => abs(x - 0.3), 0.29],
    [(x) => x < 0.4 ? 1 : 3, 2.2],
    [(x) => cos(54 * PI * x) ** 2, 0.5],
    [(x) => sin(2 * PI * x) + 1e-4, 1e-4],
    [(x) => 1e-200 * exp(x), 1e-200 * (Math.E - 1)],
  ];
  for (const [f, exact] of cases) {
    for (const maxEvaluations of [1, 8, 60, 500, 1e6]) {
      const { value, error, converged, evaluations } = integrateAdaptiveSimpson(f, 0, 1, {
        relTol: 1e-8,
        maxEvaluations,
      });
      assertLessOrEqual(evaluations, maxEvaluations);
      assertAlmostEquals(value, exact, 2 * error, `${f} with ${maxEvaluations}`);
      if (maxEvaluations === 1e6) assert(converged, String(f));
    }
  }
});

Deno.test("adaptive Simpson's limits, zeros and failures", () => {
  assertAlmostEquals(integrateAdaptiveSimpson(exp, 1, 0).value, 1 - Math.E, 1e-11);
  assertEquals(integrateAdaptiveSimpson(exp, 1, 1).value, 0);
  assert(integrateAdaptiveSimpson(sin, -1, 1).converged);
  assertEquals(integrateAdaptiveSimpson(Math.log, 0, 1).status, "non-finite");
  assertEquals(integrateAdaptiveSimpson(sqrt, 0, 1, { relTol: 1e-6, errorTest: "mckeeman" }).evaluations, 199);
});
