import type { Outcome } from "../engine/_adapt.ts";
import { isFinite } from "../engine/_floats.ts";

/** What went wrong, where, and what to try. */
export function explain({ status, at, error }: Pick<Outcome, "status" | "at" | "error">): string | undefined {
  if (status === "converged") return undefined;
  const inside = isFinite(at), place = inside ? ` near x = ${at}` : at ? ` as x goes to ${at}` : "";
  if (status === "divergent") {
    return `the integral diverges${place}${inside ? "; see principalValue and finitePart" : ""}`;
  }
  if (status === "non-finite") {
    return `f is NaN or too large on a stretch${place}; check its domain`;
  }
  if (status === "max-evaluations") {
    return `the evaluations ran out${place}; raise maxEvaluations or relTol`;
  }
  return error < Infinity
    ? `rounding limits the accuracy${place}; raise relTol, or move a singularity to 0`
    : `f has no pattern${place}; the integral may not exist`;
}
