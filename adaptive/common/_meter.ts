import { Integrand, Stop } from "../engine/_integrand.ts";

/** One budget for all the runs that serve one integral. */
export class Meter {
  evaluations = 0;
  /** The integrand of the run that ends when the budget does. */
  #running: Integrand | undefined;

  constructor(public budget: number) {}

  get left(): number {
    return this.budget - this.evaluations;
  }

  /** To be called before each call of the caller's function. */
  charge(): void {
    if (this.evaluations >= this.budget) throw new Stop(this.#running!, "max-evaluations");
    this.evaluations++;
  }

  /** An integrand for the next run. `g` charges for what it calls; `cap` bounds the calls of g itself. */
  integrand(g: (x: number) => number, cap = Number.MAX_SAFE_INTEGER): Integrand {
    return this.#running = new Integrand(g, cap);
  }

  /** The result of `work`, or nothing if the budget ends while it calls the function outside any run. */
  attempt<T>(work: () => T): T | undefined {
    const own = this.integrand(() => NaN);
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof Stop && (thrown.f === own || thrown.f === this.#running)) return;
      throw thrown;
    }
  }

  /** `f`, charged for once at each x. */
  memoise<T>(f: (x: number) => T): (x: number) => T {
    const known = new Map<number, T>();
    return (x) => {
      let y = known.get(x);
      if (y !== undefined) return y;
      this.charge();
      y = f(x);
      if (known.size < MOST_KEPT) known.set(x, y);
      return y;
    };
  }
}

/** Well below the size at which a Map throws. */
const MOST_KEPT = 4_000_000;
