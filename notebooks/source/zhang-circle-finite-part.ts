// %% [markdown]
// # A sixth of a cell from the node
//
// After Xiaoping Zhang, Jiming Wu and Dehao Yu, *The superconvergence of composite trapezoidal rule for Hadamard
// finite-part integral on a circle and its application* (2010).
//
// The *product trapezoidal rule* for
//
// $$If(s) = \mathrm{f.p.}\int_{-\pi}^{\pi} \frac{f(t)}{\sin^2\frac{t - s}{2}}\,dt$$
//
// is the exact finite part of the broken line through $f$. With $s$ at the local coordinate $\tau \in (-1, 1)$ of its
// cell,
//
// $$I - Q = 4h\,f''(s)\,\log\left(2\cos\frac{\pi\tau}{2}\right) + O(h^2).$$
//
// The first term vanishes at $\tau = \pm 2/3$, a sixth of a cell from each node. The paper builds a solver for integral
// equations on those two points, and ends by scattering sound from a kite.

// %%
import type { Complex } from "@abscissa/quadrature/core/arithmetic";
import {
  circleTrapezoid,
  circleTrapezoidWeights,
  type EquationSolution,
  solveByKress,
  solveHypersingularEquation,
} from "@abscissa/quadrature/singular";
import { byKey, figure, linspace, openPaper, slope, table } from "@abscissa/notebook";
import { isNearKite, kite, kiteScattering } from "@abscissa/notebook/support/kite_scattering.ts";
import { roughRightSide, roughSolution } from "@abscissa/notebook/support/rough_density.ts";

const paper = openPaper("zhang-circle-finite-part");

const { PI, abs, cos } = Math, origin = -PI;
const f = (t: number) => 1 + 2 * cos(t) + 2 * cos(2 * t), exact = (s: number) => -8 * PI * (cos(s) + 2 * cos(2 * s));

/** A table of errors by mesh, with the mean order in its last row. */
function withOrders(sizes: number[], columns: Record<string, (n: number) => number>) {
  const rows = sizes.map((n) => byKey(Object.keys(columns), (name) => [name, columns[name](n)]));
  const order = (name: string) => Math.log2(rows[0][name] / rows.at(-1)![name]) / (sizes.length - 1);
  return {
    ...byKey(sizes, (n, i) => [`n=${n}`, rows[i]]),
    order: byKey(Object.keys(columns), (name) => [name, order(name)]),
  };
}

// %% [markdown]
// ## Superconvergence
//
// Across one cell the error dips at the two points. The *indirect* rule, which interpolates between them, is of second
// order everywhere.

// %%
function errorAt(n: number, cell: number, tau: number, method: "direct" | "indirect" = "direct"): number {
  const at = origin + (cell + (1 + tau) / 2) * 2 * PI / n;
  return abs(exact(at) - circleTrapezoid(f, { at, origin, panels: n, method }));
}

const taus = linspace(-59 / 60, 59 / 60, 119);
const across = (n: number, method?: "indirect") => taus.map((tau) => errorAt(n, Math.floor(n / 4), tau, method));
const dips = across(4095), deepest = taus[dips.indexOf(Math.min(...dips))];
paper.claim("the error is least at tau = ±2/3", abs(abs(deepest) - 2 / 3) < 1e-9);

await figure({
  title: "The error as the singular point crosses a cell",
  x: { label: "τ" },
  y: { label: "error", log: true },
  series: [
    { name: "n = 255", x: taus, y: across(255) },
    { name: "n = 4095", x: taus, y: dips },
    { name: "indirect, n = 4095", x: taus, y: across(4095, "indirect"), style: "dashed" },
  ],
});

// %% [markdown]
// Table 1 puts $s$ a quarter of the way round, and table 2 in the last cell. On a circle there is no end to spoil it.

// %%
const odd = [255, 511, 1023, 2047, 4095], places = { "0": 0, "1/2": 1 / 2, "2/3": 2 / 3, "-2/3": -2 / 3 };
const inCell = (cell: (n: number) => number) =>
  withOrders(
    odd,
    byKey(Object.entries(places), ([name, tau]) => [`tau=${name}`, (n: number) => errorAt(n, cell(n), tau)]),
  );

paper.table("table-1", inCell((n) => Math.floor(n / 4)));

// %%
paper.table("table-2", inCell((n) => n - 1));

// %% [markdown]
// In table 3, $s$ is fixed and the mesh is shifted to suit it. The authors leave the last node at $\pi$, yet give it
// the weight of an even mesh. We do the same for the printed table, by exchanging that one term, and show the even mesh
// below it.

// %%
function shifted(at: number, tau: number, n: number, pinned: boolean): number {
  const h = 2 * PI / n, last = at + (n - Math.floor((at + PI) / h) - (1 + tau) / 2) * h;
  const term = (node: number) => circleTrapezoidWeights({ at, origin: node, panels: n })[0] * f(node);
  return abs(exact(at) - circleTrapezoid(f, { at, tau, panels: n }) - (pinned ? term(PI) - term(last) : 0));
}
const meshes = (pinned: boolean) =>
  withOrders(odd, {
    "s=0 mesh I": (n) => shifted(0, 0, n, pinned),
    "s=0 mesh II": (n) => shifted(0, -2 / 3, n, pinned),
    "s=1 mesh I": (n) => shifted(1, 0, n, pinned),
    "s=1 mesh II": (n) => shifted(1, -2 / 3, n, pinned),
  });

paper.table("table-3", meshes(true));

// %%
table(Object.entries(meshes(false)).map(([row, errors]) => ({ "even mesh": row, ...errors })), 6);

// %% [markdown]
// ## Equations of the second kind
//
// The model equation is $I\varphi + \int \log\left(4\sin^2\frac{t - s}{2}\right)\varphi\,dt + \pi\varphi = g$.
// Collocating beside the nodes (S1, S2) is of first order wherever it is done. Averaging the integrals at $t_i \pm h/6$
// (S3) is of second order, for the logarithm as well; at $t_i \pm h/2$ (S4) it is not. The kernel is a convolution, so
// the FFT solves each system.

// %%
const kernel = (_s: number, _t: number, y: number) => Math.log(4 * Math.sin(y / 2) ** 2);
const model = { origin, multiplier: PI, convolution: true };
const worst = ({ nodes, values }: EquationSolution, phi: (t: number) => number) =>
  Math.max(...values.map((value, i) => abs(value - phi(nodes[i]))));

const smooth = (method: "collocation" | "indirect", shift: number) => (size: number) => {
  const g = (s: number) => -2 * PI * (5 * cos(s) + 8 * cos(2 * s));
  return worst(solveHypersingularEquation(kernel, g, { ...model, size, method, shift }), (t) => f(t) - 1);
};

paper.table(
  "table-4",
  withOrders([16, 32, 64, 128], {
    S1: smooth("collocation", 5 / 6),
    S2: smooth("collocation", 1 / 2),
    S3: smooth("indirect", 1 / 6),
    S4: smooth("indirect", 1 / 2),
  }),
);

// %% [markdown]
// Table 5 has the rough solution $\varphi = |t(t^2 - \pi^2)|^3$, and compares with Kress's trigonometric method on $2n$
// nodes. The authors made their right side on a fine mesh that they do not give. Ours comes from the cosine series of
// $\varphi$.

// %%
const sizes = [32, 64, 128, 256];
const compare = (g: (s: number) => number) =>
  withOrders(sizes, {
    "algorithm 4.2": (size) => worst(solveHypersingularEquation(kernel, g, { ...model, size }), roughSolution),
    Kress: (n) =>
      worst(solveByKress({ hypersingular: 1, logarithmic: () => 1 }, g, { ...model, size: 2 * n }), roughSolution),
  });
const fromSeries = compare(roughRightSide(512));
paper.claim(
  "with a sound right side Kress's method is an order ahead",
  fromSeries.order.Kress > fromSeries.order["algorithm 4.2"] + 0.8,
);

paper.table("table-5", fromSeries);

// %% [markdown]
// ## Scattering from a kite
//
// A plane wave of wave number $k$ meets the sound-hard obstacle $(\cos t + 0.65\cos 2t - 0.65,\ 1.5\sin t)$. The
// scattered wave is a layer potential whose density solves an equation of the same form, with a complex kernel of
// Hankel functions.
//
// The printed far fields are not those of the problem as stated. They come out when the wave travels along $(-1, 0)$
// and the pattern is multiplied by $i$, so we do that. Kress's method, on $2n$ nodes, converges exponentially.

// %%
const waves = [1, 3, 5], problem = (k: number) => kiteScattering(k, [-1, 0]);

function pattern(k: number, density: EquationSolution<Complex>): Record<string, number> {
  const ahead = problem(k).farField(density, [1, 0]), behind = problem(k).farField(density, [-1, 0]);
  return { "Re u(d)": -ahead.im, "Im u(d)": ahead.re, "Re u(-d)": -behind.im, "Im u(-d)": behind.re };
}
function kress(k: number, n: number) {
  const { split, rightSide, multiplier } = problem(k);
  return solveByKress(split, rightSide, { size: 2 * n, multiplier });
}
const patterns = (meshes: number[], solve: typeof kress) =>
  Object.fromEntries(waves.flatMap((k) => meshes.map((n) => [`k=${k} n=${n}`, pattern(k, solve(k, n))])));

const byKress = patterns([8, 16, 32, 64], kress);
paper.table("table-8", byKress);

// %% [markdown]
// The authors' own algorithm needs no splitting of the kernel. With the shifts $h/2$ (table 6) and $h/6$ (table 7) we
// find their limits and their orders, but not their digits. The cause is unknown. No other coupling $\eta$, even a
// complex one fitted to each row, closes the gap, nor does transposing the hypersingular part or rescaling by $|x'|$.

// %%
const indirect = (shift: number) => (k: number, size: number) => {
  const { kernel, rightSide, strength, multiplier } = problem(k);
  return solveHypersingularEquation(kernel, rightSide, { size, origin, strength, multiplier, shift });
};
const byHalf = patterns(sizes, indirect(1 / 2)), bySixth = patterns(sizes, indirect(1 / 6));

paper.table("table-6", byHalf);

// %%
paper.table("table-7", bySixth);

// %%
const distances = (name: string, rows: typeof byKress, meshes: number[], nodesEach: number) => ({
  name,
  x: meshes.map((n) => nodesEach * n),
  y: meshes.map((n) =>
    Math.hypot(...Object.entries(byKress["k=3 n=64"]).map(([col, u]) => rows[`k=3 n=${n}`][col] - u))
  ),
});
const series = [
  distances("shift h/2", byHalf, sizes, 1),
  distances("shift h/6", bySixth, sizes, 1),
  distances("Kress", byKress, [8, 16, 32], 2),
];
paper.claim(
  "the shifts give orders 1 and 2",
  series.slice(0, 2).map(({ x, y }) => Math.round(-slope(x, y))).join() === "1,2",
);

await figure({
  title: "The error of the far field at k = 3",
  x: { label: "nodes", log: true },
  y: { label: "error", log: true },
  series,
});

// %% [markdown]
// The density also gives the wave itself. Here it comes from the right, at $k = 5$: standing waves form in front of the
// kite, and a shadow behind it.

// %%
const density = kress(5, 64), { totalField } = problem(5), x = linspace(-4, 3.5, 126), y = linspace(-2.7, 2.7, 91);
const field = y.map((v) => x.map((u) => isNearKite([u, v], 0.04) ? { re: NaN, im: NaN } : totalField(density, [u, v])));
const outline = linspace(0, 2 * PI, 201).map((t) => kite(t)), size = ({ re, im }: Complex) => Math.hypot(re, im);
paper.claim(
  "the wave is loud in front and quiet behind",
  size(totalField(density, [1.1, 0])) > 1.4 && size(totalField(density, [-1.4, 0.5])) < 0.6,
);

await figure({
  title: "The total wave around the kite, k = 5",
  x: { label: "x" },
  y: { label: "y" },
  equalScales: true,
  series: [
    { name: "Re u", x, y, z: field.map((row) => row.map((u) => u.re)) },
    { name: "kite", x: outline.map((p) => p[0]), y: outline.map((p) => p[1]) },
  ],
});

// %% [markdown]
// ## Errata
//
// - Table 5 is polluted by its right side, which adds about 0.012 to every entry. The conclusion drawn from it, that
//   the two methods have the same order on rough data, is an artefact.
// - Tables 6 to 8 belong to a wave along $(-1, 0)$, with the far field multiplied by $i$.
// - In table 8, $k = 3$, $n = 8$, the last entry has one wrong digit.
// - The density of example 5.4 has two continuous derivatives, not three.
// - Equation 14 for the weights is right, but in doubles it loses half the digits. The library uses another form.
//
// ## What the rule cannot do
//
// It is of second order at best. For smooth data Kress's method is far more accurate at the same cost; the trapezoidal
// rule earns its place with rough data, uneven meshes, and kernels that nobody wants to split.

// %%
paper.verdict();
