/** GSL's QAWC on the families of `singular_families.ts`. */
import { runCpp } from "../_measure.ts";
import type { SingularCase, SingularFamily } from "../_singular_families.ts";

export interface PeerRun {
  /** The best time for all the cases. */
  seconds: number;
  results: { value: number; converged: boolean; evaluations: number }[];
}

const source = (families: readonly SingularFamily[], relTol: number) => `
#include <chrono>
#include <cmath>
#include <cstdio>
#include <vector>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
struct Case { double p, q, a, b, c, value; int status; long calls; };
typedef double (*Numerator)(double, void*);
static Numerator numerators[] = {${
  families.map(({ expr }) =>
    `[](double x, void* data) { Case* k = (Case*) data; double p = k->p, q = k->q; k->calls++;
      return (double) (${expr}); }`
  ).join(",\n")
}};
int main() {
  gsl_set_error_handler_off();
  gsl_integration_workspace* workspace = gsl_integration_workspace_alloc(1000);
  for (Numerator numerator : numerators) {
    int count;
    if (scanf("%d", &count) != 1) return 1;
    std::vector<Case> cases(count);
    for (Case& k : cases) if (scanf("%lf %lf %lf %lf %lf", &k.p, &k.q, &k.a, &k.b, &k.c) != 5) return 1;
    double best = INFINITY, error;
    for (int round = 0; round < 20; round++) {
      auto start = std::chrono::steady_clock::now();
      for (Case& k : cases) {
        gsl_function f = { numerator, &k };
        k.calls = 0;
        k.status = gsl_integration_qawc(&f, k.a, k.b, k.c, 0, ${relTol}, 1000, workspace, &k.value, &error);
      }
      best = fmin(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    printf("%g", best);
    for (Case& k : cases) printf(" %.17g %d %ld", k.value, k.status, k.calls);
    printf("\\n");
  }
}`;

/** One run for each family. */
export async function runQawc(
  families: readonly SingularFamily[],
  cases: SingularCase[][],
  relTol: number,
): Promise<PeerRun[]> {
  const line = ({ params, a, b, c }: SingularCase) => [...params, a, b, c].join(" ");
  const input = cases.map((list) => `${list.length}\n${list.map(line).join("\n")}\n`).join("");
  const rows = await runCpp(source(families, relTol), ["gsl", "gslcblas"], input);
  return rows.map(([seconds, ...rest], i) => ({
    seconds,
    results: cases[i].map((_, j) => ({
      value: rest[3 * j],
      converged: rest[3 * j + 1] === 0,
      evaluations: rest[3 * j + 2],
    })),
  }));
}
