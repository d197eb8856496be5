import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertFalse,
  assertLess,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { bigFloat, type Complex, complex, doubleDouble as dd } from "../../core/mod.ts";
import { gaussBromwich, invertLaplace } from "../../extrapolation/laplace/mod.ts";

const { add, div, log, mul, one, sqrt } = complex();
const sine = (p: Complex) => div(one, add(mul(p, p), one));

Deno.test("a rule has the moments 1/Γ(s + m) up to degree 2n - 1, also where Piessens' guesses repeat", () => {
  const big = bigFloat(50), c = complex(big);
  for (const [n, decay] of [[3, "1/2"], [12, "1/2"], [31, "1"]] as const) {
    const { nodes, weights } = gaussBromwich(n, { decay, arithmetic: big });
    let moment = c.from(decay === "1" ? big.one : big.div(big.one, big.sqrt(big.pi))), terms = weights;
    for (let m = 0; m < 2 * n; m++) {
      assertLess(c.magnitude(c.sub(c.div(terms.reduce(c.add), moment), c.one)), 1e-25);
      moment = c.div(moment, c.add(c.from(decay), c.from(m)));
      terms = terms.map((term, k) => c.div(term, nodes[k]));
    }
  }
});

Deno.test("a rule is a copy", () => {
  (gaussBromwich(3).nodes[1] as { re: number }).re = 0;
  assertAlmostEquals(gaussBromwich(3).nodes[1].re, 3.637834252744496, 1e-15);
});

Deno.test("the error covers the truth, and is small at moderate times", () => {
  for (const method of ["gauss", "talbot"] as const) {
    for (const t of [0.01, 1, 3, 8]) {
      const results = [
        [invertLaplace(sine, t, { method }), Math.sin(t)],
        [
          invertLaplace((p) => div(one, sqrt(add(p, one))), t, { method, decay: 0.5 }),
          Math.exp(-t) / Math.sqrt(Math.PI * t),
        ],
      ] as const;
      for (const [{ value, error }, exact] of results) {
        assertAlmostEquals(value, exact, 2 * error);
        assertLess(error, 1e-7);
      }
    }
  }
});

Deno.test("the Gauss rules refuse what does not suit them, and Talbot's contour serves", () => {
  assertStringIncludes(invertLaplace((p) => div(one, sqrt(p)), 1, { relTol: 1e-2 }).message!, "p^-0.5000");
  assertFalse(invertLaplace((p) => add(div(one, p), sine(p)), 100, { relTol: 1e-3 }).converged);
  assertAlmostEquals(invertLaplace((p) => div(log(p), p), 1, { method: "talbot" }).value, -0.5772156649015329, 1e-10);
  assertEquals(invertLaplace(() => ({ re: NaN, im: 0 }), 1).status, "non-finite");
  assertLess(invertLaplace(sine, 1, { maxEvaluations: 6 }).evaluations, 7);
  assertThrows(() => invertLaplace(sine, 0), RangeError, "t");
});

Deno.test("double-double gives twenty digits", () => {
  const c = complex(dd),
    { value, converged } = invertLaplace((p) => c.div(c.one, c.add(p, c.one)), 1, { relTol: 1e-20, arithmetic: dd });
  assert(converged);
  assertLess(dd.magnitude(dd.sub(value, dd.exp(dd.from(-1)))), 1e-20);
});
