/** Integrands that Genz's families leave out: curved and oblique features, singularities, infinite sides, hidden peaks. */
import type { Draw } from "../_measure.ts";
import { gamma } from "../gauntlet/families.ts";
import { integrate } from "../../adaptive/integrate/mod.ts";
import { erf } from "./genz.ts";

export interface BoxCase {
  f: (x: number[]) => number;
  exact: number;
  /** The limits of every axis; the unit interval if left out. */
  side?: [number, number];
}

const list = (d: number, item: (i: number) => number) => Array.from({ length: d }, (_, i) => item(i));
const product = (values: number[]) => values.reduce((p, value) => p * value, 1);
const ballVolume = (d: number, r: number) => Math.PI ** (d / 2) / gamma(d / 2 + 1) * r ** d;
const LINE: [number, number] = [-Infinity, Infinity];

function sum(x: number[]): number {
  let total = 0;
  for (const t of x) total += t;
  return total;
}

function squared(x: number[], centre: number[]): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += (x[i] - centre[i]) * (x[i] - centre[i]);
  return total;
}

function ball(d: number, draw: Draw, r: number, background: number): BoxCase {
  const centre = list(d, () => draw(r, 1 - r));
  return { f: (x) => background + (squared(x, centre) < r * r ? 1 : 0), exact: background + ballVolume(d, r) };
}

function peak(d: number, draw: Draw, width: number): BoxCase {
  const centre = list(d, () => draw(0.1, 0.9)), height = (width * Math.sqrt(Math.PI)) ** -d;
  const exact = product(centre.map((c) => (erf(c / width) + erf((1 - c) / width)) / 2));
  return { f: (x) => height * Math.exp(-squared(x, centre) / (width * width)), exact };
}

/** |x - centre|^-p over the cube: a power is a mixture of Gaussians, and those have closed forms. */
function pointSingularity(centre: number[], p: number): BoxCase {
  const bell = (s: number) =>
    product(centre.map((c) => Math.sqrt(Math.PI) / (2 * s) * (erf(s * c) + erf(s * (1 - c)))));
  const exact = 2 / gamma(p / 2) * integrate((s) => s ** (p - 1) * bell(s), 0, Infinity, { relTol: 1e-13 }).value;
  return { f: (x) => squared(x, centre) ** (-p / 2), exact };
}

/** The mean of max(0, c - sum of x)^k over the cube, with 0^0 = 0, for c under 2. */
const belowPlane = (d: number, c: number, k: number) =>
  (c ** (d + k) - d * Math.max(0, c - 1) ** (d + k)) / gamma(d + k + 1);

export const AWKWARD: Record<string, (d: number, draw: Draw) => BoxCase> = {
  "ball": (d, draw) => ball(d, draw, draw(0.15, 0.5), 0),
  "small ball": (d, draw) => ball(d, draw, draw(0.005, 0.02) * d, 0),
  "ball on a floor": (d, draw) => ball(d, draw, draw(0.04, 0.06) * d, 1),
  "two balls": (d, draw) => {
    const [p, q] = [0, 1].map(() => ball(d, draw, draw(0.15, 0.4), 0));
    return { f: (x) => p.f(x) + 2 * q.f(x), exact: p.exact + 2 * q.exact };
  },
  "ball and speck": (d, draw) => {
    const p = ball(d, draw, draw(0.1, 0.2), 0), q = ball(d, draw, draw(0.01, 0.02) * d * d / 4, 0);
    return { f: (x) => p.f(x) + q.f(x), exact: p.exact + q.exact };
  },
  "dome": (d, draw) => {
    const r = draw(0.2, 0.5), centre = list(d, () => draw(r, 1 - r));
    return { f: (x) => Math.sqrt(Math.max(0, r * r - squared(x, centre))), exact: ballVolume(d + 1, r) / 2 };
  },
  "oblique jump": (d, draw) => {
    const c = draw(0.3, 2);
    return { f: (x) => sum(x) < c ? 1 : 0, exact: belowPlane(d, c, 0) };
  },
  "oblique kink": (d, draw) => {
    const c = draw(0.5, 2);
    return { f: (x) => Math.abs(sum(x) - c), exact: d / 2 - c + 2 * belowPlane(d, c, 1) };
  },
  "diagonal kink": (_, draw) => {
    const c = draw(0, 2);
    return { f: (x) => c + Math.abs(x[0] - x[1]), exact: c + 1 / 3 };
  },
  "maximum": (d, draw) => {
    const p = draw(1, 3);
    return { f: (x) => Math.max(...x) ** p, exact: d / (d + p) };
  },
  "sum of kinks": (d, draw) => {
    const c = list(d, () => draw(0, 1));
    return { f: (x) => sum(x.map((t, i) => Math.abs(t - c[i]))), exact: sum(c.map((t) => t * t - t + 0.5)) };
  },
  "singular corner": (d, draw) => pointSingularity(list(d, () => 0), draw(0.3, 0.9) * d),
  "singular far corner": (d, draw) => pointSingularity(list(d, () => 1), draw(0.3, 1)),
  "singular inside": (d, draw) => pointSingularity(list(d, () => draw(0.1, 0.9)), draw(0.3, 1)),
  "singular faces": (d, draw) => {
    const p = list(d, () => draw(-0.9, 0.5)), mean = sum(p.map((q) => (q + 1) / (q + 2)));
    return {
      f: (x) => product(x.map((t, i) => t ** p[i])) * (1 + sum(x)),
      exact: (1 + mean) / product(p.map((q) => q + 1)),
    };
  },
  "singular far faces": (d, draw) => {
    const c = draw(1, 2);
    return {
      f: (x) => c / Math.sqrt(product(x.map((t) => (1 - t) * (1 + t)))),
      exact: c * Math.PI ** d,
      side: [-1, 1],
    };
  },
  "zeta": (d) => ({
    f: (x) => 1 / (1 - product(x)),
    exact: sum(list(1e4, (k) => (1e4 - k) ** -d)) + 10000.5 ** (1 - d) / (d - 1),
  }),
  "narrow peak": (d, draw) => peak(d, draw, 10 ** draw(-2.7, -1.3)),
  "peak on a floor": (d, draw) => {
    const { f, exact } = peak(d, draw, draw(0.01, 0.02) * d / 2);
    return { f: (x) => 1 + f(x), exact: 1 + exact };
  },
  "three peaks": (d, draw) => {
    const peaks = [0, 1, 2].map(() => peak(d, draw, draw(0.02, 0.1)));
    return { f: (x) => sum(peaks.map(({ f }) => f(x))), exact: sum(peaks.map(({ exact }) => exact)) };
  },
  "far peak": (d, draw) => {
    const centre = list(d, () => draw(-100, 100));
    return { f: (x) => Math.exp(-squared(x, centre)), exact: Math.PI ** (d / 2), side: LINE };
  },
  "two far peaks": (d, draw) => {
    const [p, q] = [0, 1].map(() => list(d, () => draw(-40, 40)));
    return { f: (x) => Math.exp(-squared(x, p)) + Math.exp(-squared(x, q)), exact: 2 * Math.PI ** (d / 2), side: LINE };
  },
  "correlated bell": (d, draw) => {
    const c = draw(0.1, 2), origin = list(d, () => 0);
    const exact = Math.PI ** (d / 2) / Math.sqrt(1 + c * d);
    return { f: (x) => Math.exp(-squared(x, origin) - c * sum(x) ** 2), exact, side: LINE };
  },
  "heavy tails": (d, draw) => {
    const p = d / 2 + draw(0.5, 2), origin = list(d, () => 0);
    return {
      f: (x) => (1 + squared(x, origin)) ** -p,
      exact: Math.PI ** (d / 2) * gamma(p - d / 2) / gamma(p),
      side: LINE,
    };
  },
  "orthant": (d, draw) => {
    const p = draw(-1, 2);
    return { f: (x) => sum(x) ** p * Math.exp(-sum(x)), exact: gamma(d + p) / gamma(d), side: [0, Infinity] };
  },
  "zero by symmetry": (_, draw) => {
    const c = draw(1, 5);
    return { f: (x) => Math.sin(c * sum(x)), exact: 0, side: [-1, 1] };
  },
};
