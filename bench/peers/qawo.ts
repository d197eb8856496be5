/** GSL's QAWO and QAWF on the families of `oscillatory/families.ts`. */
import { runCpp } from "../_measure.ts";
import type { FourierCase, FourierFamily } from "../oscillatory/families.ts";

const source = (families: readonly FourierFamily[], relTol: number) => `
#include <cmath>
#include <cstdio>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
struct Case { double p, q; long calls; };
typedef double (*Amplitude)(double, void*);
// QAWO samples the ends, so a value that is not finite becomes 0, as QUADPACK's own examples have it.
static Amplitude amplitudes[] = {${
  families.map(({ expr }) =>
    `[](double x, void* data) { Case* k = (Case*) data; double p = k->p, q = k->q, y = ${expr}; k->calls++; return std::isfinite(y) ? y : 0.0; }`
  ).join(",\n")
}};
int main() {
  gsl_set_error_handler_off();
  gsl_integration_workspace *space = gsl_integration_workspace_alloc(1000), *cycles = gsl_integration_workspace_alloc(1000);
  gsl_integration_qawo_table* table = gsl_integration_qawo_table_alloc(1, 1, GSL_INTEG_COSINE, 60);
  Case k;
  int family, sine;
  double a, b, frequency, exact, value, error;
  while (scanf("%d %lf %lf %lf %lf %lf %d %lf", &family, &k.p, &k.q, &a, &b, &frequency, &sine, &exact) == 8) {
    gsl_function f = { amplitudes[family], &k };
    k.calls = 0;
    gsl_integration_qawo_table_set(table, frequency, std::isinf(b) ? 1 : b - a, sine ? GSL_INTEG_SINE : GSL_INTEG_COSINE);
    // QAWF takes only an absolute tolerance, so it is told the size of the answer.
    int status = std::isinf(b)
      ? gsl_integration_qawf(&f, a, ${relTol} * fabs(exact), 1000, space, cycles, table, &value, &error)
      : gsl_integration_qawo(&f, a, 0, ${relTol}, 1000, space, table, &value, &error);
    printf("%.17g %d %ld\\n", value, status, k.calls);
  }
}`;

/** One list of results for each family. */
export async function runQawo(
  families: readonly FourierFamily[],
  cases: FourierCase[][],
  relTol: number,
): Promise<{ value: number; converged: boolean; evaluations: number }[][]> {
  const lines = cases.flatMap((list, family) =>
    list.map(({ p, q, a, b, frequency, weight, exact }) =>
      [family, p, q, a, b, frequency, +(weight === "sin"), exact].join(" ")
    )
  );
  const rows = await runCpp(source(families, relTol), ["gsl", "gslcblas"], lines.join("\n"));
  return cases.map((list) =>
    rows.splice(0, list.length).map(([value, status, evaluations]) => ({ value, converged: status === 0, evaluations }))
  );
}
