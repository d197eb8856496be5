import { checkAbove, checkChoice, checkInteger, outOfRange } from "../../core/_checks.ts";
import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { divisorsOf } from "../_checks.ts";
import { halvingControl, orderControl, SELF_MODIFYING_LEVELS, selfModifyingControl } from "./_control.ts";
import { makeExtrapolator } from "./_extrapolator.ts";
import type { Scheme } from "./_march.ts";
import type { Midpoint } from "./_midpoint.ts";
import type { OdeOptions } from "./options.ts";

/** Checks the options that say how to step, and builds the scheme for one pass at the given local tolerances. */
export function makeScheme<T>(
  midpoint: Midpoint<T>,
  options: OdeOptions<T>,
  tolerances: Pick<Scheme<T>, "relTol" | "absTol" | "budget">,
): Scheme<T> {
  const field: Arithmetic<T> = midpoint.field, { method = "polynomial", stepControl = "order", maxStep } = options;
  checkChoice("method", method, ["polynomial", "rational", "self-modifying"]);
  checkChoice("stepControl", stepControl, ["order", "halving"]);
  const modifies = method === "self-modifying";
  if (modifies && (options.sequence ?? options.stepControl) !== undefined) {
    throw new TypeError("the self-modifying method takes no sequence or stepControl");
  }
  // A tolerance of zero means that the correction no longer changes y.
  const relTol = Math.max(tolerances.relTol, field.epsilon / 2);
  const sequence = modifies ? "romberg" : options.sequence ?? (relTol < 1e4 * field.epsilon ? "bulirsch" : "harmonic");
  // The best order is about the number of digits, and beyond 20 levels Bulirsch's sequence grows too costly.
  const usual = modifies
    ? SELF_MODIFYING_LEVELS
    : Math.min(20, Math.max(3, Math.ceil(4 - Math.log10(field.epsilon) / 3.5)));
  const substeps = divisorsOf(sequence, checkInteger("levels", options.levels ?? usual, 3, 40)).map((w) => 2 * w);
  if (substeps.length < 3) throw outOfRange("sequence", "an array of at least 3 items", sequence);
  const halves = stepControl === "halving";
  return {
    ...tolerances,
    relTol,
    midpoint,
    substeps,
    maxStep: maxStep === undefined ? Infinity : checkAbove("maxStep", maxStep, 0),
    extrapolator: makeExtrapolator(field, method, substeps, halves),
    control: modifies
      ? selfModifyingControl(substeps.length)
      : halves
      ? halvingControl(substeps.length)
      : orderControl(substeps, Math.max(relTol, Math.min(tolerances.absTol, 1e-3))),
  };
}
