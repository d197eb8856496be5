import type { Field } from "../../core/arithmetic/arithmetic.ts";
import type { Extrapolated } from "../accelerator.ts";
import { distance } from "../_field.ts";

/** The deepest column kept by the nonlinear methods, whose cost a term grows with its square; exact fractions swell too. */
export function mostColumns<T>(field: Field<T>): number {
  return field.epsilon === 0 ? 12 : 60;
}

/**
 * Picks the answer from each new row of a nonlinear method, whose deep columns turn to noise without warning: the entry
 * that differs least, rounding included, from the entries above it in the two rows before.
 */
export function steadiestEntry<T>(field: Field<T>): (row: T[], gains: readonly number[]) => Extrapolated<T> {
  let earlier: T[][] = [], largest = 0;
  return (row, gains) => {
    largest = Math.max(largest, field.magnitude(row[0]));
    const last = row.length - 1;
    let best = { value: row[last], error: Infinity, amplification: gains[last] };
    for (let j = last; j >= 0 && earlier.length === 2; j--) {
      let error = gains[j] * field.epsilon * largest;
      for (const above of earlier) error += distance(field, row[j], above[Math.min(j, above.length - 1)]);
      if (error < best.error) best = { value: row[j], error, amplification: gains[j] };
    }
    earlier = [row, ...earlier.slice(0, 1)];
    return { ...best, row: row.slice() };
  };
}

/** An entry, with its derivatives by the terms it depends on, the newest first. */
export interface Tracked<T> {
  value: T;
  slopes: T[];
}

/** The slopes of a sum of `weight × entry`, where an entry is `age` rows old. */
export function combineSlopes<T>(field: Field<T>, parts: [weight: T, entry: Tracked<T>, age: number][]): T[] {
  const slopes: T[] = [];
  for (const [weight, entry, age] of parts) {
    while (slopes.length < entry.slopes.length + age) slopes.push(field.zero);
    entry.slopes.forEach((slope, i) => slopes[i + age] = field.add(slopes[i + age], field.mul(weight, slope)));
  }
  return slopes;
}

export function gainOf<T>(field: Field<T>, entry: Tracked<T>): number {
  return entry.slopes.reduce((sum, slope) => sum + field.magnitude(slope), 0);
}
