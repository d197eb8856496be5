/** From text to a mathjs syntax tree. */
// The entry for plain numbers loads in under half the time of the whole of mathjs, and only its parser is built.
import { create, factory, type MathNode, parseDependencies } from "mathjs/number";
import { describe, wrongType } from "../../core/_checks.ts";

export const MOST_CHARACTERS = 10_000;
/** The parser takes about 25 stack frames for each bracket. */
export const MOST_BRACKETS = 100;

/** A number as it was typed, so that no digit is lost before the arithmetic is known. */
export class Literal {
  constructor(readonly text: string) {}
}

/** The error for a text that is not an allowed formula. */
export function refusal(text: string, reason: string): RangeError {
  return new RangeError(`text ${describe(text)} is not a formula: ${reason}`);
}

const SPELLINGS: Record<string, string> = {
  "**": "^",
  "−": "-",
  "×": "*",
  "·": "*",
  "²": "^2 ",
  "³": "^3 ",
  "∞": " inf ",
  "π": " pi ",
};
const HINTS: Record<string, string> = {
  "|": "write abs(x), or the word or",
  "&": "write the word and",
  "%": "write a - b floor(a / b) for a remainder",
  "[": "use round brackets",
  "{": "use round brackets",
  "√": "write sqrt(x)",
};
/** A name: Latin or Greek letters other than π, then digits too. */
export const NAME = /[A-Za-z_Α-ορ-ω][\wΑ-ορ-ω]*/;
/** Numbers come first, so that the e of 1e5 does not begin a name. */
const NUMBER_OR_NAME = new RegExp(`[\\d.]+(?:[eE][+-]?\\d+)?|(${NAME.source})( *\\()?`, "g");

/** A function that stands for plain brackets. No text can hold its name. */
export const GROUP = "$";

let parse: ((text: string) => MathNode) | undefined;

function makeParser(): (text: string) => MathNode {
  const math = create({ parseDependencies });
  math.import([factory("numeric", [], () => (text: string) => new Literal(text))], { override: true });
  return math.parse;
}

/** Parses `text`, in which a name that `isValue` is a factor even before a bracket. */
export function parseText(text: string, isValue: (name: string) => boolean): MathNode {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  if (text.length > MOST_CHARACTERS) throw refusal(text, `it is longer than ${MOST_CHARACTERS} characters`);
  const plain = text.replace(/\*\*|[−×·²³∞π]/g, (sign) => SPELLINGS[sign]).replace(/\s+/g, " ").trim();
  if (plain === "") throw refusal(text, "it is empty");
  const [stray] = /[^\wΑ-ω .,()+\-*/^<>=!?:]/u.exec(plain) ?? [];
  if (stray) throw refusal(text, `${describe(stray)} is not allowed${stray in HINTS ? `; ${HINTS[stray]}` : ""}`);
  let depth = 0;
  for (const character of plain) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth > MOST_BRACKETS) throw refusal(text, `its brackets are more than ${MOST_BRACKETS} deep`);
  }
  // To mathjs x(1 - x)^2 is the square of a call, and x $(1 - x)^2 is the product that was meant.
  const spelt = plain.replace(
    NUMBER_OR_NAME,
    (all, name, bracket) => bracket && isValue(name) ? `${name} ${GROUP}(` : all,
  );
  parse ??= makeParser();
  try {
    return parse(spelt);
  } catch (error) {
    if (error instanceof RangeError) throw refusal(text, "it is nested too deeply");
    // The position that mathjs gives is in the respelt text, so show what stands there instead.
    const { message, char } = error as Error & { char?: number }, rest = spelt.slice((char ?? Infinity) - 1);
    const reason = message.replace(/ \(char \d+\)$/, "").replace(/^./, (first) => first.toLowerCase());
    throw refusal(text, rest ? `${reason} at ${describe(rest.replaceAll(` ${GROUP}`, ""))}` : reason);
  }
}
