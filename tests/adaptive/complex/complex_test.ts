import { assert, assertEquals, assertLessOrEqual, assertStringIncludes, assertThrows } from "@std/assert";
import { integrateComplex, integrateContour } from "../../../adaptive/complex/mod.ts";
import { type Complex, complex, type Estimate } from "../../../core/mod.ts";
import { counted } from "../_right.ts";

const { div, exp, log, make, mul, neg, one, sqrt, sub } = complex(), inverse = (z: Complex) => div(one, z);

function assertNear({ value, error, converged, message }: Estimate<Complex>, re: number, im: number): void {
  assert(converged, message);
  assertLessOrEqual(Math.hypot(value.re - re, value.im - im), Math.min(error + 2e-15, 1e-9));
}

Deno.test("complex integrands on the real line", () => {
  assertNear(integrateComplex((x) => inverse(make(x, -1e-9)), -1, 1), 0, Math.PI - 2e-9);
  assertNear(integrateComplex((x) => log(make(x, 0)), 1, -1), 2, -Math.PI);
  assertNear(
    integrateComplex((x) => exp(make(-x * x, x)), -Infinity, Infinity),
    Math.sqrt(Math.PI) * Math.exp(-0.25),
    0,
  );
  assertNear(integrateComplex((x) => exp(make(0, x)), 0, 2 * Math.PI), 0, 0);
  assertNear(integrateComplex((x) => x, 0, 2), 2, 0);
  assertEquals(integrateComplex((x) => make(1, 1 / x), 0, 1).value, { re: NaN, im: NaN });
});

Deno.test("residues on circles, polygons and separate loops", () => {
  const square = [make(1, 1), make(-1, 1), make(-1, -1), make(1, -1), make(1, 1)];
  assertNear(integrateContour(inverse, { centre: 0, radius: 3 }), 0, 2 * Math.PI);
  assertNear(integrateContour(inverse, square), 0, 2 * Math.PI);
  assertNear(integrateContour(inverse, square.toReversed()), 0, -2 * Math.PI);
  assertNear(integrateContour(exp, square), 0, 0);
  assertNear(integrateContour(inverse, [{ centre: 0, radius: 2 }, { centre: 0, radius: 1, to: -2 * Math.PI }]), 0, 0);
  assertNear(integrateContour(inverse, [-1, { centre: 0, radius: 0.1, from: Math.PI, to: 0 }, 2]), Math.LN2, -Math.PI);
});

Deno.test("legs that cancel, cuts, singular ends and rays", () => {
  assertNear(integrateContour((z) => mul(z, z), [0, make(20, 20), 1]), 1 / 3, 0);
  assertNear(integrateContour(sqrt, { centre: 0, radius: 1, from: 1, to: 1 + 2 * Math.PI }), 0, -4 / 3);
  assertNear(integrateContour((z) => inverse(sqrt(z)), [make(0, 2), 0]), -2, -2);
  const ray = { z: (t: number) => make(2 * t, t), dz: () => make(2, 1), from: 0, to: Infinity };
  assertNear(integrateContour((z) => exp(neg(mul(z, z))), ray), Math.sqrt(Math.PI) / 2, 0);
});

Deno.test("a pole on the path diverges, and is placed", () => {
  const { status, message } = integrateContour((z) => inverse(sub(z, make(0.5, 0))), [make(0, 1), 0, 1]);
  assertEquals(status, "divergent");
  assertStringIncludes(message!, "z = 0.5");
});

Deno.test("one budget caps all the legs", () => {
  for (const maxEvaluations of [1, 20, 50, 90]) {
    const f = counted(inverse), result = integrateContour(f, [1, make(0, 1), -1, make(0, -1), 1], { maxEvaluations });
    assert(f.calls <= maxEvaluations && result.status === "max-evaluations");
    assertLessOrEqual(Math.hypot(result.value.re, result.value.im - 2 * Math.PI), result.error);
  }
});

Deno.test("bad contours are refused by name", () => {
  assertThrows(() => integrateContour(exp, [1]), RangeError, "contour");
  assertThrows(() => integrateContour(exp, [0, { re: 1 } as never]), TypeError, "contour[1].im");
  assertThrows(() => integrateContour(exp, { centre: 0, radius: -1 }), RangeError, "contour.radius");
  assertThrows(() => integrateComplex(() => null as never, 0, 1), TypeError, "f must return");
});
