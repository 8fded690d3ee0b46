"""Polynomials written as lists of terms, over Z and Q; and how any polynomial is written."""

from collections.abc import Iterator

from sympy import QQ
from sympy.polys.rings import PolyElement

from .outcomes import posed
from .polynomials import Polynomials
from .rings import Json, as_list, integer, integers

Exponents = tuple[int, ...]


def split(written: Json) -> tuple[Json, int]:
    if not isinstance(written, dict):
        return written, 1
    posed(integer(written["denominator"]) > 0)
    return written["numerator"], integer(written["denominator"])


def read_terms(written: Json, count: int, sparse: bool) -> Iterator[tuple[Exponents, Json]]:
    """A monomial may come more than once. The coefficients are left as they are written."""
    if sparse and isinstance(written, list):
        for term in written:
            posed(isinstance(term, list) and len(term) == 2 and isinstance(term[1], list))
            posed(len(term[1]) == count and min(integers(term[1])) >= 0)
            yield tuple(integers(term[1])), term[0]
    elif count == 0:
        yield (), written
    else:
        for i, part in enumerate(as_list(written)):
            yield from (((i, *rest), c) for rest, c in read_terms(part, count - 1, False))


def write_terms(terms: dict[Exponents, Json], count: int, sparse: bool) -> Json:
    if sparse:
        return [[c, list(e)] for e, c in terms.items()]
    if count == 0:
        return terms.get((), 0)
    powers = range(max((e[0] + 1 for e in terms), default=0))
    columns = [{e[1:]: c for e, c in terms.items() if e[0] == i} for i in powers]
    return [write_terms(column, count - 1, False) for column in columns]


class SparsePolynomials(Polynomials):
    def read(self, written: Json) -> PolyElement:
        posed(self.over_q or not isinstance(written, dict))
        top, bottom = split(written)
        terms = read_terms(top, self.variables, True)
        f = sum((self.R.from_dict({e: integer(c)}) for e, c in terms), self.R.zero)
        return f if bottom == 1 else f.quo_ground(QQ(bottom))

    def write(self, f: PolyElement) -> Json:
        bottom, whole = f.clear_denoms()
        top = write_terms({e: int(c) for e, c in whole.items()}, self.variables, True)
        return top if bottom == 1 else {"numerator": top, "denominator": int(bottom)}
