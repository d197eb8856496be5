/**
 * {@linkcode integrateVector}: many integrals over one range, for about the calls of the hardest.
 *
 * @module
 */
export { integrateVector, type IntegrateVectorOptions, type VectorEstimate } from "./integrate_vector.ts";
