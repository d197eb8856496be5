import { assertEquals, assertGreater, assertLess, assertLessOrEqual, assertThrows } from "@std/assert";
import { boundRounding } from "../../../adaptive/verified/mod.ts";
import { compile } from "../../../interop/expression.ts";
import { wide } from "./_truth.ts";

Deno.test("one bound covers the rounding error at every point, within a small factor", () => {
  for (
    const text of ["((x + 1e8) - 1e8) * x", "sin(exp(x))", "1/(x - 0.999)", "x^0.3 log(x) + abs(x - 3)", "1e-320 x"]
  ) {
    const f = compile(text), exactly = f.in(wide), { error, evaluate } = boundRounding(f, 2, 1, { pieces: 8 });
    const errors = Array.from({ length: 500 }, (_, k) => 1 + k / 499).map((x) =>
      wide.magnitude(wide.sub(wide.from(evaluate(x)), exactly(wide.from(x))))
    );
    assertLessOrEqual(Math.max(...errors), error, text);
    assertGreater(200 * Math.max(...errors), error, text);
  }
});

Deno.test("pieces reduce the overestimate, and a pole or jump has no bound", () => {
  const f = compile("1/(x^2 - x + 1)");
  assertLess(boundRounding(f, 0, 0.9, { pieces: 20 }).error, boundRounding(f, 0, 0.9).error / 10);
  for (const text of ["1/x", "floor(x)", "sqrt(x)"]) assertEquals(boundRounding(compile(text), -1, 1).error, Infinity);
  assertThrows(() => boundRounding(f, 0, 1).evaluate(2), RangeError, "x must be");
});
