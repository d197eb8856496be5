import { assertEquals } from "@std/assert";
import { judge, makeCases, solveCase } from "../../bench/extrapolation/cases.ts";

Deno.test("of the seeded series, limits and derivatives, only logarithmic convergence is refused, and none is wrong", () => {
  for (const relTol of [1e-4, 1e-8]) {
    for (const problem of makeCases(11, 2)) {
      const { value, converged } = solveCase(problem, relTol);
      const wanted = problem.family === "logarithmic convergence" ? "refused" : "right";
      assertEquals(judge(converged ? value : undefined, problem.exact, relTol), wanted, problem.formula);
    }
  }
});
