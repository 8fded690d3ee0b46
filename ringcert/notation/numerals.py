"""One written number: digit groups, decimals and other bases."""

from typing import Any

from gmpy2 import mpq, mpz

from . import limits
from .faults import Fault
from .patterns import lazy_pattern
from .spelling import THIN
from .style import Run, Style

_DIGITS = lazy_pattern(r"[0-9]*")
_BASED = lazy_pattern(r"0(?:[xX][0-9a-fA-F]++|b[01]++(?![0-9])|o[0-7]++(?![0-9]))")
# As standards print them: 0xFFFFFFFF FFFFFFC5, with all groups but perhaps the first alike.
_HEX_GROUPS = lazy_pattern(
    "0[xX](?:{})".format(
        "|".join(
            rf"[0-9a-fA-F]{{{least},{n}}}+(?:(?:\s++|_)[0-9a-fA-F]{{{n}}}(?![0-9A-Za-z]))++"
            for least, n in ((1, 16), (1, 8), (4, 4))
        )
    )
)
_GROUPED = lazy_pattern(
    rf"[1-9][0-9]{{0,2}}([ ,.'_]|{THIN}++)[0-9]{{3}}(?![0-9])(?:\1[0-9]{{3}}(?![0-9]))*+(?!\1[0-9])"
)
_SCIENTIFIC = lazy_pattern(r"E[+-]?[0-9]|e[0-9]|e[+-][0-9]{2}")


def integer(digits: str, at: int) -> Any:
    limits.within(len(digits), limits.DIGITS, "digits", at)
    return mpz(digits, 10)


def _grouped(text: str, at: int, end: int, style: Style, bracket: str) -> tuple[str, int] | None:
    """The digits of a number written in threes, and where it ends."""
    continues = at > 1 and text[at - 1] in " ,." and text[at - 2].isdigit()
    match = None if continues else _GROUPED.match(text, at, end)
    if not match:
        return None
    separator = match[1]
    digits = match[0].replace(separator, "")
    if separator == ".":
        if style.dot_multiplies or (match[0].count(".") == 1 and not style.whole):
            return None
        if match[0].count(".") == 1:
            raise Fault(at, "ambiguous: the point may mark thousands or decimals")
    elif separator in " ," or (THIN in separator and style.between_numbers == "*"):
        run = Run(digits, "," if separator == "," else " ", bracket, at)
        if not style.is_one_number(run):
            return None
    return digits, match.end()


def read_numeral(text: str, at: int, end: int, style: Style, bracket: str) -> tuple[Any, int]:
    """The value of the number that starts at `at`, and where it ends.

    `bracket` is as in `Run`, or "^" in an exponent, whose digits are never grouped.
    """
    if style.hexadecimal and (based := _BASED.match(text, at, end)):
        based = (not style.between_numbers and _HEX_GROUPS.match(text, at, end)) or based
        limits.within(based.end() - at, limits.DIGITS * 4 // 5, "digits", at)
        return mpz("".join(based[0].replace("_", "").lower().split()), 0), based.end()
    digits = _digits(text, at, end)
    stop = at + len(digits)
    if bracket != "^":
        digits, stop = _grouped(text, at, end, style, bracket) or (digits, stop)
    if len(digits) > 1 and digits[0] == "0" and at > 1 and text[at - 2].isdigit():
        raise Fault(at, "ambiguous: these digits may belong to the number before them")
    mark = text[stop : min(stop + 1, end)]
    is_point = mark == "." or (mark == "," and style.decimal_comma and not bracket)
    decimals = _digits(text, stop + 1, end) if is_point else ""
    if _SCIENTIFIC.match(text, stop + bool(decimals) + len(decimals), end):
        raise Fault(at, "a number in E notation may have lost digits; write it in full")
    if not decimals:
        return integer(digits, at), stop
    if style.dot_multiplies:
        if decimals[0] == "0":
            raise Fault(stop, "ambiguous: the point may be a product or mark decimals")
        return integer(digits, at), stop
    stop += 1 + len(decimals)
    if text[stop : stop + 1] == "." and _digits(text, stop + 1, end):
        raise Fault(stop, "a number has only one decimal point")
    limits.within(len(decimals), limits.DIGITS // 10, "decimal places", at)
    value = mpq(integer(digits + decimals, at), mpz(10) ** len(decimals))
    return (value.numerator if value.denominator == 1 else value), stop


def _digits(text: str, at: int, end: int) -> str:
    match = _DIGITS.match(text, at, end)
    return match[0] if match else ""
