/**
 * The error of the last of a sequence of estimates, from the sizes of its changes (the newest last).
 *
 * One small change may be an accident, so the one that the earlier changes predict is counted too. Where changes shrink
 * slowly, the whole geometric tail is counted; changes within `noise` are taken at face value.
 */
export function settlingError(changes: readonly number[], noise: number): number {
  if (changes.length < 2) return Infinity;
  const [last, before, earlier = before, earliest = earlier] = changes.slice(-4).reverse();
  if (Math.max(last, before) <= noise) return Math.max(last, noise / 2);
  // A kink shrinks the changes fourfold on average, and by luck far more, but seldom by 30 three times running.
  const fast = 1 / 30;
  if (last <= Math.max(noise, fast * before) && before <= fast * earlier && earlier <= 4 * fast * earliest) {
    return Math.max(last, before * before / earlier, noise / 2);
  }
  // Changes that do not shrink leave at least 20 more like them.
  const ratio = Math.min(0.95, Math.sqrt((last + before) / (earlier + earliest)));
  return 2 * Math.max(last, before, earlier * ratio * ratio) / (1 - ratio);
}
