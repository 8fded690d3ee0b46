"""Answers that are one solution, `none`, or classes said to hold all the solutions."""

from collections.abc import Callable
from typing import Any

from ..conditions import Record, claims, require, well_posed
from ..rings.base import Element, Ring
from ..shapes import Reading, element, elements, or_none, record
from ..text import say


def check_listed(
    R: Ring, answer: Any, witness: Record, fault: Callable[[Element], str | None], degree: int = 1
) -> list[Element] | None:
    """Check that everything in the answer is a solution, and that the witness shows no other.

    `fault` says why a value is not a solution. The problem is a polynomial congruence of the given
    degree, so by finite differences it holds on a whole class if it holds at degree + 1 successive
    members. Returns the residues still to be shown complete, or None for a lone solution.
    """
    if isinstance(answer, Element):
        reason = fault(answer)
        claims(reason is None, "not-a-solution", "{}", reason)
        return None
    residues, n = ([], R(1)) if answer is None else (answer.residues, answer.modulus)
    well_posed(n, "the modulus of a class must not be 0")
    for r in residues:
        reason = fault(r)
        claims(reason is None, "not-a-solution", "{}", reason)
    for r in residues:
        for _ in range(degree):
            reason = fault(r := r + n)
            claims(reason is None, "class-too-wide", "the class holds {}, but {}", r, reason)
    if "solution" in witness:
        s = witness.solution
        reason = fault(s)
        require(reason is None, "not-a-solution", witness, "{}", reason)
        claims(residues, "answer-exists", "{} is a solution", s)
        covered = any(n.divides(s - r) for r in residues)
        claims(covered, "missing-solution", "{} is a solution too, and is left out", s)
    return residues


def _class_words(answer: Record) -> str:
    template = "{} mod {}" if len(answer.residues) == 1 else "{{{}}} mod {}"
    return say(template, answer.residues, answer.modulus)


_CLASSES = record({"residues": elements, "modulus": element}, words=_class_words)


def _solutions(value: Any, path: str, reading: Reading) -> Any:
    is_classes = type(value) is dict and "residues" in value
    return (_CLASSES if is_classes else element)(value, path, reading)


SOLUTIONS = or_none(_solutions)
