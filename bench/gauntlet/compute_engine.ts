/** The numerical integration of `@cortex-js/compute-engine`, if it can be loaded. */
import { type MathNode, parse } from "mathjs";
import { type Case, TOLERANCES } from "./cases.ts";
import type { Entrant } from "./entrants.ts";
import type { Family } from "./families.ts";

// Not a literal import, so that it is no dependency of the package.
const PACKAGE = "npm:@cortex-js/compute-engine@0.140.0";
/** It takes tens of milliseconds for an integral, so it gets this many members of each family, and a time limit. */
const MEMBERS = 5, LIMIT_MS = 2000;

const HEADS: Record<string, string> = {
  add: "Add",
  subtract: "Subtract",
  multiply: "Multiply",
  divide: "Divide",
  unaryMinus: "Negate",
  larger: "Greater",
  smaller: "Less",
  pow: "Power",
  exp: "Exp",
  log: "Ln",
  sin: "Sin",
  cos: "Cos",
  sqrt: "Sqrt",
  floor: "Floor",
  fabs: "Abs",
};

function toMathJson(node: MathNode, params: number[]): unknown {
  const children: unknown[] = [];
  node.forEach((child, path) => path === "fn" || children.push(toMathJson(child, params)));
  const { name, value, fn } = node as MathNode & { name: string; value: number; fn: string };
  if (node.type === "SymbolNode") return name === "x" ? "x" : params["pqrst".indexOf(name)];
  if (node.type === "ConstantNode") return value;
  if (node.type === "ParenthesisNode") return children[0];
  return [node.type === "ConditionalNode" ? "If" : HEADS[String(fn)], ...children];
}

/** It has no tolerance and does not count evaluations: one answer serves all tolerances, claimed where its error meets them. */
export async function runComputeEngine(families: Family[], cases: Case[]): Promise<Entrant[]> {
  const library = await import(PACKAGE).catch(() => undefined);
  if (!library) return [];
  const engine = new library.ComputeEngine();
  engine.precision = "machine";
  const limit = (x: number) => Number.isFinite(x) ? x : x > 0 ? "PositiveInfinity" : "NegativeInfinity";
  let value = NaN, error = NaN, nanoseconds = NaN;
  const answers = cases.map((c, i) => {
    if (cases[i - MEMBERS * TOLERANCES.length]?.family === c.family) return undefined;
    if (c.tol === TOLERANCES[0]) {
      const body = toMathJson(parse(families[c.family].expr), c.params), start = performance.now();
      const integral = engine.box(["Integrate", body, ["Limits", "x", limit(c.a), limit(c.b)]]);
      try {
        const result = engine.withTimeLimit(LIMIT_MS, () => integral.N());
        [value, error] = result.operator === "Measurement" ? [result.op1.re, result.op2.re] : [result.re, 0];
      } catch (thrown) {
        if (!(thrown instanceof library.CancellationError)) throw thrown;
        value = error = NaN;
      }
      nanoseconds = 1e6 * (performance.now() - start);
    }
    return {
      value,
      claimed: Number.isFinite(value) && error <= c.tol * Math.abs(value),
      evaluations: NaN,
      nanoseconds,
    };
  });
  return [["compute-engine", answers]];
}
