import { checkList, outOfRange } from "../../core/_checks.ts";
import { checkValue } from "../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../core/arithmetic/arithmetic.ts";

/** More exponents than a tableau has useful columns. */
const COUNT = 40;

/**
 * The exponents of the trapezoid rule's error (Navot's extension of the Euler-Maclaurin formula) for an integrand like
 * (x - a)^α (b - x)^β times a smooth function, and which ends are infinite.
 */
export function trapezoidExponents<T>(
  field: Field<T>,
  ends: readonly Numeric<T>[],
): { exponents: T[]; skipped: boolean[] } {
  checkList("endExponents", ends);
  if (ends.length !== 2) throw outOfRange("endExponents", "a pair, one for each limit", ends);
  const all: T[] = [];
  const skipped = [0, 1].map((side) => {
    const alpha = checkValue(field, `endExponents[${side}]`, ends[side]), near = field.toNumber(alpha);
    if (!(near > -1 && near <= 100)) throw outOfRange(`endExponents[${side}]`, "above -1 and at most 100", ends[side]);
    for (let j = 1; j <= COUNT; j++) {
      all.push(Number.isInteger(near) ? field.from(2 * j) : field.add(alpha, field.from(j)));
    }
    return near < 0;
  });
  all.sort(field.compare);
  // The two ends share an exponent without a logarithm, and 0.1 + 2 is the same exponent as 1.1 + 1.
  const distinct = all.filter((p, j) => j === 0 || field.toNumber(field.sub(p, all[j - 1])) > 1e-12);
  return { exponents: distinct.slice(0, COUNT), skipped };
}
