"""The characteristic and the minimal polynomial of a matrix, from Frobenius's form."""

from functools import reduce
from itertools import pairwise

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Element, Ring
from ..rings.matrices import has_shape, product
from ..rings.variables import coefficients, variable
from ..shapes import element, elements, listed, record
from .echelon import ECHELON, MATRIX, echelon, side


def _invariant_factors(R: Ring, call: Record, witness: Record) -> list[Element]:
    """Each block has the vectors v, v A, ..., v A^(d-1), and a monic f of degree d with v f(A) = 0.

    Together the vectors are a basis, in which A is made of the companion matrices of the f. So
    the product of the f is the characteristic polynomial, and their coefficients are free of x,
    as those of A are. Each f divides the one before, so the first is the minimal polynomial.
    """
    A, n, x, blocks = call.A.rows, side(call.A.rows), variable(R, call.x), witness.blocks
    is_free = all(a.degree < 1 or len(coefficients(a, call.x)) < 2 for row in A for a in row)
    well_posed(is_free, "the letter {} must not stand in the matrix", x)
    basis = [v for block in blocks for v in block.vectors]
    require(has_shape(basis, n, n), "wrong-length", witness, "the basis must be {0} by {0}", n)
    independent = echelon(R, basis, witness.echelon).rank == n
    require(independent, "dependent", witness, "the vectors are not independent")
    images, factors = iter(product(R, basis, A, n)), []
    for block in blocks:
        K, c = block.vectors, block.relation
        require(len(K) == len(c), "wrong-length", block, "each vector needs a coefficient")
        shifted = [next(images) for _ in K] == [*K[1:], *product(R, [c], K, n)]
        require(shifted, "not-cyclic", block, "A does not take each vector to the next")
        factors.append(reduce(lambda f, ci: f * x - ci, reversed(c), R(1)))
    for (f, g), block in zip(pairwise(factors), blocks[1:], strict=True):
        require(f == g * block.cofactor, "not-a-chain", block, "f does not divide the one before")
    return factors


def charpoly(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    return R.product(_invariant_factors(R, call, witness))


def minpoly(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    return _invariant_factors(R, call, witness)[0]


_ARGUMENTS = {"A": "matrix", "x": "variable"}
_BLOCK = record({"vectors": MATRIX, "relation": elements}, {"cofactor": element})
_WITNESS = {"blocks": listed(_BLOCK), "echelon": ECHELON}

FUNCTIONS = {
    "charpoly": Function(charpoly, _ARGUMENTS, "element", _WITNESS),
    "minpoly": Function(minpoly, _ARGUMENTS, "element", _WITNESS),
}
