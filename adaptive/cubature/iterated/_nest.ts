/** Iterated integration: the engine along each axis, with the inner errors and statuses carried outward. */
import { allowedError, type Tolerance } from "../../../core/_tolerance.ts";
import { adapt } from "../../engine/_adapt.ts";
import { Integrand } from "../../engine/_integrand.ts";
import { Partition, type Piece, type Plan } from "../../engine/partition/_partition.ts";
import type { Meter } from "../../common/_meter.ts";
import { hasNoValue, judge, type Part } from "../../common/_parts.ts";
import {
  farApart,
  findMass,
  PATCH_SAMPLES,
  randomStream,
  type Region,
  type Sample,
  SEARCH_SAMPLES,
} from "../_region.ts";
import { carry, hiddenPole } from "./_carry.ts";
import { contradicts, file, guidesAt, hintsOf, placeOf, type Trace, traceThrough } from "./_traces.ts";

/** An inner integral is this much more accurate than the one around it, whose engine must not take its errors for features. */
const MARGIN = 8;
/** A looser tolerance is tightened to this, so that the flank of a peak is not passed over. */
const LOOSEST = 1e-5;
/** No single line takes more samples than `integrate` would. */
const MOST_SAMPLES = 500_000;
/** A line is integrated again, for what it has missed, at most this often. */
const MOST_REPEATS = 64;

/** Less than this is as good as zero: underflow has taken its digits. */
const FAINTEST = 1e-290;
/** The most patches of f that a search follows up. */
const PATCHES = 8;

/** A finished inner integral. */
interface Inner extends Part {
  at: number;
  trace: Trace;
  pieces: readonly Piece[];
}

/** Thrown to start a run again, because an inner integral that it has used turns out to have missed something. */
class Outdated {
  constructor(readonly line: Line) {}
}

interface Problem {
  sample: Sample;
  region: Region;
  meter: Meter;
  /** The current point. */
  x: number[];
}

/** The rough size of an integral. Each gap counts for the smaller of its ends, so that a singularity cannot inflate the sum. */
function lowerSum(order: readonly Inner[]): number {
  let sum = 0;
  for (let i = 1; i < order.length; i++) {
    const p = order[i - 1], q = order[i];
    if (p.value * q.value > 0) sum += (Math.abs(p.value) < Math.abs(q.value) ? p.value : q.value) * (q.at - p.at);
  }
  return Number.isFinite(sum) ? Math.abs(sum) : 0;
}

/** The integral along one axis, and over all the axes inside it. */
class Line {
  readonly trace: Trace;
  readonly #partition = new Partition();
  readonly #plan: Plan = { partition: this.#partition, search: false, noise: 0, negligible: 0 };
  readonly #inner: Map<number, Inner> | undefined;
  /** The inner integrals, ascending. */
  readonly #order: Inner[] = [];
  readonly #sign: number;
  #edges: number[];
  #diverges = false;

  constructor(
    private readonly problem: Problem,
    private readonly axis: number,
    private readonly tolerance: Tolerance,
    readonly guides: Trace[],
    negligible = 0,
  ) {
    this.#plan.negligible = negligible;
    this.trace = { at: axis > 0 ? problem.x[axis - 1] : NaN, hints: [], inner: [] };
    if (axis + 1 < problem.region.dimension) this.#inner = new Map();
    const [a, b] = problem.region.limits(axis, problem.x);
    this.#sign = a === b ? 0 : Math.sign(b - a);
    this.#edges = [Math.min(a, b), ...(axis === 0 && problem.region.breaks || []), Math.max(a, b)];
  }

  /** Whether f vanishes, or all but underflows, along some inner line. */
  get isPatchy(): boolean {
    return this.#order.some(({ mass }) => mass < FAINTEST);
  }

  #lineAt(t: number): Line {
    const { problem, axis, tolerance: { relTol, absTol, maxEvaluations }, trace } = this;
    const width = this.#edges[this.#edges.length - 1] - this.#edges[0];
    // On an infinite axis the shares of an absolute tolerance must have a finite integral.
    const spread = width < Infinity ? width : Math.PI * (1 + t * t);
    const goal = {
      relTol: Math.min(relTol, LOOSEST) / MARGIN,
      absTol: absTol && absTol / (MARGIN * spread),
      maxEvaluations,
    };
    problem.x[axis] = t;
    return new Line(
      problem,
      axis + 1,
      goal,
      guidesAt([trace, ...this.guides], t),
      this.#plan.negligible! / (MARGIN * spread),
    );
  }

  /** Integrates the inner line at t, and files the result. */
  #innerAt(t: number): Inner {
    const line = this.#lineAt(t), { trace } = this, { value, error, mass, status } = line.integrate();
    const inner: Inner = { value, error, mass, status, at: t, trace: line.trace, pieces: line.#partition.pieces };
    this.#diverges ||= inner.status === "divergent";
    if (hasNoValue(inner.status)) inner.error = inner.mass = 0;
    else if (inner.status === "converged") {
      this.#plan.noise = Math.max(this.#plan.noise!, inner.error / inner.mass || 0);
    }
    // Left as it is, an integral that cancels to nothing would be noise for the engine to chase.
    if (Math.abs(inner.value) <= inner.error && inner.status === "converged") inner.value = 0;
    if (line.trace.hints.length + line.trace.inner.length > 0) file(trace.inner, line.trace);
    file(this.#order, inner);
    if (this.#order.length % 16 === 0) {
      // Inner integrals that are tiny beside the whole need no digits of their own.
      const negligible = Math.min(this.tolerance.relTol, LOOSEST) / 4 * lowerSum(this.#order);
      this.#plan.negligible = Math.max(this.#plan.negligible!, negligible);
    }
    this.#inner!.set(t, inner);
    return inner;
  }

  #valueAt(t: number): number {
    if (this.#inner) return (this.#inner.get(t) ?? this.#spread(this.#innerAt(t))).value;
    this.problem.x[this.axis] = t;
    return this.problem.sample(this.problem.x);
  }

  /** The first of the guides' hints that `pieces`, which gave `part`, do not explain. */
  #findMissed(pieces: readonly Piece[], { value, mass }: Part): number | undefined {
    const edges = this.#edges, slight = allowedError(this.tolerance, value, mass) / 4 + 1e-13 * mass;
    if (pieces.length === 0) return undefined;
    for (const { hints } of this.guides) {
      for (const t of hints) {
        const isInside = edges[0] < t && t < edges[edges.length - 1] && !edges.includes(t);
        if (isInside && contradicts(pieces, t, this.#valueAt(t), slight)) return t;
      }
    }
  }

  /** Lets the neighbours of a new inner integral learn from it, if it saw more than they did, and so on outward. */
  #spread(fresh: Inner): Inner {
    if (fresh.trace.hints.length === 0) return fresh;
    const order = this.#order, index = placeOf(order, fresh.at);
    let changed = false;
    for (const step of [1, -1]) {
      for (let i = index + step; i >= 0 && i < order.length; i += step) {
        const old = order[i];
        if (order[i - step].trace.hints.length <= old.trace.hints.length) break;
        if (!this.#lineAt(old.at).#overlooked(old)) break;
        const { value, error } = this.#innerAt(old.at);
        changed ||= Math.abs(value - old.value) > 2 * (error + old.error);
      }
    }
    if (changed) throw new Outdated(this);
    return fresh;
  }

  #overlooked(old: Inner): boolean {
    try {
      return this.#findMissed(old.pieces, old) !== undefined;
    } catch (thrown) {
      if (thrown instanceof Outdated && thrown.line === this) return true;
      throw thrown;
    }
  }

  #run(): Part {
    const { problem: { meter }, tolerance } = this, g = (t: number) => this.#valueAt(t);
    const integrand = this.axis === 0 ? meter.integrand(g, MOST_SAMPLES) : new Integrand(g, MOST_SAMPLES);
    const { relTol, absTol, maxEvaluations } = tolerance;
    const own = this.#inner ? { relTol: relTol / 2, absTol: absTol && absTol / 2, maxEvaluations } : tolerance;
    return adapt(integrand, this.#edges, own, this.#plan);
  }

  /** Runs until nothing more comes to light. Each place that was missed becomes a break point. */
  #settle(): Part {
    let part: Part = { value: 0, error: Infinity, mass: 0, status: "max-evaluations", at: NaN };
    for (let repeats = 0; repeats < MOST_REPEATS; repeats++) {
      try {
        part = this.#run();
        if (part.status !== "converged" && part.status !== "roundoff" || this.guides.length === 0) return part;
        const look = () => this.#findMissed(this.#partition.pieces, part) ?? NaN;
        const missed = this.axis === 0 ? this.problem.meter.attempt(look) : look();
        if (missed === undefined) break;
        if (Number.isNaN(missed)) return part;
        this.#edges = [...this.#edges, missed].sort((p, q) => p - q);
      } catch (thrown) {
        if (!(thrown instanceof Outdated && thrown.line === this)) throw thrown;
      }
    }
    return { ...part, error: Infinity, status: "max-evaluations" };
  }

  integrate(): Part {
    if (this.#sign === 0) return { value: 0, error: 0, mass: 0, status: "converged", at: NaN };
    const part = this.#settle(), { tolerance } = this;
    const { pieces } = this.#partition, inner = this.#inner;
    this.trace.hints = hintsOf(pieces);
    if (this.#sign < 0) part.value = 0 - part.value;
    if (!inner) return part;
    if (hasNoValue(part.status)) return this.#diverges ? { ...part, status: "divergent" } : part;
    // A lone inner integral of unknown error, on top of a singularity, counts for a hundred times its size.
    const causes = [part];
    for (const one of inner.values()) {
      if (one.status === "max-evaluations") causes[1] = one;
      if (one.error === Infinity && one.status === "roundoff") one.error = 100 * one.mass;
    }
    const carried = carry(pieces, inner, "error"), mass = Math.max(part.mass, carry(pieces, inner, "mass") || 0);
    const pole = this.problem.region.isOrdered ? NaN : hiddenPole(inner, this.#edges, mass);
    if (!Number.isNaN(pole)) causes.push({ ...part, status: "divergent", at: pole });
    return judge(
      { value: part.value, error: part.error + (carried >= 0 ? carried : Infinity), mass },
      causes,
      tolerance,
    );
  }
}

/** The integral over a region. Unless `search` is false, an f that is zero on every line is searched for. */
export function integrateNested(
  sample: Sample,
  region: Region,
  meter: Meter,
  tolerance: Tolerance,
  search = true,
): Part {
  const problem = { sample, region, meter, x: Array.from({ length: region.dimension }, () => NaN) };
  const line = new Line(problem, 0, tolerance, []);
  let part = line.integrate();
  if (search && line.isPatchy && (part.status === "converged" || part.status === "roundoff")) {
    const tries = Math.min(
      part.mass < FAINTEST ? SEARCH_SAMPLES * region.dimension : PATCH_SAMPLES,
      Math.floor(meter.left / 2),
    );
    const finds = findMass(sample, region, randomStream(), PATCH_SAMPLES, tries);
    line.guides.push(...farApart(finds, PATCHES).map((point) => traceThrough(point)));
    if (finds.length > 0) part = line.integrate();
  }
  // Inner integrals that cancel one another need more digits than the whole.
  if (part.status === "roundoff" && part.error < Infinity && Math.abs(part.value) < part.mass / 2) {
    const absTol = allowedError(tolerance, part.value, part.mass) / 2;
    const again = new Line(problem, 0, { ...tolerance, relTol: 0, absTol }, [line.trace]).integrate();
    if (again.error < part.error) part = judge(again, [again], tolerance);
  }
  return part;
}
