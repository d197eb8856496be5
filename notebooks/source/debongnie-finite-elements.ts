// %% [markdown]
// # Integration in finite elements
//
// After J. F. Debongnie, *L'intégration dans les éléments finis* (report SF-35, LTAS, Université de Liège, 1976).
//
// A finite element's matrix is an integral of polynomials over a small shape. The report surveys the two ways to get
// it, exactly from the moments $\int x^m y^n$ or approximately from a rule, and keeps asking what rounding does to
// each. We follow its chapters: moments, rules on an interval, rules on shapes, element matrices, and the accuracy of
// computed nodes. In its tables a rule of index $n$ has $n + 1$ points.

// %%
import { doubleDouble, rational } from "@abscissa/quadrature/core/arithmetic";
import * as rules from "@abscissa/quadrature/rules";
import { byKey, openPaper, range, table } from "@abscissa/notebook";
import {
  measuredDegree,
  pentagon,
  pointsChart,
  quadrilateral,
  square,
  triangle,
} from "@abscissa/notebook/support/shapes.ts";

const paper = openPaper("debongnie-finite-elements");

const { analyseRule, applyRule, gaussLegendre, gaussLobatto, mapRule, newtonCotes } = rules;
const exactly = { arithmetic: rational }, wide = { arithmetic: doubleDouble };
const values = (cells: Record<string, number>) => byKey(Object.entries(cells), ([row, value]) => [row, { value }]);

// %% [markdown]
// ## Moments of a triangle
//
// Take the triangle $(0, 0)$, $(10, 0)$, $(x_3, 5)$. Method I adds the areas under its sides. Under a steep side that
// means huge terms which nearly cancel, so method II drops a side steeper than 1000. Method III is a sum of positive
// terms. At $x_3 = 9.999$ method I gives pure noise, different on every machine.

// %%
const methods = { I: { method: "sides" }, II: { method: "sides", maxSlope: 1e3 }, III: { method: "base" } } as const;

for (const x3 of [6, 10, 9.999]) {
  for (const [name, options] of Object.entries(methods)) {
    const moments = rules.triangleMoments([[0, 0], [10, 0], [x3, 5]], 26, options);
    paper.record("table-triangle-moments", `x3=${x3}`, {
      [`y^7 ${name}`]: moments[0][7],
      [`x^13y^13 ${name}`]: moments[13][13],
    });
  }
}
paper.table(
  "example-triangle-moments",
  values({ "log10(2^-56)": Math.log10(2 ** -56), "slope for x3=9.999": 5 / (10 - 9.999) }),
);
paper.show("table-triangle-moments", "example-triangle-moments");

// %% [markdown]
// ## Rules on an interval
//
// The closed Newton-Cotes rules on $[0, h]$ have the weights $\alpha \beta_i$. The split is a matter of taste: the
// report takes for $\alpha$ the step $h/n$ when $n$ is even and $h$ when it is odd.

// %%
paper.table(
  "table-newton-cotes",
  byKey(range(1, 6), (n) => {
    const length = n % 2 === 0 ? n : 1, rule = mapRule(newtonCotes(n + 1, exactly), 0, length);
    const share = rational.div(rational.one, rule.weights.reduce((sum, w) => rational.add(sum, w)));
    return [`n=${n}`, {
      "alpha/h": share,
      ...byKey(rule.weights, (w, i) => [`beta${i}`, w]),
      degree: analyseRule(rule).degree,
    }];
  }),
);

// %% [markdown]
// Negative weights amplify rounding, by the sum of the sizes of the weights. Equal weights pass on the least, but
// Chebyshev's rules with equal weights have real nodes only for a few sizes.

// %%
const threePoint = {
  "open newton-cotes": newtonCotes(3, { open: true }),
  simpson: newtonCotes(3),
  gauss: gaussLegendre(3),
  "equal weights": rules.equalWeightRule(3),
};
const weightsOf = (rule: rules.Rule) => byKey(mapRule(rule, 0, 1).weights, (w, i) => [`H${i}`, w]);
for (const [name, rule] of Object.entries(threePoint)) {
  paper.record("table-three-point", name, { ...weightsOf(rule), "sum|H|": analyseRule(rule).amplification });
}

const firstNegative = range(1, 20).find((n) => newtonCotes(n + 1).weights.some((w) => w < 0))!;
const real = range(1, 15).filter((n) => {
  try {
    return rules.equalWeightRule(n + 1).degree > n;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
});

paper.table("example-newton-cotes-negative", values({ "first n": firstNegative }));
paper.table("example-chebyshev", { ...byKey(real, (n, i) => [`case ${i + 1}`, { n }]), all: { count: real.length } });
paper.show("table-three-point", "example-newton-cotes-negative", "example-chebyshev");

// %% [markdown]
// A high degree is no help where $f$ is not smooth. The report tries a ramp, a step and a box on $[-1, 1]$, with Gauss
// rules and with the trigonometric rule, which here is the composite midpoint rule.

// %%
const rough = {
  f1: (x: number) => Math.max(x, 0),
  f2: (x: number) => x > -0.5 ? 1 : 0,
  f3: (x: number) => Math.abs(x) < 0.5 ? 1 : 0,
};
const onRough = (rule: rules.Rule) => byKey(Object.entries(rough), ([name, f]) => [name, applyRule(f, rule)]);
const midpoints = (n: number) => mapRule(rules.trigonometricRule(n, { shift: 0.5 }), -1, 1);
const exact = onRough(rules.compositeRule(gaussLegendre(1), 4)); // panels that end at every break

paper.table("table-gauss-nonsmooth", { ...byKey(range(1, 9), (n) => [`n=${n}`, onRough(gaussLegendre(n))]), exact });

// %%
paper.table("table-midpoint-nonsmooth", byKey(range(1, 15, 2), (n) => [`n=${n}`, onRough(midpoints(n))]));

// %%
const approach = (name: string, title: string) => ({
  title,
  x: { label: "points" },
  y: { label: "value" },
  series: [
    { name: "Gauss", x: range(1, 9), y: range(1, 9).map((n) => onRough(gaussLegendre(n))[name]) },
    { name: "midpoint", x: range(1, 15, 2), y: range(1, 15, 2).map((n) => onRough(midpoints(n))[name]) },
    { name: "the integral", x: [1, 15], y: [exact[name], exact[name]], style: "dashed" as const },
  ],
});
const gaussError = (name: string, n: number) => onRough(gaussLegendre(n))[name] - exact[name];

paper.claim(
  "on the ramp, Gauss alternates about the integral",
  range(1, 8).every((n) => gaussError("f1", n) * gaussError("f1", n + 1) < 0),
);
await paper.figure("figure-2-3", approach("f1", "Figure 2.3: the ramp"));

// %%
paper.claim("on the step, 8 points are worse than 6", Math.abs(gaussError("f2", 8)) > Math.abs(gaussError("f2", 6)));
await paper.figure("figure-2-4", approach("f2", "Figure 2.4: the step"));

// %%
paper.claim("on the box, 9 points give only one digit", Math.abs(gaussError("f3", 9)) > 0.04);
await paper.figure("figure-2-5", approach("f3", "Figure 2.5: the box"));

// %% [markdown]
// ## Gauss and Lobatto
//
// Gauss nodes are the zeros of orthogonal polynomials, which Rodrigues' formula gives as $D^n (x^2 - 1)^n$. Lobatto
// rules give up two degrees to include the ends. Their nodes are also where two elements should be joined: an interface
// with displacements of degree $k$ needs a rule of degree $2k - 3$.

// %%
const lobattoDegree = (points: number) => analyseRule(gaussLobatto(points)).degree;
const latticeBoundary = (degree: number) =>
  rules.triangleLatticeRule([[0, 0], [degree, 0], [0, degree]], degree).points.filter(([x, y]) =>
    x * y * (degree - x - y) === 0
  ).length;

paper.table(
  "example-rodrigues",
  byKey([0, 1, 2], (n) => [`n=${n}`, byKey(rules.rodriguesPolynomial(n), (c, k) => [`x^${k}`, c])]),
);
paper.table("example-low-degrees", {
  "gauss 1 points": { degree: analyseRule(gaussLegendre(1)).degree },
  ...byKey([2, 3], (n) => [`lobatto ${n} points`, { degree: lobattoDegree(n) }]),
});
paper.table("example-interface", {
  ...byKey(
    [3, 4],
    (k) => [`displacement degree ${k}`, { points: range(2, 9).find((n) => lobattoDegree(n) >= 2 * k - 3) }],
  ),
  ...byKey([0, 1], (k) => [`k=${k}`, { "n1-n2": latticeBoundary(k + 1) }]),
});
paper.show("example-rodrigues", "example-low-degrees", "example-interface");

// %% [markdown]
// ## Rules on shapes
//
// Take $k$ Gauss or $k + 1$ Lobatto points in each direction. On a square the degree is $2k - 1$ in each variable. On a
// general quadrilateral the Jacobian of the bilinear map is linear, and uses up one degree. We build every rule with 31
// digits, count its points, and measure its degree against exact moments; the measured degree names the row.

// %%
const families = ["gauss", "lobatto"] as const;

for (const k of range(1, 9)) {
  for (const family of families) {
    const box = rules.boxRule([0, 0], [1, 1], k, { family, ...wide }),
      bent = rules.quadrilateralRule(quadrilateral, k, { family, ...wide });
    paper.record("table-4-1", `d=${measuredDegree(box, square, true)}`, { [family]: box.points.length });
    paper.record("table-4-2", `d=${measuredDegree(bent, quadrilateral)}`, { [family]: bent.points.length });
  }
}
paper.show("table-4-1", "table-4-2");

// %%
const onSquare = families.map((family) => rules.boxRule([0, 0], [1, 1], 3, { family }));
const onEdge = ({ points }: rules.CubatureRule) => points.filter((p) => p.some((x) => x === 0 || x === 1)).length;

paper.claim("only Lobatto's points reach the boundary", onEdge(onSquare[0]) === 0 && onEdge(onSquare[1]) === 12);
await paper.figure("figure-4-1", {
  title: "Figure 4.1: product rules of degree 5 on a square",
  panels: [pointsChart("Gauss", square, onSquare[0]), pointsChart("Lobatto", square, onSquare[1])],
});

// %% [markdown]
// A triangle is a square with one side collapsed, and the Jacobian is then proportional to $u$. The *simple* rule
// multiplies the weights by it and loses a degree; the *improved* rule takes $u$ as a weight function and loses none. A
// polygon is a fan of such triangles. The printed counts are those of the simple rules, for the polygon divided by its
// number of sides.

// %%
const centre = [0, 0];
const shapes = {
  "table-4-3": { shape: triangle, sides: 1, build: rules.triangleRule },
  "table-4-4b": {
    shape: pentagon,
    sides: 5,
    build: ((v, k, o) => rules.polygonRule(v, k, { ...o, centre })) as typeof rules.triangleRule,
  },
};

for (const [id, { shape, sides, build }] of Object.entries(shapes)) {
  for (const k of range(1, 10)) {
    const [simple, improved] = (["simple", "weighted"] as const).map((collapse) =>
      families.map((family) => build(shape, k, { family, collapse, ...wide }))
    );
    const degreeOf = (pair: typeof simple) => ({
      [`k=${k}`]: Math.min(...pair.map((rule) => measuredDegree(rule, shape))),
    });
    paper.record(id, "degree simple", degreeOf(simple));
    paper.record(id, "degree improved", degreeOf(improved));
    families.forEach((family, i) => paper.record(id, family, { [`k=${k}`]: simple[i].points.length / sides }));
    paper.claim(
      "the improved Lobatto rule has one more point",
      improved[1].points.length === simple[1].points.length + 1,
    );
  }
}
paper.show("table-4-3", "table-4-4b");

// %%
const onTriangle = families.map((family) => rules.triangleRule(triangle, 3, { family }));

paper.claim("the collapsed vertex is a Lobatto point", onTriangle[1].points.some(([x, y]) => x === 0 && y === 0));
await paper.figure("figure-4-4", {
  title: "Figure 4.4: improved rules of degree 5 on a triangle, collapsed at the left",
  panels: [pointsChart("Gauss", triangle, onTriangle[0]), pointsChart("Lobatto", triangle, onTriangle[1])],
});

// %%
const onPentagon = families.map((family) => rules.polygonRule(pentagon, 3, { family, centre, collapse: "simple" }));

paper.claim(
  "shared points make both families equally costly",
  onPentagon[0].points.length === onPentagon[1].points.length,
);
await paper.figure("figure-4-6", {
  title: "Figure 4.6: simple rules of degree 4 on a pentagon",
  panels: [pointsChart("Gauss", pentagon, onPentagon[0]), pointsChart("Lobatto", pentagon, onPentagon[1])],
});

// %% [markdown]
// The Newton-Cotes rule of a triangle uses the regular lattice. It is symmetric, but needs more points, and most
// degrees bring weights that are zero or negative.

// %%
const lattices = range(1, 15).map((degree) => rules.triangleLatticeRule(triangle, degree));

paper.claim(
  "up to 10, only degrees 1, 3 and 5 are positive",
  lattices.slice(0, 10).every((rule) => rule.weights.every((w) => w > 0) === [1, 3, 5].includes(rule.degree)),
);
paper.table("table-4-4a", byKey(lattices, (rule) => [`d=${rule.degree}`, { points: rule.points.length }]));

// %%
await paper.figure("figure-4-5", {
  title: "Figure 4.5: Newton-Cotes points in a triangle",
  panels: [3, 5].map((degree) => pointsChart(`degree ${degree}`, triangle, lattices[degree - 1])),
});

// %% [markdown]
// ## Element matrices
//
// The matrix of an element is $\int B^T H B$. If each entry of $B$ is kept as a monomial $v \, x^i y^j$, derivatives
// are bookkeeping and every integral is a look-up in the table of moments. A rule of enough degree gives the same
// matrix, at a higher cost from three points on.

// %%
const quadratic: rules.Monomial[] = [[1, 0, 0], [1, 1, 0], [1, 0, 1], [1, 2, 0], [1, 1, 1], [1, 0, 2]];
const gradient = (field: rules.Monomial[]) => ({
  strain: (["x", "y"] as const).map((axis) => field.map((term) => rules.differentiateMonomial(term, axis))),
});
const element = gradient(quadratic);
const [byMoments, byRule] = [rules.triangleMoments(triangle, 2), rules.triangleRule(triangle, 2)].map((over) =>
  rules.elementMatrix(element, over).flat()
);

paper.claim("moments and rule give one matrix", byMoments.every((entry, i) => Math.abs(entry - byRule[i]) < 1e-15));
paper.table(
  "example-monomial-derivative",
  byKey(["v", "i", "j"], (row, part) => [row, byKey(element.strain[0], (term, l) => [`l=${l + 1}`, term[part]])]),
);

// %%
// The extra multiplications of a rule of N points for a membrane of n parameters are (a N + b) n² + (c N + d) n.
const extra = (points: number, n: number) => {
  const strains = 3, monomials = 6;
  const fromMoments = monomials * points + strains ** 2 * n ** 2 + 6 * n;
  const fromRule = points * (monomials + strains ** 2 * n + (strains + 1) * n ** 2);
  return fromRule - fromMoments;
};
const ofSquare = (N: number) => (extra(N, 2) - 2 * extra(N, 1)) / 2,
  ofLinear = (N: number) => extra(N, 1) - ofSquare(N);

paper.table("example-operation-count", {
  "N n^2": { coefficient: ofSquare(1) - ofSquare(0) },
  "n^2": { coefficient: ofSquare(0) },
  "N n": { coefficient: ofLinear(1) - ofLinear(0) },
  n: { coefficient: ofLinear(0) },
  "break-even N": { value: range(1, 9).find((N) => extra(N, 100) > 0) },
});

// %% [markdown]
// Too small a rule is dangerous. One point does not see the field $xy$ of a bilinear element, which then costs no
// energy. And under a negative weight, the strain $-16 (x - \frac14)(x - \frac34)$ of a cubic bar even has a negative
// energy.

// %%
const bilinear = gradient([[1, 0, 0], [1, 1, 0], [1, 0, 1], [1, 1, 1]]);
const safe = range(1, 3).map((k) => rules.boxRule([-1, -1], [1, 1], k)).find((rule) =>
  rules.inspectElementRule(bilinear, rule).zeroEnergyModes === 1
)!;
const open = mapRule(threePoint["open newton-cotes"], 0, 1);

paper.table("example-reduced-integration", {
  "bilinear field": { points: safe.points.length },
  "cubic bar": { ...weightsOf(open), energy: applyRule((x) => (16 * (x - 0.25) * (x - 0.75)) ** 2, open) },
});

// %% [markdown]
// ## How accurate is a computed zero?
//
// If the parameters $\alpha$ of $f$ have a relative error $\varepsilon$, a zero $x_0$ has one of up to
// $\eta \varepsilon$, where
//
// $$\eta = \frac{\|\nabla_\alpha f\| \, \|\alpha\|}{|x_0 \, f'(x_0)|}.$$
//
// The report tries this on $\sin \pi x$, and on $x^2 - \frac56 x + \frac16$ with its coefficients rounded to three
// decimals.

// %%
const ofSine = (x: number) =>
  rules.zeroAmplification({
    x,
    slope: Math.PI * Math.cos(Math.PI * x),
    parameters: [Math.PI],
    gradient: [x * Math.cos(Math.PI * x)],
  });

paper.table("example-sine-root", { "x0=1": { eta: ofSine(1).relative }, "x0=0": { shift: ofSine(0).absolute } });

// %%
const squares = (list: number[]) => list.reduce((sum, x) => sum + x * x, 0);
const powersOfHalf = (count: number) => squares(range(0, count - 1).map((k) => 0.5 ** k));

const trinomial = [1 / 6, -5 / 6, 1], rounded = trinomial.map((c) => Number(c.toFixed(3)));
const { derivative, normwise } = rules.zeroSensitivity(trinomial, 0.5),
  moved = rules.bisectPolynomial(rounded, 0.45, 0.55).value;

paper.table(
  "example-trinomial",
  values({
    alpha1: rounded[1],
    alpha2: rounded[0],
    "sum x^2i": powersOfHalf(2),
    "sqrt sum x^2i": Math.sqrt(powersOfHalf(2)),
    "sum alpha^2": squares(trinomial.slice(0, 2)),
    derivative,
    eta: normwise,
    "error bound": 0.5 * normwise * 1e-3,
    "perturbed root": moved,
    "actual error": 0.5 - moved,
  }),
);

// %% [markdown]
// Then comes the real case, the Legendre polynomial of degree 9 on $(0, 1)$. The report drops a zero from two of its
// coefficients, and gets a derivative 750 times too large. The zero 1/2 is in truth far more sensitive than it
// concludes.

// %%
const integers = rules.rodriguesPolynomial(9, { domain: [0, 1] }), monic = Array.from(integers, (c) => c / integers[9]);
const sensitivity = rules.zeroSensitivity(monic, 0.5);

paper.table(
  "example-phi9",
  values({
    ...byKey(monic.slice(0, 9), (c, k) => [`alpha${k + 1}`, c]),
    derivative: sensitivity.derivative,
    "norm of alpha": Math.sqrt(squares(monic.slice(0, 9))),
    "sum x^2i": powersOfHalf(9),
    eta: sensitivity.normwise,
    "error for eps=1e-6": 1e-6 * sensitivity.normwise,
  }),
);

// %% [markdown]
// Rounding in Horner's scheme hides the zero within a *threshold of significance*, the error of the value over the
// derivative. The report's machine has 56 bits. Its column of errors follows from five-digit coefficients with those
// two zeros dropped, so those are the input for that column alone. The threshold uses the true polynomial.

// %%
const bits = 56;
const slipped = [-0.0000256, 0.00185, -0.04724, 0.38009, -1.8529, 5.18823, -8.647, 8.4706, -4.5, 1];
const { hornerErrors } = rules.zeroSensitivity(slipped, 0.5, { bits });
const { threshold } = rules.zeroSensitivity(integers, 0.5, { bits }), relative = Math.log2(threshold / 0.5);

paper.table(
  "example-bisection",
  values({
    "log10(2)": Math.log10(2),
    halvings: rules.bisectPolynomial(monic, 0.496, 0.506, { bits }).halvings,
  }),
);
paper.table("table-horner", {
  "2^-56": { value: 2 ** -bits },
  ...byKey(hornerErrors, (error, step) => [`x^${9 - step}`, { coefficient: monic[9 - step], "1e17 df": 1e17 * error }]),
  final: { df: hornerErrors[9] },
});
paper.show("example-bisection", "table-horner");

// %%
paper.table(
  "example-significance",
  values({
    threshold,
    "log2 threshold": Math.log2(threshold),
    "log2 relative threshold": relative,
    "bits lost to rounding": bits + relative,
    "2^-52": 2 ** -52,
    "bits lost to coefficients": Math.log2(sensitivity.normwise),
    "log2 final accuracy": relative + Math.log2(sensitivity.normwise),
    "2^-43.5": 2 ** -43.5,
  }),
);

// %% [markdown]
// So zeros taken from coefficients lose three or four digits at degree 9, and coefficients taken from moments lose ten or more.
// We count the correct digits in doubles, which have three bits fewer than the report's machine.

// %%
const digits = (computed: ArrayLike<number>, truth: object[]) => {
  const { from, div, sub, one, magnitude } = doubleDouble;
  return {
    digits: -Math.log10(Math.max(...truth.map((x, i) => magnitude(sub(div(from(computed[i]), from(x)), one))))),
  };
};
const moments = range(1, 18).map((k) => `1/${k}`), truth = rules.gramPolynomial(moments, exactly);
const nine = mapRule(gaussLegendre(9, wide), 0, 1).nodes;

paper.table("example-digits-obtained", {
  "zero 1/2": digits([rules.bisectPolynomial(monic, 0.496, 0.506).value], [nine[4]]),
  "largest zero": digits([rules.bisectPolynomial(monic, 0.98, 0.99).value], [nine[8]]),
  "gram matrix": digits(rules.gramPolynomial(moments), truth),
  "moment recurrence": digits(rules.orthogonalCoefficients(rules.recurrenceFromMoments(moments), 9), truth),
  rodrigues: digits(monic, truth),
});

// %% [markdown]
// The library takes no zeros from coefficients. Its rules on $(0, 1)$, here with 31 digits, confirm the report's last
// table but for four slips.

// %%
paper.table(
  "table-annex-2",
  byKey(range(1, 9), (n) => {
    const { nodes, weights } = mapRule(gaussLegendre(n, wide), 0, 1);
    return [`n=${n}`, { ...byKey(nodes, (x, i) => [`x${i + 1}`, x]), ...byKey(weights, (w, i) => [`w${i + 1}`, w]) }];
  }),
);

// %% [markdown]
// ## Errata
//
// - The moments of a parallelogram have the factor 4, not $2^{m+n+2}$.
// - In the Newton-Cotes table the factor for $n = 5$ is $h$, and the degree for $n = 6$ is 7. Negative weights start at
//   $n = 8$, not 9.
// - Two Gauss values for six points come from the weight 0.360761573 with its last digits swapped.
// - The improved Lobatto rules have a positive weight at the collapsed vertex, so they need one point more than the
//   tables say.
// - The operation count of a membrane ends in $(9N - 6) n$, not $(3N - 4) n$. The break-even at three points stands.
// - For the trinomial the sum of squares is 13/18, and its root was not taken; the printed bound is below the actual
//   error.
// - Everything that follows from the derivative of the polynomial of degree 9 is wrong: $\eta$ is $3.2 \cdot 10^5$, not
//   368.5. The report then multiplies two errors that should be added. Its 13 correct digits are right all the same.
//
// ## What these rules cannot do
//
// A fan needs a point that sees the whole boundary, and a U has none. Without a `centre`, the library cuts any simple
// polygon into triangles.

// %%
const u = [[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]],
  onU = rules.polygonRule(u, 2),
  momentsOfU = rules.polygonMoments(u, 4);
const checks = [[0, 0], [2, 1], [2, 2]].map(([m, n]) => (
  { m, n, rule: rules.applyCubature(([x, y]) => x ** m * y ** n, onU), exact: momentsOfU[m][n] }
));

paper.claim(
  "the rule is exact to degree 3 only",
  checks.every(({ m, n, rule, exact }) => Math.abs(rule - exact) < 1e-13 === m + n <= 3),
);
table(checks, 10);

// %% [markdown]
// None of these rules estimates its own error, and as figures 2.3 to 2.5 show, raising the degree does little across a
// kink or a jump. Put the break on the edge of an element, or use an adaptive method.

// %%
paper.verdict();
