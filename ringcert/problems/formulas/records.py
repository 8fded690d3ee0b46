"""Formulas, `expand` and `find`."""

from ..record import Answer, Record, parts_of

later = parts_of(__name__)

RECORDS = [
    Record(
        kind="formula",
        usage="an expression, or a relation",
        help="its value, or whether it is true",
        example="2^10 mod 7 = 2",
        arguments={},
        answer=Answer(later("answers.value"), is_count=True),
        prover=later("proving.formula"),
        proof=later("proofs.formula"),
        worked=later("worked.formula"),
        mistakes=later("mistakes.MISTAKES"),
    ),
    Record(
        kind="expand",
        aliases=("developper", "developpe"),
        usage="expand(e)",
        help="e as a sum of monomials",
        example="expand((x + 1)^2) = x^2 + 2x + 1",
        arguments={},
        pose=later("reading.expand"),
        answer=Answer(later("answers.expansion"), has_products=True, is_count=True),
        prover=later("proving.expand"),
        proof=later("proofs.expand"),
        textbook=later("textbook.expansion"),
        mistakes=later("mistakes.MISTAKES"),
    ),
    Record(
        kind="find",
        usage="find(x, y : condition)",
        help="any values that satisfy it: integers, or elements of the ring after `over`. "
        "`prove` tries only small ones, and `none` is never proved",
        example="find(n : n > 1 and 2^n ≡ 2 (mod n) and not n is prime) = 341",
        arguments={},
        pose=later("reading.find"),
        answer=Answer(later("answers.unknowns"), may_be_none=True),
        prover=later("proving.find"),
        proof=later("proofs.find"),
        mistakes=later("mistakes.MISTAKES"),
    ),
]
