import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { integrate } from "../../adaptive/integrate/mod.ts";
import { figure, table } from "../../interop/display.ts";

const chart = { title: "<b>t</b>", x: { label: "x" }, y: { label: "y", log: true } };

Deno.test("a figure holds plain arrays, with gaps where a log axis has no place", async () => {
  const series = [{ name: "<a href>", x: new Float64Array([1, 2, 3]), y: [1, 0, NaN] }];
  const { bundle } = await figure({ ...chart, series }, { image: false });
  const { data, layout } = bundle["application/vnd.plotly.v1+json"] as Record<string, Record<string, never>>;
  assertEquals<unknown>([data[0]["x"], data[0]["y"], data[0]["name"]], [[1, 2, 3], [1, null, null], "&lt;a href&gt;"]);
  assertEquals<unknown>(layout.title["text"], "&lt;b&gt;t&lt;/b&gt;");
  await assertRejects(() => figure({ ...chart, series: [{ name: "y", x: [1], y: [1, 2] }] }), RangeError, "as long as");
});

Deno.test("text in a table stays text", () => {
  const html = table([{ "<i>": "<script>alert(1)</script>" }]).bundle["text/html"] as string;
  assert(!/<(script|i)>/.test(html));
});

Deno.test("a result is plain data that a notebook shows as a table", () => {
  const result = integrate(Math.exp, 0, 1);
  assertEquals(structuredClone(result), result);
  assertStringIncludes(Reflect.get(result, Symbol.for("Jupyter.display")).call(result)["text/html"], "<th>error</th>");
});
