import { assert, assertAlmostEquals, assertEquals, assertLess, assertLessOrEqual, assertThrows } from "@std/assert";
import { integrate } from "../../../adaptive/integrate/mod.ts";
import { complex, type DoubleDouble, doubleDouble } from "../../../core/mod.ts";
import { richardson } from "../../../extrapolation/accelerators/mod.ts";
import {
  doubleExtrapolation,
  hypergeometric2F1,
  laurentCoefficients,
  shiftLimit,
} from "../../../singular/regularised/mod.ts";

const arithmetic = doubleDouble, { div, exp, from, magnitude, mul, sub } = arithmetic;

Deno.test("Laurent coefficients: the pole is found, and errors cover the truth at every budget", () => {
  for (const order of [0, 1, 2, 3]) {
    for (const rate of [-3, 1, 5]) {
      for (const maxEvaluations of [1, 4, 7, 10, 13, 40]) {
        const result = laurentCoefficients((eps) => Math.exp(rate * eps) / eps ** order, {
          maxEvaluations,
          relTol: 1e-5,
        });
        assertLessOrEqual(result.evaluations, maxEvaluations);
        assert(result.converged || maxEvaluations < 40 || order === 3, `${order}, ${rate}: ${result.message}`);
        result.powers.forEach((power, k) => {
          const n = power + order, exact = n < 0 ? 0 : rate ** n / [1, 1, 2, 6][n];
          if (result.errors[k] < Infinity) assertAlmostEquals(result.value[k], exact, result.errors[k]);
        });
        if (maxEvaluations === 40) assert(result.powers.includes(-order));
      }
    }
  }
});

Deno.test("in double-double, with later coefficients and the known amplifications", () => {
  const result = laurentCoefficients((eps) => div(exp(eps), mul(eps, eps)), {
    arithmetic,
    lastPower: 1,
    relTol: 1e-15,
  });
  assert(result.converged);
  assertEquals(result.powers, [-2, -1, 0, 1]);
  ["1", "1", "1/2", "1/6"].forEach((exact, k) =>
    assertLess(magnitude(sub(result.value[k], from(exact))), result.errors[k])
  );
  assertAlmostEquals(result.amplifications[0], 200, 50);
});

Deno.test("the integrals' errors are carried, and a logarithm is not mistaken for a series", () => {
  const noisy = (eps: number) => ({
    ...integrate(() => 1, 0, 1),
    value: 1 / eps + 2 + 1e-7 * Math.sin(1 / eps),
    error: 1e-7,
  });
  const { value, errors, status } = laurentCoefficients(noisy, { poleOrder: 1 });
  assertEquals(status, "roundoff");
  assertAlmostEquals(value[1], 2, errors[1]);
  assertLess(errors[1], 1e-3);
  assert(!laurentCoefficients((eps) => 1 / eps + Math.log(eps), { relTol: 1e-3 }).converged);
  assertEquals(laurentCoefficients(() => integrate((x) => 1 / x, 0, 1)).status, "divergent");
});

Deno.test("shift limits: unknown powers, a chosen accelerator, and none where there is none", () => {
  const rooted = shiftLimit((delta) => 3 + Math.sqrt(delta) * Math.exp(delta) + delta * Math.log(delta), {
    relTol: 1e-8,
  });
  assert(rooted.converged);
  assertAlmostEquals(rooted.value, 3, rooted.error);
  const smooth = shiftLimit((delta) => Math.atan(1 / delta), { accelerator: richardson() });
  assertAlmostEquals(smooth.value, Math.PI / 2, smooth.error);
  assertLess(smooth.evaluations, 12);
  for (const f of [Math.log, (delta: number) => 1 + 1 / delta, (delta: number) => 5 + delta ** -0.1]) {
    assertEquals(shiftLimit(f).status, "divergent", String(f));
  }
});

Deno.test("the double extrapolation finds a pole that no fixed shift has", () => {
  // The integral of (x + δ)^(ε - 1) over [0, 1] tends to 1/ε.
  const integral = (eps: DoubleDouble, delta: DoubleDouble) =>
    div(sub(arithmetic.pow(arithmetic.add(arithmetic.one, delta), eps), arithmetic.pow(delta, eps)), eps);
  const { value, errors, converged } = doubleExtrapolation(integral, { arithmetic, relTol: 1e-15 });
  assert(converged);
  assertAlmostEquals(value[0].hi, 1, 1e-15);
  assertAlmostEquals(value[1].hi, 0, errors[1]);
  for (const maxEvaluations of [1, 50, 130]) {
    assertLessOrEqual(doubleExtrapolation(integral, { arithmetic, maxEvaluations }).evaluations, maxEvaluations);
  }
});

/** a, b, c, z and F, by mpmath. */
const HYPERGEOMETRIC = [
  [2, 2, 4, 10, 0, -0.01453322028786147, -0.15079644737231007],
  [0.5, 0.25, 1.5, 3, 0, 1.0415225175156244, 0.34977593046410876],
  [0.5, 0.25, 1.5, 3, -1e-09, 1.0415225174748197, -0.3497759303896223],
  [1.5, 0.01, 2, 1.001, 0, 1.0242995591812603, 0.0013626349509247816],
  [0.7, 5, 2, -40, 0, 0.031033859372188492, 0],
  [-2.5, 1, 1.02, 2, 3, 0.23503827791453913, 17.15148720182687],
  [0.3, 0.4, 2, 1, 0, 1.1054192265872007, 0],
  [3, 20, 45, 1.5, 0, 53.67045710865124, 42.768129782466396],
  [1, 2, 3, 0.9, 0.1, 2.8797765365342034, 1.0655456877734253],
  [1, 2, 3, 1000000.0, 0, -2.000027631019116e-06, 6.283185307179586e-12],
];

Deno.test("the hypergeometric function on, beside and off its cut", () => {
  for (const [a, b, c, x, y, re, im] of HYPERGEOMETRIC) {
    const { value, error, converged } = hypergeometric2F1(a, b, c, { re: x, im: y });
    assert(converged, `${[a, b, c, x, y]}`);
    assertLessOrEqual(Math.hypot(value.re - re, value.im - im), error, `${[a, b, c, x, y]}`);
  }
  const { value } = hypergeometric2F1(1, 1, 2, 10, { arithmetic, relTol: 1e-27 }), plane = complex(arithmetic);
  const exact = plane.div(plane.make(arithmetic.log(from(9)), arithmetic.neg(arithmetic.pi)), plane.make(-10, 0));
  assertLess(plane.magnitude(plane.sub(value, exact)), 1e-28);
  assertEquals(hypergeometric2F1(1, 1, 2, 1).status, "divergent");
});

Deno.test("bad arguments are refused by name", () => {
  assertThrows(() => laurentCoefficients(Math.exp, { regulators: [0.1, 0.2] }), RangeError, "regulators[1]");
  assertThrows(() => laurentCoefficients(Math.exp, { poleOrder: 11 }), RangeError, "poleOrder");
  assertThrows(() => shiftLimit(() => "1" as never), TypeError, "integral must return");
  assertThrows(() => hypergeometric2F1(3, 4, 2, 0.5), RangeError, "c must be");
});
