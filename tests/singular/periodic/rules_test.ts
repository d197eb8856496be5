import { assertAlmostEquals, assertLess, assertThrows } from "@std/assert";
import { doubleDouble } from "../../../core/arithmetic/mod.ts";
import {
  circleMidpoint,
  circleTransformSamples,
  circleTrapezoid,
  circleTrapezoidOnMesh,
  circleTrapezoidWeights,
  compactFinitePart,
  periodicLogRule,
} from "../../../singular/periodic/mod.ts";
import { orderOf } from "../_check.ts";

const { abs, cos, exp, log, sin, tan, PI } = Math;
const f = (t: number) => cos(2 * t), exact = (s: number) => -8 * PI * cos(2 * s);

Deno.test("the midpoint rule has its known multiplier", () => {
  for (const tau of [0, 0.5, -2 / 3]) {
    const sinc = sin(2 * PI / 16) / (2 * PI / 16), skew = -8 * PI * tan(PI * tau / 2) * sin(2);
    assertAlmostEquals(circleMidpoint(f, { at: 1, panels: 16, tau }), sinc * (exact(1) + skew), 1e-12);
    assertAlmostEquals(
      orderOf((panels) => circleMidpoint(f, { at: 1, panels, tau, slope: -2 * sin(2) }) - exact(1), 128),
      2,
      0.01,
    );
  }
});

Deno.test("the trapezoidal rule gains an order at its points, modified, and indirectly", () => {
  const order = (options: object) =>
    orderOf((panels) => circleTrapezoid(f, { at: 1, panels, ...options }) - exact(1), 1024);
  assertAlmostEquals(order({ tau: 0 }), 1, 0.02);
  for (const options of [{}, { tau: -2 / 3 }, { tau: 0.2, secondDerivative: -4 * f(1) }]) {
    assertAlmostEquals(order(options), 2, 0.02);
  }
  for (const place of [{ origin: 1 }, { tau: 0.1 }, { tau: -0.4 }, { tau: 0.9 }]) {
    assertAlmostEquals(order({ ...place, method: "indirect" }), 2, 0.02);
  }
  assertThrows(() => order({ origin: 1 }), RangeError, "away from the nodes");
});

Deno.test("the weights, the rule and the rule on any mesh agree, and lose no digits", () => {
  const options = { at: 1, origin: -3, panels: 4095 },
    nodes = Array.from({ length: 4095 }, (_, j) => -3 + 2 * PI * j / 4095);
  const wide =
    circleTrapezoid((t) => doubleDouble.cos(doubleDouble.add(t, t)), { ...options, arithmetic: doubleDouble }).hi;
  assertAlmostEquals(circleTrapezoid(f, options), wide, 2e-11);
  assertAlmostEquals(circleTrapezoidWeights(options).reduce((sum, w, j) => sum + w * f(nodes[j]), 0), wide, 2e-11);
  assertAlmostEquals(circleTrapezoidOnMesh(f, nodes, { at: 1 }), wide, 1e-10);
});

Deno.test("every compact rule of orders 1 to 6 is exact on a low mode, like the transform", () => {
  // The Taylor series of yᵐ times the kernel, to y⁶, from those of y/sin(y/2) and cos(y/2).
  const times = (p: number[], q: number[]) =>
    p.map((_, k) => p.slice(0, k + 1).reduce((sum, c, j) => sum + c * q[k - j], 0));
  const cosecant = [2, 0, 1 / 12, 0, 7 / 2880, 0, 31 / 483840], factorials = [1, 1, 2, 6, 24, 120, 720];
  const cosine = (rate: number, phase: number) => factorials.map((k, d) => rate ** d * cos(phase + d * PI / 2) / k);
  for (let order = 1, series = cosine(3, 1); order <= 6; order++) {
    series = times(series, cosecant);
    const derivatives = (order % 2 ? times(series, cosine(0.5, 0)) : series).map((c, d) => c * factorials[d]);
    const [value] = circleTransformSamples(Array.from({ length: 9 }, (_, j) => cos(1 + 6 * PI * j / 9)), { order });
    const integrand = (x: number, y: number) => cos(1 + 3 * x) * (order % 2 ? cos(y / 2) : 1) / sin(y / 2) ** order;
    for (let level = 0; level <= order / 2 + 1; level++) {
      assertAlmostEquals(
        compactFinitePart(integrand, { at: 0, order, level, panels: 5, derivatives }),
        value,
        1e-9 * abs(value),
      );
    }
  }
  assertThrows(() => compactFinitePart(tan, { at: 0, order: 3, level: 1, panels: 5 }), TypeError, "derivatives");
});

Deno.test("the logarithmic rules have their orders with a variable coefficient, on odd meshes too", () => {
  const kernel = (x: number, y: number) => exp(cos(x)) * log(abs(2 * sin(y / 2))),
    density = (x: number) => f(x) / exp(cos(x));
  const options = { at: 1, logCoefficient: exp(cos(1)), regularPart: 0 };
  for (
    const [rule, order] of [["sidi-israeli", 3], ["subtraction", 3], ["kress", 2], ["christiansen", 3], [
      "cell",
      1,
    ]] as const
  ) {
    const error = (panels: number) => periodicLogRule(kernel, density, { ...options, rule, panels }) + PI / 2 * f(1);
    assertLess(abs(orderOf(error, 2001) - order), 0.06, rule);
  }
});
