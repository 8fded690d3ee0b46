"""PARI/GP."""

from .conditions import (
    FIELDS,
    MATRICES,
    POLYNOMIALS,
    both_natural,
    natural,
    neither_constant,
    not_constant,
    not_real,
    odd,
    positive,
    square,
)
from .table import Entry, Table, entries

_INTEGERS = [
    Entry("gcdext($a, $b)", "bezout($a, $b)"),
    Entry("gcd($N)", "gcd($N)"),
    Entry("lcm($N)", "lcm($N)"),
    Entry("divrem($a, $b)", "divide($a, $b)"),
    *entries("1/$u | $u^-1", "inverse($u, $m)"),
    *entries("lift(1/$u) | lift($u^-1)", "inverse($u, $m)"),
    Entry("lift($u^$k)", "$u^$k mod $m", when=lambda k: k >= 0),
    *entries("chinese($U) | chinese(*$U)", "crt($N, $M)"),
    Entry("chinese([Mod($N[k], $M[k]) | k <- [1..#$M]])", "crt($N, $M)", is_program=True),
    Entry("matsolvemod(Mat($N), 0, [$c]~, 1)", "diophantine($N, $c)"),
    *entries("isprime($n) | ispseudoprime($n)", "isprime($n)"),
    Entry("factorint($n)", "factor($n)"),
    Entry("valuation($r, $n)", "valuation($r, $n)", when=lambda n: n > 1),
    Entry("sqrt($u)", "sqrtmod($u, $p)", "GF"),
    Entry("if(issquare(Mod($a, $m), &r), r, [])", "sqrtmod($a, $m)", is_program=True),
    Entry("contfrac($r)", "cf($r)"),
    Entry(
        "my(u = quadunit(4*$d)); if(norm(u) == $n, u, $n == 1, u^2, [])",
        "pell($d, $n)",
        when=lambda n: abs(n) == 1,
        is_program=True,
    ),
    Entry("quadunit(quaddisc($d))", "unit($d)"),
    *entries("qfbclassno($d) | quadclassunit($d).no", "classnumber($d)"),
]

_FUNCTIONS = [
    Entry("eulerphi($n)", "phi($n)", when=positive),
    Entry("sigma($n)", "sigma($n)", when=positive),
    Entry("numdiv($n)", "tau($n)", when=positive),
    Entry("moebius($n)", "mu($n)", when=positive),
    Entry("lcm(znstar($n).cyc)", "carmichael($n)", when=positive),
    Entry("divisors($n)", "divisors($n)", when=positive),
    Entry("issquarefree($n)", "issquarefree($n)", when=positive),
    # PARI's is the least prime from n on.
    Entry("nextprime($n + 1)", "nextprime($n)", when=positive),
    Entry("nextprime($n)", "nextprime($n - 1)", when=lambda n: n > 1),
    Entry("kronecker($a, $n)", "kronecker($a, $n)"),
    Entry("kronecker($a, $n)", "jacobi($a, $n)", when=odd),
    Entry("znorder($u)", "order($u, $m)"),
    Entry("znprimroot($m)", "primroot($m)", when=lambda m: m > 1),
    Entry("znlog($a, $u)", "dlog($a, $u, $m)"),
    Entry("znlog($v, $u)", "dlog($v, $u, $m)"),
    Entry("binomial($n, $k)", "binomial($n, $k)", when=both_natural),
    Entry("fibonacci($n)", "fibonacci($n)", when=natural),
    *entries(
        "ellcard(ellinit([$a, $b], $p)) | ellcard(ellinit([0, 0, 0, $a, $b], $p))",
        "curveorder($a, $b, $p)",
        "GF",
    ),
]

_POLYNOMIALS = [
    Entry("gcd($f, $g)", "gcd($f, $g)", f"Z Q Z[i] K[x] {POLYNOMIALS}"),
    Entry("lcm($f, $g)", "lcm($f, $g)", f"Z {FIELDS}"),
    Entry("gcdext($f, $g)", "bezout($f, $g)", FIELDS),
    Entry("divrem($f, $g)", "divide($f, $g)", FIELDS, when=lambda g: g.number is None),
    Entry("1/Mod($f, $g)", "inverse($f, $g)", FIELDS, when=lambda g: g.number is None),
    Entry("factormod($f, $p)", "factor($f)", "GF[x]"),
    Entry("factor($f)", "factor($f)", f"Z Q K[x] Q(x) {POLYNOMIALS}"),
    Entry("factor($f, I)", "factor($f)", "Z[i]", within="@Zi"),
    Entry("factor($f)", "factor($f)", "Z[i]", when=not_real),
    Entry("polisirreducible($f)", "irreducible($f)", f"K[x] {FIELDS}", when=not_constant),
    Entry("content($f)", "content($f)", "Z[x]"),
    Entry("polrootsmod($f, $p)", "roots($f, $p)", "GF[x]"),
    Entry("nfroots(, $f)", "roots($f)", "Q[x]"),
    Entry("polsturm($f)", "countroots($f)", "Q[x]"),
    Entry("polsturm($f, [$r, $s])", "countroots($f, $r, $s)", "Q[x]"),
    Entry("polresultant($f, $g)", "resultant($f, $g)", "Z[x] Q[x]", when=neither_constant),
    Entry("polresultant($f, $g, $x)", "resultant($f, $g, $x)", POLYNOMIALS, neither_constant),
    Entry("poldisc($f)", "discriminant($f)", "Z[x] Q[x]", when=not_constant),
    Entry("poldisc($f, $x)", "discriminant($f, $x)", "Z[x,y] Q[x,y]", when=not_constant),
    Entry("factormodSQF($f, $p)", "squarefree($f)", "GF[x]"),
    Entry("minpoly($f)", "minpoly($f)", "K"),
]

_MATRICES = [
    Entry("matdet($A)", "det($A)", MATRICES),
    Entry("matrank($A)", "rank($A)", MATRICES),
    *entries("$A^-1 | 1/$A", "inverse($A)", "Q GF Q(x) Q(x,y)", when=square),
    Entry("matker($A)", "kernel($A)", "Q GF"),
    Entry("matkerint($A)", "kernel($A)", "Q"),
    *entries("charpoly($A) | charpoly($A, $y)", "charpoly($A)", "Z Q GF"),
    *entries("minpoly($A) | minpoly($A, $y)", "minpoly($A)", "Q GF"),
    Entry("mathnf($A)", "hnf($A)", convention="columns"),
    Entry("matsnf($A)", "snf($A)"),
    Entry("matsnf($A, 2)", "snf($A)", "Q[x]", when=square),
]

TABLE = Table(
    [*_POLYNOMIALS, *_INTEGERS, *_FUNCTIONS, *_MATRICES],
    synonyms={
        "I": "@i",
        "Mod($f, $g)": "@modulo($f, $g)",
        "Pol($f)": "@in($f, @variables('x'))",
        "Polrev($F)": "@coefficients($F)",
        "Mat([*$F])": "@matrix([[*$F]])",
        "Mat($A)": "@matrix($A)",
        "$n!": "@factorial($n)",
        "$A~ | mattranspose($A)": "@transposed($A)",
        "bezout($f, $g)": "gcdext($f, $g)",
        "print($f)": "$f",
    },
    elements={
        "Q[x]": "Pol($f)",
        "GF[x]": "Mod(1, $p)*Pol($f)",
        "K[x]": "Mod(1, y^2 - ($d))*Pol($f)",
        "residue": "Mod($f, $m)",
    },
    matrices={"": "Mat([$table])", "GF": "Mod(Mat([$table]), $p)"},
)
