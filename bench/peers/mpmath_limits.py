"""Runs mpmath's nsum, limit and diff on functions evaluated in doubles. Reads a list of cases; gives, for each, the
answer with mpmath's defaults and the answer with its other setting, or null for no finite answer within the time."""
import json
import math
import signal
import sys

import mpmath

SECONDS = 2


def give_up(*_):
    raise TimeoutError


def attempt(run):
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS)
    try:
        value = float(run())
        return value if math.isfinite(value) else None
    except (ArithmeticError, TimeoutError, TypeError, ValueError, mpmath.libmp.NoConvergence):
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def answers(case):
    formula = eval("lambda x: " + case["formula"], dict(vars(math)))
    at, order = mpmath.inf if case["at"] is None else case["at"], case["order"]

    def f(x):
        return mpmath.mpf(formula(float(x)))

    if case["kind"] == "series":
        # Its extrapolation expects exact terms, so the other setting asks for no more digits than doubles can give.
        runs = [lambda: mpmath.nsum(f, [at, mpmath.inf]), lambda: mpmath.nsum(f, [at, mpmath.inf], method="r+s+l", tol=1e-9)]
    elif case["kind"] == "limit":
        runs = [lambda: mpmath.limit(f, at), lambda: mpmath.limit(f, at, exp=True, tol=1e-9)]
    else:
        step = 2 ** (-52 / (order + 2)) * (abs(at) or 1)
        runs = [lambda: mpmath.diff(f, at, order), lambda: mpmath.diff(f, at, order, h=step)]
    return [attempt(run) for run in runs]


signal.signal(signal.SIGVTALRM, give_up)
json.dump([answers(case) for case in json.load(sys.stdin)], sys.stdout)
