import { checkChoice, checkInteger, checkOptions } from "../../core/_checks.ts";
import { CompensatedSum } from "../../core/_sum.ts";
import { resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import type { ToleranceOptions } from "../../core/estimate.ts";
import { cautiousTest, differenceTest } from "../refinement/_error.ts";
import { type Level, refine } from "../refinement/_refine.ts";
import type { RefinementEstimate } from "../refinement/refinement.ts";

/** Options of {@linkcode integrateByDoubling}. `maxEvaluations` defaults to 2^20 + 1. */
export interface IntegrateByDoublingOptions extends ToleranceOptions {
  /**
   * The composite rule. A panel of Simpson's rule is two subintervals.
   *
   * @default {"simpson"}
   */
  rule?: "trapezoid" | "simpson";
  /**
   * The number of panels to start from.
   *
   * @default {1}
   */
  firstPanels?: number;
  /** The fewest panels to accept, since a coarse grid can miss f altogether: 32 for the cautious test, otherwise 1. */
  minPanels?: number;
  /**
   * How the error is judged: `"cautious"` from the rate that the last three differences show, `"difference"` as the
   * last difference, `"richardson"` as the last difference over 3 (trapezoid) or 15 (Simpson), which trusts f to be
   * smooth.
   *
   * @default {"cautious"}
   */
  errorTest?: "cautious" | "difference" | "richardson";
}

/** No run goes beyond this many panels, whatever the budget: about ten seconds of work. */
const MAX_PANELS = 268_435_456;

function* doublings(firstPanels: number, simpson: boolean): Generator<Level> {
  const sum = new CompensatedSum();
  let count = 0, mass = 0;
  const add = (y: number) => {
    sum.add(y);
    mass += Math.abs(y);
  };
  /** Halves the step, or lays the first grid, and gives the trapezoid sum. */
  const nextTrapezoid = (f: (t: number) => number) => {
    if (count === 0) {
      count = firstPanels;
      for (let i = 0; i <= count; i++) add(f((2 * i - count) / count) / (i === 0 || i === count ? 2 : 1));
    } else {
      count *= 2;
      for (let i = 1; i < count; i += 2) add(f((2 * i - count) / count));
    }
    return sum.value / (count / 2);
  };
  let coarse: number | undefined;
  for (let size = firstPanels; size <= MAX_PANELS; size *= 2) {
    const cost = count > 0 ? count : (simpson ? 2 : 1) * size + 1;
    yield {
      size,
      cost,
      apply(f) {
        if (simpson) coarse ??= nextTrapezoid(f);
        const fine = nextTrapezoid(f), value = simpson ? fine + (fine - coarse!) / 3 : fine;
        coarse = fine;
        return [value, mass / (count / 2)];
      },
    };
  }
}

/**
 * Integrates by the composite Simpson or trapezoid rule, doubling the panels until the error meets the tolerance. No
 * node is evaluated twice, so the run costs what its last grid does. Like every method on equally spaced nodes it is
 * fooled by an f that oscillates in step with the grid; `integrate` is the better choice for an unknown function.
 *
 * @example
 * ```ts
 * import { integrateByDoubling } from "@abscissa/quadrature/rules/equispaced";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const { value, error, evaluations, history } = integrateByDoubling(Math.exp, 0, 1);
 * assertAlmostEquals(value, Math.E - 1, error);
 * assertEquals(evaluations, 2 * history.at(-1)!.size + 1);
 * ```
 */
export function integrateByDoubling(
  f: (x: number) => number,
  a: number,
  b: number,
  options: IntegrateByDoublingOptions = {},
): RefinementEstimate {
  checkOptions(options, [...TOLERANCE_KEYS, "rule", "firstPanels", "minPanels", "errorTest"]);
  const { rule = "simpson", firstPanels = 1, errorTest = "cautious" } = options;
  const { minPanels = errorTest === "cautious" ? 32 : 1 } = options;
  const simpson = checkChoice("rule", rule, ["trapezoid", "simpson"]) === "simpson", gain = simpson ? 16 : 4;
  const tests = { cautious: cautiousTest(gain), difference: differenceTest(), richardson: differenceTest(gain - 1) };
  checkChoice("errorTest", errorTest, Object.keys(tests));
  return refine(f, a, b, {
    levels: doublings(checkInteger("firstPanels", firstPanels, 1, MAX_PANELS), simpson),
    tolerance: resolveTolerance(options, 2 ** 20 + 1),
    errorTest: tests[errorTest],
    minSize: checkInteger("minPanels", minPanels, 1, MAX_PANELS),
  });
}
