/** Genz's six families on the unit cube, with their integrals in closed form, for JavaScript and for Python. */
import { doubleDouble } from "../../core/arithmetic/mod.ts";
import type { Draw } from "../_measure.ts";

export interface GenzCase {
  family: string;
  /** How sharp each axis is, and where its feature lies. */
  a: number[];
  u: number[];
  f: (x: number[]) => number;
  exact: number;
}

/** From the series of exp(x²) erf(x), whose terms are all positive. */
export function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  let sum = 0;
  for (let k = 0, term = x; k < 200; k++, term *= 2 * x * x / (2 * k + 1)) sum += term;
  return 2 / Math.sqrt(Math.PI) * Math.exp(-x * x) * sum;
}

const productOf = (a: number[], factor: (a: number, i: number) => number) =>
  a.reduce((p, ai, i) => p * factor(ai, i), 1);

function dot(a: number[], x: number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * x[i];
  return sum;
}

/** An alternating sum over the corners, which cancels too much for doubles. */
function cornerPeakIntegral(a: number[]): number {
  const { add, div, from, one, toNumber, zero } = doubleDouble;
  let sum = zero;
  for (let corner = 0; corner < 2 ** a.length; corner++) {
    const chosen = a.filter((_, i) => corner >> i & 1);
    sum = add(sum, div(from((-1) ** chosen.length), chosen.reduce((total, ai) => add(total, from(ai)), one)));
  }
  return toNumber(sum) / productOf(a, (ai, i) => ai * (i + 1));
}

type Family = [difficulty: number, make: (a: number[], u: number[]) => [GenzCase["f"], number]];

/** The difficulty is the sum of the a. */
const FAMILIES: Record<string, Family> = {
  "oscillatory": [9, (a, u) => [
    (x) => Math.cos(2 * Math.PI * u[0] + dot(a, x)),
    Math.cos(2 * Math.PI * u[0] + dot(a, a.map(() => 0.5))) * productOf(a, (ai) => 2 * Math.sin(ai / 2) / ai),
  ]],
  "product peak": [7.25, (a, u) => [(x) => {
    let product = 1;
    for (let i = 0; i < a.length; i++) product /= 1 / (a[i] * a[i]) + (x[i] - u[i]) * (x[i] - u[i]);
    return product;
  }, productOf(a, (ai, i) => ai * (Math.atan(ai * (1 - u[i])) + Math.atan(ai * u[i])))]],
  "corner peak": [1.85, (a) => [(x) => (1 + dot(a, x)) ** -(a.length + 1), cornerPeakIntegral(a)]],
  "gaussian": [7.03, (a, u) => [(x) => {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += a[i] * a[i] * (x[i] - u[i]) * (x[i] - u[i]);
    return Math.exp(-sum);
  }, productOf(a, (ai, i) => Math.sqrt(Math.PI) / (2 * ai) * (erf(ai * (1 - u[i])) + erf(ai * u[i])))]],
  "continuous": [20.4, (a, u) => [(x) => {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += a[i] * Math.abs(x[i] - u[i]);
    return Math.exp(-sum);
  }, productOf(a, (ai, i) => -(Math.expm1(-ai * u[i]) + Math.expm1(-ai * (1 - u[i]))) / ai)]],
  "discontinuous": [4.3, (a, u) => [
    (x) => x[0] > u[0] || x[1] > u[1] ? 0 : Math.exp(dot(a, x)),
    productOf(a, (ai, i) => Math.expm1(ai * (i < 2 ? u[i] : 1)) / ai),
  ]],
};

/** `members` of each family, with the usual difficulty times `hardness`. */
export function genzCases(dimension: number, members: number, draw: Draw, hardness = 1): GenzCase[] {
  return Object.entries(FAMILIES).flatMap(([family, [difficulty, make]]) =>
    Array.from({ length: members }, () => {
      const [shares, u] = [0, 1].map(() => Array.from({ length: dimension }, () => draw(0, 1)));
      const a = shares.map((share) => share * hardness * difficulty / shares.reduce((sum, s) => sum + s));
      const [f, exact] = make(a, u);
      return { family, a, u, f, exact };
    })
  );
}
