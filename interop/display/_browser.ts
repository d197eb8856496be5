/** plotly.js wants a DOM, so static images are drawn in a headless Chromium. */
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import type { Browser, Page } from "playwright-core";
import type { PlotlyFigure } from "./_plotly.ts";
import { inJupyter } from "./bundle.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Never called, since plotly.js cannot load without a DOM. Naming it makes it a dependency that installers fetch. */
export const loadPlotly = (): Promise<unknown> => import("plotly.js-dist-min");

/** The text of plotly.js, to be put into a page. */
export function plotlySource(): string {
  return readFileSync(new URL(import.meta.resolve("plotly.js-dist-min")), "utf8");
}

async function launch(executablePath: string): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Runs `work` on a blank page, and closes the browser afterwards. */
export async function withPage<T>(executablePath: string, work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launch(executablePath);
  try {
    return await work(await browser.newPage());
  } finally {
    await browser.close();
  }
}

async function drawOn(page: Page, figure: PlotlyFigure): Promise<string> {
  if (!await page.evaluate("'Plotly' in globalThis")) await page.addScriptTag({ content: plotlySource() });
  const url = await page.evaluate((json: string) => {
    const { data, layout } = JSON.parse(json);
    const plotly = Reflect.get(globalThis, "Plotly");
    return plotly.toImage({ data, layout }, { format: "png", width: layout.width, height: layout.height });
  }, JSON.stringify(figure));
  return url.slice(url.indexOf(",") + 1);
}

/** A notebook keeps one page for all its figures, and the browser ends with the kernel. A script could then never exit. */
let keptPage: Page | undefined;

/** The figure as a PNG image, in base 64. */
export async function drawPng(chromium: string, figure: PlotlyFigure): Promise<string> {
  if (!inJupyter()) return withPage(chromium, (page) => drawOn(page, figure));
  if (!keptPage || keptPage.isClosed()) keptPage = await (await launch(chromium)).newPage();
  return drawOn(keptPage, figure);
}
