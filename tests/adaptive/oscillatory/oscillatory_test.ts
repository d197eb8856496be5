import { assert, assertAlmostEquals, assertEquals, assertLess, assertThrows } from "@std/assert";
import { integrateFourier, integrateLobes } from "../../../adaptive/oscillatory/mod.ts";
import { seeded } from "../../../bench/_measure.ts";
import { amplitudeOf, FOURIER_FAMILIES, fourierCases } from "../../../bench/oscillatory/families.ts";
import { wynnEpsilon } from "../../../extrapolation/accelerators/mod.ts";
import { assertHonest, assertRight, counted } from "../_right.ts";

const { PI, cos, exp, sin, sqrt } = Math, spacing = PI;

Deno.test("Fourier families: right, and within the stated error", () => {
  const draw = seeded(7);
  for (const family of FOURIER_FAMILIES) {
    for (const { p, q, a, b, frequency, weight, exact } of fourierCases(family, 12, draw)) {
      const { value, error, converged } = integrateFourier(amplitudeOf(family)(p, q), a, b, {
        frequency,
        weight,
        relTol: 1e-6,
      });
      assert(converged, `${family.name} at ${frequency}`);
      assertAlmostEquals(value, exact, error + 1e-11 * Math.abs(exact), `${family.name} at ${frequency}`);
    }
  }
});

Deno.test("the cost does not grow with the frequency", () => {
  for (const frequency of [1e2, 1e4, 1e8, 1e12]) {
    const result = integrateFourier(exp, 0, 1, { frequency, weight: "sin" });
    assertRight(result, (Math.E * (sin(frequency) - frequency * cos(frequency)) + frequency) / (1 + frequency ** 2));
    assertLess(result.evaluations, 120);
  }
});

Deno.test("signs, whole lines, extreme frequencies and awkward amplitudes", () => {
  const transform = (f: (x: number) => number, a: number, b: number, frequency: number, weight: "cos" | "sin") =>
    integrateFourier(f, a, b, { frequency, weight });
  assertRight(transform((x) => exp(-x), Infinity, 0, -3, "sin"), 0.3);
  assertRight(transform(exp, -Infinity, 0, 3, "sin"), -0.3);
  assertRight(transform((x) => 1 / (1 + x * x), -Infinity, Infinity, 2, "cos"), PI * exp(-2));
  assertRight(transform((x) => 1 / x, -Infinity, Infinity, 1e-12, "sin"), PI);
  assertRight(transform((x) => exp(-x), 0, Infinity, 0, "cos"), 1);
  assertRight(transform((x) => x ** -0.01, 0, Infinity, 1, "sin"), 1.0057478877142119, "Γ(0.99) sin(0.495π)");
  assertRight(
    transform((x) => x ** 50 * exp(-x) / 3.0414093201713376e64, 0, Infinity, 0.1, "cos"),
    cos(51 * Math.atan(0.1)) / 1.01 ** 25.5,
  );
  assertRight(transform((x) => sin(x) / x, 0, Infinity, 0.5, "cos"), PI / 2);
  assertRight(transform((x) => Math.abs(x - 500) < 0.5 ? 1 : 0, 0, 1000, 3, "cos"), 2 * cos(1500) * sin(1.5) / 3);
  // π J0(1000), by mpmath
  assertRight(
    integrateFourier((x) => ((1 - x) * (1 + x)) ** -0.5, -1, 1, { frequency: 1000, weight: "cos", relTol: 1e-8 }),
    PI * 0.024786686152420176,
    "",
    1e-8,
  );
});

Deno.test("an amplitude that does not die away, or has a pole, diverges", () => {
  for (
    const f of [() => 1, sqrt, (x: number) => 1 + 1 / (1 + x), (x: number) => 1 / x, (x: number) => (x - 50) ** -2]
  ) {
    assertEquals(integrateFourier(f, 0, Infinity, { frequency: 5, weight: "cos" }).status, "divergent", String(f));
  }
});

/** J0 by the trapezoid rule on Bessel's integral, and far out by the first term of its expansion. */
function besselJ0(x: number): number {
  if (x > 1e4) return sqrt(2 / (PI * x)) * cos(x - PI / 4);
  const n = Math.ceil(x) + 20;
  return Array.from({ length: n }, (_, k) => cos(x * sin(PI * k / n))).reduce((p, q) => p + q) / n;
}

Deno.test("lobes that alternate, and lobes that do not", () => {
  const cases: [(x: number) => number, number, number][] = [
    [(x) => sin(x) / x, PI / 2, 1000],
    [besselJ0, 1, 1000],
    [(x) => cos(x) / sqrt(x), sqrt(PI / 2), 1200],
    [(x) => x ** 4 * exp(-x / 10) * sin(x), 24 * sin(5 * Math.atan(10)) / 1.01 ** 2.5, 5000],
    [(x) => (sin(x) / x) ** 2, PI / 2, 5000],
    [(x) => (sin(x) / x) ** 2 + sin(x) / x, PI, 5000],
    [(x) => sin(x) ** 2 / x ** 1.5, sqrt(PI), 40_000],
  ];
  for (const [f, exact, most] of cases) {
    const result = integrateLobes(f, 0, { spacing, relTol: 1e-9 });
    assertRight(result, exact, String(f), 1e-9);
    assertLess(result.evaluations, most, String(f));
  }
  assertRight(integrateLobes((x) => sin(x) / x, 0, { spacing, accelerator: wynnEpsilon() }), PI / 2);
});

Deno.test("a wrong spacing or a divergent tail never passes for converged and wrong", () => {
  for (const wrong of [1, 2, 3, 3.2, 6, 2 * PI, 10]) {
    for (const f of [(x: number) => sin(x) / x, (x: number) => (sin(x) / x) ** 2]) {
      const { value, converged } = integrateLobes(f, 0, { spacing: wrong, relTol: 1e-6, maxEvaluations: 10_000 });
      if (converged) assertAlmostEquals(value, PI / 2, 2e-6, `${f} with ${wrong}`);
    }
  }
  for (
    const f of [sin, (x: number) => x * sin(x), (x: number) => sin(x) ** 2 / x, (x: number) => sin(x) ** 2 / sqrt(x)]
  ) {
    assertEquals(integrateLobes(f, 0, { spacing }).status, "divergent", String(f));
  }
});

Deno.test("budgets are hard caps, and starved errors are honest", () => {
  for (let maxEvaluations = 1; maxEvaluations < 700; maxEvaluations += 1 + (maxEvaluations >> 2)) {
    const f = counted((x: number) => x ** -0.5), g = counted((x: number) => sin(x) / x);
    assertHonest(integrateFourier(f, 0, Infinity, { frequency: 50, weight: "sin", maxEvaluations }), sqrt(PI / 100));
    assertHonest(integrateLobes(g, 0, { spacing, maxEvaluations }), PI / 2);
    assert(f.calls <= maxEvaluations && g.calls <= maxEvaluations);
  }
});

Deno.test("bad options are refused by name", () => {
  assertThrows(() => integrateFourier(exp, 0, 1, { weight: "cos" } as never), TypeError, "frequency");
  assertThrows(() => integrateFourier(exp, 0, 1, { frequency: 1 } as never), RangeError, "weight");
  assertThrows(() => integrateLobes(exp, 0, {}), TypeError, "spacing");
  assertThrows(() => integrateLobes((x) => sin(x) / x, 5, { zeros: (k) => k * PI }), RangeError, "zeros must rise");
});
