"""The row with which a family lists the provers of its kinds."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ..domains import ZZ, Domain, domain
from ..encoding import Fields, Json
from .lemmas import Lemmas


def sizes(written: Json) -> Iterator[int]:
    """The bits in each integer, counting a small one as 32."""
    if isinstance(written, int):
        yield max(written.bit_length(), 32)
    elif written:
        for item in written.values() if isinstance(written, dict) else written:
            yield from sizes(item)


def is_modest(R: Domain, problem: Fields) -> bool:
    """Whether gcds and linear algebra are quick. Over Z and Q, coefficients grow with degree."""
    bits = list(sizes(problem))
    grows = R.description.get("variables") and "p" not in R.description
    return sum(bits) <= 100_000 and not (grows and len(bits) * sum(bits) > 5_000_000)


def are_small_integers(R: Domain, elements: list[Json]) -> bool:
    """Whether these are a few short non-zero integers, whose gcd or lcm is found at once."""
    return R is ZZ and 0 < len(elements) <= 20 and all(0 < abs(a) < 1 << 256 for a in elements)


class Prover(NamedTuple):
    """How to answer a problem, and how to find the witness that proves or refutes a claim.

    Both may count on the problem being well posed, which the verifier can tell from a claim with
    any answer, such as `blank`. `witness` may also count on the claim having survived every check
    that needs no witness. `quick` says whether `solve` and its proof take under about a second.
    Where it `goes_first`, no try is made without one: it makes those checks itself, or is quick
    and needs none of them.
    """

    solve: Callable[[Any, Fields], Json]
    witness: Callable[[Any, Fields, Lemmas], Fields] = lambda ring, claim, lemmas: {}
    blank: Json = None
    quick: Callable[[Any, Fields], bool] = is_modest
    goes_first: Callable[[Any, Fields], bool] = lambda ring, claim: False

    def cheap(self, problem: Fields, ring: Fields) -> bool:
        """Whether a problem is worth solving unasked."""
        R = domain(ring)
        return R.is_quick and self.quick(R, problem)
