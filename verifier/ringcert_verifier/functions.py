"""The row with which a family lists a function: a rule that returns the one right value."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from .conditions import PROVED, Record, require
from .facts import Facts
from .registry import Table
from .rings.base import Element, Ring
from .shapes import NO_FIELDS, Fields, Shape
from .tables import Kind


class Quotient(NamedTuple):
    """An element or a matrix, over a non-zero element. It need not be in lowest terms."""

    top: Any
    bottom: Element


class Function(NamedTuple):
    """The sort of each argument, and of the value. The last `optional` arguments may be left out.

    A `generic` function is a polynomial in its elements, so it may be worked out under a modulus.
    A `numeric` one has a meaning in Z, which it keeps for numerals where an integer is wanted.
    One that `counts` things in a finite field has a value that is never taken into that field.
    """

    rule: Callable[[Ring, Record, Record, Facts], Any]
    arguments: Mapping[str, str | Shape]
    value: str
    witness: Fields = NO_FIELDS
    rings: Callable[[Ring], bool] = lambda ring: True
    optional: int = 0
    generic: bool = False
    zero_divisors: bool = False
    numeric: bool = False
    counts: bool = False


FUNCTIONS: Table[Function] = Table("FUNCTIONS")


def predicate(kind: Kind, arguments: Mapping[str, str | Shape]) -> Function:
    """A yes-or-no problem as a function: it is true unless the answer `true` is refuted."""

    def rule(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
        vars(call).update(answer=True)
        return kind.rule(R, call, witness, facts) is PROVED

    return Function(rule, arguments, "truth", kind.witness, kind.rings)


def solution(
    kind: Kind,
    arguments: Mapping[str, str],
    value: str,
    is_usual: Callable[[Any], bool],
    numeric: bool = True,
) -> Function:
    """A problem as a function. The witness gives an answer, and its rule proves that right.

    Of the right answers, `is_usual` must accept at most one.
    """

    def rule(R: Ring, call: Record, witness: Record, facts: Facts) -> Any:
        if "value" in witness:
            vars(call).update(answer=witness.value)
        proved = kind.rule(R, call, witness, facts) is PROVED
        usual = proved and (witness.value is None or is_usual(witness.value))
        require(usual, "unusual-value", witness, "the value must be non-negative, or monic")
        return witness.value

    witness = {**kind.witness, "value": kind.answer}
    return Function(rule, arguments, value, witness, kind.rings, numeric=numeric)
