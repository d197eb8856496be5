// %% [markdown]
// # A tour of Abscissa
//
// Ten minutes, from a first integral to a finite part and a proof. The thread through all of it: an answer says truthfully how
// good it is.
//
// ## A first integral
//
// Give a function and two limits, either of which may be infinite. Here is $\int_{-\infty}^\infty e^{-x^2} dx = \sqrt\pi$.

// %%
import { bigFloat, enclose, finitePart, integrate, integratePrecisely, principalValue } from "@abscissa/quadrature";
import { figure, table } from "@abscissa/quadrature/display";
import { compile } from "@abscissa/quadrature/expression";

const { abs, cos, exp, log, PI, sin, sqrt } = Math;

integrate((x) => exp(-x * x), -Infinity, Infinity);

// %% [markdown]
// Every automatic method returns this shape. `converged` means that `error` is within the tolerance: ten digits, unless you set
// `relTol` or `absTol`.
//
// ## Hard integrals need no hints
//
// Each of these defeats some well-known integrator. The last two columns compare the error that is claimed with the true one.

// %%
type Problem = [f: (x: number) => number, a: number, b: number, exact: number];

const hard: Record<string, Problem> = {
  "a singularity inside": [(x) => abs(x - 0.36) ** -0.5, 0, 1, 2.8],
  "a strong one at 37": [(x) => (x - 37) ** -0.95, 37, 38, 20],
  "one that only looks singular": [(x) => (x + 1e-12) ** -0.5, 0, 1, 2 * sqrt(1 + 1e-12) - 2e-6],
  "a bell far from the origin": [(x) => exp(-((x - 800) ** 2)), -Infinity, Infinity, sqrt(PI)],
  "a jump beside a limit": [(x) => x < 1e-6 ? 2 : 1, 0, 1, 1 + 1e-6],
  "endless oscillation": [(x) => sin(x) / x, 0, Infinity, PI / 2],
};

table(
  Object.entries(hard).map(([integrand, [f, a, b, exact]]) => {
    const { value, error, evaluations } = integrate(f, a, b);
    return {
      integrand,
      value,
      evaluations,
      claimed: error.toExponential(1),
      true: abs(value - exact).toExponential(1),
    };
  }),
);

// %% [markdown]
// ## Where the points go
//
// This integrand has a jump at 0.2, a narrow peak at 0.5 and a singularity at 0.8. Record every $x$ that `integrate` asks for.

// %%
const rough = (x: number) => (x > 0.2 ? 2 : 0) + 4e-5 / ((x - 0.5) ** 2 + 1e-5) + 0.3 * abs(x - 0.8) ** -0.4;
const asked: number[] = [];

integrate((x) => (asked.push(x), rough(x)), 0, 1);

// %%
const sorted = asked.toSorted((p, q) => p - q), grid = Array.from({ length: 2000 }, (_, i) => (i + 0.5) / 2000);

await figure({
  title: `Where integrate put its ${asked.length} points`,
  panels: [{
    title: "the integrand",
    x: { label: "x" },
    y: { label: "f(x)", range: [0, 8] },
    series: [{ name: "f", x: grid, y: grid.map(rough) }, {
      name: "samples",
      x: asked,
      y: asked.map(rough),
      style: "markers",
    }],
  }, {
    title: "how close together they lie",
    x: { label: "x" },
    y: { label: "gap to the next sample", log: true, range: [1e-17, 1] },
    series: [{ name: "samples", x: sorted, y: sorted.map((x, i) => sorted[i + 1] - x), style: "markers" }],
  }],
});

// %% [markdown]
// It closes in on the jump until what is left cannot matter, on the peak until that looks smooth, and on the singularity to the
// last bit. In between, a few samples do.
//
// ## When there is no good answer
//
// A hard problem is a status, never an exception. Where there is no value to give it is NaN, so it cannot be used unnoticed.

// %%
const refused = [
  integrate((x) => 1 / (x - 0.25) ** 2, 0, 1),
  integrate((x) => sqrt(x), -1, 1),
  integrate(exp, 0, 1, { relTol: 1e-20, absTol: 0 }),
];

table(refused.map(({ value, status, message }) => ({ value, status, message })));

// %% [markdown]
// ## Through a pole
//
// Some divergent integrals have a meaning all the same. Cauchy's principal value leaves out a symmetric gap around a simple pole,
// and Hadamard's finite part drops the terms that blow up as the gap closes:
//
// $$\mathrm{p.v.}\int_{-\infty}^\infty \frac{\cos x}{1 - x^2}\,dx = \pi \sin 1, \qquad
// \mathrm{f.p.}\int_{-1}^1 \frac{\sqrt{1 - x^2}}{(x - 0.3)^2}\,dx = -\pi.$$

// %%
table([
  { exact: PI * sin(1), ...principalValue((x) => cos(x) / (1 - x * x), -Infinity, Infinity, { poles: [-1, 1] }) },
  { exact: -PI, ...finitePart((x) => sqrt(1 - x * x), -1, 1, { at: 0.3, order: 2 }) },
]);

// %% [markdown]
// ## More digits
//
// A formula given as text can be evaluated in any number type. To fifty digits, $\int_0^1 \log x / (x - 1)\,dx = \pi^2/6$.

// %%
const arithmetic = bigFloat(55);
const precise = integratePrecisely(compile("log(x) / (x - 1)").in(arithmetic), 0, 1, { arithmetic, relTol: 1e-50 });

table([
  { number: "the integral", digits: arithmetic.format(precise.value, 50) },
  { number: "π²/6", digits: arithmetic.format(compile("x^2 / 6").in(arithmetic)(arithmetic.pi), 50) },
]);

// %% [markdown]
// ## A proof
//
// Sampling has a limit: a spike that falls between the samples leaves no trace, and `integrate` misses it. `enclose` reads the
// formula instead, and returns bounds that contain the integral whatever happens, rounding included. The true value here is
// $\log 2 + \sqrt\pi$.

// %%
const spiked = compile("1 / (1 + x) + 1e6 exp(-(1e6 (x - 0.3))^2)");
const { lower, upper } = enclose(spiked, 0, 1);

table([
  { method: "integrate", answer: integrate(spiked, 0, 1).value },
  { method: "integrate, with points: [0.3]", answer: integrate(spiked, 0, 1, { points: [0.3] }).value },
  { method: "enclose", answer: `from ${lower} to ${upper}` },
  { method: "the truth", answer: log(2) + sqrt(PI) },
]);

// %% [markdown]
// ## Where next
//
// The [manual](../docs/choosing.md) says which method suits which problem: rules, samples, series, derivatives, ODEs, cubature
// and singular equations. The [other notebooks](README.md) each recompute one paper.
