import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { factorInField } from "../../core/linear/_field_lu.ts";
import { checkFiniteDomain, checkRule, items, makeRule, toList } from "../_rule.ts";
import type { Coefficients } from "../gauss/_polish.ts";
import { legendreCoefficientsOn } from "../gauss/classical/_coefficients.ts";
import { eigenRule } from "../gauss/orthogonal/_golub_welsch.ts";
import { checkRecurrenceIn } from "../gauss/orthogonal/_recurrence.ts";
import type { Recurrence } from "../gauss/orthogonal/recurrence.ts";
import { realZeros } from "../gauss/polynomials/_real_zeros.ts";
import { checkDistinct } from "../interpolatory/interpolatory_rule.ts";
import type { Rule } from "../rule.ts";
import type { NestedRule } from "./nested_rule.ts";

/** Options of {@linkcode extendRule}. */
export interface ExtendRuleOptions<T = number> {
  /** The rule's weight function, with as many terms as the new rule has nodes. By default the weight is 1. */
  recurrence?: Recurrence<T>;
}

/** The outcome of {@linkcode extendRule}. */
export interface RuleExtension<T = number> {
  /**
   * - `inside`: the new nodes lie in the domain.
   * - `outside`: they are real, but one lies outside it.
   * - `complex`: they are not all real.
   * - `singular`: no single extension exists, or the arithmetic has too few digits to find it.
   */
  status: "inside" | "outside" | "complex" | "singular";
  /** The extended rule, when its nodes are real. */
  rule?: NestedRule<T>;
}

/** Sums of multiples of the polynomials p_0 to p_N of a recurrence of N terms, scaled to equal norms. */
class OrthogonalSeries<T> {
  readonly #field: Arithmetic<T>;
  readonly #alpha: readonly T[];
  readonly #mass: T;
  /** p_(k+1) = gain[k] (x - alpha[k]) p_k - damping[k] p_(k-1). */
  readonly #gain: T[];
  readonly #damping: T[];

  constructor(field: Arithmetic<T>, { alpha, beta }: Coefficients<T>) {
    const roots = beta.map((b) => field.sqrt(b));
    [this.#field, this.#alpha, this.#mass] = [field, alpha, beta[0]];
    // The norm of p_N is not known, and its scale does not matter.
    this.#gain = roots.map((root, k) => field.div(field.one, roots[k + 1] ?? root));
    this.#damping = roots.map((root, k) => field.mul(root, this.#gain[k]));
  }

  /** Runs the recurrence at x from the value `start`, adding `source(k)` to x p_k in step k. */
  #run(x: T, start: T, source?: (k: number) => T): T[] {
    const { add, sub, mul, zero } = this.#field, values = [start];
    this.#alpha.forEach((alpha, k) => {
      const product = mul(sub(x, alpha), values[k]);
      values.push(
        sub(
          mul(this.#gain[k], source ? add(product, source(k)) : product),
          mul(this.#damping[k], values[k - 1] ?? zero),
        ),
      );
    });
    return values;
  }

  #dot(series: readonly T[], values: readonly T[]): T {
    const { add, mul, zero } = this.#field;
    return series.reduce((sum, t, k) => t === zero ? sum : add(sum, mul(t, values[k])), zero);
  }

  values(x: T): T[] {
    return this.#run(x, this.#field.one);
  }

  /** The value and first two derivatives of the sum of `series[k] * p_k`. */
  derivatives(series: readonly T[], x: T): [T, T, T] {
    const { add, zero } = this.#field, values = this.values(x), slopes = this.#run(x, zero, (k) => values[k]);
    const curvatures = this.#run(x, zero, (k) => add(slopes[k], slopes[k]));
    return [this.#dot(series, values), this.#dot(series, slopes), this.#dot(series, curvatures)];
  }

  /** The interpolatory weight at a zero x of the sum G: the integral of G(t)/(t - x), over G'(x). */
  weight(series: readonly T[], x: T): T {
    const { div, zero } = this.#field, values = this.values(x);
    // The integrals of (p_k(t) - p_k(x))/(t - x) obey the same recurrence, driven by the integral of p_0.
    const associated = this.#run(x, zero, (k) => k === 0 ? this.#mass : zero);
    return div(this.#dot(series, associated), this.#dot(series, this.#run(x, zero, (k) => values[k])));
  }
}

/** The multiples of p_p to p_(n+p) whose sum vanishes at the n old nodes. Symmetry leaves every other one. */
function nodePolynomial<T>(
  field: Arithmetic<T>,
  basis: OrthogonalSeries<T>,
  old: T[],
  p: number,
  symmetric: boolean,
): T[] | undefined {
  const { magnitude, epsilon } = field, total = old.length + p;
  const degrees = old.map((_, i) => p + i).filter((k) => !symmetric || (total - k) % 2 === 0);
  const points = symmetric ? old.slice(total % 2 === 1 ? Math.ceil(old.length / 2) : old.length >> 1) : old;
  if (points.length !== degrees.length) return undefined;
  const rows = points.map((x) => {
    const values = basis.values(x), size = field.from(Math.max(...values.map((v) => magnitude(v))));
    return values.map((v) => field.div(v, size));
  });
  const lu = factorInField(field, rows.map((row) => degrees.map((k) => row[k])));
  const solution = lu?.solve(rows.map((row) => field.neg(row[total])));
  if (!lu || !solution || !(Math.max(lu.condition(), ...solution.map((t) => magnitude(t))) * epsilon < 1e-3)) {
    return undefined;
  }
  const series: T[] = new Array(total).fill(field.zero);
  degrees.forEach((k, j) => series[k] = solution[j]);
  return [...series, field.one];
}

/**
 * Adds `count` nodes to the n of a rule, placed so that the degree is at least n + 2 count - 1, after Patterson, "The
 * optimum addition of points to quadrature formulae". A Gauss rule needs `count > n`. The extension need not exist, and
 * the result says so. It works in the rule's own arithmetic, for up to 511 nodes in all. Repeated extension is ill
 * conditioned: Patterson's rule of 63 points loses 5 digits, that of 127 loses 17 and that of 255 loses 43.
 *
 * @example
 * ```ts
 * import { classicalRecurrence, extendRule, gaussHermite } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const recurrence = classicalRecurrence("hermite", 7);
 * assertAlmostEquals(extendRule(gaussHermite(2), 3, { recurrence }).rule!.nodes[4], Math.sqrt(3), 1e-14);
 * assertEquals(extendRule(gaussHermite(3), 4, { recurrence }).status, "complex");
 * ```
 */
export function extendRule<T = number>(
  rule: Rule<T>,
  count: number,
  options: ExtendRuleOptions<T> = {},
): RuleExtension<T> {
  checkOptions(options, ["recurrence"]);
  const field = resolveArithmetic({ arithmetic: checkRule("rule", rule) as Arithmetic<T> }),
    { compare, magnitude } = field;
  const old = checkDistinct(field, items<T>(rule.nodes), 510), n = old.length;
  const total = n + checkInteger("count", count, 1, 511 - n);
  const { alpha, beta } = options.recurrence === undefined
    ? legendreCoefficientsOn(field, total, ...checkFiniteDomain(field, rule.domain))
    : checkRecurrenceIn(field, options.recurrence, total);
  const first = (terms: number): Coefficients<T> => ({ alpha: alpha.slice(0, terms), beta: beta.slice(0, terms) });
  const evenWeight = first(total).alpha.every((a) => magnitude(a) === 0);
  const symmetric = evenWeight && old.every((x, i) => compare(x, field.neg(old[n - 1 - i])) === 0);

  // A rule that is already exact for the new interpolant gives any new nodes the weight 0.
  if (rule.degree >= total - 1) return { status: "singular" };
  const basis = new OrthogonalSeries(field, first(total)), series = nodePolynomial(field, basis, old, count, symmetric);
  if (!series) return { status: "singular" };
  const guesses = eigenRule(field, first(count)).nodes;
  const added = realZeros(field, { evaluate: (x) => basis.derivatives(series, x), known: old, guesses, symmetric });
  if (!added) return { status: "complex" };

  const nodes = [...old, ...added].sort(compare), weights: T[] = [];
  nodes.forEach((x, i) => weights.push(symmetric && 2 * i >= total ? weights[total - 1 - i] : basis.weight(series, x)));
  const drift = magnitude(field.sub(field.div(weights.reduce((sum, w) => field.add(sum, w)), beta[0]), field.one));
  if (!(drift < Math.sqrt(field.epsilon))) return { status: "singular" };
  const least = n + 2 * count - 1, degree = symmetric && least % 2 === 0 ? least + 1 : least;
  const embedded = nodes.map((x) =>
    items<T>(rule.weights)[items<T>(rule.nodes).findIndex((y) => compare(x, y) === 0)] ?? field.zero
  );
  return {
    status: added.every((x) => compare(x, rule.domain[0]) >= 0 && compare(x, rule.domain[1]) <= 0)
      ? "inside"
      : "outside",
    rule: Object.assign(makeRule(field, nodes, weights, degree, rule.domain), {
      embeddedWeights: toList(field, embedded),
    }),
  };
}
