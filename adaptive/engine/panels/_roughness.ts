/** Where in a panel the trouble lies. */
import { FINEST } from "./_chebyshev.ts";
import { FAINT, type Panel } from "./_panel.ts";

/** The filter reaches this many nodes to each side. */
const REACH = 3;
/** Trouble is local if, beyond the filter's reach, the roughness is on average under this share of its peak. */
const LOCAL = 0.07;

const padded = new Float64Array(FINEST + 1 + 2 * REACH);

/** Replaces `values[0..n]` by their sixth differences over 64, and gives the index of the largest. */
function filter(values: Float64Array, n: number): number {
  for (let i = 0; i <= n; i++) padded[i + REACH] = values[i] / 64;
  for (let i = 1; i <= REACH; i++) {
    padded[REACH - i] = padded[REACH + i];
    padded[REACH + n + i] = padded[REACH + n - i];
  }
  let largest = 0, peak = 0;
  for (let i = 0; i <= n; i++) {
    const difference = values[i] = padded[i] + padded[i + 6] - 6 * (padded[i + 1] + padded[i + 5]) +
      15 * (padded[i + 2] + padded[i + 4]) - 20 * padded[i + 3];
    if (Math.abs(difference) > peak) peak = Math.abs(difference), largest = i;
  }
  return largest;
}

/** A sample this many times its neighbours, one or two nodes off on both sides, is a bump however small it is. */
const BUMP = 1e6;

/** The index among the panel's nodes of a bump that is lost beneath the panel's error, or 0. */
export function faintBump({ g, n, stride, top }: Panel): number {
  for (let j = stride; j < FINEST; j += stride) {
    const size = Math.abs(g[j]);
    if (size > n * top || !(size > Math.abs(g[j - stride]) && size >= Math.abs(g[j + stride]))) continue;
    const before = Math.min(Math.abs(g[j - stride]), Math.abs(g[Math.max(0, j - 2 * stride)]));
    const after = Math.min(Math.abs(g[j + stride]), Math.abs(g[Math.min(FINEST, j + 2 * stride)]));
    if (size > BUMP * Math.max(before, after)) return j / stride;
  }
  return 0;
}

/** Samples that a new panel can take its witness from, in ascending x, each with a measure of how much it stands out. */
export class Evidence {
  readonly x: Float64Array = new Float64Array(FINEST + 1);
  readonly y: Float64Array = new Float64Array(FINEST + 1);
  readonly roughness: Float64Array = new Float64Array(FINEST + 1);
  count = 0;
  /** The index of the roughest sample, and whether the trouble is confined to its neighbourhood. */
  roughest = 0;
  local = false;

  /**
   * Takes a panel's samples. Chebyshev points are evenly spaced in angle, and mirror at the ends, so a sixth difference
   * over them leaves little of a smooth function and peaks at the node nearest a jump, kink or spike.
   */
  gather(panel: Panel): void {
    const { n, stride, g } = panel, { x, y, roughness } = this;
    for (let i = 0, j = 0; i <= n; i++, j += stride) {
      roughness[i] = g[j];
      x[i] = panel.x[j];
      y[i] = panel.y[j];
    }
    this.count = n + 1;
    // A faint feature can lie beneath what the filter leaves of the smooth part, which further passes remove.
    const faint = !panel.decays && panel.level < FAINT;
    for (let pass = 0; pass < (faint ? 3 : 1); pass++) {
      const roughest = this.roughest = filter(roughness, n), peak = Math.abs(roughness[roughest]);
      const first = Math.max(0, roughest - REACH - pass), last = Math.min(n, roughest + REACH + pass);
      let rest = 0;
      for (let i = 0; i < first; i++) rest += Math.abs(roughness[i]);
      for (let i = last + 1; i <= n; i++) rest += Math.abs(roughness[i]);
      this.local = rest < LOCAL * peak * (n - last + first);
      // A feature that explains the top coefficients stands out by at most about n times their size.
      if (this.local && peak < n * panel.top) break;
    }
  }

  /** Makes one sample the whole of the evidence. */
  only(x: number, y: number): void {
    this.x[0] = x;
    this.y[0] = y;
    this.roughness[0] = this.count = 1;
  }

  /** Gives `panel` the roughest sample strictly inside it as its witness. */
  testify(panel: Panel): void {
    const { x, roughness, count } = this, lowest = panel.x[0], highest = panel.x[FINEST];
    let best = -1, peak = 0;
    for (let i = 0; i < count && x[i] < highest; i++) {
      if (x[i] > lowest && Math.abs(roughness[i]) > peak) peak = Math.abs(roughness[i]), best = i;
    }
    if (best < 0) return;
    panel.witnessX = x[best];
    panel.witnessY = this.y[best];
  }
}
