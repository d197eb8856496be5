import { assert, assertEquals } from "@std/assert";
import { complex } from "../../core/arithmetic/mod.ts";
import * as singular from "../../singular/mod.ts";

const { cos, exp } = Math,
  mesh = { at: 0.3, panels: 10 },
  tolerance = { relTol: 1e-8, absTol: 0, maxEvaluations: 5000 };
const kernel = (_s: number, _t: number, y: number) => Math.log(Math.abs(Math.sin(y / 2)));
const logKernel = (x: number, y: number) => kernel(x, x, y),
  equation = { size: 8, origin: 0, multiplier: 1, convolution: false };
const logarithm = { at: 0, period: 2 * Math.PI, rule: "kress", logCoefficient: 1, regularPart: -Math.LN2, panels: 4 };
const contour = { ...tolerance, origin: 0, scaled: true, real: true, spacing: "uniform" };

/** A sound call of every export. */
const calls: Record<string, unknown[]> = {
  laurentCoefficients: [(eps: number) => 1 / eps + exp(eps), { relTol: 1e-6 }],
  shiftLimit: [exp, { relTol: 1e-6 }],
  doubleExtrapolation: [(eps: number, delta: number) => 1 / eps + exp(delta), { poleOrder: 1, relTol: 1e-4 }],
  hypergeometric2F1: [1, 1, 2, 10, { relTol: 1e-6 }],
  principalValue: [Math.tan, 0, 2, { poles: [Math.PI / 2], ...tolerance }],
  finitePart: [exp, 0, 1, { at: 0.3, order: 2, ...tolerance }],
  integrateWeighted: [exp, 0, 1, { weight: [{ at: 0, log: 1 }], ...tolerance }],
  cauchyTrapezoid: [exp, 0, 1, { ...mesh, correction: "cotangent" }],
  cauchyTrapezoidOnMesh: [exp, [0, 1], { at: 0.3 }],
  cauchyTransformSamples: [[1, 2, 3]],
  hypersingularMidpoint: [exp, 0, 1, { at: 0.35, panels: 10, slope: 1 }],
  logTrapezoid: [exp, 0, 1, mesh],
  meshAroundPole: [0, 1, { ...mesh, tau: 0 }],
  superconvergencePoints: [0, 1, { panels: 2, rule: "circleTrapezoid" }],
  periodicPrincipalValue: [Math.tan, { poles: [Math.PI / 2], period: Math.PI, ...tolerance }],
  periodicFinitePart: [Math.tan, { at: Math.PI / 2, period: Math.PI, order: 1, ...tolerance }],
  compactFinitePart: [cos, { ...mesh, order: 2, level: 1, period: 1, derivatives: [1] }],
  compactCoefficients: [{ order: 3, level: 1 }],
  circleCauchyIntegral: [complex().exp, { angle: 0, order: 1, ...tolerance }],
  circleMidpoint: [cos, { ...mesh, origin: 0, slope: 1 }],
  circleTrapezoid: [cos, { ...mesh, tau: 0, method: "direct", secondDerivative: 1 }],
  circleTrapezoidWeights: [{ ...mesh, origin: 0 }],
  circleTrapezoidOnMesh: [cos, [0, 1], { at: 0.3 }],
  circleTransformSamples: [[1, 2, 3], { order: 2 }],
  extrapolateCircleRule: [cos, { ...mesh, rows: 3, tau: 0, rule: singular.circleTrapezoid, ...tolerance }],
  periodicLogRule: [logKernel, cos, logarithm],
  integratePeriodicLog: [logKernel, cos, { ...logarithm, rows: 3, ...tolerance }],
  solveByKress: [{ hypersingular: 1, cauchy: 1, smooth: cos, logarithmic: cos }, cos, equation],
  solveHypersingularEquation: [kernel, cos, { ...equation, strength: 1, method: "indirect", shift: 0.2 }],
  solveFirstKindHypersingular: [cos, { size: 8, origin: 0, method: "midpoint" }],
  solveLogarithmicEquation: [kernel, cos, { ...equation, period: 1, rule: "cell", regularPart: 0, extrapolations: 1 }],
  solveSupersingularEquation: [kernel, cos, { ...equation, period: 1, order: 1, derivatives: () => [1, 1] }],
  dividedDifference: [complex().exp, [1, 2], contour],
  leadingDividedDifferences: [complex().exp, [1, 2], { size: 9 }],
  newtonDividedDifferences: [exp, [1, 2], {}],
  ellipticContour: [1, 2, { size: 4 }],
};

const WILD = [
  ...[
    undefined,
    null,
    NaN,
    Infinity,
    -Infinity,
    0,
    -1,
    0.5,
    5e-324,
    1e-300,
    1e17,
    -1e300,
    Number.MAX_VALUE,
    2 ** 31,
    "x",
    true,
    3n,
  ],
  ...[{}, [], [NaN], [null], [1e308, -1e308], [5e-324], Symbol(), () => undefined, () => NaN, () => Infinity, () => 0],
];

/** The call with one argument, or one field of an argument, replaced. */
function* variants(args: unknown[]): Generator<[string, unknown[]]> {
  for (const [i, arg] of args.entries()) {
    for (const wild of WILD) {
      yield [`argument ${i} = ${Deno.inspect(wild)}`, args.with(i, wild)];
      if (typeof arg !== "object" || Array.isArray(arg)) continue;
      for (const key of [...Object.keys(arg!), "arithmetic"]) {
        yield [`${key} = ${Deno.inspect(wild)}`, args.with(i, { ...arg, [key]: wild })];
      }
    }
  }
}

Deno.test("every export meets wild arguments with a result or a clear refusal", () => {
  assertEquals(Object.keys(calls).sort(), Object.keys(singular).sort());
  for (const [name, args] of Object.entries(calls)) {
    const call = singular[name as keyof typeof singular] as (...args: unknown[]) => unknown;
    call(...args);
    for (const [change, wild] of variants(args)) {
      try {
        const { converged, error } = Object(call(...wild));
        assert(!converged || error < Infinity, `${name}, ${change}: converged with the error ${error}`);
      } catch (error) {
        const isRefusal = error instanceof TypeError || error instanceof RangeError;
        assert(isRefusal && /must|unknown option|needs|not both/.test(error.message), `${name}, ${change}: ${error}`);
      }
    }
  }
});
