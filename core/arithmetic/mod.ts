/**
 * The number types: {@linkcode double}, {@linkcode doubleDouble}, {@linkcode bigFloat}, {@linkcode complex} over any of
 * them, and exact {@linkcode rational} numbers. Pass one as the `arithmetic` option of a method.
 * {@linkcode interval} and {@linkcode complexInterval} give bounds that are proved.
 *
 * @module
 */
export type { Arithmetic, ArithmeticOptions, Field, FieldOptions, Numeric, RealArithmetic } from "./arithmetic.ts";
export { type BigFloat, bigFloat } from "./big_float/big_float.ts";
export { type Complex, complex, type ComplexArithmetic } from "./complex/complex.ts";
export { double } from "./double.ts";
export { type DoubleDouble, doubleDouble } from "./double_double/double_double.ts";
export { complexInterval } from "./interval/complex_interval.ts";
export { type Interval, interval } from "./interval/interval.ts";
export { type Rational, rational, type RationalField } from "./rational.ts";
