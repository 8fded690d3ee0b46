"""python-flint."""

from .conditions import both_natural, natural, neither_constant, not_constant, odd, positive
from .table import Entry, Table

_ALL = "Z[x] Q[x] GF[x] Z[x,y]"

_INTEGERS = [
    Entry("fmpz($a).gcd($b)", "gcd($a, $b)"),
    Entry("fmpz($a).lcm($b)", "lcm($a, $b)"),
    Entry("divmod(fmpz($a), $b)", "divide($a, $b)", when=lambda b: b > 0),
    Entry("$u.inverse()", "inverse($u, $m)"),
    Entry("fmpz($n).is_prime()", "isprime($n)"),
    Entry("fmpz($n).factor()", "factor($n)"),
    Entry("fmpz($a).sqrtmod($p)", "sqrtmod($a, $p)", "GF"),
    Entry("fmpz($n).euler_phi()", "phi($n)", when=positive),
    Entry("fmpz($n).divisor_sigma(1)", "sigma($n)", when=positive),
    Entry("fmpz($n).divisor_sigma(0)", "tau($n)", when=positive),
    Entry("fmpz($n).moebius_mu()", "mu($n)", when=positive),
    Entry("fmpz($a).jacobi($n)", "jacobi($a, $n)", when=odd),
    Entry("fmpz.bin_uiui($n, $k)", "binomial($n, $k)", when=both_natural),
    Entry("fmpz.fib_ui($n)", "fibonacci($n)", when=natural),
]

_POLYNOMIALS = [
    # So that an audit tries both types of polynomial modulo a prime.
    *[
        Entry(
            call,
            problem,
            "GF[x]",
            lambda p: p < 2**64,
            element="nmod_poly($list, $p)",
            is_program=True,
        )
        for call, problem in (("$f.xgcd($g)", "bezout($f, $g)"), ("$f.factor()", "factor($f)"))
    ],
    Entry("$f.gcd($g)", "gcd($f, $g)", _ALL),
    Entry("$f.xgcd($g)", "bezout($f, $g)", "Q[x] GF[x]"),
    Entry("divmod($f, $g)", "divide($f, $g)", "Q[x]"),
    Entry("$f.inverse_mod($g)", "inverse($f, $g)", "GF[x]"),
    Entry("$f.factor()", "factor($f)", _ALL),
    Entry("$f.is_irreducible()", "irreducible($f)", "GF[x]"),
    Entry("$f.roots()", "roots($f, $p)", "GF[x]"),
    Entry("$f.roots()", "roots($f)", "Q[x]"),
    Entry("$f.content()", "content($f)", "Z[x]"),
    Entry("$f.resultant($g)", "resultant($f, $g)", "Z[x] Q[x] GF[x]", when=neither_constant),
    Entry("$f.discriminant()", "discriminant($f)", "Z[x] Q[x]", when=not_constant),
    Entry("$f.factor_squarefree()", "squarefree($f)", "Q[x] GF[x]"),
]

_MATRICES = [
    Entry("$A.det()", "det($A)", "Z Q GF"),
    Entry("$A.rank()", "rank($A)", "Z Q GF"),
    Entry("$A.inv()", "inverse($A)", "Q GF"),
    Entry("$A.rref()", "rref($A)", "Q GF"),
    Entry("$A.nullspace()", "kernel($A)", "Q"),
    Entry("$A.charpoly()", "charpoly($A)", "Z Q GF"),
    Entry("$A.minpoly()", "minpoly($A)", "Q GF"),
    Entry("$A.hnf()", "hnf($A)"),
    Entry("$A.snf()", "snf($A)"),
]

TABLE = Table(
    [*_INTEGERS, *_POLYNOMIALS, *_MATRICES],
    synonyms={
        "fmpz($n)": "@in($n)",
        "fmpq($a, $b)": "@in($a)/$b",
        "fmpz_mod_ctx($m)": "@residues($m)",
        "fmpz_mod_poly_ctx($m)": "@polynomials(@residues($m), 'x')",
        "fmpz_mpoly_ctx.get($X) | fmpz_mpoly_ctx.get($X, $y)": "@polynomials(@Z, $X)",
        "$R.gens()": "@generators($R)",
        "fmpz_poly($F)": "@in(@coefficients($F), @Z)",
        "fmpq_poly($F)": "@in(@coefficients($F), @Q)",
        "nmod_poly($F, $m)": "@in(@coefficients($F), @residues($m))",
        "nmod_mat($A, $m)": "@matrix(@residues($m), $A)",
        "fmpz_mod_mat($A, $R)": "@matrix($R, $A)",
        "fmpz_mat(*$F)": "@matrix(@Z, *$F)",
        "fmpq_mat(*$F)": "@matrix(@Q, *$F)",
        "print($f)": "$f",
    },
    grammar="python",
    has_parents=True,
    elements={
        "Z[x]": "fmpz_poly($list)",
        "Q[x]": "fmpq_poly($list)",
        "GF[x]": "fmpz_mod_poly_ctx($p)($list)",
        "Z[x,y]": "(0*x + $f)",
        "residue": "fmpz_mod_ctx($m)($f)",
    },
    matrices={"": "fmpz_mat([$rows])", "GF": "fmpz_mod_mat([$rows], fmpz_mod_ctx($p))"},
)
