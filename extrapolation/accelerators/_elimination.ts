import type { Field } from "../../core/arithmetic/arithmetic.ts";
import type { Extrapolated } from "../accelerator.ts";
import { quotient, Tableau } from "../_tableau.ts";

/**
 * The E-algorithm of Brezinski and Håvie. Column j removes the error term `basis(j - 1, step, index)`, which is
 * `undefined` past the last. Each term is run through the same tableau, and the factor is the one that cancels it.
 */
export function eliminate<T>(
  field: Field<T>,
  basis: (j: number, step: T, index: number) => T | undefined,
): (term: T, step: T) => Extrapolated<T> {
  const tableau = new Tableau(field), steps: T[] = [], factors: T[][] = [];
  const shadows: { tableau: Tableau<T>; rows: number }[] = [];

  /** Error term j as the first j columns leave it, in the row above and in the newest. */
  function remainder(j: number): (T | undefined)[] {
    const shadow = shadows[j] ??= { tableau: new Tableau(field), rows: 0 };
    let above: T | undefined;
    for (; shadow.rows < steps.length; shadow.rows++) {
      const i = shadow.rows, term = basis(j, steps[i], i);
      if (term === undefined) return [];
      above = shadow.tableau.row[j];
      shadow.tableau.push(term, (column) => column <= j ? factors[i][column - 1] : undefined);
    }
    return [above, shadow.tableau.row[j]];
  }

  return (term, step) => {
    const used: T[] = [];
    steps.push(step);
    factors.push(used);
    return tableau.push(term, (column) => {
      const [above, newest] = remainder(column - 1);
      if (above === undefined || newest === undefined) return undefined;
      const factor = quotient(field, newest, field.sub(above, newest));
      if (factor !== undefined) used.push(factor);
      return factor;
    });
  };
}
