import { checkOptions } from "../../../core/_checks.ts";
import { checkValue, resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { FieldSum } from "../../../extrapolation/_field.ts";
import { checkPanels, isOnNode, nearestNode, placeWithin } from "../../_mesh.ts";
import type { SingularMeshOptions } from "./options.ts";

/** An even mesh with a singular point inside. The step is negative when the limits are reversed. */
export interface IntervalMesh<T> {
  readonly field: Arithmetic<T>;
  readonly n: number;
  readonly h: T;
  readonly at: T;
  /** The singular point in cells from the first limit: the nearest node, plus a gap. */
  readonly place: T;
  readonly index: number;
  readonly gap: T;
  readonly onNode: boolean;
  /** The point j cells from the first limit. */
  point(j: number): T;
}

/** Checks the arguments that these rules share, and applies `rule` unless the limits are equal. */
export function onInterval<T>(
  a: Numeric<T>,
  b: Numeric<T>,
  options: SingularMeshOptions<T>,
  moreKeys: readonly string[],
  rule: (mesh: IntervalMesh<T>) => T,
): T {
  checkOptions(options, ["at", "panels", "arithmetic", ...moreKeys]);
  const field = resolveArithmetic(options), { add, sub, mul, div, from, magnitude } = field;
  const first = checkValue(field, "a", a), last = checkValue(field, "b", b), at = checkValue(field, "at", options.at);
  const n = checkPanels(field, options.panels), h = div(sub(last, first), from(n));
  if (field.compare(first, last) === 0) return field.zero;
  const place = placeWithin(field, at, first, last, n), { index, gap } = nearestNode(field, place);
  const onNode = isOnNode(field, gap, Math.max(magnitude(first), magnitude(at)) / magnitude(h));
  return rule({
    field,
    n,
    h,
    at,
    place,
    index,
    gap,
    onNode,
    point: (j) => j === n ? last : add(first, mul(from(j), h)),
  });
}

/** Σ term(j) for j from 0 to n, with the end terms halved. */
export function trapezoidSum<T>({ field, n }: IntervalMesh<T>, term: (j: number) => T): T {
  const sum = new FieldSum(field);
  for (let j = 0; j <= n; j++) sum.add(j === 0 || j === n ? field.mul(term(j), field.from(0.5)) : term(j));
  return sum.value;
}
