/**
 * {@linkcode integrateCumulative}: an integral as a function of its upper limit.
 *
 * @module
 */
export { type CumulativeEstimate, integrateCumulative } from "./integrate_cumulative.ts";
