/** Tests a train against f itself, at points that it has not seen. */
import { Lottery } from "./_axis_rule.ts";
import type { Grid, Index, Train } from "./_train.ts";

export interface Audit {
  /** Estimates of the sums over the whole grid of the train's misfit and of the terms, both in size. */
  misfit: number;
  mass: number;
  /** The points tested, those that add most to the misfit first. */
  suspects: Index[];
}

/** Two ways to draw a node on each axis: where the mass is known to be, and evenly, for what is not known. */
export type Lotteries = readonly (readonly [known: Lottery, even: Lottery])[];

export function lotteriesOf(
  rules: readonly { weights: number[]; masses: number[] }[],
  widths: readonly number[],
): Lotteries {
  return rules.map(({ weights, masses }, axis) => {
    const even = new Lottery(widths[axis] < Infinity ? weights : weights.map(() => 1));
    // A little of each node, so that graded ends are visited too.
    const known = new Lottery(masses).chances.map((chance) => chance + 0.1 / masses.length);
    return [new Lottery(known), even];
  });
}

/** Climbs from `start`, axis by axis, to where `height` is largest. */
export function climb(grid: Grid, start: Index, height: (index: Index) => number): { index: Index; height: number } {
  const index = start.slice();
  let top = height(index);
  for (let round = 0, moved = true; round < 3 && moved; round++) {
    moved = false;
    grid.rules.forEach(({ nodes }, axis) => {
      let best = index[axis];
      for (let i = 0; i < nodes.length; i++) {
        index[axis] = i;
        const here = height(index);
        if (here > top) top = here, best = i, moved = true;
      }
      index[axis] = best;
    });
  }
  return { index, height: top };
}

/** Estimates the misfit from `count` random terms, and climbs from the worst of them, which may be the foot of a peak. */
export function audit(grid: Grid, train: Train, lotteries: Lotteries, random: () => number, count: number): Audit {
  const notable: { index: Index; share: number }[] = [];
  let misfit = 0, mass = 0, worst: Index = [], largest = -1;
  for (let n = 0; n < count; n++) {
    const index: Index = [];
    let known = 0.5, even = 0.5;
    for (const pair of lotteries) {
      const i = pair[n & 1].draw(random());
      index.push(i), known *= pair[0].chances[i], even *= pair[1].chances[i];
    }
    const term = grid.term(index), miss = Math.abs(term - train.read(index)), share = miss / (known + even) / count;
    misfit += share, mass += Math.abs(term) / (known + even) / count;
    if (n < 512 || share * n > 16 * misfit) notable.push({ index, share });
    if (share > largest) largest = share, worst = index;
  }
  const peak = climb(grid, worst, (index) => Math.abs(grid.term(index) - train.read(index)));
  const suspects = [peak.index, ...notable.sort((p, q) => q.share - p.share).map(({ index }) => index)];
  return { misfit: misfit + peak.height, mass, suspects };
}
