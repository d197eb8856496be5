/** The integrand of the pool's benchmark, as a module and as a formula. */
export const TEXT = "sin(k x^2)^2 exp(-x) / sqrt(x)";

export default (x: number, { k }: { k: number }): number => Math.sin(k * x * x) ** 2 * Math.exp(-x) / Math.sqrt(x);
