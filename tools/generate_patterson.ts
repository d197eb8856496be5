/** Writes the table of Patterson's rules in doubles: `deno run --allow-write tools/generate_patterson.ts`. */
import { type BigFloat, bigFloat } from "../core/arithmetic/mod.ts";
import { gaussLegendre } from "../rules/gauss/mod.ts";
import { interlace } from "../rules/nested/_extended.ts";

/** The construction loses 43 digits by 255 points, which leaves 37 to round from. */
const DIGITS = 80;

/** The nodes from 0 up of the rule of 255 points, and the weights from the centre up of every rule. */
export function pattersonTable(): { nodes: number[]; weights: number[][] } {
  const arithmetic = bigFloat(DIGITS), rules = [gaussLegendre(1, { arithmetic })];
  while (rules.at(-1)!.nodes.length < 255) rules.push(interlace(rules.at(-1)!));
  const upperHalf = (list: BigFloat[]) => list.slice(list.length >> 1).map((x) => arithmetic.toNumber(x));
  return { nodes: upperHalf(rules.at(-1)!.nodes), weights: rules.map((rule) => upperHalf(rule.weights)) };
}

function lines(values: number[], indent: string): string {
  const rows = Array.from({ length: Math.ceil(values.length / 4) }, (_, i) => values.slice(4 * i, 4 * i + 4));
  return rows.map((row) => `${indent}${row.join(", ")},\n`).join("");
}

if (import.meta.main) {
  const { nodes, weights } = pattersonTable(), rules = weights.map((w) => `  [\n${lines(w, "    ")}  ],\n`).join("");
  await Deno.writeTextFile(
    new URL("../rules/nested/patterson/_patterson_table.ts", import.meta.url),
    `// deno-fmt-ignore-file
// Written by tools/generate_patterson.ts.

/** The nodes from 0 up of the rule of 255 points. Each smaller rule has every second node of the next. */
export const NODES: readonly number[] = [\n${lines(nodes, "  ")}];

/** The weights from the centre up of the rules of 1, 3, .., 255 points. */
export const WEIGHTS: readonly (readonly number[])[] = [\n${rules}];
`,
  );
}
