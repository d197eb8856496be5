/** How equally spaced samples are integrated. */
export interface SampleSpacingOptions {
  /**
   * The step between samples. A negative one changes the sign.
   *
   * @default {1}
   */
  dx?: number;
  /**
   * The number of samples in each interpolating window, from 2 (the trapezoid rule) to 64; lowered to the number of
   * samples if they are fewer. Polynomials of degree `order - 1` are exact, and of degree `order` if it is odd and the
   * spacing even. Above 8, some end weights are negative and noise is amplified.
   *
   * @default {4}
   */
  order?: number;
}

/** Where samples lie, by `dx` or by `x` but not both, and how they are integrated. */
export interface SampleOptions extends SampleSpacingOptions {
  /** The position of each sample, strictly ascending or strictly descending. Descending positions change the sign. */
  x?: ArrayLike<number>;
}
