import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { doubleDouble, rational } from "../../core/arithmetic/mod.ts";
import {
  analyseRule,
  applyRule,
  binomialErrorBound,
  binomialMass,
  binomialMoments,
  binomialRule,
  gaussBinomial,
  gaussFromMoments,
  gaussLegendre,
  integrateBinomial,
  integrateBinomialUniform,
  mapRule,
  newtonCotes,
} from "../../rules/mod.ts";
import { assertExact, assertRelative, upTo } from "./_exactness.ts";

/** The integral of exp(t x): the binary digits of x are independent. */
const transform = (alpha: number, t: number) => upTo(70).reduce((p, k) => p * (1 + alpha * Math.expm1(t / 2 ** k)), 1);

Deno.test("the moments are the Taylor coefficients of the transform", () => {
  const moments = binomialMoments(0.3, 30);
  assertRelative(moments.reduceRight((sum, m, k) => m + sum * 2 / (k + 1), 0), transform(0.3, 2), 1e-14);
});

Deno.test("masses follow the binary digits", () => {
  assertRelative(binomialMass(0.3, 0, 1 / 3), 0.49 / 0.79, 1e-14);
  assertRelative(binomialMass(0.3, 0.3, 1), 0.412041008474, 1e-11);
  assertRelative(binomialMass(0.3, 1, 1 - 2 ** -50), -(0.3 ** 50), 1e-14);
  assertEquals([binomialMass(0.5, 0.25, 0.625), binomialMass(0.5, -Infinity, 9)], [0.375, 1]);
});

Deno.test("every small rule has its degree", () => {
  for (const alpha of [0.05, 0.3, 0.5, 0.5 + 1e-9, 0.8]) {
    for (
      const name of [
        "G0",
        "G1",
        "W1",
        "E0",
        "E1",
        "E2",
        "E3",
        "E4",
        "H2",
        "H4",
        "moved-midpoint",
        "moved-pair",
      ] as const
    ) {
      const rule = binomialRule(name, alpha), moments = binomialMoments(alpha, 8);
      assertExact(rule, rule.degree, (k) => moments[k]);
      if (alpha === 0.3) assertEquals(analyseRule(rule, { moments }).degree, rule.degree, name);
    }
  }
  const exactly = { arithmetic: rational };
  assertEquals(
    binomialRule("H4", 0.5, exactly).weights.map(String),
    mapRule(newtonCotes(5, exactly), 0, 1).weights.map(String),
  );
});

Deno.test("Gauss rules match those of the exact moments, and Legendre's at 1/2", () => {
  const fromMoments = (alpha: string, n: number) =>
    gaussFromMoments(binomialMoments(alpha, 2 * n, { arithmetic: rational }).map(String));
  const pairs = [
    [gaussBinomial(20, 0.3), fromMoments("0.3", 20)],
    [gaussBinomial(25, 0.001), fromMoments("0.001", 25)],
    [gaussBinomial(100, 0.5), mapRule(gaussLegendre(100), 0, 1)],
  ];
  for (const [rule, truth] of pairs) {
    truth.nodes.forEach((x, i) => {
      assertAlmostEquals(rule.nodes[i], x, 1e-14);
      assertAlmostEquals(rule.weights[i], truth.weights[i], 1e-13);
    });
  }
  const options = { arithmetic: doubleDouble }, { pow, from, sub, magnitude } = doubleDouble;
  assert(
    magnitude(sub(
      applyRule((x) => pow(x, from(9)), gaussBinomial(5, "0.3", options)),
      binomialMoments("0.3", 10, options)[9],
    )) < 1e-30,
  );
});

Deno.test("the a priori bound holds at nodes that are not dyadic", () => {
  const rule = binomialRule("E3", 0.2), { first, second } = binomialErrorBound(rule.nodes, 0.2);
  const error = Math.abs(applyRule(Math.exp, rule) - transform(0.2, 1)), bound = Math.E * (first + second);
  assert(error < bound && bound < 10 * error);
});

Deno.test("the integrators' errors cover the true ones, also on a starved budget", () => {
  for (const alpha of [0.1, 0.3, 0.5, 0.9]) {
    const cases: [(x: number) => number, number][] = [
      ...[1, -250, 30].map((
        t,
      ): [(x: number) => number, number] => [(x) => 1e-30 * Math.exp(t * x), 1e-30 * transform(alpha, t)]),
      [(x) => x > 0.3 ? 1 : 0, binomialMass(alpha, 0.3, 1)],
    ];
    for (const [f, exact] of cases) {
      for (const [relTol, maxEvaluations] of [[1e-4, 50_000], [1e-10, 50_000], [1e-10, 200]]) {
        const options = { relTol, maxEvaluations };
        const runs = [
          integrateBinomial(f, alpha, options),
          integrateBinomial(f, alpha, { ...options, rule: "E4" }),
          integrateBinomialUniform(f, alpha, options),
        ];
        runs.forEach(({ value, error, evaluations, converged }, k) => {
          assertAlmostEquals(
            value,
            exact,
            error + 1e-14 * exact,
            `method ${k}, ${f}, alpha ${alpha}, relTol ${relTol}`,
          );
          assert(evaluations <= maxEvaluations && (converged || k === 2 || maxEvaluations === 200));
        });
      }
    }
  }
});

Deno.test("a domain, a hopeless tolerance and a singular end are each handled", () => {
  assertRelative(integrateBinomial((x) => x, 0.3, { domain: [2, 12] }).value, 5, 1e-15);
  assertEquals(integrateBinomial(Math.exp, 0.3, { relTol: 0, absTol: 0 }).status, "roundoff");
  assertEquals(integrateBinomial(Math.log, 0.3).status, "non-finite");
  assertThrows(() => integrateBinomial(Math.exp, 1), RangeError, "alpha");
});
