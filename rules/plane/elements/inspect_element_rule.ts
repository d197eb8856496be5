import { checkObject } from "../../../core/_checks.ts";
import { displayAsRecord } from "../../../core/_display.ts";
import { applyCubature } from "../../apply_cubature.ts";
import type { CubatureRule } from "../../rule.ts";
import { strainsAt } from "./_matrices.ts";
import type { FiniteElement } from "./element.ts";

/** What decides whether a rule is safe for an element. */
export interface ElementRuleInspection {
  /** The rule's area. For convergence it must be the element's own (Irons' condition). */
  area: number;
  /** The fields that have no strain at any point of the rule. Any beyond the rigid motions are spurious. */
  zeroEnergyModes: number;
  /** Whether no weight is negative. If one is, so can the energy be. */
  positive: boolean;
}

/** A column counts as dependent when the earlier ones account for all but this fraction of it. */
const DEPENDENT = 1e-10;

/** The rank of a set of columns, by Gram-Schmidt applied twice. */
function rank(columns: number[][]): number {
  const dot = (u: number[], v: number[]) => u.reduce((sum, x, i) => sum + x * v[i], 0), basis: number[][] = [];
  for (const column of columns) {
    let rest = column;
    for (const unit of [...basis, ...basis]) {
      const overlap = dot(rest, unit);
      rest = rest.map((x, i) => x - overlap * unit[i]);
    }
    const length = Math.sqrt(dot(rest, rest));
    if (length > DEPENDENT * Math.sqrt(dot(column, column))) basis.push(rest.map((x) => x / length));
  }
  return basis.length;
}

/**
 * Checks a rule against an element, to see whether reduced integration is safe. Use coordinates centred on the element.
 *
 * @example
 * ```ts
 * import { boxRule, inspectElementRule } from "@abscissa/quadrature/rules/plane";
 * import { assertEquals } from "@std/assert";
 *
 * const bilinear = { strain: ([x, y]: number[]) => [[0, 1, 0, y], [0, 0, 1, x]] }; // the gradient of 1, x, y, xy
 * const modes = (k: number) => inspectElementRule(bilinear, boxRule([-1, -1], [1, 1], k)).zeroEnergyModes;
 * assertEquals([modes(1), modes(2)], [2, 1]); // one point leaves the hourglass as well as the constant
 * ```
 */
export function inspectElementRule(element: FiniteElement, rule: CubatureRule): ElementRuleInspection {
  checkObject("element", element);
  const strains = strainsAt(element, rule), rows = strains.filter((_, at) => rule.weights[at] !== 0).flat();
  const columns = strains[0][0].map((_, p) => rows.map((row) => row[p]));
  return displayAsRecord({
    area: applyCubature(() => 1, rule),
    zeroEnergyModes: columns.length - rank(columns),
    positive: rule.weights.every((w) => w >= 0),
  });
}
