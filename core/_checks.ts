/** Argument checks. Every refusal reads "NAME must be WANTED, got WHAT CAME". */

/** A short account of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise";
  if (isList(value)) return `an array of length ${value.length}`;
  return "an object";
}

/** The error for an argument of the wrong kind. */
export function wrongType(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${wanted}, got ${describe(value)}`);
}

/** The error for an argument of the right kind that is not allowed. */
export function outOfRange(name: string, wanted: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${wanted}, got ${describe(value)}`);
}

/** The error for a caller's function that returned something else than `wanted` at `x`. */
export function wrongReturn(name: string, value: unknown, x: unknown, wanted = "a number"): TypeError {
  return new TypeError(`${name} must return ${wanted}, got ${describe(value)} at ${x}`);
}

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw wrongType(name, "a function", value);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || isList(value)) throw wrongType(name, "an object", value);
}

/** Refuses anything but an object with `known` keys, so that a misspelt option is not silently ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  checkObject("options", options);
  for (const key in options as object) {
    if (!known.includes(key)) throw new TypeError(`unknown option ${describe(key)}: options are ${known.join(", ")}`);
  }
}

/** Any number but NaN; infinities pass. */
export function checkNumber(name: string, value: unknown): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (Number.isNaN(value)) throw outOfRange(name, "a number", value);
  return value;
}

export function checkFinite(name: string, value: unknown): number {
  if (typeof value !== "number") throw wrongType(name, "a finite number", value);
  if (!Number.isFinite(value)) throw outOfRange(name, "a finite number", value);
  return value;
}

/** A finite number strictly above `bound`. */
export function checkAbove(name: string, value: unknown, bound: number): number {
  const x = checkFinite(name, value);
  if (x <= bound) throw outOfRange(name, `greater than ${bound}`, x);
  return x;
}

/** A finite number from `min` to `max`, both allowed. */
export function checkWithin(name: string, value: unknown, min: number, max = Infinity): number {
  const x = checkFinite(name, value);
  if (x < min || x > max) throw outOfRange(name, max === Infinity ? `at least ${min}` : `from ${min} to ${max}`, x);
  return x;
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw (typeof value === "number" ? outOfRange : wrongType)(name, `an integer from ${min} to ${max}`, value);
}

export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw outOfRange(name, `one of ${choices.map(describe).join(", ")}`, value);
  return value as T;
}

/** An array or typed array of at least `minLength` items. */
export function checkList(name: string, value: unknown, minLength = 0): void {
  if (!isList(value)) throw wrongType(name, "an array", value);
  if (value.length < minLength) throw outOfRange(name, `an array of at least ${minLength} items`, value);
}

/** An array or typed array of at least `minLength` finite numbers; a bad item is named by its index. */
export function checkFiniteList(name: string, value: unknown, minLength = 0): void {
  checkList(name, value, minLength);
  const list = value as ArrayLike<unknown>;
  for (let i = 0; i < list.length; i++) if (!Number.isFinite(list[i])) checkFinite(`${name}[${i}]`, list[i]);
}
