"""Random values, drawn mostly from the places where algebra systems go wrong."""

from math import prod
from random import Random

import gmpy2

from .polynomials import Polynomial, Terms, in_x

_SMALL_PRIMES = (2, 2, 2, 3, 3, 5, 7, 11, 13)
_WORD_SIZES = (8, 15, 16, 24, 28, 30, 31, 32, 53, 60, 62, 63, 64)
PSEUDOPRIMES = (
    *(341, 561, 1105, 1729, 41041, 825265, 321197185),  # to Fermat's test
    *(323, 377, 5459, 5777, 10877, 16109),  # to Lucas tests
    *(1093**2, 3511**2),  # squares that pass the strong test to base 2
    # The least to pass the strong test to each of the first k prime bases:
    *(2047, 1373653, 25326001, 3215031751, 2152302898747, 3474749660383, 341550071728321),
    *(3825123056546413051, 318665857834031151167461, 3317044064679887385961981),
    4759123141,  # passes it to the bases 2, 7 and 61
)
# Irreducible over Z but reducible modulo every prime, or reducible without looking it.
_AWKWARD = (
    in_x(1, 0, 0, 0, 1),
    in_x(1, 0, -10, 0, 1),
    in_x(1, 0, -1, 0, 1),
    in_x(576, 0, -960, 0, 352, 0, -40, 0, 1),
    in_x(4, 0, 0, 0, 1),
    in_x(1, 0, 1, 0, 1),
    in_x(1, 1, 0, 0, 0, 1),
)


def _next_prime(n: int) -> int:
    return int(gmpy2.next_prime(n))


class Sampler(Random):
    def signed(self, n: int) -> int:
        return -n if self.random() < 0.3 else n

    def boundary(self, most_bits: int) -> int:
        """A number next to a power of 2 at which a machine type ends."""
        bits = self.choice([k for k in (*_WORD_SIZES, 127, 128) if k <= most_bits])
        return (1 << bits) + self.choice((-2, -1, -1, 0, 0, 1, 1))

    def prime(self, most_bits: int = 64) -> int:
        if self.random() < 0.65:
            return self.choice(_SMALL_PRIMES)
        if self.random() < 0.5:
            return _next_prime(self.getrandbits(self.randint(4, most_bits)))
        n = self.boundary(most_bits)
        return _next_prime(n) if self.random() < 0.5 else int(gmpy2.prev_prime(n))

    def smooth(self, most: int = 5) -> int:
        return prod(self.choices(_SMALL_PRIMES, k=self.randint(0, most)))

    def natural(self) -> int:
        match self.randrange(8):
            case 0:
                return self.choice((0, 0, 1, 1, 2))
            case 1 | 2:
                return self.randrange(100)
            case 3:
                return self.smooth(12)
            case 4:
                return 1 << self.randrange(70)
            case 5 | 6:
                return self.boundary(128)
        return self.getrandbits(self.choice((20, 64, 200, 500)))

    def integer(self) -> int:
        return self.signed(self.natural())

    def related(self, count: int) -> tuple[int, ...]:
        """Integers that often share a factor, or are equal."""
        shared = self.choice((1, self.smooth(), self.natural()))
        first = self.integer()
        rest = [self.signed(first) if self.random() < 0.1 else self.integer() for _ in range(count)]
        return tuple([shared * n for n in (first, *rest[1:])])

    def factorable(self) -> int:
        """A positive integer that any system should factor at once."""
        match self.randrange(7):
            case 0:
                return self.choice([n for n in PSEUDOPRIMES if n < 2**64])
            case 1:
                return self.boundary(64)
            case 2:
                return int(self.prime(24) ** self.randint(2, 5) * self.smooth(2))
            case 3:  # Fermat's method and the p - 1 method find several of these at once.
                p = _next_prime(self.getrandbits(self.randint(8, 15)))
                near = (p, _next_prime(p), _next_prime(2 * p), _next_prime(_next_prime(2 * p)))
                return prod(self.choices(near, k=self.randint(2, 5)))
            case 4:
                return self.smooth(20)
        return self.smooth(3) * self.prime(24) * self.prime(32)

    def prime_or_nearly(self) -> int:
        match self.randrange(7):
            case 0 | 1:
                return self.choice(PSEUDOPRIMES)
            case 2:  # Chernick's Carmichael numbers, and products p(2p - 1)
                steps = self.choice(((6, 12, 18), (2, 4)))
                k = self.getrandbits(self.randint(2, 30)) + 1
                while not all(gmpy2.is_prime(step * k + 1) for step in steps):
                    k += 1
                return prod([step * k + 1 for step in steps])
            case 3:
                return self.prime(128)
            case 4:
                return int(self.prime(64) ** self.randint(1, 3))
            case 5:
                return self.randint(-3, 30)
        return self.boundary(128)

    def modulus(self) -> int:
        """One with repeated primes, but small enough for every root to be listed."""
        n = self.prime(8) ** self.randint(1, 3) * self.smooth(4) << self.choice((0, 0, 0, 1, 3, 5))
        return int(n) if n < 20_000 else self.modulus()

    def residue(self, modulus: int) -> int:
        """Often a square, and often not prime to the modulus."""
        n = self.randrange(modulus) * self.choice((1, 1, self.smooth(3)))
        return self.choice((n, n * n, n * n)) % modulus

    def nonsquare(self) -> int:
        n = self.randint(2, 300)
        d = self.choice((n, n, n * n + self.choice((-2, -1, 1, 2, 4)), self.randrange(2, 20_000)))
        return self.nonsquare() if gmpy2.is_square(d) else d

    def _coefficient(self) -> int:
        return self.signed(self.boundary(64) if self.random() < 0.04 else self.randrange(6))

    def _factor(self, p: int) -> Terms:
        match self.randrange(8):
            case 0:
                return self.choice(_AWKWARD)
            case 1:
                return in_x(self.choice((-1, 1)), *[0] * self.randrange(12), 1)
            case 2 if 0 < p < 8:  # x^p - x + c, or a p-th power, whose derivative is 0
                return in_x(self._coefficient(), self.choice((0, -1)), *[0] * (p - 2), 1)
        lower = [self._coefficient() for _ in range(self.randint(1, 3))]
        return in_x(*lower, self.choice((1, 1, 1, 2, 3, -1)))

    def polynomial(self, p: int = 0, most: int = 3) -> Polynomial:
        if self.random() < 0.1:
            return Polynomial((self.choice(_AWKWARD),))
        factors = [in_x(self.signed(self.smooth(2)))] if self.random() < 0.4 else []
        for _ in range(self.randint(1, most)):
            factor = self._factor(p)
            repeats = self.choice((1, 1, 1, 1, 2, 3, p if 0 < p < 8 else 1))
            factors += [factor] * (repeats if factor[-1][0][0] * repeats <= 16 else 1)
        return Polynomial(tuple(factors))

    def polynomials(self, p: int = 0) -> tuple[Polynomial, Polynomial]:
        """Two that often share a factor. Either may be constant or 0."""
        shared = self.polynomial(p, 1).factors if self.random() < 0.6 else ()
        odd = ((), (in_x(),), (in_x(self.smooth(2)),))
        f, g = (
            self.choice(odd) if self.random() < 0.12 else self.polynomial(p, 2).factors
            for _ in range(2)
        )
        return Polynomial(shared + f), Polynomial(shared + g)

    def bivariate(self) -> Polynomial:
        factors: list[Terms] = []
        for _ in range(self.randint(1, 2)):
            places = self.sample([(i, j) for i in range(3) for j in range(3)], self.randint(1, 3))
            factor = tuple([(place, self.signed(self.randint(1, 4))) for place in places])
            factors += [factor] * self.choice((1, 1, 2))
        return Polynomial(tuple(factors))
