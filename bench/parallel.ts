/** A batch of a few seconds, in a plain loop and on the pool, whose time includes starting its workers. */
import { integrate } from "../adaptive/integrate/mod.ts";
import { compile } from "../interop/expression.ts";
import { integrateInParallel } from "../interop/parallel.ts";

const text = "sin(k x^2)^2 exp(-x) / sqrt(x)";
const jobs = Array.from({ length: 3000 }, (_, i) => ({ a: 0, b: 10, parameters: { k: 20 + i / 100 } }));

async function timed<T>(run: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const start = performance.now(), result = await run();
  return [(performance.now() - start) / 1e3, result];
}

const rounds = [];
for (let round = 0; round < 3; round++) {
  const [serial, expected] = await timed(() =>
    jobs.map(({ a, b, parameters }) => integrate(compile(text, { parameters }), a, b))
  );
  const [pool, results] = await timed(() => integrateInParallel(text, jobs));
  if (JSON.stringify(results) !== JSON.stringify(expected)) {
    throw new Error("the pool's results differ from the serial ones");
  }
  rounds.push({ serial, pool });
}
const serial = Math.min(...rounds.map((round) => round.serial)), pool = Math.min(...rounds.map((round) => round.pool));
console.table([{
  cores: navigator.hardwareConcurrency,
  integrals: jobs.length,
  "serial, s": serial.toFixed(2),
  "pool, s": pool.toFixed(2),
  "times faster": (serial / pool).toFixed(2),
}]);
