import { assert, assertLess, assertLessOrEqual } from "@std/assert";
import { bigFloat, complex } from "../../../core/arithmetic/mod.ts";
import {
  circleCauchyIntegral,
  circleTrapezoid,
  extrapolateCircleRule,
  integratePeriodicLog,
  periodicFinitePart,
  periodicPrincipalValue,
} from "../../../singular/periodic/mod.ts";
import { assertNoValue, assertRight } from "../_check.ts";

const { abs, cos, log, sin, tan, PI } = Math;
const kernel = (m: number, y: number) => (m % 2 ? cos(y / 2) : 1) / sin(y / 2) ** m;
/** The finite part of the kernel of order m times cos kx. */
const onCosine = (m: number, k: number, t: number) =>
  PI * [-2 * sin(k * t), -4 * k * cos(k * t), 4 * k * k * sin(k * t), 8 / 3 * k * (k * k - 1) * cos(k * t)][m - 1];
const logKernel = (_: number, y: number) => log(abs(2 * sin(y / 2)));

Deno.test("periodicFinitePart aliases no frequency, whether f uses the offset or not", () => {
  for (let m = 1; m <= 4; m++) {
    for (const k of [2, 3, 8, 20, 28, 64, 70, 91, 280, 1000]) {
      for (
        const f of [(x: number, y: number) => kernel(m, y) * cos(k * x), (x: number) => kernel(m, x - 0.7) * cos(k * x)]
      ) {
        const { value, error, converged } = periodicFinitePart(f, { at: 0.7, order: m, relTol: 1e-8 }),
          exact = onCosine(m, k, 0.7);
        assert(converged, `${m}, ${k}`);
        assertLessOrEqual(abs(value - exact), error + 1e-15 * k * abs(exact), `${m}, ${k}`);
      }
    }
  }
});

Deno.test("periodicFinitePart converges spectrally, for any period", () => {
  // Poisson's kernel is Σ r^k cos kx.
  const r = 0.5, v = (x: number) => (1 - r * cos(x)) / (1 + r * r - 2 * r * cos(x));
  const exact = Array.from({ length: 80 }, (_, k) => r ** k * onCosine(2, k, 1)).reduce((sum, term) => sum + term);
  const result = periodicFinitePart((x, y) => kernel(2, 2 * y) * v(2 * x), { at: 0.5, period: PI });
  assertRight(result, exact / 2);
  assertLess(result.evaluations, 1000);
});

Deno.test("periodicFinitePart takes a rough density, zero, and an order that is too high, but not one too low", () => {
  const tent = (x: number) => abs(x - 2 * PI * Math.round(x / (2 * PI)));
  assertRight(periodicFinitePart((x, y) => tent(x) * kernel(2, y), { at: 1 }), -8 * log(tan(0.5)));
  assertRight(periodicFinitePart((_, y) => kernel(2, y), { at: 1 }), 0);
  assertRight(periodicFinitePart((x, y) => cos(x) * kernel(1, y), { at: 1, order: 4 }), onCosine(1, 1, 1));
  assertNoValue(periodicFinitePart((x, y) => cos(x) * kernel(2, y), { at: 1, order: 1 }), "divergent");
});

Deno.test("periodicFinitePart reaches a high order in a wide arithmetic", () => {
  const arithmetic = bigFloat(60), { div, mul, pow, sin, from, magnitude } = arithmetic;
  const result = periodicFinitePart((_, y) => div(from(1), pow(sin(mul(y, from(0.5))), from(12))), {
    at: 0,
    order: 12,
    arithmetic,
    absTol: 1e-30,
  });
  assert(result.converged);
  assertLessOrEqual(magnitude(result.value), result.error);
});

Deno.test("periodicPrincipalValue takes poles in any period, and refuses what has no value", () => {
  const glauert = (x: number) => cos(3 * x) / (cos(x) - cos(1));
  assertRight(periodicPrincipalValue(glauert, { poles: [2 * PI - 1, 1, 1 + 4 * PI] }), 2 * PI * sin(3) / sin(1));
  assertRight(periodicPrincipalValue((x) => tan(x) * sin(2 * x), { poles: [PI / 2], period: PI }), PI);
  assertRight(periodicPrincipalValue((x) => 1 / (2 + cos(x)), { poles: [] }), 2 * PI / Math.sqrt(3));
  assertNoValue(periodicPrincipalValue(glauert, { poles: [1] }), "divergent");
  assertNoValue(periodicPrincipalValue(tan, { poles: [PI / 2] }), "divergent");
  assertNoValue(periodicPrincipalValue((x) => 1 / sin(x), { poles: [0] }), "divergent");
  assertNoValue(periodicPrincipalValue((x) => 1 / (1 - cos(x)), { poles: [0] }), "divergent");
});

Deno.test("circleCauchyIntegral gives half the residue", () => {
  const { pow, from } = complex(), binomials = [1, 5, 10, 10];
  binomials.forEach((binomial, i) => {
    const { value, error, converged } = circleCauchyIntegral((z) => pow(z, from(5)), {
      angle: 0.4,
      order: i + 1,
      relTol: 1e-9,
    });
    const angle = 0.4 * (5 - i), size = PI * binomial;
    assert(converged);
    assertLessOrEqual(Math.hypot(value.re + size * sin(angle), value.im - size * cos(angle)), error + 1e-14);
  });
});

Deno.test("the extrapolating drivers alias no frequency", () => {
  for (const k of [1, 5, 16, 32, 64]) {
    const f = (x: number) => cos(k * x);
    assertRight(extrapolateCircleRule(f, { at: 0.3, relTol: 1e-8 }), onCosine(2, k, 0.3), `midpoint ${k}`);
    assertRight(
      extrapolateCircleRule(f, { at: 0.3, relTol: 1e-5, rule: circleTrapezoid }),
      onCosine(2, k, 0.3),
      `moving ${k}`,
    );
    for (const rule of ["sidi-israeli", "subtraction", "kress", "christiansen", "cell"] as const) {
      assertRight(
        integratePeriodicLog(logKernel, f, { at: 0.3, regularPart: 0, rule, relTol: 1e-7 }),
        -PI / k * cos(0.3 * k),
        `${rule} ${k}`,
      );
    }
  }
});

Deno.test("the periodic drivers are honest when starved", () => {
  const f = (x: number) => cos(3 * x);
  for (let maxEvaluations = 1; maxEvaluations < 1000; maxEvaluations = Math.ceil(1.5 * maxEvaluations)) {
    for (
      const [{ value, error, evaluations }, exact] of [
        [periodicFinitePart((x, y) => f(x) * kernel(2, y), { at: 1, maxEvaluations }), onCosine(2, 3, 1)],
        [extrapolateCircleRule(f, { at: 1, maxEvaluations }), onCosine(2, 3, 1)],
        [integratePeriodicLog(logKernel, f, { at: 1, maxEvaluations }), -PI / 3 * cos(3)],
      ] as const
    ) {
      assertLessOrEqual(evaluations, maxEvaluations);
      assertLessOrEqual(abs(value - exact), error);
    }
  }
});
