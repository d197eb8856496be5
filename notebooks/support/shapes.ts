/** Plane shapes for the notebook on finite elements, and how to draw and judge a rule on one. */
import { type DoubleDouble, doubleDouble } from "@abscissa/quadrature/core/arithmetic";
import type { Chart } from "@abscissa/quadrature/display";
import { type CubatureRule, polygonMoments } from "@abscissa/quadrature/rules";

export const square = [[0, 0], [1, 0], [1, 1], [0, 1]];
export const triangle = [[0, 0], [1, -0.25], [0.5, 0.75]];
export const quadrilateral = [[-1, -1], [1.5, -0.5], [0.5, 1], [-0.75, 0.25]];
export const pentagon = [[1, 0], [0.5, 1], [-0.75, 0.75], [-1, -0.5], [0.25, -1]];

/** An error below this is the rounding of double-double; the first true errors of the rules are far above it. */
const ROUNDING = 1e-27;

/**
 * The highest degree, up to 20, to which `rule` matches the exact moments of `shape`: the total, or that in x alone.
 */
export function measuredDegree(rule: CubatureRule<DoubleDouble>, shape: number[][], inXAlone = false): number {
  const { add, sub, mul, magnitude } = doubleDouble, moments = polygonMoments(shape, 21, { arithmetic: doubleDouble });
  // terms[n] holds the weights times x^(degree - n) y^n.
  let terms = [rule.weights];
  for (let degree = 0; degree < moments.length; degree++) {
    const wrong = (row: DoubleDouble[], n: number) =>
      magnitude(sub(row.reduce((p, q) => add(p, q)), moments[degree - n][n])) > ROUNDING;
    if (terms.some(wrong)) return degree - 1;
    const times = (row: DoubleDouble[], axis: number) => row.map((term, i) => mul(term, rule.points[i][axis]));
    terms = [...terms.map((row) => times(row, 0)), ...inXAlone ? [] : [times(terms[degree], 1)]];
  }
  throw new RangeError("the rule is exact beyond the degrees that are tested");
}

/** A chart of the points of a rule inside the outline of its shape. */
export function pointsChart(title: string, shape: number[][], { points }: CubatureRule): Chart {
  const along = (list: number[][]) => ({ x: list.map(([x]) => x), y: list.map(([, y]) => y) });
  return {
    title: `${title}: ${points.length} points`,
    x: { label: "x" },
    y: { label: "y" },
    equalScales: true,
    series: [{ name: "element", ...along([...shape, shape[0]]), style: "line" }, {
      name: "points",
      ...along(points),
      style: "markers",
    }],
  };
}
