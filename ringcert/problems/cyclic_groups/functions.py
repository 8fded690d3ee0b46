"""The orders that a formula may call for."""

from ..function import Function
from ..record import parts_of

later = parts_of(__name__)

FUNCTIONS = {
    "order": Function(
        usage="order(a, m)",
        help="the multiplicative order modulo an integer, or a polynomial over GF(q)",
        example="order(2, 15) = 4",
        may_be_none=True,
        proof=later("proofs.order"),
        worked=later("worked.order"),
        mistakes=later("textbook.ORDER"),
        takes_a_class="of its modulus",
    ),
    "isprimitive": Function(
        usage="isprimitive(f) over GF(q)",
        help="whether f is irreducible and x generates the units modulo f",
        example="isprimitive(x^4 + x + 1) over GF(2) = true",
        proof=later("proofs.isprimitive"),
    ),
    "curveorder": Function(
        usage="curveorder(a, b, p)",
        help="the number of points on y² = x³ + ax + b over GF(p), with infinity, for p > 3",
        example="curveorder(1, 1, 5) = 9",
        proof=later("curves.curveorder"),
    ),
    "pointorder": Function(
        usage="pointorder(x, y, a, b, p)",
        help="the order of the point (x, y) on that curve",
        example="pointorder(2, 1, 1, 1, 5) = 3",
        proof=later("curves.pointorder"),
    ),
}
