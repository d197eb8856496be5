// %% [markdown]
// # Finite parts from the trapezoidal rule
//
// After Avram Sidi, *Unified compact numerical quadrature formulas for Hadamard finite parts of singular integrals of
// periodic functions* (2021).
//
// Let $f(x) = g(x)/(x - t)^m$ have period $T$, and let $h = T/n$. The trapezoidal sum that leaves out the pole differs
// from the finite part $I$ by only a few terms:
//
// $$h\sum_{j=1}^{n-1} f(t + jh) = I + 2\sum_{p = 0, 2, \ldots \le m} \zeta(p)\,\frac{g^{(m-p)}(t)}{(m-p)!}\,h^{1-p},$$
//
// up to an error smaller than any power of $h$. Subtracting those terms gives the rule of *level* 0. Each further level
// removes one of them by combining two meshes instead, and the top level, $\lfloor m/2 \rfloor + 1$, needs no
// derivative at all.

// %%
import { bigFloat, type Complex, complex, rational } from "@abscissa/quadrature/core/arithmetic";
import {
  compactCoefficients,
  compactFinitePart,
  periodicFinitePart,
  solveSupersingularEquation,
} from "@abscissa/quadrature/singular";
import { byKey, figure, openPaper, range, table } from "@abscissa/notebook";

const paper = openPaper("sidi-compact-finite-part");

// %% [markdown]
// ## The rules, in exact fractions
//
// Above level 0 a rule is a combination of midpoint sums on $n, 2n, 4n, \ldots$ cells. Below, `sum2n` is the multiple
// of $h$ on the sum over $2n$ midpoints, and `g1` the coefficient of $\pi^{m-1} g'(t)\,h^{2-m}$.

// %%
const exactly = (order: number, level: number) => compactCoefficients({ order, level, arithmetic: rational });

for (const m of range(1, 4)) {
  for (const s of range(0, Math.floor(m / 2) + 1)) {
    const { sums, derivatives } = exactly(m, s);
    paper.record("example-rule-coefficients", `m=${m},s=${s}`, {
      ...byKey(sums, (weight, k) => [`sum${2 ** k}n`, rational.div(weight, rational.from(2 ** k))]),
      ...byKey(derivatives, (coefficient, d) => [`g${d}`, coefficient]),
    });
  }
}
for (const s of range(1, 3)) {
  exactly(4, s).fromLevel.forEach((weights, from) => {
    paper.record("example-extrapolation-weights", `s=${s},from=${from}`, byKey(weights, (w, k) => [`${2 ** k}n`, w]));
  });
}
paper.show("example-rule-coefficients", "example-extrapolation-weights");

// %% [markdown]
// ## A pole of order 3
//
// The example has $t = 1$, $T = 2\pi$ and, with $y = x - t$,
//
// $$f(x) = \frac{\cos(y/2)}{\sin^3(y/2)}\;\mathrm{Re}\,\frac{1}{1 - \eta e^{ix}}.$$
//
// With $z = \eta e^i$, the finite part is $4\pi\,\mathrm{Im}\,[z(1 + z)/(1 - z)^3]$. The paper works in 34 digits. We
// take 110, so that under its rounding noise we see the errors of the rule itself.

// %%
const arithmetic = bigFloat(110), { add, sub, mul, div, cos, tan, from, one } = arithmetic, C = complex(arithmetic);
type Big = typeof one;

function example(tenths: number) {
  const eta = from(`${tenths}/10`), z = C.mul(C.from(eta), C.exp(C.i));
  const f = (x: Big, y: Big) => {
    const cot = div(one, tan(mul(y, from(0.5)))), near = sub(one, mul(eta, cos(x)));
    return div(mul(mul(cot, add(one, mul(cot, cot))), near), add(add(near, near), sub(mul(eta, eta), one)));
  };
  /** factor times Im[z p(z)/(1 - z)^power] */
  const closed = (factor: Big, p: number[], power: number) => {
    const top = p.reduce((sum: Complex<Big>, c) => C.add(C.mul(sum, z), C.from(c)), C.zero);
    return mul(factor, C.div(C.mul(z, top), C.pow(C.sub(C.one, z), C.from(power))).im);
  };
  const derivatives = [NaN, closed(from(-8), [1], 2), NaN, closed(from(8), [1, 4, 1], 4)]; // only odd ones are read
  return { f, derivatives, exact: closed(mul(from(4), arithmetic.pi), [1, 1], 3) };
}

// %% [markdown]
// Tables 5.1 to 5.3 give the errors of levels 0 to 2, for $\eta = 0.1$ to $0.5$.

// %%
const sizes = range(10, 100, 10), tenths = range(1, 5);
const errors = range(0, 2).map((level) =>
  tenths.map(example).map(({ f, derivatives, exact }) =>
    sizes.map((panels) =>
      arithmetic.magnitude(
        sub(exact, compactFinitePart(f, { at: 1, order: 3, level, panels, derivatives, arithmetic })),
      )
    )
  )
);
const rows = (level: number) =>
  byKey(sizes, (n, i) => [`n=${n}`, byKey(tenths, (k) => [`eta=0.${k}`, errors[level][k - 1][i]])]);

paper.table("table-5.1", rows(0));

// %%
paper.table("table-5.2", rows(1));

// %%
paper.table("table-5.3", rows(2));

// %% [markdown]
// The error falls like $\eta^n$ at every level. A higher level removes derivatives, but gains no accuracy: the coarsest
// mesh decides. In doubles, rounding soon takes over, and it matters how the kernel is formed. The library hands `f`
// the offset $y$ itself; forming it again as $x - t$ costs one more power of $n$.

// %%
const theta = (y: number) => Math.cos(y / 2) / Math.sin(y / 2) ** 3;
const v = (x: number) => (1 - 0.3 * Math.cos(x)) / (1.09 - 0.6 * Math.cos(x));
const exact = arithmetic.toNumber(example(3).exact), many = range(8, 48).map((k) => Math.round(2 ** (k / 4)));
const inDoubles = (f: (x: number, y: number) => number) =>
  many.map((panels) => Math.abs(compactFinitePart(f, { at: 1, order: 3, panels }) - exact));
const byOffset = inDoubles((x, y) => theta(y) * v(x)), byDifference = inDoubles((x) => theta(x - 1) * v(x));

const rate = (errors[0][4][9] / errors[0][4][4]) ** (1 / 50);
paper.claim("the error falls like eta to the power n", Math.abs(rate - 0.5) < 0.02);
paper.claim(
  "the offset saves two digits on fine meshes",
  Math.max(...byDifference.slice(-8)) > 100 * Math.max(...byOffset.slice(-8)),
);

// %%
await figure({
  title: "Exponential convergence, until rounding takes over",
  panels: [{
    title: "Level 2 in 110 digits",
    x: { label: "n" },
    y: { label: "error", log: true },
    series: tenths.map((k) => ({ name: `η = 0.${k}`, x: sizes, y: errors[2][k - 1] })),
  }, {
    title: "Level 2 in doubles, η = 0.3",
    x: { label: "n", log: true },
    y: { label: "error", log: true },
    series: [{ name: "kernel from the offset", x: many, y: byOffset }, {
      name: "kernel from x - t",
      x: many,
      y: byDifference,
    }],
  }],
});

// %% [markdown]
// `periodicFinitePart` picks $n$ and stops at the tolerance, or at that floor.

// %%
const automatic = periodicFinitePart((x, y) => theta(y) * v(x), { at: 1, order: 3 });
paper.claim(
  "the estimate covers the error",
  automatic.converged && Math.abs(automatic.value - exact) <= automatic.error,
);
automatic;

// %% [markdown]
// ## Supersingular equations
//
// For $\lambda\varphi(t) + \mathrm{f.p.}\int K(t, x)\,\varphi(x)\,dx = w(t)$ with $K = U(t, x)/(x - t)^3$, the paper
// proposes two systems. The *simple* one is level 2 on a mesh of $4n$ points, and needs only $K$. The *advanced* one is
// level 0, with the derivatives of $U\varphi$ spread by Leibniz's rule over those of $U$ and of a trigonometric
// interpolant.

// %%
const times = (count: number, x: typeof rational.one) => rational.mul(rational.from(count), x);
const [coarse, fine] = exactly(3, 2).sums, [, first, , third] = exactly(3, 0).derivatives;

paper.table("example-nystrom-coefficients", {
  epsilon: { "i-j=2 mod 4": times(4, coarse), "i-j odd": times(2, fine) },
  A0: { U1: first, U3: third },
  A1: { U0: first, U2: times(3, third) },
  A2: { U1: times(3, third) },
  A3: { U0: third },
});

// %% [markdown]
// The paper solves no equation, so here is one of ours: $\lambda = 1$, the kernel above times
// $2 + \frac12\sin(x + 2t)$, and the solution $v$. The advanced method needs about two thirds of the points.

// %%
const kernel = (t: number, x: number, y: number) => theta(y) * (2 + Math.sin(x + 2 * t) / 2);
const w = (t: number) => v(t) + compactFinitePart((x, y) => kernel(t, x, y) * v(x), { at: t, order: 3, panels: 32 });
// y³ θ(y) = 8 + O(y⁴)
const derivatives = (
  t: number,
) => [16 + 4 * Math.sin(3 * t), 4 * Math.cos(3 * t), -4 * Math.sin(3 * t), -4 * Math.cos(3 * t)];

const solved = [16, 32, 48, 64].map((size) => {
  const [simple, advanced] = [undefined, derivatives].map((derivatives) => {
    const { nodes, values } = solveSupersingularEquation(kernel, w, { size, multiplier: 1, derivatives });
    return Math.max(...values.map((value, i) => Math.abs(value - v(nodes[i]))));
  });
  return { size, simple, advanced };
});
paper.claim("both converge, the advanced method sooner", solved[2].simple < 1e-7 && solved[1].advanced < 1e-7);
table(solved, 2);

// %% [markdown]
// ## Errata
//
// - In the last display before (4.15), the weight of level 1 at $4n$ is $1/7$, not $2/7$: the weights must add up to 1.
// - The sum in (6.5) runs to $4n$, not $2n$.
// - The bound on rounding in section 4.3 leaves out the rounding of the abscissas, and table 5.1 breaks it. About half
//   of the printed errors are rounding of that kind.
// - With $\lambda = 0$, constants solve the homogeneous equation for the kernel of section 5. A side condition is then
//   needed, which the paper omits; the solver reports such a system as singular.
//
// ## What the rules cannot do
//
// They need a smooth, periodic integrand with one pole a period. Rounding grows like $n^{m-1}$, so a high order with a
// density that needs many points calls for a wider arithmetic.

// %%
paper.verdict();
