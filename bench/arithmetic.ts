/** The number types, integration in them, and the dense solver, each beside the library that might have served. */
// deno-lint-ignore-file no-import-prefix -- these two peers are no dependencies of the package
import * as peer from "npm:double-double@4.0.0";
import { LuDecomposition, Matrix } from "npm:ml-matrix@6.15.1";
import { all, create } from "mathjs";
import { integratePrecisely } from "../adaptive/precise/mod.ts";
import { type Arithmetic, bigFloat, doubleDouble } from "../core/arithmetic/mod.ts";
import { factorLu } from "../core/linear/_lu.ts";
import { bestTime, runPython, seeded } from "./_measure.ts";

const draw = seeded(1), round = (x: number) => Number(x.toPrecision(3));
const NAMES = ["add", "mul", "div", "sqrt", "exp", "log", "sin"] as const;
type Operations<T> = Partial<Record<typeof NAMES[number], (x: T, y: T) => T>>;

/** Nanoseconds for each operation, on full-length numbers. */
function timeOperations<T>(operations: Operations<T>, from: (x: number) => T): Record<string, number> {
  const values = Array.from({ length: 201 }, () => operations.div!(from(draw(1, 3)), from(draw(1, 2))));
  const results = values.slice(), row: Record<string, number> = {};
  for (const name of NAMES) {
    const operation = operations[name];
    if (!operation) continue;
    const seconds = bestTime(() => {
      for (let i = 0; i < 200; i++) results[i] = operation(values[i], values[i + 1]);
    });
    row[name] = round(1e9 * seconds / 200);
  }
  return row;
}

const math = create(all, { precision: 50 });
console.log("Nanoseconds for one operation (a blank is a function that the library lacks)");
console.table({
  doubleDouble: timeOperations(doubleDouble, doubleDouble.from),
  "npm double-double": timeOperations<number[]>(
    { add: peer.ddAddDd, mul: peer.ddMultDd, div: peer.ddDivDd, sqrt: peer.ddSqrt, sin: peer.ddSin },
    (x) => [0, x],
  ),
  "bigFloat(50)": timeOperations(bigFloat(50), bigFloat(50).from),
  "mathjs BigNumber, 50": timeOperations({
    add: (x, y) => x.plus(y),
    mul: (x, y) => x.times(y),
    div: (x, y) => x.div(y),
    sqrt: (x) => x.sqrt(),
    exp: (x) => x.exp(),
    log: (x) => x.ln(),
    sin: (x) => x.sin(),
  }, (x: number) => math.bignumber(x)),
});

const runs = [[30, doubleDouble], [50, bigFloat(50)], [100, bigFloat(100)]] as [number, Arithmetic<unknown>][];
const mpmath = await runPython<{ seconds: number; value: string }[]>(
  new URL("peers/mpmath_quad.py", import.meta.url),
  "mpmath",
  runs.map(([digits]) => digits),
);
console.log("The integral of sin(exp x) over [-1, 1], nodes warm in both");
console.table(runs.map(([digits, arithmetic], i) => {
  const { sin, exp } = arithmetic;
  const run = () => integratePrecisely((x) => sin(exp(x)), -1, 1, { arithmetic, relTol: 10 ** -digits });
  const { value, status, evaluations } = run(), seconds = bestTime(run, { seconds: 1 });
  return {
    digits,
    status,
    evaluations,
    "same digits": arithmetic.format(value, digits) === mpmath[i].value.padEnd(digits + 1, "0"),
    ms: round(1e3 * seconds),
    "mpmath ms": round(1e3 * mpmath[i].seconds),
    "times faster": round(mpmath[i].seconds / seconds),
  };
}));

const n = 1000, rows = Array.from({ length: n }, () => Array.from({ length: n }, () => draw(-1, 1)));
const flat = Float64Array.from(rows.flat()), b = rows[0], once = { rounds: 1, seconds: 0 };
const ours = bestTime(() => factorLu(flat, n).solve(b));
const solvers = {
  "ours, with a condition estimate": ours,
  "ml-matrix": bestTime(() => new LuDecomposition(rows).solve(Matrix.columnVector(b))),
  "mathjs lusolve": bestTime(() => math.lusolve(rows, b), once),
};
console.log(`A dense real system of ${n} unknowns`);
console.table(
  Object.entries(solvers).map(([solver, time]) => ({ solver, seconds: round(time), ratio: round(time / ours) })),
);
