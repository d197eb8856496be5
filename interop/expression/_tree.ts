import type { FunctionName } from "./_functions.ts";

/** The comparison operators, by the names that mathjs gives them. */
export const RELATIONS = {
  smaller: "<",
  smallerEq: "<=",
  larger: ">",
  largerEq: ">=",
  equal: "===",
  unequal: "!==",
} as const;

export type Relation = typeof RELATIONS[keyof typeof RELATIONS];

/** A formula that has passed the allow-list. Its only free text is in a `number`, which is never copied into code. */
export type Tree =
  | { kind: "x" | "pi" }
  /** A double, or a decimal or fraction to be read exactly. */
  | { kind: "number"; value: number | string }
  | { kind: "call"; name: FunctionName; args: Tree[] }
  /** 1 if each relation holds between its two neighbouring `args`, else 0; NaN if one cannot be decided. */
  | { kind: "compare"; relations: Relation[]; args: Tree[] }
  /** The second of `args` unless the first is 0, then the third; NaN if the first is. */
  | { kind: "choose"; args: Tree[] };

export function usesX(tree: Tree): boolean {
  return "args" in tree ? tree.args.some(usesX) : tree.kind === "x";
}
