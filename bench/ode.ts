/** Kepler orbits to an error of 1e-10: `solveOde` against scipy's DOP853. */
import { type OdeOptions, solveOde } from "../extrapolation/ode/mod.ts";
import { bestTime, runPython } from "./_measure.ts";

interface Run {
  error: number;
  evaluations: number;
  seconds: number;
}

const TARGET = 1e-10;

function kepler(_: number, [x, z, u, w]: readonly number[]): number[] {
  const square = x * x + z * z, pull = 1 / (square * Math.sqrt(square));
  return [u, w, -x * pull, -z * pull];
}

const orbits = [[0.1, 1], [0.5, 1], [0.7, 1], [0.5, 3]].map(([e, turns]) => ({
  name: `e = ${e}, ${turns} turn${turns > 1 ? "s" : ""}`,
  start: [1 - e, 0, 0, Math.sqrt((1 + e) / (1 - e))],
  end: 2 * Math.PI * turns,
}));
// Down to just above the least tolerance that scipy takes.
const tolerances = Array.from({ length: 23 }, (_, k) => 10 ** (-8 - k / 4));

function measure({ start, end }: typeof orbits[number], options: OdeOptions): Run {
  const solve = () => solveOde(kepler, 0, end, start, options), { value, evaluations } = solve();
  const error = Math.max(...value.map((y, c) => Math.abs(y - start[c])));
  return { error, evaluations, seconds: bestTime(solve, { seconds: 0.03 }) };
}

/** The loosest tolerance from which on every run reaches the target, so that a lucky one does not count. */
const atTarget = (runs: Run[]) => runs[runs.findLastIndex((run) => run.error > TARGET) + 1] ?? runs[runs.length - 1];

const peer = await runPython<Run[][]>(new URL("peers/dop853.py", import.meta.url), "scipy", { orbits, tolerances });
console.table(orbits.flatMap((orbit, i) => {
  const theirs = atTarget(peer[i]);
  const local = atTarget(tolerances.map((tol) => measure(orbit, { relTol: tol, absTol: tol, errorControl: "local" })));
  const runs = { DOP853: theirs, "solveOde, local": local, "solveOde, defaults": measure(orbit, {}) };
  return Object.entries(runs).map(([solver, run]) => ({
    orbit: orbit.name,
    solver,
    error: run.error.toExponential(1),
    evaluations: run.evaluations,
    "to DOP853": (run.evaluations / theirs.evaluations).toFixed(2),
    ms: (1e3 * run.seconds).toFixed(2),
    "time to DOP853": (run.seconds / theirs.seconds).toFixed(3),
  }));
}));
