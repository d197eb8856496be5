import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { selfModifyingTable } from "../accelerators/self_modifying.ts";
import { distance } from "../_field.ts";
import { type Factor, polynomialFactor, rationalFactor, Tableau } from "../_tableau.ts";
import type { OdeOptions } from "./options.ts";

/** A step's increment after some levels, and its error in units of the tolerance. */
export interface Trial<T> {
  increment: T[];
  error: number;
  exponents?: number[];
}

/** Begins a step from y. `scales` gives the tolerance of each component, once the size of the increment is known. */
export type Extrapolator<T> = (y: readonly T[], scales: (increment: T[]) => number[]) => (term: T[]) => Trial<T>;

/** With `byCorrection` the error is the last correction, and otherwise the larger change of the diagonal. */
export function makeExtrapolator<T>(
  field: Arithmetic<T>,
  method: NonNullable<OdeOptions["method"]>,
  substeps: readonly number[],
  byCorrection: boolean,
): Extrapolator<T> {
  if (method === "self-modifying") {
    return (_, scales) => {
      let table: ReturnType<typeof selfModifyingTable<T>> | undefined, rows = 0, held: number[];
      return (term) => {
        const { value, error, exponents } = (table ??= selfModifyingTable(field, held = scales(term)))(term);
        // The first row can be wild, and its scales with it.
        const slack = scales(value).reduce((most, scale, c) => Math.max(most, held[c] / scale), 1);
        return { increment: value, error: ++rows < 3 ? Infinity : error * slack, exponents };
      };
    };
  }
  const squares = substeps.map((n) => field.div(field.one, field.mul(field.from(n), field.from(n))));
  const abscissae = squares.map((_, i) => squares.slice(0, i + 1));
  // The polynomial factors are the same in every step.
  const fixed = abscissae.map((t): Factor<T> => {
    const factors = t.map((_, j) => j ? polynomialFactor(field, t)(j, [], []) : undefined);
    return (j) => factors[j];
  });
  return (y, scales) => {
    const tableaux = y.map(() => new Tableau(field));
    let level = 0;
    return (term) => {
      const changes: number[] = [];
      const increment = tableaux.map((tableau, c) => {
        const above = tableau.row,
          factor = method === "rational" ? rationalFactor(field, abscissae[level], y[c]) : fixed[level];
        const { value } = tableau.push(term[c], factor), rival = (byCorrection ? tableau.row : above)[level - 1];
        changes.push(level > 0 && tableau.row.length > level ? distance(field, value, rival) : Infinity);
        return value;
      });
      level++;
      return { increment, error: scales(increment).reduce((most, scale, c) => Math.max(most, changes[c] / scale), 0) };
    };
  };
}
