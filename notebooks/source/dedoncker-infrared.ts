// %% [markdown]
// # Integrals that diverge, and their finite parts
//
// After E. de Doncker, J. Fujimoto, N. Hamaguchi, T. Ishikawa, Y. Kurihara, M. Ljucovic, Y. Shimizu and F. Yuasa,
// *Extrapolation Algorithms for Infrared Divergent Integrals* (2010).
//
// A loop integral with massless particles diverges. In $4 + 2\varepsilon$ dimensions it is finite, and
//
// $$I(\varepsilon) = \frac{C_{-2}}{\varepsilon^2} + \frac{C_{-1}}{\varepsilon} + C_0 + \dots$$
//
// The physics is in the coefficients. The paper gets them with no algebra: integrate numerically at
// $\varepsilon = 1/3, 1/4, 1/6, 1/8, \dots$ and fit a polynomial to $\varepsilon^2 I(\varepsilon)$. Where the integrand
// also has a pole inside the domain, that is moved off the axis by $i\delta$, and $\delta \to 0$ is a second
// extrapolation. Both magnify rounding, so the authors work in 113 bits. Here double-double, with 106, is enough.

// %%
import { type Complex, complex, type DoubleDouble, doubleDouble } from "@abscissa/quadrature/core/arithmetic";
import { richardson } from "@abscissa/quadrature/extrapolation/accelerators";
import {
  doubleExtrapolation,
  hypergeometric2F1,
  laurentCoefficients,
  shiftLimit,
} from "@abscissa/quadrature/singular/regularised";
import { byKey, figure, openPaper, range, table } from "@abscissa/notebook";
import { directIntegrals, prefactor, triangle } from "@abscissa/notebook/support/vertex_integrals.ts";

const paper = openPaper("dedoncker-infrared");

type Real = DoubleDouble;
const arithmetic = doubleDouble, plane = complex(arithmetic);
const { sub, mul, div, neg, abs, log, pow, cos, from, one, pi } = arithmetic;
/** Bulirsch's numbers 2, 3, 4, 6, 8, 12, … */
const bulirsch = (l: number) => (l % 2 ? 3 : 2) * 2 ** (l >> 1);
const regulators = (count: number) => range(1, count).map((l) => div(one, from(bulirsch(l))));
const gap = (x: Real, y: Real) => abs(sub(x, y)).hi;

// %% [markdown]
// ## The hypergeometric function on its cut
//
// For $z > 1$ the integrand of
//
// $$F(a, b; c; z) = \frac{\Gamma(c)}{\Gamma(b)\,\Gamma(c - b)} \int_0^1 t^{b-1} (1 - t)^{c-b-1} (1 - tz)^{-a}\, dt$$
//
// has a pole at $t = 1/z$. The paper integrates at $z + i\delta$ and extrapolates. It does not give its $\delta$;
// $32/2, 32/3, 32/4, \dots$ is inferred from where it stops. `hypergeometric2F1` bends the path away from the pole,
// which saves the digits that cancel on the real axis.

// %%
function onTheCut(a: number, b: Real, c: number, z: Real, shifts: Real[]) {
  const shifted = (delta: Complex<Real>) =>
    hypergeometric2F1(a, b, c, { re: z, im: delta.re }, { arithmetic, relTol: 1e-24 });
  const options = { arithmetic: plane, accelerator: richardson(), relTol: 0, absTol: 0 };
  // The integrals are far better than their cautious errors, so only the values are passed on.
  return shiftLimit((delta) => shifted(delta).value, {
    ...options,
    shifts: shifts.map((delta) => plane.make(delta, 0)),
  });
}

const shifts = range(0, 25).map((l) => div(from(32), from(bulirsch(l))));
for (const [l, m, n] of [[1, 1, 1], [1, 2, 3], [2, 1, 1], [2, 3, 4], [3, 1, 2], [3, 4, 5]]) {
  const { value, error } = onTheCut(l + 1, from(l + m), l + m + n + 1, from(10), shifts);
  for (const [name, part] of [["real", value.re], ["imag", value.im]] as const) {
    paper.record("table-2", `l=${l},m=${m},n=${n},${name}`, { result: part, "est-rel-err": error / Math.abs(part.hi) });
  }
  const direct = hypergeometric2F1(l + 1, l + m, l + m + n + 1, 10, { arithmetic, relTol: 1e-26 });
  paper.claim("on the bent path δ = 0 gives the same", plane.magnitude(plane.sub(direct.value, value)) < 1e-26);
}
paper.show("table-2");

// %% [markdown]
// ## A vertex with one leg off shell
//
// With $P = \varepsilon\,\Gamma(-\varepsilon)\,e^{-\gamma\varepsilon}$, over the triangle $x, y \ge 0$, $x + y \le 1$,
//
// $$I_3 = P\, (-p_3^2 - i0)^{\varepsilon - 1} \iint x^{n_x + \varepsilon - 1}\, y^{\varepsilon - 1}\, dx\, dy.$$
//
// At $\varepsilon = 1/2048$ most of the integral lies below $y = 10^{-300}$, out of reach of any bisection. The exponents
// are known, so `triangle` uses Gauss-Jacobi rules, with 192 points where the authors' QUADPACK took a million. Row $\nu$
// fits the first $\nu + 1$ regulators to the real part of $p_3^2 I_3$, for $n_x = 2$ and $p_3^2 = 100$.

// %%
const oneLeg = (nx: number) => (eps: Real) =>
  neg(mul(mul(prefactor(eps), triangle(nx, eps)), mul(pow(from(100), eps), cos(mul(pi, eps)))));
/** No tolerance can be met, so every regulator is used. */
const throughout = { arithmetic, relTol: 0, absTol: 0 };

const tensor = laurentCoefficients(oneLeg(2), { ...throughout, poleOrder: 1, regulators: regulators(18) });
const tensorExact = [from(0.5), sub(log(from(10)), one)];
paper.record("table-3", "exact", { "C-1": tensor.value[0] });
paper.table(
  "table-3",
  byKey(range(1, 15), (nu) => [`nu=${nu}`, { "C-1": tensor.history[nu][0], C0: tensor.history[nu][1] }]),
);

// %% [markdown]
// The exact values are $1/2$ and $\log 10 - 1$. For $n_x = 0$ the pole is double, with $C_{-2} = 1$,
// $C_{-1} = \log 100$ and $C_0 = \frac12 \log^2 100 - \frac{7}{12}\pi^2$. The row "double" rounds the same integrals to
// doubles and fits in doubles.

// %%
const last = tensor.history[17].map((c, k) => gap(c, tensorExact[k]));
paper.record("example-4-final", "abs-err", { "C-1": last[0], C0: last[1] });
paper.record("example-4-final", "rel-err", { "C-1": last[0] / 0.5, C0: last[1] / tensorExact[1].hi });

const L = log(from(100)),
  scalarExact = [one, L, sub(div(mul(L, L), from(2)), div(mul(from(7), mul(pi, pi)), from(12)))];
const scalar = laurentCoefficients(oneLeg(0), { ...throughout, poleOrder: 2, regulators: regulators(20) });
const inDoubles = laurentCoefficients((eps) => oneLeg(0)(from(eps)).hi, {
  relTol: 0,
  poleOrder: 2,
  regulators: regulators(20).map((eps) => eps.hi),
});
const relativeErrors = (row: (Real | number)[]) => row.map((c, k) => gap(from(c), scalarExact[k]) / scalarExact[k].hi);
const rows = {
  "quad,nu=15": scalar.history[15],
  "double,nu=11": inDoubles.history[11],
  "quad,nu=11": scalar.history[11],
};
for (const [name, row] of Object.entries(rows)) {
  paper.record("example-4-scalar", name, byKey(relativeErrors(row), (error, k) => [`C${k - 2}`, error]));
}
paper.show("example-4-final", "example-4-scalar");

// %% [markdown]
// Each regulator gains more digits than the last, until the magnified rounding takes over. The magnification is returned
// with the result, and is some hundreds of times greater for each later coefficient.

// %%
const nus = range(2, 19);
const curves = (name: string, history: (Real | number)[][], floor: number, style: "both" | "dashed") =>
  ["C₋₂", "C₋₁", "C₀"].map((label, k) => ({
    name: `${label}, ${name}`,
    x: nus,
    y: nus.map((nu) => Math.max(relativeErrors(history[nu])[k], floor)),
    style,
  }));
paper.claim(
  "doubles stall, and double-double goes on",
  relativeErrors(inDoubles.value)[2] > 1e8 * relativeErrors(scalar.value)[2],
);
await figure({
  title: "Convergence of the Laurent coefficients of the scalar vertex",
  x: { label: "ν" },
  y: { label: "relative error", log: true },
  series: [
    ...curves("double-double", scalar.history, 2 ** -106, "both"),
    ...curves("double", inDoubles.history, 2 ** -53, "dashed"),
  ],
});

// %%
const trueErrors = scalar.value.map((c, k) => gap(c, scalarExact[k]));
paper.claim("the estimated errors cover the true ones", trueErrors.every((error, k) => error <= scalar.errors[k]));
table(scalar.powers.map((power, k) => ({
  power,
  coefficient: arithmetic.format(scalar.value[k], 24),
  "true error": trueErrors[k],
  "estimated error": scalar.errors[k],
  amplification: scalar.amplifications[k],
})));

// %% [markdown]
// ## Two legs off shell
//
// With $p_2^2 = 40$, $p_3^2 = -100$ and $z = (p_3^2 - p_2^2)/p_3^2 = 1.4$, which is on the cut,
//
// $$J_3 = \frac{I_3}{(4\pi)^2}\; \varepsilon\, F(1, 1 - \varepsilon; 2; z + i0).$$
//
// So each $\varepsilon$ needs a limit in $\delta$. With $K = -1/((4\pi)^2 p_3^2 z)$ and $\ell = \log(1 - z - i0)$, the
// exact coefficients are $C_{-1} = K \ell$ and $C_0 = K \ell\, (\log 100 + \ell/2)$.

// %%
const z = from("1.4"), loop = pow(mul(from(4), pi), from(-2));
const ell = plane.make(log(sub(z, one)), neg(pi)), pole = plane.mul(plane.make(div(loop, from(140)), 0), ell);
const exact = [pole, plane.mul(pole, plane.add(plane.make(L, 0), plane.mul(ell, plane.make(0.5, 0))))];

function recordRows(id: string, history: Real[][], first: number, target: Real[]) {
  paper.record(id, "exact", { "C-1": target[0], C0: target[1] });
  history.slice(first).forEach(([pole, finite], i) =>
    paper.record(id, `nu=${first + i}`, {
      "C-1": pole,
      "C-1-error": gap(pole, target[0]),
      C0: finite,
      "C0-error": gap(finite, target[1]),
    })
  );
  return paper.show(id);
}

const twoLegs = laurentCoefficients((eps) => {
  const F = onTheCut(1, sub(one, eps), 2, z, regulators(18).slice(2)).value.re;
  return mul(mul(mul(loop, prefactor(eps)), mul(pow(from(100), sub(eps, one)), triangle(0, eps))), mul(eps, F));
}, { ...throughout, poleOrder: 1, regulators: regulators(20) });
recordRows("table-4", twoLegs.history, 4, exact.map(({ re }) => re));

// %% [markdown]
// ## The double extrapolation
//
// The same integral can be taken as it stands, with no hypergeometric function:
//
// $$J_3 = \frac{P}{(4\pi)^2} \lim_{\delta \to 0} \iint \bigl(140\,xy - 40\,y(1 - y) - i\delta\bigr)^{\varepsilon - 1} dx\, dy.$$
//
// Now the powers $\delta^{\varepsilon + k}$ occur, so the limit in $\delta = 2^{-8}, \dots, 2^{-25}$ is Wynn's. It does
// real work: at $\varepsilon = 1/128$ the smallest $\delta$ gives only a small part of the limit.

// %%
const epsilons = regulators(12), deltas = range(8, 25).map((k) => from(2 ** -k));
const integrals = deltas.map(directIntegrals(epsilons));
const placeIn = (list: Real[], x: Real) => list.findIndex((item) => item.hi === x.hi);
const direct = (part: "re" | "im") =>
  doubleExtrapolation(
    (eps, delta) => mul(mul(loop, prefactor(eps)), integrals[placeIn(deltas, delta)][placeIn(epsilons, eps)][part]),
    { ...throughout, poleOrder: 1, regulators: epsilons, shifts: deltas },
  );

const nearest = integrals.map((row) => row[11].im),
  whole = shiftLimit((delta) => nearest[placeIn(deltas, delta)], { arithmetic, shifts: deltas });
paper.claim("the smallest δ gives under a fifth of the limit", Math.abs(nearest[17].hi / whole.value.hi) < 0.2);
recordRows("table-5", direct("re").history, 4, exact.map(({ re }) => re));

// %% [markdown]
// The paper prints the imaginary parts with the sign of $+i\delta$, so ours are negated.

// %%
recordRows("table-6", direct("im").history.slice(0, 9).map((row) => row.map(neg)), 1, exact.map(({ im }) => neg(im)));

// %% [markdown]
// ## Errata
//
// - Table 6 has the signs of $+i\delta$. With the $-i\delta$ of equations 5.2 and 5.4 both imaginary parts are negative.
//   Its exact $C_{-1}$ has the exponent $-4$, not $-5$, and the error of $C_0$ at $\nu = 3$ is $8.49 \cdot 10^{-7}$.
// - In table 3, from $\nu = 5$ on, the entries belong to later rows, and nine have lost digits. Two rows were most likely
//   dropped from the copy at hand.
// - Equation 5.1 has the factor $1/(4\pi)^2$ once too often.
// - In table 2, the imaginary part for $(3, 1, 2)$ has the exponent $-3$, not $-2$.
// - The recurrence of table 1 starts with $\tau_{\kappa+1,\lambda-1}$, and the Gauss series of section 3 lacks its factor
//   $\Gamma(c)/(\Gamma(a)\Gamma(b))$.
//
// The times and the counts of evaluations belong to the authors' machine and code, and are not reproduced.
//
// ## What the extrapolation cannot do
//
// It needs integrals that converge for some $\varepsilon > 0$, and a plain Laurent series: a logarithm of $\varepsilon$
// spoils the fit. Each further coefficient costs two or three more digits. And the two limits cannot be exchanged, since
// at a fixed $\delta$ the integrand is bounded and there is no pole to find.

// %%
paper.verdict();
