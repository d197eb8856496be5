import { checkObject, outOfRange } from "../../../core/_checks.ts";
import { displayAsTable } from "../../../core/_display.ts";
import { resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkDomain, checkFieldList, isDouble, items, toList } from "../../_rule.ts";
import type { Coefficients } from "../_polish.ts";
import type { Recurrence } from "./recurrence.ts";

export function makeRecurrence<T>(
  field: Field<T>,
  { alpha, beta }: Coefficients<T>,
  [a, b]: readonly [Numeric<T>, Numeric<T>],
): Recurrence<T> {
  const domain = [field.from(a), field.from(b)] as const;
  const recurrence: Recurrence<T> = { alpha: toList(field, alpha), beta: toList(field, beta), domain };
  if (!isDouble(field)) recurrence.arithmetic = field;
  return displayAsTable(recurrence, () => [["k", "alpha", "beta"], alpha.map((x, k) => [k, x, beta[k]])]);
}

/** Refuses anything but a recurrence of `least` terms or more, and gives a copy of it in plain arrays. */
export function checkRecurrence<T>(
  name: string,
  recurrence: Recurrence<T>,
  least = 1,
): { field: Field<T>; alpha: T[]; beta: T[]; domain: [T, T] } {
  checkObject(name, recurrence);
  const field = resolveField(recurrence);
  checkFieldList(field, `${name}.alpha`, recurrence.alpha);
  checkFieldList(field, `${name}.beta`, recurrence.beta, recurrence.alpha.length);
  const alpha = Array.from(items<T>(recurrence.alpha)), beta = Array.from(items<T>(recurrence.beta));
  if (alpha.length < least) throw outOfRange(`${name}.alpha`, `an array of at least ${least} items`, alpha);
  const bad = beta.findIndex((b) => !(field.compare(b, field.zero) > 0));
  if (bad >= 0) throw outOfRange(`${name}.beta[${bad}]`, "positive", field.toNumber(beta[bad]));
  return { field, alpha, beta, domain: checkDomain(field, `${name}.domain`, recurrence.domain) };
}

/** Refuses a recurrence whose number type is not `field`. */
export function checkRecurrenceIn<T>(
  field: Field<T>,
  recurrence: Recurrence<T>,
  least: number,
  name = "recurrence",
): Coefficients<T> {
  const checked = checkRecurrence(name, recurrence, least);
  if (checked.field.name !== field.name) throw outOfRange(`${name}.arithmetic`, field.name, checked.field.name);
  return checked;
}

/** A size limit for work in `field`. Exact numbers grow with every step, so they get a lower one. */
export function sizeLimit<T>(field: Field<T>, inDoubles: number, boxed: number, exact: number): number {
  return isDouble(field) ? inDoubles : field.epsilon > 0 ? boxed : exact;
}
