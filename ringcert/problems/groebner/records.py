"""A Gröbner basis of an ideal of polynomials."""

from ...notation.arguments import Shape
from ...notation.faults import Fault
from ...notation.ideals import generators, holds_ideal
from ...notation.ring_rules import AnyRing
from ...notation.rings import Json, Ring
from ...notation.tree import Node
from ..record import QUOTE, Answer, Mistake, Record, parts_of

later = parts_of(__name__)

ORDERS = {
    "lex": "lex",
    "plex": "lex",
    "grlex": "grlex",
    "deglex": "grlex",
    "grevlex": "grevlex",
    "degrevlex": "grevlex",
}


def _polynomials(node: Node, ring: Ring) -> Json:
    if node.kind in ("[", "{") and node.parts:
        return [ring.element(part) for part in node.parts]
    if not (holds_ideal(node) or node.kind == "("):
        raise Fault(node.at, "expected a list of polynomials, such as [x^2 - y, xy - 1]")
    return [ring.encode(g, node.at) for g in generators(node, ring.algebra)]


def _order(node: Node, ring: Ring) -> Json:
    if node.kind != "label" or node.value not in ORDERS:
        raise Fault(node.at, "expected an order: lex, grlex or grevlex")
    return ORDERS[node.value]


RECORDS = [
    Record(
        kind="groebner",
        aliases=("grobner",),
        usage="groebner([f, …], lex|grlex|grevlex)",
        help="any Gröbner basis; variables rank as the ring names them, or alphabetically with"
        " `x2` before `x10`",
        example="groebner([x^2 + y^2 - 1, x - y], lex) = [x - y, 2y^2 - 1]",
        arguments={"polynomials": Shape(_polynomials), "order": Shape(_order)},
        words=tuple(ORDERS),
        ring=AnyRing(default="Q", needs_variable=True),
        answer=Answer(
            later("answers.basis"),
            heading=r"(?:reduced\ )?(?:gr(?:oe|o|ö)bner\ )?basis",
            trim_none=lambda reply, said: said.replace("[", ""),  # [] is a basis of the ideal 0
        ),
        comparable=lambda basis: frozenset(map(repr, basis)),
        proof=later("proofs.groebner"),
        textbook=later("textbook.GROEBNER"),
        mistakes={
            "not-a-member": QUOTE,
            "not-a-basis": Mistake("these lie in the ideal, but a leading term is missing", True),
        },
    ),
]
