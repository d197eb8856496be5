/** Small tools on any number type. */
import { wrongType } from "../core/_checks.ts";
import type { Arithmetic, Field } from "../core/arithmetic/arithmetic.ts";

/** |x - y| as a double. */
export function distance<T>(field: Field<T>, x: T, y: T): number {
  return field.magnitude(field.sub(x, y));
}

export function isFiniteIn<T>(field: Field<T>, x: T): boolean {
  return field.magnitude(x) < Infinity;
}

/** NaN, or 0 in an exact field, which has none. */
export function notANumber<T>(field: Field<T>): T {
  return field.epsilon === 0 ? field.zero : field.from(NaN);
}

/** The field as an `Arithmetic`, which `purpose` needs. */
export function withFunctions<T>(field: Field<T>, purpose: string): Arithmetic<T> {
  if ("exp" in field) return field as Arithmetic<T>;
  throw wrongType("arithmetic", `an Arithmetic with the elementary functions for ${purpose}`, field.name);
}

/** x to the power p. Small whole powers need only the four operations. */
export function raise<T>(field: Field<T>, x: T, p: T): T {
  const n = field.toNumber(p);
  if (!Number.isInteger(n) || Math.abs(n) > 1024 || distance(field, p, field.from(n)) > 0) {
    return withFunctions(field, "a fractional power").pow(x, p);
  }
  let result = field.one;
  for (let bits = Math.abs(n), square = x; bits > 0; bits >>= 1) {
    if (bits & 1) result = field.mul(result, square);
    if (bits > 1) square = field.mul(square, square);
  }
  return n < 0 ? field.div(field.one, result) : result;
}

/** A compensated running total in any field (Knuth's two-sum, which needs no comparison and so suits complex values). */
export class FieldSum<T> {
  readonly #field: Field<T>;
  #total: T;
  #lost: T;

  constructor(field: Field<T>) {
    this.#field = field;
    this.#total = this.#lost = field.zero;
  }

  add(term: T): void {
    const { add, sub } = this.#field;
    const total = add(this.#total, term), taken = sub(total, this.#total);
    this.#lost = add(this.#lost, add(sub(this.#total, sub(total, taken)), sub(term, taken)));
    this.#total = total;
  }

  get value(): T {
    return this.#field.add(this.#total, this.#lost);
  }
}
