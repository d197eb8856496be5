/**
 * Automatic integration: {@linkcode integrate} and its relatives.
 *
 * @module
 */
export * from "./integrate/mod.ts";
