/** What the benchmarks share: a clock, seeded draws, and a way to run a peer. */

/** Draws a uniform number from [lo, hi). */
export type Draw = (lo: number, hi: number) => number;

/** Knuth's 64-bit linear congruential generator. */
export function seeded(seed: number): Draw {
  let state = BigInt(seed);
  return (lo, hi) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return lo + (hi - lo) * Number(state >> 11n) / 2 ** 53;
  };
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);
}

/** The best time of one call in seconds, over at least `rounds` calls and `seconds` of running. */
export function bestTime(run: () => unknown, { rounds = 3, seconds = 0.2 } = {}): number {
  let best = Infinity;
  for (let round = 0, end = performance.now() + 1e3 * seconds; round < rounds || performance.now() < end; round++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return best / 1e3;
}

async function output(command: string, args: string[], input: string): Promise<string> {
  const child = new Deno.Command(command, { args, stdin: "piped", stdout: "piped", stderr: "inherit" }).spawn();
  const [{ success, stdout }] = await Promise.all([child.output(), new Blob([input]).stream().pipeTo(child.stdin)]);
  if (!success) throw new Error(`${command} failed`);
  return new TextDecoder().decode(stdout);
}

/** The first Python that has `module`, if there is one. Debian's packages serve only the system's own. */
export async function findPython(module: string): Promise<string | undefined> {
  for (const python of ["python3", "/usr/bin/python3"]) {
    try {
      if ((await new Deno.Command(python, { args: ["-c", `import ${module}`] }).output()).success) return python;
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    }
  }
}

/** Runs a Python script that needs `module`, with JSON on its standard input and output. */
export async function runPython<T>(script: URL, module: string, input: unknown): Promise<T> {
  const python = await findPython(module);
  if (!python) throw new Error(`this benchmark needs Python with ${module} (Debian: python3-${module})`);
  return JSON.parse(await output(python, [decodeURIComponent(script.pathname)], JSON.stringify(input)));
}

/** Compiles C++ source with g++ -O2, runs it on `input`, and returns its output as rows of numbers. */
export async function runCpp(source: string, libraries: string[], input: string): Promise<number[][]> {
  const folder = await Deno.makeTempDir();
  try {
    const program = `${folder}/peer`, links = libraries.map((name) => `-l${name}`);
    await output("g++", ["-O2", "-DNDEBUG", "-std=c++17", "-x", "c++", "-", "-o", program, ...links], source);
    const read = (word: string) => Number(word.replace("inf", "Infinity"));
    return (await output(program, [], input)).trim().split("\n").map((line) => line.trim().split(/\s+/).map(read));
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
