"""All that is known about one problem, outside the verifier and the generator."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

from ..notation.arguments import Shape
from ..notation.ring_rules import AnyRing, Call, RingRule
from ..notation.tree import Node

if TYPE_CHECKING:
    from ringcert_generator.provers import Lemmas, Prover
    from ringcert_verifier import Limits

    from ..explain.checking import Working
    from ..explain.citations import Case
    from ..notation import Claim
    from ..notation.answers.reply import Reply
    from ..notation.problems import Problem
    from ..sampling.topics import Topic

Json = Any
T = TypeVar("T")


class Later(NamedTuple):
    """A part of a record that is imported when it is first wanted."""

    module: str
    name: str


def parts_of(module: str) -> Callable[[str], Later]:
    """For a module of records, a way to name parts in the modules beside it: `proofs.gcd`."""

    def later(path: str) -> Later:
        sibling, _, name = path.rpartition(".")
        return Later(f"{module.rpartition('.')[0]}.{sibling}", name)

    return later


_module = cache(import_module)


def loaded(part: T | Later) -> T:
    if isinstance(part, Later):
        return cast(T, getattr(_module(part.module), part.name))
    return part


class Answer(NamedTuple):
    """How answers to a problem are read."""

    read: "Callable[[Reply], Json] | Later"
    heading: str = ""  # a verbose pattern for what a sentence calls it; it must claim no more
    may_be_none: bool = False
    none_words: str = ""  # a verbose pattern for what follows `not`, as in `not invertible`
    trim_none: "Callable[[Reply, str], str] | Later | None" = None  # drops a reason for `none`
    also_called: tuple[str, ...] = ()  # other problems that may label it: `gcd(12, 18) = …`
    restated_as: Callable[[Json], tuple[str, Json]] | None = None  # such a label's kind and fields
    has_products: bool = False  # so the brackets in `6 (2*3)` are never a remark
    dots_multiply: bool = False  # as in 17 = 3.5 + 2
    x_is_unknown: bool = False  # so 2x3 is never 2 times 3
    holds_all: bool = False  # it must hold every solution, even where it is written as one
    unknowns: tuple[str, ...] = ()  # in the order of a tuple, where the problem names them
    is_count: bool = False  # an ordinary integer in every ring, so never taken modulo p
    plain: Callable[[str, str, Json], Json] | None = None  # its form in `notation.plain_forms`


class Mistake(NamedTuple):
    """What a student is told. It must not give the answer away."""

    words: str
    is_partial: bool = False


class Refutation(NamedTuple):
    """A wrong answer. `claim` and `ring` are the certificate's, and `reason` quotes `values`."""

    claim: Json
    ring: Json
    code: str
    reason: str
    values: Sequence[Any]


Diagnosis = Mistake | Callable[[Refutation], Mistake]


def _quote(refutation: Refutation) -> Mistake:
    return Mistake(refutation.reason)


QUOTE: Diagnosis = _quote  # for a reason that speaks only of the problem and the student's answer


class Record(NamedTuple):
    """One problem. `kind` is its key, and the kind of its certificates unless it has `claim`.

    Records may share a name. Those with a `when` are asked in falling order of `priority`, and
    the one without takes the rest.
    """

    kind: str
    usage: str
    help: str
    example: str  # a true claim
    arguments: Mapping[str, Shape]  # by the field of the claim that each fills
    answer: Answer

    name: str = ""  # if it is not the kind
    aliases: tuple[str, ...] = ()
    when: Callable[[Call], bool] | None = None
    priority: int = 0
    words: tuple[str, ...] = ()  # that its arguments may hold, such as `lex`
    functions: tuple[str, ...] = ()  # and that they may call, such as `log`
    notes: tuple[str, ...] = ()  # conventions that its statements may name, in brackets
    rewrite: Callable[[Sequence[Node]], Sequence[Node]] | None = None  # other ways to write them
    ring: RingRule = AnyRing()
    posed: "Callable[[Problem], str] | Later | None" = None  # what is amiss, for the reader's sake
    pose: "Callable[[Call, str], Problem] | Later | None" = None  # for arguments that are formulas
    prover: "Callable[[Json, Lemmas, Limits], Prover] | Later | None" = None  # one that evaluates
    claim: "Callable[[Problem], Claim] | Later | None" = None
    comparable: Callable[[Json], Hashable] | Later | None = None  # the answer, however it is spelt

    proof: "Callable[[Case], Iterator[str]] | Later | None" = None
    worked: "Callable[[Case], Working] | Later | None" = None  # how to find the answer
    mistakes: Mapping[str, Diagnosis] | Later | None = None  # by the code of the refutation
    doubt: Callable[[str, str], str] | Later | None = None  # why a spreadsheet may be to blame
    textbook: "Callable[[Problem, str], str] | Later | None" = None  # the usual form, if missed
    topics: "Mapping[str, Topic] | Later | None" = None  # for an audit

    @property
    def called(self) -> str:
        return self.name or self.kind
