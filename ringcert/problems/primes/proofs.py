"""Lemmas that an integer is prime, is composite, or is not a square."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element, Ring
from ringcert_verifier.rules.primes import lucas

from ...explain.citations import Citations, Lemma
from ...explain.sentences import Steps, each, equal, product, say, steps_for

_SO_PRIME = "A composite number has a prime factor up to its square root, so $n$ is prime."


def _factored_part(lemma: Record, sign: int) -> int:
    F: int = (lemma.n + sign) // lemma.cofactor
    return F


def _factored(lemma: Record, sign: int, facts: Citations) -> str:
    F = equal(product((f.q, f.exponent) for f in lemma.factors), _factored_part(lemma, sign))
    primes = ", and " + facts.primes([f.q for f in lemma.factors]) if lemma.factors else ""
    return say(
        "Let $n = {}$. Then $n {} 1 = F*{}$, where $F = {}${}.",
        *(lemma.n, "+" if sign > 0 else "-", lemma.cofactor, F, primes),
    )


def _pocklington(lemma: Record, facts: Citations) -> Steps:
    n = lemma.n

    def powers(factor: Record) -> Steps:
        base, q = factor.base, factor.q
        b = pow(base, (n - 1) // q, n)
        yield say(
            "For $q = {}$ take $b = {}$. Modulo $n$, $b^(n - 1) ≡ 1$ and $b^((n - 1)/q) ≡ {}$, "
            "and $gcd({} - 1, n) = 1$.",
            *(q, base, b, b),
        )

    yield _factored(lemma, -1, facts)
    yield from steps_for(lemma.factors, powers, "The other {} primes in $F$ have such a $b$ too.")
    yield say(
        "Let $p$ be a prime factor of $n$. The order of each $b$ modulo $p$ divides $n - 1$ but "
        "not $(n - 1)/q$, so it is a multiple of the power of $q$ in $n - 1$. It also divides "
        "$p - 1$. Hence $F$ divides $p - 1$ (Pocklington's theorem)."
    )


def n_minus_1(n: Element, lemma: Record, facts: Citations) -> Steps:
    yield from _pocklington(lemma, facts)
    least = _factored_part(lemma, -1) + 1
    yield say("So $p ≥ {}$, and ${}^2 > {}$. " + _SO_PRIME, least, least, n)


def n_minus_1_cube(n: Element, lemma: Record, facts: Citations) -> Steps:
    F, R, s, root = _factored_part(lemma, -1), lemma.cofactor, lemma.s, lemma.root
    r = R - 2 * F * s
    yield from _pocklington(lemma, facts)
    yield say(
        "$F$ is even and ${}$ is odd. It equals $2*F*s + r$ with $s = {}$ and $r = {}$, and "
        "$n < (F + 1)*(2*F^2 + (r - 1)*F + 1) = {}$.",
        *(R, s, r, (F + 1) * (2 * F * F + (r - 1) * F + 1)),
    )
    yield say(
        "If $n$ were composite, it would be $(c*F + 1)*(d*F + 1)$ with $c$ and $d$ positive. That "
        "bound then forces $c + d = r$ and $c*d = 2*s$ (Brillhart, Lehmer and Selfridge), so that "
        "$s > 0$ and $r^2 - 8*s$ is the square of $c - d$."
    )
    square = r * r - 8 * s
    if s == 0:
        yield say("But $s = 0$, so $n$ is prime.")
    elif square < 0:
        yield say("But $r^2 - 8*s = {}$ is negative, so $n$ is prime.", square)
    else:
        between = (square, root, square, root + 1)
        yield say("But $r^2 - 8*s = {}$, and ${}^2 < {} < {}^2$. So $n$ is prime.", *between)


def n_plus_1(n: Element, lemma: Record, facts: Citations) -> Steps:
    a, least = lemma.a % lemma.n, _factored_part(lemma, 1) - 1

    def term(factor: Record) -> str:
        return say("${}$ for $q = {}$", lucas(a, (lemma.n + 1) // factor.q, lemma.n), factor.q)

    yield _factored(lemma, 1, facts)
    yield say(
        "Take the Lucas sequence $V(0) = 2$, $V(1) = {}$, $V(k + 1) = {}*V(k) - V(k - 1)$. Modulo "
        "$n$, $V(n + 1) ≡ 2$, and $V((n + 1)/q)$ is {}. Each of these, less $2$, is coprime to "
        "$n$.",
        *(a, a, each(lemma.factors, term)),
    )
    yield say(
        "Let $p$ be a prime factor of $n$, and $g$ a root of $x^2 - {}*x + 1$ in the field with "
        "$p^2$ elements. There $V(k) = g^k + g^(-k)$, which is $2$ just when $g^k = 1$. So the "
        "order of $g$ is a multiple of $F$. That order divides $p - 1$ or $p + 1$.",
        a,
    )
    yield say("So $p ≥ {}$, and ${}^2 > {}$. " + _SO_PRIME, least, least, n)


def curve(n: Element, lemma: Record, facts: Citations) -> Steps:
    a, x, y = (value % lemma.n for value in (lemma.a, lemma.x, lemma.y))
    b = (y * y - x**3 - a * x) % lemma.n
    yield say(
        "Let $n = {}$. Modulo $n$, the point $P = ({}, {})$ is on the curve $y^2 = x^3 + A*x + B$ "
        "with $A = {}$ and $B = {}$. Both $6$ and $4*A^3 + 27*B^2$ are coprime to $n$, so this is "
        "an elliptic curve modulo each prime factor $p$ of $n$.",
        *(n, x, y, a, b),
    )
    yield say(
        "{}; call it $q$. Adding points gives $(q - 1)*P = -P$, and every denominator on the way "
        "is coprime to $n$. So $P$ has order $q$ modulo $p$.",
        facts.prime(lemma.q),
    )
    yield say(
        "By Hasse's theorem the curve has at most $(sqrt(p) + 1)^2$ points, and "
        "$q > (n^(1/4) + 1)^2$. So $p > sqrt(n)$. " + _SO_PRIME
    )


def fermat(n: Element, lemma: Record, facts: Citations) -> Steps:
    b = lemma.base % lemma.n
    yield say(
        "${}^{} ≡ {} (mod {})$, where a prime modulus would give $1$ by Fermat's little theorem",
        *(b, lemma.n - 1, pow(b, lemma.n - 1, lemma.n), n),
    )


def nonsquare(n: Element, lemma: Record, facts: Citations) -> Steps:
    yield say("${}^2 < {} < {}^2$", lemma.root, n, lemma.root + 1)


def _prime(lemma: Record, Z: Ring) -> Known:
    return Known("irreducible", Z(lemma.n))


LEMMAS = {
    "n-1": Lemma(_prime, n_minus_1),
    "n-1-cube": Lemma(_prime, n_minus_1_cube),
    "n+1": Lemma(_prime, n_plus_1),
    "curve": Lemma(_prime, curve),
    "fermat": Lemma(lambda lemma, Z: Known("reducible", Z(lemma.n)), fermat, inline=True),
    "nonsquare": Lemma(lambda lemma, Z: Known("nonsquare", Z(lemma.n)), nonsquare, inline=True),
}
