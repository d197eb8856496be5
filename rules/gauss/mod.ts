/**
 * Gauss rules: the classical families, rules for any weight, and the orthogonal polynomials behind them.
 *
 * @module
 */
export { gaussHermite } from "./classical/gauss_hermite.ts";
export { gaussJacobi, type GaussWeightOptions } from "./classical/gauss_jacobi.ts";
export { type GaussDecayOptions, gaussLaguerre } from "./classical/gauss_laguerre.ts";
export { gaussLegendre } from "./classical/gauss_legendre.ts";
export { type ChebyshevKindOptions, gaussChebyshev } from "./gauss_chebyshev.ts";
export { gaussLobatto } from "./gauss_lobatto.ts";
export { gaussRadau, type GaussRadauOptions } from "./gauss_radau.ts";
export { type GaussLegendreOptions, integrateGaussLegendre } from "./integrate_gauss_legendre.ts";
