import { DISPLAY } from "../../core/_display.ts";

/** Something that a notebook can show. */
export interface Display {
  /** Its forms by media type, such as `text/html` and `text/plain`. */
  readonly bundle: Readonly<Record<string, unknown>>;
}

/** Wraps a bundle so that the Deno kernel shows it, and a terminal prints its plain text. */
export function toDisplay(bundle: Record<string, unknown>): Display {
  return Object.defineProperties({ bundle }, {
    [DISPLAY]: { value: () => bundle },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => bundle["text/plain"] },
  });
}

/** Whether this code runs on the Deno kernel. Elsewhere, touching `Deno.jupyter` throws. */
export function inJupyter(): boolean {
  try {
    return Deno.jupyter !== undefined;
  } catch {
    return false;
  }
}
