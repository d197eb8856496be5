import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertLess,
  assertLessOrEqual,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { seeded } from "../../bench/_measure.ts";
import { doubleDouble as dd, rational } from "../../core/mod.ts";
import { powerSubstitution, romberg, wynnEpsilon } from "../../extrapolation/mod.ts";

const { abs, atan, cos, exp, PI, sin, sqrt } = Math;

Deno.test("the tableau of 1/x² is the known one", () => {
  const f = (x: typeof rational.one) => rational.div(rational.one, rational.mul(x, x));
  assertEquals(String(romberg(f, 1, 2, { rows: 3, arithmetic: rational }).value), "661681/1323000");
  assertEquals(
    String(romberg(f, 1, 2, { rows: 3, sequence: "harmonic", arithmetic: rational }).value),
    "216101/432000",
  );
});

Deno.test("the neighbour test gives the accepted entry and its place", () => {
  const result = romberg((x) => sin(x * x) - cos(2 * x), 1, 3, { relTol: 0, absTol: 1e-8, stop: "neighbour" });
  assertEquals([result.row, result.column, result.evaluations, result.value], [6, 4, 65, result.tableau[6][4]]);
});

Deno.test("no node is evaluated twice, in any sequence", () => {
  for (const sequence of ["romberg", "bulirsch", "harmonic", [2, 6, 9, 10, 15, 30, 45]] as const) {
    const seen: number[] = [], { value, evaluations } = romberg((x) => (seen.push(x), exp(x)), 0, 1, { sequence });
    assertAlmostEquals(value, Math.E - 1, 1e-11);
    assertEquals([seen.length, new Set(seen).size], [evaluations, evaluations]);
  }
});

Deno.test("aliases, kinks, jumps and peaks never give a wrong claim, whatever the budget", () => {
  const draw = seeded(4);
  for (let i = 0; i < 25; i++) {
    const c = draw(0, 1), k = 2 * PI * 2 ** Math.floor(draw(0, 11)), small = 10 ** draw(-7, 0), w = 10 ** draw(-2.5, 0);
    const cases: [(x: number) => number, number][] = [
      [(x) => exp(x) + small * cos(k * x), Math.E - 1],
      [(x) => cos((k + c) * x), sin(k + c) / (k + c)],
      [(x) => abs(x - c), (c * c + (1 - c) ** 2) / 2],
      [(x) => x < c ? 1 : 2, 2 - c],
      [(x) => 1 / (w * w + (x - c) ** 2), (atan((1 - c) / w) + atan(c / w)) / w],
    ];
    const relTol = 10 ** draw(-11, -3), maxEvaluations = Math.floor(2 ** draw(1, 14));
    for (const [f, exact] of cases) {
      const { value, converged, evaluations } = romberg(f, 0, 1, { relTol, maxEvaluations });
      assertLessOrEqual(evaluations, maxEvaluations);
      if (converged) assertAlmostEquals(value, exact, 2 * relTol * abs(exact), String(f));
    }
  }
});

Deno.test("an aliased integrand is integrated, not just refused", () => {
  for (const f of [(x: number) => sin(256 * x) ** 2, (x: number) => cos(256 * x) ** 2]) {
    const { value, converged } = romberg(f, 0, PI);
    assert(converged);
    assertAlmostEquals(value, PI / 2, 1e-10);
  }
});

Deno.test("singular ends yield to exponents, an accelerator or a substitution", () => {
  const results = [
    [romberg((x) => (x * (1 - x)) ** -0.9, 0, 1, { endExponents: [-0.9, -0.9] }), 19.714639489050163],
    [romberg((x) => sqrt(1 - x) * x ** -0.5, 1, 0, { endExponents: [0.5, -0.5] }), -PI / 2],
    [romberg((x) => x ** 0.3, 0, 1, { accelerator: wynnEpsilon() }), 1 / 1.3],
    [romberg(powerSubstitution((_, d) => d ** -0.75, 2, 3, { power: 4, end: "b" }), 0, 1), 4],
    [romberg((x) => sin(x) / x, 0, 1), 0.946083070367183],
  ] as const;
  for (const [{ value, converged, evaluations }, exact] of results) {
    assert(converged);
    assertAlmostEquals(value, exact, 1e-10 * abs(exact));
    assertLess(evaluations, 5000);
  }
  assertStringIncludes(romberg(sqrt, 0, 1, { maxEvaluations: 5000 }).message!, "h^1.50");
});

Deno.test("limits, zeros, failures and wider numbers", () => {
  assertEquals(romberg(() => NaN, 2, 2).value, 0);
  assertAlmostEquals(romberg(exp, 1, 0).value, 1 - Math.E, 1e-14);
  assert(romberg(sin, 0, 2 * PI).converged);
  assertEquals(romberg(exp, 0, 1, { relTol: 0, absTol: 0 }).status, "roundoff");
  const pole = romberg((x) => 1 / (x - 0.25), 0, 1);
  assertEquals([pole.status, pole.value], ["non-finite", NaN]);
  assertStringIncludes(pole.message!, "0.25");
  assertThrows(() => romberg(exp, 0, Infinity), RangeError, "b");
  const { value } = romberg(dd.sin, 0, dd.pi, { relTol: 1e-28, arithmetic: dd });
  assertLess(dd.magnitude(dd.sub(value, dd.from(2))), 1e-28);
});
