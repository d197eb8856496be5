// %% [markdown]
// # From step counts to Gauss rules
//
// After lecture slides of the School of Mathematics, University of Science and Technology of China: *Numerical
// integration and differentiation*, sections 6.2 to 6.4 (in Chinese).
//
// How many points does an integral need? The slides answer three times, each time with less waste: from a bound on a
// derivative, before computing anything; from the computed values themselves, by doubling and extrapolating; and by
// choosing the points so well that very few will do.

// %%
import { romberg } from "@abscissa/quadrature/extrapolation/romberg";
import { rational } from "@abscissa/quadrature/core/arithmetic";
import {
  analyseRule,
  applyCubature,
  applyRule,
  compositeRule,
  gaussFromMoments,
  gaussFromWeight,
  gaussHermite,
  gaussLaguerre,
  gaussLegendre,
  gramPolynomial,
  integrateByDoubling,
  mapRule,
  newtonCotes,
  panelsNeeded,
  type Rule,
  tensorRule,
} from "@abscissa/quadrature/rules";
import { byKey, figure, openPaper, range, slope, table } from "@abscissa/notebook";

const paper = openPaper("ustc-lecture");

// %% [markdown]
// ## Counting panels in advance
//
// On $n$ panels the trapezoid rule, and on $m$ panels Simpson's rule, have the errors
//
// $$I - T_n = -\frac{(b - a)^3}{12 n^2} f''(\xi), \qquad I - S_m = -\frac{(b - a)^5}{2880 m^4} f^{(4)}(\xi).$$
//
// For $e^x$ on $[0, 1]$ every derivative is at most $e$, and the slides ask for an error below $0.5 \cdot 10^{-4}$.

// %%
const trapezoid = newtonCotes(2), simpson = newtonCotes(3), absTol = 0.5e-4;
const [n, m] = [trapezoid, simpson].map((rule) => panelsNeeded(rule, 0, 1, { derivativeBound: Math.E, absTol }));

paper.table("example-step-count", { trapezoid: { n }, Simpson: { m, n: 2 * m } });

// %% [markdown]
// ## Doubling until the values agree
//
// A bound is seldom at hand. But halving the step divides the error by about 4 or 16, so the difference of two values,
// over 3 or 15, estimates the error of the finer. Every old node is used again. The slides run no numbers through this;
// here are ours.

// %%
const errorOf = (value: number) => Math.abs(value - (Math.E - 1));
const onPanels = (rule: Rule, panels: number) => compositeRule(mapRule(rule, 0, 1), panels);
const runs = ([["trapezoid", trapezoid, n], ["simpson", simpson, m]] as const).map(([rule, small, panels]) => {
  const doubled = integrateByDoubling(Math.exp, 0, 1, { rule, absTol, relTol: 0, errorTest: "richardson" });
  return {
    rule,
    "panels by the bound": panels,
    "their error": errorOf(applyRule(Math.exp, onPanels(small, panels))),
    "panels by doubling": doubled.history.at(-1)!.size,
    "estimated error": doubled.error,
    "true error": errorOf(doubled.value),
  };
});

paper.claim(
  "both ways meet the tolerance",
  runs.every((run) => run["their error"] < absTol && run["true error"] < absTol),
);
table(runs, 3);

// %% [markdown]
// ## Romberg's scheme
//
// An error that can be estimated can be subtracted. Each column of the tableau combines a finer and a coarser value of
// the column before, and gains two orders. We recover the two coefficients, which sum to 1, from the tableau, and
// measure the orders.

// %%
const steep = (x: number) => 2 * Math.exp(2 * x) / Math.expm1(2);
const { tableau } = romberg(steep, 0, 1, { rows: 6 });
const columnErrors = (j: number) => tableau.slice(j).map((row) => Math.abs(row[j] - 1));

paper.table(
  "table-romberg",
  byKey(["Simpson", "Cotes", "Romberg"], (name, before) => {
    const j = before + 1, finer = tableau[j][before], coarser = tableau[j - 1][before];
    const fine = (tableau[j][j] - coarser) / (finer - coarser);
    return [name, { fine, coarse: 1 - fine, order: Math.round(slope([2, 1], columnErrors(j).slice(-2))) }];
  }),
);

// %% [markdown]
// ## Double integrals
//
// On a rectangle, apply one rule along $x$ and another along $y$: the weights multiply. With unit steps they are:

// %%
const trapezoids = compositeRule(trapezoid, [0, 1, 2]), simpsons = compositeRule(simpson, [0, 2, 4]);
const grid = tensorRule([trapezoids, trapezoids]).weights, side = onPanels(simpson, 8);

paper.claim(
  "on exp(x + y) the product rule gives the square of the single one",
  Math.abs(applyCubature(([x, y]) => Math.exp(x + y), [side, side]) - applyRule(Math.exp, side) ** 2) < 1e-14,
);
paper.table("example-product-weights", {
  trapezoid: { corner: grid[0], edge: grid[1], interior: grid[4] },
  Simpson: { end: simpsons.weights[0], odd: simpsons.weights[1], even: simpsons.weights[2] },
});

// %% [markdown]
// ## Gauss rules
//
// With the nodes free as well as the weights, $n$ points can match $2n$ moments. The nodes are then the zeros of the
// polynomial $p_n$ that is orthogonal to all lower degrees under the weight function. The slides work two cases by
// hand: the weight 1, and the weight $x^2$, both on $[-1, 1]$.

// %%
const numbered = (rule: Rule, prefix = "") =>
  byKey(rule.nodes, (x, i) => [`${prefix}i=${i + 1}`, { x, A: rule.weights[i] }]);

const twoPoint = gaussFromMoments([2, 0, "2/3", 0], { domain: [-1, 1] });
const forSquare = gaussFromWeight((x) => x * x, -1, 1, 2);
const p2 = gramPolynomial(["2/3", 0, "2/5", 0], { arithmetic: rational });

paper.table("example-two-point", { ...numbered(twoPoint), rule: { degree: analyseRule(twoPoint).degree } });
paper.table("example-weight-x2", { ...numbered(forSquare), p2: { "constant term": p2[0] } });
paper.show("example-two-point", "example-weight-x2");

// %% [markdown]
// The weight 1 gives the Gauss-Legendre rules. Only the nodes from 0 up are listed; the others mirror them.

// %%
const tabulated = (first: number, last: number, family: (n: number) => Rule) =>
  Object.assign({}, ...range(first, last).map((n) => numbered(family(n), `n=${n} `)));

paper.table("table-legendre", tabulated(1, 8, gaussLegendre));

// %% [markdown]
// Moved to $[0, 1]$, three points give $\int_0^1 x^2 e^x dx = e - 2$ to four decimals.

// %%
const g = (x: number) => x * x * Math.exp(x), integralBy = (n: number) => applyRule(g, mapRule(gaussLegendre(n), 0, 1));
const exact = integralBy(12), three = gaussLegendre(3);

paper.claim("twelve points give e - 2", Math.abs(exact - (Math.E - 2)) < 1e-15);
paper.record("example-x2-exp", "n=3", {
  "outer weight": three.weights[2],
  "middle weight": three.weights[1],
  "outer node": three.nodes[2],
});
paper.table("example-x2-exp", {
  ...byKey([2, 3], (n) => [`n=${n}`, { value: integralBy(n), error: exact - integralBy(n) }]),
  exact: { value: exact },
});

// %%
const sizes = range(1, 5),
  gaussErrors = sizes.map((n) => errorOf(applyRule(Math.exp, mapRule(gaussLegendre(n), 0, 1))));
const panelCounts = [1, 2, 4, 8, 16, 32, 64];
const composite = (name: string, rule: Rule) => ({
  name,
  x: panelCounts.map((panels) => onPanels(rule, panels).nodes.length),
  y: panelCounts.map((panels) => errorOf(applyRule(Math.exp, onPanels(rule, panels)))),
});
const diagonal = romberg(Math.exp, 0, 1, { rows: 5 }).tableau.map((row) => errorOf(row.at(-1)!));

paper.claim("three Gauss points beat the 69 of the trapezoid rule", gaussErrors[2] < runs[0]["their error"]);

await figure({
  title: "The slides' methods on the integral of exp over [0, 1]",
  x: { label: "evaluations of f", log: true },
  y: { label: "absolute error", log: true },
  series: [
    composite("trapezoid", trapezoid),
    composite("Simpson", simpson),
    { name: "Romberg", x: diagonal.map((_, k) => 2 ** k + 1), y: diagonal },
    { name: "Gauss", x: sizes, y: gaussErrors },
  ],
});

// %% [markdown]
// The weights $e^{-x}$ on $[0, \infty)$ and $e^{-x^2}$ on the whole line give the rules of Laguerre and Hermite.

// %%
paper.table("table-laguerre", tabulated(2, 6, gaussLaguerre));

// %%
paper.table("table-hermite", tabulated(2, 7, gaussHermite));

// %% [markdown]
// ## Errata
//
// - The Laguerre table has three wrong entries and the Hermite table three, marked above. Sums expose them: the three
//   Laguerre nodes add up to 9, for instance, and the weights of each rule to 1.
// - Two values and one error in the example of $x^2 e^x$ have a digit dropped, doubled or changed.
// - In the Legendre table the label $n = 8$ stands one line too high.
// - The count for Simpson's rule passes through a figure of 3/2 that does not follow from the bound; the threshold is
//   2.08.
// - Convergence for every continuous $f$ does not set Gauss rules apart. Any interpolatory rules with positive weights
//   have it.
//
// ## What these methods cannot do
//
// The test by doubling believes coarse grids. For $\sin^2 2\pi x$ on $[0, 1]$, whose integral is 1/2, the first two
// trapezoid sums are both 0. The library's default test looks at more levels, and at the rate at which they converge.

// %%
const wave = (x: number) => Math.sin(2 * Math.PI * x) ** 2;
const attempts = (["richardson", "cautious"] as const).map((errorTest) => {
  const { value, error, evaluations } = integrateByDoubling(wave, 0, 1, { rule: "trapezoid", absTol, errorTest });
  return { errorTest, value, error, evaluations };
});

paper.claim("only the slides' test is fooled", attempts[0].value < 1e-20 && Math.abs(attempts[1].value - 0.5) < 1e-14);
table(attempts, 4);

// %% [markdown]
// Gram-Schmidt on powers of $x$ is also for small $n$ or exact arithmetic only: in doubles its matrix has a condition
// number of $5 \cdot 10^{13}$ at $n = 20$. `gaussFromWeight` avoids moments altogether.

// %%
paper.verdict();
