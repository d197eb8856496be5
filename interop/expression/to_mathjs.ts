import { outOfRange, wrongType } from "../../core/_checks.ts";
import { format } from "../../core/arithmetic/big_float/_float.ts";
import type { BigFloat } from "../../core/arithmetic/big_float/big_float.ts";
import type { Complex } from "../../core/arithmetic/complex/complex.ts";
import { type DoubleDouble, doubleDouble } from "../../core/arithmetic/double_double/double_double.ts";
import { readDouble, readExact } from "../../core/arithmetic/exact/_read.ts";
import type { Rational } from "../../core/arithmetic/rational.ts";

/**
 * The part of mathjs that {@linkcode toMathjs} uses: the module itself, or an instance from its `create`. The type
 * parameters are its BigNumber, Fraction and Complex.
 */
export interface Mathjs<B, F, C> {
  /** Makes a BigNumber. */
  bignumber(text: string): unknown;
  /** Makes a Fraction. */
  fraction(numerator: bigint, denominator: bigint): unknown;
  /** Makes a Complex. */
  complex(re: number, im: number): unknown;
  /** Whether `x` is a BigNumber. */
  isBigNumber(x: unknown): x is B;
  /** Whether `x` is a Fraction. */
  isFraction(x: unknown): x is F;
  /** Whether `x` is a Complex. */
  isComplex(x: unknown): x is C;
}

/** What {@linkcode toMathjs} makes of a value of type `T`. */
export type MathjsNumber<T, B, F, C> = T extends number ? number
  : T extends Rational ? F
  : T extends Complex<unknown> ? C
  : B;

/**
 * Converts a value to a number of your mathjs instance `math`, whose precision then governs what is done with it.
 * Double-doubles and big floats become BigNumbers, and finite rationals become Fractions. Complex numbers become
 * Complex, which holds only doubles: to keep more digits, convert `re` and `im` each. The way in is an arithmetic's
 * `from`.
 *
 * @example
 * ```ts
 * import { bigFloat, rational } from "@abscissa/quadrature/core/arithmetic";
 * import { toMathjs } from "@abscissa/quadrature/expression";
 * import { assertEquals } from "@std/assert";
 * import * as math from "mathjs";
 *
 * assertEquals(toMathjs(rational.from("23/24"), math).toFraction(), "23/24");
 * assertEquals(toMathjs(bigFloat(25).pi, math).toString(), "3.141592653589793238462643");
 * ```
 */
export function toMathjs<T extends number | DoubleDouble | BigFloat | Rational | Complex<unknown>, B, F, C>(
  value: T,
  math: Mathjs<B, F, C>,
): MathjsNumber<T, B, F, C> {
  if (![math?.bignumber, math?.complex, math?.fraction].every((factory) => typeof factory === "function")) {
    throw wrongType("math", "mathjs or an instance of it", math);
  }
  return convert(value, math) as MathjsNumber<T, B, F, C>;
}

function convert(value: unknown, math: Mathjs<unknown, unknown, unknown>): unknown {
  if (typeof value === "number") return value;
  if (typeof value !== "object" || value === null) throw wrongType("value", "a value of a number type", value);
  if ("re" in value && "im" in value) return math.complex(readDouble(value.re), readDouble(value.im));
  const exact = readExact(value);
  if ("numerator" in value) {
    if (typeof exact === "number") throw outOfRange("value", "finite, to be a Fraction", exact);
    return math.fraction(exact[0], exact[1]);
  }
  return math.bignumber("mantissa" in value ? format(value as BigFloat) : String(doubleDouble.from(value)));
}
