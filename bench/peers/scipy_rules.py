"""Times scipy on the cases of bench/rules.ts: JSON of the sizes in, JSON of the best times in seconds out."""
import json
import sys
import time

import numpy as np
from scipy import integrate, special


def best(run, rounds=3):
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        run()
        times.append(time.perf_counter() - start)
    return min(times)


case = json.load(sys.stdin)
n, count = case["n"], case["samples"]
t = np.arange(count) / (count - 1)
x = t + t * t
y = np.sin(x)
np.seterr(all="ignore")
json.dump(
    {
        "legendre": best(lambda: special.roots_legendre(case["legendre"]), 2),
        "jacobi": best(lambda: special.roots_jacobi(n, case["alpha"], case["beta"]), 10),
        "laguerre": best(lambda: special.roots_laguerre(n), 10),
        "hermite": best(lambda: special.roots_hermite(n), 10),
        "even": best(lambda: integrate.simpson(y, dx=0.5)),
        "uneven": best(lambda: integrate.simpson(y, x=x)),
    },
    sys.stdout,
)
