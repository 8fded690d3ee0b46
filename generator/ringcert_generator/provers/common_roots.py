"""The common roots of polynomials, each modulo an integer of its own."""

from collections.abc import Iterator
from functools import reduce
from itertools import islice, product
from math import lcm, prod

from ..domains import Domain
from ..encoding import Fields, Json
from ..errors import Unsupported
from . import roots
from .base import Prover
from .integer_factors import factor_integer
from .lemmas import Lemmas
from .root_trees import Class, root_tree

_MOST_CLASSES = 100_000


def _search(problem: Fields, lemmas: Lemmas | None) -> tuple[list[list[Class]], list[Fields]]:
    """The common roots modulo a power of each prime, and the trees that show them."""
    local: dict[int, list[Class]] = {}
    powers = []
    for i, congruence in enumerate(problem["congruences"]):
        for p, k in factor_integer(abs(congruence["modulus"])):
            classes, steps = root_tree(congruence["polynomial"], p, k, lemmas)
            powers.append({"congruence": i, "p": p, "exponent": k, "steps": steps})
            local[p] = [
                max(a, b, key=lambda c: c.modulus)
                for a, b in product(local.get(p, [Class(0, 1)]), classes)
                if (a.residue - b.residue) % min(a.modulus, b.modulus) == 0
            ]
            if not local[p]:
                return [[]], [power for power in powers if power["p"] == p]
    return list(local.values()), powers


def _classes(local: list[list[Class]]) -> Iterator[Class]:
    return (reduce(Class.meet, choice, Class(0, 1)) for choice in product(*local))


def _solve(R: Domain, problem: Fields) -> Json:
    local, _ = _search(problem, None)
    if not all(local):
        return None
    periods = [max(s for _, s in classes) for classes in local]
    counts = (sum(n // s for _, s in classes) for n, classes in zip(periods, local, strict=True))
    if prod(counts) > _MOST_CLASSES:
        raise Unsupported(f"the roots fall in more than {_MOST_CLASSES} classes")
    n = prod(periods)
    residues = [x % n for r, s in _classes(local) for x in range(r, r + n, s)]
    return {"residues": sorted(residues), "modulus": n}


def _witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    answer = claim["answer"] or {"residues": [], "modulus": 1}
    n = abs(answer["modulus"])
    listed = {r % n for r in answer["residues"]}
    for r, s in _classes(_search(claim, None)[0]):
        for x in islice(range(r, r + lcm(s, n), s), len(listed) + 1):
            if x % n not in listed:
                return {"solution": x}
    return {"powers": _search(claim, lemmas)[1]}


def _is_quick(R: Domain, problem: Fields) -> bool:
    congruences = problem["congruences"]
    return len(congruences) <= 20 and all(roots.PROVERS["roots"].quick(R, c) for c in congruences)


PROVERS = {"common-roots": Prover(_solve, _witness, quick=_is_quick)}
