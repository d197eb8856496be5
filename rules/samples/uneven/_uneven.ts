/** The integral of samples at any positions, step by step, held to what the data supports. */
import { CompensatedSum } from "../../../core/_sum.ts";
import type { SampleSums } from "../_samples.ts";
import { cubicCorrections, generalCorrections, makeRun, windowStart } from "./_corrections.ts";
import { Restraint } from "./_restraint.ts";
import { Window } from "./_window.ts";

/** Steps are taken in runs of this many. Within one they are summed plainly, and the runs with compensation. */
const RUN = 64;

/** A doubt above this share of what a step's two samples allow may be a jump, whose error is all of that. */
const UNRESOLVED = 1 / 16;

/** Integrates checked samples, at least two, and writes the integral up to each into `running` if that is given. */
export function integrateUneven(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  order: number,
  running?: Float64Array,
): SampleSums {
  const n = y.length,
    window = new Window(x, y, order),
    restraint = new Restraint(x, y, order),
    sum = new CompensatedSum();
  const run = makeRun(x, y, RUN), { corrections, doubts } = run;
  let error = 0, mass = 0;
  for (let from = 0; from < n - 1; from += RUN) {
    const to = Math.min(from + RUN, n - 1), earlier = sum.value;
    if (!(order === 4 && from > 0 && to + 2 < n && cubicCorrections(run, from, to))) {
      generalCorrections(run, window, order, from, to);
    }
    let part = 0;
    for (let i = from; i < to; i++) {
      const half = (x[i + 1] - x[i]) / 2, lower = half * y[i], upper = half * y[i + 1];
      const room = Math.abs(upper - lower),
        stepMass = Math.abs(lower) + Math.abs(upper),
        noise = 16 * Number.EPSILON * stepMass;
      let correction = corrections[i - from], doubt = doubts[i - from];
      // Straight data leaves only rounding in the correction and the doubt, which is not worth a closer look.
      if (!(Math.abs(correction) <= room + noise && (doubt <= noise || doubt < Math.abs(correction)))) {
        correction = restraint.limit(
          i,
          windowStart(i, 0, order, n),
          windowStart(i, 1, order, n) + order - 1,
          correction,
          doubt,
        );
        doubt = restraint.error;
      }
      if (doubt > UNRESOLVED * UNRESOLVED * room && doubt > noise) {
        doubt = Math.max(doubt, (room + Math.abs(correction)) * Math.min(1, doubt / (UNRESOLVED * room)) ** 2);
      }
      part += lower + upper + correction;
      error += doubt;
      mass += stepMass;
      if (running) running[i + 1] = earlier + part;
    }
    sum.add(part);
  }
  return { value: sum.value, error, mass };
}
