"""Sessions at the real programs, as `python -m tests.systems.record` saved them."""

import re
from functools import cache

import pytest

from ringcert.engine.deciding import check_row
from ringcert.files.claims import read_claims
from ringcert.systems.sessions.exchanges import plain
from tests.systems.record import PROGRAMS, SESSIONS

# Each session ends with calls that must not be judged, from this one on.
FIRST_TRAP = {
    "pari": "square(k) = k^2",
    "maxima": "primep(-7);",
    "gap": "IsPrimeInt(-7);",
    "sympy": "isprime(2^3)",
    "sage": "is_prime(14/2)",
}
SPARED = re.compile(r"factor\((?:0|ideal)")  # ill-posed; an ideal has many sets of generators
DECLARES = re.compile(r"from |[\w.<>, ]+?(?::=|[:=]) (?!nextprime)(?:\[|(?!.*; ))")


@cache
def rows(system):
    return [row for row in read_claims(str(SESSIONS / f"{system}.log"), system) if row.problem]


@pytest.mark.parametrize("system", PROGRAMS)
def test_every_call_is_proved_at_its_line_and_no_trap_is_judged(system):
    commands = (SESSIONS / f"{system}.in").read_text().splitlines()
    calls = [c for c in commands[: commands.index(FIRST_TRAP[system])] if not DECLARES.match(c)]
    lines = plain((SESSIONS / f"{system}.log").read_bytes().decode()).split("\n")
    results = [(row.line, check_row(row)) for row in rows(system)]
    assert {result.verdict for _, result in results} <= {"proved", "unreadable"}
    proved = [lines[line - 1].rstrip() for line in sorted({n for n, result in results if result})]
    assert len(proved) == len(calls)
    assert all(line.endswith(call) for line, call in zip(proved, calls, strict=True))


@pytest.mark.parametrize("system", PROGRAMS)
def test_an_output_with_a_digit_changed_is_not_proved(system):
    verdicts = []
    for row in rows(system):
        heading = re.match(r"(?s).*?(?:%\d+ =|%o\d+|matrix:)|", row.answer).end()
        digit = re.compile("[0-9]").search(row.answer, heading)
        if digit and not re.search(r"Error|\*\*\*", row.answer) and not SPARED.match(row.problem):
            changed = str((int(digit[0]) + 2) % 10)
            text = row.answer[: digit.start()] + changed + row.answer[digit.end() :]
            verdicts.append(check_row(row._replace(answer=text)).verdict)
    assert verdicts.count("refuted") >= 20
    assert "proved" not in verdicts
