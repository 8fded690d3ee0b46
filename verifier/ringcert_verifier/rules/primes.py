"""Lemmas that an integer is prime, or is not. Below 2^20, trial division is used instead."""

from ..conditions import Record, require
from ..facts import Facts, Known
from ..limits import modular_cost
from ..shapes import integer, listed, record
from ..tables import Lemma
from ..text import say
from .curve_points import affine_gaps, multiple, point
from .irreducibles import require_prime


def is_unit(z: int, n: int) -> bool:
    """True only if z is a unit modulo n > 1. If n is prime, true of every unit (Fermat)."""
    return pow(z, n - 1, n) == 1


def factored_part(lemma: Record, order: int, facts: Facts) -> tuple[int, list[int]]:
    """F, a product of proved primes with order = F * cofactor; and order/q for each such q."""
    Z = facts.Z
    require(lemma.n > 1, "too-small", lemma, "n must be above 1")
    for factor in lemma.factors:
        require_prime(factor.q, facts, factor)
        require(factor.exponent > 0, "bad-exponent", factor, "the exponent must be positive")
    powers = [Z(factor.q) ** factor.exponent for factor in lemma.factors]
    F, R = Z.product(powers), Z(lemma.cofactor)
    require(Z(order) == F * R, "wrong-product", lemma, "the factors do not multiply to {}", order)
    quotients = [
        Z.product([R, *powers[:i], Z(factor.q) ** (factor.exponent - 1), *powers[i + 1 :]]).value
        for i, factor in enumerate(lemma.factors)
    ]
    return F.value, quotients


def pocklington(lemma: Record, facts: Facts) -> int:
    """F such that every prime factor p of n is 1 modulo F.

    If a^(n-1) = 1 and a^((n-1)/q) - 1 is a unit, the order of a modulo p is a multiple of the
    whole power of q in n - 1. That order divides p - 1.
    """
    n = lemma.n
    F, quotients = factored_part(lemma, n - 1, facts)
    differences = 1
    for factor, quotient in zip(lemma.factors, quotients, strict=True):
        b = pow(facts.Z.reduce(factor.base, n), quotient, n)
        require(pow(b, factor.q, n) == 1, "fermat-fails", factor, "base^(n-1) is not 1 modulo n")
        differences = differences * (b - 1) % n
    require(is_unit(differences, n), "not-a-unit", lemma, "some base^((n-1)/q) - 1 is not a unit")
    return F


def n_minus_1(lemma: Record, facts: Facts) -> Known:
    """Every prime factor of n is at least F + 1, which is above its square root."""
    F = pocklington(lemma, facts)
    require(lemma.n < (F + 1) ** 2, "too-little-factored", lemma, "(F + 1)^2 must exceed n")
    return Known("irreducible", facts.Z(lemma.n))


def n_minus_1_cube(lemma: Record, facts: Facts) -> Known:
    """Brillhart, Lehmer and Selfridge's theorem 5, which needs F only near the cube root of n.

    A composite n is (cF + 1)(dF + 1) with c, d >= 1, so R = cdF + c + d. As F is even and R odd,
    c + d is odd and cd even, so c + d = r modulo 2F. The bound on n rules out c + d >= r + 2F.
    Then c + d = r and cd = 2s, so s > 0 and r^2 - 8s is the square of c - d.
    """
    n, R, s, root = lemma.n, lemma.cofactor, lemma.s, lemma.root
    F = pocklington(lemma, facts)
    require(F % 2 == 0, "odd-part", lemma, "F must be even")
    require(R % 2 == 1, "even-cofactor", lemma, "the cofactor must be odd")
    r = R - 2 * F * s
    require(0 < r < 2 * F, "wrong-quotient", lemma, "s must be the quotient of R by 2F")
    bound = (F + 1) * (2 * F * F + (r - 1) * F + 1)
    require(n < bound, "too-little-factored", lemma, "n must be below (F+1)(2F^2 + (r-1)F + 1)")
    square = r * r - 8 * s
    no_square = s == 0 or square < 0 or root * root < square < (root + 1) ** 2
    require(no_square, "may-be-square", lemma, "r^2 - 8s must lie strictly between two squares")
    return Known("irreducible", facts.Z(n))


def lucas(a: int, k: int, n: int) -> int:
    """V(k) modulo n, where V(0) = 2, V(1) = a and V(k+1) = a V(k) - V(k-1)."""
    v, w = 2, a
    for bit in bin(k)[2:]:
        between = (v * w - a) % n
        v, w = (between, (w * w - 2) % n) if bit == "1" else ((v * v - 2) % n, between)
    return v


def n_plus_1(lemma: Record, facts: Facts) -> Known:
    """Modulo a prime p dividing n, V(k) = g^k + g^-k with g a root of X^2 - aX + 1.

    V(k) = 2 just when g^k = 1, so the order of g is a multiple of F. It also divides p - 1 or
    p + 1. So p >= F - 1, which is above the square root of n.
    """
    n = lemma.n
    F, quotients = factored_part(lemma, n + 1, facts)
    require(n < (F - 1) ** 2, "too-little-factored", lemma, "(F - 1)^2 must exceed n")
    a = facts.Z.reduce(lemma.a, n)
    values = [lucas(a, quotient, n) for quotient in quotients]
    closes = lucas(values[0], lemma.factors[0].q, n) == 2 % n  # V(jk) is V(j) of V(k)
    require(closes, "lucas-fails", lemma, "V(n+1) is not 2 modulo n")
    differences = 1
    for v in values:
        differences = differences * (v - 2) % n
    require(is_unit(differences, n), "not-a-unit", lemma, "some V((n+1)/q) - 2 is not a unit")
    return Known("irreducible", facts.Z(n))


def curve(lemma: Record, facts: Facts) -> Known:
    """Goldwasser and Kilian's theorem.

    Modulo a prime p dividing n, the curve through P is elliptic. The last Z is a unit, so every
    Z was, and no step was an exceptional case. So P has order q, and Hasse's bound gives
    q <= (sqrt(p) + 1)^2. The conditions on c say that q > (n^(1/4) + 1)^2, so p > sqrt(n).
    """
    n, q = lemma.n, lemma.q
    require(n > 1, "too-small", lemma, "n must be above 1")
    require(n % 6 in (1, 5), "not-prime-to-6", lemma, "n must be prime to 6")
    require_prime(q, facts, lemma)
    c = (q - 1) ** 2 - n
    require(c > 0, "order-too-small", lemma, "(q - 1)^2 must exceed n")
    require(c * c > 16 * n * q, "order-too-small", lemma, "q must exceed (n^(1/4) + 1)^2")
    return Known("irreducible", facts.Z(n))


def curve_rest(lemma: Record) -> None:
    """The curve is elliptic, and (q - 1)P = -P."""
    n, q = lemma.n, lemma.q
    a, x, y = lemma.a % n, lemma.x % n, lemma.y % n
    b = (y * y - x**3 - a * x) % n
    Q = multiple(point(x, y), q - 1, a, n)
    units = is_unit(2 * (4 * a**3 + 27 * b * b) * Q[2], n)
    require(units, "not-a-unit", lemma, "the discriminant or the Z of (q - 1)P is not a unit")
    x_gap, y_gap = affine_gaps(Q, x, -y, n)
    require(x_gap == 0, "wrong-order", lemma, "(q - 1)P and -P differ in x")
    require(y_gap == 0, "wrong-order", lemma, "(q - 1)P and -P differ in y")


def fermat(lemma: Record, facts: Facts) -> Known:
    """Modulo a prime n, every non-zero a has a^(n-1) = 1."""
    n = lemma.n
    require(n > 1, "too-small", lemma, "n must be above 1")
    a = facts.Z.reduce(lemma.base, n)
    require(a != 0, "zero-base", lemma, "the base is a multiple of n")
    require(not is_unit(a, n), "fermat-holds", lemma, "base^(n-1) is 1 modulo n")
    reason = say("{} is composite, since Fermat's test to base {} fails", n, a)
    return Known("reducible", facts.Z(n), reason)


def nonsquare(lemma: Record, facts: Facts) -> Known:
    n, root = lemma.n, lemma.root
    require(
        root * root < n < (root + 1) ** 2, "may-be-square", lemma, "n is not between the squares"
    )
    return Known("nonsquare", facts.Z(n))


def _powers(lemma: Record, count: int) -> int:
    return count * int(lemma.n.bit_length()) * modular_cost(lemma.n)


def _curve_work(lemma: Record) -> int:
    n, written = lemma.n, (lemma.a, lemma.x, lemma.y)
    excess = sum(max(value.bit_length() - n.bit_length(), 0) for value in written)  # to reduce them
    return int(n.bit_length() + 10 * lemma.q.bit_length() + (excess >> 6)) * modular_cost(n)


_POWER = {"q": integer, "exponent": integer}
_MINUS = {"n": integer, "cofactor": integer, "factors": listed(record({**_POWER, "base": integer}))}

LEMMAS = {
    "n-1": Lemma(n_minus_1, _MINUS, lambda lemma: _powers(lemma, len(lemma.factors) + 1)),
    "n-1-cube": Lemma(
        n_minus_1_cube,
        {**_MINUS, "s": integer, "root": integer},
        lambda lemma: _powers(lemma, len(lemma.factors) + 1),
    ),
    "n+1": Lemma(
        n_plus_1,
        {"n": integer, "cofactor": integer, "factors": listed(record(_POWER)), "a": integer},
        lambda lemma: _powers(lemma, 2 * len(lemma.factors) + 1),
    ),
    "curve": Lemma(
        curve,
        dict.fromkeys(("n", "q", "a", "x", "y"), integer),
        _curve_work,
        chained=True,
        rest=curve_rest,
    ),
    "fermat": Lemma(fermat, {"n": integer, "base": integer}, lambda lemma: _powers(lemma, 1)),
    "nonsquare": Lemma(nonsquare, {"n": integer, "root": integer}),
}
