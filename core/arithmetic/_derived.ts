/** The functions that every number type gets from its others by the same identities. */
import type { Arithmetic, Field } from "./arithmetic.ts";

/** x^n by repeated squaring, for a safe integer n. */
export function integerPower<T>(field: Pick<Field<T>, "one" | "mul" | "div">, x: T, n: number): T {
  if (n === 0) return field.one;
  if (n < 0) return field.div(field.one, integerPower(field, x, -n));
  if (n === 1) return x;
  const half = integerPower(field, x, Math.floor(n / 2)), square = field.mul(half, half);
  return n % 2 === 0 ? square : field.mul(square, x);
}

/** What a real number type computes for itself. */
export interface Primitives<T> extends Field<T>, Pick<Arithmetic<T>, "sqrt" | "exp" | "atan" | "floor"> {
  /** sinh x for |x| < 1/2, where the exponentials would cancel. */
  smallSinh(x: T): T;
  /** x^y for finite x > 0 and finite y. */
  positivePow(x: T, y: T): T;
  /** x^n for finite x other than 0, and an integer |n| <= `LARGEST_SQUARED_POWER`. */
  smallPow(x: T, n: number): T;
}

/** Each squaring doubles the error so far; beyond this power the exponential is as accurate and as quick. */
export const LARGEST_SQUARED_POWER = 1024;

type Derived<T> = Pick<Arithmetic<T>, "pow" | "asin" | "acos" | "sinh" | "cosh" | "tanh">;

export function deriveFunctions<T>(primitives: Primitives<T>): Derived<T> {
  const { zero, one, from, toNumber, magnitude, compare, add, sub, mul, div, neg, abs } = primitives;
  const { sqrt, exp, atan, floor, smallSinh, positivePow, smallPow } = primitives;
  const isInteger = (x: T) => compare(floor(x), x) === 0;
  const halve = (x: T) => mul(x, from(0.5));

  /** (e^|x| + sign e^-|x|) / 2, which overflows no sooner than its value does. */
  function hyperbolic(x: T, combine: (x: T, y: T) => T): T {
    const grown = exp(abs(x));
    if (magnitude(grown) !== Infinity) return halve(combine(grown, div(one, grown)));
    const root = exp(halve(abs(x)));
    return mul(halve(root), root);
  }

  function sinh(x: T): T {
    if (magnitude(x) < 0.5) return smallSinh(x);
    return toNumber(x) < 0 ? neg(hyperbolic(x, sub)) : hyperbolic(x, sub);
  }

  function tanh(x: T): T {
    if (magnitude(x) < 0.5) {
      const s = smallSinh(x);
      return div(s, sqrt(add(one, mul(s, s))));
    }
    const decayed = exp(neg(abs(add(x, x)))), size = div(sub(one, decayed), add(one, decayed));
    return toNumber(x) < 0 ? neg(size) : size;
  }

  function pow(x: T, y: T): T {
    const xSize = magnitude(x), ySize = magnitude(y);
    if (!(ySize < Infinity)) return from(Math.pow(2 ** Math.sign(compare(abs(x), one)), toNumber(y)));
    const whole = isInteger(y), regular = xSize > 0 && xSize < Infinity;
    if (regular && whole && ySize <= LARGEST_SQUARED_POWER) return smallPow(x, toNumber(y));
    if (regular && compare(x, zero) > 0) return positivePow(x, y);
    // A double with the sign and parity of y decides the special cases, and the sign for a negative x.
    const like = Math.sign(compare(y, zero)) * (!whole ? 0.5 : isInteger(halve(y)) ? 2 : 1);
    if (!regular) return from(Math.pow(toNumber(x), like));
    return whole ? mul(from(Math.pow(-1, like)), positivePow(neg(x), y)) : from(NaN);
  }

  return {
    pow,
    asin: (x) => atan(div(x, sqrt(mul(sub(one, x), add(one, x))))),
    acos: (x) => mul(from(2), atan(sqrt(div(sub(one, x), add(one, x))))),
    sinh,
    cosh: (x) => hyperbolic(x, add),
    tanh,
  };
}
