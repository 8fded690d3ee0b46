"""The usual form of an answer, which `marking = "textbook"` asks for."""

from collections.abc import Callable
from typing import NamedTuple

from ringcert_generator.encoding import split_quotient

from ..notation.problems import Problem
from ..notation.rings import Json, Ring


class Form(NamedTuple):
    """For a record's `textbook`, where there is more to say than a function can."""

    missed: Callable[[Problem, str], str] | None = None  # "", or words that name the form
    over_q: bool = False  # polynomials are over Q unless the teacher names a ring
    may_stay_unworked: Callable[[Problem, str], bool] | None = None  # as 2^2*3 may, for a gcd
    needs_no_work: Callable[[Problem], bool] | None = None  # so this wrong answer earns nothing

    def __call__(self, problem: Problem, text: str) -> str:
        return self.missed(problem, text) if self.missed else ""


def integers_in(written: Json) -> list[int]:
    """Those in nested lists."""
    return (
        [n for part in written for n in integers_in(part)] if type(written) is list else [written]
    )


def unnormalised(ring: Ring, element: Json, noun: str) -> str:
    """Of an element that is fixed only up to units: "", or how to choose among them."""
    top, bottom = split_quotient(element)
    if not top or ring.is_quadratic or len(ring.variables) > 1:
        return ""
    if not ring.variables:
        return f"{noun} is taken positive" if not isinstance(top, list) and top < 0 else ""
    if ring.type == "Z":
        return f"{noun} is given a positive leading coefficient" if top[-1] < 0 else ""
    return "" if top[-1] in (bottom, [bottom]) else f"{noun} is taken monic"


def unreduced(ring: Ring, residues: list[Json], modulus: Json, text: str = "") -> str:
    """Roots may be paired, as in ±3."""
    if ring.is_integers:
        least = 1 - abs(modulus) if any(sign in text for sign in ("±", "+-", "+/-", r"\pm")) else 0
        is_reduced = all(least <= r < abs(modulus) for r in residues)
        return "" if is_reduced else "reduce each residue to be at least 0 and below the modulus"
    if len(ring.variables) != 1 or ring.type == "Z":
        return ""
    length = len(split_quotient(modulus)[0])
    is_reduced = all(len(split_quotient(r)[0]) < length for r in residues)
    return "" if is_reduced else "reduce to a lower degree than the modulus has"
