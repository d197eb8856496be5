import { midpoint } from "../_floats.ts";
import { HARD, type Run } from "../_run.ts";
import { resumeTail } from "../limits/_tails.ts";
import type { Piece } from "./_partition.ts";

/** Lays the pieces of an earlier run. The nodes are the same to the last bit, so a memoised function is not called again. */
export function coverAgain(run: Run, pieces: readonly Piece[]): void {
  const { f } = run;
  for (const { kind, lo, hi, anchor, hardLo, hardHi, blindEnd, x } of pieces) {
    run.evidence.count = 0;
    if (kind === "panel") {
      if (blindEnd >= 0) run.noisyEnds.push(blindEnd === 0 ? lo : hi);
      run.cover(lo, hardLo ? HARD : f.at(lo), hi, hardHi ? HARD : f.at(hi), anchor, x.length - 1);
    } else if (kind === "sliver") {
      // A sliver may reach to a limit, where f must not be called.
      const inside = f.at(midpoint(lo, hi));
      const yLo = lo === pieces[0].lo ? inside : f.at(lo), yHi = hi === pieces.at(-1)!.hi ? inside : f.at(hi);
      if (Number.isFinite(yLo + yHi + inside)) run.coverSliver(lo, yLo, hi, yHi, inside);
      else run.cover(lo, HARD, hi, HARD, NaN);
    }
  }
  // Tails come last, since their targets follow from the rest.
  for (const { anchor, ladder } of pieces) {
    if (ladder) resumeTail(run, anchor, ladder.reach, ladder.outward, ladder.rung);
  }
}
