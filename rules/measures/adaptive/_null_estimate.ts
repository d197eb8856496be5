/** The local error estimate of Calabrò and Corbo Esposito, equation 10, after Berntsen and Espelid. */
import { double } from "../../../core/arithmetic/double.ts";
import { timesLinear } from "../../gauss/polynomials/_polynomial.ts";
import { binomialMoments } from "../binomial_moments.ts";
import { binomialNullRules, localRule } from "./binomial_null_rules.ts";

/** Null rules that fall by at least this ratio from one degree to the next show that f is resolved. */
const CRITICAL_RATIO = 0.5;

/** The largest size, over all alpha, of the integral of the polynomial whose zeros are the nodes. */
const LARGEST_NODAL_INTEGRAL = { E4: 0.001002451817, H4: 1 / 2688 };

export interface EstimateSettings {
  rule: "E4" | "H4";
  safety: number;
  resolvedScale: number;
  noiseFloor: number | undefined;
}

/** Gives the error on a cell of mass 1, from the values of f at the nodes. */
export function nullEstimator(
  alpha: number,
  { rule, safety, resolvedScale, noiseFloor }: EstimateSettings,
): (values: number[]) => number {
  const { nodes, weights } = localRule(rule, alpha), nulls = binomialNullRules(rule, alpha).weights;
  const moments = binomialMoments(alpha, nodes.length + 1), power = rule === "E4" ? 2 : 3;
  const nodalIntegral = nodes.reduce((p, x) => timesLinear(double, p, x), [1]).reduce(
    (sum, c, k) => sum + c * moments[k],
    0,
  );
  const rho = resolvedScale * Math.abs(nodalIntegral) / LARGEST_NODAL_INTEGRAL[rule];
  const rounding = 4 * Number.EPSILON * Math.max(...weights.map(Math.abs));
  const sizeOf = (u: number[], y: number[]) =>
    Math.abs(u[0] * y[0] + u[1] * y[1] + u[2] * y[2] + u[3] * y[3] + u[4] * y[4]);
  return (y) => {
    const e1 = sizeOf(nulls[0], y), e2 = sizeOf(nulls[1], y), e3 = sizeOf(nulls[2], y), e4 = sizeOf(nulls[3], y);
    const floor = noiseFloor ?? rounding * Math.max(Math.abs(y[0]), Math.abs(y[2]), Math.abs(y[4]));
    if (Math.max(e1, e2) <= floor) return 0;
    const ratio = Math.max(e1 / e2 || 0, e2 / e3 || 0, e3 / e4 || 0), relative = ratio / CRITICAL_RATIO;
    if (ratio > 1) return safety * Math.max(e1, e2, e3, e4);
    if (relative >= 1) return safety * ratio * e2;
    return safety * Math.max(relative, rho) * CRITICAL_RATIO * relative ** power * e2;
  };
}
