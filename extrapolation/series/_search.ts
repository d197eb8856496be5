import { makeEstimate } from "../../core/_tolerance.ts";
import type { Estimate } from "../../core/estimate.ts";
import { distance } from "../_field.ts";
import type { FadedSums } from "./_faded_sums.ts";
import { better, type Proposal } from "./_geometric_limit.ts";
import { blockLimit, directSum, fadedLimit, shortLimit, sparseLimit } from "./_proposals.ts";
import { bend, logarithmicPower, termsVanish } from "./_trends.ts";

/** With fewer terms than this the faded sums fall short of full accuracy, and trends prove nothing. */
const FEW = 1000;

function extrapolatedSum<T>(faded: FadedSums<T>, ended: boolean): Proposal<T> | undefined {
  const { terms } = faded, { felt, values: { length: count } } = terms;
  if (count < 16) return undefined;
  if (terms.mayBeInGap && felt[felt.length - 1] > 1.25 * felt[felt.length - 2]) return sparseLimit(terms);
  // Terms that are rising steeply, however small as yet, are the foot of a peak.
  const [before, last] = [6, 7].map((k) => terms.massBetween(count * k / 8, count * (k + 1) / 8));
  if (last > 4 * before) return undefined;
  const vanish = termsVanish(faded.sizes), found = [blockLimit(terms, vanish)];
  if (vanish && logarithmicPower(faded.trend) === Infinity && (ended || bend(faded.sizes, true) <= 0)) {
    found.push(fadedLimit(faded), ended && count < FEW ? shortLimit(terms) : undefined);
  }
  return found.reduce(better);
}

/** Reads ever more terms, until a proposal is `goodEnough`, rounding bars a better one, or the terms give out. */
export function searchSum<T>(
  faded: FadedSums<T>,
  budget: number,
  minTerms: number,
  goodEnough: (proposal: Proposal<T>) => boolean,
): Proposal<T> | undefined {
  const { terms } = faded, { field } = terms;
  let best: Proposal<T> | undefined, previous: Proposal<T> | undefined;
  for (let ended = false; !ended;) {
    const wanted = faded.nextCount;
    terms.read(Math.min(wanted, budget));
    // Terms that overflow long after they ceased to matter, as xⁿ/n! does, are no reason to refuse.
    if (terms.failure !== undefined) return terms.mass > 0 ? directSum(terms) : undefined;
    if (terms.values.length === wanted) faded.advance();
    ended = terms.evaluations === budget;
    if (terms.mass === 0 ? !ended || budget < minTerms : !ended && Math.SQRT2 * wanted < minTerms) continue;
    let latest = directSum(terms);
    if (!latest || latest.error > 2 * latest.rounding) latest = better(latest, extrapolatedSum(faded, ended));
    // A proposal that moved further than the last one allowed for shows that the errors are being underrated.
    const moved = latest && previous ? distance(field, latest.value, previous.value) : 0;
    if (latest && previous && moved > previous.error) latest.error = Math.max(latest.error, moved);
    // An earlier proposal stands only while the later ones agree with it.
    const stands = best && latest && distance(field, best.value, latest.value) <= best.error + latest.error;
    [best, previous] = [stands ? better(best, latest) : latest, latest];
    if (best && wanted >= minTerms && (goodEnough(best) || best.error <= 4 * field.epsilon * terms.mass)) break;
  }
  return best;
}

/** Goes on from `searchSum` in leaps over smooth terms, as far as whole numbers are exact. */
export function leapingSum<T>(
  faded: FadedSums<T>,
  budget: number,
  goodEnough: (proposal: Proposal<T>) => boolean,
): Proposal<T> | undefined {
  const { terms, sizes } = faded, { field } = terms;
  let best: Proposal<T> | undefined;
  while (terms.evaluations + faded.leapCost <= budget && faded.nextCount <= 2 ** 52) {
    faded.leap();
    if (terms.failure !== undefined) break;
    const isSettling = termsVanish(sizes) && logarithmicPower(faded.trend) === Infinity && bend(sizes, true) <= 0;
    const latest = isSettling ? fadedLimit(faded) : undefined;
    if (latest) latest.error += faded.aliasing;
    const stands = best && latest && distance(field, best.value, latest.value) <= best.error + latest.error;
    best = stands ? better(best, latest) : latest;
    if (stands && goodEnough(best!)) break;
  }
  return best;
}

/** The result for a sum that did not converge. */
export function explainFailure<T>(faded: FadedSums<T>, best: Proposal<T> | undefined): Estimate<T> {
  const { terms, sizes } = faded, { field, evaluations, failure, mass, last } = terms;
  const soFar = evaluations > terms.values.length + 1 ? faded.value : terms.sum;
  const refuse = (status: "divergent" | "non-finite", why: string) =>
    makeEstimate(
      field.from(NaN),
      Infinity,
      evaluations,
      status,
      `${why}; the sum so far is ${field.format(soFar)}`,
    );
  if (failure !== undefined && !(best && best.error <= 2 * best.rounding)) {
    // A sum that has itself reached the top of the range did not merely overflow in the formula of a term.
    if (mass > 1e290) return refuse("divergent", `the terms grow until they overflow, at n = ${last}`);
    return refuse("non-finite", `the term is ${field.format(failure)} at n = ${last}`);
  }
  // Terms in powers of n have not shown their form until n has grown many times over, and the tables are then unsound.
  const isEarly = last < 16 * terms.from;
  if (best && isEarly) best = { ...best, error: Math.max(best.error, distance(field, best.value, terms.sum)) };
  if (best && best.error <= 8 * (evaluations < FEW ? field.epsilon * mass : best.rounding)) {
    const message = `rounding errors exceed the tolerance; the terms' magnitudes add up to ${mass.toPrecision(2)}`;
    return makeEstimate(best.value, best.error, evaluations, "roundoff", message);
  }
  const power = logarithmicPower(faded.trend), upTo = `up to n = ${last}`;
  if (evaluations >= FEW && !best && bend(sizes, false) >= 0 && sizes.slice(-8).every((size) => size > 0)) {
    if (!termsVanish(sizes)) return refuse("divergent", `${upTo} the terms do not tend to 0`);
    // The power is measured to a few percent.
    if (power < 1.05) return refuse("divergent", `${upTo} the terms fall too slowly for the sum to be finite`);
  }
  const message = power > 1 && power < Infinity
    ? `${upTo} the series converges only logarithmically: integrate its tail instead`
    : `${upTo} the sum has not settled: raise maxEvaluations or relTol, or see smoothTerms`;
  return makeEstimate(best?.value ?? soFar, best?.error ?? Infinity, evaluations, "max-evaluations", message);
}
