"""Starting points and bluffs for Gröbner bases, number fields and restrictions."""

import json
from functools import partial
from random import Random

from ringcert.engine.deciding import prove_statement
from ringcert.notation import read_statement
from tests.oracle.rings import Json
from tests.problems.ring_draws import SCALARS, over, polynomial

_FIELDS = ["Q", "Q", "GF(2)", "GF(3)", "GF(4)"]
_NUMBER_FIELDS = ["Q(i)", "Q(sqrt(2))", "Q[a]/(2a^3 - 3)"]


def _crossed(problems: list[str], *answers: str) -> list[str]:
    """The problems, and the first of them with other answers."""
    found = [prove_statement(problem).expected for problem in problems[1:]]
    return [*problems, *[f"{problems[0]} = {a}" for a in (*found, *answers) if a]]


def _honest(statement: str) -> Json:
    return json.loads(prove_statement(statement).certificate or "null")


def _groebner(random: Random) -> list[str]:
    ring, order = random.choice(_FIELDS), random.choice(["lex", "grlex", "grevlex"])
    f, g, h = (polynomial(random, ring, "xy", 2, 2) for _ in range(3))
    lists = [f"[{f}, {g}]", f"[{f}, {h}]"]
    return _crossed([f"groebner({F}, {order}) {over(ring, 'xy')}" for F in lists], lists[0])


def _about_ideals(template: str, random: Random) -> list[str]:
    ring, letters = random.choice([("Z", "x"), ("Z", "xy"), ("Q", "xy"), ("GF(2)", "xy")])
    a, f, g, h = (polynomial(random, ring, letters, n, 2) for n in (1, 2, 1, 1))
    return _crossed([f"{template.format(a, f, k)} {over(ring, letters)}" for k in (g, h, 1)])


def _gcd(random: Random) -> list[str]:
    ring = random.choice(["GF(2)", "GF(3)", "GF(4)", "Q(i)", "Z[i]"])
    f, g, h = (polynomial(random, ring, "xy", 1, 2) for _ in range(3))
    pairs = [f"{f}*{h}, {g}*{h}", f"{f}, {g}"]
    return _crossed([f"gcd({pair}) {over(ring, 'xy')}" for pair in pairs])


def _minpoly(random: Random) -> list[str]:
    ring = random.choice([*_NUMBER_FIELDS, "GF(4)"])
    numbers = [" + ".join(random.choices(SCALARS[ring], k=2)) for _ in range(2)]
    problems = [f"minpoly({number}) over {ring}" for number in numbers]
    return _crossed(problems, f"x*({prove_statement(problems[0]).expected})")


def _generators_as_a_basis(random: Random) -> Json:
    """The generators are offered as their own basis, with such syzygies as they always have."""
    bluff = _honest(_groebner(random)[0])
    F = bluff["claim"]["answer"] = bluff["claim"]["polynomials"]
    top = F[0]["numerator"] if isinstance(F[0], dict) else F[0]
    negated = [[[-n for n in c] if isinstance(c, list) else -c, e] for c, e in top]
    bluff["witness"]["groebner"] = {
        "members": [],
        "basis": [0, 1],
        "syzygies": [{"of": [0, 1], "times": [F[1], negated]}] * random.randint(0, 1),
        "chains": [{"i": 0, "k": random.randint(0, 1), "j": 1}] * random.randint(0, 1),
        "divisions": [{"dividend": f, "of": [k], "times": [1]} for k, f in enumerate(F)],
    }
    return bluff


def _lemmas(rule: str, rings: list[str], letters: str, random: Random) -> list[Json]:
    """Honest lemmas for an irreducible, whose last is now and then said of a multiple of it."""
    while True:
        ring = random.choice(rings)
        f, where = polynomial(random, ring, letters, 2), over(ring, letters)
        lemmas = (_honest(f"irreducible({f}) {where}") or {"witness": {}})["witness"].get("lemmas")
        if lemmas and lemmas[-1]["rule"] == rule:
            break
    multiplier = random.choice(["1", "2", letters[-1], f"({letters[0]} + 1)"])
    lemmas[-1]["f"] = read_statement(f"irreducible({f}*{multiplier}) {where}").fields["element"]
    if rule == "restriction" and random.random() < 0.5:
        lemmas[-1]["to"]["images"][-1] = 1
    return lemmas


ORIGINALS = {
    "groebner": _groebner,
    "minpoly-number": _minpoly,
    "member by a basis": partial(_about_ideals, "member({}, ideal({}, {}))"),
    "principal by a basis": partial(_about_ideals, "principal(ideal({0}*{1}, {0}*{2}))"),
    "gcd by a restriction": _gcd,
}
BLUFFS = {"groebner": [_generators_as_a_basis]}
LEMMA_BLUFFS = {
    "primitive-element": partial(_lemmas, "primitive-element", _NUMBER_FIELDS[:2], "x"),
    "gaussian": partial(_lemmas, "gaussian", ["Z[i]"], "x"),
    "restriction": partial(_lemmas, "restriction", ["GF(2)", "GF(2)", "GF(3)", "GF(4)"], "xy"),
}
