/** Principal values beside GSL's QAWC, and finite parts, on seeded families with closed forms. */
import { finitePart, principalValue } from "../singular/interval/mod.ts";
import { bestTime, geometricMean, seeded } from "./_measure.ts";
import { runQawc } from "./peers/qawc.ts";
import {
  compileFamily,
  illConditioned,
  type SingularCase,
  singularFamilies,
  type SingularFamily,
} from "./_singular_families.ts";

const MEMBERS = 500;
type Result = { value: number; converged: boolean; evaluations: number };
const round = (x: number) => Number(x.toPrecision(3));

function membersOf(family: SingularFamily, order: number): SingularCase[] {
  const draw = seeded(order);
  return Array.from({ length: MEMBERS }, () => family.member(draw, order));
}

/** Right is converged and within the tolerance; silently wrong is converged and outside it. Both are in percent. */
function score(cases: SingularCase[], results: Result[], relTol: number) {
  const isWithin = (i: number) => Math.abs(results[i].value - cases[i].exact) <= relTol * Math.abs(cases[i].exact);
  const share = (within: boolean) =>
    100 * results.filter((r, i) => r.converged && isWithin(i) === within).length / cases.length;
  const evaluations = Math.round(results.reduce((sum, r) => sum + r.evaluations, 0) / cases.length);
  return { right: Number(share(true).toFixed(2)), wrong: round(share(false)), evaluations };
}

for (const relTol of [1e-6, 1e-10]) {
  const families = [...singularFamilies, illConditioned], cases = families.map((family) => membersOf(family, 1));
  const peer = await runQawc(families, cases, relTol);
  const ours = families.map((family, i) => {
    const integrands = cases[i].map(compileFamily(family, " / (x - c)"));
    const run = () => cases[i].map(({ a, b, c }, j) => principalValue(integrands[j], a, b, { poles: [c], relTol }));
    return { results: run(), seconds: bestTime(run, { seconds: 1 }) };
  });
  const ratios = ours.map(({ seconds }, i) => seconds / peer[i].seconds);
  const row = (members: SingularCase[], own: Result[], other: Result[], ratio: number) => {
    const { right, wrong, evaluations } = score(members, other, relTol);
    return {
      ...score(members, own, relTol),
      "QAWC right": right,
      "QAWC wrong": wrong,
      "QAWC evaluations": evaluations,
      "time / QAWC": round(ratio),
    };
  };
  console.log(
    `principalValue at ${relTol}; the last time is the geometric mean over the families on which QAWC converges`,
  );
  console.table({
    ...Object.fromEntries(
      families.map(({ name }, i) => [name, row(cases[i], ours[i].results, peer[i].results, ratios[i])]),
    ),
    all: row(
      cases.flat(),
      ours.flatMap((r) => r.results),
      peer.flatMap((r) => r.results),
      geometricMean(ratios.filter((_, i) => peer[i].results.some((r) => r.converged))),
    ),
  });
}

function finiteParts(families: SingularFamily[]) {
  return Object.fromEntries([2, 3, 4].flatMap((order) => {
    const runs = families.flatMap((family) => {
      const numerator = compileFamily(family);
      return membersOf(family, order).map((k) => ({
        k,
        result: finitePart(numerator(k), k.a, k.b, { at: k.c, order, relTol: 1e-8 }),
      }));
    });
    const { right, wrong } = score(runs.map(({ k }) => k), runs.map(({ result }) => result), 1e-8);
    return [[`order ${order} right`, right], [`order ${order} wrong`, wrong]];
  }));
}
console.log("finitePart at 1e-8; the last family is beyond double precision, and is there to be refused");
console.table({
  ...Object.fromEntries(singularFamilies.map((family) => [family.name, finiteParts([family])])),
  all: finiteParts(singularFamilies),
  [illConditioned.name]: finiteParts([illConditioned]),
});
