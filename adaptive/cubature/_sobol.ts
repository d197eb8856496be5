/** Sobol's sequence with random initial numbers, scrambled and shifted, so that each point is uniform in the cube. */

/** The primitive polynomials over GF(2) of the lowest degrees, as bits; the first axis needs none. */
const POLYNOMIALS = [1, 3, 7, 11, 13, 19, 25, 37, 41, 47, 55, 59];
export const MOST_DIMENSIONS = 12;

const BITS = 32;

function directionsOf(polynomial: number, word: () => number): Int32Array {
  const degree = 31 - Math.clz32(polynomial), v = new Int32Array(BITS);
  for (let k = 0; k < BITS; k++) {
    if (degree === 0) v[k] = 1 << 31 - k;
    else if (k < degree) v[k] = (word() | 1) << 31 - k;
    else {
      v[k] = v[k - degree] ^ v[k - degree] >>> degree;
      for (let j = 1; j < degree; j++) if (polynomial >> degree - j & 1) v[k] ^= v[k - j];
    }
  }
  // Matoušek's scramble: each digit is added to a random set of the later ones.
  const images = Array.from({ length: BITS }, (_, k) => (word() | 1 << 31) >>> k);
  return v.map((bits) => images.reduce((sum, image, k) => bits << k < 0 ? sum ^ image : sum, 0));
}

/** Each call gives the next point, in the same array. */
export function sobolStream(dimension: number, random: () => number): () => readonly number[] {
  const word = () => random() * 2 ** BITS | 0;
  const directions = POLYNOMIALS.slice(0, dimension).map((polynomial) => directionsOf(polynomial, word));
  const state = directions.map(word), point = directions.map(() => 0.5);
  let count = 0;
  return () => {
    // In Gray's order one digit of the count changes at a time.
    const digit = 31 - Math.clz32(++count & -count);
    for (let axis = 0; axis < dimension; axis++) {
      point[axis] = ((state[axis] >>> 0) + 0.5) / 2 ** BITS;
      state[axis] ^= directions[axis][digit];
    }
    return point;
  };
}
