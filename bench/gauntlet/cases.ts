/** Draws integrals from families, and scores the answers to them. */
import { geometricMean, seeded } from "../_measure.ts";
import type { Family } from "./families.ts";

export const TOLERANCES = [1e-3, 1e-6, 1e-9, 1e-12];

export interface Case {
  family: number;
  params: number[];
  a: number;
  b: number;
  exact: number;
  tol: number;
}

export interface Answer {
  value: number;
  /** Whether convergence was claimed. */
  claimed: boolean;
  evaluations: number;
  nanoseconds: number;
}

export function drawCases(families: Family[], members: number, seed: number): Case[] {
  const draw = seeded(seed);
  return families.flatMap((f, family) =>
    Array.from({ length: members }, () => f.member(draw)).flatMap((m) =>
      TOLERANCES.map((tol) => ({ family, tol, ...m }))
    )
  );
}

/** For each family, a function from its parameters to its integrand. */
export function makersOf(families: Family[]): ((...params: number[]) => (x: number) => number)[] {
  return families.map(({ expr }) => {
    const body = expr.replace(/\b(pow|exp|log|sin|cos|sqrt|floor)\(/g, "Math.$1(").replaceAll("fabs(", "Math.abs(");
    return new Function("p", "q", "r", "s", "t", `return (x) => ${body}`) as () => (x: number) => number;
  });
}

/** Within tolerance, or, for a divergent integral, not claimed. */
export function isRight(c: Case, answer: Answer): boolean {
  return Number.isNaN(c.exact) ? !answer.claimed : Math.abs(answer.value - c.exact) <= c.tol * Math.abs(c.exact);
}

export type Run = [Case, Answer];

/** Pairs each case with its answer, where an entrant gave one. */
export function runsOf(cases: Case[], answers: (Answer | undefined)[]): Run[] {
  return cases.flatMap((c, i): Run[] => answers[i] ? [[c, answers[i]]] : []);
}

/** Percentages of the runs, and costs as geometric means. */
export function score(runs: Run[]): Record<"right" | "silent" | "alarms" | "evaluations" | "microseconds", number> {
  const percent = (test: (c: Case, a: Answer) => boolean) =>
    100 * runs.filter((run) => test(...run)).length / runs.length;
  return {
    right: percent(isRight),
    silent: percent((c, a) => a.claimed && !isRight(c, a)),
    alarms: percent((c, a) => !a.claimed && isRight(c, a) && !Number.isNaN(c.exact)),
    evaluations: geometricMean(runs.map(([, a]) => Math.max(a.evaluations, 1))),
    microseconds: geometricMean(runs.map(([, a]) => a.nanoseconds / 1e3)),
  };
}

/** Our cost over a peer's, as a geometric mean over the convergent integrals that both got right. */
export function costRatio(
  cases: Case[],
  ours: Answer[],
  peer: (Answer | undefined)[],
  key: "evaluations" | "nanoseconds",
): number {
  return geometricMean(cases.flatMap((c, i) => {
    const theirs = peer[i], bothRight = theirs && !Number.isNaN(c.exact) && isRight(c, ours[i]) && isRight(c, theirs);
    return bothRight ? [ours[i][key] / theirs[key]] : [];
  }));
}
