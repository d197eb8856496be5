// %% [markdown]
// # Divided differences of order 2,000
//
// After María López-Fernández and Stefan Sauter, *Fast and stable contour integration for high order divided
// differences via elliptic functions* (2013).
//
// Newton's table loses digits at every order. For an analytic $f$ there is another way. With
// $\omega(z) = \prod_j (z - x_j)$,
//
// $$\omega(0)\,[x_1, \ldots, x_N]f = \frac{1}{2\pi i}\oint \frac{f(z)\,dz}{\prod_j (1 - z/x_j)}.$$
//
// For nodes in $[m, M]$, take the circle of centre $M$ that passes through 0. On it no factor $1 - z/x_j$ is smaller
// than 1, so nothing is amplified. But the circle passes close to the smallest node, and an even spacing would need
// points in proportion to $q = M/m$. Spacing them by an elliptic function brings that down to about $\log q$.

// %%
import { bigFloat, type Complex } from "@abscissa/quadrature/core/arithmetic";
import { dividedDifference, ellipticContour, newtonDividedDifferences } from "@abscissa/quadrature/singular/contours";
import { byKey, linspace, logspace, openPaper, range, table } from "@abscissa/notebook";
import { ellipticMap } from "@abscissa/notebook/support/elliptic_map.ts";

const paper = openPaper("lopez-fernandez-divided-differences");

// %% [markdown]
// ## The contour
//
// A map $\gamma$ built from Jacobi's $\mathrm{sn}$ takes horizontal lines to closed curves around $[m, M]$: eggs for
// low lines, the circle for $\mathrm{Im}\,\sigma = K'/2$, and kidneys above it. The rule is the midpoint rule on that
// middle line. The paper gives no parameters for this picture; we take $m = 1$ and $M = 10$.

// %%
const { K, KPrime, gamma } = ellipticMap(1, 10), along = linspace(-K, 3 * K, 401);
const lines = [0.25, 0.375, 0.5, 0.625, 0.75].map((share) => ({
  name: `Im σ = ${share} K′`,
  sigma: along.map((re) => ({ re, im: share * KPrime })),
}));
const plot = (name: string, points: Complex[]) => ({ name, x: points.map((z) => z.re), y: points.map((z) => z.im) });
const midpoints = range(0, 23).map((l) => ({ re: -K + (l + 0.5) * K / 6, im: KPrime / 2 }));
const { nodes: points } = ellipticContour(1, 10, { size: 24 });

const gaps = midpoints.map(gamma).map((z, l) => Math.hypot(z.re - points[l].re, z.im - points[l].im));
paper.claim("the library's points are the images of the midpoints", Math.max(...gaps) < 1e-12);
paper.claim("the kidneys enter the left half plane", lines[4].sigma.some((sigma) => gamma(sigma).re < 0));

// %%
await paper.figure("figure-1", {
  title: "Figure 1: lines in the σ plane and their images",
  panels: [{
    title: "σ",
    x: { label: "Re σ" },
    y: { label: "Im σ" },
    series: [...lines.map(({ name, sigma }) => plot(name, sigma)), {
      ...plot("24 points", midpoints),
      style: "markers",
    }],
  }, {
    title: "γ(σ)",
    x: { label: "Re z" },
    y: { label: "Im z" },
    equalScales: true,
    series: [
      ...lines.map(({ name, sigma }) => plot(name, sigma.map(gamma))),
      { ...plot("24 points", points), style: "markers" },
      { name: "[m, M]", x: [1, 10], y: [0, 0], style: "line" },
    ],
  }],
});

// %% [markdown]
// ## The tables
//
// The function is $f(z) = (1 + z)^4 e^{-z}$, and the nodes are the reciprocal steps of the graded mesh
// $t_l = (l/N)^\alpha$. The paper prints no exact values. Ours come from residue sums and Taylor series in high
// precision, with no contour.

// %%
function f({ re, im }: Complex): Complex {
  const a = (1 + re) ** 2 - im * im, b = 2 * (1 + re) * im, size = Math.exp(-re);
  const fourth = { re: a * a - b * b, im: 2 * a * b }, c = size && size * Math.cos(im), s = size && size * Math.sin(im);
  return { re: fourth.re * c + fourth.im * s, im: fourth.im * c - fourth.re * s };
}
const nodes = (N: number, alpha: number) => range(1, N).map((l) => N ** alpha / (l ** alpha - (l - 1) ** alpha));

const orders = [8, 32, 128, 512, 2048];
const exact: Record<number, number[]> = {
  2: [169.23927063541376, -738.08028318995105, -86047.40164486728, -3280247.0112704647, -109236864.89425287],
  1.1: [179.26974281921629, -3196.6697288835849, -187607.09639709087, -6713994.2476860096, -220589136.54251094],
};

// %% [markdown]
// Each entry is a relative error: a column for each order $N$, and a row for each number of points $N_Q$.

// %%
function error(x: number[], truth: number, points: number, spacing: "elliptic" | "uniform" = "elliptic"): number {
  return Math.abs(dividedDifference(f, x, { size: points, spacing, scaled: true, real: true }).value.re / truth - 1);
}

function errors(id: string, alpha: number) {
  orders.forEach((N, i) => {
    const counts = {
      ...byKey([20, 40, 80, 160, 320], (count) => [`${count}`, count]),
      N,
      NlogN: N * Math.ceil(Math.log(N)),
      Nlog2N: N * Math.ceil(Math.log(N) ** 2),
      "N^2": N * N,
    };
    for (const [name, count] of Object.entries(counts)) {
      paper.record(id, `NQ=${name}`, { [`N=${N}`]: error(nodes(N, alpha), exact[alpha][i], count) });
    }
  });
  return paper.show(id);
}

errors("table-1", 2);

// %%
errors("table-2", 1.1);

// %% [markdown]
// ## Even spacing against elliptic spacing
//
// The paper's pictures are not in our copy of its text, so the ranges here are ours. With even spacing, each fourfold
// rise in $N$ costs six or seven times the points. With elliptic spacing, that is the cost of the whole rise
// from 8 to 2,048.

// %%
const counts = { uniform: logspace(10, 2e5, 30), elliptic: linspace(10, 900, 46) };

function convergence(cases: { name: string; x: number[]; truth: number }[]) {
  return (["uniform", "elliptic"] as const).map((spacing) => {
    const x = counts[spacing].map((count) => 2 * Math.round(count / 2));
    return {
      title: `${spacing} spacing`,
      x: { label: "points", log: spacing === "uniform" },
      y: { label: "relative error", log: true, range: [1e-16, 1e3] as const },
      series: cases.map((one) => ({
        name: one.name,
        x,
        y: x.map((n) => error(one.x, one.truth, n, spacing)),
        style: "line" as const,
      })),
    };
  });
}
const last = (panel: ReturnType<typeof convergence>[0]) => panel.series.map(({ y }) => y.at(-1)!);

const byOrder = convergence(orders.map((N, i) => ({ name: `N = ${N}`, x: nodes(N, 2), truth: exact[2][i] })));
paper.claim(
  "900 elliptic points do what 200,000 even ones cannot",
  Math.max(...last(byOrder[1])) < 1e-12 && last(byOrder[0])[4] > 1e-6,
);

await paper.figure("figure-2", { title: "Figure 2: grading exponent α = 2", panels: byOrder });

// %% [markdown]
// A stronger grading at a fixed order tells the same story. The floor here is that of our reference values, which have
// 14 digits.

// %%
const gradings = [
  [1.001, -618459.11718824],
  [1.8, -343696.3980446],
  [2.3, -220337.41593916],
  [2.7, -158786.33634072],
  [3.1, -117427.6903566],
];
const byGrading = convergence(gradings.map(([alpha, truth]) => (
  { name: `α = ${alpha}, q = ${Math.round(200 ** alpha - 199 ** alpha)}`, x: nodes(200, alpha), truth }
)));
paper.claim(
  "only even spacing suffers from a large q",
  Math.max(...last(byGrading[1])) < 1e-12 && last(byGrading[0])[4] > 1e-3,
);

await paper.figure("figure-3", { title: "Figure 3: order N = 200", panels: byGrading });

// %% [markdown]
// ## Newton's table
//
// On the same nodes, Newton's table in doubles has no digit left at $N = 64$, and from $N = 256$ the scale $\omega(0)$
// overflows. In 200 digits it is sound, and confirms the contour rule, here left to choose its own number of points.

// %%
const arithmetic = bigFloat(200), { add, mul, neg, exp, pow, from, one } = arithmetic;

const newton = [8, 32, 64, 128, 256].map((N) => {
  const x = nodes(N, 2), inDoubles = newtonDividedDifferences((t) => f({ re: t, im: 0 }).re, x).at(-1)!;
  const wide = newtonDividedDifferences((t) => mul(pow(add(one, t), from(4)), exp(neg(t))), x, { arithmetic }).at(-1)!;
  const truth = arithmetic.toNumber(x.reduce((product, node) => mul(product, from(-node)), wide));
  const contour = dividedDifference(f, x, { scaled: true, real: true });
  return {
    N,
    "Newton's error": Math.abs(x.reduce((product, node) => -product * node, 1) * inDoubles / truth - 1),
    "contour's error": Math.abs(contour.value.re / truth - 1),
    "values of f": contour.evaluations,
  };
});
paper.claim("Newton's table fails", newton[2]["Newton's error"] > 1 && Number.isNaN(newton[4]["Newton's error"]));
paper.claim("the contour rule does not", newton.every((row) => row["contour's error"] < 1e-13));
table(newton, 2);

// %% [markdown]
// ## Errata
//
// - In (17) the points $\sigma_l$ lack the shift $iK'/2$. Without it the path runs through the poles.
// - The path $\gamma$ runs clockwise, so the weights in (16) and (17) need a minus sign.
// - The tables use midpoints, $l + \frac12$, which the text never says; and the mesh in (60) must use $t_l - t_{l-1}$.
// - The proof of theorem 12 takes $(1 - \varepsilon)^{-N}$ for $e^{N\varepsilon}$, which is smaller, so (21) is no
//   rigorous bound.
// - $N_Q \ge N$ is neither enough for convergence nor needed.
//
// ## What the rule cannot do
//
// It needs $f$ at complex points, analytic in the whole circle. Its error is on the scale of its terms, so a result
// that is tiny beside them is lost; the library then moves the circle, and reports the cancellation as `condition`.

// %%
paper.verdict();
