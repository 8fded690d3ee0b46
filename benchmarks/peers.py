"""Verifying, beside another system that checks or recomputes the same result."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import flint
import gmpy2
import sympy
from sympy.polys.galoistools import gf_factor
from sympy.solvers.diophantine.diophantine import diop_DN

from ringcert.engine.deciding import prove_statement
from ringcert.engine.verifying import verify_source
from ringcert_generator.pari import pari
from ringcert_verifier import Limits, verify

from . import inputs
from .measuring import Z, certificate, duration, gf, in_turns, seconds, size, table

Work = Callable[[], object]


class Race(NamedTuple):
    """`goal` is the greatest ratio of our time to the peer's that meets the goal."""

    work: str
    ours: Work
    pure: Work | None
    peer: str
    theirs: Work
    goal: float | None


def _verifying(text: str) -> tuple[Work, Work]:
    return partial(verify, text, gmpy2.mpz), partial(verify, text, int)


def _stream(lines: list[str], pure: bool) -> None:
    for line in lines:
        verify_source(("", line), pure, Limits(), None)


def _primes() -> Iterator[Race]:
    for bits in (1024, 2048):
        n = inputs.prime(bits)
        prove = partial(certificate, "isprime", Z, element=n)
        work, (ours, pure) = f"Verify a {bits}-bit prime", _verifying(prove())
        yield Race(
            work, ours, pure, "PARI `primecertisvalid`", pari().primecert(n).primecertisvalid, 1
        )
        if bits == 1024:
            yield Race(work, ours, pure, "python-flint `is_prime`", flint.fmpz(n).is_prime, 1 / 10)
            theirs = partial(lambda n: pari().primecert(n), n)
            yield Race("Prove it, and verify", prove, None, "PARI `primecert`", theirs, 1.5)


def _others() -> Iterator[Race]:
    f, work = inputs.irreducible(65537, 256), "Verify an irreducible of degree 256 over GF(65537)"
    us = _verifying(certificate("irreducible", gf(65537), element=f))
    dense = [sympy.ZZ(c) for c in reversed(f)]
    yield Race(work, *us, "SymPy `gf_factor`", partial(gf_factor, dense, 65537, sympy.ZZ), 1 / 100)
    yield Race(work, *us, "python-flint `factor`", flint.nmod_poly(f, 65537).factor, 0.9)

    d, work = 10**10 + 19, "Verify `pell(10^10 + 19)`"
    text = certificate("pell", Z, d=d, sign=1)
    us, witness = _verifying(text), json.dumps(json.loads(text)["witness"], separators=(",", ":"))
    yield Race(work, *us, "SymPy `diop_DN`", partial(diop_DN, d, 1), 1 / 50)
    work += f", whose witness is {size(len(witness))} (goal: under 5 kB)"
    yield Race(work, *us, "PARI `quadunit`", pari()(4 * d).quadunit, 0.75)

    a, b = inputs.integer(10**6, 1), inputs.integer(10**6, 2)
    us = _verifying(certificate("bezout", Z, elements=[a, b]))
    theirs = partial(gmpy2.gcdext, gmpy2.mpz(a), gmpy2.mpz(b))
    yield Race("Verify Bézout for two million-digit integers", *us, "`gmpy2.gcdext`", theirs, 1 / 2)

    few, many = (certificate("crt", Z, **inputs.congruences(n)) for n in (1000, 10_000))
    peer = f"the same with 1,000 (size ratio {len(many) / len(few):.1f})"
    yield Race("Verify CRT with 10,000 moduli", *_verifying(many), peer, _verifying(few)[0], 25)

    lines = [prove_statement(claim).certificate or "" for claim in inputs.textbook_claims(2000)]
    streams = partial(_stream, lines, False), partial(_stream, lines, True)
    loads = partial(lambda: list(map(json.loads, lines)))
    yield Race("Verify and word 2,000 small certificates", *streams, "`json.loads`", loads, 25)


def _ratio(value: float) -> str:
    return f"{value:.2f}" if value >= 0.5 else f"1/{1 / value:.{0 if value < 0.1 else 1}f}"


def _row(race: Race) -> list[str]:
    ours, theirs = in_turns(race.ours, race.theirs)
    goal = (
        ""
        if race.goal is None
        else f"{_ratio(race.goal)}, {'met' if ours <= race.goal * theirs else '**missed**'}"
    )
    pure = duration(seconds(race.pure)) if race.pure else ""
    return [
        race.work,
        duration(ours),
        pure,
        race.peer,
        duration(theirs),
        _ratio(ours / theirs),
        goal,
    ]


def main() -> None:
    header = ["Work", "ringcert", "`--pure`", "Peer", "Its time", "Ratio", "Goal"]
    table(header, (_row(race) for races in (_primes, _others) for race in races()))
