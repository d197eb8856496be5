/** Made-up solutions on [0, π]: a known function, plus an error expansion in the step, plus noise. */
import type { GridSolution } from "@abscissa/quadrature/extrapolation/grids";
import { linspace } from "@abscissa/notebook";

const { exp, min, PI, sin } = Math;

const limits = {
  kinked: (x: number) => min(x, PI - x),
  smooth: (x: number) => exp(sin(x)) - 1 + 4 / PI * x * (1 - x / PI),
};
const errors = {
  "second order": (x: number, h: number) => h ** 2 * sin(2 * x) - h ** 4 * sin(3 * x),
  "first order": (x: number, h: number) => h * sin(2 * x) - h ** 2 * sin(3 * x) + h ** 4 * sin(x),
  "mixed order": (x: number, h: number) => (x < PI / 2 ? 0 : h * sin(2 * x)) - h ** 2 * sin(3 * x) + h ** 4 * sin(x),
};

export interface Model {
  name: string;
  limit: (x: number) => number;
  /** The solutions on 13, 25 and 49 points, with new noise uniform in ±`noise` at each call. */
  solutions(noise: number): GridSolution[];
}

/** The six panels of figure 7, in order. */
export function modelExpansions(): Model[] {
  let state = 1; // Park and Miller's generator, so that the figure is the same every time
  const random = () => (state = state * 48271 % 2147483647) / 1073741823.5 - 1;
  return Object.entries(errors).flatMap(([order, error]) =>
    Object.entries(limits).map(([shape, limit]) => ({
      name: `${order}, ${shape}`,
      limit,
      solutions: (noise: number) =>
        [13, 25, 49].map((n) => {
          const x = linspace(0, PI, n);
          return { axes: [x], values: x.map((x) => limit(x) + error(x, PI / (n - 1)) + noise * random()) };
        }),
    }))
  );
}
