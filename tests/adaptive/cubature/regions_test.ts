import { assert, assertEquals, assertThrows } from "@std/assert";
import { cubature, integrateIterated, integratePolygon } from "../../../adaptive/cubature/mod.ts";
import { assertHonest, assertRight, counted } from "../_right.ts";

const { PI, exp, hypot, sqrt } = Math;

Deno.test("limits that depend on the outer variables", () => {
  assertRight(
    integrateIterated(([x, y, z]) => x * y * z, [0, 0, 0], [1, ([x]) => 1 - x, ([x, y]) => 1 - x - y]),
    1 / 720,
  );
  assertRight(integrateIterated(([, y]) => exp(-y * y), [0, ([x]) => x], [Infinity, Infinity]), 0.5);
  assertRight(integrateIterated(([x, y]) => 1 / sqrt(x - y), [0, 0], [1, ([x]) => x]), 4 / 3);
  // The inner limits cross at x = 0, and the sign changes with them.
  assertRight(integrateIterated(() => 1, [-1, 0], [2, ([x]) => x]), 1.5);
  assertRight(integrateIterated(([x]) => x, [1], [0]), -0.5);
});

Deno.test("inner integrals that cancel are given more digits", () => {
  assertRight(
    integrateIterated(([x, y]) => (1e3 * Math.sin(x) + 1) * Math.abs(y - 0.3), [-1, 0], [1, 1], { relTol: 1e-8 }),
    0.58,
    "",
    1e-8,
  );
});

Deno.test("inner errors and statuses are carried outward", () => {
  assertEquals(integrateIterated(([x, y]) => 1 / (x - y), [0, 0], [1, ([x]) => x]).status, "divergent");
  assertEquals(integrateIterated(([x, y]) => sqrt(x - y), [0, 0], [1, 1]).status, "non-finite");
  // The same noisy inner integral at every x: the outer one alone would see no error.
  const noisy = integrateIterated(([, y]) => Math.fround(exp(y)), [0, 0], [1, 1], { relTol: 1e-12 });
  assertEquals(noisy.status, "roundoff");
  assertHonest(noisy, Math.E - 1);
  assertEquals(integrateIterated(() => 1, [0, ([x]) => x], [1, ([x]) => x]).value, 0);
});

Deno.test("an integral may call another", () => {
  const inner = ([x]: number[]) => cubature(([y, z]) => x * y * z, [0, 0], [1, 1]).value;
  assertRight(integrateIterated(inner, [0], [1]), 1 / 8);
});

Deno.test("triangles and polygons, with singular corners and sides and a disc inside", () => {
  const ell = [[0, 0], [1, 0], [1, 1], [-1, 1], [-1, -1], [0, -1]];
  for (const vertices of [ell, ell.toReversed()]) {
    assertRight(integratePolygon(([x, y]) => 1 / hypot(x, y), vertices), 6 * Math.asinh(1));
  }
  assertRight(integratePolygon(([x, y]) => hypot(x, y) < 0.7 ? 1 : 0, ell), 0.75 * PI * 0.49);
  assertRight(integratePolygon(([x, y]) => 1 / sqrt(x * y), [[0, 0], [1, 0], [0, 1]]), PI);
  assertRight(integratePolygon(([x, y]) => y - x, ell), 1);
  assertRight(integratePolygon(([x, y]) => x * y, [[-1, -1], [1, -1], [1, 1], [-1, 1]]), 0);
  assertRight(
    integratePolygon(([x, y]) => hypot(x - 0.31, y - 0.22) < 0.004 ? 1 : 0, [[0, 0], [1, 0], [0, 1]], { relTol: 1e-8 }),
    PI * 16e-6,
    "",
    1e-8,
  );
});

Deno.test("budgets are hard caps", () => {
  for (const maxEvaluations of [1, 100, 1500, 5000]) {
    const f = counted(([x, y]: number[]) => Math.abs(x - y));
    assertHonest(integratePolygon(f, [[0, 0], [1, 0], [1, 1], [0, 1]], { maxEvaluations }), 1 / 3);
    assertHonest(integrateIterated(f, [0, 0], [1, 1], { maxEvaluations }), 1 / 3);
    assert(f.calls <= 2 * maxEvaluations);
  }
});

Deno.test("bad regions are refused by name", () => {
  assertThrows(() => integrateIterated(() => 1, [0, 0], [1, () => NaN]), TypeError, "upper[1] must return a number");
  assertThrows(() => integrateIterated(() => 1, [0], [1, 1]), RangeError, "upper");
  assertThrows(() => integratePolygon(() => 1, [[0, 0], [1, 1], [1, 0], [0, 1]]), RangeError, "simple polygon");
});
