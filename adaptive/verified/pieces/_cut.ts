import { exponentOf, scale } from "../../../core/arithmetic/exact/_bits.ts";

/**
 * Where to cut [a, b]: at 0 if it is inside, and otherwise at the roundest binary number in the middle half, so that a
 * singular point such as 1 or 3/4 soon becomes an end. Undefined if there is no double to cut at.
 */
export function cutPoint(a: number, b: number): number | undefined {
  if (a < 0 && b > 0) return 0;
  if (b <= 0) {
    const mirrored = cutPoint(Math.abs(b), -a);
    return mirrored === undefined ? undefined : -mirrored;
  }
  const quarter = (b - a) / 4, middle = a + 2 * quarter;
  let cut = Math.max(2 * a, 1);
  if (b < Infinity) {
    let spacing = scale(2, exponentOf(b - a));
    do cut = Math.round(middle / spacing) * spacing, spacing /= 2; while (Math.abs(cut - middle) > quarter);
    if (!(cut > a && cut < b)) cut = a + (b - a) / 2;
  }
  return cut > a && cut < b ? cut : undefined;
}
