"""Inverses, reduced forms, kernels, and Hermite's and Smith's forms."""

from ...notation import Claim
from ...notation.arguments import Shape
from ...notation.problems import Problem
from ...notation.ring_rules import Call, IntegersOnly
from ..record import Answer, Record, parts_of
from .reading import Entries, EntriesOrResidues, holds_matrix, must_be_square, read_matrix

later = parts_of(__name__)


def _is_one_matrix(call: Call) -> bool:
    return len(call.arguments) == 1 and holds_matrix(call.arguments[0])


def _none_is_empty(problem: Problem) -> Claim:
    """Where a list is due, `none` and `{}` say that it is empty."""
    is_none = problem.fields.get("answer", []) is None
    fields = {**problem.fields, "answer": []} if is_none else problem.fields
    return Claim(problem.kind, problem.ring.description, fields)


def _has_smith_forms(problem: Problem) -> str:
    ring = problem.ring
    is_kx = len(ring.variables) == 1 and ring.type not in ("Z", "Z[i]", "Frac")
    cause = "Smith's form needs integers, or polynomials in one variable over a field"
    return "" if ring.is_integers or is_kx else cause


_MATRIX = {"matrix": Shape(read_matrix)}

RECORDS = [
    Record(
        kind="inverse-matrix",
        name="inverse",
        when=_is_one_matrix,
        usage="inverse(A)",
        help="the inverse of a square matrix",
        example="inverse([[1, 2], [3, 4]]) = [[-2, 1], [3/2, -1/2]]",
        arguments=_MATRIX,
        ring=EntriesOrResidues("Q", "unnamed"),
        posed=must_be_square,
        answer=Answer(
            later("answers.matrix"),
            heading=r"inverse(?:\ matrix)?",
            may_be_none=True,
            none_words="invertible",
            trim_none=later("answers.singular"),
        ),
        proof=later("proofs.inverse"),
        worked=later("worked.inverse"),
        mistakes=later("mistakes.INVERSE"),
    ),
    Record(
        kind="rref",
        usage="rref(A)",
        help="the reduced row echelon form, over a field",
        example="rref([[1, 2, 3], [4, 5, 6]]) = [[1, 0, -1], [0, 1, 2]]",
        arguments=_MATRIX,
        ring=Entries("Q", "always"),
        answer=Answer(
            later("answers.matrix"),
            heading=r"reduced(?:\ row)?(?:[-\ ]echelon)?\ form",
            may_be_none=True,
        ),
        proof=later("proofs.rref"),
        worked=later("worked.rref"),
        mistakes=later("mistakes.RREF"),
    ),
    Record(
        kind="kernel",
        aliases=("ker", "nullspace"),
        usage="kernel(A)",
        help="any basis of the v with Av = 0: rows, `span{…}`, columns, `s(…) + t(…)`, or `[]`",
        example="kernel([[1, 2, 3], [2, 4, 6]]) = [[-2, 1, 0], [-3, 0, 1]]",
        arguments=_MATRIX,
        ring=Entries("Q", "unnamed"),
        answer=Answer(
            later("answers.kernel"),
            heading=r"basis(?:\ (?:of|for)\ (?:the\ )?kernel)?|kernel|null\ ?space",
            may_be_none=True,
        ),
        claim=_none_is_empty,
        proof=later("proofs.kernel"),
        worked=later("worked.kernel"),
        mistakes=later("mistakes.KERNEL"),
    ),
    Record(
        kind="hnf",
        usage="hnf(A)",
        help="Hermite's form by rows: positive pivots, and entries above a pivot in [0, "
        "pivot); zero rows may be left out",
        example="hnf([[2, 3], [4, 1]]) = [[2, 3], [0, 5]]",
        arguments=_MATRIX,
        ring=IntegersOnly(),
        answer=Answer(
            later("answers.hermite"),
            heading=r"hermite(?:\ normal)?\ form",
            trim_none=lambda reply, said: said.replace("[", ""),  # [] has no rows, and is not none
        ),
        proof=later("proofs.hnf"),
        mistakes=later("mistakes.HNF"),
    ),
    Record(
        kind="snf",
        usage="snf(A)",
        help="Smith's form over Z or K[x], or its whole diagonal, up to units",
        example="snf([[2, 4], [6, 8]]) = [2, 4]",
        arguments=_MATRIX,
        ring=Entries("field"),
        posed=_has_smith_forms,
        answer=Answer(later("answers.smith"), heading=r"smith(?:\ normal)?\ form|diagonal"),
        proof=later("proofs.snf"),
        textbook=later("textbook.snf"),
        mistakes=later("mistakes.SNF"),
    ),
]
