import { checkInteger } from "../../_checks.ts";
import { bitLength } from "./_bits.ts";
import type { Ratio } from "./_ratio.ts";

const MOST_DIGITS = 10_000;

/** The first `digits` digits of n/d > 0, rounded, and the power of ten of the first. */
function leadingDigits(n: bigint, d: bigint, digits: number): [text: string, power: number] {
  // The guess is never too high, so the first result that is not too long is right.
  for (let power = Math.floor((bitLength(n) - bitLength(d) - 1) * Math.log10(2));; power++) {
    const k = digits - 1 - power, ten = 10n ** BigInt(Math.abs(k));
    const top = k > 0 ? n * ten : n, bottom = k > 0 ? d : d * ten;
    const text = String((2n * top + bottom) / (2n * bottom));
    if (text.length === digits) return [text, power];
  }
}

/** Decimal text in the manner of `toPrecision(digits)`, or of `String` with `held` digits when `digits` is left out. */
export function formatDecimal(value: Ratio | number, digits: number | undefined, held: number): string {
  if (digits !== undefined) checkInteger("digits", digits, 1, MOST_DIGITS);
  if (typeof value === "number" && value !== 0) return String(value);
  const [n, d] = typeof value === "number" ? [0n, 1n] : value, width = digits ?? held;
  const [all, power] = n === 0n ? ["0".repeat(width), 0] : leadingDigits(n < 0n ? -n : n, d, width);
  const text = digits === undefined ? all.replace(/0+$/, "") : all, sign = n < 0n ? "-" : "";
  const withPoint = (at: number) => text.length > at ? `${text.slice(0, at)}.${text.slice(at)}` : text.padEnd(at, "0");
  if (power < -6 || power >= width) return `${sign}${withPoint(1)}e${power < 0 ? "" : "+"}${power}`;
  return sign + (power < 0 ? `0.${"0".repeat(-power - 1)}${text}` : withPoint(power + 1));
}

/** Makes the numbers of a class show as their text in JSON and in a terminal. A pure call lets bundlers drop the class. */
export function printable<C extends { prototype: object }>(kind: C): C {
  function value(this: object): string {
    return this.toString();
  }
  for (const key of ["toJSON", Symbol.for("nodejs.util.inspect.custom")]) {
    Object.defineProperty(kind.prototype, key, { value });
  }
  return kind;
}
