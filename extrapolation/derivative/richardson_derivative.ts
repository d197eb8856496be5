import { checkFunction, checkInteger, checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { checkReturned, checkValue, resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { ToleranceOptions } from "../../core/estimate.ts";
import type { ExtrapolationEstimate } from "../accelerators/extrapolate.ts";
import { richardson } from "../accelerators/richardson.ts";
import { isFiniteIn, raise } from "../_field.ts";
import { fillTableau, type Level } from "../_fill_tableau.ts";

/** Options of {@linkcode richardsonDerivative}. `maxEvaluations` is 400 by default. */
export interface RichardsonDerivativeOptions<T = number> extends ToleranceOptions, FieldOptions<T> {
  /**
   * Which derivative, from 1 to 20.
   *
   * @default {1}
   */
  order?: number;
  /**
   * The first step. A power of two is best, since the floor takes no account of the rounding of x + h.
   *
   * @default {1}
   */
  step?: Numeric<T>;
}

const MOST_ROWS = 60;
/** Fukui's bound on how far the tableau amplifies the rounding error of its last difference. */
const GROWTH = 25 / 14;

/** The weights of the shortest central difference of an order, at the points -k, …, k. */
function centralWeights(order: number): number[] {
  let weights = order % 2 ? [-0.5, 0, 0.5] : [1];
  for (let m = 2; m <= order; m += 2) {
    weights = [...weights, 0, 0].map((w, i, all) => w - 2 * (all[i - 1] ?? 0) + (all[i - 2] ?? 0));
  }
  return weights;
}

/**
 * The textbook derivative: central differences at halved steps, Richardson's tableau, and a stop at the first correction
 * that is below the tolerance or below Fukui's bound on its rounding error. It is cheap and shows its tableau, but it
 * trusts the first step, and its `error` is optimistic. For an answer to rely on, use {@linkcode derivative}.
 *
 * @example
 * ```ts
 * import { richardsonDerivative } from "@abscissa/quadrature/extrapolation/derivative";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(richardsonDerivative(Math.sin, 1, { relTol: 0 }).value, Math.cos(1), 1e-13);
 * ```
 */
export function richardsonDerivative<T = number>(
  f: (x: NoInfer<T>) => NoInfer<T>,
  x: Numeric<NoInfer<T>>,
  options: RichardsonDerivativeOptions<T> = {},
): ExtrapolationEstimate<T> {
  checkFunction("f", f);
  checkOptions(options, [...TOLERANCE_KEYS, "order", "step", "arithmetic"]);
  const field = resolveField(options), { add, mul, div, from, magnitude } = field;
  const tolerance = resolveTolerance(options, 400), point = checkValue(field, "x", x);
  const order = checkInteger("order", options.order ?? 1, 1, 20), first = checkValue(field, "step", options.step ?? 1);
  if (magnitude(first) === 0) throw outOfRange("step", "different from 0", options.step);
  const weights = centralWeights(order), reach = (weights.length - 1) / 2;
  const stencil = weights.map((weight, i) => [weight, i - reach]).filter(([weight]) => weight !== 0);
  let evaluations = 0;

  function* levels(): Generator<Level<T>> {
    let h = first, failure: Level<T> | undefined, started = false;
    for (let row = 0; row < MOST_ROWS; row++, h = div(h, from(2))) {
      // A step that no longer moves x has underflowed.
      if (evaluations + stencil.length > tolerance.maxEvaluations || field.compare(add(point, h), point) === 0) break;
      evaluations += stencil.length;
      const parts = stencil.map(([weight, k]) => {
        const at = add(point, mul(from(k), h));
        return mul(from(weight), checkReturned(field, "f", f(at), at));
      });
      const power = raise(field, h, from(order)), difference = div(parts.reduce(add), power);
      // A first stencil that lands on a pole or outside the domain is tried again, shorter.
      failure = isFiniteIn(field, difference) || started ? undefined : [difference, h];
      if (failure) continue;
      started = true;
      const rounding = (weights.length - 1) * Math.max(...parts.map(magnitude)) * field.epsilon / 2 / magnitude(power);
      yield [difference, h, (column) => column && (1 + 2 ** -order) * GROWTH * rounding / (4 ** column - 1)];
    }
    if (failure) yield failure;
  }
  return fillTableau(field, levels(), richardson<T>({ power: 2 }), tolerance, "neighbour", () => evaluations);
}
