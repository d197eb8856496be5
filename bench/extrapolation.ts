/** Series, limits and derivatives to 1e-8, against mpmath given the same functions in doubles. Takes a seed. */
import { judge, makeCases, solveCase } from "./extrapolation/cases.ts";
import { runPython } from "./_measure.ts";

const TOLERANCE = 1e-8;
const cases = makeCases(Number(Deno.args[0] ?? 1), 8);
const peer = await runPython<(number | null)[][]>(new URL("peers/mpmath_limits.py", import.meta.url), "mpmath", cases);

const verdicts = cases.map((problem, i) => {
  const { converged, value } = solveCase(problem, TOLERANCE);
  const [plain, other] = peer[i].map((claim) => judge(claim ?? undefined, problem.exact, TOLERANCE));
  const best = (["right", "refused"] as const).find((verdict) => plain === verdict || other === verdict) ?? "wrong";
  const ours = judge(converged ? value : undefined, problem.exact, TOLERANCE);
  return { Abscissa: ours, "mpmath, defaults": plain, "mpmath, better of two settings": best };
});

console.table(
  ["series", "limit", "derivative", "all"].flatMap((kind) =>
    (Object.keys(verdicts[0]) as (keyof typeof verdicts[0])[]).map((solver) => {
      const own = verdicts.filter((_, i) => kind === "all" || cases[i].kind === kind).map((verdict) => verdict[solver]);
      const count = (wanted: string) => own.filter((verdict) => verdict === wanted).length;
      return { kind, solver, right: count("right"), refused: count("refused"), "silently wrong": count("wrong") };
    })
  ),
);
const missed = cases.flatMap(({ family }, i) =>
  verdicts[i].Abscissa === "right" ? [] : `${family} (${verdicts[i].Abscissa})`
);
console.log(`Not right here: ${[...new Set(missed)].join(", ") || "none"}`);
