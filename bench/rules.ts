/** The speed of the Gauss rules and of `integrateSamples` beside scipy's, and their accuracy. No rule is cached. */
import { type DoubleDouble, doubleDouble } from "../core/arithmetic/mod.ts";
import { gaussHermite, gaussJacobi, gaussLaguerre, gaussLegendre, integrateSamples, type Rule } from "../rules/mod.ts";
import { bestTime, runPython } from "./_measure.ts";

const CASE = { legendre: 10_000, n: 1000, alpha: 0.5, beta: 1.5, samples: 10_000_000 };
const { n, alpha, beta, samples } = CASE;

const x = Float64Array.from({ length: samples }, (_, i) => i / (samples - 1)).map((t) => t + t * t),
  y = x.map(Math.sin);
function plainSum(): number {
  let sum = 0;
  for (let i = 0; i < y.length; i++) sum += y[i];
  return sum;
}

const time = (run: () => unknown) => bestTime(run, { rounds: 5, seconds: 0.5 });
const scipy = await runPython<Record<string, number>>(new URL("peers/scipy_rules.py", import.meta.url), "scipy", CASE);
const even = time(() => integrateSamples(y, { dx: 0.5 }));
const races: [ours: string, seconds: number, against: string, seconds: number][] = [
  ["gaussLegendre(10,000)", time(() => gaussLegendre(CASE.legendre)), "roots_legendre", scipy.legendre],
  [
    "gaussLegendre(100,000)",
    time(() => gaussLegendre(1e5)),
    "gaussLegendre(1,000,000)",
    time(() => gaussLegendre(1e6)),
  ],
  ["gaussJacobi(1,000)", time(() => gaussJacobi(n, alpha, beta)), "roots_jacobi", scipy.jacobi],
  ["gaussLaguerre(1,000)", time(() => gaussLaguerre(n)), "roots_laguerre", scipy.laguerre],
  ["gaussHermite(1,000)", time(() => gaussHermite(n)), "roots_hermite", scipy.hermite],
  ["10 million samples, dx", even, "a plain summing loop", time(plainSum)],
  ["10 million samples, dx", even, "simpson", scipy.even],
  ["10 million samples, x", time(() => integrateSamples(y, { x })), "simpson", scipy.uneven],
];
const rounded = (value: number) => Number(value.toPrecision(3));
console.table(races.map(([ours, seconds, against, theirs]) => (
  {
    ours,
    ms: rounded(1e3 * seconds),
    against,
    "its ms": rounded(1e3 * theirs),
    "its time over ours": rounded(theirs / seconds),
  }
)));

/** The largest errors against the same rule polished in double-double, which shares only its starting nodes. */
function errors(name: string, rule: Rule, truth: Rule<DoubleDouble>) {
  const { from, sub, magnitude } = doubleDouble,
    gap = (value: number, exact: DoubleDouble) => magnitude(sub(from(value), exact));
  return {
    rule: name,
    "node error, relative beyond 1": rounded(
      Math.max(...rule.nodes.map((t, i) => gap(t, truth.nodes[i]) / Math.max(1, Math.abs(t)))),
    ),
    "relative weight error": rounded(Math.max(...rule.weights.map((w, i) => gap(w, truth.weights[i]) / w))),
  };
}
const arithmetic = doubleDouble, scaled = true;
console.table([
  errors("Legendre, 1,000", gaussLegendre(n), gaussLegendre(n, { arithmetic })),
  errors("Jacobi, 1,000", gaussJacobi(n, alpha, beta), gaussJacobi(n, alpha, beta, { arithmetic })),
  errors("Laguerre, 1,000, scaled", gaussLaguerre(n, 0, { scaled }), gaussLaguerre(n, 0, { scaled, arithmetic })),
  errors("Hermite, 1,000, scaled", gaussHermite(n, { scaled }), gaussHermite(n, { scaled, arithmetic })),
]);

console.table([1e3, 1e5, samples].map((count) => {
  const { value } = integrateSamples(y.subarray(0, count).fill(0.1));
  return { "samples of 0.1": count, "relative error": rounded(Math.abs(value / (0.1 * (count - 1)) - 1)) };
}));
