/**
 * The cores of a principal value: one for each pole, or for each group of poles so close that their residues cancel.
 */
import { distance } from "../../extrapolation/_field.ts";
import type { Job } from "../_job.ts";
import type { LocatedPole } from "./_locate.ts";
import { findCore, firstRadius, GROUP_MARGIN } from "./engine/_core.ts";
import { offsetFrom, poleMoments } from "./engine/_moments.ts";
import type { Outside } from "./engine/_outside.ts";
import type { Piece, Site } from "./engine/_site.ts";

/** A larger group amplifies rounding as a pole of that order does, and gains nothing. */
const LARGEST_GROUP = 8;

function siteOf<T>(job: Job<T>, poles: readonly LocatedPole<T>[], lo: T, hi: T): Site<T> {
  const { field } = job, { mul, div } = field, [first] = poles;
  return {
    centre: first.at,
    lo,
    hi,
    order: poles.length,
    spread: distance(field, poles[poles.length - 1].at, first.at),
    blur: poles.reduce((most, pole) => Math.max(most, pole.blur), 0),
    numerator(x, half) {
      let y = job.at(x);
      for (let j = 0; j < poles.length; j++) y = mul(y, div(offsetFrom(field, x, poles[j]), half));
      return y;
    },
    central: (half) => poles.length === 1 && first.residue !== undefined ? div(first.residue, half) : undefined,
    moments({ lo, hi, half, n }) {
      const moments = poleMoments(field, poles, lo, hi, half, n);
      for (let k = 0; k <= n; k++) moments[k] = mul(moments[k], half);
      return moments;
    },
  };
}

/** The ascending cores of the ascending `poles`, and the discount that `assemble` takes. */
export function poleCores<T>(
  job: Job<T>,
  outside: Outside<T>,
  poles: readonly LocatedPole<T>[],
  lo: T,
  hi: T,
): { cores: Piece<T>[]; discount: number } {
  const { field } = job, { add, mul, from } = field, cores: Piece<T>[] = [];
  const gaps = poles.map((pole, i) => i === 0 ? 0 : distance(field, pole.at, poles[i - 1].at));
  const pending = poles.length > 0 ? [{ first: 0, end: poles.length, lo, hi }] : [];
  let discount = 1;
  while (pending.length > 0) {
    const { first, end, lo: left, hi: right } = pending.pop()!, centre = poles[first].at;
    if (end - first <= LARGEST_GROUP) {
      const site = siteOf(job, poles.slice(first, end), left, right);
      const room = Math.min(distance(field, centre, left), distance(field, right, centre), firstRadius(job, site));
      const core = 4 * GROUP_MARGIN * site.spread <= room ? findCore(job, site, outside) : undefined;
      if (core) {
        cores.push(core);
        continue;
      }
    }
    let cut = first + 1;
    for (let i = cut; i < end; i++) if (gaps[i] > gaps[cut]) cut = i;
    discount = Math.min(discount, LARGEST_GROUP * poles.length * gaps[cut] / firstRadius(job, { centre, lo, hi }));
    const middle = add(mul(poles[cut - 1].at, from(0.5)), mul(poles[cut].at, from(0.5)));
    pending.push({ first: cut, end, lo: middle, hi: right }, { first, end: cut, lo: left, hi: middle });
  }
  return { cores, discount };
}
