"""Exhaustive comparisons, of which the tests run slices: `python -m tests.problems.sweeps`."""

from collections import Counter
from itertools import product
from math import isqrt

import sympy

from ringcert.engine.certificates import dump
from ringcert_verifier import Refusal, verify
from tests.oracle.norm_equations import class_number, least_solution
from tests.oracle.numbers import Integers, is_square
from tests.oracle.units import fundamental_unit
from tests.problems.support import answer, solved

Z = {"type": "Z", "variables": []}


def pell_equations(ds, ns):
    """Each answer is the oracle's. Returns how many have a solution, and how many have none."""
    tally = Counter()
    for d, n in product(ds, ns):
        found = answer(f"pell({d}, {n})")
        assert (found and (int(found["x"]), int(found["y"]))) == least_solution(d, n), (d, n)
        tally["solved" if found else "none"] += 1
    return tally


def class_numbers(discriminants):
    chosen = [D for D in discriminants if D % 4 < 2 and not is_square(D)]
    for D in chosen:
        assert int(solved(f"classnumber({D})").expected) == class_number(Integers(), D), D
    return len(chosen)


def _passes(d, witness):
    """Whether the verifier takes the unit in the witness as the fundamental one of Z[sqrt(d)]."""
    x, y = witness["unit"]["x"] // 2, witness["unit"]["y"]
    claim = {"d": d, "sign": x * x - d * y * y, "answer": {"x": x, "y": y}, "holds": True}
    try:
        verify(dump("pell", Z, claim, {"fundamental": witness}))
    except Refusal as refusal:
        return refusal.code
    return "passes"


def _candidate_tests(D, r, powers, largest):
    """Every modulus up to `largest`, prime or not, with every square root of D and one other
    residue; and each lower power of the unit as a root, over several denominators."""
    for m in range(-1, largest // r + 1):
        roots = [s for s in range(abs(r * m + 1)) if (s * s - D) % (r * m + 1) == 0]
        yield from ({"exponent": r, "cofactor": m, "residue": s} for s in {*roots, 1})
    for (x, y), w, sign in product(powers, (1, 2, 3), (1, -1)):
        for denominator in (2 * w, w, 0):
            root = {"x": sign * w * x, "y": sign * w * y, "denominator": denominator}
            yield {"exponent": r, "root": root}


def _starts(d, longest):
    """The true starts of the expansion, and short lists of terms after a near first term."""
    B = 2 * isqrt(d)
    root = sympy.continued_fraction_periodic(B, 2, 4 * d)[0]
    yield from ((root * longest)[:length] for length in range(1, longest + 1))
    for first, length in product((B - 2, B - 1, B, B + 2), (1, 2)):
        yield from ([first, *rest] for rest in product((0, 1, 2, 3, 5, B, 40), repeat=length))


def units(ds, exponents, largest=60):
    """Searches for witnesses that eta^k is fundamental. Returns the k for which one was found.

    The conditions on the terms and on each test are independent. So the search keeps every start
    that passes, and for each exponent in turn tries every test until one is taken.
    """
    found, tried = Counter(), 0
    for d in (d for d in ds if not is_square(d)):
        D, powers = 4 * d, [fundamental_unit(4 * d)]
        while len(powers) < max(exponents):
            (a, b), (x, y) = powers[0], powers[-1]
            powers.append(((a * x + D * b * y) // 2, (a * y + b * x) // 2))
        for k in exponents:
            unit = dict(zip("xy", powers[k - 1], strict=True))
            for terms in _starts(d, 12):
                witness = {"unit": unit, "terms": terms, "tests": []}
                for bound in range(unit["x"].bit_length() + 2):
                    tried += 1
                    if (outcome := _passes(d, {**witness, "bound": bound})) != "bound-too-low":
                        break
                for r in sympy.primerange(bound) if outcome == "incomplete" else ():
                    for test in _candidate_tests(D, int(r), powers[:k], largest * int(r)):
                        tried += 1
                        tests = [*witness["tests"], test]
                        outcome = _passes(d, {**witness, "bound": bound, "tests": tests})
                        if outcome in ("incomplete", "passes"):
                            witness["tests"] = tests
                            break
                    else:
                        break
                found[k] += outcome == "passes"
    return +found, tried


if __name__ == "__main__":
    print("pell(d, N):", dict(pell_equations(range(1, 100), range(-100, 101))), flush=True)
    print("class numbers:", class_numbers(range(-1999, 2000)), flush=True)
    passed, tried = units(range(2, 100), range(1, 7))
    assert passed.keys() == {1}
    print(f"units: of {tried} witnesses, {passed[1]} pass, all for the fundamental unit")
