import { assert, assertAlmostEquals, assertEquals, assertLess, assertLessOrEqual, assertThrows } from "@std/assert";
import { bigFloat } from "../../core/mod.ts";
import { type OdeOptions, type OdeSystem, solveOde } from "../../extrapolation/ode/mod.ts";
import { singularProblems, smoothProblems } from "../../notebooks/support/singular_odes.ts";

const oscillator: OdeSystem = (_, [x, v]) => [v, -x];

Deno.test("the global error is met and covered, by every method", () => {
  for (const method of ["polynomial", "rational", "self-modifying"] as const) {
    for (const { name, f, start, end, exact } of [...smoothProblems, ...singularProblems]) {
      const { value, error, converged } = solveOde(f, 0, end, start, { method, relTol: 1e-8 });
      assert(converged, `${method} on ${name}`);
      exact.forEach((y, c) => assertAlmostEquals(value[c], y, Math.max(2 * error, 1e-13), `${method} on ${name}`));
    }
  }
});

Deno.test("every control, sequence and smoothing solves the oscillator, backwards too", () => {
  const variants: OdeOptions[] = [
    { stepControl: "halving" },
    { sequence: "romberg" },
    { sequence: [1, 3, 5, 7, 9, 11] },
    { smoothing: "mean" },
    { smoothing: "none" },
    { maxStep: 0.1 },
  ];
  for (const options of variants) {
    const { value, outputs, steps } = solveOde(oscillator, 0, -7, [0, 1], { ...options, times: [0, -1, -1, -7] });
    assertAlmostEquals(value[0], Math.sin(-7), 1e-10);
    assertEquals(outputs.map(({ t }) => t), [0, -1, -1, -7]);
    for (const { t, y } of outputs) assertAlmostEquals(y[1], Math.cos(t), 1e-10);
    assert(steps.every(({ length }) => length <= 1.01 * (options.maxStep ?? 7)));
  }
});

Deno.test("a period of f, a jump and a start from zero do not fool it", () => {
  const cases: [(t: number) => number, number][] = [[(t) => Math.cos(48 * Math.PI * t) ** 2, 0.5], [
    (t) => t < 0.3 ? 0 : 1,
    0.7,
  ], [Math.sqrt, 2 / 3]];
  for (const [f, exact] of cases) assertAlmostEquals(solveOde((t) => [f(t)], 0, 1, [0]).value[0], exact, 1e-10);
});

Deno.test("an orbit to 1e-10 takes at most 1.5 times the 890 evaluations of DOP853", () => {
  const { f, start, end } = smoothProblems[2];
  const { value, evaluations } = solveOde(f, 0, end, start, { relTol: 3e-11, absTol: 3e-11, errorControl: "local" });
  start.forEach((y, c) => assertAlmostEquals(value[c], y, 1e-10));
  assertLess(evaluations, 1335);
});

Deno.test("failures keep the solution so far", () => {
  const pole = solveOde((_, [y]) => [y * y], 0, 2, [1], { times: [0.5, 1.5] });
  assertEquals([pole.status, pole.value, pole.outputs.length], ["divergent", [NaN], 1]);
  assertAlmostEquals(pole.outputs[0].y[0], 2, 1e-9);
  assertAlmostEquals(pole.steps.at(-1)!.t, 1, 1e-9);
  assertEquals(solveOde((t) => [Math.sqrt(0.7 - t)], 0, 1, [0]).status, "non-finite");
  assertEquals(solveOde((t) => [1 / (0.7 - t)], 0, 1, [0]).status, "roundoff");
  const stiff = solveOde((t, [y]) => [1e6 * (Math.cos(t) - y)], 0, 10, [1], { maxEvaluations: 2000 });
  assertEquals(stiff.status, "max-evaluations");
  assertLessOrEqual(stiff.evaluations, 2000);
  assertAlmostEquals(stiff.value[0], Math.cos(stiff.steps.at(-1)!.t), 1e-6);
});

Deno.test("an empty interval, bad arguments and 40 digits", () => {
  assertEquals(solveOde(oscillator, 1, 1, [3, 4]).value, [3, 4]);
  assertThrows(() => solveOde(oscillator, 0, 1, [1]), TypeError, "f must return");
  assertThrows(() => solveOde(oscillator, 0, 1, [0, 1], { times: [2] }), RangeError, "times");
  const big = bigFloat(40), { value, converged } = solveOde((_, y) => y, 0, 1, [1], { relTol: 1e-35, arithmetic: big });
  assert(converged);
  assertLess(big.magnitude(big.sub(value[0], big.exp(big.one))), 3e-35);
});
