"""Solves Kepler orbits with scipy's DOP853. Reads {orbits: [{start, end}], tolerances}; gives, for each orbit and
tolerance, the error at the end, the evaluations and the best time in seconds."""
import json
import sys
import timeit

from scipy.integrate import solve_ivp


def kepler(_, y):
    x, z, u, w = y
    pull = (x * x + z * z) ** -1.5
    return [u, w, -x * pull, -z * pull]


def measure(orbit, tolerance):
    def solve():
        return solve_ivp(kepler, (0, orbit["end"]), orbit["start"], method="DOP853", rtol=tolerance, atol=tolerance)

    result = solve()
    error = max(abs(result.y[:, -1] - orbit["start"]))
    return {"error": error, "evaluations": result.nfev, "seconds": min(timeit.repeat(solve, number=1, repeat=3))}


task = json.load(sys.stdin)
json.dump([[measure(orbit, tolerance) for tolerance in task["tolerances"]] for orbit in task["orbits"]], sys.stdout)
