/** A contour as a list of parametrised legs. */
import { checkAbove, checkFinite, checkFunction, checkNumber, checkObject, outOfRange } from "../../core/_checks.ts";
import type { Complex } from "../../core/arithmetic/complex/complex.ts";
import { checkComplexReturn, checkPoint } from "./_values.ts";
import type { Contour, ContourArc, ContourCurve } from "./contour.ts";

export interface Leg {
  z: (t: number) => Complex;
  dz: (t: number) => Complex;
  from: number;
  to: number;
}

const MOST_ITEMS = 10_000;

function segment(p: Complex, q: Complex): Leg {
  // The parameter is 0 at the end nearer the origin, where doubles are densest and singularities commonest.
  const forward = Math.hypot(p.re, p.im) <= Math.hypot(q.re, q.im), [base, tip] = forward ? [p, q] : [q, p];
  const step = { re: tip.re - base.re, im: tip.im - base.im };
  const z = (t: number) => ({ re: base.re + t * step.re, im: base.im + t * step.im });
  return { z, dz: () => step, from: forward ? 0 : 1, to: forward ? 1 : 0 };
}

function arc(name: string, given: ContourArc): Leg {
  const { re, im } = checkPoint(`${name}.centre`, given.centre), r = checkAbove(`${name}.radius`, given.radius, 0);
  const from = checkFinite(`${name}.from`, given.from ?? 0);
  return {
    z: (t) => ({ re: re + r * Math.cos(t), im: im + r * Math.sin(t) }),
    dz: (t) => ({ re: -r * Math.sin(t), im: r * Math.cos(t) }),
    from,
    to: checkFinite(`${name}.to`, given.to ?? from + 2 * Math.PI),
  };
}

function curve(name: string, given: ContourCurve): Leg {
  const [z, dz] = (["z", "dz"] as const).map((key) => {
    checkFunction(`${name}.${key}`, given[key]);
    return (t: number) => checkComplexReturn(`${name}.${key}`, given[key](t), () => `t = ${t}`);
  });
  return { z, dz, from: checkNumber(`${name}.from`, given.from), to: checkNumber(`${name}.to`, given.to) };
}

function readItem(name: string, item: Complex | number | ContourArc | ContourCurve): Complex | Leg {
  if (typeof item === "number") return checkPoint(name, item);
  checkObject(name, item);
  if ("z" in item || "dz" in item) return curve(name, item as ContourCurve);
  return "centre" in item || "radius" in item ? arc(name, item as ContourArc) : checkPoint(name, item);
}

/** The legs that have any length. */
export function legsOf(contour: Contour): Leg[] {
  const listed = Array.isArray(contour), given = listed ? contour : [contour];
  if (given.length > MOST_ITEMS) throw outOfRange("contour", `at most ${MOST_ITEMS} items`, contour);
  const items = Array.from(given, (item, i) => readItem(listed ? `contour[${i}]` : "contour", item));
  if (items.length < 2 && !items.some((item) => "z" in item)) {
    throw outOfRange("contour", "an arc, a curve, or a list with one of those or two points", contour);
  }
  const endOf = (i: number, end: "from" | "to") => {
    const item = items[i];
    return "z" in item ? checkPoint(`the joined end of contour[${i}]`, item.z(item[end])) : item;
  };
  return items.flatMap((item, i) => {
    const legs = "z" in item && item.from !== item.to ? [item] : [];
    if (i === 0 || "z" in item && "z" in items[i - 1]) return legs;
    const p = endOf(i - 1, "to"), q = endOf(i, "from");
    // An arc ends only within rounding of the point that is meant to meet it.
    const touch = Math.hypot(p.re - q.re, p.im - q.im) <= 2 * Number.EPSILON * Math.hypot(p.re, p.im);
    return touch ? legs : [segment(p, q), ...legs];
  });
}
