import type { Outcome } from "../engine/_adapt.ts";

/** What went wrong, where, and what to try. */
export function explain({ status, at, error }: Pick<Outcome, "status" | "at" | "error">): string | undefined {
  const place = Number.isNaN(at) ? "" : Number.isFinite(at) ? ` near x = ${at}` : ` as x goes to ${at}`;
  switch (status) {
    case "converged":
      return undefined;
    case "divergent":
      return `the integral diverges${place}` +
        (Number.isFinite(at) ? "; if a principal value or finite part is meant, use principalValue or finitePart" : "");
    case "non-finite":
      return place
        ? `f is NaN, infinite or too large${place}, and not just at one point; check its domain, or rescale it`
        : "the integral is too large for a double; rescale f";
    case "max-evaluations":
      return `the evaluations ran out while refining${
        place || " the first panels"
      }; raise maxEvaluations, loosen the ` +
        "tolerance, or give the difficult places as points";
    case "roundoff":
      return error < Infinity
        ? `rounding limits the accuracy${place}; loosen the tolerance, move a singularity to 0, or use a wider arithmetic`
        : `f settles into no pattern${place}, and the integral may not exist; try a change of variable`;
  }
}
