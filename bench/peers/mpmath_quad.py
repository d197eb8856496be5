"""Times mpmath's quad on sin(exp x) over [-1, 1], nodes warm. Reads a list of digit counts; writes seconds and values."""
import json
import sys
import timeit

from mpmath import exp, mp, quad, sin


def integral():
    return quad(lambda x: sin(exp(x)), [-1, 1])


results = []
for digits in json.load(sys.stdin):
    mp.dps = digits
    value = str(integral())
    results.append({"seconds": min(timeit.repeat(integral, number=1, repeat=20)), "value": value})
json.dump(results, sys.stdout)
