import { checkWithin } from "../../core/_checks.ts";
import { displayAsRecord } from "../../core/_display.ts";
import { double } from "../../core/arithmetic/double.ts";
import { checkValues } from "../_rule.ts";
import { checkShare } from "./_binomial.ts";
import { gaussBinomial } from "./gauss_binomial.ts";

/**
 * The error of the interpolatory rule on n nodes is at most `first` times the largest |f^(n)| plus `second` times the
 * largest |f^(n+1)| on [0, 1].
 */
export interface BinomialErrorBound {
  /** The integral of the positive part of the polynomial whose zeros are the nodes. */
  positive: number;
  /** The integral of its negative part, as a positive number. */
  negative: number;
  /** |positive - negative|/n!. */
  first: number;
  /** The smaller of `positive` and `negative`, over n!. */
  second: number;
}

/** A cell this narrow that holds a node adds less than rounding, since the polynomial vanishes there. */
const NARROWEST = /* @__PURE__ */ Math.pow(2, -53);

/**
 * The a priori error bound of the interpolatory rule on up to 32 `nodes` in [0, 1] for the binomial measure (Calabrò
 * and Corbo Esposito, remark 3.2). A node may be given twice, when the rule's degree shows that the derivative there
 * has weight zero.
 *
 * @example
 * ```ts
 * import { binomialErrorBound } from "@abscissa/quadrature/rules/measures";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(binomialErrorBound([0, 1], 0.5).first, 1 / 12, 1e-16); // the trapezoid rule
 * ```
 */
export function binomialErrorBound(nodes: ArrayLike<number>, alpha: number): BinomialErrorBound {
  const zeros = checkValues(double, "nodes", nodes, 1, 32), share = checkShare(double, alpha);
  zeros.forEach((x, i) => checkWithin(`nodes[${i}]`, x, 0, 1));
  const gauss = gaussBinomial((zeros.length >> 1) + 1, share);
  let positive = 0, negative = 0;
  // Between nodes the polynomial keeps its sign, and the Gauss rule integrates it exactly.
  const visit = (left: number, width: number, mass: number) => {
    if (width > NARROWEST && zeros.some((x) => left < x && x < left + width)) {
      visit(left, width / 2, mass * (1 - share));
      visit(left + width / 2, width / 2, mass * share);
      return;
    }
    const part = mass *
      gauss.nodes.reduce((sum, t, i) => sum + zeros.reduce((p, x) => p * (left - x + width * t), gauss.weights[i]), 0);
    if (part > 0) positive += part;
    else negative -= part;
  };
  visit(0, 1, 1);
  const factorial = zeros.reduce((product, _, k) => product * (k + 1), 1);
  return displayAsRecord({
    positive,
    negative,
    first: Math.abs(positive - negative) / factorial,
    second: Math.min(positive, negative) / factorial,
  });
}
