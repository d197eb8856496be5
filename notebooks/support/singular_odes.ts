/** Initial value problems with known solutions, for comparing ways to extrapolate. All start at t = 0. */

export interface TestProblem {
  name: string;
  f: (t: number, y: readonly number[]) => number[];
  start: number[];
  end: number;
  exact: number[];
}

const { abs, cos, exp, log, sin, sqrt, SQRT1_2 } = Math;

function scalar(name: string, slope: (t: number, y: number) => number, exact: number, end = 1): TestProblem {
  return { name, f: (t, [y]) => [slope(t, y)], start: [1], end, exact: [exact] };
}

const orbit = [0.5, 0, 0, sqrt(3)];

export const smoothProblems: TestProblem[] = [
  scalar("y' = −y", (_, y) => -y, exp(-5), 5),
  scalar("y' = −2ty²", (t, y) => -2 * t * y * y, 0.1, 3),
  {
    name: "Kepler's orbit",
    f: (_, [x, z, u, w]) => [u, w, -x / Math.hypot(x, z) ** 3, -z / Math.hypot(x, z) ** 3],
    start: orbit,
    end: 2 * Math.PI,
    exact: orbit,
  },
];

/** Where the right side is infinite or undefined, it returns 0. */
export const singularProblems: TestProblem[] = [
  scalar("y' = y √t", (t, y) => y * sqrt(t), exp(2 / 3)),
  scalar("y' = −y² ∛t", (t, y) => -y * y * Math.cbrt(t), 4 / 7),
  scalar("y' = y √(1 − t)", (t, y) => y * sqrt(1 - t), exp(2 / 3)),
  scalar("y' = y/(2√t)", (t, y) => t && y / (2 * sqrt(t)), Math.E),
  scalar("y' = y t log t", (t, y) => t && y * t * log(t), exp(-1 / 4)),
  scalar("y' = y t^(1/√2)", (t, y) => y * t ** SQRT1_2, exp(1 / (1 + SQRT1_2))),
  {
    name: "y'' = −y + t^2.5 + 3.75 √t",
    f: (t, [y, v]) => [v, -y + t ** 2.5 + 3.75 * sqrt(t)],
    start: [0, 1],
    end: 1,
    exact: [1 + sin(1), 2.5 + cos(1)],
  },
  scalar("y' = y √|t − 1/3|", (t, y) => y * sqrt(abs(t - 1 / 3)), exp(2 * (1 + 2 ** 1.5) / 3 ** 2.5)),
];
