import { CompensatedSum } from "../../../core/_sum.ts";

/** A dyadic cell of [0, 1]. Its number would outgrow 2^53, so it carries its own place and mass. */
export interface Cell {
  left: number;
  width: number;
  mass: number;
  values: number[];
  value: number;
  /** The integral of |f|. */
  size: number;
  error: number;
}

/** Cells in a heap by error, with their totals. */
export class Cells {
  readonly heap: Cell[] = [];
  readonly value = new CompensatedSum();
  readonly size = new CompensatedSum();
  readonly error = new CompensatedSum();

  #count(cell: Cell, sign: number): void {
    this.value.add(sign * cell.value);
    this.size.add(sign * cell.size);
    this.error.add(sign * cell.error);
  }

  push(cell: Cell): void {
    const { heap } = this;
    let i = heap.length;
    for (; i > 0 && heap[(i - 1) >> 1].error < cell.error; i = (i - 1) >> 1) heap[i] = heap[(i - 1) >> 1];
    heap[i] = cell;
    this.#count(cell, 1);
  }

  /** Removes the cell of largest error. */
  pop(): Cell {
    const { heap } = this, worst = heap[0], moved = heap.pop()!;
    let i = 0;
    for (let child = 1; child < heap.length; i = child, child = 2 * i + 1) {
      if (child + 1 < heap.length && heap[child + 1].error > heap[child].error) child++;
      if (heap[child].error <= moved.error) break;
      heap[i] = heap[child];
    }
    if (heap.length > 0) heap[i] = moved;
    this.#count(worst, -1);
    return worst;
  }
}
