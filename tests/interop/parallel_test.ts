import { assert, assertEquals, assertRejects } from "@std/assert";
import { integrate } from "../../adaptive/integrate/mod.ts";
import { compile } from "../../interop/expression.ts";
import { integrateInParallel, mapInParallel } from "../../interop/parallel.ts";
import wave from "./_parallel_jobs.ts";

const module = new URL("./_parallel_jobs.ts", import.meta.url), workers = 2;
const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

Deno.test("results are the serial ones, in order, with progress", async () => {
  const jobs = Array.from({ length: 200 }, (_, i) => ({ a: 0, b: 1 + i % 3, parameters: { k: 200 - i } })),
    seen: number[] = [];
  const results = await integrateInParallel({ module }, jobs, {
    workers,
    relTol: 1e-8,
    onProgress: (done) => seen.push(done),
  });
  assertEquals(
    results,
    jobs.map(({ a, b, parameters }) => integrate((x) => wave(x, parameters), a, b, { relTol: 1e-8 })),
  );
  assert(seen.length > 1 && seen.at(-1) === 200 && seen.every((done, i) => i === 0 || done > seen[i - 1]));
});

Deno.test("a compiled formula keeps its parameters unless a job has its own", async () => {
  const f = compile("x^p", { parameters: { p: "1/3" } });
  const results = await integrateInParallel(f, [{ a: 0, b: 1 }, { a: 0, b: 1, parameters: { p: -1 } }], { workers: 1 });
  assertEquals([results[0], results[1].status], [integrate(f, 0, 1), "divergent"]);
  assertEquals(await integrateInParallel(f, []), []);
});

Deno.test("a worker's error reaches the caller", async () => {
  const run = (name: string) => mapInParallel({ module, name }, [1, 2, 3, 4], { workers: 1 });
  await assertRejects(() => run("failAt"), RangeError, "three is refused");
  await assertRejects(() => run("missing"), TypeError, "must export a function called missing");
  await assertRejects(() => run("failLater"), Error, "a worker failed");
  await assertRejects(() => run("giveFunction"), Error, "clone");
  await assertRejects(() => mapInParallel({ module: new URL("./absent.ts", module) }, [1]), Error, "absent.ts");
});

Deno.test("an abort or an error stops even a worker that is busy", async () => {
  for (const throws of [false, true]) {
    const counter = new Int32Array(new SharedArrayBuffer(4)), controller = new AbortController();
    const batch = mapInParallel({ module, name: "spin" }, [{ counter, throws: false }, { counter, throws }], {
      workers,
      signal: controller.signal,
    });
    const rejection = assertRejects(() => batch, Error, "enough");
    while (Atomics.load(counter, 0) === 0) await pause(5);
    if (!throws) controller.abort(new Error("enough"));
    await rejection;
    let tries = 0;
    for (let last = 0; last !== (last = Atomics.load(counter, 0)); await pause(200)) {
      assert(tries++ < 50, "a worker still runs");
    }
  }
  await assertRejects(
    () => mapInParallel({ module }, [1], { signal: AbortSignal.abort(new Error("early")) }),
    Error,
    "early",
  );
});

Deno.test("bad arguments are refused by name, and so is a runtime without workers", async () => {
  await assertRejects(() => integrateInParallel(Math.exp as never, []), TypeError, "plain function");
  await assertRejects(() => integrateInParallel("x", [{ a: 0, b: NaN }]), RangeError, "jobs[0].b");
  await assertRejects(() => mapInParallel({ module: "./job.ts" }, []), TypeError, "absolute URL");
  await assertRejects(() => mapInParallel({ module }, [1], { workers: 0 }), RangeError, "workers");
  const { Worker } = globalThis;
  try {
    Object.assign(globalThis, { Worker: undefined });
    await assertRejects(() => mapInParallel({ module }, [1]), TypeError, "no Web Workers");
  } finally {
    Object.assign(globalThis, { Worker });
  }
});
