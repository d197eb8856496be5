import type { Arithmetic } from "../../core/arithmetic/arithmetic.ts";
import { type Complex, complex } from "../../core/arithmetic/complex/complex.ts";

/**
 * The trapezoid rule of n nodes on the upper half of Talbot's contour x = r θ (cot θ + i), with Abate and Valkó's fixed
 * r = 2n/5. The inverse at t is the real part of Σ w F(x/t)/t.
 */
export function talbotHalf<T>(base: Arithmetic<T>, n: number): { nodes: Complex<T>[]; weights: Complex<T>[] } {
  const { add, sub, mul, div, from, one } = base, c = complex(base), r = div(from(2 * n), from(5));
  const nodes = [c.make(r, 0)], weights = [c.make(div(base.exp(r), from(5)), 0)];
  for (let k = 1; k < n; k++) {
    const angle = div(mul(base.pi, from(k)), from(n)), cot = div(base.cos(angle), base.sin(angle));
    const node = c.make(mul(r, mul(angle, cot)), mul(r, angle));
    const tangent = c.make(one, add(angle, mul(sub(mul(angle, cot), one), cot)));
    nodes.push(node);
    weights.push(c.mul(c.mul(c.exp(node), tangent), c.make("2/5", 0)));
  }
  return { nodes, weights };
}
