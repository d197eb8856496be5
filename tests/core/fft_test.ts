import { assertLess } from "@std/assert";
import { seeded } from "../../bench/_measure.ts";
import { fft, inverseFft } from "../../core/_fft.ts";
import { CompensatedSum } from "../../core/_sum.ts";

function directEntry(re: Float64Array, im: Float64Array, k: number): [number, number] {
  const n = re.length, sumRe = new CompensatedSum(), sumIm = new CompensatedSum();
  for (let j = 0; j < n; j++) {
    const angle = -2 * Math.PI * (j * k % n) / n, c = Math.cos(angle), s = Math.sin(angle);
    sumRe.add(c * re[j] - s * im[j]);
    sumIm.add(c * im[j] + s * re[j]);
  }
  return [sumRe.value, sumIm.value];
}

Deno.test("fft agrees with the defining sum, and inverseFft undoes it, at every kind of length", () => {
  const draw = seeded(1);
  for (const n of [...Array.from({ length: 36 }, (_, i) => i + 1), 64, 129, 1000, 1009, 2048, 10007, 2 ** 17]) {
    const [re, im] = [0, 0].map(() => Float64Array.from({ length: n }, () => draw(-1, 1)));
    const outRe = re.slice(), outIm = im.slice();
    fft(outRe, outIm);
    for (let k = n - 1; k >= 0; k -= n < 200 ? 1 : Math.floor(n / 7)) {
      const [wantedRe, wantedIm] = directEntry(re, im, k);
      assertLess(Math.hypot(outRe[k] - wantedRe, outIm[k] - wantedIm), 2e-15 * Math.sqrt(n), `n = ${n}, k = ${k}`);
    }
    inverseFft(outRe, outIm);
    assertLess(re.reduce((most, x, j) => Math.max(most, Math.hypot(outRe[j] - x, outIm[j] - im[j])), 0), 3e-15);
  }
});
