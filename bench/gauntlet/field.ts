/** Integrals that users of other libraries reported as wrong, run with default options and no hints. */
import { integrate } from "../../adaptive/integrate/mod.ts";
import cases from "./field-cases.json" with { type: "json" };

export const FIELD_CASES: number = cases.length;

/** A line for each case that `integrate` gets wrong. */
export function failedFieldCases(): string[] {
  return cases.flatMap((c) => {
    const f = new Function("x", `return ${c.f}`) as (x: number) => number;
    const { value, converged, status } = integrate(f, Number(c.a), Number(c.b));
    const close = Math.abs(value - Number(c.exact)) <= (c.within ?? 1e-9 * Math.abs(Number(c.exact)));
    const passed = c.exact === "divergent" ? status === "divergent" : converged ? close : c.mayDecline;
    return passed ? [] : [`${c.id}: wants ${c.exact}, got ${value} (${status})`];
  });
}
