/** The rules on [0, 1] that product rules are made of, and the product collapsed onto triangles. */
import { checkChoice, checkInteger } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { items, makeCubatureRule, MAX_BOXED_NODES } from "../_rule.ts";
import { gaussJacobi } from "../gauss/classical/gauss_jacobi.ts";
import { gaussLegendre } from "../gauss/classical/gauss_legendre.ts";
import { gaussFromRecurrence } from "../gauss/custom/gauss_from_recurrence.ts";
import { gaussLobatto } from "../gauss/gauss_lobatto.ts";
import { classicalRecurrence } from "../gauss/orthogonal/classical_recurrence.ts";
import { mapRule } from "../map_rule.ts";
import type { CubatureRule, Rule } from "../rule.ts";
import { between, cross } from "./_geometry.ts";
import type { CollapsedRuleOptions, ProductRuleOptions } from "./vertices.ts";

export function isLobatto<T>({ family = "gauss" }: ProductRuleOptions<T>): boolean {
  return checkChoice("family", family, ["gauss", "lobatto"]) === "lobatto";
}

/** Checks k, so that `pieces` products in `dimension` directions stay within a million points. */
export function checkProductSize(k: number, lobatto: boolean, pieces: number, dimension = 2): void {
  const most = Math.floor((MAX_BOXED_NODES / pieces) ** (1 / dimension) + 1e-9) - (lobatto ? 1 : 0);
  checkInteger("k", k, 1, Math.max(1, Math.min(most, 999)));
}

export function unitRule<T>(arithmetic: Arithmetic<T>, k: number, lobatto: boolean): Rule<T> {
  return mapRule(lobatto ? gaussLobatto(k + 1, { arithmetic }) : gaussLegendre(k, { arithmetic }), 0, 1);
}

/** The nodes and weights for the integral of u f(u) over [0, 1]. */
function radialRule<T>(
  arithmetic: Arithmetic<T>,
  plain: Rule<T>,
  k: number,
  lobatto: boolean,
  weighted: boolean,
): [T[], T[]] {
  const { mul } = arithmetic, half = arithmetic.from(0.5);
  const rule = !weighted ? plain : mapRule(
    lobatto
      ? gaussFromRecurrence(classicalRecurrence("jacobi", k + 1, { beta: 1, arithmetic }), { fixed: "both" })
      : gaussJacobi(k, 0, 1, { arithmetic }),
    0,
    1,
  );
  const nodes = Array.from(items<T>(rule.nodes));
  // On [0, 1] Jacobi's weight 1 + x reads 2u.
  return [nodes, Array.from(items<T>(rule.weights), (w, i) => mul(w, weighted ? half : nodes[i]))];
}

/**
 * The product rule on each triangle, collapsed at its first vertex. Shared points are merged, and those of weight 0
 * dropped.
 */
export function collapsedRule<T>(triangles: T[][][], k: number, options: CollapsedRuleOptions<T>): CubatureRule<T> {
  const field = resolveArithmetic(options), { add, mul } = field, lobatto = isLobatto(options);
  const weighted = checkChoice("collapse", options.collapse ?? "weighted", ["weighted", "simple"]) === "weighted";
  checkProductSize(k, lobatto, triangles.length);
  const across = unitRule(field, k, lobatto), [radii, radialWeights] = radialRule(field, across, k, lobatto, weighted);
  const points: T[][] = [], weights: T[] = [], places = new Map<string, number>();
  for (const [apex, p, q] of triangles) {
    const jacobian = field.abs(cross(field, apex, p, q));
    items<T>(across.nodes).forEach((v, j) => {
      const foot = between(field, p, q, v), share = mul(jacobian, items<T>(across.weights)[j]);
      radii.forEach((u, i) => {
        if (field.magnitude(radialWeights[i]) === 0) return;
        const point = between(field, apex, foot, u),
          key = lobatto ? point.map((x) => field.format(x)).join() : undefined;
        const index = key === undefined ? points.length : places.get(key) ?? points.length;
        if (key !== undefined) places.set(key, index);
        points[index] = point;
        weights[index] = add(weights[index] ?? field.zero, mul(share, radialWeights[i]));
      });
    });
  }
  return makeCubatureRule(field, points, weights, 2 * k - (weighted ? 1 : 2));
}
