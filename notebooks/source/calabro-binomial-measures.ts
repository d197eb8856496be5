// %% [markdown]
// # Quadrature against a measure with no density
//
// After F. Calabrò and A. Corbo Esposito, *Quadrature with respect to binomial measures* (2006).
//
// Spread a unit mass over $[0, 1]$ by giving the right half the share $\alpha$ and the left half the rest, and then do
// the same inside each half, for ever. The limit $\mu_\alpha$ models bursty signals such as network traffic. Unless
// $\alpha = 1/2$ it has no density, so no change of variable turns $\int f \, d\mu_\alpha$ into an ordinary integral.
// What it has instead is self-similarity,
//
// $$\int f(x) \, d\mu_\alpha = (1 - \alpha) \int f\left(\frac x2\right) d\mu_\alpha + \alpha \int f\left(\frac{1 + x}2\right) d\mu_\alpha,$$
//
// and that yields its moments, rules for it, and an adaptive integrator. The paper gives formulas in $\alpha$; we check
// them at $\alpha = 0.3$.

// %%
import {
  analyseRule,
  applyRule,
  binomialErrorBound,
  binomialMass,
  binomialMoments,
  binomialNullRules,
  binomialRule,
  type BinomialRuleName,
  compositeBinomialRule,
  gaussBinomial,
  integrateBinomial,
  type Rule,
} from "@abscissa/quadrature/rules";
import { byKey, figure, linspace, openPaper, range, slope, table } from "@abscissa/notebook";
import {
  DEEPEST,
  integrands,
  MOST_MASS,
  referencePartition,
  references,
  score,
} from "@abscissa/notebook/support/binomial_battery.ts";
import { boundary } from "@abscissa/notebook/support/boundary.ts";

const paper = openPaper("calabro-binomial-measures");
const alpha = 0.3;

// %%
const masses = range(0, 63).map((j) => binomialMass(alpha, j / 64, (j + 1) / 64));

paper.claim("the cells hold all the mass", Math.abs(masses.reduce((sum, m) => sum + m) - 1) < 1e-14);
paper.claim("the heaviest cell is the first", Math.abs(Math.max(...masses) - (1 - alpha) ** 6) < 1e-15);

await paper.figure("figure-1", {
  title: "Figure 1: the measure after six halvings, α = 0.3",
  x: { label: "x" },
  y: { label: "mass of the cell over its width" },
  series: [{
    name: "level 6",
    x: masses.flatMap((_, j) => [j / 64, (j + 1) / 64]),
    y: masses.flatMap((m) => [64 * m, 64 * m]),
  }],
});

// %% [markdown]
// ## Small rules
//
// With $f = x^s$ the identity becomes a recurrence, $m_s = \frac{\alpha}{2^s - 1} \sum_{k<s} \binom sk m_k$, and with
// the moments any nodes get interpolatory weights. G0 and G1 are Gauss rules, W1 has equal weights, E0 to E4 have
// equally spaced nodes, and H2 moves the middle node of E2 to $c = (3\alpha + 2)/7$, which gains a degree. We measure
// each degree on the moments.

// %%
const measured = (rule: Rule, a = alpha) => analyseRule(rule, { moments: binomialMoments(a, 10) });
const listed = (rule: Rule, order = range(0, rule.nodes.length - 1)) => ({
  ...byKey(order, (at, i) => [`node ${i}`, rule.nodes[at]]),
  ...byKey(order, (at, i) => [`weight ${i}`, rule.weights[at]]),
  degree: measured(rule).degree,
});
const describe = (name: BinomialRuleName): [string, Record<string, number>] => [
  name,
  { ...listed(binomialRule(name, alpha)), "degree at alpha=0.5": measured(binomialRule(name, 0.5), 0.5).degree },
];

paper.table("table-1", byKey(["G0", "G1", "W1"] as const, describe));

// %%
paper.table("table-2", byKey(["E0", "E1", "E2", "E3", "E4", "H2"] as const, describe));

// %% [markdown]
// Far from $\alpha = 1/2$ the rules lose their manners: a weight of E2 turns negative, and a node of W1 leaves the
// interval.

// %%
const isPositive = (a: number) => binomialRule("E2", a).weights.every((w) => w >= 0);
const isInside = (a: number) => binomialRule("W1", a).nodes.every((x) => x >= 0 && x <= 1);

paper.table(
  "example-alpha-ranges",
  byKey([["E2", isPositive], ["W1", isInside]] as const, ([name, holds]) => [
    name,
    { from: boundary(holds, 0.5, 0.01), to: boundary(holds, 0.5, 0.99) },
  ]),
);

// %%
const shares = linspace(0.01, 0.99, 99);

await figure({
  title: "Weights against α",
  panels: (["E2", "E4"] as const).map((name) => ({
    title: name,
    x: { label: "α" },
    y: { label: "weight" },
    series: range(0, name === "E2" ? 2 : 4).map((i) => ({
      name: `node ${i}`,
      x: shares,
      y: shares.map((a) => binomialRule(name, a).weights[i]),
    })),
  })),
});

// %% [markdown]
// Five points can reach degree 5 if the midpoint of E4 moves, or its two neighbours do. The midpoint stays in $[0, 1]$
// only for a narrow range of $\alpha$, and 0.3 is not in it.

// %%
const movedMidpoint = (a: number) =>
  binomialRule("moved-midpoint", a).nodes.find((x) => ![0, 0.25, 0.75, 1].includes(x))!;
const staysInside = (a: number) => Math.abs(movedMidpoint(a) - 0.5) < 0.5;

paper.claim(
  "both have degree 5",
  (["moved-midpoint", "moved-pair"] as const).every((name) => describe(name)[1].degree === 5),
);
paper.table("example-remark-3.1", {
  "moved midpoint": {
    "width of alpha range": boundary(staysInside, 0.52, 0.7) - boundary(staysInside, 0.48, 0.3),
    "node 2": movedMidpoint(alpha),
  },
  "rigid pair": listed(binomialRule("moved-pair", alpha)),
});

// %% [markdown]
// ## Error bounds and extrapolation
//
// Let $K^+$ and $K^-$ be the integrals of the positive and negative parts of the polynomial that vanishes at the $n$
// nodes. Then
//
// $$|\text{error}| \le \frac{|K^+ - K^-| \, \max|f^{(n)}| + \min(K^+, K^-) \, \max|f^{(n+1)}|}{n!}.$$
//
// For H2 the node $c$ counts twice, the polynomial keeps its sign, and the error is a constant times $f^{(4)}(\xi)$.

// %%
const bound = binomialErrorBound([0, 0.5, 1], alpha);
const h2 = binomialRule("H2", alpha), c = h2.nodes[1], h2Bound = binomialErrorBound([0, c, c, 1], alpha);

paper.claim("H2's bound is its error constant", Math.abs(h2Bound.first + measured(h2).errorConstant) < 1e-15);
paper.record("example-remark-3.2", "E2", {
  "K+": bound.positive,
  "K-": bound.negative,
  "K+ - K-": bound.positive - bound.negative,
  "bound, first coefficient": bound.first,
  "bound, second coefficient": bound.second,
});
paper.record("example-remark-3.2", "Simpson", {
  "error constant": measured(binomialRule("E2", 0.5), 0.5).errorConstant,
});
paper.record("example-remark-3.3", "H2", { "error constant": measured(h2).errorConstant });
paper.show("example-remark-3.2", "example-remark-3.3");

// %% [markdown]
// A rule can be copied to any dyadic cell, scaled by the cell's mass. The step
// $(16 \cdot \text{halves} - \text{whole})/15$, which turns Simpson's rule into Boole's, gains nothing for E2, whose
// error is of the wrong order. For H2 it does, and on those same six points the interpolatory rule H4 reaches degree 5.

// %%
for (const name of ["E2", "H2"] as const) {
  const rule = compositeBinomialRule(binomialRule(name, alpha), alpha, 1, { extrapolate: 4 });
  paper.record("example-remark-3.5", `${name} extrapolated`, {
    points: rule.nodes.length,
    degree: measured(rule).degree,
  });
}
// The paper lists c last; among our ascending nodes it is the third.
paper.table("example-remark-3.5", { H4: listed(binomialRule("H4", alpha), [0, 1, 3, 4, 5, 2]) });

// %% [markdown]
// On $2^k$ cells a rule of degree $r$ converges like $h^{r+1}$. The exact value for $e^x$ is the product of
// $1 - \alpha + \alpha e^{1/2^k}$ over $k \ge 1$. Gauss rules of any size, which the paper stops short of, do far
// better.

// %%
const exact = range(1, 60).reduce((product, k) => product * (1 + alpha * Math.expm1(2 ** -k)), 1);
const errorOf = (rule: Rule) => Math.abs(applyRule(Math.exp, rule) - exact);
const curve = (name: string, rules: Rule[]) => ({
  name,
  x: rules.map((rule) => rule.nodes.length),
  y: rules.map(errorOf),
});
const composites = (["E2", "H2", "E4", "H4"] as const).map((name) =>
  curve(name, range(0, 5).map((level) => compositeBinomialRule(binomialRule(name, alpha), alpha, level)))
);

composites.forEach(({ name, y }, i) =>
  paper.claim(`${name} has order ${i + 3}`, Math.round(-slope([4, 8, 16], y.slice(2, 5))) === i + 3)
);

await figure({
  title: "The integral of exp at α = 0.3",
  x: { label: "evaluations of f", log: true },
  y: { label: "absolute error", log: true },
  series: [...composites, curve("Gauss", range(1, 5).map((n) => gaussBinomial(n, alpha)))],
});

// %% [markdown]
// ## The adaptive integrator
//
// Four *null rules*, which vanish on polynomials of degree 3, 2, 1 and 0, are applied to five of a cell's values. If
// their results fall quickly with the degree, $f$ is resolved there and the error is extrapolated from them; if not,
// the largest is taken. The cell with the largest estimate is halved. A null rule has no scale of its own, so we give
// each the first entry that the paper does.

// %%
const paperScale = {
  E4: [1, 1],
  H4: [(5 - 3 * alpha) ** 2 * (3 * alpha + 2) * (12 - 3 * alpha), 60 - 51 * alpha + 9 * alpha ** 2],
};

for (const name of ["E4", "H4"] as const) {
  const { nodes, weights } = binomialNullRules(name, alpha, { normalised: false });
  weights.forEach((entries, k) => {
    const rule: Rule = {
      nodes: Float64Array.from(nodes),
      weights: Float64Array.from(entries),
      degree: 0,
      domain: [0, 1],
    };
    const scaled = k < 2 ? byKey(entries, (entry, i) => [`entry ${i}`, entry * paperScale[name][k]]) : {};
    paper.record("example-null-rules", `${name} N${k + 1}`, {
      ...scaled,
      degree: analyseRule(rule, { moments: [0, 0, 0, 0, 0] }).degree,
    });
  });
  const [one, two] = [1, 2].map((maxCells) =>
    integrateBinomial(Math.sqrt, alpha, { rule: name, maxCells }).evaluations
  );
  paper.record("example-bisection-cost", name, { evaluations: two - one });
}
paper.show("example-null-rules", "example-bisection-cost");

// %% [markdown]
// ## The battery
//
// The paper tries 28 integrands, five values of $\alpha$ and ten tolerances. Its reference values are E4 on a partition
// whose cells have level 16 or more and mass below $10^{-4}$, unless they are already only 100 epsilons wide. To meet a
// limit of $10^{-5}$ at $\alpha = 0.9$, a cell would have to be $10^{-33}$ wide.

// %%
const alphas = [0.1, 0.3, 0.45, 0.7, 0.9];

paper.table("example-reference-partition", {
  ...byKey(alphas, (a) => {
    const cells = referencePartition(a);
    return [`alpha=${a}`, {
      intervals: cells.length,
      "measure too large": cells.filter((cell) => cell.mass >= MOST_MASS).length,
    }];
  }),
  "length 100 eps": { level: DEEPEST },
  "footnote 6": { length: 2 ** -(Math.log(1e-5) / Math.log(0.9)) },
});

// %% [markdown]
// Three settings below are **inferred from the tables**, not stated in the paper: a cap of $10^4$ cells, where the text
// says $10^5$; a factor 0.1 in the estimate of E4 on resolved cells; and the depth to which the reference of function
// 28 is refined. None is a default of the library.
//
// Table 3 counts the tolerances that were missed, and those missed by more than an order.

// %%
const settings = {
  E4: { rule: "E4", resolvedScale: 0.1 },
  H4: { rule: "H4" },
} as const;
const common = { absTol: 0, firstLevel: 0, maxCells: 1e4, noiseFloor: Number.EPSILON };

const runs = alphas.flatMap((a) => {
  const referenceOf = references(a);
  return range(1, integrands.length).flatMap((k) => {
    const reference = referenceOf(k);
    return Object.values(settings).map((own) => ({
      k,
      col: `${own.rule} alpha=${a}`,
      ...score(k, a, reference, { ...common, ...own }),
    }));
  });
});

for (const { k, col, missed, severe, forced } of runs) {
  paper.record("table-3", `f${k}`, { [col]: missed });
  paper.record("table-3", `f${k} severe`, { [col]: severe });
  paper.record("table-4", `f${k}`, { [col]: forced });
}
const elsewhere = (rows: number[], count: "missed" | "forced") =>
  runs.filter((run) => !rows.includes(run.k)).reduce((sum, run) => sum + Math.abs(run[count]), 0);

paper.table("table-3", { "unlisted functions": { all: elsewhere([15, 17, 18, 19, 23, 28], "missed") } });

// %% [markdown]
// Table 4 counts the runs that were cut short: positive at the cap on cells, negative when the largest estimate fell
// below the machine epsilon.

// %%
paper.table("table-4", { "unlisted functions": { all: elsewhere([11, 13, 19, 20, 21, 22, 23], "forced") } });

// %% [markdown]
// ## Errata
//
// - The step density of section 2 lacks the factor $2^k$: as printed it is the mass of the cell.
// - Remark 3.2 takes the nodal polynomial of E2 to repeat with the opposite sign; it is odd about 1/2. So $K^-$ and
//   both coefficients of the bound are wrong, and at $\alpha = 0.3$ the printed bound for $x^3$, 0.0111, is below the
//   error, 0.012.
// - In remark 3.5, weight 4 of H4 is upside down.
// - Equations 7 and 8 add the rule's sum to the moment where it must be subtracted, and equations 8 and 9 lose an
//   order.
// - The loop test needs the absolute value of the integral, which is often negative here.
// - In table 3 only rows 15, a missed peak, and 19, rounding noise in $f$, are failures of the integrator. The others
//   measure the error of the reference.
// - In table 4, rows 20 to 23 are stops at the machine epsilon and need minus signs, and the entries of rows 21 to 23
//   under H4 at 0.1 belong under E4 at 0.9.
//
// ## What this method cannot do
//
// The paper's test against the machine epsilon is absolute, so it gives up on a small integral and even calls it exact.
// The library judges rounding relative to $f$ unless it is told otherwise.

// %%
const tiny = (x: number) => 1e-20 * Math.sqrt(x), truth = 1e-20 * references(alpha)(2);
const attempts = {
  "the paper's test": integrateBinomial(tiny, alpha, common),
  default: integrateBinomial(tiny, alpha),
};
const relativeError = ({ value }: { value: number }) => Math.abs(value / truth - 1);

paper.claim(
  "only the default is right",
  relativeError(attempts["the paper's test"]) > 1e-3 && relativeError(attempts.default) < 1e-10,
);
table(
  Object.entries(attempts).map(([test, run]) => ({
    test,
    evaluations: run.evaluations,
    "relative error": relativeError(run),
  })),
  3,
);

// %% [markdown]
// No setting finds a peak that falls between all the nodes, as in function 15. And since the ends of cells are nodes,
// $f$ must be finite at every dyadic point: a singularity has to be cut off, as in function 28.

// %%
paper.verdict();
