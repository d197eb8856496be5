"""scipy's nquad on Genz's families: writes [value, claimed, seconds] for each case, or null if it runs out of time."""
import json
import math
import signal
import sys
import time
import warnings

from scipy.integrate import nquad

job = json.load(sys.stdin)


def integrand(family, a, u):
    """Written out term by term, which is the fastest form in plain Python."""
    d = len(a)
    each = lambda joint, term: joint.join(term.format(x=f"x{i}", a=a[i], u=u[i], b=a[i] ** -2) for i in range(d))
    dot = each("+", "{a}*{x}")
    body = {
        "oscillatory": f"cos({2 * math.pi * u[0]}+{dot})",
        "product peak": "1/(" + each("*", "({b}+({x}-{u})**2)") + ")",
        "corner peak": f"(1+{dot})**{-d - 1}",
        "gaussian": "exp(-(" + each("+", "({a}*({x}-{u}))**2") + "))",
        "continuous": "exp(-(" + each("+", "{a}*abs({x}-{u})") + "))",
        "discontinuous": f"0.0 if x0>{u[0]} or x1>{u[1]} else exp({dot})",
    }[family]
    return eval(f"lambda {each(',', '{x}')}: {body}", dict(vars(math)))


def give_up(*_):
    raise TimeoutError


def answer(family, a, u, tol):
    f, best = integrand(family, a, u), math.inf
    for _ in range(5):
        signal.setitimer(signal.ITIMER_REAL, job["seconds"])
        start = time.perf_counter()
        try:
            with warnings.catch_warnings(record=True) as warned:
                warnings.simplefilter("always")
                value, _ = nquad(f, [[0, 1]] * len(a), opts={"epsabs": 0, "epsrel": tol})
        except TimeoutError:
            return None
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
        best = min(best, time.perf_counter() - start)
        if best > 0.02:
            break
    return [value, not warned, best]


signal.signal(signal.SIGALRM, give_up)
json.dump([answer(*case) for case in job["cases"]], sys.stdout)
