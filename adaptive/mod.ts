/**
 * Automatic integration: {@linkcode integrate} and its relatives.
 *
 * @module
 */
export * from "./integrate/mod.ts";
export * from "./sweeps/mod.ts";
export * from "./verified/mod.ts";
