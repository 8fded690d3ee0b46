"""The extended Euclidean algorithm, row by row, and rational reconstruction."""

from collections.abc import Iterator

from ..domains import Domain, Value
from ..encoding import Fields, Json
from ..errors import Unsupported
from .base import Prover, sizes

_MOST_BITS = 30_000_000  # in one table


def rows(R: Domain, a: Value, b: Value) -> Iterator[tuple[Value, Value, Value]]:
    """Each r = ua + vb, down to 0."""
    zero, one = R.decode(0), R.decode(1)
    (r0, u0, v0), (r, u, v) = (a, one, zero), (b, zero, one)
    yield from ((r0, u0, v0), (r, u, v))
    while r != 0:
        q, remainder = R.divide(r0, r)
        (r0, u0, v0), (r, u, v) = (r, u, v), (remainder, u0 - q * u, v0 - q * v)
        yield r, u, v


def _xeuclid(R: Domain, problem: Fields) -> Json:
    table, bits = [], 0
    for row in rows(R, R.decode(problem["a"]), R.decode(problem["b"])):
        table.append(dict(zip("ruv", R.encode_all(row), strict=True)))
        if (bits := bits + sum(sizes(table[-1]))) > _MOST_BITS:
            raise Unsupported(f"the table is over the limit of {_MOST_BITS:,} bits")
    return {"rows": table}


def _ratrecon(R: Domain, problem: Fields) -> Json:
    """The first row whose remainder is within the bound. A polynomial v starts with 1 if it can."""
    a, m, k = R.decode(problem["a"]), R.decode(problem["m"]), problem["k"]
    is_polynomial = bool(R.description["variables"])

    def size(x: Value) -> int:
        return int(abs(x)) if not is_polynomial else -1 if x == 0 else int(x.degree())

    if k > size(m):
        return None
    r, _, v = next(row for row in rows(R, m, R.divide(a, m)[1]) if size(row[0]) < k)
    if is_polynomial:
        if (constant := R.divide(v, R.decode([0, 1]))[1]) != 0:
            r, v = R.quotient(r, constant), R.quotient(v, constant)
    elif v < 0:
        r, v = -r, -v
    return {"r": R.encode(r), "v": R.encode(v)}


PROVERS = {
    "xeuclid": Prover(_xeuclid, blank={"rows": []}, quick=lambda R, p: sum(sizes(p)) <= 1200),
    "ratrecon": Prover(_ratrecon, lambda R, claim, lemmas: {"solution": _ratrecon(R, claim)}),
}
