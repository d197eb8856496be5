/** Fourier integrals with closed forms. An amplitude is written once, in what JavaScript and C have in common. */
import { complex } from "../../core/arithmetic/mod.ts";
import type { Draw } from "../_measure.ts";
import { gamma } from "../gauntlet/families.ts";

export interface FourierCase {
  p: number;
  q: number;
  a: number;
  b: number;
  frequency: number;
  weight: "cos" | "sin";
  exact: number;
}

export interface FourierFamily {
  name: string;
  /** The amplitude, in x, p and q. */
  expr: string;
  /** The parameters, the limits, and the integrals against the cosine and the sine, NaN if that one is not known. */
  draw(w: number, draw: Draw): [p: number, q: number, a: number, b: number, cos: number, sin: number];
}

const { add, sub, mul, div, exp, pow, make, zero } = complex();
type Value = ReturnType<typeof make>;
const parts = ({ re, im }: Value) => [re, im] as const;

/** The integral of exp(p (x - origin) + iωx) from a to b. */
function exponential(p: number, origin: number, w: number, a: number, b: number): Value {
  const at = (x: number) => x === Infinity ? zero : exp(make(p * (x - origin), w * x));
  return div(sub(at(b), at(a)), make(p, w));
}

/** The integral of t^(p - 1) exp(-qt + iω(t + shift)) over a half line. */
const gammaWave = (p: number, q: number, w: number, shift = 0) =>
  mul(mul(make(gamma(p), 0), pow(make(q, -w), make(-p, 0))), exp(make(0, w * shift)));

/** Few binary digits, so that products with the frequency, and hence the closed forms, are not spoilt by rounding. */
const short = (x: number) => Math.fround(x);

export const FOURIER_FAMILIES: FourierFamily[] = [
  {
    name: "exponential",
    expr: "exp(p * x)",
    draw(w, draw) {
      const p = draw(-3, 3), a = short(draw(-2, 1)), b = short(a + draw(0.5, 5));
      return [p, 0, a, b, ...parts(exponential(p, 0, w, a, b))];
    },
  },
  {
    name: "kink",
    expr: "exp(-p * fabs(x - q))",
    draw(w, draw) {
      const p = draw(0.5, 5), q = short(draw(0, 2));
      return [p, q, 0, 2, ...parts(add(exponential(p, q, w, 0, q), exponential(-p, q, w, q, 2)))];
    },
  },
  {
    name: "jump",
    expr: "x < q ? exp(p * x) : 0",
    draw(w, draw) {
      const p = draw(-2, 2), q = short(draw(0.1, 2));
      return [p, q, 0, 2, ...parts(exponential(p, 0, w, 0, q))];
    },
  },
  {
    name: "singular end",
    expr: "pow(x - q, p - 1) * exp(q - x)",
    draw(w, draw) {
      const p = draw(0.3, 2.5), q = short(draw(0, 3));
      return [p, q, q, 60, ...parts(gammaWave(p, 1, w, q))];
    },
  },
  {
    name: "decay",
    expr: "exp(-p * x)",
    draw(w, draw) {
      const p = 10 ** draw(-2, 2), a = short(draw(0, 2));
      return [p, 0, a, Infinity, ...parts(exponential(-p, 0, w, a, Infinity))];
    },
  },
  {
    name: "power",
    expr: "pow(x, p - 1)",
    draw(w, draw) {
      const p = draw(0.1, 0.9);
      return [p, 0, 0, Infinity, ...parts(gammaWave(p, 0, w))];
    },
  },
  {
    name: "pole at 0",
    expr: "exp(-p * x) / x",
    draw(w, draw) {
      const p = draw(0, 2);
      return [p, 0, 0, Infinity, NaN, Math.atan2(w, p)];
    },
  },
  {
    name: "damped power",
    expr: "pow(x, p - 1) * exp(-q * x)",
    draw(w, draw) {
      const p = draw(0.2, 3), q = 10 ** draw(-1, 1);
      return [p, q, 0, Infinity, ...parts(gammaWave(p, q, w))];
    },
  },
  {
    name: "Lorentzian",
    expr: "1 / (p * p + x * x)",
    draw(w, draw) {
      const p = 10 ** draw(-2, 1) / Math.max(w, 1);
      return [p, 0, 0, Infinity, Math.PI / (2 * p) * Math.exp(-p * w), NaN];
    },
  },
  {
    name: "far bump",
    expr: "exp(-pow((x - q) / p, 2))",
    draw(w, draw) {
      const p = draw(0.2, 4) / Math.max(w, 1),
        q = short(p * draw(10, 60)),
        size = p * Math.sqrt(Math.PI) * Math.exp(-((p * w) ** 2) / 4);
      return [p, q, 0, Infinity, size * Math.cos(w * q), size * Math.sin(w * q)];
    },
  },
  {
    name: "cut off",
    expr: "x < q ? exp(-p * x) : 0",
    draw(w, draw) {
      const p = draw(0, 0.3), q = short(draw(1, 30));
      return [p, q, 0, Infinity, ...parts(exponential(-p, 0, w, 0, q))];
    },
  },
];

/** Frequencies run from 1e-5 to 1e6. */
export function fourierCases(family: FourierFamily, members: number, draw: Draw): FourierCase[] {
  return Array.from({ length: members }, (_, i) => {
    const frequency = short(10 ** draw(-5, 6)), [p, q, a, b, cos, sin] = family.draw(frequency, draw);
    const isSine = Number.isNaN(cos) || i % 2 === 1 && !Number.isNaN(sin);
    return { p, q, a, b, frequency, weight: isSine ? "sin" : "cos", exact: isSine ? sin : cos };
  });
}

export function amplitudeOf({ expr }: FourierFamily): (p: number, q: number) => (x: number) => number {
  return new Function(`const { exp, pow, abs: fabs } = Math; return (p, q) => (x) => ${expr};`)();
}
