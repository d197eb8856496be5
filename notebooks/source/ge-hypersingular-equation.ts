// %% [markdown]
// # Extrapolating a hypersingular integral
//
// After Qian Ge and Jin Li, *Extrapolation methods for solving the hypersingular integral equation of the first kind*
// (2025).
//
// The finite part
//
// $$If(s) = \mathrm{f.p.}\int_{-\pi}^{\pi} \frac{f(t)}{\sin^2\frac{t - s}{2}}\,dt$$
//
// multiplies $e^{ikt}$ by $-4\pi|k|$. The *midpoint product rule* replaces $f$ by steps and integrates the kernel over
// each cell exactly. With $s$ at the local coordinate $\tau \in (-1, 1)$ of its cell, its error is
//
// $$I - R = -4\pi f'(s) \tan\frac{\pi\tau}{2} + O(h^2).$$
//
// So it converges only in the middle of a cell, unless the first term is added. There its error is a series in $h^2$,
// which Richardson's scheme removes term by term.

// %%
import { type Arithmetic, double, doubleDouble } from "@abscissa/quadrature/core/arithmetic";
import { extrapolate, richardson } from "@abscissa/quadrature/extrapolation/accelerators";
import {
  circleTrapezoid,
  extrapolateCircleRule,
  hypersingularMidpoint,
  periodicFinitePart,
  solveFirstKindHypersingular,
} from "@abscissa/quadrature/singular";
import { byKey, figure, openPaper, range, slope, table } from "@abscissa/notebook";

const paper = openPaper("ge-hypersingular-equation");

// %% [markdown]
// ## The rule, plain and modified
//
// Table 3 is presented as an example on the circle, but all its numbers belong to the same rule on an interval: the
// finite part of $t^3/(t - s)^2$ over $[0, 1]$, with $s$ just beyond $1/4$.

// %%
function cubicError(n: number, tau: number, modified: boolean): number {
  const s = 1 / 4 + (1 + tau) / (2 * n), exact = 3 / 2 + 3 * s + 1 / (s - 1) + 3 * s * s * Math.log((1 - s) / s);
  return exact -
    hypersingularMidpoint((t) => t ** 3, 0, 1, { at: s, panels: n, slope: modified ? 3 * s * s : undefined });
}

paper.table(
  "table-3",
  byKey([32, 64, 128, 256, 512], (n) => [`n=${n}`, {
    "plain tau=0": cubicError(n, 0, false),
    "plain tau=2/3": cubicError(n, 2 / 3, false),
    "plain tau=-2/3": cubicError(n, -2 / 3, false),
    "modified tau=-2/3": cubicError(n, -2 / 3, true),
    "modified tau=2/3": cubicError(n, 2 / 3, true),
  }]),
);

// %% [markdown]
// ## Extrapolation in $h^2$
//
// From here on $f = 1 + 2\cos t + 2\cos 2t$, for which $If(s) = -8\pi(\cos s + 2\cos 2s)$. The highest columns reach
// errors of $10^{-13}$ on values near 75, so we work in double-double. The two values that the text quotes come from
// the library's automatic method.

// %%
const arithmetic = doubleDouble, { sub, mul, div, sin, from, pi, toNumber } = arithmetic;
type Wide = typeof pi;

const density = <T>({ add, mul, cos, from, one }: Arithmetic<T>) => (t: T) =>
  add(one, mul(from(2), add(cos(t), cos(add(t, t)))));
const f = density(arithmetic), points = { "-pi/2": mul(pi, from(-0.5)), "0": from(0), "-pi": mul(pi, from(-1)) };

function integral(at: Wide): Wide {
  const integrand = (t: Wide, offset: Wide) => div(f(t), arithmetic.pow(sin(mul(offset, from(0.5))), from(2)));
  return periodicFinitePart(integrand, { at, order: 2, relTol: 1e-26, arithmetic }).value;
}

paper.table("example-6.2", {
  "s=-pi/2": { value: integral(points["-pi/2"]) },
  "s=0": { value: integral(points["0"]) },
});

// %% [markdown]
// On each mesh the cells are centred on $s + jh$. The samples are then nested, and the whole tableau costs 256 values.
// Each pair of tables gives the true errors, and then the corrections, which estimate those errors without knowing the
// answer.

// %%
/** Records a triangle of numbers with the observed order of each column. */
function recordTriangle(id: string, firstMesh: number, power: number, rows: number[][]) {
  rows.forEach((row, i) =>
    row.forEach((entry, j) => {
      const name = `h^${power * (j + 1)}`, above = rows[i - 1]?.[j];
      const order = above === undefined ? undefined : Math.log2(Math.abs(above / entry));
      paper.record(id, `n=${firstMesh * 2 ** i}`, { [name]: entry, [`order ${name}`]: order });
    })
  );
}

function tables(ids: [string, string], at: Wide, panels: number, rule?: typeof circleTrapezoid<Wide>) {
  const { tableau, corrections } = extrapolateCircleRule(f, { at, panels, rows: 6, rule, arithmetic });
  const exact = integral(at), errors = tableau.map((row) => row.map((entry) => toNumber(sub(exact, entry))));
  recordTriangle(ids[0], panels, rule ? 1 : 2, errors);
  recordTriangle(ids[1], panels, rule ? 1 : 2, corrections.map((row) => row.map(toNumber)));
  return { panels, errors, shown: paper.show(...ids) };
}

const centred = tables(["table-4", "table-5"], points["-pi/2"], 8);
centred.shown;

// %%
tables(["table-6", "table-7"], points["0"], 8).shown;

// %% [markdown]
// ## Extrapolation in $h$, with a moving point
//
// If $s$ must be a node, a rule can be taken at $s + h/2$ instead. The error against $If(s)$ then has every power of
// $h$, and each column gains one order. The captions name the midpoint rule, but the numbers are those of the product
// trapezoidal rule.

// %%
const moving = tables(["table-8", "table-9"], points["-pi/2"], 32, circleTrapezoid);
moving.shown;

// %%
tables(["table-10", "table-11"], points["-pi"], 32, circleTrapezoid).shown;

// %%
const convergence = (title: string, { panels, errors }: typeof centred) => ({
  title,
  x: { label: "cells", log: true },
  y: { label: "error", log: true },
  series: range(0, 3).map((j) => ({
    name: `column ${j + 1}`,
    x: range(j, 5).map((i) => panels * 2 ** i),
    y: errors.slice(j).map((row) => Math.abs(row[j])),
  })),
});
const panels = [
  convergence("Centred: orders 2, 4, 6, 8", centred),
  convergence("Moving point: orders 1, 2, 3, 4", moving),
];
const orders = panels.map(({ series }) => series.map(({ x, y }) => Math.round(-slope(x, y))).join());
paper.claim("the columns have the orders stated", orders[0] === "2,4,6,8" && orders[1] === "1,2,3,4");

await figure({ title: "The columns of the tableau at s = -π/2", panels });

// %% [markdown]
// ## The equation of the first kind
//
// Collocating $\frac{1}{4\pi} If = g$ at the cells' centres gives a circulant matrix, singular only on constants. One
// FFT solves it for the $f$ of mean zero. With $g = -2\cos 2s - 2\sin 2s$ the solution is $\cos 2t + \sin 2t$, whose
// maximum $\sqrt2$ lies at $\pi/8$. Its values there can be extrapolated in turn.

// %%
const g = (s: number) => -2 * Math.cos(2 * s) - 2 * Math.sin(2 * s), meshes = [16, 32, 64, 128, 256];
const peaks = meshes.map((size) =>
  solveFirstKindHypersingular(g, { size, origin: -Math.PI, method: "midpoint" }).at(Math.PI / 8)
);
const { tableau } = extrapolate(peaks, { accelerator: richardson({ power: 2 }) });

paper.record("example-6.3", "n=16", { "solution at pi/8": peaks[0] });
tableau.forEach((row, i) => {
  // The first column alone is printed as computed minus exact.
  paper.record("table-12", `n=${meshes[i]}`, byKey(row, (v, j) => [`h^${2 * j + 2}`, (j ? 1 : -1) * (Math.SQRT2 - v)]));
});
paper.show("example-6.3", "table-12");

// %% [markdown]
// ## Beyond the paper
//
// Dividing each mode by $-|k|$ itself costs the same FFT and is exact here; it is the solver's default. A right side
// whose mean is not zero has no solution, and is named as such. And left to itself, the extrapolation stops on its own
// estimate.

// %%
const spectral = solveFirstKindHypersingular(g, { size: 16 });
const lifted = solveFirstKindHypersingular((s) => g(s) + 0.01, { size: 16 });
const automatic = extrapolateCircleRule(density(double), { at: 0 });
paper.claim("a mean of 0.01 is found", lifted.status === "incompatible" && Math.abs(lifted.defect - 0.01) < 1e-15);
paper.claim("the estimate covers the error", Math.abs(automatic.value + 24 * Math.PI) <= automatic.error);

table([
  { run: "spectral solver, 16 nodes", status: spectral.status, error: spectral.at(Math.PI / 8) - Math.SQRT2 },
  { run: "right side plus 0.01", status: lifted.status, defect: lifted.defect },
  {
    run: "extrapolation at s = 0",
    status: automatic.status,
    error: automatic.value + 24 * Math.PI,
    estimate: automatic.error,
  },
]);

// %% [markdown]
// ## Errata
//
// - Table 3 is not example 6.1, but the problem on an interval above. Its rows 512 and 1024 are really 256 and 512.
// - Tables 8 to 11 use the trapezoidal product rule, not the midpoint rule.
// - In example 6.2 the value at $-\pi/2$ is $16\pi$; the printed one is wrong from its 13th digit. In example 6.3 the
//   number called $s$ is the computed solution at $\pi/8$.
// - Theorems 2.1, 4.2 and 5.1 write the error with derivatives of $f$ at $s$ alone. The $h^2$ term is in fact
//   $-\frac{h^2}{24} I[f''](s)$, which depends on all of $f$. The powers of $h$ are right.
// - The last entries of the $h^8$ columns in tables 4 to 7 are the authors' rounding error.
//
// ## What extrapolation cannot do
//
// It needs a smooth $f$, and for such an $f$ the compact rules behind `periodicFinitePart` converge exponentially. The
// weight of the singular cell is about $-16/h$, so in doubles rounding grows with the mesh and ends the gains near
// $10^{-12}$.

// %%
paper.verdict();
