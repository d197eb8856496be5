import { checkList, checkNumber, outOfRange } from "../../core/_checks.ts";
import { ascending, max, min } from "../engine/_floats.ts";

/** Each segment costs some tens of evaluations, so more would outrun any sensible budget. */
const MOST_POINTS = 100_000;

/** The checked limits and break points, ascending and each once. */
export function edgesOf(a: number, b: number, points: ArrayLike<number> | undefined): number[] {
  const lo = min(checkNumber("a", a), checkNumber("b", b)), hi = max(a, b);
  if (points === undefined) return [lo, hi];
  checkList("points", points);
  if (points.length > MOST_POINTS) throw outOfRange("points", `at most ${MOST_POINTS} numbers`, points);
  const inside = Array.from(points, (point, i) => {
    if (checkNumber(`points[${i}]`, point) >= lo && point <= hi) return point;
    throw outOfRange(`points[${i}]`, `between the limits ${lo} and ${hi}`, point);
  });
  return ascending([lo, hi, ...inside]);
}
