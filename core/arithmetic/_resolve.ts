/** The checks shared by every method that takes an `arithmetic` option. */
import { outOfRange, wrongReturn, wrongType } from "../_checks.ts";
import type { Arithmetic, ArithmeticOptions, Field, FieldOptions, Numeric } from "./arithmetic.ts";
import { double } from "./double.ts";

export function resolveField<T>({ arithmetic }: FieldOptions<T>): Field<T> {
  if (arithmetic === undefined) return double as Field<unknown> as Field<T>;
  if (typeof arithmetic?.add !== "function") throw wrongType("arithmetic", "an Arithmetic", arithmetic);
  return arithmetic;
}

export function resolveArithmetic<T>(options: ArithmeticOptions<T>): Arithmetic<T> {
  const arithmetic = resolveField(options) as Arithmetic<T>;
  if (typeof arithmetic.exp !== "function") {
    throw wrongType("arithmetic", "an Arithmetic with the elementary functions", arithmetic.name);
  }
  return arithmetic;
}

/** Converts the argument called `name`. NaN is refused, and so are the infinities unless `mayBeInfinite`. */
export function checkValue<T>(field: Field<T>, name: string, value: Numeric<T>, mayBeInfinite = false): T {
  const wanted = mayBeInfinite ? "a number" : "a finite number";
  let x: T;
  try {
    x = field.from(value);
  } catch (error) {
    throw (error instanceof RangeError ? outOfRange : wrongType)(name, wanted, value);
  }
  const size = field.magnitude(x);
  if (Number.isNaN(size) || (size === Infinity && !mayBeInfinite)) throw outOfRange(name, wanted, value);
  return x;
}

/** What the caller's function `name` returned at `x`, which must be a value of the field. */
export function checkReturned<T>(field: Field<T>, name: string, value: unknown, x: unknown): T {
  if (field.is(value)) return value;
  throw wrongReturn(name, value, x, field.name === "double" ? "a number" : `a ${field.name} number`);
}
