"""The trace witness, which shows any irreducible polynomial over Q to be so."""

from itertools import islice
from math import ceil, log2
from random import Random

import gmpy2

from ..domains import Value, prime_field_polynomials
from ..domains.univariate import to_pari
from ..encoding import Fields, integers
from ..errors import Unsupported
from ..libraries import flint
from ..pari import pari
from .finite_fields import prove_irreducible
from .lemmas import Lemmas
from .primes import prove_prime

_ATTEMPTS = 6


def choose_prime(f: Value) -> tuple[int, list[list[int]]]:
    """A prime that keeps f squarefree and of full degree, with few factors; and those factors."""
    p, counts, g = 1, dict[int, int](), to_pari(f)
    # At a high degree, trying a prime costs more than a few more factors would.
    enough, tries = (1, 16) if f.degree() <= 100 else (16, 4 + 6000 // max(f.degree(), 500))
    while len(counts) < tries and not (counts and min(counts.values()) <= enough):
        p = int(gmpy2.next_prime(p))
        if f[f.degree()] % p:
            degrees, exponents = g.factormod(p, 1)
            if exponents.vecmax() == 1:
                counts[p] = len(degrees)
    p = min(counts, key=counts.__getitem__)
    return p, sorted(integers(h.lift().Vecrev()) for h in g.factormod(p)[0])


def lift(f: Value, p: int, factors: list[list[int]], exponent: int) -> list[list[int]]:
    PARI, P = pari(), p**exponent
    inverse = pow(int(f[f.degree()]), -1, P)
    monic = PARI.Polrev([c * inverse % P for c in integers(f.coeffs())])
    lifted = PARI.polhensellift(monic, list(map(PARI.Polrev, factors)), p, exponent)
    return [[int(c) % P for c in g.Vecrev()] for g in lifted]


def _towards_the_centre(traces: list[list[int]], P: int, bits: int) -> list[int]:
    """Multipliers of about `bits` bits whose combination of the rows is near P/r in every place."""
    m, r = len(traces), len(traces[0])
    weight = 256 * m  # far above the error from keeping only the top bits
    S = weight * r << bits
    rows = [[S * (i == j) for j in range(r + m + 1)] for i in range(r)]
    for j, row in enumerate(traces):
        rows.append([t * S // P for t in row] + [weight * (i == j) for i in range(m + 1)])
    rows.append([-S // r] * r + [0] * m + [S * r])
    closest = next(row for row in flint.fmpz_mat(rows).lll().tolist() if row[-1])
    return [int(c * S * r // closest[-1]) // weight for c in closest[r:-1]]


def find_weights(f: Value, p: int, factors: list[list[int]], attempt: int) -> tuple[Fields, bool]:
    """An exponent, lifted factors and weights, and whether they meet the rule's bounds.

    The weights are a combination of m random vectors. Single coordinates would not do, since
    symmetric polynomials have small relations among the traces of any few coefficients.
    """
    n, r, random = f.degree(), len(factors), Random(attempt)
    m = max(2, min(r // 3, 21), r // 6)  # more vectors shorten the entries but widen the lattice
    size = f.degree() * sum(map(abs, integers(f.coeffs())))
    bits = ceil(r * (log2(r) + r / 50 + attempt) / m) + 2
    exponent = ceil((log2(size * n * m * r) + bits + 8) / log2(p))
    P, lifted = p**exponent, lift(f, p, factors, exponent)
    modulo_P = flint.fmpz_mod_poly_ctx(P)
    C = [(modulo_P(f) // g * g.derivative()).coeffs() for g in map(modulo_P, lifted)]
    columns = flint.fmpz_mat([integers(islice([*c, *[0] * n], n)) for c in C]).transpose()
    vectors = flint.fmpz_mat([[random.randint(-2, 2) for _ in range(n)] for _ in range(m)])
    traces = [[int(t) % P for t in row] for row in (vectors * columns).tolist()]
    w = flint.fmpz_mat([_towards_the_centre(traces, P, bits)]) * vectors
    weights, t = integers(w.entries()), [int(t) % P for t in (w * columns).entries()]
    E = size * sum(map(abs, weights))
    witness = {"exponent": exponent, "factors": lifted, "weights": weights}
    return witness, min(t) > E and sum(t) - min(t) < P - E


def trace_lemma(f: Value, lemmas: Lemmas) -> Fields:
    p, factors = choose_prime(f)
    prove_prime(p, lemmas)
    Fp = prime_field_polynomials(p)
    for g in factors:
        prove_irreducible(Fp, Fp.decode(g), lemmas)
    lemma = {"rule": "trace", "f": integers(f.coeffs()), "p": p}
    if len(factors) == 1:
        return {**lemma, "exponent": 1, "factors": factors, "weights": []}
    for attempt in range(_ATTEMPTS):
        witness, succeeded = find_weights(f, p, factors, attempt)
        if succeeded:
            return {**lemma, **witness}
    raise Unsupported("no trace witness was found for this polynomial")
