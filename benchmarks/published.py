"""Large claims that people publish, under the default limits."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from random import Random

import flint
import gmpy2

from ringcert.engine.deciding import prove_statement
from ringcert_verifier import verify
from ringcert_verifier.tables import LEMMAS

from . import inputs
from .measuring import ZX, Z, certificate, duration, size, table, verifying


def _claims() -> dict[str, str]:
    random = Random(1)
    xs = random.sample(range(-1000, 1001), 1000)
    ys = [random.randint(-1000, 1000) for _ in xs]
    written = [
        "irreducible(x^6321 + x + 1) over GF(2)",
        "irreducible(x^19937 + x^881 + 1) over GF(2)",
        "roots(x^2003 - x, 2003)",
        "factor(x^1000 - 1)",
        "isprime(2^9689 - 1)",
        "isprime(2^21701 - 1)",
    ]
    return {
        **{f"`{claim}`": claim for claim in written},
        "The cyclotomic polynomial 5005": f"irreducible({flint.fmpz_poly.cyclotomic(5005)})",
        "`interpolate` through 1,000 points between ±1,000": f"interpolate({xs}, {ys})",
    }


def _share(text: str) -> str:
    """Of the allowance that it comes nearer to using up."""
    read = verify(text, gmpy2.mpz).certificate
    meter, lemmas = read.ring.meter, vars(read.witness).get("lemmas", [])
    work = sum(LEMMAS[lemma.rule].work(lemma) for lemma in lemmas)
    share, name = max((meter.steps / meter.most_steps, "steps"), (work / meter.most_work, "work"))
    return f"{share:.0%} of `{name}`"


def _row(name: str, prove: Callable[[], str | None]) -> list[str]:
    start = time.process_time()
    text = prove()
    proving = duration(time.process_time() - start)
    if not text:
        return [name, "**not proved**", "", "", ""]
    return [name, proving, duration(verifying(text)), size(len(text)), _share(text)]


def _proved(claim: str) -> str | None:
    return prove_statement(claim).certificate


def _rows() -> Iterator[list[str]]:
    for name, claim in _claims().items():
        yield _row(name, partial(_proved, claim))
    pair = [inputs.integer(10**6, seed) for seed in (1, 2)]
    random = Random(2)
    coprime = [[random.randint(-99, 99) for _ in range(2001)] for _ in range(2)]
    for name, prove in {
        "Bézout for two million-digit integers": partial(certificate, "bezout", Z, elements=pair),
        "`crt` with 10,000 moduli of 64 bits": partial(
            certificate, "crt", Z, None, **inputs.congruences(10_000)
        ),
        "`gcd` of degree 2,000 over Z, coprime": partial(certificate, "gcd", ZX, elements=coprime),
    }.items():
        yield _row(name, prove)


def main() -> None:
    table(["Claim", "Prove", "Verify", "Size", "Share of the allowance"], _rows())
