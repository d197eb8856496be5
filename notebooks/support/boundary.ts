/** The point of [a, b] at which `holds` stops being what it is at a, to the last bit. */
export function boundary(holds: (x: number) => boolean, a: number, b: number): number {
  const atStart = holds(a);
  if (holds(b) === atStart) throw new RangeError(`the condition does not change between ${a} and ${b}`);
  for (let middle = (a + b) / 2; middle !== a && middle !== b; middle = (a + b) / 2) {
    if (holds(middle) === atStart) a = middle;
    else b = middle;
  }
  return a;
}
