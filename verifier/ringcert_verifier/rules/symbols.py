"""The symbols of Legendre, Jacobi and Kronecker, by reciprocity. Nothing is factored."""

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Ring
from ..shapes import integers
from .irreducibles import certified_flaw


def _odd_part(n: int) -> tuple[int, int]:
    """r and k with n = 2^k * r and r odd, for n other than 0."""
    k = (n & -n).bit_length() - 1
    return n >> k, k


def _of_two(n: int, k: int) -> int:
    """(2/n)^k for an odd n."""
    return -1 if k % 2 and n % 8 in (3, 5) else 1


def _jacobi(a: int, n: int, witness: Record, facts: Facts) -> int:
    """(a/n) for an odd n > 0, by a chain of links a = qn ± 2^k * r with r odd and positive.

    At each, (a/n) = (±1/n) (2/n)^k (r/n). Then (r/n) is (n/r), negated if both are 3 modulo 4.
    The chain ends where n divides a. There the symbol is 1 if n is 1, and otherwise 0.
    """
    Z, sign = facts.Z, 1
    for q in witness.quotients:
        rest = Z.add(a, -Z.multiply(q, n))
        require(rest != 0, "chain-too-long", witness, "the chain must end where n divides a")
        r, k = _odd_part(abs(rest))
        sign *= _of_two(n, k)
        if n % 4 == 3 and (rest < 0) != (r % 4 == 3):
            sign = -sign
        a, n = n, r
    require(Z.divides(n, a), "chain-too-short", witness, "the chain must end where n divides a")
    return sign if n == 1 else 0


def jacobi(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    well_posed(call.n > 0, "Jacobi's symbol needs a positive n; Kronecker's takes any")
    well_posed(call.n % 2, "Jacobi's symbol needs an odd n; Kronecker's takes any")
    return _jacobi(call.a, call.n, witness, facts)


def legendre(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    well_posed(call.p > 2, "Legendre's symbol needs an odd prime, not {}", call.p)
    flaw = certified_flaw(facts.Z(call.p), facts, witness)
    well_posed(flaw is None, "Legendre's symbol needs an odd prime, but {}", flaw)
    return _jacobi(call.a, call.p, witness, facts)


def kronecker(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """It is multiplicative in n. (a/-1) is the sign of a. (a/2) is (2/a), or 0 if a is even."""
    a, n = call.a, call.n
    if n == 0:
        return int(abs(a) == 1)
    if a % 2 == 0 and n % 2 == 0:
        return 0
    r, k = _odd_part(abs(n))
    return (-1 if a < 0 and n < 0 else 1) * _of_two(a, k) * _jacobi(a, r, witness, facts)


_CHAIN = {"quotients": integers}

FUNCTIONS = {
    "jacobi": Function(jacobi, {"a": "integer", "n": "integer"}, "integer", _CHAIN),
    "legendre": Function(legendre, {"a": "integer", "p": "integer"}, "integer", _CHAIN),
    "kronecker": Function(kronecker, {"a": "integer", "n": "integer"}, "integer", _CHAIN),
}
