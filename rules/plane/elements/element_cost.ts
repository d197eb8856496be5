import { checkInteger, checkObject } from "../../../core/_checks.ts";

/** The sizes that decide the work of forming an element's matrix. */
export interface ElementSizes {
  /** The columns of the strain matrix. */
  parameters: number;
  /** The rows of the strain matrix. */
  strains: number;
  /** The terms of the material matrix. */
  materialTerms: number;
  /** The monomials whose moments, or whose values at a point, are needed. */
  monomials: number;
  /** The points of the rule. */
  points: number;
}

/** The multiplications that each way of forming an element's matrix takes. */
export interface ElementCost {
  /** With a table of moments, itself made by the rule. */
  fromMoments: number;
  /** Summing over the points of the rule. */
  fromRule: number;
}

/**
 * Counts the multiplications of the two ways of `elementMatrix`, by the model of Debongnie, "L'intégration dans les
 * éléments finis", chapter 5. Moments win from a few points on.
 *
 * @example
 * ```ts
 * import { elementCost } from "@abscissa/quadrature/rules/plane";
 * import { assertLess } from "@std/assert";
 *
 * const { fromMoments, fromRule } = elementCost({ parameters: 12, strains: 3, materialTerms: 1, monomials: 6, points: 4 });
 * assertLess(fromMoments, fromRule);
 * ```
 */
export function elementCost(sizes: ElementSizes): ElementCost {
  checkObject("sizes", sizes);
  const [n, strains, terms, monomials, points] =
    (["parameters", "strains", "materialTerms", "monomials", "points"] as const)
      .map((name) => checkInteger(name, sizes[name], 0, 1_000_000));
  return {
    fromMoments: monomials * points + strains ** 2 * n ** 2 * terms + 6 * n,
    fromRule: points * (monomials + strains ** 2 * n + (strains + 1) * n ** 2),
  };
}
