import { assertEquals, assertGreaterOrEqual, assertLessOrEqual } from "@std/assert";
import { integrate } from "../../../adaptive/integrate/mod.ts";
import { drawCases, makersOf, runsOf, score } from "../../../bench/gauntlet/cases.ts";
import { runAbscissa } from "../../../bench/gauntlet/entrants.ts";
import { families } from "../../../bench/gauntlet/families.ts";
import { failedFieldCases } from "../../../bench/gauntlet/field.ts";
import { furtherFamilies } from "../../../bench/gauntlet/further_families.ts";

function scoreOn(set: typeof families, members: number) {
  const cases = drawCases(set, members, 2026);
  return score(runsOf(cases, runAbscissa(set, cases, 0)));
}

Deno.test("a slice of the gauntlet", () => {
  const { right, silent, alarms, evaluations } = scoreOn(families, 25);
  assertGreaterOrEqual(right, 99.5);
  assertEquals(silent, 0);
  assertLessOrEqual(alarms, 0.5);
  assertLessOrEqual(evaluations, 200);
});

Deno.test("a slice of the further families", () => {
  const { right, silent, alarms } = scoreOn(furtherFamilies, 8);
  assertGreaterOrEqual(right, 98);
  assertLessOrEqual(silent, 0.3);
  assertLessOrEqual(alarms, 2);
});

Deno.test("every field case", () => assertEquals(failedFieldCases(), []));

Deno.test("the error covers the true one under any budget, and the budget is a hard cap", () => {
  const makers = makersOf(families);
  let runs = 0, finite = 0, uncovered = 0;
  for (const c of drawCases(families, 6, 7).filter((c) => c.tol === 1e-9)) {
    for (const maxEvaluations of [1, 10, 20, 40, 80, 160, 320, 640]) {
      const f = makers[c.family](...c.params);
      let calls = 0;
      const result = integrate((x) => (calls++, f(x)), c.a, c.b, { relTol: c.tol, maxEvaluations });
      assertEquals(result.evaluations, calls);
      assertLessOrEqual(calls, maxEvaluations);
      if (Number.isNaN(c.exact)) {
        assertEquals(result.converged, false);
        continue;
      }
      if (maxEvaluations >= 160) runs++, finite += Number(result.error < Infinity);
      // The closed forms are themselves good to a few units of the 15th digit.
      if (!(Math.abs(result.value - c.exact) <= result.error + 1e-14 * Math.abs(c.exact))) uncovered++;
    }
  }
  assertEquals(uncovered, 0);
  assertGreaterOrEqual(finite / runs, 0.75, "an infinite error covers anything, so it must be the exception");
});
