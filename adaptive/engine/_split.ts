/** Cuts a panel at a node, or around a feature that the locator has found. */
import { abs, isNaN, max, midpoint, min } from "./_floats.ts";
import { locate } from "./_locate.ts";
import { cover, coverBetween, coverSliver, HARD, raiseDegree, type Run } from "./_run.ts";
import { FINEST } from "./panels/_chebyshev.ts";
import { offsetOf, type Panel, releasePanel } from "./panels/_panel.ts";

/** A bracket is left as a sliver once the area at stake is this share of the tolerance. */
const SLIVER_SHARE = 1 / 256;
/** A smooth peak gets a panel of this many brackets to each side, if the room beside it is `GRADED` times that. */
const CORE = 2, GRADED = 6;
/** The node that lies about a quarter of the way along. */
const QUARTER = 20;

export const sampleAtLo = (panel: Panel) => panel.hardLo ? HARD : panel.y[0];
export const sampleAtHi = (panel: Panel) => panel.hardHi ? HARD : panel.y[FINEST];

const splitAtPoint = (run: Run, panel: Panel, x: number, y: number): void => {
  coverSides(run, panel, x, y, x, y, panel.anchor);
  releasePanel(panel);
};

/** Cuts at node `j`. */
export const splitAt = (run: Run, panel: Panel, j: number): void => {
  splitAtPoint(run, panel, panel.x[j], panel.y[j]);
};

/** Covers the panel below `left` and above `right`, in the logarithm of the distance to `focus`. */
const coverSides = (
  run: Run,
  panel: Panel,
  left: number,
  yLeft: number,
  right: number,
  yRight: number,
  focus: number,
): void => {
  const { anchor } = panel, halfway = midpoint(focus, anchor);
  const side = (near: number, yNear: number, far: number, yFar: number) => {
    // If the panel's own anchor lies just past that end, each keeps its half of the way.
    if ((halfway - near) * (far - halfway) > 0 && abs(halfway - anchor) > 2 * abs(far - anchor)) {
      const y = run.f.at(halfway);
      coverBetween(run, halfway, y, far, yFar, anchor);
      far = halfway, yFar = y;
    }
    coverBetween(run, near, yNear, far, yFar, focus);
  };
  side(left, yLeft, panel.lo, sampleAtLo(panel));
  side(right, yRight, panel.hi, sampleAtHi(panel));
};

/** Sets the run's bracket around node `index` of the gathered evidence or, if that is -1, around the panel's witness. */
const openBracket = ({ bracket, evidence: { x, y } }: Run, panel: Panel, index: number): void => {
  if (index < 0) {
    let i = 1;
    while (i < panel.n && x[i] <= panel.seenX) i++;
    return bracket.set(x[i - 1], panel.seenX, x[i], y[i - 1], panel.seenY, y[i]);
  }
  const i = min(max(index, 1), panel.n - 1);
  bracket.set(x[i - 1], x[i], x[i + 1], y[i - 1], y[i], y[i + 1]);
};

/** Finds what makes the panel rough near node `index`, and gives it and each side of it panels that suit them. */
export const splitAtFeature = (run: Run, panel: Panel, index: number, goal: number): void => {
  const { f, bracket } = run, { lo, hi, anchor } = panel;
  run.chasing = true;
  openBracket(run, panel, index);
  const start = bracket.x, yStart = bracket.y;
  if (bracket.yLo === 0 && bracket.yHi === 0 && yStart !== 0) run.lucky.push(start);
  const kind = locate(f, bracket, SLIVER_SHARE * goal), { x } = bracket;
  if (kind === "point") return splitAtPoint(run, panel, x, HARD);

  if (kind === "smooth") {
    const radius = CORE * (bracket.hi - bracket.lo);
    const room = min(max(x - lo, hi - x), isNaN(anchor) ? Infinity : abs(x - anchor));
    if (room < GRADED * radius) return splitBroadly(run, panel, index < 0 ? start : NaN, yStart);
    const left = x - lo > 2 * radius ? x - radius : lo, right = hi - x > 2 * radius ? x + radius : hi;
    const yLeft = left > lo ? f.at(left) : sampleAtLo(panel), yRight = right < hi ? f.at(right) : sampleAtHi(panel);
    coverSides(run, panel, left, yLeft, right, yRight, x);
    cover(run, left, yLeft, right, yRight, NaN);
    return releasePanel(panel);
  }

  const left = bracket.lo > panel.x[0] ? bracket.lo : lo, right = bracket.hi < panel.x[FINEST] ? bracket.hi : hi;
  // Beside a cusp the trouble is felt all the way out; beside a step, f is as smooth as it was.
  coverSides(run, panel, left, bracket.yLo, right, bracket.yHi, kind === "cusp" ? x : anchor);
  coverSliver(run, left, bracket.yLo, right, bracket.yHi, bracket.y);
  releasePanel(panel);
};

/** The feature is not much narrower than the panel: cut through it, unless that would only shave off an end. */
const splitBroadly = (run: Run, panel: Panel, witness: number, yWitness: number): void => {
  const { x, y } = run.bracket, offset = offsetOf(panel, x);
  if (offset > 0.1 && offset < 1.9) splitAtPoint(run, panel, x, y);
  else if (!isNaN(witness)) splitAtPoint(run, panel, witness, yWitness);
  else if (panel.n < FINEST / 2) raiseDegree(run, panel);
  else splitAt(run, panel, offset < 1 ? QUARTER : FINEST - QUARTER);
};
