/** The numbers that a paper prints. Only the comparison reads them; the format is in `notebooks/README.md`. */

export type CellStatus = "agrees" | "misprint" | "noise" | "unreproducible";

export interface PrintedCell {
  row: string;
  col: string;
  printed: string;
  status: CellStatus;
  target?: string;
  within?: string;
  note?: string;
}

export interface PrintedItem {
  id: string;
  kind: "table" | "example" | "figure";
  about: string;
  note?: string;
  diagram?: boolean;
  cells: PrintedCell[];
}

export interface PrintedPaper {
  paper: string;
  citation: string;
  items: PrintedItem[];
}

/** The folder that holds `source/`, `printed/` and the notebooks themselves. */
export const NOTEBOOKS: URL = new URL("../../notebooks/", import.meta.url);

export function readPrinted(slug: string, folder = NOTEBOOKS): PrintedPaper {
  return JSON.parse(Deno.readTextFileSync(new URL(`printed/${slug}.json`, folder)));
}
