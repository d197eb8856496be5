import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import type { SingularMeshOptions } from "../../interval/rules/options.ts";

/** An even mesh on a period of 2π, placed by `origin` or by `tau`. With neither, `at` is a superconvergence point. */
export interface CircleMeshOptions<T = number> extends SingularMeshOptions<T> {
  /** One node of the mesh. */
  origin?: Numeric<NoInfer<T>>;
  /** Where `at` is to lie in its cell, from -1 at the left node to 1 at the right. */
  tau?: Numeric<NoInfer<T>>;
}
