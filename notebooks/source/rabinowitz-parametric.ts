// %% [markdown]
// # An integral with a parameter
//
// After Philip Rabinowitz, *Automatic Integration of a Function with a Parameter* (1966).
//
// An adaptive rule puts its points where the integrand needs them, and so usually beats a fixed one. Rabinowitz points
// to a case where the fixed rule wins: a family of integrals
//
// $$I(\alpha) = \int_a^b f(x)\, g(x, \alpha)\, dx.$$
//
// Romberg's points are the same for every $\alpha$, so $f$ need be computed only once. The paper first compares the two
// kinds of rule on single integrals.

// %%
import { integrateAdaptiveSimpson, integrateSweep, parametricIntegral } from "@abscissa/quadrature/adaptive/sweeps";
import { encloseZeros } from "@abscissa/quadrature/adaptive/verified";
import { interval } from "@abscissa/quadrature/core";
import { compile } from "@abscissa/quadrature/expression";
import { romberg } from "@abscissa/quadrature/extrapolation/romberg";
import { figure, linspace, openPaper, table } from "@abscissa/notebook";
import { exponentialIntegral3 } from "@abscissa/notebook/support/exponential_integral.ts";

const paper = openPaper("rabinowitz-parametric");

// %% [markdown]
// ## Romberg against adaptive Simpson
//
// The paper defines neither routine. These two are inferred from its table, and give all 28 of its point counts.
//
// - **Romberg** stops when the last two changes of the diagonal add up to at most $2\varepsilon$, on at least 9 points.
// - **Simpson** cuts a panel in three, and accepts the thirds when they agree with it to within its tolerance times the
//   integral of $|f|$. Each third inherits the tolerance divided by 1.7.
//
// The paper's machine had about eight digits and chopped, so its values are low by up to 3 in the seventh decimal. The
// column "exact" is computed here too, by Simpson's rule at a tight tolerance.

// %%
const integrands: Record<string, (x: number) => number> = {
  "sqrt(x)": Math.sqrt,
  "x^1.5": (x) => x ** 1.5,
  "1/(1+x)": (x) => 1 / (1 + x),
  "1/(1+x^4)": (x) => 1 / (1 + x ** 4),
  "1/(1+e^x)": (x) => 1 / (1 + Math.exp(x)),
  "x/(e^x-1)": (x) => x === 0 ? 1 : x / Math.expm1(x),
  "2/(2+sin(10 pi x))": (x) => 2 / (2 + Math.sin(10 * Math.PI * x)),
};

for (const [name, f] of Object.entries(integrands)) {
  paper.record("table-1", name, { exact: integrateAdaptiveSimpson(f, 0, 1).value });
  for (const eps of ["1e-3", "1e-6"]) {
    const results = {
      romberg: romberg(f, 0, 1, { relTol: 0, absTol: Number(eps), stop: "two-diagonals" }),
      simpson: integrateAdaptiveSimpson(f, 0, 1, { relTol: Number(eps), errorTest: "mckeeman" }),
    };
    for (const [rule, { value, evaluations }] of Object.entries(results)) {
      paper.record("table-1", name, {
        [`${rule} value eps=${eps}`]: value,
        [`${rule} points eps=${eps}`]: evaluations,
      });
    }
  }
}
paper.show("table-1");

// %% [markdown]
// Romberg's rule needs fewer points on the smooth integrands, and far more on $\sqrt x$.
//
// ## The sweep
//
// The paper's own integral comes from radiative transfer, with $E_3$ the exponential integral:
//
// $$I(\alpha) = \int_0^1 x^{-4} e^{-R/x}\, E_3(\alpha x^2)\, dx, \qquad \alpha = 0, 0.1, \dots, 3.$$
//
// It prints a program but no values. They are so small that an absolute tolerance would say little, so ours is relative.

// %%
const transfer = (R: number) => ({
  shared: (x: number) => x === 0 ? 0 : Math.exp(-R / x) / x ** 4,
  integrand: (x: number, alpha: number, shared: number) => shared * exponentialIntegral3(alpha * x * x),
});
const alphas = linspace(0, 3, 31);
const sweeps = [10, 12].map((R) => ({
  R,
  results: integrateSweep(transfer(R), 0, 1, alphas, { relTol: 1e-6, stop: "two-diagonals" }),
}));
const costs = sweeps.map(({ R, results }) => ({
  R,
  "calls of f, one by one": results.reduce((sum, result) => sum + result.evaluations, 0),
  "calls of f, swept": results.reduce((sum, result) => sum + result.sharedEvaluations, 0),
}));

for (const { R, results: [atZero] } of sweeps) {
  const exact = Math.exp(-R) * (R * R + 2 * R + 2) / (2 * R ** 3);
  paper.claim("the integral at α = 0 is the closed form", Math.abs(atZero.value / exact - 1) < 1e-6);
}
paper.claim(
  "f is called 31 times less",
  costs.every((c) => c["calls of f, one by one"] === 31 * c["calls of f, swept"]),
);
table(costs);

// %%
await figure({
  title: "The radiative-transfer integral",
  x: { label: "α" },
  y: { label: "I(α)", log: true },
  series: sweeps.map(({ R, results }) => ({ name: `R = ${R}`, x: alphas, y: results.map((result) => result.value) })),
});

// %% [markdown]
// The parameters need not be known in advance. Here the secant method finds the $\alpha$ that halves the integral, and
// only its two starting values call $f$.

// %%
const integral = parametricIntegral(transfer(10), 0, 1);
const tries = [0, 1].map((alpha) => ({ alpha, ...integral(alpha) }));
while (Math.abs(tries.at(-1)!.value / tries[0].value - 0.5) > 1e-10) {
  const [p, q] = tries.slice(-2),
    alpha = q.alpha - (q.value - tries[0].value / 2) * (q.alpha - p.alpha) / (q.value - p.value);
  tries.push({ alpha, ...integral(alpha) });
}

paper.claim("later steps call f no more", tries.slice(2).every((step) => step.sharedEvaluations === 0));
table(
  tries.map(({ alpha, value, evaluations, sharedEvaluations }) => ({ alpha, value, evaluations, sharedEvaluations })),
  9,
);

// %% [markdown]
// ## The next article: interval Newton
//
// The paper's last page holds the opening of another, by Dargel, Loscalzo and Witt, on Newton's method for intervals. If
// $m$ is the midpoint of $X$, the mean value theorem puts every zero of $f$ in $X$ inside
//
// $$N(X) = m - \frac{f(m)}{f'(X)},$$
//
// so $X$ can be replaced by $X \cap N(X)$. Here are four steps for $x^2 - 2$ from $[1, 2]$.

// %%
const { add, div, from, mul, sub, toNumber } = interval;
const steps = [from({ lower: 1, upper: 2 })];
while (steps.length <= 4) {
  const X = steps.at(-1)!, m = from(toNumber(X)), N = sub(m, div(sub(mul(m, m), from(2)), add(X, X)));
  steps.push({ lower: Math.max(X.lower, N.lower), upper: Math.min(X.upper, N.upper) });
}

paper.claim("every step holds √2", steps.every(({ lower, upper }) => lower < Math.SQRT2 && Math.SQRT2 <= upper));
paper.claim("four steps reach the last digit", steps[4].upper - steps[4].lower < 1e-15);
table(steps.map(({ lower, upper }, step) => ({ step, lower, upper })), 17);

// %% [markdown]
// The fragment breaks off there. `encloseZeros` adds the rest: it differentiates the formula, cuts $X$ where $f'$ may
// vanish, drops the parts that can hold no zero, and proves that a zero exists when $N(X) \subset X$.

// %%
const cubic = encloseZeros(compile("x^3 - 3x + 1"), -3, 3);
const cosines = [8, 4, 2].map((k) => 2 * Math.cos(k * Math.PI / 9));

paper.claim("there are just three zeros", cubic.complete && cubic.zeros.length === 3);
paper.claim("they are 2 cos(kπ/9)", cubic.zeros.every(({ lower }, k) => Math.abs(lower - cosines[k]) < 1e-15));
table(cubic.zeros.map((zero) => ({ ...zero })), 17);

// %% [markdown]
// ## Errata
//
// - The heading of table 1 gives the loose tolerance as $10^{-4}$. The counts and values are those of $10^{-3}$.
// - The exact value for $1/(1 + e^x)$ is $1 - \log((1 + e)/2) = 0.37988549$, not 0.37988551.
// - The article on interval Newton moves only negative lower and positive upper ends outward. That suits a machine that
//   chops; with rounding to nearest, both ends must move.
//
// ## What the sweep cannot do
//
// It saves only the calls of $f$. In the paper's own example $E_3$ is the costlier factor, so the time saved is modest;
// the device pays when $f$ is a simulation and $g$ a formula. And every $\alpha$ pays for a uniform grid, so a peak that
// moves with $\alpha$ calls for `integrate`.

// %%
paper.verdict();
