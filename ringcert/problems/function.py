"""All that is known about one function of formulas, outside the verifier and the generator."""

from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from .record import Diagnosis, Json, Later

if TYPE_CHECKING:
    from ..explain.checking import Working
    from ..explain.citations import Case
    from ..notation.answers.reply import Reply
    from ..notation.problems import Problem
    from ..notation.rings import Ring
    from ..notation.tree import Node
    from ..sampling.topics import Topic


class CallCase(NamedTuple):
    """One call in a verified formula: what its rule was given, and what that returned."""

    R: Any
    arguments: Any
    witness: Any
    value: Any
    case: "Case"


class Function(NamedTuple):
    """Its key is that of the verifier's row, which gives the sorts of the arguments.

    `variable` fills in a last argument that is left out: the only variable, or a new one.
    """

    usage: str
    help: str
    example: str  # a true claim

    aliases: tuple[str, ...] = ()
    heading: str = ""  # a verbose pattern for what a sentence calls its value
    ring: Literal["Z", "field", "Q"] = "Z"  # without `over`; "field" is Q only for polynomials
    variable: Literal["", "only", "fresh"] = ""
    depends_on_the_ring: bool = False  # a larger ring may give the same arguments another value
    uses_up: Literal["", "variable", "letters"] = ""  # what its value is free of, if no integer
    keeps_classes: bool = False  # arguments that are congruent modulo an integer give such values
    # When the remainder may stand for a first argument Mod(a, m): if m is the other, or a number.
    takes_a_class: Literal["", "of its modulus", "of a number"] = ""
    may_be_none: bool = False
    goes_first: bool = False  # its prover may be given any one integer above 1, unchecked
    literal: "Callable[[Node, Ring], Json] | Later | None" = None  # reads an argument with a shape
    answer: "Callable[[Reply], Json] | Later | None" = None  # reads a value as a term

    proof: Callable[[CallCase], Iterator[str]] | Later | None = None
    worked: "Callable[[CallCase], Working] | Later | None" = None
    mistakes: Mapping[str, Diagnosis] | Later | None = None
    textbook: "Callable[[Problem, str], str] | Later | None" = None
    topics: "Mapping[str, Topic] | Later | None" = None
