"""Roots of polynomials modulo an integer."""

from ...notation.arguments import (
    INTEGER,
    INTEGER_POLYNOMIAL,
)
from ...notation.problems import Problem
from ...notation.ring_rules import IntegersOnly
from ..congruences import records as congruences
from ..congruences.records import SOLUTIONS, has_modulus, unordered_classes, with_mod
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


_of_congruences = parts_of(congruences.__name__)


def _is_prime_power(problem: Problem) -> str:
    is_posed = problem.fields["p"] >= 2 and problem.fields["k"] >= 1
    return "" if is_posed else "p must be above 1, and k must be positive"


RECORDS = [
    Record(
        kind="roots",
        usage="roots(f, m)",
        help="all roots modulo m, as `{…}` or `r mod n`; a bare `r` means `{r}`",
        example="roots(x^2 - 1, 8) = {1, 3, 5, 7}",
        arguments={"polynomial": INTEGER_POLYNOMIAL, "modulus": INTEGER},
        rewrite=with_mod,
        ring=IntegersOnly(),
        posed=has_modulus,
        answer=Answer(
            _of_congruences("classes.solutions"),
            heading=f"roots?|{SOLUTIONS}",
            may_be_none=True,
        ),
        comparable=unordered_classes,
        proof=later("proofs.roots"),
        textbook=_of_congruences("textbook.reduced"),
        topics=later("samples.ROOTS"),
    ),
    Record(
        kind="sqrtmod",
        usage="sqrtmod(a, m)",
        help="one root, as `r` or `r mod m`, or all, as a set, `r + mk` or any other class",
        example="sqrtmod(2, 7) = {3, 4}",
        arguments={"a": INTEGER, "modulus": INTEGER},
        rewrite=with_mod,
        ring=IntegersOnly(),
        posed=has_modulus,
        answer=Answer(
            _of_congruences("classes.solutions"),
            heading=rf"(?:square\ )?roots?|{SOLUTIONS}",
            may_be_none=True,
            none_words=r"(?:a\ )?(?:square|(?:quadratic\ )?residue)",
            trim_none=_of_congruences("answers.without_subject"),
        ),
        comparable=unordered_classes,
        proof=later("proofs.sqrtmod"),
        textbook=later("textbook.square_roots"),
        topics=later("samples.SQRTMOD"),
    ),
    Record(
        kind="hensel",
        usage="hensel(f, r, p, k)",
        help="a root modulo p^k that is r modulo p",
        example="hensel(x^2 + 1, 2, 5, 3) = 57",
        arguments={"polynomial": INTEGER_POLYNOMIAL, "root": INTEGER, "p": INTEGER, "k": INTEGER},
        ring=IntegersOnly(),
        posed=_is_prime_power,
        answer=Answer(
            _of_congruences("classes.one_class"),
            heading=r"(?:lifted\ )?root|lift",
            may_be_none=True,
        ),
        proof=later("proofs.hensel"),
        worked=later("worked.hensel"),
        textbook=_of_congruences("textbook.reduced"),
    ),
]
