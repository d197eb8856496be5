/**
 * Richardson's extrapolation and its kin, and their uses: integrals, series, limits, derivatives, differential
 * equations, grid solutions and Laplace inversion.
 *
 * @module
 */
export * from "./accelerators/mod.ts";
export * from "./derivative/mod.ts";
export * from "./geometric/mod.ts";
export * from "./grids/mod.ts";
export * from "./laplace/mod.ts";
export * from "./ode/mod.ts";
export * from "./romberg/mod.ts";
export * from "./series/mod.ts";
