"""Linear systems over the integers, by Hermite's normal form."""

from ..domains import Domain, Value
from ..encoding import Fields, Json, integers
from ..libraries import flint
from .base import Prover, sizes
from .lemmas import Lemmas

Vector = list[int]


def _matrix(rows: list[Vector], width: int) -> Value:
    return flint.fmpq_mat(len(rows), width, [entry for row in rows for entry in row])


def _rows(M: Value) -> list[Vector]:
    """The rows of a matrix of whole numbers."""
    return [integers(row) for row in M.tolist()]


def _column(M: Value, j: int) -> Value:
    """As a matrix of one row."""
    return flint.fmpq_mat([[M[i, j] for i in range(M.nrows())]])


class _Span:
    """The integer combinations of some vectors, with U V = H in Hermite's form."""

    def __init__(self, vectors: list[Vector], width: int) -> None:
        self.count, self.width = len(vectors), width
        H, U = (
            flint.fmpz_mat(vectors).hnf(transform=True) if vectors else [flint.fmpz_mat(0, 0)] * 2
        )
        basis = [row for row in _rows(H) if any(row)]
        self.rank, self.U, self.basis = len(basis), _rows(U), _matrix(basis, width)
        self.lifts = _matrix(self.U[: self.rank], self.count)
        pivots = [next(j for j, entry in enumerate(row) if entry) for row in basis]
        chosen = _matrix([[int(j == pivot) for pivot in pivots] for j in range(width)], self.rank)
        self.coordinates = chosen * (self.basis * chosen).inv()  # from a vector to those on H

    @property
    def relations(self) -> list[Vector]:
        return self.U[self.rank :]

    def obstruction(self, b: Vector) -> Fields | None:
        """A row and a modulus for which every vector vanishes but b does not."""
        coordinates = _matrix([b], self.width) * self.coordinates
        for j, value in enumerate((coordinates * self.basis).entries()):
            if value != b[j]:  # not even a rational combination
                column = _column(self.coordinates * self.basis, j)
                column[0, j] -= 1
                return {"row": integers(column.numer_denom()[0].entries()), "modulus": 0}
        for j, value in enumerate(coordinates.entries()):
            if value.q != 1:
                row, s = _column(self.coordinates, j).numer_denom()
                return {"row": integers(row.entries()), "modulus": int(s)}
        return None

    def holds(self, vectors: list[Vector]) -> bool:
        M = _matrix(vectors, self.width)
        coordinates = M * self.coordinates
        return bool(coordinates.numer_denom()[1] == 1 and coordinates * self.basis == M)

    def express(self, members: list[Vector]) -> Value:
        """For each member, a row of coefficients on the vectors."""
        return _matrix(members, self.width) * self.coordinates * self.lifts


def _columns(problem: Fields) -> _Span:
    A = problem["matrix"]
    return _Span([list(column) for column in zip(*A, strict=True)], len(A))


def _solve(R: Domain, problem: Fields) -> Json:
    columns, b = _columns(problem), problem["constants"]
    if columns.obstruction(b):
        return None
    x, directions = columns.express([b]), columns.relations
    if directions:
        directions = _rows(flint.fmpz_mat(directions).lll())
        K = _matrix(directions, columns.count)
        steps = (K * K.transpose()).solve(K * x.transpose()).entries()
        x -= _matrix([[int(step.round()) for step in steps]], len(steps)) * K
    return {"point": _rows(x)[0], "directions": directions}


def _kernel_witness(columns: _Span, directions: _Span) -> Fields:
    """U splits the identity into a part that factors through A, and a part in the kernel."""
    n, inverse = columns.count, flint.fmpq_mat(columns.U).inv().transpose()
    in_kernel = _matrix(_rows(inverse)[columns.rank :], n)
    C = directions.express(columns.relations).transpose() * in_kernel
    B, s = (columns.coordinates * columns.lifts).transpose().numer_denom()
    return {"scale": int(s), "left": _rows(B), "right": _rows(C)}


def _witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    columns, answer = _columns(claim), claim["answer"]
    if answer is None:
        return columns.obstruction(claim["constants"]) or {"solution": _solve(R, claim)["point"]}
    directions = _Span(answer["directions"], columns.count)
    if not directions.holds(columns.relations):
        for step in _solve(R, claim)["directions"]:
            if obstruction := directions.obstruction(step):
                solution = [x + dx for x, dx in zip(answer["point"], step, strict=True)]
                return {"solution": solution, **obstruction}
    return _kernel_witness(columns, directions)


def _is_small(R: Domain, problem: Fields) -> bool:
    return len(problem["matrix"][0]) <= 50 and sum(sizes(problem)) <= 70_000


PROVERS = {"diophantine": Prover(_solve, _witness, quick=_is_small)}
