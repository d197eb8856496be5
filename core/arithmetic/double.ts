import type { RealArithmetic } from "./arithmetic.ts";
import { readDouble } from "./exact/_read.ts";

/**
 * JavaScript's own numbers, the default arithmetic.
 *
 * @example
 * ```ts
 * import { double } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(double.add(double.from("1/4"), 0.5), 0.75);
 * ```
 */
export const double: RealArithmetic<number> = {
  name: "double",
  epsilon: 2.220446049250313e-16, // Number.EPSILON, which would keep bundlers from dropping this object when unused
  zero: 0,
  one: 1,
  pi: Math.PI,
  from: (value: unknown) => typeof value === "number" ? value : readDouble(value),
  is: (value) => typeof value === "number",
  toNumber: (x) => x,
  magnitude: Math.abs,
  format: (x, digits) => digits === undefined ? String(x) : x.toPrecision(digits),
  compare: (x, y) => x === y ? 0 : x - y,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  neg: (x) => -x,
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  pow: Math.pow,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  floor: Math.floor,
};
