/** From a source in the `// %%` cell format to Jupyter's format, version 4.5. */

export interface Output {
  output_type: string;
  text?: string | string[];
  data?: Record<string, string | string[]>;
}

export interface Cell {
  cell_type: "markdown" | "code";
  source: string | string[];
  outputs?: Output[];
}

export interface Notebook {
  cells: Cell[];
}

/** Jupyter stores text whole or as a list of lines. */
export const joined = (text: string | string[]): string => [text].flat().join("");

export function parseCells(source: string): Cell[] {
  const [, ...parts] = source.replaceAll("\r\n", "\n").split(/^\/\/ %%(.*)\n/m);
  const cells: Cell[] = [];
  for (let i = 0; i < parts.length; i += 2) {
    const text = parts[i + 1].trim();
    if (parts[i].trim() !== "[markdown]") cells.push({ cell_type: "code", source: text });
    else if (/^(?!\/\/)./m.test(text)) throw new SyntaxError(`a markdown cell holds code: ${text.split("\n")[0]}`);
    else cells.push({ cell_type: "markdown", source: text.replace(/^\/\/ ?/gm, "") });
  }
  return cells;
}

export function toNotebook(cells: Cell[]): object {
  return {
    cells: cells.map((cell, i) => ({
      ...cell,
      id: `cell-${i}`,
      metadata: {},
      ...cell.cell_type === "code" ? { execution_count: null, outputs: [] } : {},
    })),
    metadata: { kernelspec: { display_name: "Deno", language: "typescript", name: "deno" } },
    nbformat: 4,
    nbformat_minor: 5,
  };
}

export function sourceCells(slug: string, folder: URL): Cell[] {
  return parseCells(Deno.readTextFileSync(new URL(`source/${slug}.ts`, folder)));
}

export function readNotebook(slug: string, folder: URL): Notebook {
  return JSON.parse(Deno.readTextFileSync(new URL(`${slug}.ipynb`, folder)));
}

/** Whether the stored notebook exists and has the cells of its source. */
export function isCurrent(slug: string, folder: URL): boolean {
  const text = (cells: Cell[]) => JSON.stringify(cells.map((cell) => [cell.cell_type, joined(cell.source)]));
  try {
    return text(readNotebook(slug, folder).cells) === text(sourceCells(slug, folder));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}
