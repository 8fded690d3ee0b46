"""Primitive roots and discrete logarithms, which have many right answers or none."""

from ...notation.arguments import ELEMENT, INTEGER
from ...notation.ring_rules import IntegersOnly
from ..record import Answer, Mistake, Record, parts_of

later = parts_of(__name__)

RECORDS = [
    Record(
        kind="primroot",
        aliases=("primitiveroot",),
        usage="primroot(m)",
        help="any primitive root modulo m",
        example="primroot(7) = 3",
        arguments={"m": INTEGER},
        ring=IntegersOnly(),
        answer=Answer(
            later("answers.primitive_root"),
            heading=r"primitive\ roots?|generators?",
            may_be_none=True,
            trim_none=later("answers.as_solution"),
            none_words=r"cyclic",
        ),
        proof=later("proofs.primroot"),
        worked=later("worked.primroot"),
        textbook=later("textbook.primitive_root"),
        mistakes={
            "not-a-unit": Mistake("this is not prime to the modulus"),
            "order-too-small": Mistake("this is a unit, but its powers miss some of the units"),
        },
    ),
    Record(
        kind="dlog",
        aliases=("discretelog",),
        usage="dlog(h, g, m)",
        help="any k ≥ 0 with gᵏ ≡ h modulo an integer, or a polynomial over GF(q)",
        example="dlog(3, 5, 97) = 70",
        arguments={"h": ELEMENT, "g": ELEMENT, "m": ELEMENT},
        answer=Answer(
            later("answers.exponent"),
            heading=r"(?:discrete\ )?log(?:arithm)?|index|exponent",
            may_be_none=True,
            trim_none=later("answers.as_solution"),
            is_count=True,
        ),
        proof=later("proofs.dlog"),
        worked=later("worked.dlog"),
        textbook=later("textbook.logarithm"),
        mistakes={
            "negative": Mistake("the exponent must not be negative"),
            "wrong-power": Mistake("this power of the base is a different residue"),
        },
    ),
]
