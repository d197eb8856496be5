import type { Integrand } from "./_integrand.ts";

/** Thrown to leave a run from any depth when there is no value to give. */
export class NoValue {
  constructor(readonly integrand: Integrand, readonly status: "divergent" | "non-finite", readonly at: number) {}
}
