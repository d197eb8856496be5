/** A batch of about five seconds, in a plain loop and on the pool, whose time includes starting its workers. */
import { integrate } from "../adaptive/integrate/mod.ts";
import { compile } from "../interop/expression.ts";
import { integrateInParallel } from "../interop/parallel.ts";
import { bestTime } from "./_measure.ts";
import chirp, { TEXT } from "./parallel/chirp.ts";

const SECONDS = 5, ROUNDS = 2;
const jobsOf = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ a: 0, b: 10, parameters: { k: 20 + 30 * i / count } }));

async function timed<T>(run: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const start = performance.now(), result = await run();
  return [(performance.now() - start) / 1e3, result];
}

type Make = (parameters: { k: number }) => (x: number) => number;
const sources: [string, Parameters<typeof integrateInParallel>[0], Make][] = [
  ["module", { module: new URL("parallel/chirp.ts", import.meta.url) }, (parameters) => (x) => chirp(x, parameters)],
  ["formula", TEXT, (parameters) => compile(TEXT, { parameters })],
];

const rows = [];
for (const [integrand, source, make] of sources) {
  const loop = (jobs: ReturnType<typeof jobsOf>) =>
    jobs.map(({ a, b, parameters }) => integrate(make(parameters), a, b));
  const jobs = jobsOf(Math.round(20 * SECONDS / bestTime(() => loop(jobsOf(20)))));
  let serial = Infinity, pool = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const [alone, expected] = await timed(() => loop(jobs));
    const [together, results] = await timed(() => integrateInParallel(source, jobs));
    if (JSON.stringify(results) !== JSON.stringify(expected)) {
      throw new Error("the pool's results differ from the loop's");
    }
    serial = Math.min(serial, alone), pool = Math.min(pool, together);
  }
  rows.push({
    integrand,
    cores: navigator.hardwareConcurrency,
    integrals: jobs.length,
    "serial, s": serial.toFixed(2),
    "pool, s": pool.toFixed(2),
    "times faster": (serial / pool).toFixed(2),
  });
}
console.table(rows);
