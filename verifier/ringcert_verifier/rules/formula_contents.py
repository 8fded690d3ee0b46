"""The content of a polynomial inside a formula, where it is never negative."""

from ..functions import solution
from ..rings.base import Element
from .polynomials import KINDS as PROBLEMS


def _is_not_negative(c: Element) -> bool:
    fraction = c.ring.rational(c.value)
    return fraction is not None and fraction[0] >= 0


FUNCTIONS = {
    "content": solution(
        PROBLEMS["content"], {"element": "element"}, "element", _is_not_negative, numeric=False
    )
}
