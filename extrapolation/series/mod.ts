/**
 * Infinite sums and limits, which say so when there is none or it cannot be found.
 *
 * @module
 */
export { limit, type LimitOptions } from "./limit.ts";
export { richardsonLimit, type RichardsonLimitOptions } from "./richardson_limit.ts";
export { sumSeries, type SumSeriesOptions } from "./sum_series.ts";
