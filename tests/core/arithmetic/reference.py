"""Writes reference.json: mpmath's values at arguments that are doubles, and so exact in every number type."""
import json
import pathlib

from mpmath import mp

mp.dps = 1000
NAMES = "sqrt exp log sin cos tan asin acos atan sinh cosh tanh".split()
REALS = [0.3, -0.7, 0.0019, 0.00197, -0.499, 1 - 2**-53, 1.001, 1.4142, 2.5, -17.25, 1e-20, -3e-200, 3.141592653589793,
         1.5707963267948966, 355.0, 709.5, -600.0, 123456789.5, 1e22, 6381956970095103 * 2.0**797]
COMPLEX = [(0.3, 0.4), (-2.5, 0.75), (-0.5, -3.0), (1.0, 1e-20), (1e-20, -1.0), (2.0, 0.0), (-2.0, 0.0), (0.0, 2.0),
           (0.0, -2.0), (1e-200, 2e-200), (-30.0, 1e-9), (1.5707963267948966, 1e-10), (1e200, -3e200), (1.2e308, 1e308)]
POWERS = [(2.0, 0.5), (1e-200, -0.9), (1e250, 1.125), (0.3, 7.0), (-1.1, -13.0), (-1.001, 5001.0), (1e-30, -9.0), (7.5, 0.1)]


def rows(arguments, make, show):
    found = []
    for name in NAMES:
        for x in arguments:
            z = make(x)
            growth = z.real if name in ("exp", "sinh", "cosh") else z.imag if name in ("sin", "cos") else 0
            if abs(growth) < 710 and type(value := getattr(mp, name)(z)) is type(z):
                found.append([name, x, show(value)])
    return found


table = {
    "real": rows(REALS, mp.mpf, lambda v: mp.nstr(v, 60)),
    "long": rows([0.7], mp.mpf, lambda v: mp.nstr(v, 310)),
    "complex": rows(COMPLEX, lambda x: mp.mpc(*x), lambda v: [mp.nstr(p if abs(p) > mp.mpf("1e-900") else mp.zero, 45) for p in (v.real, v.imag)]),
    "pow": [[x, y, mp.nstr(mp.mpf(x) ** mp.mpf(y), 60)] for x, y in POWERS],
}
lines = ",\n".join(f'  "{key}": [\n' + ",\n".join(f"    {json.dumps(row)}" for row in value) + "\n  ]" for key, value in table.items())
pathlib.Path(__file__).with_suffix(".json").write_text("{\n" + lines + "\n}\n")
