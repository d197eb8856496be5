/** The allow-list: from a mathjs syntax tree to our own. */
import type * as mathjs from "mathjs/number";
import { checkObject, describe, outOfRange, wrongType } from "../../core/_checks.ts";
import { readExact } from "../../core/arithmetic/exact/_read.ts";
import { type FunctionName, FUNCTIONS, operatorNamed } from "./_functions.ts";
import { GROUP, Literal, NAME, parseText, refusal } from "./_syntax.ts";
import { RELATIONS, type Tree } from "./_tree.ts";

/** A sum of n terms is n deep, and each level is a stack frame when it is compiled or evaluated. */
export const MOST_DEPTH = 500;

const number = (value: number | string): Tree => ({ kind: "number", value });
const call = (name: FunctionName, ...args: Tree[]): Tree => ({ kind: "call", name, args });
const choose = (...args: Tree[]): Tree => ({ kind: "choose", args });
const ZERO = number(0), ONE = number(1), E = call("exp", ONE), PI: Tree = { kind: "pi" };

const CONSTANTS = {
  pi: PI,
  PI,
  e: E,
  E,
  inf: number(Infinity),
  Inf: number(Infinity),
  infinity: number(Infinity),
};
/** The variable, and the words that the parser keeps for itself. */
const RESERVED = "x mod to in and or xor not true false null undefined NaN Infinity".split(" ");
const NOT_FORMULAS: Record<string, string> = {
  AssignmentNode: '"=" is not allowed; give the right side only, or write == to compare',
  FunctionAssignmentNode: '"=" is not allowed; give the right side only',
  AccessorNode: '"." is not allowed after a name; write sin(x), not Math.sin(x)',
  RangeNode: '":" is allowed only in condition ? a : b',
};

/** Checks the parameters, and gives each as a double or as an exact fraction in text. */
export function readParameters(parameters: unknown): Record<string, number | string> {
  checkObject("parameters", parameters);
  return Object.fromEntries(
    Object.entries(parameters as object).map(([name, value]) => {
      if (NAME.exec(name)?.[0] !== name || RESERVED.includes(name) || FUNCTIONS.has(name)) {
        throw outOfRange("a parameter's name", "letters and digits, and not x, a function or an operator", name);
      }
      let exact;
      try {
        exact = readExact(value);
      } catch (error) {
        throw (error instanceof RangeError ? outOfRange : wrongType)(`parameters.${name}`, "a real number", value);
      }
      if (Number.isNaN(exact)) throw outOfRange(`parameters.${name}`, "a real number", value);
      return [name, typeof exact === "number" ? exact : exact[1] === 1n ? String(exact[0]) : exact.join("/")];
    }),
  );
}

/** Reads a formula. A parameter hides a constant of the same name. */
export function readFormula(text: string, parameters: Record<string, number | string>): Tree {
  const values = new Map<string, Tree>([["x", { kind: "x" }], ...Object.entries(CONSTANTS)]);
  for (const [name, value] of Object.entries(parameters)) values.set(name, number(value));

  function refuse(reason: string): never {
    throw refusal(text, reason);
  }

  function readLiteral(value: unknown): Tree {
    const typed = value instanceof Literal ? value.text : String(value);
    if (typed === "Infinity") return number(Infinity);
    if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,4})?$/i.test(typed)) return number(typed);
    return refuse(`${describe(typed)} is not a decimal number with an exponent of at most four digits`);
  }

  function readName(name: string): Tree {
    if (FUNCTIONS.has(name)) {
      refuse(`${describe(name)} is a function; write ${name}(x), and ${name}(x)^2 for its square`);
    }
    const known = ["x", "pi", "e", "inf", ...Object.keys(parameters)].join(", ");
    return values.get(name) ??
      refuse(`unknown name ${describe(name)}; the names are ${known}, and a product needs a space or * between them`);
  }

  function readCall(typed: string, args: Tree[]): Tree {
    if (typed === GROUP) return args.length === 1 ? args[0] : refuse("brackets after a value must hold one factor");
    const name = FUNCTIONS.get(typed) ??
      refuse(`unknown function ${describe(typed)}; the functions are ${[...new Set(FUNCTIONS.values())].join(", ")}`);
    if (typed === "log" && args.length === 2) return call("divide", call("log", args[0]), call("log", args[1]));
    if (name === "min" || name === "max") {
      return args.length >= 2 ? pairUp(name, args) : refuse(`${describe(typed)} takes two or more arguments`);
    }
    const wanted = name === "pow" ? 2 : 1;
    if (args.length !== wanted) refuse(`${describe(typed)} takes ${wanted === 1 ? "one argument" : "two arguments"}`);
    return operation(name, args);
  }

  function readOperator(typed: string, name: string, args: Tree[]): Tree {
    if (name === "unaryPlus") return args[0];
    if (name === "not") return choose(args[0], ZERO, ONE);
    if (name === "and") return choose(args[0], choose(args[1], ONE, ZERO), ZERO);
    if (name === "or") return choose(args[0], ONE, choose(args[1], ONE, ZERO));
    if (Object.hasOwn(RELATIONS, name)) return comparison([name], args);
    return operation(operatorNamed(name) ?? refuse(`the operator ${describe(typed)} is not allowed`), args);
  }

  function read(node: mathjs.MathNode, depth: number): Tree {
    if (depth > MOST_DEPTH) refuse(`it is nested too deeply: more than ${MOST_DEPTH} operations`);
    const readAll = (nodes: mathjs.MathNode[]) => nodes.map((child) => read(child, depth + 1));
    switch (node.type) {
      case "ConstantNode":
        return readLiteral((node as mathjs.ConstantNode).value);
      case "SymbolNode":
        return readName((node as mathjs.SymbolNode).name);
      case "ParenthesisNode":
        return read((node as mathjs.ParenthesisNode).content, depth);
      case "OperatorNode": {
        const { op, fn, args } = node as mathjs.OperatorNode;
        return readOperator(op, fn, readAll(args));
      }
      case "FunctionNode": {
        const { fn, args } = node as mathjs.FunctionNode;
        return fn.type === "SymbolNode" ? readCall(fn.name, readAll(args)) : refuse(NOT_FORMULAS.AccessorNode);
      }
      case "RelationalNode": {
        const { conditionals, params } = node as mathjs.RelationalNode;
        return comparison(conditionals, readAll(params));
      }
      case "ConditionalNode": {
        const { condition, trueExpr, falseExpr } = node as mathjs.ConditionalNode;
        return choose(...readAll([condition, trueExpr, falseExpr]));
      }
      default:
        return refuse(NOT_FORMULAS[node.type] ?? `a ${node.type} is not allowed`);
    }
  }

  return read(parseText(text, (name) => values.has(name)), 0);
}

function operation(name: FunctionName, args: Tree[]): Tree {
  // A power of the rounded e would lose digits.
  return name === "pow" && args[0] === E ? call("exp", args[1]) : call(name, ...args);
}

function comparison(names: string[], args: Tree[]): Tree {
  return { kind: "compare", relations: names.map((name) => RELATIONS[name as keyof typeof RELATIONS]), args };
}

/** A balanced tree, so that a long list is not deep. */
function pairUp(name: FunctionName, args: Tree[]): Tree {
  const middle = args.length >> 1;
  return middle === 0 ? args[0] : call(name, pairUp(name, args.slice(0, middle)), pairUp(name, args.slice(middle)));
}
