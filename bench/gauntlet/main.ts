/**
 * `deno task bench [members=100] [seed=1] [--further] [--compiled-only]`: `integrate` beside its peers on random integrals
 * with closed forms. `--further` takes the families beyond the gauntlet; `--compiled-only` leaves out the slow peers.
 */
import { type Answer, costRatio, drawCases, runsOf, score } from "./cases.ts";
import { runComputeEngine } from "./compute_engine.ts";
import { type Entrant, runAbscissa, runCompiled, runScipy } from "./entrants.ts";
import { families as gauntlet } from "./families.ts";
import { failedFieldCases, FIELD_CASES } from "./field.ts";
import { furtherFamilies } from "./further_families.ts";

const [members = 100, seed = 1] = Deno.args.filter((arg) => !arg.startsWith("--")).map(Number);
const families = Deno.args.includes("--further") ? furtherFamilies : gauntlet,
  cases = drawCases(families, members, seed);
const peers = await runCompiled(families, cases), ours = runAbscissa(families, cases);
if (!Deno.args.includes("--compiled-only")) {
  peers.push(...await runScipy(families, cases), ...await runComputeEngine(families, cases));
}

const round = (x: number, decimals: number) => Number.isNaN(x) ? "" : Number(x.toFixed(decimals));

function row([, answers]: Entrant, keep: (answers: (Answer | undefined)[]) => (Answer | undefined)[] = (all) => all) {
  const { right, silent, alarms, evaluations, microseconds } = score(runsOf(cases, keep(answers)));
  return {
    "% right": round(right, 2),
    "% silently wrong": round(silent, 2),
    "% false alarms": round(alarms, 2),
    evaluations: round(evaluations, 0),
    "µs": round(microseconds, 1),
  };
}

const ratios = (answers: (Answer | undefined)[]) => ({
  "our evaluations / its": round(costRatio(cases, ours, answers, "evaluations"), 2),
  "our time / its": round(costRatio(cases, ours, answers, "nanoseconds"), 3),
});

console.log(`integrate by family, beside ${peers[0][0]}; ratios are over the integrals that both got right`);
console.table(Object.fromEntries(families.map(({ name }, family) => {
  const keep = (answers: (Answer | undefined)[]) => answers.map((a, i) => cases[i].family === family ? a : undefined);
  return [name, { ...row(["", ours], keep), ...ratios(keep(peers[0][1])) }];
})));
console.table({
  integrate: row(["", ours]),
  ...Object.fromEntries(peers.map((peer) => [peer[0], { ...row(peer), ...ratios(peer[1]) }])),
});
const failed = failedFieldCases();
console.log([...failed, `${FIELD_CASES - failed.length} of ${FIELD_CASES} field cases`].join("\n"));
