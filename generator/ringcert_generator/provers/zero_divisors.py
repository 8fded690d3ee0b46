"""Multiples and inverses in Z/nZ, and in polynomials over it."""

from collections.abc import Iterator
from math import gcd
from typing import Any

from ..encoding import Fields, Json
from ..errors import IllPosed, Unsupported


def _coefficients(written: Json) -> Iterator[int]:
    """The constant term first."""
    if isinstance(written, list):
        for item in written or [0]:
            yield from _coefficients(item)
    else:
        yield written


def _unit_inverse(R: Any, a: Json) -> Json | None:
    """A unit is a constant unit plus a nilpotent, so Newton's iteration u(2 - au) comes to rest."""
    constant, *others = _coefficients(a)
    bits = R.n.bit_length()
    if gcd(constant, R.n) > 1 or any(pow(c, bits, R.n) for c in others):
        return None
    f, u = R.decode(a), pow(constant, -1, R.n)
    for _ in range(bits.bit_length() if any(others) else 0):
        u = R.encode(R.decode(u) * (2 - f * R.decode(u)))
    return u


def multiple(R: Any, a: Json, b: Json) -> Fields:
    """Whether a divides b: always settled if a is a constant or a unit."""
    common = gcd(R.n, *_coefficients(a))
    if any(c % common for c in _coefficients(b)):
        return {"annihilator": R.n // common}
    if (inverse := _unit_inverse(R, a)) is not None:
        return {"quotient": R.encode(R.decode(inverse) * R.decode(b))}
    constant, *others = _coefficients(a)
    if any(others):
        raise Unsupported("over Z/nZ, multiples are tested only of monic polynomials and units")
    scale = pow(constant // common, -1, R.n // common)
    return {"quotient": R.encode(R.lifts.quotient(R.decode(b), R.decode(common)) * scale)}


def reciprocal(R: Any, a: Json, m: Json) -> Fields:
    if (inverse := _unit_inverse(R, a)) is not None:
        return {"inverse": inverse}
    if _unit_inverse(R, m) is not None:  # modulo a unit, everything is 1
        return {"inverse": 0}
    if (common := gcd(R.n, *_coefficients(a))) > 1:
        return {"annihilator": R.n // common}
    if not any(_coefficients(m)):
        raise IllPosed("over Z/nZ, only a unit can be divided by")
    raise Unsupported("over Z/nZ, no inverse is sought modulo a polynomial")
