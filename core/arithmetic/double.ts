import { outOfRange, wrongType } from "../_checks.ts";
import type { Arithmetic } from "./arithmetic.ts";

function parse(text: string): number {
  const parts = text.split("/").map((part) => part.trim() === "" ? NaN : Number(part));
  if (parts.length > 2 || parts.some(Number.isNaN)) throw outOfRange("value", "a decimal or a fraction", text);
  return parts[0] / (parts[1] ?? 1);
}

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
export const double: Arithmetic<number> = {
  name: "double",
  epsilon: Number.EPSILON,
  zero: 0,
  one: 1,
  pi: Math.PI,
  from(value) {
    if (typeof value === "number") return value;
    if (typeof value === "bigint") return Number(value);
    if (typeof value === "string") return parse(value);
    throw wrongType("value", "a number", value);
  },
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
