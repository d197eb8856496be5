// %% [markdown]
// # Stirling, Schellbach, Runge and Romberg: one polynomial
//
// After I. J. Schoenberg, *On polynomial interpolation in the points of a geometric progression, Stirling, Schellbach,
// Runge and Romberg* (1981).
//
// Suppose that $f(0)$ is wanted, but only the values $u_k = f(aq^k)$ can be had, with $0 < |q| < 1$. Pass a polynomial
// through $u_0, \dots, u_n$ and take its value $v_n$ at 0. Schoenberg shows that three algorithms, found over two
// centuries, all compute this number, and that for analytic $f$ its error falls like $|q|^{n(n+1)/2}$: faster than any
// geometric sequence.

// %%
import { type DoubleDouble, doubleDouble as dd } from "@abscissa/quadrature/core/arithmetic";
import {
  extrapolate,
  geometricInterpolant,
  invertByHalving,
  qDifferences,
  richardson,
  romberg,
  rungeWeights,
  stirlingSchellbach,
} from "@abscissa/quadrature/extrapolation";
import { byKey, figure, openPaper, range, table } from "@abscissa/notebook";

const paper = openPaper("schoenberg-geometric");

// %% [markdown]
// ## The areas of polygons
//
// The regular polygon of $2^{k+2}$ sides in the unit circle has the area $u_k = 2^{k+1} \sin(\pi/2^{k+1})$, a smooth
// function of $4^{-k}$. Square roots alone take each area to the next, so nothing here knows $\pi$. The $q$-differences
//
// $$D^m u_k = D^{m-1} u_{k+1} - q^{m-1} D^{m-1} u_k$$
//
// do for a geometric progression what ordinary differences do for equal steps.

// %%
const areas = [2];
for (const k of range(0, 3)) areas.push(areas[k] * Math.sqrt(2 / (1 + Math.sqrt(1 - (areas[k] / 2 ** (k + 1)) ** 2))));

qDifferences(areas, 1 / 4).forEach((row, m) =>
  row.forEach((d, k) => paper.record("table-3.5", `k=${k}`, { [`m=${m}`]: d }))
);
paper.show("table-3.5");

// %% [markdown]
// Stirling's series, as Schellbach wrote it, adds up the top differences:
//
// $$v_n = \sum_{m=0}^n \frac{D^m u_0}{(1-q)(1-q^2)\cdots(1-q^m)}.$$

// %%
const stirling = extrapolate(areas, { accelerator: stirlingSchellbach({ power: 2 }) });

paper.table("table-3.6", byKey(stirling.tableau[4], (v, n) => [`n=${n}`, { v }]));

// %% [markdown]
// One more polygon takes the error below what doubles can show, so we repeat the work in double-double. The printed
// number is a bound, and it holds.

// %%
const { add, sub, mul, div, sqrt, from, one } = dd;
const halveSine = (s: DoubleDouble) => div(s, sqrt(mul(from(2), add(one, sqrt(sub(one, mul(s, s)))))));
const sines = [one];
for (const k of range(0, 4)) sines.push(halveSine(sines[k]));
const wideAreas = sines.map((s, k) => mul(from(2 ** (k + 1)), s));
const v5 = extrapolate(wideAreas, { accelerator: stirlingSchellbach({ power: 2 }), arithmetic: dd }).value;

paper.claim("the bound holds", dd.magnitude(sub(dd.pi, v5)) < 1.068e-16);
paper.table("example-3-bound", { "n=5": { "abs error": dd.magnitude(sub(dd.pi, v5)) } });

// %% [markdown]
// ## Romberg's array, Runge's weights and Newton's formula
//
// Romberg reaches $v_n$ through an array, $R_m^{(k)} = R_{m-1}^{(k+1)} + (R_{m-1}^{(k+1)} - R_{m-1}^{(k)})/(q^{-m} - 1)$.
// Runge writes it as one weighted sum of the data. And it is the interpolating polynomial at 0.

// %%
const array = extrapolate(areas, { accelerator: richardson({ power: 2 }) });
const ways = {
  "Stirling and Schellbach": stirling.value,
  Romberg: array.value,
  Runge: rungeWeights(5, 1 / 4).reduce((sum, weight, k) => sum + weight * areas[k], 0),
  "the polynomial at 0": geometricInterpolant(areas, 1, 1 / 4)(0),
};

paper.claim("all four agree", Object.values(ways).every((value) => Math.abs(value - array.value) < 2e-15));
table(Object.entries(ways).map(([method, value]) => ({ method, value })), 15);

// %% [markdown]
// Only one entry of the printed array is legible in our copy. Here it is, and then the whole array.

// %%
paper.table("table-4.12", { "k=4": { "m=0": array.tableau[4][0] } });

// %%
array.tableau;

// %% [markdown]
// ## Two exercises: e and log 2
//
// The paper proposes $(1+x)^{1/x}$ at $x = 2^{-3-4k}$ and $(2^x - 1)/x$ at $x = 2^{-k}$, and prints no numbers. The second
// is a case of Runge's *inversion by halving*: a formula takes $f(t)$ to $f(t/2)$, and $2^k f(x/2^k)/f'(0)$ tends to $x$.

// %%
const steps = range(0, 4).map((k) => from(2 ** (-3 - 4 * k)));
const powers = steps.map((x) => dd.pow(add(one, x), div(one, x)));
const halveExp = (d: DoubleDouble) => div(d, add(one, sqrt(add(one, d))));
const errorsOf = (tableau: DoubleDouble[][], exact: DoubleDouble) =>
  tableau.map((row) => dd.magnitude(sub(row.at(-1)!, exact)));
const curves = {
  "e, q = 1/16": errorsOf(
    extrapolate(powers, { steps, accelerator: richardson(), arithmetic: dd }).tableau,
    dd.exp(one),
  ),
  "π, q = 1/4": errorsOf(
    invertByHalving(halveSine, 1, { odd: true, relTol: 1e-20, arithmetic: dd }).tableau,
    div(dd.pi, from(2)),
  ),
  "log 2, q = 1/2": errorsOf(invertByHalving(halveExp, 1, { relTol: 1e-20, arithmetic: dd }).tableau, dd.log(from(2))),
};
const gains = curves["log 2, q = 1/2"].slice(1).map((error, n) => curves["log 2, q = 1/2"][n] / error);

paper.claim("each value gains more than the one before", gains.slice(1).every((gain, n) => gain > gains[n]));
paper.claim("five values give e to 16 decimals", curves["e, q = 1/16"][4] < 5e-17);
await figure({
  title: "The errors fall along parabolas",
  x: { label: "n" },
  y: { label: "error of the n-th value", log: true },
  series: Object.entries(curves).map(([name, y]) => ({ name: name.replace("π", "π/2"), x: range(0, y.length - 1), y })),
});

// %% [markdown]
// ## An elliptic integral by halving
//
// For $F(y) = \int_0^y (1 - c^2 \sin^2 t)^{-1/2} dt$, Legendre found the angle at which $F$ has half its value:
//
// $$\sin \gamma_k = c \sin y_k, \qquad \sin y_{k+1} = \frac{\sin(y_k/2)}{\cos(\gamma_k/2)}.$$
//
// With $c = 1/2$ and $y_0 = \pi/4$, the values $u_k = 2^k y_k$ tend to $F(y_0)$.

// %%
const gammaOf = (y: number) => Math.asin(Math.sin(y) / 2);
const halveAngle = (y: number) => Math.asin(Math.sin(y / 2) / Math.cos(gammaOf(y) / 2));
const fourHalvings = (odd: boolean) => invertByHalving(halveAngle, Math.PI / 4, { odd, maxEvaluations: 4 });
const u = fourHalvings(true).tableau.map((row) => row[0]);

u.forEach((value, k) => {
  paper.record("table-6-angles", `k=${k}`, { y: value / 2 ** k, gamma: gammaOf(value / 2 ** k) });
  paper.record("table-6.19", `k=${k}`, { u: value });
});
paper.show("table-6-angles", "table-6.19");

// %% [markdown]
// The angle is an odd function of $F$, so the ratio 4 may be used in place of 2, and that doubles the digits. Romberg's
// quadrature on 16 panels does about as well. Legendre's own value is checked by halving until convergence.

// %%
const legendre = invertByHalving(halveAngle, Math.PI / 4, { odd: true, relTol: 1e-14 }).value;
const decimalsOf = (value: number) => Math.floor(-Math.log10(2 * Math.abs(value - legendre)));
const integrand = (t: number) => 1 / Math.sqrt(1 - Math.sin(t) ** 2 / 4);

paper.table("example-6-elliptic", {
  Legendre: { value: legendre },
  u_4: { "correct decimals": decimalsOf(u[4]) },
  "halving r=2": { value: fourHalvings(false).value, "correct decimals": decimalsOf(fourHalvings(false).value) },
  "halving r=4": { value: fourHalvings(true).value },
  "trapezoid r=4": { value: romberg(integrand, 0, Math.PI / 4, { rows: 5 }).value },
});

// %% [markdown]
// ## Errata
//
// No printed number is wrong. Some of these faults may be those of our copy.
//
// - In (3.7) the exponent of $|q|$ is $n(n+1)/2$.
// - In (5.9) the entry is $R_n^{(0)}$; the printed $R_0^{(n)}$ is just $u_n$.
// - In (6.10) the upper limit is $y_1$, and the inverse of (6.8) is the amplitude $\operatorname{am} x$, not
//   $\operatorname{sn} x$.
// - The denominator of (1.2) is $n!\,h^n$, and the remainder of (5.8) holds $\varphi_n$, not $\varphi_1$.
//
// ## What it cannot do
//
// Errors in the data are multiplied by the sum of the magnitudes of Runge's weights. That is harmless for small $q$, and
// ruinous as $q$ nears 1. And $f$ must be smooth at 0: for other powers, give `richardson` the `exponents`.

// %%
const amplificationAt = (q: number) => rungeWeights(200, q).reduce((sum, weight) => sum + Math.abs(weight), 0);

paper.claim("q = 0.9 costs nine digits", amplificationAt(0.9) > 1e9 && amplificationAt(1 / 4) < 2);
table([1 / 16, 1 / 4, 1 / 2, 0.9].map((q) => ({ q, amplification: amplificationAt(q) })), 3);

// %%
paper.verdict();
