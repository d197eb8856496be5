// %% [markdown]
// # One weight for a logarithmic singularity
//
// After Avram Sidi, *Comparison of some numerical quadrature formulas for weakly singular periodic Fredholm integral
// equations* (1989).
//
// A periodic kernel $K = H_1 \log|t - x| + H_2$ can be integrated against $f$ by the trapezoidal rule, if only the
// singular point gets a suitable weight $r$:
//
// $$I_n = h\sum_{j=1}^{n-1} K(t, t + jh)\,f(t + jh) + r\,f(t).$$
//
// The paper compares five choices of $r$. The simplest, Sidi and Israeli's $r = h\,[H_1 \log\frac{h}{2\pi} + H_2]$
// (rule 4), is also the best: its error has only the powers $h^3, h^5, h^7, \ldots$, so each step of extrapolation
// gains two orders. Christiansen's rule 3,II starts equally well, but has every power from $h^3$ on.

// %%
import { bigFloat } from "@abscissa/quadrature/core/arithmetic";
import {
  integratePeriodicLog,
  type LogRuleName,
  periodicLogRule,
  solveLogarithmicEquation,
} from "@abscissa/quadrature/singular";
import { byKey, figure, openPaper, range, slope, table } from "@abscissa/notebook";

const paper = openPaper("sidi-weakly-singular");

// %% [markdown]
// ## The five rules
//
// The example is the circle of radius $\sqrt e$: $K = \frac12 + \log\left|2\sin\frac{x - t}{2}\right|$, so $H_1 = 1$
// and $H_2 = \frac12$. With $f = \cos x$ and $t = 0$ the integral is $-\pi$.

// %%
const kernel = (_x: number, y: number) => 0.5 + Math.log(Math.abs(2 * Math.sin(y / 2)));
const names: [LogRuleName, string][] = [
  ["cell", "3,I"],
  ["kress", "2"],
  ["christiansen", "3,II"],
  ["subtraction", "1"],
  ["sidi-israeli", "4"],
];
const few = range(2, 10).map((k) => 2 ** k);
const series = names.map(([rule, number]) => ({
  name: `rule ${number} (${rule})`,
  x: few,
  y: few.map((panels) =>
    Math.abs(Math.PI + periodicLogRule(kernel, Math.cos, { at: 0, regularPart: 0.5, rule, panels }))
  ),
}));
paper.claim("the orders are 1, 2, 3, 3, 3", series.map(({ x, y }) => Math.round(-slope(x, y))).join() === "1,2,3,3,3");

await figure({
  title: "The five rules; those of third order coincide",
  x: { label: "n", log: true },
  y: { label: "error", log: true },
  series,
});

// %% [markdown]
// ## Rules 4 and 3,II, to 8,192 points
//
// The extrapolated errors go down to $10^{-42}$, so we work in 55 digits. The meshes are nested, and each whole tableau
// costs the values of its finest one.

// %%
const arithmetic = bigFloat(55), { add, sub, mul, abs, log, sin, cos, neg, from, pi, toNumber } = arithmetic;
const wideKernel = (_x: unknown, y: typeof pi) => add(from(0.5), log(abs(mul(from(2), sin(mul(y, from(0.5)))))));

function errorsOf(rule: LogRuleName): number[][] {
  const { tableau } = integratePeriodicLog(wideKernel, cos, {
    at: 0,
    regularPart: 0.5,
    rule,
    panels: 2,
    rows: 13,
    arithmetic,
  });
  return tableau.map((row) => row.slice(0, 6).map((entry) => toNumber(sub(neg(pi), entry))));
}
const rule4 = errorsOf("sidi-israeli"), rule3 = errorsOf("christiansen"), sizes = range(1, 13).map((k) => 2 ** k);

// %% [markdown]
// Both errors begin with $\zeta'(-2)\,(H_1 f)''\,h^3$. Here $f'' = -1$, so the constant can be read off the two finest
// meshes. Rule 2 differs from rule 4 by $\gamma_1 h^2$, which shows the paper's other constant.

// %%
const step = (n: number) => 2 * Math.PI / n, scaled = (i: number) => -rule4[i][0] / step(sizes[i]) ** 3;
const zetaPrime = (4 * scaled(12) - scaled(11)) / 3;

// A kernel that is zero off the singular point leaves only the weight.
const weight = (rule: LogRuleName, panels: number) =>
  periodicLogRule(() => from(0), () => from(1), { at: 0, regularPart: 0, rule, panels, arithmetic });
const gamma = (n: number) => toNumber(sub(weight("kress", n), weight("sidi-israeli", n))) / step(n) ** 2;

paper.table("example-constants", {
  "zeta'(-2)": { value: zetaPrime },
  "T*gamma1": { value: 2 * Math.PI * (4 * gamma(2048) - gamma(1024)) / 3 },
});

// %%
paper.table(
  "table-1",
  byKey(sizes, (n, i) => [`n=${n}`, { I4: rule4[i][0], I3II: rule3[i][0], "alpha1*h^3": -zetaPrime * step(n) ** 3 }]),
);

// %% [markdown]
// ## Extrapolation
//
// Column $j$ has $j$ terms removed. For rule 4 the ratios down a column tend to $8, 32, 128, \ldots$

// %%
function tables(number: number, errors: number[][]) {
  errors.forEach((row, i) => {
    paper.record(`table-${number}a`, `n=${sizes[i]}`, byKey(row, (error, j) => [`j=${j}`, error]));
    if (i < 12) {
      paper.record(`table-${number}b`, `n=${sizes[i]}`, byKey(row, (error, j) => [`j=${j}`, error / errors[i + 1][j]]));
    }
  });
  return paper.show(`table-${number}a`, `table-${number}b`);
}

tables(2, rule4);

// %% [markdown]
// For rule 3,II they tend only to $8, 16, 32, \ldots$ The negative ratios are real: the error changes sign there.

// %%
tables(3, rule3);

// %%
const columns = (title: string, errors: number[][]) => ({
  title,
  x: { label: "n", log: true },
  y: { label: "error", log: true, range: [1e-43, 10] as const },
  series: range(0, 5).map((j) => ({
    name: `j = ${j}`,
    x: sizes.slice(j),
    y: errors.slice(j).map((row) => Math.abs(row[j])),
  })),
});
const lastOrder = (errors: number[][]) => Math.round(Math.log2(errors[11][5] / errors[12][5]));
paper.claim("five steps give order 13 against 8", lastOrder(rule4) === 13 && lastOrder(rule3) === 8);

await figure({
  title: "The columns of the two tableaux",
  panels: [columns("Rule 4", rule4), columns("Rule 3,II", rule3)],
});

// %% [markdown]
// ## Fredholm equations
//
// On a fixed mesh, the rule can be combined with itself on every second and every fourth node, which gives matrices of
// order 5 and 7. The paper solves no equation, so here is one of ours. On the ellipse $z = (2\cos x, \sin x)$ the
// kernel $\log|z(t) - z(x)|$ multiplies $\cos 2x$ by $-5\pi/9$. We solve $\omega f + I = g$ for that $f$, with
// $\omega = 1$ and $0$.

// %%
const speed = (t: number) => Math.hypot(2 * Math.sin(t), Math.cos(t));
const onEllipse = (t: number, _x: number, y: number) => Math.log(Math.abs(2 * Math.sin(y / 2)) * speed(t + y / 2));

function solve(omega: number, size: number, extrapolations: number) {
  const g = (t: number) => (omega - 5 * Math.PI / 9) * Math.cos(2 * t);
  const options = { size, multiplier: omega, regularPart: (t: number) => Math.log(speed(t)), extrapolations };
  const { nodes, values, condition } = solveLogarithmicEquation(onEllipse, g, options);
  return { error: Math.max(...values.map((value, i) => Math.abs(value - Math.cos(2 * nodes[i])))), condition };
}
const gains = range(0, 2).map((steps) => Math.round(Math.log2(solve(1, 64, steps).error / solve(1, 128, steps).error)));
paper.claim("the matrices have orders 3, 5 and 7", gains.join() === "3,5,7");

table(
  [1, 0].flatMap((omega) =>
    [32, 64, 128].map((size) => ({
      omega,
      size,
      ...byKey(range(0, 2), (steps) => [`error, ${steps} steps`, solve(omega, size, steps).error]),
      ...byKey([0, 2], (steps) => [`condition, ${steps} steps`, solve(omega, size, steps).condition]),
    }))
  ),
  2,
);

// %% [markdown]
// ## Errata
//
// - The leading term in (2.19), the error of rule 3,I, needs a minus sign.
// - In table 3a, $n = 8192$, $j = 2$, the entry is $6.46 \cdot 10^{-19}$, not $6.49 \cdot 10^{-19}$. The table's
//   caption names rule 1, but its numbers are those of rule 3,II.
// - The foot of table 2a, and the two wild ratios in table 2b, are the rounding of the author's machine.
//
// ## What the rules cannot do
//
// Their order is fixed, where Kress's product rule (`solveByKress`) converges exponentially for a kernel that can be
// split. For an equation of the first kind, extrapolation harms the conditioning, as the last columns show. On the unit
// circle such an equation is singular, and the solver says so.

// %%
paper.verdict();
