"""Conditions that several systems' rows share. Each takes the holes that it names."""

from ...notation import read_statement
from ..generators import prime_powers
from .arithmetic import Matrix, Scalar
from .rings import is_prime

POLYNOMIALS = "Z[x] Q[x] GF[x] Z[x,y] Q[x,y]"
FIELDS = "Q[x] GF[x]"
MATRICES = "Z Q GF Z[x] Q[x] GF[x] Z[x,y] Q[x,y]"


def positive(n: int) -> bool:
    return n > 0


def natural(n: int) -> bool:
    return n >= 0


def both_natural(n: int, k: int) -> bool:
    return n >= 0 and k >= 0


def modular(m: int) -> bool:
    return m > 1


def odd(n: int) -> bool:
    return n > 0 and n % 2 == 1


def odd_prime(n: int) -> bool:
    return n > 2 and is_prime(n)


def positive_divisor(b: int) -> bool:
    return b > 0


def squarefree(d: int) -> bool:
    return 0 < abs(d) < 2**64 and all(e == 1 for _, e in prime_powers(abs(d)))


def fundamental(d: int) -> bool:
    """The discriminant of a quadratic field."""
    return d != 1 and (squarefree(d) if d % 4 == 1 else d % 16 in (8, 12) and squarefree(d // 4))


def not_constant(f: Scalar) -> bool:
    return f.number is None


def neither_constant(f: Scalar, g: Scalar) -> bool:
    return f.number is None and g.number is None


def not_real(f: Scalar) -> bool:
    return bool(read_statement(f"factor({f.text}) over Z[i]").fields["element"][1])


def square(A: Matrix) -> bool:
    return A.is_square
