/** Where a notebook's source leaves what it has made, for the worker that runs it. */
import type { Display } from "../../interop/display.ts";
import type { Computation } from "./compare.ts";

/** The papers opened so far, by slug. */
export const opened: Map<string, { readonly computation: Computation }> = new Map();

/** Every figure drawn so far, the papers' and our own. */
export const drawn: Display[] = [];
