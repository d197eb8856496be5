// The main job, and one call through each entry that has a dependency or a worker of its own.
import assert from "node:assert";
import { enclose, integrate } from "@abscissa/quadrature";
import { figure } from "@abscissa/quadrature/display";
import { compile } from "@abscissa/quadrature/expression";
import { gaussLegendre } from "@abscissa/quadrature/rules/gauss";

const { value, converged } = integrate((x) => Math.exp(-x * x), -Infinity, Infinity);
assert(converged && Math.abs(value - Math.sqrt(Math.PI)) < 1e-10);
assert.equal(gaussLegendre(3).nodes[1], 0);

const { lower, upper } = enclose(compile("3x^2"), 0, 2);
assert(lower <= 8 && 8 <= upper && upper - lower < 1e-9);

const chart = { title: "t", x: { label: "x" }, y: { label: "y" }, series: [{ name: "y", x: [0, 1], y: [0, 1] }] };
assert("image/png" in (await figure(chart)).bundle);
console.log("ok");
