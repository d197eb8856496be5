import { assertAlmostEquals, assertEquals, assertLess, assertThrows } from "@std/assert";
import {
  cauchyTransformSamples,
  cauchyTrapezoid,
  cauchyTrapezoidOnMesh,
  hypersingularMidpoint,
  logTrapezoid,
  meshAroundPole,
  superconvergencePoints,
} from "../../../singular/interval/mod.ts";
import { orderOf } from "../_check.ts";

const { abs, exp, log } = Math;
const cube = (x: number) => x ** 3, cauchy = (s: number) => 1 / 3 + s / 2 + s * s + s ** 3 * log((1 - s) / s);

Deno.test("the modified trapezoidal rule is of second order at, beside and between the nodes", () => {
  for (const at of [0.3137, 0.25, 0.25 + 1e-13, 0.25 - 1e-8, 0.25 + 1e-6]) {
    for (const correction of ["cotangent", "subtraction"] as const) {
      assertAlmostEquals(
        orderOf((panels) => cauchyTrapezoid(cube, 0, 1, { at, panels, correction }) - cauchy(at), 256),
        2,
        0.01,
      );
    }
  }
});

Deno.test("the plain trapezoidal rule converges only at its superconvergence points", () => {
  const at = superconvergencePoints(0, 1, { panels: 1000, rule: "cauchyTrapezoid" })[400];
  const error = (s: number) => cauchy(s) - cauchyTrapezoid(cube, 0, 1, { at: s, panels: 1000, correction: "none" });
  assertLess(abs(error(at)), 1e-6);
  assertAlmostEquals(error(at + 0.00025), -Math.PI * cube(at + 0.00025), 1e-6);
  assertThrows(() => error(0.4), RangeError, "away from the nodes");
  assertThrows(() => error(1.5), RangeError, "between the limits");
});

Deno.test("the rules change sign with their limits, and give 0 on none", () => {
  const options = { at: 0.25, panels: 64 }, off = { at: 0.31, panels: 64, slope: 2 };
  assertAlmostEquals(cauchyTrapezoid(exp, 1, 0, options), -cauchyTrapezoid(exp, 0, 1, options), 1e-9);
  assertAlmostEquals(logTrapezoid(exp, 1, 0, options), -logTrapezoid(exp, 0, 1, options), 1e-14);
  assertAlmostEquals(hypersingularMidpoint(exp, 1, 0, off), -hypersingularMidpoint(exp, 0, 1, off), 1e-11);
  assertEquals(cauchyTrapezoid(exp, 1, 1, options), 0);
});

Deno.test("a mesh around the pole restores second order", () => {
  const error = (panels: number) =>
    cauchyTrapezoidOnMesh(cube, meshAroundPole(0, 1, { at: 0.3, panels }), { at: 0.3 }) - cauchy(0.3);
  assertAlmostEquals(orderOf(error, 200), 2, 0.02);
  assertEquals(meshAroundPole(0, 4, { at: 1.75, panels: 4, tau: 0.5 }), [0, 1, 2, 3, 4]);
});

Deno.test("the convolution gives the plain rule in every cell", () => {
  const values = cauchyTransformSamples(Array.from({ length: 17 }, (_, j) => exp(j / 16)));
  assertEquals(values.length, 16);
  values.forEach((value, m) =>
    assertAlmostEquals(value, cauchyTrapezoid(exp, 0, 1, { at: (m + 0.5) / 16, panels: 16, correction: "none" }), 1e-13)
  );
});

Deno.test("the midpoint and logarithmic rules are of second order", () => {
  const at = 1 / 3, exact = 1.5 + 3 * at + 1 / (at - 1) + 3 * at * at * log(2);
  assertAlmostEquals(
    orderOf((panels) => hypersingularMidpoint(cube, 0, 1, { at, panels: panels * panels, slope: 1 / 3 }) - exact, 16),
    4,
    0.02,
  );
  assertAlmostEquals(orderOf((panels) => logTrapezoid((x) => x * x, -1, 1, { at: 0, panels }) + 2 / 9, 512), 2, 0.02);
});
