"""Honest certificates to start from: a few for one problem, and a few for its neighbours."""

from copy import deepcopy
from random import Random

from ringcert.engine.deciding import prove_statement
from ringcert_verifier import FORMAT
from tests.oracle import IllPosed
from tests.oracle.rings import Json
from tests.properties.answers import altered, nudged
from tests.properties.elements import FAMILIES, Elements
from tests.properties.problems import FAMILIES_OF, problem
from tests.properties.solving import certificate_of, put

from .places import places

# Kinds whose problems have the same fields.
SIBLINGS = [
    ("gcd", "lcm", "bezout"),
    ("divide", "euclid"),
    ("irreducible", "isprime", "factor", "content"),
    ("isprime-ideal", "factor-ideal", "principal"),
]


def certificate(kind: str, ring: Json, claim: Json, witness: Json) -> Json:
    claim = {**claim, "holds": True}
    return {"format": FORMAT, "kind": kind, "ring": ring, "claim": claim, "witness": witness}


def honest(kind: str, E: Elements, fields: Json) -> Json:
    """What ringcert makes of it. If that is nothing, the claim with an empty witness."""
    result = put(kind, E.description, fields, E.random.choice(["berlekamp", "rabin"]))
    if result.certificate:
        return certificate_of(result)
    answer = fields["answer"] if "answer" in fields else altered(kind, E, fields, None)
    return certificate(kind, E.description, {**fields, "answer": answer}, {})


def from_statements(statements: list[str]) -> list[Json]:
    """The certificates of those that ringcert decides."""
    return [certificate_of(r) for r in map(prove_statement, statements) if r.certificate]


def lemmas_about(E: Elements, written: Json) -> list[Json]:
    """Honest lemmas that an element is irreducible, or that it is not."""
    return honest("irreducible", E, {"element": written})["witness"].get("lemmas", [])


def ring_lemmas(E: Elements) -> list[Json]:
    return lemmas_about(E, 1)


def some_ring(kind: str, random: Random) -> Elements:
    families = FAMILIES_OF[kind]
    # The plainest rings have the most coincidences, and quadratic orders the most rules.
    weights = [3 if family in ("Z", "Q", "imaginary", "real") else 1 for family in families]
    return Elements(random.choice(FAMILIES[random.choices(families, weights)[0]]), random)


def _neighbouring_problem(kind: str, E: Elements, fields: Json) -> Json:
    other = deepcopy(fields)
    every = places({"kind": kind, "ring": E.description, "claim": other}, "claim")
    if values := [place for place in every if place.ring or type(place.value) is int]:
        place = E.random.choice(values)
        if place.ring:
            place.set(E.R.write(nudged(E, E.R.read(place.value))))
        elif abs(place.value) < 10**6:
            place.set(E.random.choice([place.value + 1, place.value - 1, nudged(E, place.value)]))
    return other


def _in_a_neighbouring_ring(kind: str, E: Elements, fields: Json) -> list[Json]:
    """The same JSON, where it means something else."""
    other = some_ring(kind, E.random)
    try:
        for place in places({"kind": kind, "ring": E.description, "claim": fields}, "claim"):
            if place.ring:
                other.R.read(place.value)
    except IllPosed:
        return []
    return [honest(kind, other, fields)]


def relatives(kind: str, random: Random) -> list[Json]:
    """The first solves a problem, and the next two prove or refute other answers to it."""
    E = some_ring(kind, random)
    fields = problem(kind, E)
    solved = honest(kind, E, fields)
    answers = [altered(kind, E, fields, solved["claim"]["answer"]) for _ in range(2)]
    siblings = [other for group in SIBLINGS if kind in group for other in group if other != kind]
    return [
        solved,
        *(honest(kind, E, {**fields, "answer": answer}) for answer in answers),
        honest(kind, E, _neighbouring_problem(kind, E, fields)),
        honest(kind, E, problem(kind, E)),
        *(
            honest(other, E, fields)
            for other in siblings
            if other != "content" and random.random() < 0.3
        ),
        *_in_a_neighbouring_ring(kind, E, fields),
    ]
