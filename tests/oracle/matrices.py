"""What claims about matrices mean. Everything comes from minors, and nothing from elimination."""

from functools import cache
from itertools import combinations, pairwise

from .number_fields import OverANumberField
from .numbers import Integers, Rationals
from .outcomes import affordable, posed
from .residue_rings import FiniteField, IntegersModulo
from .rings import Ring, integer


def is_field(R):
    fields = Rationals, FiniteField, OverANumberField, FractionField
    return type(R) in fields and not R.variables


def _is_matrix(A):
    return A and A[0] and all(len(row) == len(A[0]) for row in A)


def _shape(A):
    posed(_is_matrix(A))
    affordable(min(len(A), len(A[0])) <= 9 and max(len(A), len(A[0])) <= 16)
    return len(A), len(A[0])


def side(A):
    m, n = _shape(A)
    posed(m == n)
    return n


def _read(R, rows):
    return [R.read_all(row) for row in rows]


def _fits(A, m, n):
    """Of an answer, which may lack rows only where none are due."""
    posed(_is_matrix(A) or not (A or m))
    return len(A) == m and all(len(row) == n for row in A)


def minors(R, A, k):
    """All those of k rows, each by Laplace's expansion."""

    @cache
    def minor(rows, columns):
        total = R.read(0 if rows else 1)
        for i, j in enumerate(columns):
            if A[rows[0]][j]:
                term = A[rows[0]][j] * minor(rows[1:], columns[:i] + columns[i + 1 :])
                total = total - term if i % 2 else total + term
        return total

    width = len(A[0]) if A else 0
    for rows in combinations(range(len(A)), k):
        yield from (minor(rows, columns) for columns in combinations(range(width), k))


def determinant(R, A):
    affordable(len(A) <= 13)
    return next(minors(R, A, len(A)))


def rank_of(R, A):
    return next(k for k in range(len(A) + 1) if not any(minors(R, A, k + 1)))


def _times(R, A, B):
    return [[R.dot(row, list(column)) for column in zip(*B, strict=True)] for row in A]


def _identity(R, n):
    return [[R.read(int(i == j)) for j in range(n)] for i in range(n)]


def _is_unit(R, a):
    return bool(a) if is_field(R) else R.is_unit(a)


def inverse(R, matrix, answer):
    posed(not (isinstance(R, IntegersModulo) and R.variables))
    A, B = _read(R, matrix), answer and _read(R, answer)
    n = side(A)
    if B is None:
        return not _is_unit(R, determinant(R, A))
    return _fits(B, n, n) and _times(R, B, A) == _identity(R, n)


def _pivots(E):
    """The place of each row's first non-zero entry, or None if E is not in echelon form."""
    places = [(i, next(j for j, a in enumerate(row) if a)) for i, row in enumerate(E) if any(row)]
    on_top = [i for i, _ in places] == list(range(len(places)))
    return places if on_top and all(j < k for (_, j), (_, k) in pairwise(places)) else None


def rref(R, matrix, answer):
    posed(is_field(R))
    A, E = _read(R, matrix), _read(R, answer or [])
    m, n = _shape(A)
    if answer is None or not _fits(E, m, n) or (places := _pivots(E)) is None:
        return False
    reduced = all(E[k][j] == R.read(int(k == i)) for i, j in places for k in range(len(E)))
    return reduced and rank_of(R, A) == len(places) == rank_of(R, E[: len(places)] + A)


def kernel(R, matrix, answer):
    A, K = _read(R, matrix), _read(R, answer)
    n = _shape(A)[1]
    if not _fits(K, len(K), n) or any(R.dot(row, k) for row in A for k in K):
        return False
    if not len(K) == n - rank_of(R, A) == rank_of(R, K):
        return False
    return is_field(R) or R.contains(list(minors(R, K, len(K))), R.read(1))


def hnf(R, matrix, answer):
    """A sublattice of the same rank is the whole if their largest minors have one gcd."""
    posed(isinstance(R, Integers))
    A, H = _read(R, matrix), _read(R, answer)
    m, n = _shape(A)
    if not _fits(H, len(H), n) or len(H) > m or (places := _pivots(H)) is None:
        return False
    if not all(H[i][j] > 0 and all(0 <= row[j] < H[i][j] for row in H[:i]) for i, j in places):
        return False
    r, both = len(places), H[: len(places)] + A
    volumes = {abs(R.gcd(list(minors(R, M, r)))) for M in (A, H, both)}
    return rank_of(R, both) == r and len(volumes) == 1


def snf(R, matrix, answer):
    posed(isinstance(R, Integers) or (R.variables == 1 and not has_prime_constants(R)))
    posed(len(answer) == 1)
    A, D = _read(R, matrix), _read(R, answer.get("rows", []))
    (m, n), d = _shape(A), R.read_all(answer.get("diagonal", []))
    posed(D or d)
    if "rows" in answer:
        if not _fits(D, m, n) or any(D[i][j] for i in range(m) for j in range(n) if i != j):
            return False
        d = [D[i][i] for i in range(min(m, n))]
    divisors = [R.gcd(list(minors(R, A, k))) for k in range(min(m, n) + 1)]
    due = [R.quotient(b, a) if a else a for a, b in pairwise(divisors)]
    return len(d) == len(due) and all(map(R.associated, d, due))


def has_prime_constants(R):
    return any(c and not R.is_unit(c) for c in map(R.read, (2, 3)))


def det(R, A):
    side(A)
    return determinant(R, A)


def rank(R, A):
    _shape(A)
    return rank_of(R, A)


class Fraction:
    def __init__(self, top, bottom):
        self.top, self.bottom = top, bottom

    def __add__(self, other):
        top = self.top * other.bottom + other.top * self.bottom
        return Fraction(top, self.bottom * other.bottom)

    def __sub__(self, other):
        top = self.top * other.bottom - other.top * self.bottom
        return Fraction(top, self.bottom * other.bottom)

    def __mul__(self, other):
        return Fraction(self.top * other.top, self.bottom * other.bottom)

    def __eq__(self, other):
        return self.top * other.bottom == other.top * self.bottom

    def __bool__(self):
        return bool(self.top)

    def __hash__(self):
        return hash(bool(self))


class FractionField(Ring):
    def __init__(self, description):
        from .reading import ring_of

        self.domain = ring_of(description["of"])
        posed(not is_field(self.domain) and description["of"]["type"] != "Z/nZ")
        posed(
            description["of"]["type"] not in ("Z", "Z[1/n]") or description["of"].get("variables")
        )

    def read(self, written):
        parts = written if isinstance(written, list) else [integer(written), 1]
        posed(len(parts) == 2)
        top, bottom = self.domain.read_all(parts)
        posed(bottom)
        return Fraction(top, bottom)

    def write(self, a):
        return [self.domain.write(a.top), self.domain.write(a.bottom)]

    def quotient(self, a, b):
        return Fraction(a.top * b.bottom, a.bottom * b.top)

    def is_irreducible(self, a):
        return False


MEANINGS = {"inverse-matrix": inverse, "rref": rref, "kernel": kernel, "hnf": hnf, "snf": snf}
FUNCTION_MEANINGS = {"det": det, "rank": rank}
RINGS = {"Frac": FractionField}
