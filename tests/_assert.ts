/** The part of `@std/assert` that the tests use, over `node:assert`. Map the name to `jsr:@std/assert` to drop it. */
import nodeAssert from "node:assert";

// deno-lint-ignore no-explicit-any
type ErrorClass<E extends Error> = abstract new (...args: any[]) => E;

export function fail(msg = "Failed assertion"): never {
  throw new nodeAssert.AssertionError({ message: msg });
}

export function assert(expr: unknown, msg = "Expected a truthy value"): asserts expr {
  if (!expr) fail(msg);
}

export function assertFalse(expr: unknown, msg = "Expected a falsy value"): void {
  if (expr) fail(msg);
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  if (actual === expected) return; // as in the standard library, 0 equals -0
  if (msg === undefined) nodeAssert.deepStrictEqual(actual, expected);
  else nodeAssert.deepStrictEqual(actual, expected, `${msg}: ${Deno.inspect(actual)} is not ${Deno.inspect(expected)}`);
}

export function assertNotEquals<T>(actual: T, expected: T, msg = "Expected the values to differ"): void {
  nodeAssert.notDeepStrictEqual(actual, expected, msg);
}

export function assertStrictEquals<T>(actual: unknown, expected: T, msg = ""): asserts actual is T {
  assert(Object.is(actual, expected), `Expected ${actual} to be ${expected} itself. ${msg}`);
}

/** The tolerance is absolute; left out, it is 1e-7 of `expected`. */
export function assertAlmostEquals(actual: number, expected: number, tolerance?: number, msg = ""): void {
  if (Object.is(actual, expected)) return;
  const gap = Math.abs(actual - expected), allowed = tolerance ?? Math.abs(expected * 1e-7);
  assert(gap <= allowed, `Expected ${actual} within ${allowed} of ${expected}, but it is ${gap} away. ${msg}`);
}

export function assertLess<T>(actual: T, expected: T, msg = ""): void {
  assert(actual < expected, `Expected ${actual} < ${expected}. ${msg}`);
}

export function assertLessOrEqual<T>(actual: T, expected: T, msg = ""): void {
  assert(actual <= expected, `Expected ${actual} <= ${expected}. ${msg}`);
}

export function assertGreater<T>(actual: T, expected: T, msg = ""): void {
  assert(actual > expected, `Expected ${actual} > ${expected}. ${msg}`);
}

export function assertGreaterOrEqual<T>(actual: T, expected: T, msg = ""): void {
  assert(actual >= expected, `Expected ${actual} >= ${expected}. ${msg}`);
}

export function assertStringIncludes(actual: string, expected: string, msg = ""): void {
  assert(actual.includes(expected), `Expected "${actual}" to contain "${expected}". ${msg}`);
}

export function assertMatch(actual: string, expected: RegExp, msg = ""): void {
  assert(expected.test(actual), `Expected "${actual}" to match ${expected}. ${msg}`);
}

function matching<E extends Error>(error: unknown, kind?: ErrorClass<E>, includes?: string): E {
  if (kind) assert(error instanceof kind, `Expected a ${kind.name}, got ${error}`);
  if (includes !== undefined) assertStringIncludes((error as Error).message, includes);
  return error as E;
}

export function assertThrows<E extends Error>(fn: () => unknown, kind?: ErrorClass<E>, msgIncludes?: string): E {
  try {
    fn();
  } catch (error) {
    return matching(error, kind, msgIncludes);
  }
  fail("Expected the function to throw");
}

export async function assertRejects<E extends Error>(
  fn: () => PromiseLike<unknown>,
  kind?: ErrorClass<E>,
  msgIncludes?: string,
): Promise<E> {
  const promise = fn();
  try {
    await promise;
  } catch (error) {
    return matching(error, kind, msgIncludes);
  }
  fail("Expected the promise to reject");
}
