"""A formula as a tree of terms: how it is read, what sort each term has, and its words."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ..functions import FUNCTIONS, Function
from ..limits import within
from ..methods import method
from ..reader import malformed, quote
from ..registry import Table
from ..shapes import Fields, Reading, integer, record
from ..text import show

DEEPEST = 100
_SYMBOL = re.compile("[A-Za-z\u03b1-\u03c9][0-9]{0,3}|sqrt\\(-?[1-9][0-9]*\\)")


class Level:
    """What a term speaks of. A count, such as a degree, is an integer whatever the ring is."""

    NUMERALS, COUNTS, RING = 0, 1, 2


class Binding:
    """How tightly a term holds together when it is written, from the loosest."""

    OR, AND, NOT, RELATION, MOD, SUM, SIGN, PRODUCT, POWER, ATOM = 0, 1, 2, 3, 4, 5, 6, 7, 8, 9


class Term:
    """An operator or a function with its operands, or else a leaf with its value.

    The sorts are number (any single value of a ring), truth, matrix, row, set, ideal and none.
    """

    __slots__ = ("level", "of", "op", "operator", "sort", "value")

    def __init__(
        self,
        op: str,
        of: Sequence["Term"] = (),
        sort: str = "number",
        level: int = Level.NUMERALS,
        value: Any = None,
        operator: "Operator | None" = None,
    ) -> None:
        self.op, self.of, self.operator = op, of, operator
        self.sort, self.level, self.value = sort, level, value

    def __str__(self) -> str:
        return self.written(Binding.OR)

    def written(self, at_least: int) -> str:
        """Its words, in brackets unless it binds this tightly."""
        if self.op == "numeral":
            digits = f"{self.value}" if self.value.bit_length() < 64 else show(self.value)
            return digits if self.value >= 0 or at_least <= Binding.SIGN else f"({digits})"
        if row := self.operator:
            return row.words(self) if row.binding >= at_least else f"({row.words(self)})"
        if self.op in _LEAVES:
            return show(self.value)
        return f"{self.op.partition('-')[0]}({_listed(self)})"

    def between(self, *of: "Term") -> "Term":
        """The same relation, of these operands."""
        return Term(self.op, of, self.sort, self.level, None, self.operator)

    def parts(self) -> list["Term"]:
        """This term and all those in it."""
        parts = [self]
        for part in parts:
            parts += part.of
        return parts


class Operator(NamedTuple):
    """Unlike a function's, its rule is given the operands before they are worked out.

    It `takes` operands of these sorts. If it `gives` no sort, it gives a matrix from matrices.
    """

    rule: Callable[[Any, Term], Any]
    words: Callable[[Term], str]
    binding: int
    takes: tuple[str, ...] = ("number", "matrix")
    gives: str = ""
    least: int = 2
    most: int | None = None


OPERATORS: Table[Operator] = Table("OPERATORS")
_LEAVES = ("symbol", "constant", "literal")
_WHOLE = ("integer", "rational")  # these arguments are worked out in Z


def joined(sign: str, binding: int) -> Callable[[Term], str]:
    return lambda term: sign.join([part.written(binding) for part in term.of])


_listed = joined(", ", Binding.OR)


def enclosed(template: str) -> Callable[[Term], str]:
    return lambda term: template.format(_listed(term))


def argument_sorts(row: Function, count: int) -> list[Any]:
    """The sort of each of this many arguments, as far as the function takes them."""
    sorts = list(row.arguments.values())
    if sorts[-1] == "elements":
        return sorts[:-1] + ["element"] * (count + 1 - len(sorts))
    return sorts[:count]


def level_of_elements(row: Function, arguments: Sequence[Term]) -> int | None:
    """The level of those arguments that are not integers, or None if there are none."""
    pairs = zip(argument_sorts(row, len(arguments)), arguments, strict=False)
    levels = [part.level for sort, part in pairs if sort not in _WHOLE]
    return max(levels) if levels else None


def _as_count(parts: Sequence[Term]) -> int:
    """All that an integer passes on to the term around it is whether it counts something."""
    return Level.COUNTS if Level.COUNTS in [part.level for part in parts] else Level.NUMERALS


_KEYS: Fields = dict.fromkeys(("op", "of"), lambda *_: None)


@lru_cache(maxsize=1024, typed=True)
def _short_leaf(value: int | None) -> Term:
    """A constant or a small numeral is made once, however often it is written."""
    if type(value) is int:
        return Term("numeral", (), "number", Level.NUMERALS, value)
    return Term("constant", sort="none" if value is None else "truth", value=value)


def term(value: Any, path: str, reading: Reading, depth: int = 0) -> Term:
    if type(value) is not dict:
        return _leaf(value, path, reading)
    if not (len(value) == 2 and "op" in value and "of" in value):
        if depth and value.keys() & {"a", "constant"}:  # a real number, which few functions take
            return Term("literal", sort="literal", value=method("real")(value, path, reading))
        record(_KEYS)(value, path, reading)  # which names the key at fault
    op, operands = value["op"], value["of"]
    is_operator = type(op) is str and op in OPERATORS
    if not (is_operator or (type(op) is str and op in FUNCTIONS)):
        lack = f"this verifier has no op {quote(op)}: " if type(op) is str else ""
        malformed("unknown-op", f"{path}.op", lack + "expected an operator or a function")
    if type(operands) is not list:
        malformed("wrong-type", f"{path}.of", "expected a list")
    within("formula-depth", depth + 1, DEEPEST, path)
    # To read it, work it out, and word it again inside each term around it.
    reading.meter.spend(10_000 + 2000 * len(operands) + 1500 * depth)
    of: list[Term] = []
    for item in operands:
        if type(item) is int and item.bit_length() <= 53:
            of.append(_short_leaf(item))
        else:
            of.append(term(item, f"{path}.of[{len(of)}]", reading, depth + 1))
    return (_operation if is_operator else _call)(op, of, path, reading)


def _leaf(value: Any, path: str, reading: Reading) -> Term:
    if value is None or type(value) is bool:
        return _short_leaf(value)
    if type(value) is str and _SYMBOL.fullmatch(value):
        return Term("symbol", (), "number", Level.RING, value)
    return Term("numeral", (), "number", Level.NUMERALS, integer(value, path, reading))


def _operation(op: str, of: list[Term], path: str, reading: Reading) -> Term:
    row, sort, level = OPERATORS[op], "number", Level.NUMERALS
    fits = row.least <= len(of) <= (row.most or len(of))
    for part in of:
        fits &= part.sort in row.takes
        if part.sort == "matrix":
            sort = "matrix"
        if part.level > level:
            level = part.level
    if not fits:
        reading.defer("ill-posed", path, f"{quote(op)} does not take these operands")
    if op == "^" and level == Level.RING:
        level = max(of[0].level, _as_count(of[1:]))
    if op == "ideal":  # one of the ring, even if integers generate it: ideal(5) splits in Z[i]
        level = Level.RING
    return Term(op, of, row.gives or sort, level, None, row)


def _call(op: str, of: list[Term], path: str, reading: Reading) -> Term:
    row = FUNCTIONS[op]
    sorts = argument_sorts(row, len(of))
    counted = len(row.arguments) - row.optional <= len(of) == len(sorts)
    if not (counted and all(map(_fits, of, sorts))):
        reading.defer("ill-posed", path, f"{quote(op)} does not take these arguments")
    elements, level = level_of_elements(row, of), _as_count(of)
    if row.generic or (row.numeric and row.value == "element"):
        level = max(level, elements or level)
    elif row.value in ("element", "matrix"):
        level = Level.COUNTS if elements == Level.COUNTS else Level.RING
    elif elements is not None or row.counts or row.value == "set":
        level = Level.COUNTS
    return Term(op, of, "number" if row.value in ("element", "integer") else row.value, level)


def _fits(part: Term, sort: Any) -> bool:
    if sort == "variable":
        return part.op == "symbol"
    if callable(sort):
        return part.sort == "literal"
    return part.sort == (sort if sort in ("matrix", "ideal") else "number")
