"""SymPy."""

from math import isqrt

from .arithmetic import Value
from .conditions import (
    FIELDS,
    POLYNOMIALS,
    both_natural,
    modular,
    natural,
    neither_constant,
    not_constant,
    odd,
    odd_prime,
    positive,
    positive_divisor,
)
from .constructors import ring_from
from .table import Entry, Table, entries

_RATIONAL = "Z[x] Q[x] Z[x,y] Q[x,y]"
_PAIRS = "($a, $m), ($b, $n)"


def _names_variables(R: list[Value]) -> bool:
    """If they are not named, SymPy ranks them in a way of its own."""
    return bool(ring_from(R).variables)


_INTEGERS = [
    *entries("igcd(*$N) | gcd($N) | gcd_list($N)", "gcd($N)"),
    *entries("ilcm(*$N) | lcm($N) | lcm_list($N)", "lcm($N)"),
    *entries("gcdex($a, $b) | igcdex($a, $b)", "bezout($a, $b)"),
    Entry("ZZ_I.gcd($f, $g)", "gcd($f, $g)", "Z[i]"),
    *entries("mod_inverse($a, $m) | invert($a, $m)", "inverse($a, $m)", when=modular),
    Entry("linear_congruence($a, $b, $m)", "congruence($a, $b, $m)"),
    *entries("crt($M, $N) | crt($M, $N, symmetric=True)", "crt($N, $M)"),
    Entry(f"solve_congruence({_PAIRS})", "crt([$a, $b], [$m, $n])"),
    Entry(f"solve_congruence({_PAIRS}, ($c, $k))", "crt([$a, $b, $c], [$m, $n, $k])"),
    Entry(
        "diophantine(sum(a*v for a, v in zip($N, symbols('x:z'))) - ($c))",
        "diophantine($N, $c)",
        is_program=True,
    ),
    Entry("isprime($n)", "isprime($n)"),
    *entries("factorint($n) | factorint($n, multiple=True)", "factor($n)"),
    *entries("factorint($n, visual=True) | factorint($n, visual=False)", "factor($n)"),
    Entry("factorrat($r)", "factor($r)"),
    Entry("multiplicity($n, $r)", "valuation($r, $n)", when=lambda n: n > 1),
    Entry("trailing($n)", "valuation($n, 2)", when=positive),
    Entry("sqrt_mod($a, $p)", "sqrtmod($a, $p)", "GF"),
    *entries("sqrt_mod($a, $m, all_roots=True) | sqrt_mod($a, $m, True)", "sqrtmod($a, $m)"),
    Entry("sqrt_mod($a, $m)", "sqrtmod($a, $m)"),
    Entry("polynomial_congruence($f, $m)", "roots($f, $m)", "Z[x]"),
    *entries(
        "nthroot_mod($a, $n, $m, True) | nthroot_mod($a, $n, $m, all_roots=True)",
        "roots(x^$n - $a, $m)",
    ),
    Entry("quadratic_congruence($a, $b, $c, $m)", "roots($a*x^2 + $b*x + $c, $m)"),
    Entry("continued_fraction_periodic(0, 1, $d)", "cf(sqrt($d))"),
    Entry("continued_fraction(Rational($a, $b))", "cf($a/$b)"),
    Entry("continued_fraction($r)", "cf($r)"),
    Entry("continued_fraction($f)", "cf($f)", "surd"),
    Entry("continued_fraction_periodic($a, $b)", "cf($a/$b)"),
    Entry("continued_fraction_periodic($a, $b, $d)", "cf(($a + sqrt($d))/$b)"),
    Entry("list(continued_fraction_iterator($r))", "cf($r)"),
    Entry(
        "diop_DN($d, $n)",
        "pell($d, $n)",
        when=lambda d, n: d > 1 and isqrt(d) ** 2 != d and abs(n) == 1,
    ),
    Entry("divmod($a, $b)", "divide($a, $b)", when=positive_divisor),
    Entry("pow($a, $k, $m)", "$a^$k mod $m", when=modular),
]

_FUNCTIONS = [
    Entry("totient($n)", "phi($n)", when=positive),
    Entry("divisor_sigma($n)", "sigma($n)", when=positive),
    *entries("divisor_count($n) | divisor_sigma($n, 0)", "tau($n)", when=positive),
    Entry("mobius($n)", "mu($n)", when=positive),
    Entry("reduced_totient($n)", "carmichael($n)", when=positive),
    Entry("divisors($n)", "divisors($n)", when=positive),
    Entry("nextprime($n)", "nextprime($n)", when=positive),
    Entry("jacobi_symbol($a, $n)", "jacobi($a, $n)", when=odd),
    Entry("legendre_symbol($a, $n)", "legendre($a, $n)", when=odd_prime),
    Entry("kronecker_symbol($a, $n)", "kronecker($a, $n)"),
    Entry("n_order($a, $m)", "order($a, $m)", when=modular),
    Entry("primitive_root($m)", "primroot($m)", when=modular),
    Entry("primitive_root($m, smallest=False)", "primroot($m)", when=modular),
    Entry("discrete_log($m, $a, $b)", "dlog($a, $b, $m)", when=modular),
    Entry("binomial($n, $k)", "binomial($n, $k)", when=both_natural),
    Entry("fibonacci($n)", "fibonacci($n)", when=natural),
    Entry("lucas($n)", "lucasv(1, -1, $n)", when=natural),
]

_POLYNOMIALS = [
    *entries("gcd($f, $g, *$R) | $f.gcd($g)", "gcd($f, $g)", f"Z Q K[x] {POLYNOMIALS}"),
    *entries("lcm($f, $g, *$R) | $f.lcm($g)", "lcm($f, $g)", f"Z {POLYNOMIALS}"),
    *entries("gcd($F) | gcd_list($F)", "gcd($F)", POLYNOMIALS),
    *entries("lcm($F) | lcm_list($F)", "lcm($F)", POLYNOMIALS),
    *entries("gcdex($f, $g, *$R) | $f.gcdex($g)", "bezout($f, $g)", FIELDS),
    *entries("div($f, $g, *$R) | $f.div($g)", "divide($f, $g)", FIELDS),
    *entries("invert($f, $g, *$R) | $f.invert($g)", "inverse($f, $g)", FIELDS),
    Entry("factor_list($f, *$R)", "factor($f)", "Z[x]"),
    *entries(
        "factor($f, *$R) | $f.factor(*$R)",
        "factor($f)",
        f"K[x] Q(x) GF[x,y] {POLYNOMIALS}",
        when=not_constant,
    ),
    *entries("factor_list($f, *$R) | $f.factor_list()", "factor($f)", f"K[x] {POLYNOMIALS}"),
    *entries(
        "Poly($f, *$R).is_irreducible | $f.is_irreducible",
        "irreducible($f)",
        f"Q[x,y] {FIELDS}",
        when=not_constant,
    ),
    *entries(
        "content($f) | $f.content() | primitive($f) | Poly($f, *$R).primitive()",
        "content($f)",
        "Z[x]",
    ),
    *entries("expand($f) | $f.expand()", "expand($f)", _RATIONAL),
    *entries(
        "resultant($f, $g, *$R) | $f.resultant($g)",
        "resultant($f, $g)",
        "Z[x] Q[x] GF[x]",
        when=neither_constant,
    ),
    Entry("resultant($f, $g, $x)", "resultant($f, $g, $x)", "Z[x,y] Q[x,y]", neither_constant),
    *entries(
        "discriminant($f, *$R) | $f.discriminant()",
        "discriminant($f)",
        "Z[x] Q[x]",
        when=not_constant,
    ),
    Entry("discriminant($f, $x)", "discriminant($f, $x)", "Z[x,y] Q[x,y]", when=not_constant),
    *entries("sqf_list($f, *$R) | $f.sqf_list() | sqf($f, *$R)", "squarefree($f)", FIELDS),
    *entries("cancel($f) | $f.cancel()", "cancel($f)", "Q(x) Q(x,y)"),
    *entries("apart($f) | apart($f, $x) | $f.apart() | $f.apart($x)", "apart($f)", "Q(x)"),
    *entries("ground_roots($f) | $f.ground_roots()", "roots($f)", "Q[x]"),
    *entries("count_roots($f) | $f.count_roots()", "countroots($f)", "Q[x]"),
    *entries("count_roots($f, $r, $s) | $f.count_roots($r, $s)", "countroots($f, $r, $s)", "Q[x]"),
    *entries("minimal_polynomial($f, $y) | minimal_polynomial($f)", "minpoly($f)", "surd"),
    Entry(
        "groebner($F, x, y, order='$order', *$R)",
        "groebner($F, $order)",
        "Q[x,y] GF[x,y]",
        is_program=True,
    ),
    Entry("groebner($F, *$R)", "groebner($F, $order)", "Q[x,y] GF[x,y]", _names_variables),
    Entry("groebner($I, x, y, *$R).contains($f)", "member($f, $I)", "Q[x,y]", is_program=True),
]

_MATRICES = [
    *entries("$A.det() | det($A)", "det($A)", f"Z Q {_RATIONAL}"),
    Entry("$A.rank()", "rank($A)", "Z Q"),
    *entries("$A.inv() | $A**-1", "inverse($A)", "Q Q(x) Q(x,y)"),
    Entry("$A.inv_mod($p)", "inverse($A)", "GF"),
    *entries("$A.rref() | $A.rref(pivots=False) | $A.rref()[0]", "rref($A)", "Q"),
    Entry("$A.nullspace()", "kernel($A)", "Q"),
    *entries(
        "$A.charpoly() | $A.charpoly($y) | $A.charpoly().as_expr() | $A.charpoly($y).as_expr()",
        "charpoly($A)",
        f"Z Q {_RATIONAL}",
    ),
    Entry("hermite_normal_form($A)", "hnf($A)", convention="columns"),
    *entries("smith_normal_form($A, *$R) | invariant_factors($A, *$R)", "snf($A)"),
]

TABLE = Table(
    [*_POLYNOMIALS, *_INTEGERS, *_FUNCTIONS, *_MATRICES],
    synonyms={
        "I": "@i",
        "ZZ | domain='ZZ'": "@Z",
        "QQ | domain='QQ'": "@Q",
        "GF($n) | FF($n) | modulus=$n": "@residues($n)",
        "domain=$R": "$R",
        "gaussian=True": "@adjoined(@i)",
        "extension=[$f] | extension=$f": "@adjoined($f)",
        "order=$y": "@order($y)",
        "symbols($y) | Symbol($y) | var($y)": "@variables($y)",
        "ring($y, $R)": "@with_generators(@polynomials($R, $y))",
        "S($f) | Integer($f) | sympify($f) | Rational($f) | $f.as_poly()": "@in($f)",
        "Rational($a, $b)": "@in($a)/$b",
        "S.Half": "@in(1)/2",
        "Poly($f, *$R) | poly($f, *$R)": "@in($f, *$R)",
        "ZZ_I($a, $b)": "@in($a + $b*@i, @Zi)",
        "ZZ_I.from_sympy($f)": "@in($f, @Zi)",
        "sqrt($n)": "@sqrt($n)",
        "factorial($n)": "@factorial($n)",
        "Matrix(*$F) | ImmutableMatrix(*$F)": "@matrix(*$F)",
        "$A.T | $A.transpose()": "@transposed($A)",
        "minpoly(*$F)": "minimal_polynomial(*$F)",
        "print($f) | pprint($f)": "$f",
    },
    grammar="python",
    options={
        "Q[x]": "x, domain=QQ",
        "GF[x]": "x, modulus=$p",
        "GF[x,y]": "modulus=$p",
        "K[x]": "x, extension=sqrt($d)",
    },
    elements={"Z[i]": "ZZ_I.from_sympy(S($f))", "Q[x,y] ideal": "$F"},
    matrices={"": "Matrix([$rows])"},
)
