"""Ways to change a certificate in place. Most keep its shape, so that the rules are reached."""

from collections.abc import Callable
from copy import deepcopy
from math import isqrt
from random import Random

from tests.oracle.rings import Json
from tests.properties.answers import altered, nudged
from tests.properties.elements import FAMILIES, Elements, Z
from tests.properties.problems import FAMILIES_OF

from .originals import SIBLINGS
from .places import Place, places

Move = Callable[[Json, Json, Random], None]  # the certificate, a donor, and the dice

_EDGES = [2**20 - 1, 2**20, 2**20 + 7, 2**53, -(2**53), 2**64 + 13, 63, 64, 67]


def _values(certificate: Json, *parts: str) -> list[Place]:
    return [p for p in places(certificate, *parts) if p.ring or type(p.value) is int]


def _pick(found: list[Place], random: Random) -> list[Place]:
    """At most one place. Each name is as likely as any other, however long its list."""
    if not found:
        return []
    name = random.choice(sorted({place.name for place in found}))
    return [random.choice([place for place in found if place.name == name])]


def _near(place: Place, random: Random) -> Json:
    n = place.value
    if type(n) is int and (not place.ring or random.random() < 0.2):
        if random.random() < 0.03:
            return random.choice(_EDGES)
        return random.choice([n + 1, n - 1, n + 2, -n, 0, 1, -1, 2 * n, n // 2, n // 3, n * n])
    E = Elements(place.ring, random)
    return E.R.write(nudged(E, E.R.read(n)))


def nudge_claim(certificate: Json, donor: Json, random: Random) -> None:
    for place in _pick(_values(certificate, "claim"), random):
        place.set(_near(place, random))


def nudge_witness(certificate: Json, donor: Json, random: Random) -> None:
    for place in _pick(_values(certificate, "witness"), random):
        place.set(_near(place, random))


def replace_everywhere(certificate: Json, donor: Json, random: Random) -> None:
    """One value becomes another wherever it stands, so that what cites it still does."""
    every = _values(certificate)
    for chosen in _pick(every, random):
        old, new = chosen.value, _near(chosen, random)
        for place in every:
            if place.value == old and random.random() < 0.85:
                place.set(deepcopy(new))


def copy_a_value(certificate: Json, donor: Json, random: Random) -> None:
    every = _values(certificate)
    for target in _pick(every, random):
        source = random.choice([place for place in every if place.ring == target.ring])
        old = target.value
        target.set(deepcopy(source.value))
        if random.random() < 0.4:
            source.set(old)


def rescale(certificate: Json, donor: Json, random: Random) -> None:
    """Multiply some fields by t and divide others, which keeps many identities."""
    every = _values(certificate)
    for chosen in _pick(every, random):
        E = Elements(chosen.ring or Z, random)
        t = random.choice([E.nonzero(), E.unit(), E.R.read(random.choice([0, 2, 2, 3]))])
        powers = {place.name: random.choice([0, 0, 0, 1, 1, 1, -1]) for place in every}
        for place in every:
            if place.ring == chosen.ring and powers[place.name]:
                a = E.R.read(place.value)
                scaled = a * t if powers[place.name] > 0 or not t else E.R.quotient(a, t)
                place.set(E.R.write(a if scaled is None else scaled))


def _reshaped(items: list[Json], how: int, i: int) -> list[Json]:
    before, item, after = items[:i], items[i : i + 1], items[i + 1 :]
    shapes = [before + after, before, items + item, after + item + before, items[::-1], items * 2]
    return [deepcopy(entry) for entry in [*shapes, before + after, [], item][how]]


def reshape_lists(certificate: Json, donor: Json, random: Random) -> None:
    """Drop, repeat or reorder the items of a list, and perhaps of others as long."""
    lists = [p for p in places(certificate) if isinstance(p.value, list) and not p.ring]
    for chosen in _pick(lists, random):
        length, how, together = len(chosen.value), random.randrange(9), random.random() < 0.3
        i = random.randrange(length or 1)
        for place in lists if together else [chosen]:
            if len(place.value) == length:
                place.set(_reshaped(place.value, how, i))


def drop_a_key(certificate: Json, donor: Json, random: Random) -> None:
    optional = ("middle", "directions", "generator", "weights", "cycle", "gcd")
    keyed = [
        p for p in places(certificate) if p.holder is certificate["witness"] or p.key in optional
    ]
    for place in _pick(keyed, random):
        del place.holder[place.key]


def invent_a_solution(certificate: Json, donor: Json, random: Random) -> None:
    """Evidence for a refutation, which an honest proof has no use for."""
    if certificate["kind"] not in FAMILIES_OF:
        return
    E, claim, witness = Elements(certificate["ring"], random), certificate["claim"], {}
    if certificate["kind"] == "diophantine":
        witness["solution"] = [random.randint(-2, 2) for _ in claim["matrix"][0]]
    elif certificate["kind"] == "bezout":
        witness["coefficients"] = E.write_all([E.constant() for _ in claim["elements"]])
    elif certificate["kind"] in ("inverse", "congruence", "crt", "roots", "sqrtmod", "hensel"):
        witness["solution"] = E.R.write(E.small())
    elif certificate["kind"] == "principal":
        witness["generator"] = E.R.write(E.small())
    elif certificate["kind"] == "pell":
        witness["root"] = isqrt(claim["d"])
    certificate["witness"] |= witness


def other_answer(certificate: Json, donor: Json, random: Random) -> None:
    if certificate["kind"] not in FAMILIES_OF:
        answer = {**certificate, "claim": {"answer": certificate["claim"]["answer"]}}
        nudge_claim(answer, donor, random)
        certificate["claim"] |= answer["claim"]
        return
    claim, E = certificate["claim"], Elements(certificate["ring"], random)
    claim["answer"] = deepcopy(altered(certificate["kind"], E, claim, claim["answer"]))


def deny(certificate: Json, donor: Json, random: Random) -> None:
    """Say that there is no solution, or give the opposite answer."""
    claim = certificate["claim"]
    if isinstance(claim["answer"], bool):
        claim["answer"] = not claim["answer"]
    elif certificate["kind"] in _MAY_BE_NONE:
        claim["answer"] = None


def borrow_answer(certificate: Json, donor: Json, random: Random) -> None:
    if donor["kind"] == certificate["kind"]:
        certificate["claim"]["answer"] = donor["claim"]["answer"]


def borrow_problem(certificate: Json, donor: Json, random: Random) -> None:
    """An honest answer and witness, for a neighbouring problem."""
    claim = certificate["claim"]
    claim |= {
        key: donor["claim"][key] for key in claim if key in donor["claim"] and key != "answer"
    }


def borrow_witness(certificate: Json, donor: Json, random: Random) -> None:
    kept = certificate["witness"] if random.random() < 0.6 else {}
    certificate["witness"] = kept | donor["witness"]


def splice(certificate: Json, donor: Json, random: Random) -> None:
    """Put in a piece of the donor that has the same name."""
    pieces = places(donor)
    for place in _pick(places(certificate), random):
        alike = [p for p in pieces if (p.name, type(p.key)) == (place.name, type(place.key))]
        if alike := [p for p in alike if type(p.value) is type(place.value)]:
            place.set(random.choice(alike).value)


def borrow_lemmas(certificate: Json, donor: Json, random: Random) -> None:
    lemmas = certificate["witness"].setdefault("lemmas", [])
    i = random.choice([0, len(lemmas)])
    lemmas[i:i] = [lemma for lemma in donor["witness"].get("lemmas", []) if lemma not in lemmas]


def other_kind(certificate: Json, donor: Json, random: Random) -> None:
    for group in SIBLINGS:
        if certificate["kind"] in group:
            certificate["kind"] = random.choice(group)
            if donor["kind"] in group and random.random() < 0.5:
                certificate["kind"] = donor["kind"]
                borrow_answer(certificate, donor, random)


def _other_ring(ring: Json, random: Random) -> Json:
    """A close relative, which may be no ring at all."""
    swaps = {"Z": "Q", "Q": "Z", "Z[sqrt(d)]": "Z[(1+sqrt(d))/2]", "Z[(1+sqrt(d))/2]": "Z[sqrt(d)]"}
    key = random.choice([key for key in ring if key != "generator"])
    if random.random() < 0.25 or (key == "type" and ring["type"] not in swaps):
        return random.choice(random.choice(list(FAMILIES.values())))
    if key == "type":
        return {**ring, key: swaps[ring[key]]}
    if key == "variables":
        names = ring[key]
        return {
            **ring,
            key: random.choice([names[1:], names[::-1], [*names, "t"], names * 2, ["a"]]),
        }
    if key == "modulus":
        return {
            **ring,
            key: [random.randint(0, 2) for _ in ring[key][1:]] + [random.choice([1, 1, 2])],
        }
    n = ring[key]
    return {**ring, key: random.choice([n + 1, n - 1, n + 4, -n, 2 * n, 4 * n, n * n, 0, 1, 4, 9])}


def other_ring(certificate: Json, donor: Json, random: Random) -> None:
    """For the claim, for a lemma, or for everything that shared the ring."""
    holders = [certificate, *(x for x in certificate["witness"].get("lemmas", []) if "ring" in x)]
    chosen, together = random.choice(holders), random.random() < 0.5
    old = chosen["ring"]
    new = donor["ring"] if donor["ring"] != old else _other_ring(old, random)
    for holder in holders if together else [chosen]:
        if holder["ring"] == old:
            holder["ring"] = new


def _respelt(written: Json, ring: Json, random: Random) -> Json:
    if isinstance(written, list):
        padding = [] if "d" in ring else [0] * random.randint(0, 1)
        return [_respelt(c, ring, random) for c in written] + padding
    if isinstance(written, dict):
        return {key: _respelt(value, ring, random) for key, value in written.items()}
    return random.choice([str(written), int(written) + ring.get("p", 0) * random.randint(-1, 1)])


def respell(certificate: Json, donor: Json, random: Random) -> None:
    """The same element in other words: padded, unreduced, quoted, or over a denominator."""
    for place in _pick(_values(certificate), random):
        ring, written = place.ring or Z, place.value
        if ring["type"] in ("Q", "Z[1/n]") and random.random() < 0.7:
            E, t = Elements(ring, random), random.choice([2, 2, 3, -1, 0])
            top, bottom = written.values() if isinstance(written, dict) else (written, 1)
            top = E.R.write(E.R.read(top) * E.R.read(t))
            place.set({"numerator": top, "denominator": int(bottom) * t})
        else:
            place.set(_respelt(written, ring, random))


_MAY_BE_NONE = (
    *("gcd", "lcm", "bezout", "inverse", "congruence", "crt", "diophantine"),
    *("roots", "sqrtmod", "hensel", "pell", "principal"),
)

MOVES: list[Move] = [
    *[nudge_witness] * 4,
    *[other_answer] * 3,
    *[nudge_claim, replace_everywhere, rescale, reshape_lists, borrow_problem, splice] * 2,
    *[copy_a_value, drop_a_key, deny, borrow_answer, borrow_witness, borrow_lemmas],
    *[invent_a_solution, other_kind, other_ring, respell],
]
