"""The first terms of the continued fractions of π, e and logarithms."""

from ringcert.notation import read_statement

from .measuring import table
from .scaling import COLUMNS, measure


def main() -> None:
    numbers = ("pi", "e", "log(2)", "log(3/2)/log(2)")
    problems = [f"cf({alpha}, {n})" for alpha in numbers for n in (1000, 5000)]
    table(["Input", *COLUMNS], ([f"`{p}`", *measure(read_statement(p))] for p in problems))
