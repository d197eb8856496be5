/** The test battery of Calabrò and Corbo Esposito, section 5: its integrands, its reference values and its scoring. */
import {
  applyRule,
  binomialRule,
  gaussBinomial,
  integrateBinomial,
  type IntegrateBinomialOptions,
  type Rule,
} from "@abscissa/quadrature/rules";

const { abs, cos, cosh, exp, log, PI, sin, sqrt } = Math, EPS = Number.EPSILON;
const spike = (x: number, at: number) => 1e-4 / ((x - at) ** 2 + 1e-8);

/** Table 5: function k is `integrands[k - 1]`. */
export const integrands: ((x: number) => number)[] = [
  exp,
  sqrt,
  (x) => 23 / 25 * cosh(2 * x - 1) - cos(2 * x - 1),
  (x) => 1 / ((2 * x - 1) ** 2 * ((2 * x - 1) ** 2 + 1) + 0.9),
  (x) => x * sqrt(x),
  (x) => 1 / ((x * x) ** 2 + 1),
  (x) => 1 / (x + 1),
  (x) => 1 / (exp(x) + 1),
  (x) => 1 / (1.005 + (2 * x - 1) ** 2),
  (x) => sin(PI * x) + cos(8 * PI * x) / 4,
  (x) => 100 / 0.49 * (x - 0.3) * cos(100 / 0.49 * (x - 0.3) ** 2),
  (x) => 2 / (2 + sin(10 * PI * x)),
  (x) => sin(100 * PI * (x + 0.1)) / (PI * (x + 0.1)),
  (x) => cos(cos(PI * x) + 3 * sin(PI * x) + 2 * cos(2 * PI * x) + 3 * cos(3 * PI * x)),
  (x) => 1 / cosh(20 * (x - 0.2)) + 1 / cosh(400 * (x - 0.4)) + 1 / cosh(8000 * (x - 0.6)),
  (x) => 4 * PI ** 2 * x * sin(20 * PI * x) * cos(2 * PI * x),
  (x) => spike(x, 0.4),
  (x) => spike(x, 0.3) + spike(x, 0.5) + spike(x, 0.6) + spike(x, 0.7),
  (x) => x / (exp(x) - 1 + EPS),
  (x) => sqrt(5) * exp(-50 * PI * (10 * x) ** 2),
  (x) => 25 * exp(-250 * x),
  (x) => 50 / (2500 * PI * (10 * x) ** 2 + 1),
  (x) => 50 * (sin(50 * PI * x) / (50 * PI * x + EPS)) ** 2,
  (x) => 1 / (1 + (230 * x - 30) ** 2),
  (x) => x <= 0.3 ? 0 : exp(0.5 * x),
  (x) => exp(-2 * abs(x - 0.3)),
  (x) => x <= 0.3 ? 0 : 1,
  (x) => x <= 1e-15 ? 0 : log(x),
];

export interface Cell {
  left: number;
  level: number;
  mass: number;
}

/** The dyadic cells, from the left, that remain when every cell is halved for as long as `splits` says so. */
function partition(alpha: number, splits: (cell: Cell) => boolean): Cell[] {
  const cells: Cell[] = [];
  const visit = (cell: Cell) => {
    if (!splits(cell)) return void cells.push(cell);
    const level = cell.level + 1;
    visit({ left: cell.left, level, mass: cell.mass * (1 - alpha) });
    visit({ left: cell.left + 2 ** -level, level, mass: cell.mass * alpha });
  };
  visit({ left: 0, level: 0, mass: 1 });
  return cells;
}

/** The level whose cells are 100 epsilons wide, at which the authors stop. */
export const DEEPEST = Math.ceil(-Math.log2(100 * EPS));
export const MOST_MASS = 1e-4;

/** The partition behind the authors' reference values. */
export function referencePartition(alpha: number): Cell[] {
  return partition(alpha, ({ level, mass }) => level < 16 || (mass >= MOST_MASS && level < DEEPEST));
}

function onCells(rule: Rule, cells: Cell[]): Rule {
  const size = rule.nodes.length, nodes = new Float64Array(size * cells.length), weights = nodes.slice();
  cells.forEach(({ left, level, mass }, c) => {
    for (let i = 0, width = 2 ** -level; i < size; i++) {
      nodes[c * size + i] = left + width * rule.nodes[i];
      weights[c * size + i] = mass * rule.weights[i];
    }
  });
  return { ...rule, nodes, weights };
}

/** The functions whose references the authors improved, in ways that they do not give. */
const IMPROVED = [2, 15, 18, 19, 23, 25, 26, 27];
/** For function 28, the cell at 0 of this level is expanded onto a fresh copy of the partition. The depth is a fit. */
const EXPANDED_LEVEL = 30;

/** Gives the reference value of function k. */
export function references(alpha: number): (k: number) => number {
  const e4 = binomialRule("E4", alpha), plain = onCells(e4, referencePartition(alpha));
  const near = ({ left, level }: Cell, x: number) => abs(x - left - 2 ** -level / 2) < 1.5 * 2 ** -level;
  const graded = onCells(
    gaussBinomial(6, alpha),
    partition(
      alpha,
      (cell) => cell.level < 16 || (near(cell, 0) && cell.level < 400) || (near(cell, 0.3) && cell.level < 52),
    ),
  );
  return (k) => {
    const f = integrands[k - 1];
    if (k !== 28) return applyRule(f, IMPROVED.includes(k) ? graded : plain);
    const width = 2 ** -EXPANDED_LEVEL;
    const cells = partition(
      alpha,
      ({ left, level, mass }) =>
        level < (left === 0 ? EXPANDED_LEVEL : 16) || (left > 0 && mass >= MOST_MASS && level < DEEPEST),
    );
    return applyRule(f, onCells(e4, cells.slice(1))) + cells[0].mass * applyRule((x) => f(width * x), plain);
  };
}

/** Counts out of the ten tolerances 0.1, .., 1e-10. */
export interface Score {
  /** The error is of a larger order than the tolerance. */
  missed: number;
  /** It is so by more than one order. */
  severe: number;
  /** Stops at the cap on cells, less stops at the level of rounding: the sign convention of table 4. */
  forced: number;
}

export function score(k: number, alpha: number, reference: number, options: IntegrateBinomialOptions): Score {
  const total = { missed: 0, severe: 0, forced: 0 };
  for (let digits = 1; digits <= 10; digits++) {
    const { value, status } = integrateBinomial(integrands[k - 1], alpha, { ...options, relTol: 10 ** -digits });
    const order = Math.round(-Math.log10(abs(value / reference - 1)));
    if (order < digits) total.missed++;
    if (order < digits - 1) total.severe++;
    total.forced += status === "max-evaluations" ? 1 : status === "roundoff" ? -1 : 0;
  }
  return total;
}
