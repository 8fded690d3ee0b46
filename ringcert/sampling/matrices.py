"""Random integer matrices, often singular and often with more than one invariant factor."""

from dataclasses import dataclass

from .sampler import Sampler


@dataclass(frozen=True)
class Matrix:
    """The format "x" shows xI - A, a matrix of polynomials."""

    rows: tuple[tuple[int, ...], ...]

    @property
    def is_square(self) -> bool:
        return len(self.rows) == len(self.rows[0])

    def without(self, row: int, column: int) -> "Matrix":
        kept = [entries for i, entries in enumerate(self.rows) if i != row]
        return _matrix([[a for j, a in enumerate(entries) if j != column] for entries in kept])

    def with_entry(self, row: int, column: int, value: int) -> "Matrix":
        rows = list(map(list, self.rows))
        rows[row][column] = value
        return _matrix(rows)

    def __format__(self, style: str) -> str:
        def entry(i: int, j: int, a: int) -> str:
            if style != "x":
                return str(a)
            return f"x {'-' if a >= 0 else '+'} {abs(a)}" if i == j else str(-a)

        rows = [[entry(i, j, a) for j, a in enumerate(row)] for i, row in enumerate(self.rows)]
        return "[" + ", ".join([f"[{', '.join(row)}]" for row in rows]) + "]"


def _matrix(rows: list[list[int]]) -> Matrix:
    return Matrix(tuple(map(tuple, rows)))


def matrix(s: Sampler, is_square: bool = False, most: int = 5) -> Matrix:
    height = s.randint(1, most)
    width = height if is_square or s.random() < 0.3 else s.randint(1, most)
    if s.random() < 0.5:
        return _matrix([[_entry(s) for _ in range(width)] for _ in range(height)])
    # Nearly diagonal, with repeats and zeros, and then stirred.
    diagonal = [s.choice((0, 1, 1, 2, 2, 6, s.signed(s.smooth(3)))) for _ in range(height)]
    rows = [
        [diagonal[i] if i == j else int(j == i + 1 and s.random() < 0.2) for j in range(width)]
        for i in range(height)
    ]
    for _ in range(s.randint(0, 8)):
        i, j, k = s.randrange(max(height, width)), s.randrange(max(height, width)), s.randint(-2, 2)
        # On a square matrix these two steps make a similarity, which keeps the eigenvalues.
        if i != j and max(i, j) < height:
            rows[i] = [a + k * b for a, b in zip(rows[i], rows[j], strict=True)]
        if i != j and max(i, j) < width:
            for row in rows:
                row[j] -= k * row[i]
    return _matrix(rows)


def _entry(s: Sampler) -> int:
    if s.random() < 0.03:
        return s.signed(s.boundary(64))
    return s.choice((0, s.randint(-2, 2), s.randint(-9, 9)))
