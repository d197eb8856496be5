import { assert, assertEquals, assertLess, assertLessOrEqual, assertThrows } from "@std/assert";
import { seeded } from "../../../bench/_measure.ts";
import { compileFamily, illConditioned, singularFamilies } from "../../../bench/_singular_families.ts";
import { complex, doubleDouble } from "../../../core/arithmetic/mod.ts";
import { finitePart, integrateWeighted } from "../../../singular/interval/mod.ts";
import { assertNoValue, assertRight } from "../_check.ts";

const { abs, cos, exp, log, sign, sin, sqrt, PI } = Math;

Deno.test("finitePart covers its error on families with closed forms, and not vacuously", () => {
  for (const family of [...singularFamilies, illConditioned]) {
    const draw = seeded(7), numerator = compileFamily(family);

    for (let i = 0; i < 48; i++) {
      const order = 1 + i % 6, k = family.member(draw, order);
      const result = finitePart(numerator(k), k.a, k.b, { at: k.c, order, relTol: 1e-8 }),
        miss = abs(result.value - k.exact);
      assertLessOrEqual(miss, result.error + 1e-14 * abs(k.exact), `${family.name}, ${JSON.stringify(k)}`);
      if (order <= (family === illConditioned ? 1 : 3)) assert(result.converged, `${family.name}, order ${order}`);
      if (order === 4 && family !== illConditioned) {
        assertLess(result.error, 1e-6 * Math.max(1, abs(k.exact)), family.name);
      }
    }
  }
});

Deno.test("finitePart takes infinite ranges, zeros, limits and broken orders", () => {
  const cases: [string, (x: number) => number, number, number, at: number, order: number, exact: number][] = [
    ["cosine", cos, -Infinity, Infinity, 0, 4, PI / 6],
    ["NaN at the pole", (x) => sin(x) / x, -Infinity, Infinity, 0, 2, -PI / 2],
    ["huge scale", (x) => 1 / (1 + (x / 1e100) ** 2), -Infinity, Infinity, 0, 2, -PI / 1e100],
    ["tiny scale", (x) => 1 / (1 + (x / 1e-100) ** 2), -Infinity, Infinity, 0, 2, -PI * 1e100],
    ["zero", (x) => 1 / sqrt(1 - x * x), -1, 1, 0.3, 2, 0],
    ["zero by symmetry", cos, -1, 1, 0, 5, 0],
    ["nothing", () => 0, -1, 1, 0, 3, 0],
    ["reversed", () => 1, 1, -1, 0, 2, 2],
    ["outside", () => 1, 1, 2, 0, 3, 3 / 8],
    ["on the lower limit", (x) => 1 + x, 0, 2, 0, 2, log(2) - 0.5],
    ["on the upper limit", (x) => x, -2, 0, 0, 2, -log(2)],
    ["removable on a limit", sin, 0, 1, 0, 1, 0.946083070367183],
    ["Γ(-3/2)", (x) => exp(-x), 0, Infinity, 0, 2.5, 4 * sqrt(PI) / 3],
    ["broken order inside", (x) => 1 + x, -1, 1, 0, 1.5, -4],
    ["rough at the pole", (x) => 1 + (2 + sign(x)) * abs(x) ** 1.5, -1, 1, 0, 2, 6],
  ];
  for (const [name, g, a, b, at, order, exact] of cases) assertRight(finitePart(g, a, b, { at, order }), exact, name);
});

Deno.test("finitePart does not take roughness that fades into the noise for smoothness", () => {
  for (const order of [2, 4, 6]) {
    for (let p = order - 0.7; p < order + 5; p += 0.37) {
      const { value, error } = finitePart((x) => 1 + abs(x - 0.3) ** p, -0.7, 1.3, { at: 0.3, order });
      assert(error === Infinity || abs(value - 2 / (1 - order) - 2 / (p - order + 1)) <= error, `${order}, ${p}`);
    }
  }
});

Deno.test("finitePart does not take a faint ripple for noise", () => {
  // The ripple's finite part is -πω times its height, but for a part in ω².
  const { value, error } = finitePart((x) => 1 + 1e-10 * cos(2e4 * x), -1, 1, { at: 0, relTol: 1e-8 });
  assertLessOrEqual(abs(value + 2 + 2e-6 * PI), error + 1e-14);
  assertLess(error, 1e-7);
});

Deno.test("finitePart gives no value where there is none", () => {
  for (const c of [0, 0.3]) {
    assertNoValue(finitePart((x) => 1 + abs(x - c), -1, 1, { at: c, relTol: 1e-3 }), "divergent");
    assertNoValue(finitePart((x) => x > c ? 1 : 0, -1, 1, { at: c, order: 1 }), "divergent");
    assertNoValue(finitePart(exp, c, 1, { at: c, order: 1 }), "divergent");
  }
  assertNoValue(finitePart(() => NaN, -1, 1, { at: 0.5 }), "non-finite");
});

Deno.test("a wider arithmetic buys back what the order amplifies", () => {
  // The semicircle's Hilbert transform is linear, so only the second order is not zero.
  const options = { at: 0.999, order: 6, absTol: 1e-6 }, { sqrt: root, sub, mul, one, magnitude } = doubleDouble;
  const narrow = finitePart((x) => sqrt(1 - x * x), -1, 1, options);
  assertEquals(narrow.status, "roundoff");
  assertLessOrEqual(abs(narrow.value), narrow.error);
  const wide = finitePart((x) => root(sub(one, mul(x, x))), -1, 1, { ...options, arithmetic: doubleDouble });
  assert(wide.converged);
  assertLessOrEqual(magnitude(wide.value), wide.error);
});

Deno.test("finitePart takes complex values, but not a complex pole", () => {
  const arithmetic = complex(), { exp, mul, i } = arithmetic;
  const { value } = finitePart((x) => exp(mul(i, x)), -1, 1, { at: 0, order: 1, arithmetic });
  assertLess(Math.hypot(value.re, value.im - 2 * 0.946083070367183), 1e-14);
  assertThrows(() => finitePart(exp, -1, 1, { at: i, arithmetic }), RangeError, "at must be real");
});

Deno.test("finitePart is honest when starved", () => {
  for (let maxEvaluations = 1; maxEvaluations < 1500; maxEvaluations = Math.ceil(1.2 * maxEvaluations)) {
    const { value, error, evaluations } = finitePart((x) => sqrt(1 - x * x), -1, 1, { at: 0.5, maxEvaluations });
    assertLessOrEqual(evaluations, maxEvaluations);
    assert(error === Infinity || abs(value + PI) <= error, `at ${maxEvaluations}`);
  }
});

Deno.test("integrateWeighted integrates powers and logarithms at the ends and inside", () => {
  const euler = 0.5772156649015329, power = -0.999;
  assertRight(integrateWeighted(() => 1, 2, 3, { weight: [{ at: 3, power }] }), 1 / (1 + power));
  assertRight(
    integrateWeighted(cos, -1, 1, { weight: [{ at: -1, power: -0.5 }, { at: 1, power: -0.5 }] }),
    PI * 0.7651976865579666,
  );
  assertRight(
    integrateWeighted((x) => exp(-x), 0, Infinity, { weight: [{ at: 0, log: 2 }] }),
    euler ** 2 + PI * PI / 6,
  );
  assertRight(integrateWeighted((x) => x > 0 ? 2 : 1, 1, -1, { weight: [{ at: 0, power: -0.5, log: 3 }] }), 3 * 96);
  assertRight(integrateWeighted(sqrt, 0, 1, { weight: [{ at: 0, power: -0.9 }] }), 1 / 0.6);
  assertRight(integrateWeighted(() => 1, 0, 1, { weight: [{ at: -1, log: 1 }] }), 2 * log(2) - 1);
  assertThrows(() => integrateWeighted(cos, 0, 1, { weight: [{ at: 0, power: -1 }] }), RangeError, "weight[0].power");
});

Deno.test("finitePart does not take a faint kink beside the pole for one on it, which would cancel", () => {
  const draw = seeded(11);
  for (let i = 0; i < 60; i++) {
    const at = draw(-0.6, 0.6), knot = at + 10 ** draw(-5, -4), slope = 10 ** draw(-9.5, -8);
    const gap = knot - at, right = 1 - at, left = 1 + at;
    const exact = (1 / left ** 2 - 1 / right ** 2) / 2 + slope * (right - gap) ** 2 / (2 * gap * right ** 2);
    const { value, converged } = finitePart((x) => 1 + slope * Math.max(0, x - knot), -1, 1, { at, order: 3 });
    if (converged) assertLessOrEqual(abs(value - exact), 1e-10 * abs(exact));
  }
});
