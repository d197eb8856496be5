import { outOfRange, wrongType } from "../../_checks.ts";
import { dyadicRatio, type Ratio, ratioToNumber, sumRatio } from "./_ratio.ts";

/** Beyond the range of every floating type here, and still quick to raise ten to. */
const MOST_DECIMAL_EXPONENT = 400_000;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

function readDecimal(text: string): Ratio | number | undefined {
  if (/^([+-]?Infinity|NaN)$/.test(text)) return Number(text);
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const n = BigInt(sign + whole + fraction), power = Number(exponent) - fraction.length;
  if (n === 0n) return Number(text);
  if (Math.abs(power) > MOST_DECIMAL_EXPONENT) {
    throw outOfRange("value", `a decimal with an exponent within ±${MOST_DECIMAL_EXPONENT}`, text);
  }
  return power < 0 ? [n, 10n ** BigInt(-power)] : [n * 10n ** BigInt(power), 1n];
}

function readText(text: string): Ratio | number {
  const parts = text.split("/").map((part) => readDecimal(part.trim()));
  if (parts.length > 2 || parts.includes(undefined)) throw outOfRange("value", "a decimal or a fraction", text);
  const [top, bottom] = parts as (Ratio | number)[];
  if (bottom === undefined) return top;
  if (typeof top === "number" || typeof bottom === "number") {
    const standIn = (x: Ratio | number) => typeof x === "number" ? x : x[0] < 0n ? -1 : 1;
    return standIn(top) / standIn(bottom);
  }
  return fraction(top[0] * bottom[1], top[1] * bottom[0]);
}

function fraction(n: bigint, d: bigint): Ratio | number {
  return d === 0n ? Number(n) / 0 : d < 0n ? [-n, -d] : [n, d];
}

/**
 * The exact value of any real number that the library takes: a fraction, or a double (as zeros, NaN and the infinities
 * may be). Objects are known by their fields, so mathjs is not loaded and values survive a trip to a worker.
 */
export function readExact(value: unknown): Ratio | number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return [value, 1n];
  if (typeof value === "string") return readText(value);
  const x = Object(value) as Record<string, unknown>;
  if (typeof x.hi === "number" && typeof x.lo === "number") {
    return x.lo === 0 || !Number.isFinite(x.hi + x.lo) ? x.hi + (x.lo || -0) : sumRatio(x.hi, x.lo);
  }
  if (typeof x.mantissa === "bigint" && typeof x.exponent === "number" && (x.sign === 1 || x.sign === -1)) {
    return x.mantissa === 0n ? x.sign * x.exponent : dyadicRatio(BigInt(x.sign) * x.mantissa, x.exponent);
  }
  if (typeof x.numerator === "bigint" && typeof x.denominator === "bigint") return fraction(x.numerator, x.denominator);
  // A mathjs Fraction, then a mathjs BigNumber.
  if (typeof x.s === "bigint" && typeof x.n === "bigint" && typeof x.d === "bigint") return fraction(x.s * x.n, x.d);
  if (x.isBigNumber === true) return readText(String(value));
  if (x.re !== undefined && x.im !== undefined) {
    const im = readExact(x.im);
    if (typeof im === "number" ? im === 0 : im[0] === 0n) return readExact(x.re);
    throw outOfRange("value", "a real number, with no imaginary part", value);
  }
  throw wrongType("value", "a number", value);
}

/** The double nearest to any real number that the library takes. */
export function readDouble(value: unknown): number {
  const exact = readExact(value);
  return typeof exact === "number" ? exact : ratioToNumber(exact);
}
