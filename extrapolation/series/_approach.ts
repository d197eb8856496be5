import type { Field } from "../../core/arithmetic/arithmetic.ts";
import type { Accelerator } from "../accelerator.ts";
import { distance } from "../_field.ts";
import { polynomialFactor, Tableau } from "../_tableau.ts";
import { better, geometricLimit, nonlinearTables, type Proposal, type Table } from "./_geometric_limit.ts";
import { logarithmicPower } from "./_trends.ts";

/** What the values of f did along one sequence of points. */
export interface Approach<T> {
  best: Proposal<T> | undefined;
  /** The last finite value. */
  last: T | undefined;
  /** The largest magnitude among the finite values. */
  size: number;
  /** Why it stopped without a good enough limit. */
  ending?: "noise" | "no-limit" | "not-finite" | "slow";
}

/** The values that the tables are built on. */
const MOST_VALUES = 20;
/** A limit is credible once its error is this small a part of the values. */
export const CREDIBLE = 1e-4;
/** Points past a credible limit that fail to improve it, after which f is taken to be drowning in its own rounding. */
const PATIENCE = 5;
/** Below this many epsilons of f, even a smooth change looks rough. */
const LEAST_STRAY = 1e7;

function tablesFor<T>(field: Field<T>, accelerator: Accelerator<T> | undefined): Table<T>[] {
  if (accelerator !== undefined) {
    const next = accelerator.start(field);
    return [(term, step) => {
      const { value, amplification } = next(term, step);
      return [[value], [amplification]];
    }];
  }
  const tableau = new Tableau(field), steps: T[] = [];
  const polynomial: Table<T> = (term, step) => {
    steps.push(step);
    tableau.push(term, polynomialFactor(field, steps));
    return [tableau.row, tableau.gains];
  };
  return [polynomial, ...nonlinearTables(field)];
}

/** One way of nearing the point. */
export interface Path<T> {
  /** Pairs of a shrinking step and f there. */
  samples: Iterable<[step: T, value: T]>;
  /**
   * Whether f near `step` is rough on the scale of `size`, as rounding noise is. A path that has this test is followed
   * to its end, in case f changes its ways.
   */
  isRough?: (step: T, size: number) => boolean;
}

/** Follows a path until a limit is `goodEnough` or none is to be had. */
export function approach<T>(
  field: Field<T>,
  { samples, isRough }: Path<T>,
  accelerator: Accelerator<T> | undefined,
  goodEnough: (proposal: Proposal<T>, size: number) => boolean,
): Approach<T> {
  const { magnitude } = field;
  let values: T[] = [], steps: T[] = [], best: Proposal<T> | undefined, last: T | undefined;
  let size = 0, idle = 0, overflowed = false, settled: Approach<T> | undefined, sharpest: Proposal<T> | undefined;
  for (const [step, value] of samples) {
    const level = best && CREDIBLE * (magnitude(best.value) > best.error ? magnitude(best.value) : size);
    const isCredible = best !== undefined && best.error <= level!;
    if (!(magnitude(value) < Infinity)) {
      if (isCredible) return settled ?? { best, last, size, ending: "noise" };
      // The domain may begin nearer the point.
      [values, steps, best, overflowed] = [[], [], undefined, magnitude(value) === Infinity];
      continue;
    }
    // f has stopped nearing the limit, by enough to tell noise from a change of its ways.
    const away = isCredible ? distance(field, value, best!.value) : 0;
    const strays = isCredible && away > Math.max(100 * best!.error, LEAST_STRAY * field.epsilon * magnitude(value)) &&
      away > 0.999 * distance(field, last!, best!.value);
    if (strays && isRough) {
      // Noise now and then looks smooth by chance, but hardly twice.
      if (isRough(step, away) || isRough(field.mul(step, field.from(0.8)), away)) {
        return settled ?? { best, last, size, ending: "noise" };
      }
      [values, steps, best, sharpest, settled] = [[], [], undefined, undefined, undefined];
    }
    [values, steps, last] = [[...values.slice(1 - MOST_VALUES), value], [...steps.slice(1 - MOST_VALUES), step], value];
    if (settled) continue;
    size = Math.max(size, magnitude(value));
    const noise = field.epsilon * Math.max(...values.slice(-6).map(magnitude)), changes = changesOf(field, values);
    // A drop too small to matter is an underflow, and no sign of noise.
    if (isRough && hasDrowned(field, values, steps, (step, drop) => drop > CREDIBLE * size && isRough(step, drop))) {
      return { best: sharpest, last, size, ending: "noise" };
    }
    // A few equal values prove little.
    const isEarly = values.length < (changes.every((change) => change <= noise) ? MOST_VALUES : 6);
    const latest = isEarly || changes[changes.length - 1] > 1e4 * noise && logarithmicPower(changes) < Infinity
      ? undefined
      : geometricLimit(field, values, steps, noise, tablesFor(field, accelerator));
    const agrees = best && latest && distance(field, best.value, latest.value) <= 4 * (best.error + latest.error);
    const next = !isCredible || !best ? latest : agrees ? better(best, latest) : best;
    const isStuck = next &&
      (next.error <= 8 * next.rounding || changes[changes.length - 1] >= Math.max(...changes.slice(-4)));
    [idle, best] = [next !== best ? 0 : isStuck ? idle + 1 : idle, next];
    if (best && (!sharpest || best.error < sharpest.error)) sharpest = best;
    if (best && goodEnough(best, size)) settled = { best, last, size };
    else if (idle >= PATIENCE) settled = { best, last, size, ending: "noise" };
    if (settled && !isRough) break;
  }
  if (settled) return settled;
  if (values.length === 0) return { best, last, size, ending: overflowed ? "no-limit" : "not-finite" };
  const changes = changesOf(field, values), half = changes.length >> 1;
  const early = Math.max(...changes.slice(0, half)), late = Math.max(...changes.slice(half));
  const persists = values.length === MOST_VALUES && late > Math.max(0.9 * early, CREDIBLE * magnitude(last!));
  return persists ? { best: undefined, last, size, ending: "no-limit" } : { best, last, size, ending: "slow" };
}

function changesOf<T>(field: Field<T>, values: readonly T[]): number[] {
  return values.slice(1).map((value, i) => distance(field, value, values[i]));
}

/** Whether f has just become constant straight after being noise, as (x - sin x)/x³ does when it cancels to 0. */
function hasDrowned<T>(field: Field<T>, values: T[], steps: T[], isRough: NonNullable<Path<T>["isRough"]>): boolean {
  const n = values.length, [before, last] = changesOf(field, values.slice(-3));
  if (n < 4 || last !== 0 || before === 0) return false;
  const drop = distance(field, values[n - 4], values[n - 1]);
  return drop > LEAST_STRAY * field.epsilon * field.magnitude(values[n - 1]) && isRough(steps[n - 4], drop);
}
