/**
 * The number types.
 *
 * @module
 */
export type { Arithmetic, ArithmeticOptions, Field, FieldOptions, Numeric } from "./arithmetic.ts";
export { double } from "./double.ts";
