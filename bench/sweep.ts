/** What a sweep saves on Rabinowitz's radiative-transfer integral, over 31 separate Romberg integrations. */
import { integrateSweep } from "../adaptive/sweeps/mod.ts";
import { romberg } from "../extrapolation/romberg/mod.ts";
import { exponentialIntegral3 } from "../notebooks/support/exponential_integral.ts";
import { bestTime } from "./_measure.ts";

const alphas = Array.from({ length: 31 }, (_, k) => k / 10);
const integrand = (x: number, alpha: number, factor: number) => factor * exponentialIntegral3(alpha * x * x);

console.table([10, 12].flatMap((R) =>
  [1e-6, 1e-10].map((relTol) => {
    const shared = (x: number) => x === 0 ? 0 : Math.exp(-R / x) / x ** 4;
    const swept = () => integrateSweep({ shared, integrand }, 0, 1, alphas, { relTol });
    const separate = () => alphas.map((alpha) => romberg((x) => integrand(x, alpha, shared(x)), 0, 1, { relTol }));
    // In turns, so that neither gains from warming up or from a quiet moment.
    const rounds = Array.from({ length: 10 }, () => [separate, swept].map((run) => bestTime(run, { seconds: 0.1 })));
    const [apart, together] = [0, 1].map((k) => Math.min(...rounds.map((round) => round[k])));
    return {
      R,
      relTol,
      "calls of f, separate": separate().reduce((sum, result) => sum + result.evaluations, 0),
      "calls of f, swept": swept().reduce((sum, result) => sum + result.sharedEvaluations, 0),
      "ms, separate": (1e3 * apart).toFixed(2),
      "ms, swept": (1e3 * together).toFixed(2),
      "time saved": `${(100 * (1 - together / apart)).toFixed(0)}%`,
    };
  })
));
