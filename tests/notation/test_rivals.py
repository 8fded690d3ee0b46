"""An answer that is wrong as read, and right in another reading, goes to review."""

import pytest

from ringcert.engine.deciding import check_row
from ringcert.results import Row


@pytest.mark.parametrize(
    ("problem", "answer", "verdict", "cause"),
    [
        ("bezout(240, 46)", "n=-9, m=47", "unreadable", "which name comes first"),
        ("bezout(240, 46)", "n=47, m=-9", "proved", ""),
        ("bezout(240, 46)", "n=-9, m=48", "refuted", ""),
        ("bezout(240, 46)", "y=-9, x=47", "refuted", ""),
        ("gcd(252, 198)", "2.9", "unreadable", "the point may be a product"),
        ("gcd(252, 198)", "2.8", "refuted", ""),
        ("gcd(252, 198)", "18.1", "refuted", ""),
        ("crt([2, 3, 2], [3, 5, 7])", "x = 23,128,233", "unreadable", "the comma may mark"),
        ("crt([2, 3, 2], [3, 5, 7])", "x = 23,128,234", "refuted", ""),
    ],
)
def test_apart_and_in_one_statement(problem, answer, verdict, cause):
    for row in (Row("", problem=problem, answer=answer), Row("", problem=f"{problem} = {answer}")):
        result = check_row(row)
        assert (result.verdict, cause in result.reason) == (verdict, True)


def test_a_formula_has_one_reading():
    assert check_row(Row("", problem="15 = 3.5")).verdict == "refuted"
