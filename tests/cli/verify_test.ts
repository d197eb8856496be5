import { assertEquals, assertStringIncludes } from "@std/assert";
import { FIGURE, GOOD, scratchPaper } from "../_scratch_paper.ts";

Deno.test("verify --json prints only what was computed", async () => {
  using paper = scratchPaper('console.log("chatter");', GOOD, FIGURE);
  const { code, out } = await paper.task("verify", "--json");
  const cells = [{ id: "table-1", row: "r", col: "c", computed: "0.3333333333333333" }];
  assertEquals([code, JSON.parse(out)], [0, [{ paper: "third", cells, figures: ["figure-1"] }]]);
});

const FAULTS: Record<string, [string[], string]> = {
  "a wrong cell": [[GOOD.replace("1 / 3", "0.3341"), FIGURE], "computed 0.3341"],
  "a NaN cell": [[GOOD.replace("1 / 3", "NaN"), FIGURE], "computed NaN"],
  "a missing cell": [[FIGURE], "never computed"],
  "a missing figure": [[GOOD], "never drawn"],
  "a throwing cell": [[GOOD, FIGURE, 'JSON.parse("{");'], "SyntaxError"],
  "a false claim": [[GOOD, FIGURE, 'paper.claim("pigs fly", false);'], "pigs fly"],
};

for (const [fault, [cells, words]] of Object.entries(FAULTS)) {
  Deno.test(`verify fails on ${fault}`, async () => {
    using paper = scratchPaper(...cells);
    const { code, out } = await paper.task("verify");
    assertEquals(code, 1);
    assertStringIncludes(out, words);
  });
}

Deno.test("verify refuses an unknown paper or option", async () => {
  using paper = scratchPaper(GOOD, FIGURE);
  assertEquals((await paper.task("verify", "fourth")).code, 2);
  assertEquals((await paper.task("verify", "--jsn")).code, 2);
});
