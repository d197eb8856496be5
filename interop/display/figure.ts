import { checkOptions } from "../../core/_checks.ts";
import { chartsOf, toPlotly } from "./_plotly.ts";
import { type Display, toDisplay } from "./bundle.ts";
import type { FigureSpec } from "./figure_spec.ts";

/** Options of {@linkcode figure}. */
export interface FigureOptions {
  /**
   * Whether to add a PNG image, for viewers that do not run plotly.js. It needs Chromium on PATH, and all permissions, as a notebook has
   * them; without Chromium the image is left out, with a notice.
   *
   * @default {true}
   */
  image?: boolean;
}

function inWords(spec: FigureSpec): string {
  const charts = chartsOf(spec).map(({ x, y, series }) =>
    `${y.label} against ${x.label}: ${[...new Set(series.map(({ name }) => name))].join(", ")}`
  );
  return [spec.title, ...new Set(charts)].join("\n");
}

/**
 * A figure as one display bundle: plotly's JSON for an interactive view, a PNG image, and plain text.
 *
 * @example
 * ```ts
 * import { figure } from "@abscissa/quadrature/display";
 * import { assertEquals } from "@std/assert";
 *
 * const shown = await figure({
 *   title: "Convergence",
 *   x: { label: "points" },
 *   y: { label: "error", log: true },
 *   series: [{ name: "Gauss", x: [2, 4, 8], y: [1e-2, 1e-6, 1e-15] }],
 * }, { image: false });
 * assertEquals(Object.keys(shown.bundle), ["application/vnd.plotly.v1+json", "text/plain"]);
 * ```
 */
export async function figure(spec: FigureSpec, options: FigureOptions = {}): Promise<Display> {
  checkOptions(options, ["image"]);
  const plotly = toPlotly(spec);
  const bundle: Record<string, unknown> = {
    "application/vnd.plotly.v1+json": JSON.parse(JSON.stringify(plotly)),
    "text/plain": inWords(spec),
  };
  if (options.image ?? true) {
    const { drawPng, findChromium } = await import("./_browser.ts");
    const chromium = findChromium();
    if (chromium) bundle["image/png"] = await drawPng(chromium, plotly);
    else console.warn("Chromium is not on PATH, so the figure has no static image.");
  }
  return toDisplay(bundle);
}
