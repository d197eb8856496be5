/** What the notebooks share. See `notebooks/README.md`. */
export { type Computed, openPaper, type Paper } from "./paper.ts";
export { byKey, linspace, logspace, millisecondsOf, range, slope } from "./lists.ts";
export { figure, table } from "./shown.ts";
