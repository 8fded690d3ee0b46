"""The value of a formula in its simplest form, in the statement language."""

from contextlib import suppress
from math import gcd
from typing import Any

from ringcert_generator.domains import domain
from ringcert_generator.errors import Unsupported
from ringcert_verifier.functions import Quotient
from ringcert_verifier.rings.base import Element
from ringcert_verifier.rules.formula_values import shown
from ringcert_verifier.shapes import element

from .finding import Finder, as_json


def _in_integers(a: Element, b: Element) -> Any:
    common = gcd(a.value, b.value) * (1 if b.value > 0 else -1)
    top, bottom = a.ring(a.value // common), a.ring(b.value // common)
    return top if bottom.value == 1 else Quotient(top, bottom)


def _in_an_order(a: Element, b: Element) -> Any:
    R: Any = a.ring
    (x, y), norm = R.multiply(a.value, R.conjugate(b.value)), R.norm(b.value)
    common = gcd(x, y, norm) * (1 if norm > 0 else -1)
    return Quotient(R([x // common, y // common]), R(norm // common))


def lowest_terms(finder: Finder, value: Any) -> Any:
    """An element or a quotient, with all that cancels cancelled."""
    R = value.ring if isinstance(value, Element) else value.top.ring
    if isinstance(value, Element) and not hasattr(R, "numerators"):
        return value
    top, bottom = (value, R(1)) if isinstance(value, Element) else value
    if R.key == "Z":
        return _in_integers(top, bottom)
    D = domain(finder.description)
    a, b = D.decode(as_json(top)), D.decode(as_json(bottom))

    def read(c: Any) -> Element:
        found: Element = finder.read(element, D.encode(c), R)
        return found

    if bottom == R(1) or D.quotient(a, b) is not None:
        return read(a if bottom == R(1) else D.quotient(a, b))
    if hasattr(R, "conjugate"):
        return _in_an_order(top, bottom)
    with suppress(Unsupported):
        common = D.gcd(a, b)
        a, b = D.quotient(a, common), D.quotient(b, common)
    return Quotient(read(-a), read(-b)) if str(read(b))[0] == "-" else Quotient(read(a), read(b))


def value_text(finder: Finder, value: Any) -> str:
    if value is None or isinstance(value, frozenset):
        return shown(value)
    top, bottom = value if isinstance(value, Quotient) else (value, None)
    if not isinstance(top, Element):
        rows = [[Quotient(a, bottom) if bottom else a for a in row] for row in top.rows]
        texts = [", ".join([value_text(finder, a) for a in row]) for row in rows]
        return f"[[{'], ['.join(texts)}]]"
    return shown(lowest_terms(finder, value))
