import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { lacks } from "../_tools.ts";
import { FIGURE, GOOD, scratchPaper } from "../_scratch_paper.ts";

const ignore = lacks("jupyter-nbconvert") || lacks("chromium");

Deno.test("a notebook is built with its outputs, and checked against its source", { ignore }, async () => {
  const result = 'import { integrate } from "@abscissa/quadrature";\nintegrate(Math.exp, 0, 1);';
  using paper = scratchPaper(GOOD, FIGURE, result);
  assertEquals((await paper.task("notebooks")).code, 0);
  const { cells } = JSON.parse(Deno.readTextFileSync(`${paper.folder}/third.ipynb`));
  const [table, figure, estimate] = [2, 3, 4].map((i) => cells[i].outputs[0].data);
  assertStringIncludes(table["text/html"].join(""), "0.333 ✓");
  assert(!table["text/html"].join("").includes("<b>third"));
  assertEquals(Object.keys(figure).sort(), ["application/vnd.plotly.v1+json", "image/png", "text/plain"]);
  assertStringIncludes(estimate["text/html"].join(""), "<td>converged</td>");
  assertStringIncludes((await paper.task("notebooks")).out, "unchanged");

  paper.write(GOOD, FIGURE);
  const { code, out } = await paper.task("notebooks", "--check");
  assertEquals(code, 1);
  assertStringIncludes(out, "differ from its source");
});

Deno.test("a throwing cell and a wrong cell each fail on the kernel", { ignore }, async () => {
  for (
    const [cell, words] of [['throw new Error("on purpose");', "on purpose"], [
      GOOD.replace("1 / 3", "0.5"),
      "wanted 0.333",
    ]]
  ) {
    using paper = scratchPaper(cell);
    const { code, out } = await paper.task("notebooks");
    assertEquals(code, 1);
    assertStringIncludes(out, words);
  }
});
