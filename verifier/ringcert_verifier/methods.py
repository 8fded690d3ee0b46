"""How general code reaches special code without depending on it: by the name of a method.

The rule for gcds, say, has a witness field for the ideals of a quadratic order. The code that
reads and checks that field is loaded only for a certificate that has it.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from .registry import Table
from .shapes import Shape, record


class Method(NamedTuple):
    """One step of a proof, with the shape of the witness field that it reads, if there is one."""

    rule: Callable[..., Any]
    shape: Shape = record({})


METHODS: Table[Method] = Table("METHODS")


def method(name: str) -> Shape:
    """The shape of a method's field."""
    return lambda value, path, reading: METHODS[name].shape(value, path, reading)


def by_method(name: str, *arguments: Any) -> Any:
    return METHODS[name].rule(*arguments)
