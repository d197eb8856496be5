/** `integrateFourier` beside GSL's QAWO and QAWF, at frequencies from 1e-5 to 1e6. */
import { integrateFourier } from "../adaptive/oscillatory/mod.ts";
import { geometricMean, seeded } from "./_measure.ts";
import { amplitudeOf, FOURIER_FAMILIES, fourierCases } from "./oscillatory/families.ts";
import { runQawo } from "./peers/qawo.ts";

const MEMBERS = 100, TOLERANCES = [1e-3, 1e-6, 1e-9];

interface Score {
  family: string;
  right: boolean;
  converged: boolean;
  evaluations: number;
}

const draw = seeded(Number(Deno.args[0] ?? 1)), ours: Score[] = [], gsl: Score[] = [];
for (const relTol of TOLERANCES) {
  const cases = FOURIER_FAMILIES.map((family) => fourierCases(family, MEMBERS, draw));
  const peer = await runQawo(FOURIER_FAMILIES, cases, relTol);
  FOURIER_FAMILIES.forEach((family, i) => {
    const amplitude = amplitudeOf(family);
    cases[i].forEach(({ p, q, a, b, frequency, weight, exact }, j) => {
      const score = ({ value, converged, evaluations }: typeof peer[0][0]) => {
        return {
          family: family.name,
          right: Math.abs(value - exact) <= relTol * Math.abs(exact),
          converged,
          evaluations,
        };
      };
      ours.push(score(integrateFourier(amplitude(p, q), a, b, { frequency, weight, relTol, absTol: 0 })));
      gsl.push(score(peer[i][j]));
    });
  });
}

function summary(name: string, scores: Score[]): Record<string, string | number> {
  const share = (test: (score: Score) => boolean) =>
    `${(100 * scores.filter(test).length / scores.length).toFixed(2)}%`;
  return {
    [`${name} right`]: share(({ right, converged }) => right && converged),
    [`${name} silently wrong`]: share(({ right, converged }) => !right && converged),
    [`${name} calls`]: Math.round(geometricMean(scores.map(({ evaluations }) => evaluations || 1))),
  };
}

console.table(Object.fromEntries([...FOURIER_FAMILIES.map(({ name }) => name), "all"].map((name) => {
  const chosen = (scores: Score[]) => scores.filter(({ family }) => name === "all" || family === name);
  return [name, { ...summary("Abscissa", chosen(ours)), ...summary("GSL", chosen(gsl)) }];
})));
