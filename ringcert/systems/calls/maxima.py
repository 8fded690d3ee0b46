"""Maxima."""

from math import gcd

from ..generators import prime_powers
from .conditions import (
    both_natural,
    modular,
    natural,
    neither_constant,
    not_constant,
    odd,
    positive,
    squarefree,
)
from .rings import is_prime
from .table import Entry, Table, entries

_RATIONAL = "Z[x] Q[x] Z[x,y] Q[x,y]"


def _is_a_power(a: int, b: int, m: int) -> bool:
    """zn_log does not return if there is no logarithm."""
    if not (m < 2**64 and is_prime(m) and b % m):
        return False
    order = m - 1
    for p, _ in prime_powers(order):
        while order % p == 0 and pow(b, order // p, m) == 1:
            order //= p
    return pow(a, order, m) == 1


_INTEGERS = [
    *entries("gcdex($a, $b) | igcdex($a, $b)", "bezout($a, $b)"),
    Entry("lcm($a, $b)", "lcm($a, $b)", when=lambda a, b: a >= 0 and b >= 0),
    Entry("divide($a, $b)", "divide($a, $b)", when=lambda a: a >= 0),  # It rounds towards 0.
    Entry("inv_mod($a, $m)", "inverse($a, $m)", when=modular),
    Entry("power_mod($a, $k, $m)", "$a^$k mod $m", when=lambda k, m: k >= 0 and m > 1),
    *entries("chinese($N, $M) | solve_congruences($N, $M)", "crt($N, $M)"),
    Entry("primep($n)", "isprime($n)", when=natural),  # It calls -7 prime.
    Entry("ifactors($n)", "factor($n)", when=positive),
    Entry("zn_nth_root($a, 2, $p)", "sqrtmod($a, $p)", "GF"),
    # It leaves out some roots of an a that is not a unit.
    Entry("zn_nth_root($a, 2, $m)", "sqrtmod($a, $m)", when=lambda a, m: gcd(a, m) == 1),
    # It takes a square factor out first, and then gives only an approximation.
    Entry("cf(sqrt($d))", "cf(sqrt($d))", when=squarefree),
    Entry("cf($r)", "cf($r)"),
    # It works in Z[sqrt(d)], which is not always the whole ring of integers.
    Entry("qunit($d)", "unit($d)", when=lambda d: d % 4 != 1 and squarefree(d)),
]

_FUNCTIONS = [
    Entry("totient($n)", "phi($n)", when=positive),
    Entry("divsum($n)", "sigma($n)", when=positive),
    Entry("divsum($n, 0)", "tau($n)", when=positive),
    Entry("moebius($n)", "mu($n)", when=positive),
    Entry("zn_carmichael_lambda($n)", "carmichael($n)", when=positive),
    Entry("divisors($n)", "divisors($n)", when=positive),
    Entry("next_prime($n)", "nextprime($n)", when=positive),
    Entry("jacobi($a, $n)", "jacobi($a, $n)", when=odd),
    Entry("zn_order($a, $m)", "order($a, $m)", when=modular),
    Entry("zn_primroot($m)", "primroot($m)", when=modular),
    Entry("zn_log($a, $b, $m)", "dlog($a, $b, $m)", when=_is_a_power),
    Entry("binomial($n, $k)", "binomial($n, $k)", when=both_natural),
    Entry("fib($n)", "fibonacci($n)", when=natural),
    Entry("lucas($n)", "lucasv(1, -1, $n)", when=natural),
]

_POLYNOMIALS = [
    Entry("gcd($f, $g)", "gcd($f, $g)", f"Z GF[x] {_RATIONAL}"),
    *entries("gcdex($f, $g, $x) | gcdex($f, $g)", "bezout($f, $g)", "Q[x]"),
    *entries("divide($f, $g, $x) | divide($f, $g)", "divide($f, $g)", "Q[x]"),
    Entry("factor($f)", "factor($f)", f"Z Q GF[x] Q(x) {_RATIONAL}"),
    Entry("gcfactor($f)", "factor($f)", "Z[i]", within="@Zi"),
    Entry("subst(sqrt($d), a, factor($f, a^2 - ($d)))", "factor($f)", "K[x]", is_program=True),
    Entry("gfactor($f)", "factor($f)", "K[x]", when=not_constant, within="@Qi"),
    Entry("content($f)", "content($f)", "Z[x]"),
    Entry("expand($f)", "expand($f)", _RATIONAL),
    Entry("resultant($f, $g, $x)", "resultant($f, $g)", "Z[x] Q[x]", when=neither_constant),
    Entry("resultant($f, $g, $x)", "resultant($f, $g, $x)", _RATIONAL, when=neither_constant),
    Entry("poly_discriminant($f, $x)", "discriminant($f)", "Z[x] Q[x]", when=not_constant),
    Entry("sqfr($f)", "squarefree($f)", "Q[x]", when=not_constant),
    Entry("ratsimp($f)", "cancel($f)", "Q(x) Q(x,y)"),
    Entry("partfrac($f, $x)", "apart($f)", "Q(x)"),
    *entries("poly_reduced_grobner($F, $X) | poly_grobner($F, $X)", "groebner($F, lex)", "Q[x,y]"),
]

_MATRICES = [
    Entry("determinant($A)", "det($A)", f"Z Q {_RATIONAL}"),
    Entry("rank($A)", "rank($A)", "Z Q"),
    *entries("invert($A) | $A^^-1", "inverse($A)", "Q Q(x) Q(x,y)"),
    Entry("nullspace($A)", "kernel($A)", "Q"),
    *entries(
        "expand(charpoly($A, $y)) | charpoly($A, $y) | ratsimp(charpoly($A, $y))",
        "charpoly($A)",
        "Z Q",
    ),
]

TABLE = Table(
    [*_POLYNOMIALS, *_INTEGERS, *_FUNCTIONS, *_MATRICES],
    synonyms={
        "%i": "@i",
        "$n!": "@factorial($n)",
        "matrix(*$F)": "@matrix([*$F])",
        "transpose($A)": "@transposed($A)",
        "block([modulus: $n], $f) | ev($f, modulus: $n) | ($f, modulus: $n)": (
            "@within($f, @residues($n))"
        ),
    },
    around={"GF[x]": "block([modulus: $p], $call)"},
    matrices={"": "matrix($rows)"},
    imaginary_unit="%i",
    multiplies_entrywise=True,
)
