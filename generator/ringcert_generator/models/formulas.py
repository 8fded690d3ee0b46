"""Formulas: their terms, the witnesses of their calls, and the kinds that hold one."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field, StrictBool, StrictInt, StringConstraints, create_model
from typing_extensions import TypeAliasType

from .. import index
from ..tables import LazyTable
from .base import (
    Claim,
    Element,
    Kind,
    Model,
    Name,
    Omittable,
    _matching,
    either,
    tagged,
)
from .rings import Ring

_FUNCTIONS = LazyTable(__package__, "FUNCTIONS", index.MODELS)
_LITERALS = LazyTable(__package__, "LITERALS", index.MODELS)
_OPERATORS = "+ - * / ^ mod = != < <= > >= | congruent and or not set ideal matrix row"
_SPOKEN = {"/": "division", "^": "power", "|": "divides"}
_LEAF = "^(0|-?[1-9][0-9]*|[A-Za-z\u03b1-\u03c9][0-9]{0,3}|sqrt\\(-?[1-9][0-9]*\\))$"
_LEAF_TYPES = ["integer", "string", "boolean"]


def _call_model(op: str) -> type[Model]:
    tag: Any = Literal[op]
    return create_model(
        f"{_SPOKEN.get(op, op).title().replace('-', '')}Call",
        __base__=_FUNCTIONS[op],
        __doc__=f"The witness for one call of `{op}`, in the ring in which that is worked out.",
        op=(tag, ...),
        ring=(Ring, ...),
    )


if TYPE_CHECKING:  # these are built from the index, which mypy cannot see into
    Op = str
    Term = object
    Operand = object
    Call = Model
else:
    Op = Literal[tuple(dict.fromkeys([*_OPERATORS.split(), *_FUNCTIONS]))]
    Call = TypeAliasType("Call", tagged("op", map(_call_model, _FUNCTIONS)))
    Leaf = TypeAliasType(
        "Leaf",
        Annotated[
            StrictBool | StrictInt | Annotated[str, StringConstraints(strict=True, pattern=_LEAF)],
            _matching(_LEAF, "An integer, a letter, sqrt(d), true or false.", _LEAF_TYPES),
        ],
    )
    _Value = either("Operation", {"type": "object"}, Leaf)
    Term = TypeAliasType(
        "Term", Annotated[_Value | None, Field(description="A formula, or a part of one.")]
    )
    Operand = Term
    for _key, _model in _LITERALS.items():
        _test = {"type": "object", "required": [_key]}
        Operand = TypeAliasType(f"{_model.__name__}OrTerm", either(_model, _test, Operand))


class Operation(Model):
    """An operator or a function, with its operands."""

    op: Op
    of: list[Operand]


class CallsWitness(Model):
    calls: Omittable[list[Call | None]] = None
    """For each call that may take a witness, in the order of evaluation."""


class FormulaClaim(Claim):
    """The answer is the value of the expression. That of a relation is true or false."""

    expression: Term
    answer: Term


class ExpandClaim(Claim):
    """The expression is equal to the answer."""

    expression: Term
    answer: Element


class FindClaim(Claim):
    """The condition holds with the answer in place of the unknowns; null says that none does."""

    unknowns: list[Name]
    condition: Term
    answer: list[Element] | None


class FindWitness(CallsWitness):
    solution: Omittable[list[Element]] = None
    """It refutes the answer null."""


class Given(Model):
    """A true formula that says where the arguments of the problem came from."""

    ring: Ring
    formula: Term


KINDS = {
    "formula": Kind(FormulaClaim, CallsWitness),
    "expand": Kind(ExpandClaim, CallsWitness),
    "find": Kind(FindClaim, FindWitness),
}
