/** A square matrix with `width` diagonals on each side of the main one, solved by elimination without pivoting. */
export class BandMatrix {
  readonly #entries: Float64Array;

  constructor(readonly size: number, readonly width: number) {
    this.#entries = new Float64Array(size * (2 * width + 1));
  }

  /** Entry (i, j) is at `start(i) + j`. */
  #start(i: number): number {
    return i * 2 * this.width + this.width;
  }

  set(i: number, j: number, value: number): void {
    this.#entries[this.#start(i) + j] = value;
  }

  /** Replaces the matrix by its factors, row by row. Four pivot rows go at once, since memory traffic is the cost. */
  factor(): this {
    const a = this.#entries, { size, width } = this, stride = 2 * width;
    for (let i = 1; i < size; i++) {
      const row = this.#start(i);
      for (let k = Math.max(0, i - width); k < i;) {
        const count = i - k >= 4 ? 4 : 1, pivot = this.#start(k), end = Math.min(size, k + width + 1);
        for (let m = 0; m < count; m++) {
          const source = pivot + m * stride, factor = a[row + k + m] /= a[source + k + m];
          for (let j = k + m + 1; j < k + count; j++) a[row + j] -= factor * a[source + j];
          for (let j = end; j < Math.min(size, end + m); j++) a[row + j] -= factor * a[source + j];
        }
        if (count === 1) { for (let j = k + 1, p = a[row + k]; j < end; j++) a[row + j] -= p * a[pivot + j]; }
        else {
          const p = a[row + k], q = a[row + k + 1], r = a[row + k + 2], s = a[row + k + 3];
          for (let to = row + k + 4, from = pivot + k + 4, last = row + end; to < last; to++, from++) {
            a[to] -= p * a[from] + q * a[from + stride] + r * a[from + 2 * stride] + s * a[from + 3 * stride];
          }
        }
        k += count;
      }
    }
    return this;
  }

  /** Solves with the factors, in place. */
  solve(x: Float64Array): Float64Array {
    const a = this.#entries, { size, width } = this;
    for (let i = 0; i < size; i++) {
      let sum = x[i];
      for (let j = Math.max(0, i - width), row = this.#start(i); j < i; j++) sum -= a[row + j] * x[j];
      x[i] = sum;
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = this.#start(i);
      let sum = x[i];
      for (let j = Math.min(size - 1, i + width); j > i; j--) sum -= a[row + j] * x[j];
      x[i] = sum / a[row + i];
    }
    return x;
  }
}
