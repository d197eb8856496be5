// %% [markdown]
// # Least square extrapolation of grid solutions
//
// After M. Garbey and W. Shyy, *A least square extrapolation method for improving solution accuracy of PDE computations*
// (2003).
//
// Richardson's extrapolation needs the order of convergence, and a real flow computation has no single order: it varies
// from place to place, and on affordable grids it is not yet the textbook one. Garbey and Shyy let the weights vary too,
//
// $$U = U_3 + \alpha(x)\,(U_1 - U_3) + \beta(x)\,(U_2 - U_3),$$
//
// and choose them to make the residual of the equations on a fine grid least.
//
// The paper has twelve plots and no table, and our copy lacks the plots. It also leaves out boundary data, wall formulas
// and the smoother. **Those are ours**, chosen to match what the text says, and are set out in `support/grid_problems`.

// %%
import {
  extrapolateByLeastSquares,
  extrapolateGrids,
  gridDistance,
  type GridSolution,
  observedGridOrder,
  pointwiseGridOrder,
  resampleGrid,
} from "@abscissa/quadrature/extrapolation/grids";
import { linspace, logspace, openPaper, range, table } from "@abscissa/notebook";
import { Cavity } from "@abscissa/notebook/support/grid_problems/cavity.ts";
import { modelExpansions } from "@abscissa/notebook/support/grid_problems/model_expansions.ts";
import { curvesOf, errorsAgainst, normOf } from "@abscissa/notebook/support/grid_problems/errors.ts";
import { onSquare, squareAxes } from "@abscissa/notebook/support/grid_problems/square.ts";
import { TurningPoint } from "@abscissa/notebook/support/grid_problems/turning_point.ts";

const paper = openPaper("garbey-least-squares");
const fields = ["psi", "omega"] as const, norms = ["max", "rms"] as const, symbols = { psi: "ψ", omega: "ω" };

// %% [markdown]
// ## What order does a cavity flow have?
//
// The lid-driven cavity is solved on $N = 11, 21, \dots, 101$ points a side, with central differences at Reynolds numbers
// 20 and 100 and upwind ones at 400. Three successive grids give an order $p$ through
//
// $$\frac{h_1^p - h_2^p}{h_2^p - h_3^p} = \frac{\|U_1 - U_2\|}{\|U_2 - U_3\|} \qquad (18)$$
//
// and so do two values of $\|U(h) - U(h/2)\|$ (19).

// %%
const cavities = { 20: new Cavity(20), 100: new Cavity(100), 400: new Cavity(400) };

function orders(cavity: Cavity, field: "psi" | "omega", norm: "max" | "rms") {
  const on = (n: number) => onSquare(cavity.solve(n)[field]);
  const gaps = range(1, 5).map((j) => gridDistance(on(20 * j + 1), on(10 * j + 1), { norm }));
  return {
    byThree: observedGridOrder(range(11, 101, 10).map(on), { norm }),
    byHalving: range(1, 4).map((j) => Math.log(gaps[j - 1] / gaps[j]) / Math.log((j + 1) / j)),
  };
}

// %%
function orderFigure(number: number, cavity: Cavity) {
  const [max, L2] = norms.map((norm) => orders(cavity, "psi", norm).byThree.at(-1));
  paper.record(`figure-${number}`, "psi order limit", { max, L2 });
  const panels = fields.flatMap((field) =>
    norms.map((norm) => {
      const { byThree, byHalving } = orders(cavity, field, norm);
      const series = [
        { name: "equation 18", x: range(11, 81, 10), y: byThree },
        { name: "equation 19", x: range(11, 41, 10), y: byHalving },
      ];
      return { title: `${symbols[field]}, ${norm} norm`, x: { label: "coarsest N" }, y: { label: "order" }, series };
    })
  );
  return paper.figure(`figure-${number}`, {
    title: `Figure ${number}: observed order, Re = ${cavity.reynolds}`,
    panels,
  });
}

await orderFigure(1, cavities[20]);

// %%
await orderFigure(2, cavities[100]);

// %% [markdown]
// The central scheme approaches order 2. The upwind scheme starts from no convergence at all, and is still short of order
// 1 on the finest grids.

// %%
const upwind = orders(cavities[400], "psi", "max").byThree;

paper.claim("the order rises from below 0", upwind[0] < 0 && upwind.every((p, j) => j === 0 || p > upwind[j - 1]));
await orderFigure(3, cavities[400]);

// %%
paper.show("figure-1", "figure-2", "figure-3");

// %% [markdown]
// Point by point it is worse. Where two solutions cross, $\log_2 |(U_1 - U_2)/(U_2 - U_3)|$ has a pole. Here it is for
// $N = 21, 41, 81$ at Reynolds number 100.

// %%
const x = linspace(0, 1, 101),
  halved = (field: "psi" | "omega") => [21, 41, 81].map((n) => onSquare(cavities[100].solve(n)[field]));
const orderMap = pointwiseGridOrder(halved("omega"), { axes: [x, x] }).values;
const sorted = orderMap.filter(Number.isFinite).sort();

paper.claim("the median order is near 1.8", Math.abs(sorted[sorted.length >> 1] - 1.8) < 0.1);
await paper.figure("figure-4", {
  title: "Figure 4: the order of ω at each point, clipped to [0, 4]",
  x: { label: "x" },
  y: { label: "y (the lid is at 0)" },
  equalScales: true,
  series: [{
    name: "order",
    x,
    y: x,
    z: x.map((_, j) =>
      orderMap.slice(101 * j, 101 * j + 101).map((p) => Math.round(100 * Math.max(0, Math.min(4, p))) / 100)
    ),
  }],
});

// %%
const inner = x.slice(1, -1);
const section = (y: number) =>
  fields.map((field) => ({
    name: symbols[field],
    x: inner,
    y: pointwiseGridOrder(halved(field), { axes: [inner, [y]] }).values,
  }));
const crossings = (field: "psi" | "omega", y: number) => {
  const [, middle, fine] = halved(field).map((solution) => resampleGrid(solution, [inner, [y]]).values);
  return fine.filter((_, i) => i > 0 && (fine[i] - middle[i]) * (fine[i - 1] - middle[i - 1]) < 0).length;
};

await paper.figure("figure-5", {
  title: "Figure 5: the order along y = 0.2",
  x: { label: "x" },
  y: { label: "order" },
  series: section(0.2),
});

// %%
paper.table("figure-5", { "singular curves crossed": { psi: crossings("psi", 0.2), omega: crossings("omega", 0.2) } });

// %%
paper.claim("next to the lid ω has more poles", crossings("omega", 0.01) > 2);
await paper.figure("figure-6", {
  title: "Figure 6: the order along y = 0.01",
  x: { label: "x" },
  y: { label: "order" },
  series: section(0.01),
});

// %% [markdown]
// ## The idea, on made-up data
//
// The weights are sums of $m$ functions $1, \cos \pi x, \sin \pi x, \sin 2\pi x, \dots$ First they are fitted to a known
// limit, from solutions with a chosen error expansion and some noise. G1 to G3 are the solutions themselves, R1 and R2 are
// Richardson's extrapolation with order 1 and 2, and LS1 and LS2 are the least square one from two and three grids.

// %%
const classical = (solutions: GridSolution[], axes: number[][]) => {
  const [G1, G2, G3] = solutions.map((solution) => resampleGrid(solution, axes).values);
  const [R1, R2] = [1, 2].map((p) => extrapolateGrids(solutions.slice(1), { axes, exponents: [p] }).values);
  return { G1, G2, G3, R1, R2 };
};

// %%
const line = [linspace(0, Math.PI, 97)], noises = logspace(1e-5, 1e-1, 5);
const modelPanels = modelExpansions().map((model) => {
  const exact = Float64Array.from(line[0], model.limit);
  const fit = (solutions: GridSolution[]) =>
    extrapolateByLeastSquares((u) => u.map((value, i) => value - exact[i]), solutions, line, {
      modes: 5,
      iterations: 1,
    }).values;
  const errors = noises.map((noise) => {
    const trials = range(1, 10).map(() => model.solutions(noise))
      .map((data) =>
        errorsAgainst(exact, { ...classical(data, line), LS1: fit(data.slice(1)), LS2: fit(data) }, "rms")
      );
    return Object.fromEntries(
      Object.keys(trials[0]).map((name) => [name, trials.reduce((sum, t) => sum + t[name], 0) / 10]),
    );
  });
  paper.claim("LS1 and LS2 beat R1 and R2", errors.every((e) => Math.max(e.LS1, e.LS2) < Math.min(e.R1, e.R2)));
  return {
    title: model.name,
    x: { label: "noise", log: true },
    y: { label: "rms error", log: true },
    series: curvesOf(noises, errors),
  };
});

await paper.figure("figure-7", { title: "Figure 7: errors on model expansions", panels: modelPanels });

// %% [markdown]
// ## A turning point
//
// Now the limit is unknown, and the residual takes its place. The equation $\varepsilon \Delta u + a(x,y)\,u_x = 0$ has an
// inner layer where $a$ changes sign, and the upwind scheme has order 1 in some places and 2 in others. Errors are against
// the discrete solution on $N$ points. G4 is that solution's own error, as the grid $2N - 1$ shows it: a method below
// that curve is as good as solving on $N$ points.
//
// The quoted limits come out, or nearly, only if R1 and R2 use the formulas for halved steps, although these grids are not halved.
// Both forms are drawn.

// %%
function turningPoint(epsilon: number, coarse: number[], sizes: number[]) {
  const solutions = coarse.map((n) => new TurningPoint(epsilon, n).solve());
  let fine = solutions[2];
  const errors = sizes.map((n) => {
    const problem = new TurningPoint(epsilon, n), axes = squareAxes(n, Math.PI), exact = problem.solve(fine);
    const fit = (data: GridSolution[]) =>
      extrapolateByLeastSquares((u) => problem.residual(u), data, axes, { iterations: 1 }).values;
    const { R1, R2, ...grids } = classical(solutions, axes);
    const halving = (p: number) => grids.G3.map((u, k) => u + (u - grids.G2[k]) / (2 ** p - 1));
    fine = new TurningPoint(epsilon, 2 * n - 1).solve(fine);
    const methods = { ...grids, R1: halving(1), R2: halving(2), "R1, true ratio": R1, "R2, true ratio": R2 };
    return errorsAgainst(exact.values, {
      ...methods,
      LS1: fit(solutions.slice(1)),
      LS2: fit(solutions),
      G4: resampleGrid(fine, axes).values,
    });
  });
  const lastBelow = (name: string) => sizes.findLast((_, i) => errors[i][name] < errors[i].G4);
  const chart = { x: { label: "N" }, y: { label: "largest error", log: true }, series: curvesOf(sizes, errors) };
  paper.claim("LS2 is the best at the largest N", Object.values(errors.at(-1)!).every((e) => e >= errors.at(-1)!.LS2));
  return { lastBelow, chart };
}
const wide = turningPoint(0.1, [17, 23, 29], range(30, 150, 10));

await paper.figure("figure-8", { title: "Figure 8: ε = 0.1, from grids of 17, 23 and 29 points", ...wide.chart });

// %%
const thin = turningPoint(0.01, [39, 49, 59], range(60, 150, 10));

await paper.figure("figure-9", { title: "Figure 9: ε = 0.01, from grids of 39, 49 and 59 points", ...thin.chart });

// %%
paper.record("figure-8", "R1", { "first N failing": wide.lastBelow("R1")! + 10 });
for (const name of ["LS1", "LS2"]) paper.record("figure-8", name, { "last N below G4 error": wide.lastBelow(name) });
for (const name of ["R1", "LS1", "LS2"]) {
  paper.record("figure-9", name, { "last N below G4 error": thin.lastBelow(name) });
}
paper.show("figure-8", "figure-9");

// %% [markdown]
// ## The cavity again
//
// The residual is now nonlinear, so three Gauss-Newton steps find the weights. It also holds fourth differences of $\psi$,
// which magnify the small errors of the splines. A few steps of pseudo-time on each interpolated solution remove those
// first. Errors are relative, and against the discrete solution on the same $N$.

// %%
function leastSquaresFlow(cavity: Cavity, coarse: number[], n: number, steps: number) {
  const flows = coarse.map((size) => cavity.solve(size)), axes = squareAxes(n);
  const residual = (psi: Float64Array) => cavity.residual(cavity.flowOf(psi));
  const smooth = (psi: Float64Array, k: number) =>
    cavity.relax({ psi, omega: resampleGrid(onSquare(flows[k].omega), axes).values }, steps);
  return cavity.flowOf(
    extrapolateByLeastSquares(residual, flows.map(({ psi }) => onSquare(psi)), axes, { smooth }).values,
  );
}

// %% [markdown]
// Each figure draws both fields in both norms.

// %%
function cavityFigure(number: number, cavity: Cavity, coarse: number[], sizes: number[], steps: number) {
  const fitted = sizes.map((n) => leastSquaresFlow(cavity, coarse, n, steps));
  const panels = fields.flatMap((field) => {
    const solutions = coarse.map((n) => onSquare(cavity.solve(n)[field]));
    const methods = sizes.map((n, i) => ({ ...classical(solutions, squareAxes(n)), LS2: fitted[i][field] }));
    return norms.map((norm) => {
      const exact = sizes.map((n) => cavity.solve(n)[field]);
      const errors = exact.map((u, i) => errorsAgainst(u, methods[i], norm, normOf(u, norm)));
      const last = errors.at(-1)!;
      paper.claim(
        "LS2 beats R2, which beats R1 and G3",
        errors.every((e) => e.LS2 < e.R2) && last.R2 < Math.min(last.R1, last.G3),
      );
      const title = `${symbols[field]}, ${norm} norm`;
      return { title, x: { label: "N" }, y: { label: "relative error", log: true }, series: curvesOf(sizes, errors) };
    });
  });
  const title = `Figure ${number}: Re = ${cavity.reynolds}, from grids of ${coarse.join(", ")} points`;
  return paper.figure(`figure-${number}`, { title, panels });
}

await cavityFigure(10, cavities[20], [11, 21, 31], range(41, 101, 10), 10);

// %%
await cavityFigure(11, cavities[100], [21, 31, 41], range(51, 111, 10), 20);

// %%
await cavityFigure(12, cavities[400], [41, 51, 61], range(71, 111, 10), 40);

// %% [markdown]
// The comparison favours LS2: it aims at the discrete solution on $N$ points, and Richardson at the continuous one.
//
// ## Errata
//
// - The lid speed $x^2(1 - x^2)$ of equation 16 should be $16x^2(1-x)^2$. Only that gives the orders that the text reports.
// - Equations 45, 46 and 50 put the weights outside the operator; equations 1, 2, 51 and 52 put them inside, as here.
// - The sine sums of equations 27 and 35 start at index 2, and equations 29 and 30 must divide by squared norms.
// - Equation 39 does not vanish at $\pi$, as it is said to. Our smooth model function is a guess at what was meant.
// - The layer of equation 53 has width $\sqrt\varepsilon$, not $\varepsilon$.
//
// ## What least square extrapolation cannot do
//
// A small residual is not a small error. Without smoothing, the weights are spent on the roughness of the splines, and the
// result is worse than the finest grid that went in.

// %%
const target = cavities[20].solve(71).psi;
const attempts: Record<string, Float64Array> = {
  "G3 alone": resampleGrid(onSquare(cavities[20].solve(31).psi), squareAxes(71)).values,
};
for (const steps of [0, 5, 10, 20]) {
  attempts[`LS2, ${steps} steps`] = leastSquaresFlow(cavities[20], [11, 21, 31], 71, steps).psi;
}
const smoothing = errorsAgainst(target, attempts, "max", normOf(target));

paper.claim("unsmoothed LS2 is worse than its input", smoothing["LS2, 0 steps"] > smoothing["G3 alone"]);
table(Object.entries(smoothing).map(([method, error]) => ({ method, "relative error of ψ": error })), 2);

// %%
paper.verdict();
