/** Piessens' Algorithm 453: the zeros of a Bessel polynomial by Newton's method, and their weights. */
import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { type Complex, complex } from "../../core/arithmetic/complex/complex.ts";
import { laguerreLogMass } from "../../rules/gauss/classical/_mass.ts";

/** The nodes on and above the real axis, with their weights. */
export interface UpperHalf<T> {
  nodes: Complex<T>[];
  weights: Complex<T>[];
  newtonSteps: number;
}

const MOST_STEPS = 200;

/** The nodes lie near a circle about -0.67 n; each guess turns the node before it by an angle that Piessens fitted. */
function startingValue(n: number, s: number, k: number, previous: Complex | undefined): Complex {
  if (previous === undefined) return { re: 1.333 * n + s - 1.5, im: n % 2 ? 0 : 1.6 + 0.07 * s };
  const angle = 0.034 * (30 + 2 * n) / (n - 1) * (k === Math.ceil(n / 2) - 1 ? 1.5 : 1), re = previous.re + 0.67 * n;
  return {
    re: re * Math.cos(angle) - previous.im * Math.sin(angle) - 0.67 * n,
    im: re * Math.sin(angle) + previous.im * Math.cos(angle),
  };
}

/**
 * Newton's method stops at a relative correction of `tolerance`. With `deflates` it divides out the zeros already found
 * (Maehly), without which the starting values lead to repeats beyond n = 22.
 */
export function piessens<T>(base: Arithmetic<T>, n: number, s: T, tolerance: number, deflates: boolean): UpperHalf<T> {
  const c = complex(base), { add, sub, mul, div, one } = c, real = (x: T) => c.make(x, 0);
  const plusS = (k: number) => base.add(base.from(k), s),
    times = (z: Complex<T>, x: T) => ({ re: base.mul(z.re, x), im: base.mul(z.im, x) });
  // With U = k + s - 2 and V = 2k + s - 2: U P(k) = (V - 1) (V u + (2 - s)/(V - 2)) P(k-1) + (k - 1) V P(k-2)/(V - 2).
  // The constants are kept apart, since the zeros are sensitive to their rounding, and for a whole s most are then exact.
  const recurrence = Array.from({ length: n - 2 }, (_, i) => {
    const k = i + 3, [u, v, lead, below] = [k - 2, 2 * k - 2, 2 * k - 3, 2 * k - 4].map(plusS);
    const shift = real(base.sub(base.from(2), s)), older = base.mul(base.from(k - 1), v);
    return { slope: base.mul(v, below), shift, lead, older, divisor: base.mul(u, below) };
  });
  const polynomials = (u: Complex<T>) => {
    // P(2) is written out, because its step of the recurrence cancels for small s.
    let before = sub(times(u, s), one), last = add(mul(times(u, plusS(1)), sub(times(u, plusS(2)), c.from(2))), one);
    for (const { slope, shift, lead, older, divisor } of recurrence) {
      const { re, im } = add(times(mul(add(times(u, slope), shift), last), lead), times(before, older));
      [last, before] = [{ re: base.div(re, divisor), im: base.div(im, divisor) }, last];
    }
    return [last, before];
  };
  // (-1)^(n-1) (n - 1)!/(n Γ(n + s - 1)), the constant of equation 3
  let constant = base.div(base.exp(base.neg(laguerreLogMass(base, s))), base.from(n));
  for (let k = 1; k < n; k++) constant = base.mul(constant, base.div(base.from(-k), k === 1 ? base.one : plusS(k - 1)));

  const v = real(plusS(2 * n - 2)),
    zeros: Complex<T>[] = [],
    rule: UpperHalf<T> = { nodes: [], weights: [], newtonSteps: 0 };
  for (let k = 0; 2 * k < n; k++) {
    const previous = rule.nodes[k - 1] &&
      { re: base.toNumber(rule.nodes[k - 1].re), im: base.toNumber(rule.nodes[k - 1].im) };
    let u = div(one, c.from(startingValue(n, base.toNumber(s), k, previous))), steps = 0;
    for (let correction = Infinity; correction > tolerance * c.magnitude(u) && steps < MOST_STEPS; steps++) {
      const [p, before] = polynomials(u), slope = mul(div(c.from(n), u), add(p, div(add(p, before), mul(v, u))));
      const pull = deflates ? zeros.reduce((sum, zero) => add(sum, div(p, sub(u, zero))), c.zero) : c.zero;
      const change = div(p, sub(slope, pull));
      [u, correction] = [sub(u, change), c.magnitude(change)];
    }
    if (base.toNumber(u.im) > 0) u = c.conj(u);
    zeros.push(...n % 2 && k === 0 ? [u] : [u, c.conj(u)]);
    const root = div(mul(v, u), polynomials(u)[1]);
    rule.nodes.push(div(one, u));
    rule.weights.push(times(mul(root, root), constant));
    rule.newtonSteps = Math.max(rule.newtonSteps, steps);
  }
  return rule;
}
