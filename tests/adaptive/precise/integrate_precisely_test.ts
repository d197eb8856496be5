import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { doubleExponential } from "../../../adaptive/precise/_double_exponential.ts";
import { seeded } from "../../../bench/_measure.ts";
import { type Arithmetic, bigFloat, complex, double, doubleDouble } from "../../../core/arithmetic/mod.ts";
import type { Estimate, ToleranceOptions } from "../../../core/estimate.ts";
import { compile, evaluateConstant } from "../../../interop/expression.ts";

type Case = [formula: string, a: string, b: string, exact?: string];
const DD = doubleDouble as Arithmetic<unknown>, WIDE = bigFloat(40) as Arithmetic<unknown>;

function run(
  arithmetic: Arithmetic<unknown>,
  [formula, a, b]: Case,
  options: ToleranceOptions = {},
): Estimate<unknown> {
  const [lower, upper] = [a, b].map((text) => evaluateConstant(text, { arithmetic }));
  return doubleExponential(arithmetic, compile(formula).in(arithmetic), lower, upper, options);
}

/** Integrates, and asserts that the error covers the truth. */
function check(arithmetic: Arithmetic<unknown>, item: Case, options: ToleranceOptions = {}): Estimate<unknown> {
  const judge = bigFloat(300), result = run(arithmetic, item, options);
  const gap = judge.sub(judge.from(result.value as object), evaluateConstant(item[3]!, { arithmetic: judge }));
  assertLessOrEqual(judge.magnitude(gap), result.error, `${item} in ${arithmetic.name}: ${result.status}`);
  return result;
}

const SOLVABLE: Case[] = [
  ["exp(x)", "-1", "1", "e - 1/e"],
  ["sin(x)", "pi", "0", "-2"],
  ["sin(x)", "0", "2pi", "0"],
  ["0", "0", "1", "0"],
  ["log(x)/sqrt(x)", "0", "1", "-4"],
  ["x^-0.9", "0", "1", "10"],
  ["(x + 1e-12)^-0.9", "0", "1", "10((1 + 1e-12)^0.1 - 1e-12^0.1)"],
  ["sqrt(1 - x^2)", "-1", "1", "pi/2"],
  ["log(x - 37)", "37", "38", "-1"],
  ["exp(-x^2)", "-inf", "inf", "sqrt(pi)"],
  ["exp(-(x - 100)^2)", "-inf", "inf", "sqrt(pi)"],
  ["1/(1 + x^2)", "-inf", "1", "3pi/4"],
  ["x^-1.25", "1", "inf", "4"],
  ["exp(-x)/sqrt(x)", "0", "inf", "sqrt(pi)"],
  ["exp(-x) cos(x)", "0", "inf", "1/2"],
  ["exp(x)/(1 + exp(x))^2", "0", "inf", "1/2"],
  ["exp(-x/1e20)", "0", "inf", "1e20"],
  ["exp(-1e20 x)", "0", "1", "1e-20"],
  ["exp(-x^2)", "-1e308", "1e308", "sqrt(pi)"],
  ["exp(-((x + 172)/4.5)^2)", "-inf", "inf", "4.5 sqrt(pi)"],
  ["1e-200 x", "0", "1", "5e-201"],
  ["1e200 x", "0", "1", "5e199"],
  ["cos(200x)", "0", "1", "sin(200)/200"],
  ["1/((x - 0.3)^2 + 1e-6)", "0", "1", "1000(atan(700) + atan(300))"],
  ["exp(-1e6 (x - 0.3)^2)", "0", "1", "sqrt(pi)/1000"],
  ["abs(x - 1/3)", "0", "1", "5/18"],
  ["x < 0.3", "0", "1", "0.3"],
  ["log(abs(x))", "-1", "1", "-2"],
  ["x^3/x", "-1", "1", "2/3"],
];

Deno.test("smooth, singular, infinite, peaked and broken integrals converge with an error that covers the truth", () => {
  for (const item of SOLVABLE) {
    for (const [arithmetic, relTol] of [[double, 1e-10], [DD, 1e-10], [DD, 1e-24], [WIDE, 1e-30]] as const) {
      const { status } = check(arithmetic as Arithmetic<unknown>, item, { relTol });
      assertEquals(status, "converged", `${item} in ${arithmetic.name} at ${relTol}`);
    }
  }
});

Deno.test("an arithmetic gives all of its digits, in few evaluations", () => {
  for (
    const [arithmetic, relTol, most] of [[DD, 1e-30, 300], [bigFloat(100), 1e-100, 1500], [
      bigFloat(300),
      1e-300,
      7000,
    ]] as const
  ) {
    const result = check(arithmetic as Arithmetic<unknown>, ["4/(1 + x^2)", "0", "1", "pi"], { relTol });
    assert(
      result.converged && result.evaluations <= most,
      `${arithmetic.name}: ${result.status}, ${result.evaluations}`,
    );
  }
});

Deno.test("errors cover the truth at random kinks, jumps and inner singularities", () => {
  // A kink just beside a cut hides behind the early convergence of the smooth part.
  check(DD, [
    "exp(-2.99051439 abs(x - 0.52721833))",
    "0",
    "1",
    "(2 - exp(-2.99051439 * 0.52721833) - exp(-2.99051439 * 0.47278167))/2.99051439",
  ], { relTol: 1e-6 });
  const draw = seeded(4);
  for (let i = 0; i < 90; i++) {
    const c = draw(0.01, 0.99).toFixed(6), p = draw(-0.6, 4).toFixed(2), relTol = 10 ** draw(-10, -3);
    check(DD, [`abs(x - ${c})^${p}`, "0", "1", `(${c}^(1 + ${p}) + (1 - ${c})^(1 + ${p}))/(1 + ${p})`], { relTol });
    check(DD, [`exp(x) + 1e-4 (x > ${c})`, "0", "1", `e - 1 + 1e-4 (1 - ${c})`], { relTol });
  }
});

Deno.test("the budget is a hard cap, and a starved error still covers the truth", () => {
  // A narrow peak that no node has met yet is beyond any estimate.
  for (const item of SOLVABLE.filter(([formula]) => !/^exp\(-.*\)\^2\)$/.test(formula))) {
    for (const maxEvaluations of [1, 40, 150, 600]) {
      assertLessOrEqual(check(DD, item, { maxEvaluations, relTol: 1e-24 }).evaluations, maxEvaluations);
    }
  }
});

Deno.test("what the digits cannot resolve is roundoff, with an error that covers the truth and is not vacuous", () => {
  const cases: [Arithmetic<unknown>, Case, number][] = [
    [WIDE, ["1/sqrt(1 - x^2)", "-1", "1", "pi"], 1e-18],
    [WIDE, ["(37 - x)^-0.9", "36", "37", "10"], 1e-1],
    [DD, ["sqrt(tan(x))", "0", "pi/2", "pi/sqrt(2)"], 1e-13],
    [DD, ["x^-0.99", "0", "1", "100"], 1],
    [DD, ["1/(x log(x)^2)", "0", "1/e", "1"], 1e-2],
    [DD, ["1/sqrt(abs(x - 0.3))", "0", "1", "2(sqrt(0.3) + sqrt(0.7))"], 1e-12],
    [DD, ["exp(x)", "0", "1", "e - 1"], 1e-29],
  ];
  for (const [arithmetic, item, most] of cases) {
    const { status, error } = check(arithmetic, item, { relTol: 1e-38, absTol: 0 });
    assert(status === "roundoff" && error < most, `${item}: ${status}, ${error}`);
  }
});

Deno.test("divergent and non-finite integrals are named, and have no value", () => {
  const cases: Record<string, Case[]> = {
    divergent: [
      ["1/x", "0", "1"],
      ["1/x", "1", "inf"],
      ["1/(1 - x)^2", "0", "1"],
      ["1/x", "-1", "1"],
      ["x/(1 + x^2)", "0", "inf"],
      ["exp(x)", "0", "inf"],
      ["1", "-inf", "inf"],
      ["1/(x - 0.3)^2", "0", "1"],
    ],
    "non-finite": [["sqrt(x)", "-1", "1"], ["log(x - 0.01)", "0", "1"], ["0/0", "0", "inf"]],
  };
  for (const arithmetic of [DD, WIDE]) {
    for (const [status, items] of Object.entries(cases)) {
      for (const item of items) {
        const result = run(arithmetic, item);
        assertEquals(
          [result.status, arithmetic.toNumber(result.value)],
          [status, NaN],
          `${item} in ${arithmetic.name}`,
        );
      }
    }
    const { status } = run(arithmetic, ["sin(x)/x", "0", "inf"], { maxEvaluations: 5000 });
    assert(status === "roundoff" || status === "max-evaluations", status);
  }
});

Deno.test("complex integrands, break points, equal limits and bad arguments", () => {
  const c = complex(doubleDouble), { abs, from, sub } = doubleDouble;
  const wave = doubleExponential(c, (x) => c.exp(c.mul(x, c.make(-1, 1))), 0, Infinity, { relTol: 1e-28 });
  assert(wave.converged && c.magnitude(c.sub(wave.value, c.make(0.5, 0.5))) <= wave.error);
  const kink = doubleExponential(doubleDouble, (x) => abs(sub(x, from("0.3"))), 0, 1, {
    points: ["0.3", 0, "0.3"],
    relTol: 1e-29,
  });
  assert(kink.evaluations < 600 && doubleDouble.format(kink.value, 29) === "0.29".padEnd(31, "0"));
  assertEquals(doubleExponential(doubleDouble, abs, 2, "2", {}).value, doubleDouble.zero);
  assertThrows(() => doubleExponential(c, c.exp, 0, c.i, {}), RangeError, "b must be real");
  assertThrows(() => doubleExponential(doubleDouble, abs, 0, 1, { points: [2] }), RangeError, "points[0]");
  assertThrows(() => doubleExponential(doubleDouble, abs, NaN, 1, {}), RangeError, "a must");
  assertThrows(() => doubleExponential(doubleDouble, () => 1 as never, 0, 1, {}), TypeError, "f must return");
});
