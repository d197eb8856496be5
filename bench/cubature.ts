/** `cubature` beside scipy's nquad on Genz's families. With the argument `awkward`, alone on harder families. */
import { cubature } from "../adaptive/cubature/mod.ts";
import { bestTime, geometricMean, runPython, seeded } from "./_measure.ts";
import { AWKWARD, type BoxCase } from "./cubature/awkward.ts";
import { genzCases } from "./cubature/genz.ts";

const TOLERANCES = [1e-4, 1e-7], MEMBERS = 20;
/** For each dimension, how many members of a family scipy is given, and how many seconds for each. */
const PEER = new Map([[2, [10, 1]], [3, [2, 1.5]], [5, [1, 6]]]);

function solve({ f, exact, side: [a, b] = [0, 1] }: BoxCase, dimension: number, relTol: number) {
  const run = () => cubature(f, Array(dimension).fill(a), Array(dimension).fill(b), { relTol });
  const { value, converged, evaluations } = run();
  return { run, converged, evaluations, right: Math.abs(value - exact) <= relTol * (Math.abs(exact) || 1) };
}

function scoreOf(answers: { right: boolean; converged: boolean; evaluations: number }[]) {
  return {
    cases: answers.length,
    right: answers.filter(({ right, converged }) => right && converged).length,
    "silently wrong": answers.filter(({ right, converged }) => !right && converged).length,
    calls: Math.round(geometricMean(answers.map(({ evaluations }) => evaluations))),
  };
}

async function besideScipy(): Promise<void> {
  const rows = [], rowRatios: number[] = [];
  for (const [dimension, [members, seconds]] of PEER) {
    for (const relTol of TOLERANCES) {
      const cases = genzCases(dimension, MEMBERS, seeded(dimension)),
        ours = cases.map((c) => solve(c, dimension, relTol));
      const shared = [...cases.keys()].filter((i) => i % MEMBERS < members);
      const job = { seconds, cases: shared.map((i) => [cases[i].family, cases[i].a, cases[i].u, relTol]) };
      const peer = await runPython<([number, boolean, number] | null)[]>(
        new URL("peers/nquad.py", import.meta.url),
        "scipy",
        job,
      );
      const ratios: number[] = [];
      let wrong = 0;
      peer.forEach((answer, k) => {
        if (!answer?.[1]) return;
        const { exact } = cases[shared[k]], { right, converged, run } = ours[shared[k]];
        if (Math.abs(answer[0] - exact) > relTol * Math.abs(exact)) wrong++;
        else if (right && converged) ratios.push(answer[2] / bestTime(run, { seconds: 0.02 }));
      });
      if (ratios.length > 0) rowRatios.push(geometricMean(ratios));
      rows.push({
        dimension,
        relTol,
        ...scoreOf(ours),
        "nquad finished": `${peer.filter(Boolean).length} of ${peer.length}`,
        "nquad silently wrong": wrong,
        "times faster": geometricMean(ratios).toFixed(1),
      });
    }
  }
  console.table(rows);
  // By rows, since scipy can be given fewer cases in the higher dimensions.
  console.log(
    `Where both are right, ${geometricMean(rowRatios).toFixed(1)} times faster (geometric mean of the rows).`,
  );
}

if (Deno.args[0] !== "awkward") await besideScipy();
else {
  console.table([[2, 1e-8, 10], [3, 1e-6, 1], [5, 1e-3, 1]].map(([dimension, relTol, members]) => {
    const draw = seeded(dimension), makers = Object.values(AWKWARD).flatMap((make) => Array(members).fill(make));
    return { dimension, relTol, ...scoreOf(makers.map((make) => solve(make(dimension, draw), dimension, relTol))) };
  }));
}
