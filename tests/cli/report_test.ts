import { assertEquals, assertMatch } from "@std/assert";
import { pathToFileURL } from "node:url";
import { findChromium, withPage } from "../../interop/display/_browser.ts";
import { FIGURE, GOOD, scratchPaper } from "../_scratch_paper.ts";
import { lacks } from "../_tools.ts";

const browserTest = { ignore: lacks("chromium"), sanitizeOps: false, sanitizeResources: false };

Deno.test("the report draws its figures with no network, and keeps text as text", browserTest, async () => {
  using paper = scratchPaper(
    GOOD,
    FIGURE.replace("A line", "</script><h4>line"),
    "// %% [markdown]\n// ## Errata\n// - $x^2$ <h4>slip",
  );
  const file = `${paper.folder}/report.html`;
  assertEquals((await paper.task("verify", "--html", file)).code, 0);
  await withPage(findChromium()!, async (page) => {
    const trouble: string[] = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("request", (request) => request.url().endsWith("report.html") || trouble.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector("body[data-drawn]");
    assertEquals(trouble, []);
    assertEquals(await page.locator("#summary tfoot td").allTextContents(), ["1", "0", "0", "0", "0", "1", "verified"]);
    assertEquals(await page.locator(".plot .scatterlayer .trace").count(), 1);
    assertEquals([await page.locator("li math").count(), await page.locator("h4").count()], [1, 0]);
    assertMatch((await page.textContent("#made"))!, /commit .*Deno \d.*plotly\.js \d/);
  });
});

Deno.test("a report that cannot be written is refused before the work", async () => {
  using paper = scratchPaper(GOOD, FIGURE);
  assertEquals(await paper.task("verify", "--html", `${paper.folder}/no/such/report.html`), { code: 2, out: "" });
});
