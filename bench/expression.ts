/** Compiled formulas beside the same ones typed in JavaScript, and beside mathjs's own evaluation. */
import * as math from "mathjs";
import { compile } from "../interop/expression.ts";
import { bestTime, geometricMean } from "./_measure.ts";

const FORMULAS: Record<string, (x: number) => number> = {
  "exp(-x^2)": (x) => Math.exp(-x * x),
  "1/(1 + 25x^2)": (x) => 1 / (1 + 25 * x * x),
  "3x^4 - 2x^3 + x - 7": (x) => 3 * x * x * x * x - 2 * x * x * x + x - 7,
  "sin(2 pi x) log(1 + x)": (x) => Math.sin(2 * Math.PI * x) * Math.log(1 + x),
  "x^-0.9 sqrt(1 - x^2)": (x) => x ** -0.9 * Math.sqrt(1 - x * x),
  "x < 0.3 ? x : abs(1 - 2x)": (x) => x < 0.3 ? x : Math.abs(1 - 2 * x),
};
const CALLS = 20_000;

/** One loop for all, so that each function is called as an integrator would call it, and none is inlined. */
function sum(f: (x: number) => number): number {
  let total = 0;
  for (let i = 0; i < CALLS; i++) total += f((i + 0.5) / CALLS);
  return total;
}

const cases = Object.entries(FORMULAS).map(([text, typed]) => ({ text, typed, compiled: compile(text) }));
for (const { text, typed, compiled } of cases) {
  if (!(Math.abs(sum(compiled) / sum(typed) - 1) < 1e-12)) throw new Error(`${text} is not its typed form`);
}
const round = (x: number) => Number(x.toPrecision(3));
const nanoseconds = (f: (x: number) => number) => 1e9 * bestTime(() => sum(f), { seconds: 0.5 }) / CALLS;
const table = cases.map(({ text, typed, compiled }) => {
  const code = math.compile(text), [base, ours] = [typed, compiled].map(nanoseconds);
  const peer = nanoseconds((x) => code.evaluate({ x }));
  return {
    text,
    "typed ns": round(base),
    "compiled / typed": round(ours / base),
    "mathjs / typed": round(peer / base),
  };
});
console.table(table);
console.log(`Geometric mean of compiled / typed: ${round(geometricMean(table.map((row) => row["compiled / typed"])))}`);
