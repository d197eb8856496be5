/** The yardstick and the clock for timing verified integration. */
import { applyRule, type Rule } from "@abscissa/quadrature/rules";
import { millisecondsOf, range } from "@abscissa/notebook";

/** The unverified method: rules of doubling size, until two sums agree. */
export function doubling(f: (x: number) => number, rules: Rule[], relTol: number): number {
  let before = NaN, sum = NaN;
  for (let k = 0; !(Math.abs(sum - before) <= relTol * Math.abs(sum)); k++) {
    [before, sum] = [sum, applyRule(f, rules[k])];
  }
  return sum;
}

/** The best time of each job over several rounds in turn, so that a busy moment does not fall on one of them. */
export function timesOf(jobs: (() => unknown)[]): number[] {
  const rounds = range(1, 6).map(() => jobs.map((job) => millisecondsOf(() => range(1, 10).forEach(job), 5)));
  return jobs.map((_, k) => Math.min(...rounds.map((round) => round[k])));
}
