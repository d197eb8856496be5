/** How the convolution solver scales, and the dense one beside mathjs. */
import process from "node:process";
import { lusolve } from "mathjs";
import { solveByKress, solveLogarithmicEquation } from "../singular/equations/mod.ts";
import { bestTime } from "./_measure.ts";

const round = (x: number) => Number(x.toPrecision(3));
const kernel = (_s: number, _t: number, y: number) => Math.log(Math.abs(2 * Math.sin(y / 2)));
const rightSide = (s: number) => (1 - Math.PI) * Math.cos(s);

console.log(
  "A logarithmic convolution equation; memory is the rise in the process's peak, which the sizes take in turn",
);
const peak = () => 1024 * process.resourceUsage().maxRSS, before = peak();
console.table([14, 16, 18, 20].map((power) => {
  const size = 2 ** power,
    solve = () =>
      solveLogarithmicEquation(kernel, rightSide, { size, multiplier: 1, regularPart: 0, convolution: true });
  const error = Math.abs(solve().at(1) - Math.cos(1)), bytes = peak() - before, seconds = bestTime(solve);
  return {
    size,
    error: round(error),
    seconds: round(seconds),
    "ns / n log n": round(1e9 * seconds / (size * power)),
    "bytes / n": Math.round(bytes / size),
  };
}));

// Ours is timed with forming the matrix, its condition number and the residual; mathjs gets the matrix ready made.
const size = 1000,
  h = 2 * Math.PI / size,
  smooth = (s: number, t: number) => Math.cos(s + 2 * t) / (3 + Math.sin(s - t));
const solve = () => solveByKress({ smooth }, rightSide, { size, multiplier: 2 });
const { nodes, values } = solve(), ours = bestTime(solve);
const matrix = Array.from(nodes, (s, i) => Array.from(nodes, (t, j) => h * smooth(s, t) + (i === j ? 2 : 0)));
const start = performance.now(), theirs = lusolve(matrix, Array.from(nodes, rightSide)) as number[][];
const mathjs = (performance.now() - start) / 1e3,
  gap = Math.max(...values.map((value, i) => Math.abs(value - theirs[i][0])));
console.log("A dense system of 1,000 real unknowns");
console.table([{
  seconds: round(ours),
  "lusolve seconds": round(mathjs),
  "times faster": round(mathjs / ours),
  "largest difference": round(gap),
}]);
