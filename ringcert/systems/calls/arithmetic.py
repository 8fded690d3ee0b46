"""The values that a session's expressions have: their text in our language, and their rings.

Only numbers of modest size are worked out. The rest is left to the reader of statements.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any, NamedTuple, TypeVar

from gmpy2 import mpq

from ringcert_generator.encoding import integer_text

from .rings import NotUnderstood, Ring, Z, joined

_MOST_BITS = 100_000
_MOST_CHARACTERS = 2_000_000
_MOST_PRODUCTS = 30_000  # of entries, in one product of matrices
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


class Scalar(NamedTuple):
    text: str
    ring: Ring
    number: Any = None  # an mpq, if it is a rational number or a residue that has been worked out
    is_literal: bool = False  # made of Python's own integers, whose quotients are floats
    binding: int = _SUM  # of its outermost operator

    def operand(self, binding: int, is_first: bool = False) -> str:
        """Its text, where an operator at least this tight is due."""
        is_tight = self.binding >= binding and (is_first or not self.text.startswith("-"))
        return self.text if is_tight or self.text.isalnum() else f"({self.text})"


class Matrix(NamedTuple):
    rows: list[list[Scalar]]

    @property
    def text(self) -> str:
        return listed([listed([entry.text for entry in row]) for row in self.rows])

    @property
    def ring(self) -> Ring:
        return ring_of([entry for row in self.rows for entry in row])

    @property
    def is_square(self) -> bool:
        return len(self.rows) == len(self.rows[0])

    def transposed(self) -> "Matrix":
        return Matrix([list(column) for column in zip(*self.rows, strict=True)])


class Ideal(NamedTuple):
    generators: list[Scalar]
    ring: Ring

    @property
    def text(self) -> str:
        return f"ideal({', '.join([g.text for g in self.generators])})"


Value = Scalar | Matrix | Ideal | Ring | str | list["Value"]
T = TypeVar("T")


def listed(texts: Iterable[str]) -> str:
    return f"[{', '.join(texts)}]"


def only(value: object, expected: type[T]) -> T:
    if not isinstance(value, expected):
        raise NotUnderstood
    return value


def scalars(value: Value) -> list[Scalar]:
    found = [only(item, Scalar) for item in only(value, list)]
    if not found:
        raise NotUnderstood
    return found


def matrix(value: Value) -> Matrix:
    if isinstance(value, Matrix):
        return value
    rows = list(map(scalars, only(value, list)))
    if len(set(map(len, rows))) != 1:
        raise NotUnderstood
    return Matrix(rows)


def ring_of(values: Sequence[Scalar]) -> Ring:
    return reduce(joined, dict.fromkeys([value.ring for value in values]))


def whole_number(value: Value) -> int:
    scalar = only(value, Scalar)
    if scalar.ring.sort != "Z" or scalar.number is None:
        raise NotUnderstood
    return int(scalar.number)


def integer(n: int) -> Scalar:
    return Scalar(integer_text(n), Z, mpq(n))


def _bits(number: Any) -> int:
    return int(number.numerator.bit_length() + number.denominator.bit_length())


def _made(text: str, ring: Ring, number: Any, is_literal: bool, binding: int) -> Scalar:
    """A residue is written as an integer, since it may stand where only an integer is read."""
    if len(text) > _MOST_CHARACTERS:
        raise NotUnderstood
    if number is not None and _bits(number) > _MOST_BITS:
        number = None
    if ring.modulus and number is not None:
        number = mpq(number.numerator * _power_mod(number.denominator, -1, ring) % ring.modulus)
        text = integer_text(number.numerator)
    return Scalar(text, ring, number, is_literal, binding)


def _power_mod(base: Any, exponent: int, ring: Ring) -> int:
    try:
        return int(pow(base, exponent, ring.modulus))
    except ValueError:
        raise NotUnderstood from None


def coerced(value: Scalar, ring: Ring) -> Scalar:
    """A ring that names its variables must name all of the value's."""
    if ring.variables and not set(value.ring.variables) <= set(ring.variables):
        raise NotUnderstood
    return _made(value.text, joined(ring, value.ring), value.number, False, value.binding)


def _inverted(ring: Ring, divisor: Scalar) -> Ring:
    is_variable = bool(divisor.ring.variables) and divisor.number is None
    return ring.with_fractions()._replace(has_quotients=ring.has_quotients or is_variable)


def _worked_out(left: Any, operator: str, right: Any) -> Any:
    if left is None or right is None or _bits(left) + _bits(right) > 2 * _MOST_BITS:
        return None
    if operator in ("+", "-"):
        return left + right if operator == "+" else left - right
    if operator == "/" and right == 0:
        raise NotUnderstood
    return left * right if operator == "*" else left / right


def combined(links: Sequence[tuple[str, Scalar]]) -> Scalar:
    """A sum or a product. The first operator is "" or "-"."""
    if len(links) == 1 and not links[0][0]:
        return links[0][1]
    is_sum = links[-1][0] in ("+", "-")
    ring, number = ring_of([value for _, value in links]), mpq(0 if is_sum else 1)
    is_literal, parts = True, list[str]()
    for operator, value in links:
        is_literal &= value.is_literal
        if operator not in ("", "+", "-", "*", "/") or (operator == "/" and is_literal):
            raise NotUnderstood
        ring = _inverted(ring, value) if operator == "/" else ring
        number = _worked_out(number, operator or "*+"[is_sum], value.number)
        text = value.operand(_POWER if operator == "/" else _PRODUCT, is_first=not operator)
        parts.append(f" {operator} {text}" if is_sum and parts else operator + text)
    binding = _SUM if is_sum and len(links) > 1 else _PRODUCT
    return _made("".join(parts), ring, number, is_literal, binding)


def power(base: Scalar, exponent: Scalar) -> Scalar:
    k, is_literal = whole_number(exponent), base.is_literal and exponent.is_literal
    if k < 0 and (is_literal or base.number == 0):
        raise NotUnderstood
    ring, number = _inverted(base.ring, base) if k < 0 else base.ring, None
    if base.number is not None and ring.modulus:
        if k.bit_length() * ring.modulus.bit_length() > 100 * _MOST_BITS:
            raise NotUnderstood
        number = mpq(_power_mod(base.number.numerator, k, ring))
    elif base.number is not None and _bits(base.number) * abs(k) <= 3 * _MOST_BITS:
        number = base.number**k
    text = f"{base.operand(_ATOM)}^{exponent.operand(_ATOM)}"
    return _made(text, ring, number, is_literal, _POWER)


def matrix_operation(left: Value, operator: str, right: Value) -> Matrix:
    """Sums and products of matrices, and their multiples."""
    match left, operator, right:
        case (Matrix(rows), "*" | "/", Scalar() as c) | (Scalar() as c, "*", Matrix(rows)):
            exact = c._replace(is_literal=False)
            return Matrix([[combined([("", a), (operator, exact)]) for a in row] for row in rows])
        case Matrix(A), "+" | "-", Matrix(B) if (len(A), len(A[0])) == (len(B), len(B[0])):
            pairs = [zip(first, second, strict=True) for first, second in zip(A, B, strict=True)]
            return Matrix([[combined([("", a), (operator, b)]) for a, b in row] for row in pairs])
        case Matrix(A), "*", Matrix(B) if len(A[0]) == len(B):
            if len(A) * len(B) * len(B[0]) <= _MOST_PRODUCTS:
                return Matrix([[_dot(row, column) for column in zip(*B, strict=True)] for row in A])
    raise NotUnderstood


def _dot(row: Sequence[Scalar], column: Sequence[Scalar]) -> Scalar:
    terms = [combined([("", a), ("*", b)]) for a, b in zip(row, column, strict=True)]
    total = combined([("+" if k else "", term) for k, term in enumerate(terms)])
    if total.ring.sort == "Z" and total.number is not None:
        return total._replace(text=integer_text(total.number.numerator))
    if len(total.text) > _MOST_CHARACTERS // 1000:  # so that repeated products stay small
        raise NotUnderstood
    return total
