"""Inverses, linear congruences, Chinese remainders and interpolation."""

from collections.abc import Hashable, Sequence

from ringcert_generator.encoding import frozen

from ...notation import plain_forms
from ...notation.arguments import (
    ELEMENT,
    LIST,
)
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing
from ...notation.rings import Json, is_zero
from ...notation.tree import Node
from ..record import Answer, Mistake, Record, parts_of

later = parts_of(__name__)


SOLUTIONS = r"(?:particular\ |general\ )?solution|solution\ set|set\ of\ solutions"
_CLASSES = Answer(
    later("classes.solutions"), heading=SOLUTIONS, may_be_none=True, plain=plain_forms.solutions
)


def with_mod(arguments: Sequence[Node]) -> Sequence[Node]:
    """As in inverse(7 mod 26)."""
    return arguments[0].parts if [node.kind for node in arguments] == ["mod"] else arguments


def has_modulus(problem: Problem) -> str:
    moduli = problem.fields.get("moduli") or [problem.fields["modulus"]]
    return "a modulus must not be 0" if any(map(is_zero, moduli)) else ""


def unordered_classes(answer: Json) -> Hashable:
    if isinstance(answer, dict) and "residues" in answer:
        return frozenset(map(frozen, answer["residues"])), frozen(answer["modulus"])
    return frozen(answer)


def _is_system(problem: Problem) -> str:
    matched = len(problem.fields["residues"]) == len(problem.fields["moduli"])
    return has_modulus(problem) or ("" if matched else "there must be as many residues as moduli")


def _has_one_variable(problem: Problem) -> str:
    several = len(problem.ring.variables) > 1
    return "interpolate needs polynomials in one variable" if several else ""


RECORDS = [
    Record(
        kind="inverse",
        aliases=("inv", "invmod", "modinv", "inversemod", "modinverse"),
        usage="inverse(a, m)",
        help="any inverse modulo m",
        example="inverse(7, 26) = 15",
        arguments={"a": ELEMENT, "modulus": ELEMENT},
        rewrite=with_mod,
        ring=AnyRing(default="field"),
        posed=has_modulus,
        answer=Answer(
            later("classes.one_class"),
            heading=r"(?:(?:modular|multiplicative)\ )*inverse",
            may_be_none=True,
            none_words="invertible",
            trim_none=later("answers.no_inverse"),
            plain=plain_forms.element,
        ),
        proof=later("proofs.inverse"),
        worked=later("worked.inverse"),
        textbook=later("textbook.reduced"),
        topics=later("samples.INVERSE"),
    ),
    Record(
        kind="congruence",
        usage="congruence(a, b, m)",
        help="one solution of ax ≡ b modulo m, or all as `r mod n` or `{…}`",
        example="congruence(6, 4, 10) = 4 mod 5",
        arguments={"a": ELEMENT, "b": ELEMENT, "modulus": ELEMENT},
        ring=AnyRing(default="field"),
        posed=has_modulus,
        answer=_CLASSES,
        comparable=unordered_classes,
        proof=later("proofs.congruence"),
        worked=later("worked.congruence"),
        textbook=later("textbook.congruence"),
        topics=later("samples.CONGRUENCE"),
    ),
    Record(
        kind="crt",
        usage="crt([r, …], [m, …])",
        help="one solution, or all as `r mod n` or `{…}`; the moduli need not be coprime",
        example="crt([3, 10], [21, 35]) = 45 mod 105",
        arguments={"residues": LIST, "moduli": LIST},
        ring=AnyRing(default="field"),
        posed=_is_system,
        answer=_CLASSES,
        comparable=unordered_classes,
        proof=later("proofs.crt"),
        worked=later("worked.crt"),
        textbook=later("textbook.reduced"),
        topics=later("samples.CRT"),
    ),
    Record(
        kind="interpolate",
        usage="interpolate([x, …], [y, …])",
        help="the polynomial of least degree through the points, in any one letter",
        example="interpolate([0, 1, 2], [1, 2, 5]) = x^2 + 1",
        arguments={"points": LIST, "values": LIST},
        ring=AnyRing(default="field", needs_variable=True),
        posed=_has_one_variable,
        answer=Answer(
            later("answers.interpolate"),
            heading=r"(?:interpolati(?:ng|on)\ )?polynomial",
        ),
        proof=later("proofs.interpolate"),
        worked=later("worked.interpolate"),
        mistakes={"not-least": Mistake("this fits the points, but its degree is too high", True)},
    ),
]
