/**
 * Singular integrals: principal values, Hadamard finite parts, singular weights, periodic kernels, their integral
 * equations, and divided differences by contour integration.
 *
 * @module
 */
export * from "./contours/mod.ts";
export * from "./equations/mod.ts";
export * from "./interval/mod.ts";
export * from "./periodic/mod.ts";
export * from "./regularised/mod.ts";
