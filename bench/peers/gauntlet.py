"""scipy's quad on the gauntlet: reads integrands and cases, writes [value, claimed, evaluations, nanoseconds] for each."""
import json
import math
import sys
import time

from scipy.integrate import quad

job = json.load(sys.stdin)
makers = [eval(f"lambda p=0, q=0, r=0, s=0, t=0: lambda x: {text}", dict(vars(math))) for text in job["integrands"]]


def answer(family, a, b, tol, params):
    f, best = makers[family](*params), math.inf
    for _ in range(3):
        start = time.perf_counter_ns()
        try:
            value, _, info, *warning = quad(f, float(a), float(b), epsabs=0, epsrel=tol, limit=1000, full_output=1)
        except (ArithmeticError, ValueError):
            return ["NaN", 0, 1, time.perf_counter_ns() - start]
        best = min(best, time.perf_counter_ns() - start)
        if best > 1e6:
            break
    return [value if math.isfinite(value) else "NaN", int(not warning and math.isfinite(value)), info["neval"], best]


json.dump([answer(*case) for case in job["cases"]], sys.stdout)
