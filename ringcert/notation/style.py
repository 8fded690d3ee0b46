"""What the problem decides about the marks in a text."""

from collections.abc import Callable
from typing import Literal, NamedTuple


class Run(NamedTuple):
    """Digits in threes, such as 1,234,567, which may be one number or several."""

    digits: str
    separator: str  # a comma or a space
    bracket: str  # the innermost open bracket, or "mod" just after that word, or ""
    at: int

    @property
    def has_leading_zero(self) -> bool:
        """Whether a later group starts with 0, as in 1,009, and so is no number by itself."""
        return "0" in self.digits[-3:0:-3]


def spaces_group(run: Run) -> bool:
    return run.separator == " "


class Style(NamedTuple):
    letters: frozenset[str] | None = None  # those with a value; None in a problem
    is_one_number: Callable[[Run], bool] = spaces_group
    between_numbers: Literal["", "*", ",", "+"] = ""  # what is understood in `2 3`
    x_multiplies: bool = False  # 2x3
    dot_multiplies: bool = False  # 2.3.5
    whole: bool = False  # the answer is in integers, so 1.234 is not plainly a decimal
    decimal_comma: bool = False  # 0,75
    hexadecimal: bool = True  # 0x1F
    classes: bool = False  # 45 [105]
    remainders: bool = False  # 3 r 2
    matrices: bool = False  # [1 2; 3 4] and LaTeX's pmatrix, which a problem may always hold
    remarks: bool = False  # in `6 (2*3)`, the brackets may hold a remark


PROBLEM = Style()
