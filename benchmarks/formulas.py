"""Formulas: a long modular power beside GMP's own, and small formulas beside small problems."""

from collections.abc import Iterator, Sequence
from functools import partial
from random import Random

import gmpy2

from ringcert.engine.deciding import check_row
from ringcert.engine.verifying import verify_source
from ringcert.results import Row
from ringcert_verifier import DEFAULT_LIMITS

from . import inputs
from .measuring import duration, in_turns, table

FORMULAS = (
    "240*(-9) + 46*47 = 2",
    "57^2 ≡ -1 (mod 125)",
    "3^242 mod 385 = 9",
    "641 | 2^32 + 1",
    "phi(360) = 96",
    "(x + 1)^2 = x^2 + 2x + 1",
)
PROBLEMS = (
    "bezout(240, 46) = (-9, 47)",
    "inverse(7, 26) = 15",
    "gcd(240, 46) = 2",
    "crt([3, 10], [21, 35]) = 45 mod 105",
    "factor(360) = 2^3 * 3^2 * 5",
    "factor(x^2 - 1) = (x - 1)(x + 1)",
)


def _whole(claims: Sequence[str]) -> list[Row]:
    return [Row(0, claim) for claim in claims]


def _apart(claims: Sequence[str]) -> list[Row]:
    """As a table holds them: an equation as its two sides, and any other claim with `true`."""
    sides = [claim.partition(" = ") for claim in claims]
    return [Row(0, problem, answer or "true") for problem, _, answer in sides]


def _certificates(rows: Sequence[Row]) -> list[str]:
    results = list(map(check_row, rows))
    if not all(results):
        raise RuntimeError(f"not proved: {[result for result in results if not result]}")
    return [result.certificate or "" for result in results]


def _verify(certificates: Sequence[str]) -> None:
    for text in certificates:
        verify_source(("", text), False, DEFAULT_LIMITS, None)


def _rows() -> Iterator[list[str]]:
    a, k, m = (gmpy2.mpz(Random(seed).getrandbits(2048) | 1 << 2047 | 1) for seed in range(3))
    power = _certificates(_whole([f"{a}^{k} mod {m} = {gmpy2.powmod(a, k, m)}"]))
    formulas, problems = inputs.textbook_formulas(800), inputs.textbook_claims(800)
    races = {
        "Verify a 2048-bit modular power": (
            partial(_verify, power),
            "`gmpy2.powmod`",
            partial(gmpy2.powmod, a, k, m),
            2,
        ),
        "Check six small formulas": (
            partial(_certificates, _whole(FORMULAS)),
            "six small problems",
            partial(_certificates, _whole(PROBLEMS)),
            1,
        ),
        "Check 800 textbook formulas": (
            partial(_certificates, _whole(formulas)),
            "800 textbook claims",
            partial(_certificates, _whole(problems)),
            1,
        ),
        "The same, with answers apart": (
            partial(_certificates, _apart(formulas)),
            "the same",
            partial(_certificates, _apart(problems)),
            1,
        ),
        "Verify the six formulas": (
            partial(_verify, _certificates(_whole(FORMULAS))),
            "the six problems",
            partial(_verify, _certificates(_whole(PROBLEMS))),
            "",
        ),
    }
    for work, (ours, peer, theirs, goal) in races.items():
        mine, other = in_turns(ours, theirs)
        yield [work, duration(mine), peer, duration(other), f"{mine / other:.2f}", str(goal)]


def main() -> None:
    table(("Work", "Time", "Beside", "Its time", "Ratio", "Goal"), _rows())
