"""The order of a point, and the number of points, on a curve."""

from collections import Counter

from ringcert_verifier.rules.curve_orders import MOST_COUNTED

from ...explain.sentences import Steps, say
from ..arithmetic.proofs import factorisation
from ..function import CallCase
from .proofs import order_in


def _curve(call: CallCase) -> str:
    a, b, p = call.arguments.a, call.arguments.b, call.arguments.p
    return say(
        "As {} and $4*{}^3 + 27*{}^2 ≢ 0 (mod {})$, the curve is elliptic.",
        *(call.case.facts.prime(p), a, b, p),
    )


def _point(x: int, y: int, call: CallCase) -> str:
    k = order_in(call.witness)
    return say(
        "Let $P = ({}, {})$. By doubling and adding, ${}*P$ is the point at infinity. Now {}, and "
        "$({}/q)*P$ is a finite point for each prime $q$ of ${}$. So $P$ has order ${}$.",
        *(x, y, k, factorisation(k, call.witness, call.case.facts), k, k, k),
    )


def pointorder(call: CallCase) -> Steps:
    yield _curve(call)
    yield _point(call.arguments.x, call.arguments.y, call)


def _counted(a: int, b: int, p: int) -> str:
    roots = Counter(y * y % p for y in range(p))
    kinds = Counter(roots[(x**3 + a * x + b) % p] for x in range(p))
    return say(
        "Try each $x$ modulo ${}$. The cubic is a non-zero square for ${}$ of them, and $0$ for "
        "${}$. With the point at infinity, that makes $2*{} + {} + 1 = {}$ points.",
        *(p, kinds[2], kinds[1], kinds[2], kinds[1], 2 * kinds[2] + kinds[1] + 1),
    )


def curveorder(call: CallCase) -> Steps:
    a, b, p = call.arguments.a, call.arguments.b, call.arguments.p
    yield _curve(call)
    if p <= MOST_COUNTED:
        yield _counted(int(a), int(b), int(p))
        return
    x, t = call.witness.x, call.witness.trace
    d = (x**3 + a * x + b) % p
    yield say(
        "At ${}$ the cubic has the value $d = {}$. Take the twist by $d$, whose coefficients are "
        "${}*d^2$ and ${}*d^3$.",
        *(x, d, a, b),
    )
    yield _point(d * x % p, d * d % p, call)
    yield say(
        "By Hasse's theorem, the twist's number of points is within $2*sqrt({})$ of ${}$. The only "
        "multiple of that order there is ${}$.",
        *(p, p + 1, p + 1 - t),
    )
    if pow(d, p >> 1, p) == 1:
        yield say("By Euler's criterion $d$ is a square, so the curve has as many points.")
    else:
        yield say(
            "By Euler's criterion $d$ is not a square, so the curve has $2*{} - {} = {}$ points.",
            *(p + 1, p + 1 - t, p + 1 + t),
        )
