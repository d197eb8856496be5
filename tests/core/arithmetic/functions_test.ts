import { assert, assertEquals, assertLessOrEqual } from "@std/assert";
import { seeded } from "../../../bench/_measure.ts";
import { type Arithmetic, bigFloat, complex, double, doubleDouble } from "../../../core/arithmetic/mod.ts";
import reference from "./reference.json" with { type: "json" };

const UNARY = ["sqrt", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"] as const;
const BINARY = ["add", "sub", "mul", "div", "pow"] as const;
type Name = typeof UNARY[number];
const WIDE = [doubleDouble, bigFloat(16), bigFloat(50)] as Arithmetic<unknown>[];

/** The relative error in epsilons, measured in a wider type. */
function errorOf<T>(arithmetic: Arithmetic<T>, actual: T, expected: unknown, judge: Arithmetic<unknown>): number {
  const truth = judge.from(expected), gap = judge.sub(judge.from(actual), truth);
  return judge.magnitude(gap) && judge.magnitude(judge.div(gap, truth)) / arithmetic.epsilon;
}

Deno.test("real functions agree with mpmath at hard arguments", () => {
  for (const arithmetic of WIDE) {
    for (const [name, x, expected] of reference.real as [Name, number, string][]) {
      const error = errorOf(arithmetic, arithmetic[name](arithmetic.from(x)), expected, bigFloat(60));
      assertLessOrEqual(error, 3, `${arithmetic.name} ${name}(${x})`);
    }
    for (const [x, y, expected] of reference.pow as [number, number, string][]) {
      const error = errorOf(arithmetic, arithmetic.pow(arithmetic.from(x), arithmetic.from(y)), expected, bigFloat(60));
      assertLessOrEqual(error, 4, `${arithmetic.name} ${x}^${y}`);
    }
  }
  const widest = bigFloat(300);
  for (const [name, x, expected] of reference.long as [Name, number, string][]) {
    assertLessOrEqual(errorOf(widest, widest[name](widest.from(x)), expected, widest), 3, name);
  }
});

Deno.test("complex functions agree with mpmath, on the cuts and at extreme sizes too", () => {
  for (const base of [double, doubleDouble, bigFloat(35)] as Arithmetic<unknown>[]) {
    const arithmetic = complex(base), judge = complex(bigFloat(45)) as Arithmetic<unknown>;
    for (const [name, [re, im], expected] of reference.complex as [Name, number[], string[]][]) {
      const actual = arithmetic[name](arithmetic.make(re, im));
      const error = errorOf(arithmetic, actual, { re: expected[0], im: expected[1] }, judge);
      assertLessOrEqual(error, 4, `${base.name} ${name}(${re}, ${im}) = ${arithmetic.format(actual)}`);
    }
  }
});

Deno.test("at full-length random arguments, operations are within an epsilon and functions within a few", () => {
  const draw = seeded(3), judge = bigFloat(90) as Arithmetic<unknown>;
  for (const arithmetic of WIDE) {
    const random = () => arithmetic.div(arithmetic.from(draw(-1, 1) * 10 ** draw(-4, 2)), arithmetic.from(draw(1, 2)));
    for (let i = 0; i < 300; i++) {
      const x = random(), y = random(), wideX = judge.from(x), wideY = judge.from(y);
      for (const name of [...UNARY, ...BINARY]) {
        const expected = judge[name](wideX, wideY), actual = arithmetic[name](x, y);
        const where = `${arithmetic.name} ${name}(${x}, ${y})`;
        if (Number.isNaN(judge.magnitude(expected))) assert(Number.isNaN(arithmetic.magnitude(actual)), where);
        else {
          const allowed = name === "pow" ? 2 + arithmetic.magnitude(y) : BINARY.includes(name as "add") ? 1 : 3;
          assertLessOrEqual(errorOf(arithmetic, actual, expected, judge), allowed, where);
        }
      }
    }
  }
});

Deno.test("zeros, infinities and NaN behave as in doubles", () => {
  const values = [0, -0, Infinity, -Infinity, NaN, 1, -1, 0.5, -0.5, 2, -2, 3, -3];
  for (const arithmetic of WIDE) {
    const { from, toNumber } = arithmetic;
    for (const x of values) {
      for (const y of values) {
        for (const name of [...UNARY, ...BINARY, "floor", "abs", "neg"] as const) {
          const actual = toNumber(arithmetic[name](from(x), from(y))), expected = double[name](x, y);
          const agrees = Object.is(actual, expected) || Math.abs(actual / expected - 1) < 1e-15;
          assert(agrees, `${arithmetic.name} ${name}(${x}, ${y}) = ${actual}`);
        }
        assertEquals(Math.sign(arithmetic.compare(from(x), from(y))), Math.sign(double.compare(x, y)));
      }
    }
  }
});

Deno.test("double-doubles keep their digits near overflow, and overflow where doubles do", () => {
  const { from, mul, div, add, sqrt, exp, log, cosh, pow, toNumber } = doubleDouble, huge = from("1.7e308");
  assertEquals(doubleDouble.format(mul(div(huge, from(3)), from("0.3")), 30), `1.7${"0".repeat(28)}e+307`);
  assertEquals(doubleDouble.format(sqrt(from("1.69e308")), 30), `1.3${"0".repeat(28)}e+154`);
  const results = [add(huge, huge), mul(huge, huge), exp(from(710)), exp(from(-1e9)), pow(from(10), from(-400))];
  assertEquals(results.map(toNumber), [Infinity, Infinity, Infinity, 0, 0]);
  assert(toNumber(cosh(from(710))) < Infinity);
  assertEquals(toNumber(log(from(5e-324))), -744.4400719213812);
});

Deno.test("complex division, powers and helpers", () => {
  const { make, div, mul, pow, abs, arg, conj, neg, log, one, zero, i } = complex();
  assertEquals(div(make(1e308, 1e308), make(1e308, 1e308)), one);
  assertEquals(div(make(3e-300, 0), make(0, 3e-300)), make(0, -1));
  assertEquals(div(one, zero), make(Infinity, 0));
  assertEquals(mul(make(Infinity, 0), make(2, 0)), make(Infinity, 0));
  assertEquals(pow(make(1, 1), make(7, 0)), make(8, -8));
  assertEquals(pow(make(-4, 0), make(0.5, 0)), make(0, 2));
  assertLessOrEqual(Math.abs(pow(make(-8, 0), make(1 / 3, 0)).im - Math.sqrt(3)), 1e-15);
  assertEquals([abs(make(3 * 2 ** 600, 4 * 2 ** 600)).re, arg(i), log(neg(one)).im], [
    5 * 2 ** 600,
    Math.PI / 2,
    Math.PI,
  ]);
  assertEquals(conj(make("1/2", 3n)), { re: 0.5, im: -3 });
});
