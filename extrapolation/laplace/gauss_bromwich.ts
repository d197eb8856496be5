import { checkInteger, checkOptions, checkWithin, outOfRange } from "../../core/_checks.ts";
import { displayAsTable } from "../../core/_display.ts";
import { checkValue, resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { bigFloat } from "../../core/arithmetic/big_float/big_float.ts";
import { type Complex, complex } from "../../core/arithmetic/complex/complex.ts";
import { doubleDouble } from "../../core/arithmetic/double_double/double_double.ts";
import { piessens, type UpperHalf } from "./_piessens.ts";

/** How a Laplace transform falls off. */
export interface TransformDecayOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The s, from 0.001 to 20, for which the transform is like 1/pˢ at infinity, and the function like tˢ⁻¹ at 0. Any s
   * that is smaller by a whole number serves too.
   *
   * @default {1}
   */
  decay?: Numeric<NoInfer<T>>;
}

/** Options of {@linkcode gaussBromwich}. */
export interface GaussBromwichOptions<T = number> extends TransformDecayOptions<T> {
  /**
   * Build the rule as Piessens did, for n up to 20: with no guard digits, and with Newton's method stopped at this
   * relative correction. That loses about 0.7 n digits.
   */
  newtonTol?: number;
}

/** A rule for Bromwich's integral. */
export interface BromwichRule<T = number> {
  /** The nodes, in the right half plane and in conjugate pairs, by rising imaginary part. */
  nodes: Complex<T>[];
  /** Their weights. */
  weights: Complex<T>[];
  /** The most Newton steps that a node took. */
  newtonSteps: number;
}

/** The starting values and the deflation have been tried up to here. */
export const MOST_NODES = 48;
const MOST_CACHED = 128;
const cache = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

export function checkDecay<T>(field: Arithmetic<T>, { decay = 1 }: TransformDecayOptions<T>): T {
  if ("conj" in field) throw outOfRange("arithmetic", "a real one", field.name);
  const s = checkValue(field, "decay", decay);
  checkWithin("decay", field.toNumber(s), 0.001, 20);
  return s;
}

function buildWider<T, W>(field: Arithmetic<T>, wide: Arithmetic<W>, n: number, s: T): UpperHalf<T> {
  const exact = typeof s === "number" ? wide.from(s) : wide.from(field.format(s));
  const { nodes, weights, newtonSteps } = piessens(wide, n, exact, Math.sqrt(field.epsilon) * 1e-4, true);
  const narrow = ({ re, im }: Complex<W>) => ({ re: field.from(wide.format(re)), im: field.from(wide.format(im)) });
  return { nodes: nodes.map(narrow), weights: weights.map(narrow), newtonSteps };
}

/** The upper half of a rule, built with a guard digit for each node. It is shared, and must not be changed. */
export function upperHalf<T>(field: Arithmetic<T>, n: number, s: T): UpperHalf<T> {
  const known = cache.get(field) ?? cache.set(field, new Map()).get(field)!, key = `${n} ${field.format(s)}`;
  if (!known.has(key)) {
    if (known.size === MOST_CACHED) known.clear();
    const digits = Math.ceil(-Math.log10(field.epsilon)) + n + 2;
    known.set(key, digits <= 32 ? buildWider(field, doubleDouble, n, s) : buildWider(field, bigFloat(digits), n, s));
  }
  return known.get(key) as UpperHalf<T>;
}

/**
 * Piessens' Gaussian rule of n nodes (2 to 48) for Bromwich's integral: Σ w G(x) approximates (1/2πi) ∫ eˣ x⁻ˢ G(x) dx
 * along a vertical line in the right half plane, exactly for polynomials in 1/x of degree below 2n. The weights are
 * large and cancel: a sum loses about 0.55 n digits.
 *
 * @example
 * ```ts
 * import { gaussBromwich } from "@abscissa/quadrature/extrapolation/laplace";
 * import { assertEquals } from "@std/assert";
 *
 * const { nodes, weights } = gaussBromwich(2);
 * assertEquals([nodes[1], weights[1]], [{ re: 2, im: Math.SQRT2 }, { re: 0.5, im: Math.SQRT2 }]);
 * ```
 */
export function gaussBromwich<T = number>(n: number, options: GaussBromwichOptions<T> = {}): BromwichRule<T> {
  checkOptions(options, ["decay", "newtonTol", "arithmetic"]);
  const field = resolveArithmetic(options), s = checkDecay(field, options), { newtonTol } = options;
  checkInteger("n", n, 2, newtonTol === undefined ? MOST_NODES : 20);
  const half = newtonTol === undefined
    ? upperHalf(field, n, s)
    : piessens(field, n, s, checkWithin("newtonTol", newtonTol, 0, 1), false);
  const { conj, format } = complex(field), heights = half.nodes.map(({ im }) => field.toNumber(im));
  const order = heights.map((_, k) => k).sort((j, k) => heights[j] - heights[k]);
  const mirror = (upper: Complex<T>[]) => [
    ...order.slice(n % 2).map((k) => conj(upper[k])).reverse(),
    ...order.map((k) => ({ ...upper[k] })),
  ];
  const rule = { nodes: mirror(half.nodes), weights: mirror(half.weights), newtonSteps: half.newtonSteps };
  return displayAsTable(
    rule,
    () => [["node", "weight"], rule.nodes.map((x, k) => [format(x), format(rule.weights[k])])],
  );
}
