"""Resultants, discriminants and the number of real roots."""

from ..function import Function
from ..record import parts_of

later = parts_of(__name__)

FUNCTIONS = {
    "resultant": Function(
        usage="resultant(f, g[, x])",
        help="the determinant of Sylvester's matrix, with f's rows first",
        example="resultant(x, x^3 - 7x + 7) = 7",
        variable="only",
        proof=later("proofs.resultant"),
        uses_up="variable",
    ),
    "discriminant": Function(
        aliases=("disc",),
        usage="discriminant(f[, x])",
        help="the discriminant of a polynomial",
        example="discriminant(x^2 + b*x + c, x) = b^2 - 4c",
        variable="only",
        proof=later("proofs.discriminant"),
        uses_up="variable",
    ),
    "countroots": Function(
        usage="countroots(f[, a, b])",
        help="how many different real roots there are, in all or in [a, b]",
        example="countroots(x^5 - 4x + 2) = 3",
        proof=later("proofs.countroots"),
    ),
}
