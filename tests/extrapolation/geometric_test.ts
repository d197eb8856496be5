import { assert, assertAlmostEquals, assertEquals, assertLess, assertThrows } from "@std/assert";
import { bigFloat, rational } from "../../core/mod.ts";
import {
  extrapolate,
  geometricInterpolant,
  invertByHalving,
  qDifferences,
  richardson,
  rungeWeights,
  stirlingSchellbach,
} from "../../extrapolation/mod.ts";

const arithmetic = rational, { add, mul, from } = rational;

Deno.test("the four forms give one value in exact arithmetic, for a negative ratio too", () => {
  const values = ["3", "1/7", "-2", "5/3", "11"];
  for (const [q, steps] of [["1/3", [81, 27, 9, 3, 1]], ["-1/2", [16, -8, 4, -2, 1]]] as const) {
    const wanted = String(extrapolate(values, { steps, accelerator: richardson(), arithmetic }).value);
    assertEquals(String(extrapolate(values, { steps, accelerator: stirlingSchellbach(), arithmetic }).value), wanted);
    assertEquals(String(rungeWeights(5, q, { arithmetic }).map((w, k) => mul(w, from(values[k]))).reduce(add)), wanted);
    const p = geometricInterpolant(values, steps[0], q, { arithmetic });
    assertEquals(String(p(0)), wanted);
    assertEquals(steps.map((x) => String(p(x))), values);
  }
});

Deno.test("q-differences of order m cancel polynomials of lower degree", () => {
  const rows = qDifferences([8, 4, 2, 1, 0.5].map((x) => 1 + x - x * x), 0.5);
  assert(rows[2].every((d) => d !== 0));
  assertEquals(rows.slice(3), [[0, 0], [0]]);
});

Deno.test("halving gives logarithms of any size, and π to 60 digits", () => {
  for (const x of [1e-3, 2, 1e30]) {
    const { value, error, converged } = invertByHalving((d) => d / (1 + Math.sqrt(1 + d)), x - 1);
    assert(converged);
    assertAlmostEquals(value, Math.log(x), error + 1e-13);
  }
  const big = bigFloat(64), { add, sub, mul, div, sqrt, one, from } = big;
  const halve = (s: typeof one) => div(s, sqrt(mul(from(2), add(one, sqrt(sub(one, mul(s, s)))))));
  const { value } = invertByHalving(halve, 1, { odd: true, slope: "1/2", relTol: 1e-60, arithmetic: big });
  assertLess(big.magnitude(sub(value, big.pi)), 1e-60);
});

Deno.test("bad ratios are refused, and a NaN is a status", () => {
  assertThrows(() => rungeWeights(3, 1), RangeError, "q");
  assertThrows(
    () => extrapolate([1, 2, 3], { accelerator: stirlingSchellbach(), sequence: "harmonic" }),
    RangeError,
    "geometric",
  );
  assertEquals(invertByHalving(() => NaN, 1).status, "non-finite");
});
