"""Pell's equation and fundamental units, from the period of a continued fraction."""

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..methods import by_method, method
from ..rings.base import Element, Ring
from ..rings.quadratic import QuadraticOrder
from ..shapes import integer, integers, or_none, record
from ..tables import Kind, only_z
from ..text import say
from .continued_fractions import SURD, Matrix, convergents, multiply, real_number
from .irreducibles import require_prime


def fundamental_unit(D: int, period: Record, facts: Facts) -> tuple[int, int, int]:
    """x, y and the norm of the least unit (x + y sqrt(D))/2 above 1 in the order of discriminant D.

    The period is B followed by a palindrome, whose matrix is [[y, u], [u, v]]. Its value w is the
    positive root of y w^2 - By w - (Bu + v), and the equation below says that w = (B + sqrt(D))/2.
    As B and D have the same parity, Z[w] is that order. B does not recur, so the period is the
    least, and a least period of length N gives the fundamental unit y w + u, of norm (-1)^N.
    """
    B, half = period.first, period.half
    middle = [period.middle] if "middle" in period else []
    require(min([B, *half, *middle]) >= 1, "not-regular", period, "a term is below 1")
    require((B - D) % 2 == 0, "wrong-parity", period, "the first term has the wrong parity")
    require(B not in half + middle, "period-repeats", period, "the first term comes again")
    H = convergents(half, facts)
    mirrored = multiply(convergents(middle, facts), Matrix(H.p, H.q, H.p0, H.q0), facts)
    y, u, _, v = multiply(H, mirrored, facts)
    require(4 * (B * u + v) == (D - B * B) * y, "wrong-period", period, "this is not the period")
    return B * y + 2 * u, y, 1 if middle else -1


def _either_way(
    D: int, answer: tuple[int, int], witness: Record, facts: Facts
) -> tuple[int, int, int]:
    """From the period, or by a method that may start from the answer, as (x + y sqrt(D))/2."""
    if "fundamental" not in witness:
        return fundamental_unit(D, witness.period, facts)
    found: tuple[int, int, int] = by_method("fundamental", D, answer, witness.fundamental, facts)
    return found


def pell(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The positive solutions are the powers of the fundamental unit of Z[sqrt(d)]."""
    d, sign, answer = claim.d, claim.sign, claim.answer
    well_posed(d > 0, "d must be positive")
    well_posed(sign in (1, -1), "the right side must be 1 or -1")
    if answer is not None:
        norm = answer.x**2 - d * answer.y**2
        claims(norm == sign, "not-a-solution", "x^2 - {}*y^2 is {}, not {}", d, norm, sign)
        claims(answer.x > 0 and answer.y > 0, "not-positive", "x and y must both be positive")
    if "root" in witness:  # Positive squares never differ by 1, so the answer can only be `none`.
        require(witness.root**2 == d, "wrong-root", witness, "d is not the square of this")
        return PROVED
    if "divisor" in witness:  # -1 is not a square modulo m, so the answer can only be `none`.
        m = witness.divisor
        require(sign == -1, "no-obstruction", witness, "a divisor rules out only -1")
        require(
            m > 0 and m % 4 in (0, 3), "no-obstruction", witness, "-1 may be a square modulo it"
        )
        require(facts.Z.divides(m, d), "not-a-divisor", witness, "it does not divide d")
        return PROVED
    given = (2 * answer.x, answer.y) if answer else (0, 0)
    twice_x, y, norm = _either_way(4 * d, given, witness, facts)
    x = twice_x >> 1
    if norm != sign:
        if sign == -1:  # Every unit has norm 1, so again the answer can only be `none`.
            return PROVED
        x, y = x * x + d * y * y, 2 * x * y
    claims(answer is not None, "answer-exists", "({}, {}) is a solution", x, y)
    claims(answer.y == y, "not-least", "it solves the equation, but ({}, {}) is smaller", x, y)
    return PROVED


def unit(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """With d = s^2 e and e squarefree, the integers of Q(sqrt(d)) have discriminant e or 4e."""
    d, (a, b, radicand, c) = claim.d, real_number(claim.answer)
    well_posed(d > 0, "d must be positive")
    for p in witness.primes:
        require_prime(p, facts, witness)
    distinct = len(set(witness.primes)) == len(witness.primes)
    require(distinct, "repeated-prime", witness, "a prime is listed twice")
    e = facts.Z.product(map(facts.Z, witness.primes)).value
    require(witness.root**2 * e == d, "wrong-product", witness, "d is not root^2 times the primes")
    well_posed(e > 1, "d must not be a square")
    half = e % 4 == 1
    D = e if half else 4 * e
    given = (a, b) if c == 2 else (2 * a, 2 * b if half else b)
    x, y, _ = _either_way(D, given, witness, facts)
    # The unit is irrational, so an equal number has the same rational and irrational parts.
    right = 2 * a == x * c and 4 * b * abs(b) * radicand == (y * c) ** 2 * D
    epsilon = Element(QuadraticOrder(facts.meter, e, half), ((x - half * y) >> 1, y))
    claims(right, "not-fundamental", "the fundamental unit is {}", epsilon)
    return PROVED


def _pell_words(claim: Record) -> str:
    return say("pell({})" if claim.sign == 1 else "pell({}, {})", claim.d, claim.sign)


PERIOD = record({"first": integer, "half": integers}, {"middle": integer})
_EITHER_WAY = {"period": PERIOD, "fundamental": method("fundamental")}

KINDS = {
    "pell": Kind(
        pell,
        (_pell_words, "{answer}"),
        {"d": integer, "sign": integer},
        or_none(record({"x": integer, "y": integer}, words=lambda s: say("({}, {})", s.x, s.y))),
        {"root": integer, "divisor": integer, **_EITHER_WAY},
        only_z,
    ),
    "unit": Kind(
        unit,
        ("unit({d})", "{answer}"),
        {"d": integer},
        SURD,
        {"root": integer, "primes": integers, **_EITHER_WAY},
        only_z,
    ),
}
