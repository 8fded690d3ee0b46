"""A fundamental unit without its whole period: it is above a bound, and is no small power."""

from ..conditions import Record, require
from ..facts import Facts
from ..limits import modular_cost, paid
from ..methods import Method
from ..rings.quadratic import QuadraticOrder
from ..shapes import integer, integers, listed, record
from .continued_fractions import convergents
from .irreducibles import require_prime


def _side(B: int, D: int, p: int, q: int, facts: Facts) -> int:
    """Positive if (B + sqrt(D))/2 is above p/q, and negative if it is below, for 2p >= qB."""
    Z = facts.Z
    gap = 2 * p - Z.multiply(q, B)
    return Z.multiply(D, Z.multiply(q, q)) - Z.multiply(gap, gap)


def least_bits(D: int, witness: Record, facts: Facts) -> int:
    """A b such that the fundamental unit is above 2^b.

    The terms begin the expansion of w = (B + sqrt(D))/2, where B is the first of them. So Z[w] is
    the order and w is purely periodic. While B has not come again, the period has not closed, and
    the unit, which is above the period's last denominator, is above this denominator q.
    """
    B, *rest = witness.terms or [0]
    require(min([B, *rest]) >= 1, "not-regular", witness, "a term is missing or below 1")
    require((B - D) % 2 == 0, "wrong-parity", witness, "the first term has the wrong parity")
    require(B not in rest, "period-repeats", witness, "the first term comes again")
    p, p0, q, q0 = convergents(witness.terms, facts)
    sides = _side(B, D, p, q, facts), _side(B, D, p + p0, q + q0, facts)
    between = min(sides) < 0 < max(sides)
    require(between, "wrong-terms", witness, "the expansion does not begin so")
    return q.bit_length() - 1


@paid(lambda a, m, p, facts: facts.meter.spend(8 * m.bit_length() * modular_cost(p)))
def _power(a: int, m: int, p: int, facts: Facts) -> int:
    return pow(a, m, p)


def _require_no_power(D: int, x: int, y: int, test: Record, facts: Facts) -> None:
    """(x + y sqrt(D))/2 is not an r-th power in the order.

    Either it has an r-th root in the field, which is then the only one up to sign, and that root is
    outside the order. Or it is no r-th power modulo a prime rm + 1, where sqrt(D) has a value s.
    """
    r, Z = test.exponent, facts.Z
    if "root" in test:
        R, root, w = QuadraticOrder(facts.meter, D, half=False), test.root, test.root.denominator
        is_root = w != 0 and R(2) * R([root.x, root.y]) ** r == R(w) ** r * R([x, y])
        require(is_root, "wrong-root", test, "this is not a root of the unit")
        require(not Z.divides(w, 2 * root.y), "is-a-power", test, "the root is in the order")
        return
    m, s = test.cofactor, test.residue
    require_prime(p := Z.multiply(r, m) + 1, facts, test)
    require(Z.divides(p, Z.multiply(s, s) - D), "wrong-root", test, "s^2 is not D modulo the prime")
    twice = Z.reduce(x, p) + Z.multiply(Z.reduce(y, p), s)
    is_power = _power(Z.reduce(twice, p), m, p, facts) == _power(2, m, p, facts)
    require(not is_power, "is-a-power", test, "it is a power modulo this prime")


@paid(lambda bound, facts: facts.meter.spend(1000 * bound))
def _exponents_below(bound: int, facts: Facts) -> set[int]:
    return set(range(2, bound))


def no_power(
    D: int, answer: tuple[int, int], witness: Record, facts: Facts
) -> tuple[int, int, int]:
    """x, y and the norm of the fundamental unit (x + y sqrt(D))/2, by default the answer's x and y.

    A unit above 1 is a power of the fundamental one, and is below x + 1. So the exponent is below
    `bound`. Every exponent from 2 up to there is a multiple of one that a test rules out.
    """
    Z, (x, y) = facts.Z, (witness.unit.x, witness.unit.y) if "unit" in witness else answer
    norm = Z.multiply(x, x) - Z.multiply(D, Z.multiply(y, y))
    require(abs(norm) == 4 and min(x, y) > 0, "not-a-unit", witness, "it is not a unit above 1")
    enough = witness.bound * least_bits(D, witness, facts) >= x.bit_length()
    require(enough, "bound-too-low", witness, "the exponent may reach the bound")
    possible = _exponents_below(witness.bound, facts)
    for test in witness.tests:
        require(test.exponent in possible, "bad-exponent", test, "this exponent needs no test")
        _require_no_power(D, x, y, test, facts)
        possible.difference_update(range(0, witness.bound, test.exponent))
    require(not possible, "incomplete", witness, "no test rules out some exponent")
    return x, y, norm >> 2


_ROOT = record({"x": integer, "y": integer, "denominator": integer})
_TEST = record({"exponent": integer}, {"cofactor": integer, "residue": integer, "root": _ROOT})
_NO_POWER = record(
    {"terms": integers, "bound": integer, "tests": listed(_TEST)},
    {"unit": record({"x": integer, "y": integer})},
)

METHODS = {"fundamental": Method(no_power, _NO_POWER)}
