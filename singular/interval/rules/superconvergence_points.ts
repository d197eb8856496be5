import { checkChoice, checkFinite, checkOptions } from "../../../core/_checks.ts";
import { double } from "../../../core/arithmetic/double.ts";
import { checkPanels } from "../../_mesh.ts";

/** Options of {@linkcode superconvergencePoints}. */
export interface SuperconvergenceOptions {
  /** The number of cells, at most 2²². */
  panels: number;
  /** The rule, by the name of its function, without any correction. */
  rule: "cauchyTrapezoid" | "hypersingularMidpoint" | "circleMidpoint" | "circleTrapezoid";
}

/** The zeros of each rule's leading error in a cell: of tan(πτ/2) for the first three, and of log(2 cos(πτ/2)). */
const FRACTIONS = /* @__PURE__ */ (() => ({
  cauchyTrapezoid: [1 / 2],
  hypersingularMidpoint: [1 / 2],
  circleMidpoint: [1 / 2],
  circleTrapezoid: [1 / 6, 5 / 6],
}))();

/**
 * The singular points at which an uncorrected rule on an even mesh from a to b is of second order.
 *
 * @example
 * ```ts
 * import { superconvergencePoints } from "@abscissa/quadrature/singular/interval";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...superconvergencePoints(0, 12, { panels: 2, rule: "circleTrapezoid" })], [1, 5, 7, 11]);
 * ```
 */
export function superconvergencePoints(a: number, b: number, options: SuperconvergenceOptions): Float64Array {
  checkOptions(options, ["panels", "rule"]);
  checkChoice("rule", options.rule, Object.keys(FRACTIONS));
  const n = checkPanels(double, options.panels), h = (checkFinite("b", b) - checkFinite("a", a)) / n;
  const fractions = FRACTIONS[options.rule], each = fractions.length;
  return new Float64Array(n * each).map((_, i) => a + Math.floor(i / each) * h + fractions[i % each] * h);
}
