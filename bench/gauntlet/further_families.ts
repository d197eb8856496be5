/** Kinds of difficulty that the gauntlet does not have, to show that `integrate` is not tuned to it alone. */
import type { Draw } from "../_measure.ts";
import { type Family, gamma } from "./families.ts";

const { abs, atan, cos, exp, expm1, floor, log, log1p, PI, sin, sqrt } = Math;

/** `member` gives the parameters, the two limits and the integral. */
function family(name: string, expr: string, member: (draw: Draw) => [number[], number, number, number]): Family {
  return {
    name,
    expr,
    member(draw) {
      const [params, a, b, exact] = member(draw);
      return { params, a, b, exact };
    },
  };
}

const sum = (count: number, term: (k: number) => number) =>
  Array.from({ length: count }, (_, k) => term(k)).reduce((s, t) => s + t, 0);
const bothSides = (p: number, q: number) => (p ** (q + 1) + (1 - p) ** (q + 1)) / (q + 1);
const softplus = (z: number) => z > 0 ? z + log1p(exp(-z)) : log1p(exp(z));
const bell = (centre: string, width: string) => `exp(-0.5 * pow((x - ${centre}) / ${width}, 2)) / ${width}`;
const ROOT_2PI = sqrt(2 * PI);

const singular = [
  family("inner-log", "log(fabs(x - p))", (d, p = d(0, 1)) => [[p], 0, 1, p * log(p) + (1 - p) * log1p(-p) - 1]),
  family(
    "inner-strong",
    "pow(fabs(x - p), q) + r",
    (d, p = d(0, 1), q = d(-0.95, -0.5), r = d(0, 9)) => [[p, q, r], 0, 1, bothSides(p, q) + r],
  ),
  family("inner-cusp", "pow(fabs(x - p), q)", (d, p = d(0, 1), q = d(0, 5)) => [[p, q], 0, 1, bothSides(p, q)]),
  family(
    "one-sided",
    "x > p ? pow(x - p, q) : 0",
    (d, p = d(0, 0.99), q = d(-0.8, 2)) => [[p, q], 0, 1, (1 - p) ** (q + 1) / (q + 1)],
  ),
  family(
    "two-poles",
    "pow(fabs(x - p), q) + pow(fabs(x - r), s)",
    (
      d,
      p = d(0, 1),
      q = d(-0.7, 0),
      r = d(0, 1),
      s = d(-0.7, 0),
    ) => [[p, q, r, s], 0, 1, bothSides(p, q) + bothSides(r, s)],
  ),
  family(
    "irrational-pole",
    "x * pow(fabs(x * x - p), q)",
    (d, p = d(0.05, 0.95), q = d(-0.6, 0)) => [[p, q], 0, 1, bothSides(p, q) / 2],
  ),
  family(
    "shifted-end",
    "pow(x - p, q) * (1 + x - p)",
    (d, p = floor(d(1, 1000)) / 8, q = d(-0.9, 0.9)) => [[p, q], p, p + 1, 1 / (q + 1) + 1 / (q + 2)],
  ),
  family(
    "shifted-log",
    "-pow(p - x, q) * log(p - x)",
    (d, p = floor(d(1, 40)), q = d(-0.8, 1)) => [[p, q], p - 1, p, (q + 1) ** -2],
  ),
  family("log-squared", "pow(x, p) * pow(log(x), 2)", (d, p = d(-0.9, 1)) => [[p], 0, 1, 2 / (p + 1) ** 3]),
  family(
    "two-powers",
    "pow(1 - x, p) + pow(1 - x, q)",
    (d, p = d(-0.9, 0), q = d(-0.9, 0)) => [[p, q], 0, 1, 1 / (p + 1) + 1 / (q + 1)],
  ),
  family(
    "nearly-singular",
    "pow(x + p, q)",
    (d, p = 10 ** d(-16, -2), q = d(-1.9, -0.1)) => [[p, q], 0, 1, ((1 + p) ** (q + 1) - p ** (q + 1)) / (q + 1)],
  ),
  family(
    "nearly-at-one",
    "pow(1 - x + p, q)",
    (d, p = 10 ** d(-12, -2), q = d(-0.95, -0.1)) => [[p, q], 0, 1, ((1 + p) ** (q + 1) - p ** (q + 1)) / (q + 1)],
  ),
  family(
    "nearly-inside",
    "pow(fabs(x - p) + r, q)",
    (
      d,
      p = d(0, 1),
      q = d(-0.9, -0.1),
      r = 10 ** d(-10, -2),
    ) => [[p, q, r], 0, 1, ((p + r) ** (q + 1) + (1 - p + r) ** (q + 1) - 2 * r ** (q + 1)) / (q + 1)],
  ),
  family(
    "log-periodic",
    "pow(x, p) * cos(q * log(x))",
    (d, p = d(-0.7, 1), q = d(0.2, 6)) => [[p, q], 0, 1, (p + 1) / ((p + 1) ** 2 + q * q)],
  ),
  family(
    "log-slow",
    "pow(q - log(x), -p) / x",
    (d, p = d(1.5, 4), q = d(0.5, 3)) => [[p, q], 0, 1, q ** (1 - p) / (p - 1)],
  ),
  family("semicircle", "1 / sqrt(p * p - x * x)", (d, p = d(0.5, 9)) => [[p], -p, p, PI]),
];

const rough = [
  family(
    "staircase",
    "floor(p * x + q)",
    (d, p = d(2, 40), q = d(0, 1)) => [[p, q], 0, 1, sum(floor(p + q), (k) => 1 - (k + 1 - q) / p)],
  ),
  family(
    "small-jump",
    "exp(x) + (x > p) * q",
    (d, p = d(0, 1), q = 10 ** d(-11, -1)) => [[p, q], 0, 1, expm1(1) + q * (1 - p)],
  ),
  family(
    "small-kink",
    "2 + cos(r * x) + q * fabs(x - p)",
    (d, p = d(0, 1), q = 10 ** d(-9, 0), r = d(1, 30)) => [[p, q, r], 0, 1, 2 + sin(r) / r + q * bothSides(p, 1)],
  ),
  family("jump-by-edge", "x < p ? 2 : 1", (d, p = 10 ** d(-12, -2)) => [[p], 0, 1, 1 + p]),
  family("box", "fabs(x - p) < q ? 1 : 0", (d, p = d(0.1, 0.9), q = 10 ** d(-3, -1)) => [[p, q], 0, 1, 2 * q]),
  family(
    "rectified-sine",
    "fabs(sin(p * x))",
    (d, p = d(5, 150)) => [[p], 0, 1, (2 * floor(p / PI) + 1 - cos(p % PI)) / p],
  ),
  family(
    "front",
    "1 / (1 + exp((p - x) / q))",
    (d, p = d(0, 1), q = 10 ** d(-8, -1)) => [[p, q], 0, 1, q * (softplus((1 - p) / q) - softplus(-p / q))],
  ),
  family(
    "layers",
    "1 + exp(-x / p) + exp((x - 1) / q) / q",
    (d, p = 10 ** d(-9, -1), q = 10 ** d(-9, -1)) => [[p, q], 0, 1, 1 - p * expm1(-1 / p) - expm1(-1 / q)],
  ),
  family("lone-bell", bell("p", "q"), (d, p = d(0.1, 0.9), q = 10 ** d(-5, -2)) => [[p, q], 0, 1, ROOT_2PI]),
  family(
    "bell-on-slope",
    `exp(x) + ${bell("p", "q")}`,
    (d, p = d(0.1, 0.9), q = 10 ** d(-2.5, -2)) => [[p, q], 0, 1, expm1(1) + ROOT_2PI],
  ),
  family(
    "peak-on-wave",
    "2 + cos(r * x) + q / (pow(x - p, 2) + q * q)",
    (
      d,
      p = d(0, 1),
      q = 10 ** d(-7, -2),
      r = d(1, 20),
    ) => [[p, q, r], 0, 1, 2 + sin(r) / r + atan(p / q) + atan((1 - p) / q)],
  ),
  family(
    "fast-wave",
    "1 + cos(p * x + q)",
    (d, p = 10 ** d(1, 3.7), q = d(0, 6)) => [[p, q], 0, 1, 1 + (sin(p + q) - sin(q)) / p],
  ),
  family(
    "cancelling",
    "(1 - cos(p * x)) / (x * x)",
    (d, p = d(0.3, 2)) => [
      [p],
      0,
      1,
      sum(
        20,
        (k) =>
          (-1) ** k * p ** (2 * k + 2) / (2 * k + 1) /
          Array.from({ length: 2 * k + 2 }, (_, i) => i + 1).reduce((a, b) => a * b),
      ),
    ],
  ),
  family("extreme-size", "q * pow(x, p)", (d, p = d(-0.5, 2), q = 10 ** d(-295, 295)) => [[p, q], 0, 1, q / (p + 1)]),
];

const unbounded = [
  family(
    "damped-wave",
    "exp(-p * x) * sin(q * x)",
    (d, p = 10 ** d(-1.3, 1), q = d(0.5, 8)) => [[p, q], 0, Infinity, q / (p * p + q * q)],
  ),
  family(
    "far-lorentz",
    "q / (pow(x - p, 2) + q * q)",
    (d, p = 10 ** d(0, 6), q = 10 ** d(-2, 2)) => [[p, q], -Infinity, Infinity, PI],
  ),
  family(
    "two-bells",
    `exp(-x * x) + ${bell("p", "q")}`,
    (d, p = 10 ** d(1, 5), q = p * 10 ** d(-1.8, -1)) => [[p, q], -Infinity, Infinity, sqrt(PI) + ROOT_2PI],
  ),
  family(
    "narrow-far-bell",
    bell("p", "q"),
    (d, p = 10 ** d(1, 4.5), q = d(0.5, 4)) => [[p, q], -Infinity, Infinity, ROOT_2PI],
  ),
  family(
    "two-scales",
    "exp(-x / p) / p + exp(-x / q) / q",
    (d, p = 10 ** d(-12, 0), q = 10 ** d(0, 20)) => [[p, q], 0, Infinity, 2],
  ),
  family(
    "log-normal",
    "exp(-0.5 * pow((log(x) - p) / q, 2)) / x",
    (d, p = d(-25, 25), q = d(0.1, 4)) => [[p, q], 0, Infinity, q * ROOT_2PI],
  ),
  family("both-ends-slow", "pow(x, p - 1) / (1 + x)", (d, p = d(0.03, 0.97)) => [[p], 0, Infinity, PI / sin(PI * p)]),
  family(
    "shifted-gamma",
    "pow(x - q, p) * exp(q - x)",
    (d, p = d(-0.8, 12), q = d(-300, 300)) => [[p, q], q, Infinity, gamma(p + 1)],
  ),
  family(
    "logistic",
    "exp(p * x) / pow(1 + exp(p * x), 2)",
    (d, p = 10 ** d(-2, 2)) => [[p], -Infinity, Infinity, 1 / p],
  ),
  family(
    "far-kink",
    "exp(-fabs(x - p) / q)",
    (d, p = d(-500, 500), q = 10 ** d(-1, 2)) => [[p, q], -Infinity, Infinity, 2 * q],
  ),
  family("bell-in-the-wide", "1 + p * exp(-x * x)", (d, q = 10 ** d(0, 5)) => {
    const a = -(10 ** d(1, 7)), b = 10 ** d(1, 7);
    return [[q], a, b, b - a + q * sqrt(PI)];
  }),
  family("ringing-tail", "cos(p * x) / (1 + x * x)", (d, p = d(0.05, 3)) => [[p], 0, Infinity, PI / 2 * exp(-p)]),
  family(
    "sine-over-power",
    "sin(q * x) * pow(x, -p)",
    (
      d,
      p = d(0.5, 1.9),
      q = 10 ** d(-1, 1),
    ) => [[p, q], 0, Infinity, q ** (p - 1) * PI / (2 * gamma(p) * sin(PI * p / 2))],
  ),
  family("sinc-squared", "pow(sin(p * x) / x, 2)", (d, p = 10 ** d(-1, 1)) => [[p], 0, Infinity, PI * abs(p) / 2]),
  family(
    "divergent-tail",
    "pow(q + x * x, -p)",
    (d) => [[d(0, 1) < 0.3 ? 0.5 : d(0, 0.5), d(0.1, 9)], 0, Infinity, NaN],
  ),
  family(
    "divergent-faintly",
    "exp(x) + q / fabs(x - p)",
    (d) => [[d(0, 1) < 0.3 ? 1 : d(0, 1), 10 ** d(-8, 0)], 0, 1, NaN],
  ),
];

export const furtherFamilies: Family[] = [...singular, ...rough, ...unbounded];
