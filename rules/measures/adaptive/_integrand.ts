import { checkFunction, wrongReturn } from "../../../core/_checks.ts";
import { makeEstimate } from "../../../core/_tolerance.ts";
import { double } from "../../../core/arithmetic/double.ts";
import type { Estimate } from "../../../core/estimate.ts";
import { checkFiniteDomain } from "../../_rule.ts";

/** The caller's function on [0, 1], counted and checked. */
export class UnitIntegrand {
  evaluations = 0;
  #failure: string | undefined;
  readonly #f: (x: number) => number;
  readonly #lower: number;
  readonly #upper: number;

  constructor(f: (x: number) => number, domain: readonly [number, number] = [0, 1]) {
    checkFunction("f", f);
    this.#f = f;
    [this.#lower, this.#upper] = checkFiniteDomain(double, domain);
  }

  /** The caller's x for t in [0, 1]. */
  locate(t: number): number {
    return this.#lower * (1 - t) + this.#upper * t;
  }

  at(t: number): number {
    const x = this.locate(t), f = this.#f, y = f(x);
    this.evaluations++;
    if (typeof y !== "number") throw wrongReturn("f", y, x);
    if (!Number.isFinite(y)) {
      this.#failure ??= `f is ${y} at x = ${x}; the ends of cells are nodes, so give f a finite value there`;
    }
    return y;
  }

  nonFinite(): Estimate {
    return makeEstimate(NaN, Infinity, this.evaluations, "non-finite", this.#failure ?? "the sum overflows; scale f");
  }
}
