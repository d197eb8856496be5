/** A one-cell paper in a folder of its own, for testing the notebook commands. */

export const GOOD = 'paper.table("table-1", { r: { c: 1 / 3 } });';
export const FIGURE = `await paper.figure("figure-1", {
  title: "A line", x: { label: "x" }, y: { label: "y" }, series: [{ name: "y", x: [0, 1], y: new Float64Array([0, 1]) }],
});`;

const cell = { row: "r", col: "c", printed: "0.333", status: "agrees", target: "0.333", within: "1e-3" };
const items = [
  { id: "table-1", kind: "table", about: "A <b>third</b>", cells: [cell] },
  { id: "figure-1", kind: "figure", about: "A line", cells: [] },
];

export interface ScratchPaper extends Disposable {
  folder: string;
  write(...cells: string[]): void;
  task(name: string, ...args: string[]): Promise<{ code: number; out: string }>;
}

export function scratchPaper(...cells: string[]): ScratchPaper {
  // Inside the checkout, where the kernel finds the package's own name.
  Deno.mkdirSync("dist", { recursive: true });
  const folder = Deno.makeTempDirSync({ dir: "dist" });
  for (const part of ["source", "printed"]) Deno.mkdirSync(`${folder}/${part}`);
  Deno.writeTextFileSync(`${folder}/printed/third.json`, JSON.stringify({ paper: "third", citation: "Nobody", items }));
  const write = (...cells: string[]) => {
    const opening = 'import { openPaper } from "@abscissa/notebook";\nconst paper = openPaper("third");';
    const code = [opening, ...cells, "paper.verdict();"].map((text) => `// %%\n${text}\n`).join("\n");
    Deno.writeTextFileSync(`${folder}/source/third.ts`, `// %% [markdown]\n// # A third\n\n${code}`);
  };
  write(...cells);
  return {
    folder,
    write,
    async task(name, ...rest) {
      const args = ["task", "--quiet", name, "--folder", folder, ...rest];
      const { code, stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
      return { code, out: new TextDecoder().decode(stdout) };
    },
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
}
