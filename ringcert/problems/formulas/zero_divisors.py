"""How Z/nZ is written, for a composite n. Only formulas are posed over it."""

import re

import gmpy2

from ...notation import limits
from ...notation.faults import Beyond, Fault
from ...notation.numbers import Numbers
from ...notation.parser import parse
from ...notation.rings import Description, Ring, RingNotation
from ...notation.spelling import SUBSCRIPTS
from ...notation.style import PROBLEM

_RING = re.compile(
    rf"""\s*+(?P<open>\()?\s*+Z\s*+
    (?: /\s*+(?:(?P<digits>[0-9]++)|\((?P<value>[^][]*?)\)(?=\s*+Z?\s*+\)?\s*+(?:\[|$)))\s*+Z?
      | _?\{{?(?P<index>[0-9{SUBSCRIPTS}]++)\}}?)
    \s*+(?(open)\))\s*+(?:\[(?P<letters>[^][]*+)\])?\s*+""",
    re.VERBOSE,
)


def _read(text: str, start: int, end: int, budget: limits.Budget) -> Description | None:
    found = _RING.fullmatch(text, start, end)
    if not found:
        return None
    written = found["digits"] or found["value"] or found["index"]
    written = written.translate(str.maketrans(SUBSCRIPTS, "0123456789"))
    numbers = parse(written, 0, len(written), PROBLEM).parts
    letters = parse(text, *found.span("letters"), PROBLEM).parts if found["letters"] else []
    if len(numbers) != 1 or any(letter.kind != "name" or letter.value == "i" for letter in letters):
        return None
    n = Numbers(budget).integer(numbers[0], "the modulus of a ring")
    limits.within(n.bit_length(), limits.FIELD_BITS, "bits in the modulus of a ring", start)
    if n < 2:
        raise Fault(start, "the modulus of a ring must be above 1")
    variables = [letter.value for letter in letters]
    if gmpy2.is_prime(n):
        return {"type": "GF(p)", "p": n, "variables": variables}
    return {"type": "Z/nZ", "n": n, "variables": variables}


def _refuse(description: Description, budget: limits.Budget) -> Ring:
    raise Beyond(0, "the integers modulo n are supported for this problem only when n is prime")


RINGS = {"Z/nZ": RingNotation(_read, _refuse)}
