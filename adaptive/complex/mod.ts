/**
 * Complex integrands, on the real line and along contours.
 *
 * @module
 */
export type { Contour, ContourArc, ContourCurve } from "./contour.ts";
export { integrateComplex } from "./integrate_complex.ts";
export { integrateContour } from "./integrate_contour.ts";
