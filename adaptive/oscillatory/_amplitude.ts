/** Many periods of a wave: the engine resolves the amplitude alone, and its panels are integrated against the wave exactly. */
import { allowedError, type Tolerance } from "../../core/_tolerance.ts";
import { adapt } from "../engine/_adapt.ts";
import type { Totals } from "../engine/_run.ts";
import { FINEST, OFFSETS } from "../engine/panels/_chebyshev.ts";
import { Partition, type Piece } from "../engine/partition/_partition.ts";
import { seedFrom } from "../engine/partition/_seed.ts";
import { chebyshevSeries, halfOf, placeIn, seriesAt, stretchOf } from "../engine/partition/_series.ts";
import { cutTail } from "../common/_cut_tail.ts";
import type { Meter } from "../common/_meter.ts";
import { hasNoValue, judge, type Part, totalOf } from "../common/_parts.ts";
import type { Wave } from "./_wave.ts";

/** Over this many radians the product of amplitude and wave is as easy to integrate as the amplitude. */
export const FEW_RADIANS = 8;
/** A logarithmic panel is resampled on linear strips with at most this ratio of distances. */
const STRIP_RATIO = 6;
/** An amplitude that takes more calls than this towards infinity must itself oscillate. */
const MOST_CALLS_OUTWARD = 30_000;

/** A stretch of the range that does not hold 0. An `open` end stands for infinity. */
export interface Stretch {
  edges: number[];
  open?: "lo" | "hi";
}

/** What the parts of one oscillatory integral share. */
export interface Problem {
  f: (x: number) => number;
  wave: Wave;
  meter: Meter;
  /** Integrates the product of f and the wave with no regard to its frequency. */
  directly(edges: readonly number[], tolerance: Tolerance): Part;
}

/** The engine is given f over this, or a slowly decaying f would get its accuracy far out, where the wave cancels it. */
const damping = (x: number, { open }: Stretch) => open ? 1 + Math.abs(x) : 1;

function panelAgainst(wave: Wave, panel: Piece, stretch: Stretch, open?: "lo" | "hi"): Totals {
  const { anchor, g } = panel, series = chebyshevSeries(g), half = halfOf(panel), n = g.length - 1;
  const count = Number.isNaN(anchor) ? 1 : Math.max(2, Math.ceil(2 * Math.abs(half) / Math.log(STRIP_RATIO)));
  const total = { value: 0, error: 0, mass: 0 };
  for (let i = 1, lo = panel.lo; i <= count; i++) {
    const hi = i === count ? panel.hi : anchor + (panel.lo - anchor) * Math.exp(2 * half * i / count);
    const radius = 0.5 * hi - 0.5 * lo,
      factor = (x: number, step: number) => damping(x + step, stretch) / stretchOf(panel, x, step);
    const values = count === 1 && !stretch.open ? g : Array.from({ length: FINEST + 1 }, (_, j) => {
      const step = radius * OFFSETS[j];
      return seriesAt(series, placeIn(panel, lo, step)) * factor(lo, step);
    });
    const strip = values === g ? series : chebyshevSeries(values);
    total.value += wave.against(strip, lo, hi, open);
    // By parts, a misfit counts for its variation over ω, if that is less than its area. It swings about n times a panel.
    const reach = (swings: number) => Math.min(radius, swings / wave.frequency);
    const misfit = panel.error / Math.abs(half) * Math.max(factor(lo, 0), factor(hi, 0));
    const resampling = values === g ? 0 : Math.abs(strip[FINEST]) + Math.abs(strip[FINEST - 1]);
    const mass = 2 * reach(4) * Math.max(...values.map(Math.abs));
    total.error += misfit * reach(1 + n / (4 * count)) + resampling * reach(4) + 2 * Number.EPSILON * mass;
    total.mass += mass;
    lo = hi;
  }
  return total;
}

/** The integral over a stretch, or nothing if the amplitude alone cannot be resolved there. */
export function integrateAmplitude(
  { f, wave, meter, directly }: Problem,
  stretch: Stretch,
  tolerance: Tolerance,
  search: boolean,
): Part | undefined {
  const { edges, open } = stretch, partition = new Partition(), near = FEW_RADIANS / wave.frequency;
  const damped = () => meter.integrand((x) => f(x) / damping(x, stretch), open ? MOST_CALLS_OUTWARD : meter.budget);

  function against(piece: Piece, absTol: number): Totals {
    const { kind, lo, hi, anchor, value, error, mass } = piece;
    const isOpen = open && piece[open] === edges.at(open === "lo" ? 0 : -1);
    // The boundary term can be dropped only where the wave is much faster than the polynomial, even at its end.
    if (isOpen && !(kind === "panel" && Number.isNaN(anchor) && hi - lo > 1000 * near)) {
      return { value: 0, error: Infinity, mass };
    }
    if (kind === "panel") return panelAgainst(wave, piece, stretch, isOpen ? open : undefined);
    const scale = damping(lo, stretch), turn = Math.min(2, (wave.frequency + (open ? 1 : 0)) * (hi - lo));
    const frozen = {
      value: value * scale * wave.phase(lo).re,
      error: scale * (error + mass * turn),
      mass: scale * mass,
    };
    if (kind === "sliver" || mass * turn <= absTol) return frozen;
    if (hi - lo > 2 * near) {
      const parts = cutTail(damped(), piece, anchor === lo ? lo + near : hi - near, absTol);
      return parts ? totalOf(parts.map((part) => against(part, absTol))) : frozen;
    }
    const direct = directly([lo, hi], { ...tolerance, relTol: 0, absTol: absTol * scale });
    return direct.error < frozen.error ? direct : frozen;
  }

  let best: Part | undefined, seed: Piece[] | undefined;
  // The wave cancels most of the amplitude's area; how much is known only after a first pass.
  let goal: Tolerance = { ...tolerance, relTol: Math.min(tolerance.relTol, 1e-6) / 8, absTol: undefined };
  for (let pass = 0; pass < 4; pass++) {
    const outcome = adapt(damped(), edges, goal, { seed: seedFrom(seed), partition, search });
    const isLost = open && outcome.status === "max-evaluations" && meter.left > 0;
    if (hasNoValue(outcome.status) || isLost) return best;
    seed = partition.pieces;
    const share = allowedError(goal, outcome.value, outcome.mass) / 8;
    const total = totalOf(seed.map((piece) => against(piece, share)));
    if (outcome.error === Infinity) total.error = Infinity;
    const part = judge(total, [meter.left > 0 ? outcome : { ...outcome, status: "max-evaluations" }], tolerance);
    if (part.error === Infinity && meter.left > 0) return best;
    best = best && best.error < part.error ? { ...best, status: part.status } : part;
    if (part.status !== "roundoff" || outcome.status !== "converged" || goal.absTol === 0) break;
    const excess = part.error / allowedError(tolerance, part.value, part.mass);
    goal = { ...goal, relTol: 0, absTol: pass < 2 ? outcome.error / (8 * excess) : 0 };
  }
  return best;
}
