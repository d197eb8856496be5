/** Laurent expansions about an end of a piece, in the distance t from it, in which zeros and poles cancel exactly. */
import * as real from "../../../core/arithmetic/interval/_operations.ts";
import { Bounds, ENTIRE, ONE, point, ZERO } from "../../../core/arithmetic/interval/_operations.ts";
import type { Interval } from "../../../core/arithmetic/interval/interval.ts";
import { applyStep } from "../tape/_algebra.ts";
import { isSmooth, line, type Series, seriesAlgebra } from "../tape/_series.ts";
import { makeStep, type Step } from "../tape/_tape.ts";

/** Enough to cancel a zero of order six, and still integrate a piece wide enough to keep clear of the cancellation. */
const TERMS = 14;

/** The value v(t) / t^pole, by the series of the smooth function v at the end itself, and over the whole piece. */
export interface Expansion {
  readonly atEnd: Series;
  readonly across: Series;
  readonly pole: number;
}

/** The order to which v is proved to vanish at the end. */
export function order({ atEnd }: Expansion): number {
  const first = atEnd.findIndex((coefficient) => !real.isZero(coefficient));
  return first < 0 ? atEnd.length - 1 : first;
}

/** Takes t^m out of v, for m up to its order. Coefficient k of v / t^m, anywhere, is a mean of coefficient k + m of v. */
function cancel({ atEnd, across, pole }: Expansion, m: number): Expansion {
  return { atEnd: atEnd.slice(m), across: across.slice(m), pole: pole - m };
}

/** Gives the expansion of each smooth step from those before it, if it has one. */
export function expander(
  end: number,
  other: number,
): (step: Step, earlier: readonly (Expansion | undefined)[]) => Expansion | undefined {
  const algebra = seriesAlgebra(TERMS), direction = point(other > end ? 1 : -1);
  const piece = new Bounds(Math.min(end, other), Math.max(end, other));
  const x = { atEnd: line(point(end), direction, TERMS), across: line(piece, direction, TERMS) };
  const t = { atEnd: line(ZERO, ONE, TERMS), across: line(new Bounds(0, real.width(piece)), ONE, TERMS) };

  /** The same value, written with a pole of at least this order. */
  function withPole(value: Expansion, pole: number): Expansion {
    if (value.pole >= pole) return value;
    const atEnd = algebra.mul(value.atEnd, t.atEnd), across = algebra.mul(value.across, t.across);
    return withPole({ atEnd, across, pole: value.pole + 1 }, pole);
  }

  return (step, earlier) => {
    const { operation, name, constant } = step;
    let operands = step.operands.map((place) => earlier[place]!);
    if (!operands.every(Boolean)) return undefined;
    let pole = Math.max(0, ...operands.map((operand) => operand.pole));
    if (operation === "call" && pole > 0) return undefined;
    if (operation === "add" || operation === "sub") operands = operands.map((operand) => withPole(operand, pole));
    else if (operation === "mul" || operation === "square") pole = operands[0].pole + operands.at(-1)!.pole;
    else if (operation === "div") {
      const [top, bottom] = operands, zero = order(bottom);
      operands = [cancel(top, Math.min(order(top), zero)), cancel(bottom, zero)];
      pole = operands[0].pole - operands[1].pole;
    }
    const local = makeStep(operation, operands.map((_, k) => k), name, constant);
    const [atEnd, across] = (["atEnd", "across"] as const).map((part) =>
      applyStep(algebra, local, operands.map((operand) => operand[part]), x[part])
    );
    const raw = withPole({ atEnd, across, pole }, 0), value = cancel(raw, Math.min(order(raw), raw.pole));
    return isSmooth(atEnd) && isSmooth(across) && isSmooth(value.across) && value.pole < TERMS ? value : undefined;
  };
}

/** Integrates Taylor's formula with Lagrange's remainder, of each degree in turn. There must be no pole. */
export function integrateExpansion({ atEnd, across }: Expansion, length: Interval): Interval {
  let bounds = ENTIRE, sum = ZERO, power = length;
  for (let k = 0; k < across.length; k++, power = real.mul(power, length)) {
    const moment = real.div(power, point(k + 1));
    bounds = real.intersect(bounds, real.add(sum, real.mul(across[k], moment)));
    sum = real.add(sum, real.mul(atEnd[k], moment));
  }
  return bounds;
}
