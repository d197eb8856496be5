/** Seeded series, limits and derivatives with closed forms. A formula is text that JavaScript and Python both read. */
import { derivative, limit, sumSeries } from "../../extrapolation/mod.ts";
import type { Estimate } from "../../core/estimate.ts";
import { type Draw, seeded } from "../_measure.ts";

export interface Case {
  family: string;
  kind: "series" | "limit" | "derivative";
  formula: string;
  /** The first index, or the point; null for infinity. */
  at: number | null;
  order: number;
  /** NaN where there is no answer. */
  exact: number;
}

type Made = [formula: string, at: number | null, exact: number, order?: number];

const { abs, atan, cos, exp, expm1, floor, log, log1p, PI, sin, sinh, sqrt, tanh } = Math;
const pick = (draw: Draw, low: number, high: number) => floor(draw(low, high + 1));
const scale = (draw: Draw, low: number, high: number) => 10 ** draw(low, high);

/** Draws the parameter and makes the case. */
const family = (parameter: (draw: Draw) => number, make: (p: number, draw: Draw) => Made) => (draw: Draw) =>
  make(parameter(draw), draw);

const series = {
  "power tail": family((d) => d(0.05, 2), (s) => [`-expm1(-${s} * log1p(1 / x)) * x ** -${s}`, 1, 1]),
  "rational": family(
    (d) => scale(d, -1, 2.5),
    (a) => [`1 / (x * x + ${a * a})`, 1, (PI * a / tanh(PI * a) - 1) / (2 * a * a)],
  ),
  "logarithmic factor": family(
    (d) => d(0.5, 2),
    (s) => [`log(x) / x ** ${s} - log(x + 1) / (x + 1) ** ${s}`, 2, log(2) / 2 ** s],
  ),
  "alternating": family(
    (d) => scale(d, -1, 0.5),
    (a) => [`(-1) ** x / (x * x + ${a * a})`, 1, (PI * a / sinh(PI * a) - 1) / (2 * a * a)],
  ),
  "Fourier": family((d) => d(0.05, 3), (t) => [`sin(${t} * x) / x`, 1, (PI - t) / 2]),
  "Fourier, with a mean": family((d) => d(0.1, 3), (t) => [`(sin(${t} * x) / x) ** 2`, 1, t * (PI - t) / 2]),
  "slow geometric": family((d) => 1 - scale(d, -4, -1), (r) => [`${r} ** x / x`, 1, -log1p(-r)]),
  "late peak": family((d) => scale(d, 2, 4), (c) => [`exp(-(x - ${c}) ** 2 / ${c})`, 0, sqrt(PI * c)]),
  "second peak": family((d) => d(100, 900), (c) => [`0.5 ** x + exp(-(x - ${c}) ** 2 / 50)`, 1, 1 + sqrt(50 * PI)]),
  "vanishing terms": family((d) => pick(d, 2, 40), (k) => [`(x % ${k} == 0) / x ** 2`, 1, PI ** 2 / 6 / k ** 2]),
  "logarithmic convergence": family(
    (d) => d(0.5, 3),
    (p) => [`log(x) ** -${p} - log(x + 1) ** -${p}`, 2, log(2) ** -p],
  ),
  "divergent powers": family((d) => d(0.2, 1), (s) => [`x ** -${s}`, 1, NaN]),
  "divergent signs": family((d) => scale(d, -3, 0), (c) => [`(-1) ** x * (${c} + 1 / x)`, 1, NaN]),
  "divergent, late": family((d) => scale(d, -4, -2), (e) => [`${1 + e} ** x / x ** 2`, 1, NaN]),
};

const limits = {
  "cancellation": family((d) => scale(d, -1, 3), (a) => [`(1 - cos(${a} * x)) / x ** 2`, 0, a * a / 2]),
  "compound interest": family((d) => d(0.1, 20), (a) => [`(1 + ${a} / x) ** x`, null, exp(a)]),
  "fractional power": family((d) => d(0.1, 1.9), (p) => [`cos(x) + x ** ${p}`, 0, 1]),
  "logarithms": family((d) => d(0.5, 3), (a) => [`x ** (${a} * x)`, 0, 1]),
  "roots": family((d) => scale(d, -1, 3), (a) => [`sqrt(x * x + ${a} * x) - x`, null, a / 2]),
  "late change": family((d) => scale(d, -9, -2), (e) => [`2 + x / (x + ${e})`, 0, 2]),
  "no limit": family((d) => d(0.2, 3), (a) => [`sin(${a} * log(x))`, null, NaN]),
};

const derivatives = {
  "any scale": family((d) => scale(d, -8, 8), (a, d) => {
    const x = d(0.1, 1.4) / a;
    return [`sin(${a} * x)`, x, a * cos(a * x)];
  }),
  "higher order": family((d) => pick(d, 2, 5), (m, d) => {
    const a = scale(d, -2, 2);
    return [`exp(${a} * x)`, 1 / a, a ** m * exp(1), m];
  }),
  "beside an edge": family((d) => scale(d, -30, -1), (x) => ["log(x)", x, 1 / x]),
  "beside a pole": family((d) => 1 - scale(d, -8, -1), (x) => ["1 / (1 - x)", x, (1 - x) ** -2]),
  "far out": family((d) => scale(d, 2, 10), (x) => ["sin(x)", x, cos(x)]),
  "fine ripple": family((d) => scale(d, 2, 8), (k) => [`x + sin(${k} * x) / ${k}`, 0, 2]),
  "kink": family((d) => d(0.1, 2), (c) => [`atan(x) + abs(x - ${c})`, c, NaN]),
};

/** `count` cases of each of the 28 families. */
export function makeCases(seed: number, count: number): Case[] {
  const draw = seeded(seed), kinds = [["series", series], ["limit", limits], ["derivative", derivatives]] as const;
  return kinds.flatMap(([kind, families]) =>
    Object.entries(families).flatMap(([family, make]) =>
      Array.from({ length: count }, () => {
        const [formula, at, exact, order = 1] = make(draw);
        // JavaScript refuses a minus sign straight before a power.
        return { family, kind, formula: formula.replaceAll("(-(", "(0 - ("), at, order, exact };
      })
    )
  );
}

const SCOPE = { abs, atan, cos, exp, expm1, log, log1p, sin, sqrt };

/** The library's answer. Limits are from the right, as mpmath's are. */
export function solveCase({ kind, formula, at, order }: Case, relTol: number): Estimate {
  const f = new Function(...Object.keys(SCOPE), `return (x) => ${formula};`)(...Object.values(SCOPE));
  if (kind === "series") return sumSeries(f, { from: at!, relTol });
  return kind === "limit" ? limit(f, at ?? Infinity, { side: "right", relTol }) : derivative(f, at!, { order, relTol });
}

/** A claim is right within twice the tolerance. Claiming nothing is right where there is no answer. */
export function judge(claim: number | undefined, exact: number, relTol: number): "right" | "refused" | "wrong" {
  if (claim === undefined) return Number.isNaN(exact) ? "right" : "refused";
  return abs(claim - exact) <= 2 * relTol * abs(exact) ? "right" : "wrong";
}
