/** What can stop a ladder short of its limit: a bad point, rounding noise, or an overflow inside f. */
import { abs, EPSILON, isFinite, isNaN, max, min } from "../_floats.ts";
import type { Integrand } from "../_integrand.ts";
import type { Ladder } from "./_ladder.ts";

/** If f is not finite at rung `i` alone, as log(x)/(x - 1) is at 1, takes g from just beyond. The bad `y` marks the rung. */
export const stepOver = (f: Integrand, ladder: Ladder, i: number): boolean => {
  const distance = (ladder.x[i] - ladder.anchor) * (ladder.outward ? 1.01 : 0.99);
  ladder.g[i] = f.at(ladder.anchor + distance) * abs(distance);
  return isFinite(ladder.g[i]) && !isFinite(ladder.y[i]);
};

/** Cancellation, as in (1 - cos x)/x², grows towards the limit: the rungs from the first noisy one on say nothing. */
export const cutAtNoise = (f: Integrand, ladder: Ladder, i: number, bend: number): boolean => {
  // The step must be long enough to cross a rounding inside f, and short enough to leave nothing of a smooth f.
  const x = ladder.x[i], step = min(max(20 * bend, 1e-4), 2e-3);
  const noiseOver = (share: number) => f.noiseAt(x, ladder.y[i], (x - ladder.anchor) * share) / abs(ladder.y[i]);
  const noise = noiseOver(step);
  if (!(noise > max(1e-3 * bend, 30 * step ** 3) && noise < 0.05)) return false;
  // A large bend may be an oscillation setting in, which a shorter step would hardly see.
  if (bend > 1e-3 && !(noiseOver(step / 32) > noise / 100)) return false;
  ladder.endBefore(i);
  return ladder.noisy = true;
};

/** Moves sample `i` back towards the one before, to the last place where `sound` holds of f. */
const retreat = (f: Integrand, ladder: Ladder, i: number, sound: (g: number) => boolean): void => {
  const { anchor, x, y, g } = ladder;
  let beyond = x[i];
  x[i] = x[i - 1], y[i] = y[i - 1], g[i] = g[i - 1];
  for (let halvings = 0; halvings < 12; halvings++) {
    const middle = 0.5 * x[i] + 0.5 * beyond, value = f.at(middle), weighted = value * abs(middle - anchor);
    if (sound(weighted)) x[i] = middle, y[i] = value, g[i] = weighted;
    else beyond = middle;
  }
};

/** Ends the ladder before sample `i`, a zero, if f drops to it at once, as x/(1 + x²) does where x² overflows. */
export const cutAtCliff = (f: Integrand, ladder: Ladder, i: number): boolean => {
  const { x, y, g } = ladder, place = x[i];
  if (y[i - 1] === 0) return false;
  retreat(f, ladder, i, (value) => value !== 0);
  const sudden = abs(g[i]) > 1e-3 * abs(g[i - 1]);
  x[i] = place, y[i] = g[i] = 0;
  if (sudden) ladder.endBefore(i);
  return sudden;
};

/** Sample `i` is not finite. If f has died away by then, as x^50 exp(-x) has before it gives NaN, the ladder ends there. */
export const meetWall = (f: Integrand, ladder: Ladder, i: number, peak: number): void => {
  const { x, y, g } = ladder, place = x[i], infinite = !isNaN(y[i]);
  if (i > 0) {
    retreat(f, ladder, i, isFinite);
    const edge = x[i], inside = edge + 0.1 * (x[i - 1] - edge), there = f.at(inside) * (inside - ladder.anchor);
    const died = edge !== x[i - 1] && max(abs(g[i]), abs(there)) <= EPSILON * peak;
    let zero = i;
    while (zero > 1 && g[zero - 1] === 0) zero--;
    const dropped = g[zero] === 0 && abs(g[zero - 1]) > EPSILON * peak;
    if (died && !(dropped && cutAtCliff(f, ladder, zero))) {
      ladder.endBefore(i + 1);
      return;
    }
    ladder.soars = infinite && abs(g[i]) >= peak && abs(g[i]) > 1e100;
  }
  ladder.wall = place;
};
