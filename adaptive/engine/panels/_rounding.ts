/** What rounding does to a panel's samples, and the part of it that can be undone. */
import { abs, EPSILON, isNaN, max, TINIEST } from "../_floats.ts";
import { FINEST, interpolate, OFFSETS, perNode } from "./_chebyshev.ts";
import { offsetOf, type Panel, stretch } from "./_panel.ts";

/** The size of coefficient that the rounding of f's values explains, subnormal ones included. */
export const valueNoise = (panel: Panel): number => {
  const underflow = TINIEST * max(1, stretch(panel, panel.lo), stretch(panel, panel.hi));
  return 4 * EPSILON * panel.mass / abs(panel.half) + 64 * underflow;
};

/** The size of coefficient that the rounding of x explains: the slope of g times the displacement of a node. */
export const nodeNoise = (panel: Panel): number => {
  const { x, g, stride } = panel;
  let sum = 0;
  if (isNaN(panel.anchor)) {
    for (let j = stride; j <= FINEST; j += stride) sum += abs(g[j] - g[j - stride]);
    return EPSILON * max(-panel.lo, panel.hi) / panel.half * sum;
  }
  const half = abs(panel.half);
  for (let j = stride; j <= FINEST; j += stride) {
    sum += abs(g[j] - g[j - stride]) * (half + abs(x[j] / (x[j] - panel.anchor)));
  }
  return EPSILON / half * sum;
};

/** Whether the interpolant misses the panel's witness by far more than its error: something lies between the nodes. */
export const isRefuted = (panel: Panel): boolean => {
  const { seenX, seenY, g, stride, half, error } = panel;
  if (isNaN(seenX)) return false;
  const miss = abs(seenY * stretch(panel, seenX) - interpolate(g, offsetOf(panel, seenX), stride));
  return miss * abs(half) > 16 * error && miss > 64 * (valueNoise(panel) + nodeNoise(panel));
};

/** Gives the blind end the value of the polynomial through the other nodes, which makes the rule an open one there. */
export const guessBlindEnd = (panel: Panel): void => {
  const { g, stride, blindEnd } = panel;
  let alternating = g[FINEST - blindEnd] / 2;
  for (let j = stride, sign = -1; j < FINEST; j += stride, sign = -sign) alternating += sign * g[j];
  g[blindEnd] = -2 * alternating;
  panel.y[blindEnd] = g[blindEnd] / stretch(panel, panel.x[blindEnd]);
};

const offsets = perNode(), weights = perNode();
const sampled = perNode();

/**
 * A node is rounded to a double, and on a narrow peak far from 0 that changes f in the tenth digit. But where the node
 * went is known, so interpolate through the true positions and read `g` at the intended ones. Does nothing if nodes collide.
 */
export const realign = (panel: Panel): void => {
  const { x, y, g, stride } = panel;
  for (let j = 0; j <= FINEST; j += stride) {
    offsets[j] = offsetOf(panel, x[j]);
    if (!(abs(offsets[j] - OFFSETS[j]) < OFFSETS[stride] / 4)) return;
    sampled[j] = y[j] * stretch(panel, x[j]);
  }
  for (let j = 0; j <= FINEST; j += stride) {
    let product = 1;
    for (let k = 0; k <= FINEST; k += stride) if (k !== j) product *= offsets[j] - offsets[k];
    weights[j] = product;
  }
  for (let j = 0; j <= FINEST; j += stride) {
    // The barycentric formula, written as a correction to the nearest sample.
    const shift = OFFSETS[j] - offsets[j];
    let above = 0, below = 0;
    for (let k = 0; k <= FINEST; k += stride) {
      if (k === j) continue;
      const weight = weights[j] / (weights[k] * (OFFSETS[j] - offsets[k]));
      above += weight * (sampled[k] - sampled[j]);
      below += weight;
    }
    g[j] = sampled[j] + shift * above / (1 + shift * below);
  }
};
