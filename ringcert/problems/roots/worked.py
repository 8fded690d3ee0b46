"""Hensel's lifting of a simple root, one power of the prime at a time."""

from math import gcd

from ringcert_verifier.rings import Element

from ...explain.checking import NotWorked, Working, by_hand, checked, ensure, small
from ...explain.citations import Case
from ...explain.sentences import say
from ...explain.tables import Table, cells
from ..congruences.worked import inverse_steps

_MOST_LIFTS = 12


def _value(f: Element, r: int) -> int:
    return int(sum(c * r**i for i, c in enumerate(f.value)))


def hensel(case: Case) -> Working:
    claim, Z = case.claim, case.ring
    f, p, k = claim.polynomial, int(claim.p), int(claim.k)
    small(f, p, claim.root)
    by_hand(k <= _MOST_LIFTS)
    small(p**k)
    r, derivative = int(claim.root % p), Element(f.ring, f.ring.derivative(f.value))
    slope = _value(derivative, r)
    if k == 1 or _value(f, r) % p or gcd(slope, p) != 1:
        raise NotWorked
    yield checked(
        "Start from ${}$. There the polynomial is ${} ≡ 0 (mod {})$, and its derivative ${}$ is "
        "${}$. Invert that modulo ${}$.",
        *(r, _value(f, r), p, derivative, slope, p),
    )
    inverse = yield from inverse_steps(Z(slope), Z(p))
    assert inverse is not None
    u, rows = int(inverse.value), []
    for j in range(1, k):
        value, power = _value(f, r), p**j
        t = -(value // power) * u % p
        rows.append(
            [
                *cells(j),
                checked("${} = {}*{}$", value, value // power, power),
                checked("${}*{} ≡ {} (mod {})$", -(value // power), u, t, p),
                checked("${} + {}*{} = {}$", r, t, power, r + t * power),
            ]
        )
        r += t * power
        ensure(_value(f, r) % (power * p) == 0)
    yield say(
        "If the value at the root so far is $c*{}^j$, take $t ≡ -c*{} (mod {})$. Adding $t*{}^j$ "
        "gives a root modulo the next power.",
        *(p, u, p, p),
    )
    yield Table([say("$j$"), "Value", say("$t$"), "New root"], rows)
    return r
