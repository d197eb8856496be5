/** Cuts a panel at a node, or around a feature that the locator has found. */
import { midpoint, ulp } from "./_floats.ts";
import { locate } from "./_locate.ts";
import { HARD, type Run } from "./_run.ts";
import { FINEST } from "./panels/_chebyshev.ts";
import type { Panel } from "./panels/_panel.ts";

/** A bracket is left as a sliver once the area at stake is this share of the tolerance. */
const SLIVER_SHARE = 1 / 512;
/** A smooth peak gets a panel of this many brackets to each side, if the room beside it is `GRADED` times that. */
const CORE = 2, GRADED = 10;
const CLEAR_ULPS = 4096;

const sampleAtLo = (panel: Panel) => panel.hardLo ? HARD : panel.y[0];
const sampleAtHi = (panel: Panel) => panel.hardHi ? HARD : panel.y[FINEST];

function splitAtPoint(run: Run, panel: Panel, x: number, y: number): void {
  run.cover(panel.lo, sampleAtLo(panel), x, y, panel.anchor);
  run.cover(x, y, panel.hi, sampleAtHi(panel), panel.anchor);
  run.discard(panel);
}

/** Cuts at node `j`. */
export function splitAt(run: Run, panel: Panel, j: number): void {
  splitAtPoint(run, panel, panel.x[j], panel.y[j]);
}

/** Covers from `near` to the panel's end on that side of `focus`, in the logarithm of the distance to the focus. */
function coverSide(run: Run, panel: Panel, focus: number, near: number, yNear: number): void {
  const up = near > focus, { anchor } = panel;
  let far = up ? panel.hi : panel.lo, yFar = up ? sampleAtHi(panel) : sampleAtLo(panel);
  // Nearer than this to the focus, logarithmic nodes would be rounded too far to be realigned.
  const clear = focus + (up ? CLEAR_ULPS : -CLEAR_ULPS) * ulp(focus);
  if (up ? near < clear && clear < far : near > clear && clear > far) {
    const y = run.f.at(clear);
    run.coverBetween(near, yNear, clear, y, NaN);
    near = clear, yNear = y;
  }
  const halfway = midpoint(focus, anchor);
  // If the panel's own anchor lies just past that end, each keeps its half of the way.
  if ((halfway - near) * (far - halfway) > 0 && Math.abs(halfway - anchor) > 2 * Math.abs(far - anchor)) {
    const y = run.f.at(halfway);
    run.coverBetween(halfway, y, far, yFar, anchor);
    far = halfway, yFar = y;
  }
  run.coverBetween(near, yNear, far, yFar, focus);
}

/** Sets the run's bracket around node `index` of the gathered evidence or, if that is -1, around the panel's witness. */
function openBracket({ bracket, evidence: { x, y } }: Run, panel: Panel, index: number): void {
  if (index < 0) {
    let i = 1;
    while (i < panel.n && x[i] <= panel.witnessX) i++;
    return bracket.set(x[i - 1], panel.witnessX, x[i], y[i - 1], panel.witnessY, y[i]);
  }
  const i = Math.min(Math.max(index, 1), panel.n - 1);
  bracket.set(x[i - 1], x[i], x[i + 1], y[i - 1], y[i], y[i + 1]);
}

/** Finds what makes the panel rough near node `index`, and gives it and each side of it panels that suit them. */
export function splitAtFeature(run: Run, panel: Panel, index: number, goal: number): void {
  const { f, bracket } = run, { lo, hi, anchor } = panel;
  run.chasing = true;
  openBracket(run, panel, index);
  const start = bracket.x, yStart = bracket.y;
  if (bracket.yLo === 0 && bracket.yHi === 0 && yStart !== 0) run.lucky.push(start);
  const kind = locate(f, bracket, SLIVER_SHARE * goal), { x } = bracket;
  if (kind === "point") return splitAtPoint(run, panel, x, HARD);

  if (kind === "smooth") {
    const radius = CORE * (bracket.hi - bracket.lo);
    const room = Math.min(Math.max(x - lo, hi - x), Number.isNaN(anchor) ? Infinity : Math.abs(x - anchor));
    if (room < GRADED * radius) return splitBroadly(run, panel, index < 0 ? start : NaN, yStart);
    const left = x - lo > 2 * radius ? x - radius : lo, right = hi - x > 2 * radius ? x + radius : hi;
    const yLeft = left > lo ? f.at(left) : sampleAtLo(panel), yRight = right < hi ? f.at(right) : sampleAtHi(panel);
    if (left > lo) coverSide(run, panel, x, left, yLeft);
    if (right < hi) coverSide(run, panel, x, right, yRight);
    run.cover(left, yLeft, right, yRight, NaN);
    return run.discard(panel);
  }

  const left = bracket.lo > panel.x[0] ? bracket.lo : lo, right = bracket.hi < panel.x[FINEST] ? bracket.hi : hi;
  // A sliver at the panel's edge means that the trouble lies at or beyond it, and is felt all the way in.
  if (kind === "cusp") {
    if (left > lo) coverSide(run, panel, x, left, bracket.yLo);
    if (right < hi) coverSide(run, panel, x, right, bracket.yHi);
  } else {
    run.cover(lo, sampleAtLo(panel), left, bracket.yLo, anchor);
    run.cover(right, bracket.yHi, hi, sampleAtHi(panel), anchor);
  }
  run.coverSliver(left, bracket.yLo, right, bracket.yHi, bracket.y);
  run.discard(panel);
}

/** The feature is not much narrower than the panel: cut through it, unless that would only shave off an end. */
function splitBroadly(run: Run, panel: Panel, witness: number, yWitness: number): void {
  const { x, y } = run.bracket, offset = panel.offsetOf(x);
  if (offset > 0.1 && offset < 1.9) splitAtPoint(run, panel, x, y);
  else if (!Number.isNaN(witness)) splitAtPoint(run, panel, witness, yWitness);
  else if (panel.n < FINEST / 2) run.double(panel);
  else splitAt(run, panel, offset < 1 ? FINEST / 4 + 4 : 3 * FINEST / 4 - 4);
}
