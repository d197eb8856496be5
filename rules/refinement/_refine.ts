/** The loop shared by the integrators that apply ever larger rules to the whole interval. */
import { checkFinite, checkFunction, outOfRange, wrongReturn } from "../../core/_checks.ts";
import { displayAsTable } from "../../core/_display.ts";
import { CompensatedSum } from "../../core/_sum.ts";
import { makeEstimate, meetsTolerance, type Tolerance } from "../../core/_tolerance.ts";
import type { Status } from "../../core/estimate.ts";
import type { ErrorTest } from "./_error.ts";
import type { RefinementEstimate, RefinementStep } from "./refinement.ts";

/** One rule of the sequence. */
export interface Level {
  size: number;
  /** The new evaluations that it needs. */
  cost: number;
  /** Its sums of f and of |f| on [-1, 1], given f on that interval. */
  apply(f: (t: number) => number): [value: number, mass: number];
}

export interface Refinement {
  levels: Iterable<Level>;
  tolerance: Tolerance;
  errorTest: ErrorTest;
  /** No smaller rule is accepted. */
  minSize: number;
  /** After a substitution, the caller's own x for a message. */
  locate?(u: number): number;
}

/** The rounding error of a sum, in epsilons of the integral of |f|. */
const NOISE = 4;

export function refine(f: (x: number) => number, a: number, b: number, plan: Refinement): RefinementEstimate {
  checkFunction("f", f);
  checkFinite("a", a);
  checkFinite("b", b);
  const { tolerance } = plan, radius = b / 2 - a / 2, centre = a / 2 + b / 2, history: RefinementStep[] = [];
  displayAsTable(history, () => [["size", "value", "difference", "evaluations"], history.map(Object.values)]);
  let evaluations = 0, value = 0, error = 0, failure: string | undefined;
  const finish = (status: Status, message?: string) =>
    Object.assign(makeEstimate(value, error, evaluations, status, message), { history });
  if (a === b) return finish("converged");

  const sample = (t: number) => {
    const x = t < -0.5 ? a + radius * (1 + t) : t > 0.5 ? b - radius * (1 - t) : centre + radius * t, y = f(x);
    if (typeof y !== "number") throw wrongReturn("f", y, x);
    if (!Number.isFinite(y)) failure ??= `f is ${y} at x = ${plan.locate?.(x) ?? x}`;
    return y;
  };
  for (const level of plan.levels) {
    if (evaluations + level.cost > tolerance.maxEvaluations) {
      if (history.length > 0) break;
      throw outOfRange(
        "maxEvaluations",
        `at least ${level.cost}, the size of the first rule`,
        tolerance.maxEvaluations,
      );
    }
    const [sum, absoluteSum] = level.apply(sample), previous = value;
    const mass = Math.abs(radius) * absoluteSum, noise = NOISE * Number.EPSILON * mass;
    evaluations += level.cost;
    value = radius * sum;
    if (failure !== undefined || !Number.isFinite(value)) {
      [value, error] = [NaN, Infinity];
      return finish("non-finite", `${failure ?? "the sum overflows"}; integrate can step around a singular point`);
    }
    history.push({ size: level.size, value, difference: Math.abs(value - previous), evaluations });
    error = level.size < plan.minSize ? Infinity : Math.max(plan.errorTest(history, noise), noise);
    if (meetsTolerance(tolerance, error, value, mass)) return finish("converged");
    if (error === noise) return finish("roundoff", "the tolerance is below the rounding error of the sum; raise it");
  }
  return finish(
    "max-evaluations",
    `the values had not settled after ${evaluations} evaluations; if f is not smooth, use integrate, which subdivides`,
  );
}

/** The sums of `weights[i] * values[i]` and of their sizes. */
export function sumWithMass(weights: ArrayLike<number>, values: ArrayLike<number>): [value: number, mass: number] {
  const sum = new CompensatedSum();
  let mass = 0;
  for (let i = 0; i < weights.length; i++) {
    sum.add(weights[i] * values[i]);
    mass += Math.abs(weights[i] * values[i]);
  }
  return [sum.value, mass];
}
