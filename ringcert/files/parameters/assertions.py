"""What parameters assert, in the statement language. Nothing here is trusted but the reading."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...errors import InputError
from ...results import Row

MOST_BITS = 1 << 16  # OpenSSH's own bound on a modulus
_ADVICE = "give its certificate (Primo, PARI or ringcert) with --using, or raise --timeout"


class Assertion(NamedTuple):
    name: str
    claim: str
    advice: str = ""


def written(n: int) -> str:
    """In hexadecimal, which Python writes at any length."""
    if n.bit_length() > MOST_BITS + 1:
        raise InputError(f"a number is over the limit of {MOST_BITS} bits")
    return hex(n) if n >= 0 else f"({hex(n)})"


def is_prime(letter: str, n: int, answer: bool = True) -> Assertion:
    name = f"{letter} is prime" if answer else f"{letter} is not prime"
    return Assertion(name, f"isprime({written(n)}) = {str(answer).lower()}", _ADVICE)


def generator_in_range(g: int, p: int) -> Assertion:
    """Modulo a prime p, just these g have an order above 2."""
    return Assertion("1 < g < p - 1", f"1 < {written(g)} < {written(p)} - 1")


def as_rows(subject: str, line: int, assertions: Iterable[Assertion]) -> Iterator[Row]:
    """A fault costs only what the file asserts of this subject."""
    try:
        rows = [
            Row(f"{subject}: {a.name}", a.claim, line=line, advice=a.advice) for a in assertions
        ]
    except InputError as error:
        rows = [Row(subject, "", fault=str(error), line=line)]
    return iter(rows)
