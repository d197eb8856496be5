/**
 * Complex intervals: boxes with sides along the axes. A result is empty unless the function is analytic on the whole box,
 * so any other result proves that it is. An infinite end stands for an overflow.
 */
import type { Complex } from "../complex/complex.ts";
import { exponentOf, scale } from "../exact/_bits.ts";
import { ELEMENTARY, type ElementaryName } from "./_functions.ts";
import * as real from "./_operations.ts";
import { EMPTY, HALF, ONE, PI, point, TWO, ZERO } from "./_operations.ts";
import type { Interval } from "./interval.ts";

export type Box = Complex<Interval>;

export const NO_BOX: Box = { re: EMPTY, im: EMPTY };

export const fromReal = (re: Interval): Box => ({ re, im: ZERO });
export const isBounded = (z: Box): boolean => real.isBounded(z.re) && real.isBounded(z.im);
export const neg = (z: Box): Box => ({ re: real.neg(z.re), im: real.neg(z.im) });
export const add = (z: Box, w: Box): Box => ({ re: real.add(z.re, w.re), im: real.add(z.im, w.im) });
export const sub = (z: Box, w: Box): Box => ({ re: real.sub(z.re, w.re), im: real.sub(z.im, w.im) });

const times = (z: Box, x: Interval): Box => ({ re: real.mul(z.re, x), im: real.mul(z.im, x) });
const plus = (z: Box, x: Interval): Box => ({ re: real.add(z.re, x), im: z.im });
const timesI = (z: Box): Box => ({ re: real.neg(z.im), im: z.re });
const overI = (z: Box): Box => ({ re: z.im, im: real.neg(z.re) });
const norm = (z: Box): Interval => real.add(real.square(z.re), real.square(z.im));

export function mul(z: Box, w: Box): Box {
  if (real.isZero(z.im)) return times(w, z.re);
  if (real.isZero(w.im)) return times(z, w.re);
  return {
    re: real.sub(real.mul(z.re, w.re), real.mul(z.im, w.im)),
    im: real.add(real.mul(z.re, w.im), real.mul(z.im, w.re)),
  };
}

export function square(z: Box): Box {
  return { re: real.sub(real.square(z.re), real.square(z.im)), im: real.mul(TWO, real.mul(z.re, z.im)) };
}

/** A power of two that brings z near 1 if its square could leave the range of doubles, and otherwise 1. */
function balance(z: Box): Interval {
  const size = Math.max(real.mag(z.re), real.mag(z.im));
  return size > 1e-100 && size < 1e100 ? ONE : point(scale(1, Math.max(-1000, Math.min(1000, -exponentOf(size)))));
}

export function modulus(z: Box): Interval {
  const factor = balance(z);
  if (factor === ONE) return ELEMENTARY.sqrt.over(norm(z));
  return real.div(ELEMENTARY.sqrt.over(norm(times(z, factor))), factor);
}

function reciprocal(z: Box): Box {
  const factor = balance(z), w = factor === ONE ? z : times(z, factor), size = norm(w);
  if (!(size.lower > 0)) return NO_BOX;
  // Neither part of 1/w exceeds 1/|w|, which is the better bound on a wide box.
  const limit = real.widen(ZERO, real.div(ONE, ELEMENTARY.sqrt.over(size)).upper);
  const re = real.intersect(real.div(w.re, size), limit), im = real.intersect(real.div(w.im, size), limit);
  return factor === ONE ? { re, im: real.neg(im) } : times({ re, im: real.neg(im) }, factor);
}

export function div(z: Box, w: Box): Box {
  if (real.isZero(w.im) && real.excludesZero(w.re)) return { re: real.div(z.re, w.re), im: real.div(z.im, w.re) };
  return mul(z, reciprocal(w));
}

function exp({ re, im }: Box): Box {
  return times({ re: ELEMENTARY.cos.over(im), im: ELEMENTARY.sin.over(im) }, ELEMENTARY.exp.over(re));
}

/** A box misses the cut (-∞, 0] just when it lies to the right of it, above it or below it. */
function log(z: Box): Box {
  const { re, im } = z, atan = ELEMENTARY.atan.over;
  if (!(re.lower > 0 || real.excludesZero(im))) return NO_BOX;
  const angle = re.lower > 0
    ? atan(real.div(im, re))
    : real.sub(real.mul(PI, point(Math.sign(im.lower) / 2)), atan(real.div(re, im)));
  return { re: ELEMENTARY.log.over(modulus(z)), im: angle };
}

const root = (z: Box, degree: number): Box => exp(div(log(z), fromReal(point(degree))));

function sin({ re, im }: Box): Box {
  const { sin, cos, sinh, cosh } = ELEMENTARY;
  return { re: real.mul(sin.over(re), cosh.over(im)), im: real.mul(cos.over(re), sinh.over(im)) };
}

function cos({ re, im }: Box): Box {
  const { sin, cos, sinh, cosh } = ELEMENTARY;
  return { re: real.mul(cos.over(re), cosh.over(im)), im: real.neg(real.mul(sin.over(re), sinh.over(im))) };
}

/** An odd function, from a formula that holds everywhere but is narrow on the right half plane. */
const odd = (g: (z: Box) => Box) => (z: Box): Box => z.re.lower + z.re.upper < 0 ? neg(g(neg(z))) : g(z);

const tanh = /* @__PURE__ */ odd((z) => plus(times(reciprocal(plus(exp(times(z, point(-2))), ONE)), TWO), point(-1)));
const asinh = /* @__PURE__ */ odd((z) => log(add(z, root(plus(square(z), ONE), 2))));
const asin = (z: Box): Box => overI(asinh(timesI(z)));

/** Principal branches, but for `cbrt`, which continues the real cube root to either side of the imaginary axis. */
export const ON_BOXES: Readonly<Record<ElementaryName, (z: Box) => Box>> = {
  sqrt: (z) => root(z, 2),
  cbrt: (z) => z.re.lower > 0 ? root(z, 3) : z.re.upper < 0 ? neg(root(neg(z), 3)) : NO_BOX,
  exp,
  expm1: (z) => plus(exp(z), point(-1)),
  log,
  log1p: (z) => log(plus(z, ONE)),
  sin,
  cos,
  tan: (z) => overI(tanh(timesI(z))),
  asin,
  acos: (z) => plus(neg(asin(z)), real.mul(PI, HALF)),
  atan: (z) => times(timesI(sub(log(plus(overI(z), ONE)), log(plus(timesI(z), ONE)))), HALF),
  sinh: (z) => overI(sin(timesI(z))),
  cosh: (z) => cos(timesI(z)),
  tanh,
  asinh,
};
