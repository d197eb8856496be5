// %% [markdown]
// # Richardson extrapolation: one engine, three uses
//
// After chapter 17, *Richardson extrapolation*, of a Japanese textbook of numerical computation. Our copy shows neither
// its author nor its pictures, so the figures are matched in behaviour and in the values that the text quotes.
//
// If $S(h) = s + c_1 h^2 + c_2 h^4 + \dots$, compute $T_{i,1} = S(h/w_i)$ for some rising $w_i$, and then
//
// $$T_{i,j} = T_{i,j-1} + \frac{T_{i,j-1} - T_{i-1,j-1}}{(w_i/w_{i-j+1})^2 - 1}.$$
//
// Each column gains two orders. The chapter applies this to derivatives, integrals and differential equations, and keeps
// asking what rounding errors do.

// %%
import { bigFloat, double, doubleDouble, rational } from "@abscissa/quadrature/core/arithmetic";
import { derivative, extrapolate, richardson, richardsonDerivative, romberg } from "@abscissa/quadrature/extrapolation";
import { linspace, openPaper, range, table } from "@abscissa/notebook";
import { type ResonanceRun, solveResonance } from "@abscissa/notebook/support/resonance.ts";

const paper = openPaper("richardson-chapter");
const inSquares = richardson({ power: 2 });
const median = (values: number[]) => values.toSorted((x, y) => x - y)[values.length >> 1];

// %% [markdown]
// ## What the tableau does to rounding errors
//
// The worst errors alternate in sign, so the tableau of $1, -1, 1, \dots$ shows their growth. It depends on the $w_i$:
// Romberg's $1, 2, 4, 8$, Bulirsch's $1, 2, 3, 4, 6, 8, 12$, or the harmonic $1, 2, 3, 4, 5$.

// %%
const signs = range(0, 19).map((i) => (-1) ** i);
const growth = (["romberg", "bulirsch", "harmonic"] as const).map((sequence) => ({
  name: sequence,
  x: range(1, 20),
  y: extrapolate(signs, { accelerator: inSquares, sequence }).tableau[19].map(Math.abs),
}));

paper.table("figure-17-1", {
  romberg: { "max |r|": Math.max(...growth[0].y) },
  bulirsch: { "max |r|": Math.max(...growth[1].y) },
  harmonic: { "digits lost": Math.log10(growth[2].y[19]) },
});

// %%
await paper.figure("figure-17-1", {
  title: "Figure 17.1: growth of rounding errors along row 20",
  x: { label: "column j" },
  y: { label: "amplification", log: true },
  series: growth,
});

// %% [markdown]
// ## Derivatives
//
// The central difference has an even expansion. Extrapolated from $h, h/2, \dots$ it gives $T_{L,L}$; from $2h, h$ or
// $3h, 2h, h$ it gives the usual 5- and 7-point formulas. The test function is $\cos \sin x$, at $\pi/4$.

// %%
const f = (x: number) => Math.cos(Math.sin(x)), slopeOfF = (x: number) => -Math.sin(Math.sin(x)) * Math.cos(x);
const differenceError = (steps: number[]) => {
  const differences = steps.map((h) => (f(Math.PI / 4 + h) - f(Math.PI / 4 - h)) / (2 * h));
  return Math.abs(extrapolate(differences, { steps, accelerator: inSquares }).value / slopeOfF(Math.PI / 4) - 1);
};
const h = range(0, 8).map((k) => 2 ** -k);
const formulas = Object.entries({
  "5 points": [2, 1],
  "7 points": [3, 2, 1],
  "L = 2": [1, 0.5],
  "L = 3": [1, 0.5, 0.25],
})
  .map(([name, multiples]) => ({ name, x: h, y: h.map((h) => differenceError(multiples.map((m) => m * h))) }));
const orderOf = ({ y }: { y: number[] }) => Math.log2(y[3] / y[4]);

paper.table("figure-17-2", { "L=2": { order: orderOf(formulas[2]) }, "L=3": { order: orderOf(formulas[3]) } });

// %% [markdown]
// The chapter's routine stops when a correction is below the tolerance, or below Fukui's bound on its own rounding error.
// A tolerance of 0 thus means "as well as possible". It gives no first step; we take 1.

// %%
const scan = (g: (x: number) => number, slope: (x: number) => number, x: number[]) =>
  [1e-5, 1e-10, 0].map((relTol) => {
    const results = x.map((x) => richardsonDerivative(g, x, { relTol, absTol: 0 }));
    const y = results.map(({ value }, i) => Math.abs(value / slope(x[i]) - 1));
    return {
      name: `tolerance ${relTol && relTol.toExponential()}`,
      x,
      y,
      levels: results.map(({ tableau }) => tableau.length),
    };
  });
const smooth = scan(f, slopeOfF, linspace(-10, 10, 200));
const relativeError = { label: "relative error", log: true };

paper.claim("errors follow the tolerance", [1e-5, 1e-10, 1e-13].every((bound, i) => median(smooth[i].y) < bound));
await paper.figure("figure-17-2", {
  title: "Figure 17.2: the derivative of cos sin x",
  panels: [
    { title: "Fixed formulas at π/4", x: { label: "h", log: true }, y: relativeError, series: formulas },
    { title: "With the stopping test", x: { label: "x" }, y: relativeError, series: smooth },
  ],
});

// %% [markdown]
// Beside the pole of $1/(1-x)$ the first steps straddle it, and a loose tolerance is met by accident. With tolerance 0 the
// tableau goes on until it has forgotten them, in doubles and in 50 digits alike.

// %%
const towardsPole = [...linspace(0.01, 0.99, 99), 0.995, 0.998, 0.999];
const pole = scan((x) => 1 / (1 - x), (x) => (1 - x) ** -2, towardsPole);
const fifty = bigFloat(47); // with its guard digits, 50
const wideResults = towardsPole.map((x) => {
  const { div, mul, sub, one } = fifty, gap = sub(one, fifty.from(x));
  const { value, tableau } = richardsonDerivative((x) => div(one, sub(one, x)), x, {
    relTol: 0,
    absTol: 0,
    arithmetic: fifty,
  });
  return { error: fifty.magnitude(sub(mul(value, mul(gap, gap)), one)), levels: tableau.length };
});
const wide = { name: "tolerance 0, 50 digits", x: towardsPole, y: wideResults.map(({ error }) => error) };

paper.claim("a loose tolerance is fooled at 0.999", pole[0].y.at(-1)! > 1);
paper.claim("tolerance 0 is not", Math.max(...pole[2].y) < 1e-13 && Math.max(...wide.y) < 1e-46);
await paper.figure("figure-17-3", {
  title: "Figure 17.3: the derivative of 1/(1 − x)",
  panels: [
    { title: "In doubles", x: { label: "x" }, y: relativeError, series: pole },
    { title: "And with 50 digits", x: { label: "x" }, y: relativeError, series: [pole[2], wide] },
  ],
});

// %%
const levelsOf = (curves: typeof pole) => curves.map(({ name, x, levels }) => ({ name, x, y: levels }));

paper.claim(
  "levels rise towards the pole",
  pole[2].levels.at(-1)! >= 2 * pole[2].levels[0] && Math.max(...smooth[2].levels) <= 9,
);
await paper.figure("figure-17-4", {
  title: "Figure 17.4: levels used",
  panels: [
    { title: "cos sin x", x: { label: "x" }, y: { label: "levels" }, series: levelsOf(smooth) },
    {
      title: "1/(1 − x)",
      x: { label: "x" },
      y: { label: "levels" },
      series: [...levelsOf(pole), { ...wide, y: wideResults.map(({ levels }) => levels) }],
    },
  ],
});

// %% [markdown]
// ## Integrals
//
// Problem 17.4.1 extrapolates the trapezoid sums of $\int_1^2 x^{-2}\,dx$. In exact fractions:

// %%
romberg((x) => rational.div(rational.one, rational.mul(x, x)), 1, 2, { rows: 3, arithmetic: rational }).tableau;

// %%
paper.table("example-17-4-1", { integral: { value: romberg((x) => 1 / x ** 2, 1, 2).value } });

// %% [markdown]
// The larger example is an arc of an ellipse, $5\int_0^{0.8} \sqrt{(1 - 0.64x^2)/(1 - x^2)}\,dx$. The harmonic sequence is
// far cheaper a level, but its rounding errors stop it three digits short. The quoted best levels come out with $2w_i$
// panels, and we take the best level to be the first at which the error stops falling or is within four roundings.

// %%
const arc = (x: number) => 5 * Math.sqrt(1 - 0.64 * x * x) / Math.sqrt(1 - x * x), arcLength = 4.2508845788818445;
const quadratures = (["romberg", "harmonic"] as const).map((sequence) => {
  const runs = range(1, 18).map((rows) => romberg(arc, 0, 0.8, { sequence, panels: 2, rows, stop: "diagonal" }));
  const y = runs.map(({ value }) => Math.max(Math.abs(value / arcLength - 1), Number.EPSILON / 2));
  const best = y.findIndex((error, i) => error < 4 * Number.EPSILON || y[i + 1] >= error) + 1;
  return { name: sequence, x: range(1, 18), y, best, calls: runs.map(({ evaluations }) => evaluations) };
});

paper.table("figure-17-5", {
  romberg: { "best level": quadratures[0].best },
  harmonic: { "best level": quadratures[1].best },
});

// %%
paper.claim("past its best the harmonic error grows", quadratures[1].y[17] > 10 * Math.min(...quadratures[1].y));
await paper.figure("figure-17-5", {
  title: "Figure 17.5: the arc of an ellipse",
  panels: [
    { title: "Error of the diagonal", x: { label: "level" }, y: relativeError, series: quadratures },
    {
      title: "Cost, with shared nodes reused",
      x: { label: "level" },
      y: { label: "calls of f", log: true },
      series: quadratures.map(({ name, x, calls }) => ({ name, x, y: calls })),
    },
  ],
});

// %% [markdown]
// ## Differential equations
//
// Gragg's midpoint rule has an even expansion too, and `solveOde` extrapolates it in every step. The chapter's test is
//
// $$y_1' = y_2, \qquad y_2' = \alpha y_1 (2 y_2 \cos x - y_1 \sin x), \qquad y_1 = \frac1{1 - \alpha \sin x},$$
//
// on $[0, 37]$, where the solution has six peaks of height $1/(1-\alpha)$. An error made on one stays for good. The text
// cites $\alpha = 0.99999999$ as the limit for doubles, without the method behind it. This scheme stops far earlier:

// %%
const inDoubles = range(1, 6).map((nines) => {
  const alpha = `0.${"9".repeat(nines)}`,
    run = solveResonance(double, alpha, 37, { sequence: "romberg", levels: 8, maxEvaluations: 1e6 });
  return { alpha, reached: run.x.at(-1), "worst error of y₁": Math.max(...run.errors[0]) };
});

paper.record("example-resonance-limit", "alpha", {
  limit: inDoubles.findLast((run) => run["worst error of y₁"] < 0.01)!.alpha,
});
table(inDoubles, 2);

// %%
paper.show("example-resonance-limit");

// %% [markdown]
// So it takes more digits. With $\alpha = 0.99999999$ (inferred) and tolerance 0, about 15 are lost whatever the
// precision. The chapter gives no level cap or step growth, and ours are chosen. Double-double, with 31 digits, stands for
// its 30. **To keep the run short**, the 40- and 50-digit runs use Bulirsch's sequence in place of Romberg's, at a third of
// the cost, and the harmonic sequence is run with 30 digits only.

// %%
const alpha = "0.99999999";
const runs = {
  "30, Romberg": solveResonance(doubleDouble, alpha, 37, { sequence: "romberg", levels: 10 }),
  "30, harmonic": solveResonance(doubleDouble, alpha, 37, { sequence: "harmonic", levels: 14 }),
  "40, Bulirsch": solveResonance(bigFloat(37), alpha, 37, { sequence: "bulirsch", levels: 15 }),
  "50, Bulirsch": solveResonance(fifty, alpha, 37, { sequence: "bulirsch", levels: 17 }),
};

paper.claim("every run reaches 37", Object.values(runs).every(({ x }) => x.at(-1) === 37));
paper.table("figure-17-6", {
  "30 digits": { "digits lost": runs["30, Romberg"].digitsLost },
  "40 digits": { "digits lost": runs["40, Bulirsch"].digitsLost },
  "50 digits": { "digits lost": runs["50, Bulirsch"].digitsLost },
});

// %%
const curves = (runs: Record<string, ResonanceRun>, pick: (run: ResonanceRun) => number[]) =>
  Object.entries(runs).map(([name, run]) => {
    const thin = (values: number[]) => values.filter((_, i) => i % Math.ceil(values.length / 700) === 0);
    return { name, x: thin(run.x), y: thin(pick(run)) };
  });
const errorPanels = (runs: Record<string, ResonanceRun>) =>
  ["y₁", "y₂"].map((title, c) => ({
    title,
    x: { label: "x" },
    y: relativeError,
    series: curves(runs, (run) => run.errors[c]),
  }));
const stepChart = (title: string, runs: Record<string, ResonanceRun>) => (
  { title, x: { label: "x" }, y: { label: "step H", log: true }, series: curves(runs, (run) => run.lengths) }
);

paper.claim(
  "the peaks cost far more",
  Math.max(...runs["50, Bulirsch"].errors[0]) > 1e6 * runs["50, Bulirsch"].errors[0].at(-1)!,
);
await paper.figure("figure-17-6", {
  title: "Figure 17.6: errors at tolerance 0, by digits",
  panels: errorPanels(runs),
});

// %%
const shortestAt = ({ x, lengths }: ResonanceRun) => x[lengths.indexOf(Math.min(...lengths))];

paper.claim("the shortest step is on a peak", Object.values(runs).every((run) => Math.sin(shortestAt(run)) > 0.999));
await paper.figure("figure-17-7", stepChart("Figure 17.7: steps at tolerance 0, by digits", runs));

// %% [markdown]
// Given a tolerance well above the rounding level, the harmonic sequence is the cheaper. These 50-digit runs are **drawn
// over the first peak only**, and Romberg's at $10^{-45}$ ends where 300,000 evaluations do.

// %%
const overOnePeak = (sequence: "romberg" | "harmonic", levels: number, relTol: number) =>
  solveResonance(fifty, alpha, 3, { sequence, levels, relTol, maxEvaluations: 3e5 });
const tolerant = {
  "1e-25, Romberg": overOnePeak("romberg", 8, 1e-25),
  "1e-25, harmonic": overOnePeak("harmonic", 16, 1e-25),
  "1e-45, Romberg": overOnePeak("romberg", 11, 1e-45),
  "1e-45, harmonic": overOnePeak("harmonic", 24, 1e-45),
};

paper.claim(
  "harmonic is cheaper",
  3 * tolerant["1e-25, harmonic"].evaluations < tolerant["1e-25, Romberg"].evaluations,
);
await paper.figure("figure-17-8", stepChart("Figure 17.8: steps with 50 digits, by tolerance", tolerant));

// %%
const finalErrors = [tolerant["1e-25, harmonic"], tolerant["1e-45, harmonic"]].map((run) => run.errors[0].at(-1)!);

paper.claim("20 more digits of tolerance give nearly 20 of accuracy", finalErrors[1] < 1e-15 * finalErrors[0]);
await paper.figure("figure-17-9", {
  title: "Figure 17.9: errors with 50 digits, by tolerance",
  panels: errorPanels(tolerant),
});

// %% [markdown]
// ## Errata
//
// - Bulirsch's sequence amplifies rounding 9.28 times, not at most twice. Its printed general term gives 1, 3, 2, 6, 4, …
// - The harmonic growth levels off only along one row: it is $4.5 \times 10^9$ at level 30.
// - In section 17.4, $T_{i,j}$ has order $2j$, not $2i$, and the quoted best levels need $2w_i$ panels, not $w_i$.
// - The peaks are at $\pi/2 + 2\pi n$ only, not at every odd multiple of $\pi/2$.
//
// ## What the chapter's test cannot do
//
// A correction is a difference divided by up to $4^{j-1} - 1$, so it can be small long before the step is. `derivative`
// believes a step only when finer samples bear it out.

// %%
const nearPole = {
  "the chapter's": richardsonDerivative((x) => 1 / (1 - x), 0.999, { relTol: 1e-5 }),
  derivative: derivative((x) => 1 / (1 - x), 0.999, { relTol: 1e-5 }),
};

paper.claim("derivative is not fooled", Math.abs(nearPole.derivative.value / 1e6 - 1) < 1e-5);
table(
  Object.entries(nearPole).map(([method, { value, error, evaluations }]) => ({ method, value, error, evaluations })),
  9,
);

// %%
paper.verdict();
