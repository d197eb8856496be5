/**
 * Numerical inversion of the Laplace transform.
 *
 * @module
 */
export {
  type BromwichRule,
  gaussBromwich,
  type GaussBromwichOptions,
  type TransformDecayOptions,
} from "./gauss_bromwich.ts";
export { invertLaplace, type InvertLaplaceOptions } from "./invert_laplace.ts";
