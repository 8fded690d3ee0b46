"""Values as text. Integers of any length are converted without Python's global digit limit."""

import decimal
from collections.abc import Callable
from typing import Any

IntegerType = Callable[[Any], int]

_SHORT_DIGITS = 600  # Python's digit limit cannot be set below 640.
_SHORT_BITS = 1900
_EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX)


class Term(str):
    """Text that is no sum. What text is, is recorded as it is made; plain text may be anything."""

    __slots__ = ()


class Atom(Term):
    """An unsigned integer or a letter, which needs no brackets anywhere."""

    __slots__ = ()


class Product(Term):
    """A term that a reader would take as several factors, such as 2*x or x^2."""

    __slots__ = ()


def parse_integer(digits: str, integer: IntegerType) -> int:
    """The value of a decimal numeral, by halves so that the cost is that of multiplying."""
    if integer is not int or len(digits) <= _SHORT_DIGITS:
        return integer(digits)
    if digits[0] == "-":
        return -parse_integer(digits[1:], int)
    half = len(digits) >> 1
    high: int = parse_integer(digits[:-half], int) * 5**half << half
    return high + parse_integer(digits[-half:], int)


def _as_decimal(n: int) -> decimal.Decimal:
    if n.bit_length() <= _SHORT_BITS:
        return decimal.Decimal(n)
    half = n.bit_length() >> 1
    high, low = _as_decimal(n >> half), _as_decimal(n & ((1 << half) - 1))
    return _EXACT.fma(high, _EXACT.power(2, half), low)


def show(value: Any) -> str:
    """A value in the statement language. A list is its items, and inner lists get brackets."""
    if type(value) is int:
        digits = value if value.bit_length() <= _SHORT_BITS else _as_decimal(value)
        return Term(digits) if value < 0 else Atom(digits)
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return ", ".join([f"[{show(v)}]" if isinstance(v, list) else show(v) for v in value])
    if value is None or type(value) is bool:
        return str(value).lower()
    if hasattr(value, "__index__"):  # an integer of a faster type
        return Term(value) if value < 0 else Atom(value)
    return str(value)


def say(template: str, *values: object) -> str:
    return template.format(*map(show, values))


def bracket(value: object) -> str:
    """A value made safe to stand in a product."""
    text = show(value)
    return text if isinstance(text, Atom) else f"({text})"


def show_letter(name: str) -> str:
    return Atom(name) if len(name) == 1 else Term(name)


def _show_term(coefficient: str, monomial: str) -> str:
    if not monomial:
        return coefficient
    if coefficient == "1":
        return monomial if isinstance(monomial, Term) else Product(monomial)
    if coefficient == "-1":
        return (Term if type(monomial) in (Atom, Term) else Product)(f"-{monomial}")
    scalar = coefficient if isinstance(coefficient, Term) else f"({coefficient})"
    return Product(f"{scalar}*{monomial}")


def show_sum(terms: list[tuple[str, str]]) -> str:
    """The sum of the terms coefficient*monomial, as a person would write it."""
    first, *rest = [_show_term(c, monomial) for c, monomial in terms if c != "0"] or [Atom("0")]
    signed = [f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in rest]
    return first + "".join(signed) if rest else first


def show_quotient(top: str, denominator: int) -> str:
    if denominator == 1:
        return top
    text = say("{}/{}" if isinstance(top, Term) else "({})/{}", top, denominator)
    return Product(text) if isinstance(top, Product) else text


def show_powers(powers: list[tuple[str, int]], empty: str) -> str:
    return " * ".join([base if e == 1 else say("{}^{}", base, e) for base, e in powers]) or empty
