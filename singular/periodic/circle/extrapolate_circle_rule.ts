import { checkFunction, checkOptions } from "../../../core/_checks.ts";
import { resolveTolerance, TOLERANCE_KEYS } from "../../../core/_tolerance.ts";
import { checkReturned, checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import type { ToleranceOptions } from "../../../core/estimate.ts";
import { displayTableau } from "../../../extrapolation/_tableau.ts";
import type { ExtrapolationEstimate } from "../../../extrapolation/accelerators/extrapolate.ts";
import { Job } from "../../_job.ts";
import { checkPanels, fractionOf, twoPi } from "../../_mesh.ts";
import { checkRows, refine, REFINEMENT_BUDGET } from "../_refine.ts";
import { circleMidpoint } from "./circle_midpoint.ts";
import type { CircleMeshOptions } from "./options.ts";

/** Options of {@linkcode extrapolateCircleRule}. `maxEvaluations` defaults to 100,000. */
export interface CircleExtrapolationOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {
  /** The singular point. */
  at: Numeric<NoInfer<T>>;
  /**
   * The number of cells in the first mesh.
   *
   * @default {8}
   */
  panels?: number;
  /** A fixed number of meshes. Left out, they are doubled until the tolerance or the rounding level is reached. */
  rows?: number;
  /**
   * A rule such as `circleTrapezoid`, to be taken at a moving point: `at` is a node of every mesh, the rule's singular
   * point lies at `tau` in the next cell, and the error has all powers of h. Left out, the midpoint rule is centred on
   * `at`.
   */
  rule?: (f: (t: NoInfer<T>) => NoInfer<T>, mesh: CircleMeshOptions<NoInfer<T>>) => NoInfer<T>;
  /**
   * The place of the moving point in its cell, between -1 and 1.
   *
   * @default {0}
   */
  tau?: Numeric<NoInfer<T>>;
}

/** The result of {@linkcode extrapolateCircleRule}. */
export interface CircleExtrapolation<T = number> extends ExtrapolationEstimate<T> {
  /** `corrections[i][j]` takes `tableau[i][j]` to the next column, and is the a posteriori estimate of its error. */
  corrections: T[][];
}

/**
 * The finite part of f(t)/sin²((t - at)/2) over a period of 2π, by Ge and Li's extrapolation of a product rule on
 * doubling meshes. The centred midpoint rule has nested samples, so its whole tableau costs what its finest mesh does.
 *
 * @example
 * ```ts
 * import { extrapolateCircleRule } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const { value, error } = extrapolateCircleRule(Math.cos, { at: 1 });
 * assertAlmostEquals(value, -4 * Math.PI * Math.cos(1), error);
 * ```
 */
export function extrapolateCircleRule<T = number>(
  f: (t: NoInfer<T>) => NoInfer<T>,
  options: CircleExtrapolationOptions<T>,
): CircleExtrapolation<T> {
  checkFunction("f", f);
  checkOptions(options, [...TOLERANCE_KEYS, "at", "panels", "rows", "rule", "tau", "arithmetic"]);
  const field = resolveArithmetic(options),
    { add, sub, mul, div, from, magnitude } = field,
    { rule, tau = 0 } = options;
  if (rule !== undefined || options.tau !== undefined) checkFunction("rule", rule);
  const at = checkValue<T>(field, "at", options.at), panels = checkPanels(field, options.panels ?? 8, 3);
  const job = new Job<T>(field, resolveTolerance(options, REFINEMENT_BUDGET), "f", f), lead = fractionOf<T>(field, tau);

  const start = () => {
    const known = new Map<number, T>();
    let largest = 0;
    const sample = (t: T) => {
      const y = job.at(t);
      largest = Math.max(largest, magnitude(y));
      return y;
    };
    return (n: number) => {
      const h = div(twoPi(field), from(n)), mesh = { panels: n, tau, arithmetic: field };
      const nested = (offset: T) => {
        const share = (Math.round(field.toNumber(div(offset, h))) + n) % n / n;
        if (!known.has(share)) known.set(share, sample(add(at, offset)));
        return known.get(share)!;
      };
      const value = rule
        ? checkReturned(field, "rule", rule(sample, { ...mesh, at: add(at, mul(lead, h)) }), at)
        : circleMidpoint<T>(nested, { ...mesh, at: 0 });
      // The weights' sizes add up to about 32/h, and a rounded node moves f by its slope.
      return { value, terms: 6 * n * (largest + magnitude(at) * magnitude(value) / 12), mass: 4 * Math.PI * largest };
    };
  };
  const result = refine(job, start, (j) => (rule ? 1 : 2) * (j + 1), panels, checkRows(job, options.rows, panels));
  const corrections = result.tableau.map((row) => row.slice(1).map((entry, j) => sub(entry, row[j])));
  return Object.assign(result, { corrections: displayTableau(field, corrections) });
}
