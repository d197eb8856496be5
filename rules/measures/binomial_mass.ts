import { checkNumber } from "../../core/_checks.ts";
import { double } from "../../core/arithmetic/double.ts";
import { checkShare } from "./_binomial.ts";

/** The mass between x and the end `side` (0 or 1) of the unit interval, from the binary digits of x. */
function tailMass(alpha: number, x: number, side: number): number {
  let total = 0, cell = 1;
  while (x > 0 && x < 1) {
    const digit = x < 0.5 ? 0 : 1, [kept, other] = digit === 1 ? [alpha, 1 - alpha] : [1 - alpha, alpha];
    if (digit !== side) total += cell * other;
    cell *= kept;
    x = 2 * x - digit;
  }
  return x === side ? total : total + cell;
}

/**
 * The binomial measure of the interval from `a` to `b`; with `a = 0` its distribution function. A tiny mass keeps its
 * digits.
 *
 * @example
 * ```ts
 * import { binomialMass } from "@abscissa/quadrature/rules/measures";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(binomialMass(0.3, 0.5, 0.75), 0.3 * 0.7, 1e-16);
 * ```
 */
export function binomialMass(alpha: number, a: number, b: number): number {
  const share = checkShare(double, alpha), clamp = (x: number) => Math.max(0, Math.min(1, x));
  const from = clamp(checkNumber("a", a)), to = clamp(checkNumber("b", b));
  let low = Math.min(from, to), high = Math.max(from, to), cell = Math.sign(to - from);
  if (cell === 0) return 0;
  // Descend to the smallest dyadic cell that holds the interval, so that the rest is a sum of positive parts.
  while (high <= 0.5 || low >= 0.5) {
    const digit = low >= 0.5 ? 1 : 0;
    [low, high, cell] = [2 * low - digit, 2 * high - digit, cell * (digit === 1 ? share : 1 - share)];
  }
  return cell * ((1 - share) * tailMass(share, 2 * low, 1) + share * tailMass(share, 2 * high - 1, 0));
}
