/** What a notebook records about its paper. Nothing here hands a printed number to the notebook's code. */
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { DISPLAY, escapeHtml } from "../../core/_display.ts";
import type { Display, FigureSpec } from "../../interop/display.ts";
import { cellName, type Computation, type ComputedCell, judge, summarise } from "../../cli/verify/compare.ts";
import { itemHtml, itemText } from "../../cli/verify/item_table.ts";
import { NOTEBOOKS, readPrinted } from "../../cli/verify/printed.ts";
import { opened } from "../../cli/verify/recorded.ts";
import { inJupyter } from "../../interop/display/bundle.ts";
import { figure } from "./shown.ts";

/** A number of any real type: anything whose text is a decimal or a fraction. `undefined` records nothing. */
export type Computed = { toString(): string } | undefined;

const NUMBER = /^(-?(\d+\.?\d*(e[-+]?\d+)?|\d+\/\d+|Infinity)|NaN)$/i;

/** Shown by the kernel only, so the bundle is not within the notebook's reach. */
const shownLater = (bundle: () => Record<string, string>): object => ({ [DISPLAY]: bundle });

/** The kernel starts in the notebook's folder, which has its own `printed/` unless the notebook was moved. */
const folder = (): URL => existsSync("printed") ? pathToFileURL("./") : NOTEBOOKS;

export class Paper {
  readonly #slug: string;
  readonly #cells = new Map<string, ComputedCell>();
  readonly #figures = new Set<string>();

  constructor(slug: string) {
    this.#slug = slug;
  }

  /** Records one row of a table, by column. Cells that the paper does not print are ignored. */
  record(id: string, row: string, columns: Record<string, Computed>): void {
    for (const [col, value] of Object.entries(columns)) {
      if (value === undefined) continue;
      const name = cellName(id, row, col), computed = String(value);
      if (!NUMBER.test(computed)) throw new TypeError(`${name} must be a decimal or a fraction, got ${computed}`);
      this.#cells.set(name, { id, row, col, computed });
    }
  }

  /** Records a table by row and column, and shows it. */
  table(id: string, rows: Record<string, Record<string, Computed>>): object {
    for (const [row, columns] of Object.entries(rows)) this.record(id, row, columns);
    return this.show(id);
  }

  /** Shows recorded tables, printed beside computed. */
  show(...ids: string[]): object {
    if (!inJupyter()) return {};
    const printed = readPrinted(this.#slug, folder()),
      unknown = ids.find((id) => !printed.items.some((item) => item.id === id));
    if (unknown !== undefined) throw new RangeError(`${this.#slug} has no item called ${unknown}`);
    return shownLater(() => {
      const { items } = judge(printed, this.computation);
      const picked = ids.map((id) => items.find((item) => item.id === id)!);
      return { "text/html": picked.map(itemHtml).join("\n"), "text/plain": picked.map(itemText).join("\n") };
    });
  }

  /** Draws one of the paper's figures. A figure of our own is drawn by the kit's `figure`. */
  figure(id: string, spec: FigureSpec): Promise<Display> {
    this.#figures.add(id);
    return figure(spec);
  }

  /** Asserts what the text says of a result; a false claim fails the notebook. */
  claim(statement: string, holds: boolean): void {
    if (!holds) throw new Error(`this claim does not hold: ${statement}`);
  }

  /** The last cell: shows the counts. In Jupyter it throws if a cell is wrong or missing; elsewhere `verify` judges. */
  verdict(): object {
    if (!inJupyter()) return {};
    const verdict = judge(readPrinted(this.#slug, folder()), this.computation);
    if (verdict.failures.length) throw new Error(verdict.failures.join("\n"));
    const line = `Of the paper's printed numbers: ${summarise(verdict)}.`;
    return shownLater(() => ({ "text/html": `<p><b>${escapeHtml(line)}</b></p>`, "text/plain": line }));
  }

  get computation(): Computation {
    return { paper: this.#slug, cells: [...this.#cells.values()], figures: [...this.#figures] };
  }
}

/** Starts the record of the paper whose targets are in `printed/SLUG.json`. */
export function openPaper(slug: string): Paper {
  const paper = new Paper(slug);
  opened.set(slug, paper);
  return paper;
}
