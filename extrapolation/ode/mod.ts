/**
 * Ordinary differential equations, by extrapolation of the midpoint rule.
 *
 * @module
 */
export type { OdeEstimate, OdeOptions, OdePoint, OdeStep, OdeSystem } from "./options.ts";
export { solveOde } from "./solve_ode.ts";
