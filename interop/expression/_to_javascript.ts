import { double } from "../../core/arithmetic/double.ts";
import { toCall } from "./_functions.ts";
import type { Tree } from "./_tree.ts";

/** Up to this power, products are quicker than `Math.pow` and lose only a few units of the last place. */
const LARGEST_PRODUCT = 16;

/** The value of a number or a negated number. */
function plainValue(tree: Tree): number {
  if (tree.kind === "number") return double.from(tree.value);
  return tree.kind === "call" && tree.name === "unaryMinus" ? -plainValue(tree.args[0]) : NaN;
}

/** The body of a function of x. It is made only of this module's own tokens and of doubles turned back into text. */
export function toJavaScript(root: Tree): string {
  const names: string[] = [];

  /** Code that evaluates `code` once, and uses the value as `use` says. */
  function hold(code: string, use: (name: string) => string): string {
    const name = `t${names.length}`;
    names.push(name);
    return `(${name} = ${code}, ${use(name)})`;
  }

  function power(base: string, n: number): string {
    if (n === 1) return base;
    const square = hold(power(base, n >> 1), (half) => `${half} * ${half}`);
    return n % 2 === 0 ? square : `(${square} * ${base})`;
  }

  function write(tree: Tree): string {
    switch (tree.kind) {
      case "x":
        return "x";
      case "pi":
        return "Math.PI";
      case "number": {
        const value = plainValue(tree);
        return Object.is(value, -0) ? "(-0)" : `(${value})`;
      }
      case "choose": {
        const [condition, yes, no] = tree.args.map(write);
        return hold(condition, (value) => `${value} ? ${yes} : ${value} === 0 ? ${no} : NaN`);
      }
      case "compare": {
        const sides = tree.args.map(() => `t${names.push(`t${names.length}`) - 1}`);
        const steps = tree.args.map((arg, i) => `${sides[i]} = ${write(arg)}`).join(", ");
        const anyNaN = sides.map((side) => `${side} !== ${side}`).join(" || ");
        const holds = tree.relations.map((relation, i) => `${sides[i]} ${relation} ${sides[i + 1]}`).join(" && ");
        return `(${steps}, ${anyNaN} ? NaN : ${holds} ? 1 : 0)`;
      }
      case "call": {
        const n = tree.name === "pow" ? plainValue(tree.args[1]) : NaN, size = Math.abs(n);
        if (!Number.isInteger(n) || n === 0 || size > LARGEST_PRODUCT) return toCall(tree.name, tree.args.map(write));
        return hold(write(tree.args[0]), (base) => n < 0 ? `1 / ${power(base, size)}` : power(base, size));
      }
    }
  }

  const value = write(root);
  return `"use strict"; x = +x; ${names.length > 0 ? `let ${names.join(", ")}; ` : ""}return ${value};`;
}
