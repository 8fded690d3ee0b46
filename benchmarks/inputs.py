"""Seeded inputs."""

from collections.abc import Iterator
from math import gcd, prod
from random import Random

import flint
import gmpy2


def prime(bits: int, seed: int = 1) -> int:
    return int(gmpy2.next_prime(Random(seed).getrandbits(bits) | 1 << (bits - 1)))


def integer(digits: int, seed: int) -> int:
    return Random(seed).getrandbits(int(digits * 3.3219281))


def irreducible(p: int, degree: int) -> list[int]:
    """A dense monic irreducible polynomial, constant term first."""
    random, polynomials = Random(degree), flint.fmpz_mod_poly_ctx(p)
    while True:
        f = [*(random.randrange(p) for _ in range(degree)), 1]
        if (
            (flint.nmod_poly(f, p).factor()[1][0][0].degree() == degree)
            if p < 2**64
            else polynomials(f).is_irreducible()
        ):
            return f


def swinnerton_dyer(index: int) -> list[int]:
    return [int(c) for c in flint.fmpz_poly.swinnerton_dyer(index).coeffs()]


def congruences(count: int) -> dict[str, list[int]]:
    """A solvable system whose 64-bit moduli share small factors, as random ones do."""
    random = Random(count)
    moduli = [random.getrandbits(64) | 1 << 63 for _ in range(count)]
    x = gmpy2.mpz(random.getrandbits(64 * count))
    return {"residues": [int(x % m) for m in moduli], "moduli": moduli}


def _textbook_numbers(count: int) -> Iterator[tuple[int, ...]]:
    """For every eight claims: three integers, primes p and q, and the inverse of p modulo q."""
    random = Random(0)
    for _ in range(0, count, 8):
        a, b, r = random.randrange(100, 10_000), random.randrange(100, 10_000), random.randrange(99)
        p, q = prime(10, a), prime(12, b)
        yield a, b, r, p, q, pow(p, -1, q)


def textbook_claims(count: int) -> list[str]:
    """Small true claims of eight sorts in equal shares, answered without ringcert."""
    claims = []
    for a, b, r, p, q, u in _textbook_numbers(count):
        claims += [
            f"gcd({a}, {b}) = {gcd(a, b)}",
            f"lcm({a}, {b}) = {a * b // gcd(a, b)}",
            f"bezout({p}, {q}) = ({u}, {(1 - u * p) // q})",
            f"inverse({p}, {q}) = {u}",
            f"crt([{a * b % p}, {a * b % q}], [{p}, {q}]) = {a * b % (p * q)} mod {p * q}",
            f"factor({prod([4, p, q])}) = 2^2 * {p} * {q}",
            f"isprime({q}) = true",
            f"factor(x^2 + {a + r}x + {a * r}) = (x + {a})(x + {r})",
        ]
    return claims[:count]


def textbook_formulas(count: int) -> list[str]:
    """Small true formulas of eight sorts in equal shares, with the numbers of those claims."""
    formulas = []
    for a, b, r, p, q, u in _textbook_numbers(count):
        formulas += [
            f"{p}*{u} - {q}*{(u * p - 1) // q} = 1",
            f"{a}^{r} mod {q} = {pow(a, r, q)}",
            f"{p}*{u} ≡ 1 (mod {q})",
            f"{p} | {a}^2 - {a * a % p}",
            f"{a}^2 < {a}*{a + b}",
            f"phi({p * q}) = {(p - 1) * (q - 1)}",
            f"{q} is prime",
            f"(x + {a})(x + {r}) = x^2 + {a + r}x + {a * r}",
        ]
    return formulas[:count]
