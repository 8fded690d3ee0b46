"""Large claims that people publish, under the default limits."""

import time
from random import Random

import flint
import gmpy2

from ringcert.engine.deciding import prove_statement
from ringcert_verifier import verify

from .measuring import duration, size, table, verifying


def _claims() -> dict[str, str]:
    random = Random(1)
    xs = random.sample(range(-1000, 1001), 1000)
    ys = [random.randint(-1000, 1000) for _ in xs]
    written = [
        "irreducible(x^6321 + x + 1) over GF(2)",
        "irreducible(x^19937 + x^881 + 1) over GF(2)",
        "roots(x^2003 - x, 2003)",
    ]
    return {
        **{f"`{claim}`": claim for claim in written},
        "The cyclotomic polynomial 5005": f"irreducible({flint.fmpz_poly.cyclotomic(5005)})",
        "`interpolate` through 1,000 points between ±1,000": f"interpolate({xs}, {ys})",
    }


def _row(name: str, claim: str) -> list[str]:
    start = time.process_time()
    result = prove_statement(claim)
    proving = duration(time.process_time() - start)
    if not (text := result.certificate):
        return [name, f"**{result.verdict}**", "", "", ""]
    meter = verify(text, gmpy2.mpz).certificate.ring.meter
    return [name, proving, duration(verifying(text)), size(len(text)), f"{meter.steps:.2g}"]


def main() -> None:
    table(["Claim", "Prove", "Verify", "Size", "Steps"], (_row(*c) for c in _claims().items()))
