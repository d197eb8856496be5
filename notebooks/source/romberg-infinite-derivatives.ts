// %% [markdown]
// # Romberg's method and infinite derivatives
//
// After Jyoutir, *Integrating functions with infinite derivatives using Romberg integration* (2024).
//
// Romberg's tableau rests on the Euler-Maclaurin formula: the error of the trapezoid sum is a series in $h^2$, whose
// coefficients are derivatives at the two ends. If those are infinite, the series has other powers, and the tableau
// cancels terms that are not there. The report studies three integrals over $[0, 1]$:
//
// $$I_1 = \int x^{1/4}\,dx = 0.8, \qquad I_2 = \int 4y^4\,dy = 0.8, \qquad I_3 = \int x^{-0.9}(1-x)^{-0.9}\,dx.$$

// %%
import {
  derivative,
  extrapolate,
  observedOrder,
  powerSubstitution,
  richardson,
  romberg,
} from "@abscissa/quadrature/extrapolation";
import { applyRule, gaussJacobi } from "@abscissa/quadrature/rules";
import { doubleDouble as dd } from "@abscissa/quadrature/core/arithmetic";
import { byKey, openPaper, range, slope, table } from "@abscissa/notebook";
import { trapezoidError } from "@abscissa/notebook/support/trapezoid_expansion.ts";

const paper = openPaper("romberg-infinite-derivatives");
const diagonalOf = (tableau: number[][]) => tableau.map((row) => row.at(-1)!);

// %% [markdown]
// ## A smooth integrand
//
// On $\int_0^\pi \sin x\,dx$, four rows (eight panels) give five decimals.

// %%
const sine = romberg(Math.sin, 0, Math.PI, { rows: 4 }).value, limit = romberg(Math.sin, 0, Math.PI).value;

paper.table("sine-check", { "R(4,4)": { value: sine, error: sine - limit }, exact: { value: limit } });

// %% [markdown]
// ## A root, and a substitution that removes it
//
// Putting $x = y^4$ turns $I_1$ into $I_2$, whose derivatives are finite at both ends.

// %%
const root = (x: number) => x ** 0.25;
const smoothed = powerSubstitution(root, 0, 1, { power: 4 });

paper.table(
  "transformed-integrand",
  byKey([0, 1], (y) => [`y=${y}`, { "second derivative": derivative(smoothed, y, { order: 2, relTol: 1e-12 }).value }]),
);

// %% [markdown]
// From here on rows count from 0, so that $R(k,k)$ uses $2^k$ panels.

// %%
const [first, second] = [root, smoothed].map((f) => diagonalOf(romberg(f, 0, 1, { rows: 16 }).tableau));
const [firstErrors, secondErrors] = [first, second].map((values) => values.map((value) => Math.abs(value - 0.8)));

paper.table("figure-1", {
  "I1 R(14,14)": { value: first[14] },
  "I2 R(2,2)": { value: second[2] },
  I2: { "first exact step": secondErrors.findIndex((error) => error < 1e-15) },
});

// %%
paper.claim("I1 gains only 2^1.25 a row", Math.abs(firstErrors[14] / firstErrors[15] - 2 ** 1.25) < 1e-4);
await paper.figure("figure-1", {
  title: "Figure 1: the error of R(k,k)",
  x: { label: "k" },
  y: { label: "absolute error", log: true },
  series: [
    { name: "I₁, the root", x: range(0, 15), y: firstErrors },
    { name: "I₂, substituted (0 drawn as 1e-17)", x: range(0, 15), y: secondErrors.map((error) => error || 1e-17) },
    { name: "rounding level", x: [0, 15], y: [Number.EPSILON, Number.EPSILON], style: "dashed" },
  ],
});

// %% [markdown]
// Three successive values show the order without the limit, $p_k = \log_2 |D_k - D_{k-1}|/|D_{k+1} - D_k|$. For $x^q$ it
// tends to $1 + q$. For $I_2$ only $p_1$ exists: $R(2,2)$ is exact for a quartic, and later differences are $0/0$.

// %%
const [firstOrders, secondOrders] = [first, second].map((values) => observedOrder(values));

paper.claim("the order tends to 1.25", Math.abs(firstOrders.at(-1)! - 1.25) < 1e-4);
paper.claim("I2 has no order after the first", secondOrders.slice(1).every(Number.isNaN));
await paper.figure("figure-2", {
  title: "Figure 2: the observed order",
  x: { label: "k" },
  y: { label: "order" },
  series: [
    { name: "I₁", x: range(1, 14), y: firstOrders },
    { name: "I₂", x: range(1, 14), y: secondOrders },
    { name: "1 + 1/4", x: [1, 14], y: [1.25, 1.25], style: "dashed" },
  ],
});

// %% [markdown]
// ## Two infinite ends
//
// Gauss-Jacobi rules take the factor $(1-t)^{-0.9}(1+t)^{-0.9}$ as their weight. What is left of $I_3$ is a constant, so
// every rule is exact, and the test sees only the sum of the weights, $I_3 = B(0.1, 0.1)$. Errors are against
// double-double.

// %%
const wide = gaussJacobi(1, "-0.9", "-0.9", { arithmetic: dd });
const beta = dd.toNumber(dd.mul(dd.pow(dd.from(2), dd.from("0.8")), wide.weights[0]));
const jacobi = range(1, 10).map((n) => applyRule(() => 2 ** 0.8, gaussJacobi(n, -0.9, -0.9)));

for (const n of [1, 5, 10]) {
  paper.record("table-2", `n=${n}`, { value: jacobi[n - 1], error: Math.abs(jacobi[n - 1] - beta) });
}
paper.record("beta-value", "I3", { exact: beta });
paper.show("table-2", "beta-value");

// %%
paper.claim("only rounding is left", jacobi.every((value) => Math.abs(value - beta) < 1e-13));
await paper.figure("figure-4", {
  title: "Figure 4: the error of Gauss-Jacobi is a few roundings",
  x: { label: "points" },
  y: { label: "absolute error, in units of 1e-15", range: [0, 20] },
  series: [{ name: "Gauss-Jacobi", x: range(1, 10), y: jacobi.map((value) => 1e15 * Math.abs(value - beta)) }],
});

// %% [markdown]
// Romberg's method, with the infinite end values set to 0 (the report does not say what it did), converges like
// $h^{0.1}$. The report ran it to $k = 36$, for 690 minutes. We add up the sums to $k = 20$, and take the later ones from
// their expansion $T(h) = I_3 + 2\zeta(0.9)\,h^{0.1} + 1.8\,\zeta(-0.1)\,h^{1.1} + \dots$

// %%
const spikes = (x: number) => x === 0 || x === 1 ? 0 : (x * (1 - x)) ** -0.9;
const summed = romberg(spikes, 0, 1, { rows: 21 }).tableau.map((row) => row[0]), expansion = trapezoidError();
const sums = [...summed, ...range(21, 36).map((k) => beta + expansion(2 ** -k))];
const errors = diagonalOf(extrapolate(sums, { accelerator: richardson({ power: 2 }) }).tableau).map((value) =>
  beta - value
);

paper.claim("the expansion meets the last sum", Math.abs(beta + expansion(2 ** -20) - summed[20]) < 1e-10);
paper.claim("the order is 0.1", Math.abs(slope(range(10, 20).map((k) => 2 ** -k), errors.slice(10, 21)) - 0.1) < 1e-4);
paper.record("figure-3", "k=36", { "error exceeds": errors[36] });
await paper.figure("figure-3", {
  title: "Figure 3: the error of R(k,k) for I₃",
  x: { label: "k" },
  y: { label: "absolute error", log: true },
  series: [
    { name: "summed", x: range(0, 20), y: errors.slice(0, 21) },
    { name: "from the expansion", x: range(20, 36), y: errors.slice(20), style: "dashed" },
  ],
});

// %%
paper.show("figure-2", "figure-3");

// %% [markdown]
// ## Romberg rescued
//
// The report doubts that Romberg's method can be saved here. It can, in two ways: tell the tableau the true exponents, or
// substitute $x = y^{10}/2$ at each end.

// %%
const flattened = powerSubstitution((_, d) => spikes(d), 0, 1, { power: 10, end: "both" });
const rescues = [
  { method: "I₁, exponents", exact: 0.8, ...romberg(root, 0, 1, { endExponents: [0.25, 0] }) },
  { method: "I₃, exponents", exact: beta, ...romberg(spikes, 0, 1, { endExponents: [-0.9, -0.9] }) },
  { method: "I₃, substitution", exact: beta, ...romberg((y) => flattened(Math.max(y, 1e-20)), 0, 1) },
];

paper.claim("each reaches ten digits", rescues.every((r) => r.converged && Math.abs(r.value / r.exact - 1) < 1e-10));
table(
  rescues.map((r) => ({ method: r.method, evaluations: r.evaluations, "true error": Math.abs(r.value - r.exact) })),
  2,
);

// %% [markdown]
// ## Errata
//
// - Section 2 and the conclusion give the transformed integrand as $4y^3$. It is $4y^4$.
// - The order for $I_2$ does not fall to 0: it is undefined. And $I_2$ shows exactness, not an exponential rate.
// - The weight $(1-x)^\beta (1+x)^\alpha$ belongs to the Jacobi parameters $(\beta, \alpha)$, not $(\alpha, \beta)$. Equal
//   exponents hide this.
// - Rows count from 1 in the sine check, and from 0 in section 3.2.
//
// ## What these remedies cannot do
//
// All three need the exponent. When it is not known, pass `accelerator: wynnEpsilon()` to `romberg`, or use `integrate`.

// %%
paper.verdict();
