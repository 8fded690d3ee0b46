"""Starting points and bluffs for ideal arithmetic, norm equations and long units."""

import json
from functools import partial
from math import isqrt
from random import Random

import sympy

from ringcert.engine.certificates import dump
from ringcert.engine.deciding import decide, prove_statement
from ringcert.notation import Claim
from ringcert_generator.domains.convergents import convergents
from ringcert_generator.provers import Lemmas, norms
from tests.oracle.rings import Json
from tests.oracle.units import fundamental_unit
from tests.problems.ideal_draws import RINGS, Draw

Z = {"type": "Z", "variables": []}
_NONSQUARES = [d for d in range(2, 100) if isqrt(d) ** 2 != d]
_PROBLEMS = {
    "ideal-operation": ("sum", "intersection", "quotient", "conjugate", "inverse", "product"),
    "norm-ideal": ("norm",),
    "canonical": ("canonical",),
    "valuation-ideal": ("valuation",),
    "member-fractional": ("member",),
    "factor-fractional": ("factor",),
    "inverse-ideal": ("inverse modulo",),
    "congruence-ideal": ("congruence",),
    "crt-ideal": ("crt",),
}


def _crossed(problems: list[str]) -> list[str]:
    """The problems that have answers, and the first of them with the answers of the others."""
    solved = [(p, result.expected) for p in problems if (result := prove_statement(p))]
    return [p for p, _ in solved] + [f"{solved[0][0]} = {answer}" for _, answer in solved[1:]]


def _with_ideals(names: tuple[str, ...], random: Random) -> list[str]:
    ring, name = random.choice(list(RINGS)), random.choice(names)
    draws = [Draw(ring, random.random()) for _ in range(2)]
    return _crossed([f"{draw.problems()[name]} over {ring}" for draw in draws])


def _pell(random: Random) -> list[str]:
    d = random.choice([1, 4, 9, *_NONSQUARES[:20]])
    points = [(random.randint(1, 12), random.randint(1, 4)) for _ in range(2)]
    claims = [(x * x - d * y * y, f"({x}, {y})") for x, y in points]
    n, point = next((claim for claim in claims if abs(claim[0]) != 1), (4, "(2, 0)"))
    return [
        f"pell({d}, {n})",
        f"pell({d}, {n}) = {point}",
        f"pell({d}, {n}) = none",
        f"pell({d}, {-n})",
    ]


def _class_numbers(random: Random) -> list[str]:
    D = 4 * random.randint(-60, 60)
    return _crossed([f"classnumber({D + step})" for step in (0, 1, 4)])


def _ellipse(random: Random) -> Json:
    a, c = random.randint(1, 4), random.randint(1, 6)
    b, d, e, x, y = (random.randint(-k, k) for k in (1, 5, 5, 3, 3))
    f = -(a * x * x + b * x * y + c * y * y + d * x + e * y)
    fields = {"unknowns": ["x", "y"], "coefficients": [a, b, c, d, e, f]}
    return json.loads(decide(Claim("ellipse", Z, fields)).certificate)


def _without_a_point(random: Random) -> Json:
    """A point is left out, and perhaps the ideals that would give it away."""
    bluff = _ellipse(random)
    bluff["claim"]["answer"].pop()
    for lemma in bluff["witness"].get("lemmas", [])[-1:]:
        del lemma["ideals"][: random.randint(0, 1)]
    return bluff


def _ellipses(random: Random) -> list[str]:
    a, b, c, d, e, f = _ellipse(random)["claim"]["coefficients"]
    left = f"{a}x^2 + ({b})xy + {c}y^2 + ({d})x + ({e})y"
    return _crossed([f"solve({left} = {right})" for right in (-f, 1 - f)])


def _power_as_fundamental(random: Random) -> Json:
    """Each test holds where it can, and else is left out or lies in one way."""
    d, k = random.choice([19, 22, 29, 31, 43, 46, 53, 61, 76, 94]), random.choice([1, 2, 2, 3, 4])
    D, (a, b) = 4 * d, fundamental_unit(4 * d)
    x, y = 2, 0
    for _ in range(k):
        x, y = (a * x + D * b * y) // 2, (a * y + b * x) // 2
    period = sympy.continued_fraction_periodic(2 * isqrt(d), 2, D)[0]
    terms = [int(term) for term in (period * 5)[: random.choice([4, len(period), 5 * len(period)])]]
    bound = -(-x.bit_length() // max(convergents(terms)[2].bit_length() - 1, 1))
    tests = []
    for r in map(int, sympy.primerange(bound)):
        choices = [(r * m + 1, m, s) for m in range(1, 30) for s in range(min(r * m + 1, 40))]
        roots = [(p, m, s) for p, m, s in choices if (s * s - D) % p == 0]
        for pool in (
            [c for c in roots if sympy.isprime(c[0])],
            random.choice([roots, choices, []]),
        ):
            if found := [(m, s) for p, m, s in pool if pow(x + y * s, m, p) != pow(2, m, p)]:
                tests.append({"exponent": r, "cofactor": found[0][0], "residue": found[0][1]})
                break
    claim = {"d": d, "sign": (x * x - D * y * y) // 4, "answer": {"x": x // 2, "y": y}}
    witness = {"fundamental": {"terms": terms, "bound": bound, "tests": tests}}
    return json.loads(dump("pell", Z, {**claim, "holds": True}, witness))


def _some_norms(random: Random) -> list[Json]:
    """The lemma for a norm that is taken, perhaps without an ideal or with one twice."""
    d, lemmas = random.choice([-1, -2, -3, -5, -27, *_NONSQUARES[:12]]), Lemmas()
    norms.prove_norms(d, random.randint(1, 9) ** 2 - d * random.randint(0, 3) ** 2, lemmas)
    items = json.loads(dump("", {}, {}, {"lemmas": lemmas.items}))["witness"]["lemmas"]
    ideals = items[-1]["ideals"]
    ideals[random.randrange(len(ideals))] = random.choice(ideals)
    return items


ORIGINALS = {
    **{kind: partial(_with_ideals, names) for kind, names in _PROBLEMS.items()},
    "formula classnumber": _class_numbers,
    "pell-general": _pell,
    "ellipse": _ellipses,
    "pell without the period": lambda random: [f"pell({random.choice(_NONSQUARES)})"],
}
BLUFFS = {"ellipse": [_without_a_point], "pell without the period": [_power_as_fundamental]}
LEMMA_BLUFFS = {"norms": _some_norms}
