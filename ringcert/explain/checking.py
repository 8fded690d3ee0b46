"""Steps that are checked as they are written.

One template gives both the printed formula and the calculation that checks it, so the two cannot
part. Only the templates in this package's source are parsed, never a value.
"""

import ast
import operator
import re
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple, TypeVar

from ringcert_verifier.rings import Element

from .arithmetic import lowest_terms, power_modulo
from .sentences import formula, say
from .tables import Table

T = TypeVar("T")
Work = Generator[str | Table, None, T]  # the steps, each before its table, and what they find
Working = Work[object]  # a whole method, which finds the answer in the statement language

MOST_ROWS = 36  # of a table, which must fit on a page
_MOST_BITS, _HIGHEST_DEGREE, _LONGEST_ELEMENT = 50, 16, 120

_Names = Mapping[str, Any]
_Side = Callable[[_Names, Any], Any]  # of the names' values, and a modulus or None
_RELATION = re.compile(" ([=≠≡≢<>≤≥]) ")
_ORDERS = {"<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge}
_OPERATIONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda a, b: Fraction(int(a), int(b)),
}


class NotWorked(Exception):
    """Why no working is shown."""

    reason = "There is no worked method for this problem"


class TooLarge(NotWorked):
    reason = "This problem is too large to work by hand"


class FailedCheck(NotWorked):
    reason = "The working failed one of its checks and is withheld"


class Expression(NamedTuple):
    """Part of a formula, to be printed as it stands and checked by its value."""

    text: str
    value: Any

    def __str__(self) -> str:
        return self.text


def ensure(condition: object) -> None:
    """For what a step says in words."""
    if not condition:
        raise FailedCheck


def by_hand(condition: object) -> None:
    if not condition:
        raise TooLarge


def small(*values: Element | int) -> None:
    """Raises TooLarge unless a person could calculate with each of these."""
    for a in values:
        if isinstance(a, Element) and a.ring.key != "Z":
            by_hand(a.degree <= _HIGHEST_DEGREE and len(str(a)) <= _LONGEST_ELEMENT)
        else:
            by_hand((a.value if isinstance(a, Element) else a).bit_length() <= _MOST_BITS)


def checked(template: str, *values: object, **letters: object) -> str:
    """As `say`, once every relation in the template is found to hold.

    A relation with unknowns is tried at the values that `letters` gives them.
    """
    names = _names(values) | {letter: _value(v) for letter, v in letters.items()}
    for first, rest, modulus in _relations(template):
        m = modulus and modulus(names, None)
        left = first(names, m)
        for sign, side in rest:
            right = side(names, m)
            if not _holds(left, sign, right, m):
                raise FailedCheck(template)
            left = right
    return say(template, *values)


def expression(template: str, *values: object) -> Expression:
    value = _side(_numbered(template))(_names(values), None)
    return Expression(formula(template, *values), value)


def product_of(factors: Sequence[object]) -> Expression:
    return expression("*".join(["{}"] * len(factors)), *factors) if factors else expression("1")


def sum_of(terms: Sequence[object]) -> Expression:
    return expression(" + ".join(["{}"] * len(terms)), *terms)


def powers_of(powers: Iterable[tuple[object, int]]) -> Expression:
    """The product, with no exponent of 1."""
    listed = list(powers)
    template = "*".join("{}" if e == 1 else "{}^{}" for _, e in listed) or "1"
    return expression(template, *[v for b, e in listed for v in ([b] if e == 1 else [b, e])])


def combined(*pairs: tuple[Any, object]) -> Expression:
    """u*a + v*b + ..., with a minus sign for each later coefficient that is a negative number."""
    template, values = "", []
    for u, a in pairs:
        is_negative = bool(template) and is_below_zero(u)
        template += (" - " if is_negative else " + " * bool(template)) + "{}*{}"
        values += [-u if is_negative else u, a]
    return expression(template, *values)


def is_below_zero(u: Element | int) -> bool:
    if not isinstance(u, Element):
        return u < 0
    fraction = u.ring.rational(u.value)
    return bool(fraction and fraction[0] < 0)


def _names(values: Sequence[object]) -> dict[str, Any]:
    return {f"_{i}": _value(v) for i, v in enumerate(values)}


def _value(v: object) -> Any:
    v = v.value if isinstance(v, Expression) else v
    return v.value if isinstance(v, Element) and v.ring.key == "Z" else v


@lru_cache(maxsize=1024)
def _numbered(template: str) -> str:
    places = count()
    return re.sub(r"\{\}", lambda _: f"_{next(places)}", template)


@lru_cache(maxsize=1024)
def _relations(template: str) -> list[tuple[_Side, list[tuple[str, _Side]], _Side | None]]:
    relations = []
    for text in _numbered(template).split("$")[1::2]:
        chain, _, modulus = text.partition(" (mod ")
        first, *rest = _RELATION.split(chain)
        if rest:
            sides = list(zip(rest[::2], map(_side, rest[1::2]), strict=True))
            relations.append((_side(first), sides, _side(modulus[:-1]) if modulus else None))
    return relations


@lru_cache(maxsize=1024)
def _side(text: str) -> _Side:
    return _compiled(ast.parse(text.replace("^", "**"), mode="eval").body)


def _compiled(node: ast.expr) -> _Side:
    match node:
        case ast.Name(name):
            return lambda names, m: names[name]
        case ast.Constant(number):
            return lambda names, m: number
        case ast.UnaryOp(ast.USub(), operand):
            inner = _compiled(operand)
            return lambda names, m: -inner(names, m)
        case ast.BinOp(left, sign, right):
            a, b = _compiled(left), _compiled(right)
            if isinstance(sign, ast.Pow):
                return lambda names, m: _power(a(names, m), b(names, None), m)
            operation = _OPERATIONS[type(sign)]
            return lambda names, m: operation(*_alike(a(names, m), b(names, m)))
    raise TypeError(f"a step cannot hold {ast.unparse(node)}")


def _alike(a: Any, b: Any) -> tuple[Any, Any]:
    """An integer that meets an element is taken into its ring."""
    if isinstance(a, Element):
        return a, b if isinstance(b, Element) else a.ring(b)
    return (b.ring(a) if isinstance(b, Element) else a), b


def _power(a: Any, k: int, m: Any) -> Any:
    if m is None:
        return lowest_terms(a**k) if isinstance(a, Element) else a**k
    a, m = _alike(a, m)
    return power_modulo(a, k, m) if isinstance(a, Element) else pow(a, k, m)


def _holds(a: Any, sign: str, b: Any, m: Any) -> bool:
    a, b = _alike(a, b)
    if sign in _ORDERS:
        return bool(_ORDERS[sign](a, b))
    if sign in "=≠":
        if m is not None:  # the powers were reduced, so only a congruence can be told
            raise TypeError("a chain under a modulus may hold only congruences")
        return bool(a == b) == (sign == "=")
    difference, m = _alike(a - b, m)
    divides = m.divides(difference) if isinstance(m, Element) else difference % m == 0
    return bool(divides) == (sign == "≡")
