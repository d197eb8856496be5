/**
 * {@linkcode integratePrecisely}: automatic integration beyond double precision.
 *
 * @module
 */
export { integratePrecisely, type IntegratePreciselyOptions } from "./integrate_precisely.ts";
