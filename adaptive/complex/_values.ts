import { checkFinite, checkObject, wrongReturn } from "../../core/_checks.ts";
import { makeEstimate } from "../../core/_tolerance.ts";
import type { Complex } from "../../core/arithmetic/complex/complex.ts";
import type { Estimate } from "../../core/estimate.ts";
import { hasNoValue, type Part } from "../common/_parts.ts";

/** What the caller's function `name` returned at a point; a real number will do. */
export function checkComplexReturn(name: string, value: unknown, where: () => string): Complex {
  if (typeof value === "number") return { re: value, im: 0 };
  const { re, im } = (value ?? {}) as Partial<Complex>;
  if (typeof re === "number" && typeof im === "number") return { re, im };
  throw wrongReturn(name, value, where(), "a number or { re, im }");
}

export function checkPoint(name: string, value: Complex | number): Complex {
  if (typeof value === "number") return { re: checkFinite(name, value), im: 0 };
  checkObject(name, value);
  return { re: checkFinite(`${name}.re`, value.re), im: checkFinite(`${name}.im`, value.im) };
}

export function complexEstimate(
  value: Complex,
  outcome: Part,
  evaluations: number,
  message?: string,
): Estimate<Complex> {
  const { status, error } = outcome;
  return makeEstimate(hasNoValue(status) ? { re: NaN, im: NaN } : value, error, evaluations, status, message);
}
