/**
 * Romberg's integration, with any step sequence, its tableau, and two remedies for singular ends.
 *
 * @module
 */
export type { RombergEstimate, RombergOptions, RombergStop } from "./options.ts";
export { powerSubstitution, type PowerSubstitutionOptions } from "./power_substitution.ts";
export { romberg } from "./romberg.ts";
