/** Writes a computed number in the form of the printed one, so that the eye can compare them. */
import { rational } from "../../core/arithmetic/mod.ts";

/** |value| times 10^shift, rounded to an integer. */
function scaled(value: string, shift: number): string {
  const { numerator, denominator } = rational.abs(rational.mul(rational.from(value), rational.from(`1e${shift}`)));
  return String((2n * numerator + denominator) / (2n * denominator));
}

function fixed(value: string, decimals: number): string {
  const digits = scaled(value, decimals).padStart(decimals + 1, "0");
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function scientific(value: string, significant: number): string {
  const size = rational.magnitude(rational.from(value));
  if (size === 0) return "0";
  const guess = Math.floor(Math.log10(size)) - 1;
  const exponent = [guess, guess + 1].find((e) => scaled(value, significant - 1 - e).length <= significant) ??
    guess + 2;
  const digits = scaled(value, significant - 1 - exponent);
  return `${digits[0]}${significant > 1 ? "." : ""}${digits.slice(1)}e${exponent}`;
}

export function inFormOf(printed: string, computed: string): string {
  if (/NaN|Infinity/.test(computed)) return computed;
  const sign = computed.startsWith("-") ? "-" : "", [mantissa, exponent] = printed.toLowerCase().split("e");
  if (exponent !== undefined) {
    return sign + scientific(computed, Math.max(2, mantissa.replace(/^[-0.]*|\./g, "").length));
  }
  const decimals = mantissa.split(".")[1]?.length;
  if (decimals) return sign + fixed(computed, decimals);
  if (computed.length <= Math.max(8, printed.length + 4)) return computed;
  const size = rational.magnitude(rational.from(computed));
  return sign + (size < 1e-3 ? scientific(computed, 2) : fixed(computed, size < 100 ? 6 : 2));
}
