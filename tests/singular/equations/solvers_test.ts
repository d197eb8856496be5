import { assert, assertAlmostEquals, assertEquals, assertLess, assertThrows } from "@std/assert";
import type { Complex } from "../../../core/arithmetic/mod.ts";
import {
  type EquationSolution,
  solveByKress,
  solveFirstKindHypersingular,
  solveHypersingularEquation,
  solveLogarithmicEquation,
  solveSupersingularEquation,
} from "../../../singular/equations/mod.ts";
import { orderOf } from "../_check.ts";

const { abs, cos, log, sin, PI } = Math;
const phi = (t: number) => cos(2 * t + 1), turned = (t: number) => -sin(2 * t + 1);
const logKernel = (_s: number, _t: number, y: number) => log(abs(2 * sin(y / 2)));
const cubic = (_s: number, _t: number, y: number) => cos(y / 2) / sin(y / 2) ** 3;
const miss = ({ nodes, values }: EquationSolution) => Math.max(...values.map((value, i) => abs(value - phi(nodes[i]))));

Deno.test("the trapezoidal solvers have their orders, with variable coefficients", () => {
  const strength = (s: number) => 2 + sin(s), g = (s: number) => (-8 * PI * strength(s) - PI / 2 + cos(s) - 2) * phi(s);
  const error = (options: object) => (size: number) =>
    miss(solveHypersingularEquation(logKernel, g, { size, strength, multiplier: (s) => cos(s) - 2, ...options }));
  assertAlmostEquals(orderOf(error({}), 64), 2, 0.05);
  assertAlmostEquals(orderOf(error({ shift: 0.5 }), 128), 1, 0.1);
  assertAlmostEquals(orderOf(error({ method: "collocation", shift: 0.5 }), 128), 1, 0.1);
});

Deno.test("Kress's method is exact on low modes for every part, dense or by the FFT", () => {
  const kernel = {
    hypersingular: 1,
    cauchy: 3,
    logarithmic: () => 2,
    smooth: (s: number, t: number) => sin(2 * (t - s)),
  };
  const g = (s: number) => (1 - 8 * PI - 2 * PI) * phi(s) + (6 * PI + PI) * turned(s);
  for (const size of [9, 12]) {
    for (const convolution of [false, true]) {
      const solution = solveByKress(kernel, g, { size, multiplier: 1, origin: 0.4, convolution });
      assertEquals(solution.status, "solved");
      assertLess(solution.residual, 1e-14);
      for (const x of [-20, 0.4, 0.4 + 1e-12, 3]) assertAlmostEquals(solution.at(x), phi(x), 1e-13);
    }
  }
});

Deno.test("complex kernels, and complex right sides for real ones, give complex solutions", () => {
  for (const convolution of [false, true]) {
    const kernel = (s: number, t: number, y: number) => ({ re: 0, im: logKernel(s, t, y) });
    const g = (s: number) => ({ re: phi(s), im: -PI / 2 * phi(s) }),
      options = { size: 64, multiplier: 1, extrapolations: 2, convolution };
    const { re, im } = solveLogarithmicEquation(kernel, g, options).at(1);
    assertLess(Math.hypot(re - phi(1), im), 1e-8);
    const rotated = solveByKress<Complex>({ hypersingular: 1 }, (s) => ({ re: 0, im: (1 - 8 * PI) * phi(s) }), {
      size: 8,
      multiplier: 1,
      convolution,
    });
    assertLess(Math.hypot(rotated.at(1).re, rotated.at(1).im - phi(1)), 1e-14);
  }
});

Deno.test("the logarithmic solver has each rule's order, for both kinds and any period", () => {
  const cases = [
    ["sidi-israeli", 0, 3],
    ["sidi-israeli", 1, 5],
    ["subtraction", 1, 5],
    ["kress", 0, 2],
    ["christiansen", 0, 3],
    ["cell", 0, 1],
    ["cell", 1, 3],
  ] as const;
  for (const [rule, extrapolations, order] of cases) {
    for (const multiplier of [0, 1]) {
      const kernel = (s: number, t: number, y: number) => 1 + logKernel(s, t, 2 * y),
        g = (s: number) => (multiplier - PI / 2) * phi(s);
      const options = { rule, extrapolations, multiplier, period: PI, regularPart: 1 + log(2), convolution: true };
      const error = (size: number) => miss(solveLogarithmicEquation(kernel, g, { ...options, size }));
      assertAlmostEquals(orderOf(error, rule === "kress" ? 2048 : 128), order, 0.1, rule);
    }
  }
});

Deno.test("both supersingular solvers take any order", () => {
  const quartic = (_s: number, _t: number, y: number) => sin(y / 2) ** -4;
  const cases = [
    { order: 3, kernel: cubic, u: [8, 0, 0, 0], g: (s: number) => phi(s) - 16 * PI * turned(s) },
    { order: 4, kernel: quartic, u: [16, 0, 16 / 3, 0, 88 / 15], g: (s: number) => (1 + 16 * PI) * phi(s) },
  ];
  for (const { order, kernel, u, g } of cases) {
    for (const convolution of [false, true]) {
      const options = { order, multiplier: 1, convolution };
      assertLess(miss(solveSupersingularEquation(kernel, g, { ...options, size: 24 })), 1e-11);
      for (const size of [7, 8]) {
        assertLess(miss(solveSupersingularEquation(kernel, g, { ...options, size, derivatives: () => u })), 1e-12);
      }
    }
  }
  assertThrows(() => solveSupersingularEquation(cubic, cos, { size: 10 }), RangeError, "a multiple of 4");
});

Deno.test("a singular system and a broken solvability condition are named", () => {
  const plain = (s: number, t: number) => logKernel(s, t, t - s);
  for (const convolution of [false, true]) {
    for (const size of [64, 200]) {
      const options = { size, regularPart: 0, convolution }, g = (s: number) => -PI / 2 * phi(s);
      const many = solveLogarithmicEquation(plain, g, options);
      assertEquals(many.status, "singular");
      assertLess(miss(many), 1e-3);
      assertEquals(solveLogarithmicEquation(plain, (s) => g(s) + 1e-5, options).status, "incompatible");
      const third = solveSupersingularEquation(cubic, (s) => -16 * PI * turned(s), { size, convolution });
      assertEquals(third.status, "singular");
      assertLess(miss(third), 1e-9);
    }
    assertEquals(
      solveByKress<Complex>({ hypersingular: { re: 1, im: 1 } }, () => 1, { size: 8, convolution }).status,
      "incompatible",
    );
    const broken = solveByKress({ smooth: () => NaN }, cos, { size: 8, convolution });
    assertEquals([broken.status, broken.at(1)], ["non-finite", NaN]);
  }
});

Deno.test("a false claim of convolution is refused", () => {
  assertThrows(
    () => solveByKress({ smooth: (s) => cos(s) }, cos, { size: 16, convolution: true }),
    RangeError,
    "convolution",
  );
  assertThrows(() => solveByKress({}, cos, { size: 16, convolution: true, multiplier: cos }), TypeError, "a constant");
});

Deno.test("the first-kind solver inverts the midpoint rule, and reports the mean", () => {
  const g = (s: number) => -2 * phi(s), sinc = sin(PI / 10) / (PI / 10);
  assertAlmostEquals(solveFirstKindHypersingular(g, { size: 20, method: "midpoint" }).at(1), phi(1) / sinc, 1e-14);
  const large = solveFirstKindHypersingular(g, { size: 2 ** 16 }),
    lifted = solveFirstKindHypersingular((s) => g(s) + 3, { size: 9 });
  assert(large.status === "solved" && lifted.status === "incompatible");
  assertAlmostEquals(large.at(1), phi(1), 1e-12);
  assertAlmostEquals(lifted.defect, 3, 1e-14);
  assertAlmostEquals(lifted.at(1), phi(1), 1e-14);
});
