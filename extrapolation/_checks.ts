/** The argument checks that the extrapolation families share. */
import { checkChoice, checkFunction, checkInteger, checkList, outOfRange, wrongType } from "../core/_checks.ts";
import { checkValue } from "../core/arithmetic/_resolve.ts";
import type { Field, Numeric } from "../core/arithmetic/arithmetic.ts";
import type { Accelerator, StepSequence } from "./accelerator.ts";

/** The most terms that one call takes: some methods cost their cube. */
export const MOST_TERMS = 200;

/** Fewer in an exact field, whose fractions swell with every column. */
export function mostTerms<T>(field: Field<T>): number {
  return field.epsilon === 0 ? 40 : MOST_TERMS;
}

/** The caller's accelerator, with what it returns checked too. */
export function checkAccelerator<T>(accelerator: Accelerator<T>): Accelerator<T> {
  if (typeof accelerator?.start !== "function") {
    throw wrongType("accelerator", "an Accelerator, such as wynnEpsilon()", accelerator);
  }
  return {
    start(field) {
      const next = accelerator.start(field);
      checkFunction("what accelerator.start returns", next);
      return (term, step) => {
        const result = next(term, step);
        if (!field.is(result?.value) || typeof result.error !== "number" || typeof result.amplification !== "number") {
          throw wrongType("what accelerator returns", "{ value, error, amplification }", result);
        }
        return Number.isNaN(result.error) ? { ...result, error: Infinity } : result;
      };
    },
  };
}

/** From `least` to `mostTerms` finite values of the field. */
export function checkTerms<T>(field: Field<T>, name: string, values: ArrayLike<Numeric<T>>, least: number): T[] {
  checkList(name, values, least);
  const most = mostTerms(field);
  if (values.length > most) throw outOfRange(name, `an array of at most ${most} items`, values);
  return Array.from(values, (value, i) => checkValue(field, `${name}[${i}]`, value));
}

/** `count` steps, distinct and not zero. */
export function checkSteps<T>(field: Field<T>, steps: ArrayLike<Numeric<T>>, count: number): T[] {
  const checked = checkTerms(field, "steps", steps, 0);
  if (checked.length !== count) throw outOfRange("steps", `an array of ${count} items, one for each value`, steps);
  checked.forEach((step, i) => {
    if ([field.zero, ...checked.slice(0, i)].some((other) => field.magnitude(field.sub(step, other)) === 0)) {
      throw outOfRange(`steps[${i}]`, "different from 0 and from the other steps", steps[i]);
    }
  });
  return checked;
}

/** The first `count` divisors of a sequence, or all of a shorter list. */
export function divisorsOf(sequence: StepSequence, count: number): number[] {
  if (typeof sequence !== "string") {
    checkList("sequence", sequence, 2);
    let last = 0;
    return Array.from(sequence, (w, i) => last = checkInteger(`sequence[${i}]`, w, last + 1, 2 ** 30)).slice(0, count);
  }
  checkChoice("sequence", sequence, ["romberg", "bulirsch", "harmonic"]);
  return Array.from({ length: count }, (_, i) => {
    if (sequence === "romberg") return 2 ** i;
    if (sequence === "harmonic" || i === 0) return i + 1;
    return i % 2 ? 2 ** ((i + 1) / 2) : 3 * 2 ** (i / 2 - 1);
  });
}
