// %% [markdown]
// # High order from any number of samples
//
// After Minvydas Ragulskis and Liutauras Ragulskis, *Order adaptive integration rule with equivalently weighted
// internal nodes* (Engineering Computations 23).
//
// Simpson's rule wants an odd number of samples, Boole's one more than a multiple of four, and both weigh neighbouring
// samples unequally. Data that arrives from an experiment obeys no such condition. The paper slides a window of $m$
// samples along the data and integrates each window's polynomial over its central step only; the first and last windows
// also cover the ends. Every inner sample then passes through every position of the window, so its weights add up to
// exactly 1:
//
// $$Q = h \left( \sum_{i=1}^{n} f_i + \sum_{i=1}^{m} (a_i - 1)(f_i + f_{n+1-i}) \right).$$

// %%
import { type Rational, rational } from "@abscissa/quadrature/core/arithmetic";
import {
  analyseRule,
  integrateSamples,
  SampleIntegrator,
  slidingWindowRule,
  slidingWindowWeights,
} from "@abscissa/quadrature/rules";
import { byKey, figure, linspace, openPaper, range, slope, table } from "@abscissa/notebook";

const paper = openPaper("ragulskis-equal-weights");

const exactly = { arithmetic: rational };
const total = (list: Rational[]) => list.reduce((sum, x) => rational.add(sum, x));
const numbered = (prefix: string, list: Rational[], from = 1) => byKey(list, (x, i) => [`${prefix}${i + from}`, x]);

// %% [markdown]
// ## Windows of three samples
//
// The three quadratic shape functions are integrated over the stretch of the first window, of an inner one, and of the
// last.

// %%
const { first, centre, end } = slidingWindowWeights(3, exactly), last = first.toReversed();

paper.table("equation-8", { left: numbered("N", first), centre: numbered("N", centre), right: numbered("N", last) });

// %% [markdown]
// Eight samples hold six windows. Each column adds up to the weight of one sample.

// %%
const windows = [first, centre, centre, centre, centre, last];
const sums = range(0, 7).map((i) => total(windows.map((weights, start) => weights[i - start] ?? rational.zero)));

paper.table("table-1", {
  ...byKey(windows, (weights, start) => [`E${start + 1}`, numbered("i=", weights, start + 1)]),
  sum: numbered("i=", sums),
  a: numbered("i=", end),
});

// %%
paper.table("equation-9", {
  weight: numbered("f", slidingWindowRule(8, 3, exactly).weights),
  sum: { "a1+a2+a3": total(end) },
});

// %% [markdown]
// ## Any order
//
// The end weights come from exact fractions, and the degree $p$ is measured, exactly too, on $2m + 1$ samples. Symmetry
// gives an odd window one degree for free.

// %%
for (const m of range(2, 11)) {
  const weights = slidingWindowWeights(m, exactly).end,
    { degree } = analyseRule(slidingWindowRule(2 * m + 1, m, exactly));
  const column = { ...numbered("a", weights), sum: total(weights) };
  for (const [row, value] of Object.entries(column)) {
    paper.record("table-2", row, { [`m=${m}`]: rational.toNumber(value) });
  }
  paper.record("table-2", "p", { [`m=${m}`]: degree });
}
paper.show("table-2");

// %% [markdown]
// The error falls like $h^{p+1}$, whatever the number of samples. An even $m$ has the order of the odd one below it,
// with a smaller constant.

// %%
const counts = [8, 11, 14, 19, 26, 35, 48, 65, 90];
const errors = [2, 3, 4, 5, 6, 7].map((order) => ({
  order,
  y: counts.map((n) => {
    const samples = linspace(0, 3, n).map(Math.exp);
    return Math.abs(integrateSamples(samples, { dx: 3 / (n - 1), order }).value - Math.expm1(3));
  }),
}));

for (const { order, y } of errors) {
  const observed = -slope(counts.slice(-4, -1).map((n) => n - 1), y.slice(-4, -1));
  paper.claim(`m = ${order} converges at its order`, Math.round(observed) === order + order % 2);
}

await figure({
  title: "The integral of exp over [0, 3]",
  x: { label: "samples", log: true },
  y: { label: "absolute error", log: true },
  series: errors.map(({ order, y }) => ({ name: `m = ${order}`, x: counts, y })),
});

// %% [markdown]
// ## A hologram that builds up in time
//
// The paper's application is time-averaged holography of a vibrating cantilever. Where the mode has amplitude $A$ and
// the tip moves as $f(t)$, the brightness after an exposure $T$ is
//
// $$L = \frac1{T^2} \left| \int_0^T e^{i k f(t)} \, dt \right|^2, \qquad k = \frac{2\pi A}{\lambda}.$$
//
// The displacement comes one time step after another, and the picture is wanted at several exposures, which is what the
// streaming form is for. The authors' signal, amplitude and wavelength are not published. **Both figures are
// stand-ins**: a smooth signal of our own with a drifting amplitude, at the paper's step of 0.3 ms, its exposures of
// 21, 41, 61 and 81 samples, and its $m = 9$.

// %%
const step = 0.3, exposures = [21, 41, 61, 81];
const tip = (t: number) =>
  (0.55 + 0.025 * t) * Math.sin(2 * Math.PI * t / 6) + 0.01 * t * Math.sin(2 * Math.PI * t / 17);
const times = range(0, 80).map((i) => i * step), ends = exposures.map((n) => times[n - 1]);

await paper.figure("figure-3", {
  title: "Figure 3 (stand-in): the displacement of the tip",
  x: { label: "time (ms)" },
  y: { label: "displacement" },
  series: [
    { name: "samples", x: times, y: times.map(tip), style: "both" },
    {
      name: "an exposure ends",
      x: ends.flatMap((t) => [t, t, NaN]),
      y: ends.flatMap(() => [-1.3, 1.3, NaN]),
      style: "dashed",
    },
  ],
});

// %%
/** The brightness at each exposure, from one pass over the signal. */
function brightness(k: number, signal = tip): number[] {
  const [re, im] = [0, 1].map(() => new SampleIntegrator({ dx: step, order: 9 }));
  return times.flatMap((t) => {
    re.push(Math.cos(k * signal(t)));
    im.push(Math.sin(k * signal(t)));
    return exposures.includes(re.count) ? [(re.value ** 2 + im.value ** 2) / t ** 2] : [];
  });
}

// %% [markdown]
// The beam bends in its first mode, so the amplitude, and with it $k$, grows from the clamp to the tip.

// %%
const root = 1.8751040687; // of cos x cosh x = -1, for the first mode of a cantilever
const ratio = (Math.cosh(root) + Math.cos(root)) / (Math.sinh(root) + Math.sin(root));
const mode = (x: number) =>
  (Math.cosh(root * x) - Math.cos(root * x) - ratio * (Math.sinh(root * x) - Math.sin(root * x))) / 2;
const along = linspace(0, 1, 161), picture = along.map((x) => brightness(13 * mode(x)));

// The brightest fringe beyond the first dark one.
const fringe = exposures.map((_, e) => {
  const line = picture.map((point) => point[e]);
  return Math.max(...line.slice(line.findIndex((value, i) => value < line[i + 1])));
});
paper.claim("the fringes fade as the exposure grows", fringe.every((value, e) => e === 0 || value < fringe[e - 1]));

await paper.figure("figure-4", {
  title: "Figure 4 (stand-in): fringes on the beam, clamped at the left",
  panels: exposures.map((n, e) => ({
    title: `${n} samples, ${Math.round(ends[e])} ms`,
    x: { label: "along the beam" },
    y: { label: "across the beam" },
    series: [{
      name: "√L",
      x: along,
      y: [0.025, 0.075],
      z: [0, 1].map(() => picture.map((point) => Math.sqrt(point[e]))),
    }],
  })),
});

// %% [markdown]
// A steady sine wave would give the classical fringes $J_0(k)^2$, dark first at $k = 2.4048$. The stream finds that:

// %%
const steady = brightness(2.404825557695773, (t) => Math.sin(2 * Math.PI * t / 6));

paper.claim("the first zero of J0 is dark", steady.every((value) => value < 1e-5));
table(exposures.map((samples, e) => ({ samples, brightness: steady[e] })), 2);

// %% [markdown]
// ## Errata
//
// - In table 2, $a_3$ for $m = 3$ is $23/24 = 0.958333$, not 0.958833.
// - Equation 13 has two equal limits, and the window of equation 15 lies one step too far to the right.
// - After equation 21, the samples of equal weight are $f_i$ and $f_{n-i+1}$, not $f_{m-i+1}$.
// - The rule does not need $2m$ samples. The two end corrections may overlap, and $m$ are enough.
// - For odd $m$ the weights are those of Gregory's rule, which the paper does not mention.
//
// ## What this rule cannot do
//
// The order is not free. From $m = 9$ on some end weights are negative, and they grow quickly, and noise in the first
// and last samples grows with them.

// %%
const growth = [4, 8, 9, 11, 15, 21].map((m) => {
  const weights = slidingWindowWeights(m).end;
  return { m, "least weight": Math.min(...weights), "sum of |a|": weights.reduce((sum, a) => sum + Math.abs(a), 0) };
});

paper.claim("the weights are positive up to m = 8 only", growth.every((row) => row["least weight"] > 0 === row.m <= 8));
table(growth, 4);

// %% [markdown]
// Nor does any order help with what the samples do not resolve: at the tip in figure 4, the phase turns by several
// radians a step. For uneven positions, `integrateSamples` slides the same windows, and checks each against its
// neighbours.

// %%
paper.verdict();
