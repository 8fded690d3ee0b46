"""GAP."""

from .conditions import (
    FIELDS,
    both_natural,
    modular,
    natural,
    neither_constant,
    not_constant,
    odd,
    odd_prime,
    positive,
    square,
)
from .table import Entry, Table, entries

_INTEGERS = [
    *entries("Gcd($N) | Gcd(*$N)", "gcd($N)"),
    *entries("Lcm($N) | Lcm(*$N)", "lcm($N)"),
    Entry("GcdInt($a, $b)", "gcd($a, $b)"),
    Entry("LcmInt($a, $b)", "lcm($a, $b)"),
    *entries("Gcdex($a, $b) | GcdRepresentation($a, $b)", "bezout($a, $b)"),
    # It rounds towards 0.
    Entry("QuotientRemainder($a, $b)", "divide($a, $b)", when=lambda a: a >= 0),
    *entries(
        "QuotientMod(1, $a, $m) | 1/$a mod $m | $a^-1 mod $m", "inverse($a, $m)", when=modular
    ),
    *entries(
        "PowerModInt($a, $k, $m) | PowerMod($a, $k, $m)",
        "$a^$k mod $m",
        when=lambda k, m: k >= 0 and m > 1,
    ),
    Entry("ChineseRem($M, $N)", "crt($N, $M)"),
    Entry("SolutionNullspaceIntMat(TransposedMat([$N]), [$c])", "diophantine($N, $c)"),
    # It calls -7 prime.
    *entries("IsPrimeInt($n) | IsPrime($n) | IsProbablyPrimeInt($n)", "isprime($n)", when=natural),
    Entry("FactorsInt($n)", "factor($n)"),
    *entries("Collected(Factors($n)) | Collected(FactorsInt($n))", "factor($n)"),
    Entry("PrimePowersInt($n)", "factor($n)", when=positive, convention="flat"),
    Entry("PValuation($r, $n)", "valuation($r, $n)", when=lambda n: n > 1),
    Entry("RootMod($a, $p)", "sqrtmod($a, $p)", "GF"),
    *entries("RootsMod($a, $m) | RootMod($a, $m)", "sqrtmod($a, $m)", when=modular),
    Entry("RootsMod($a, $n, $m)", "roots(x^$n - $a, $m)", when=modular),
    Entry("ContinuedFractionExpansionOfRoot(x^2 - $d, 0)", "cf(sqrt($d))", is_program=True),
]

_FUNCTIONS = [
    Entry("Phi($n)", "phi($n)", when=positive),
    Entry("Sigma($n)", "sigma($n)", when=positive),
    Entry("Tau($n)", "tau($n)", when=positive),
    Entry("MoebiusMu($n)", "mu($n)", when=positive),
    Entry("Lambda($n)", "carmichael($n)", when=positive),
    Entry("DivisorsInt($n)", "divisors($n)", when=positive),
    Entry("NextPrimeInt($n)", "nextprime($n)", when=positive),
    Entry("Jacobi($a, $n)", "jacobi($a, $n)", when=odd),
    # It asks only whether a is a square, and 0 is one.
    Entry("Legendre($a, $n)", "legendre($a, $n)", when=lambda a, n: odd_prime(n) and a % n),
    Entry("OrderMod($a, $m)", "order($a, $m)", when=modular),
    Entry("PrimitiveRootMod($m)", "primroot($m)", when=modular),
    Entry("LogMod($a, $b, $m)", "dlog($a, $b, $m)", when=modular),
    Entry("Binomial($n, $k)", "binomial($n, $k)", when=both_natural),
    Entry("Fibonacci($n)", "fibonacci($n)", when=natural),
]

_POLYNOMIALS = [
    Entry("Gcd(GaussianIntegers, $f, $g)", "gcd($f, $g)", "Z[i]", within="@Zi"),
    Entry("Factors(GaussianIntegers, $f)", "factor($f)", "Z[i]", within="@Zi"),
    *entries("Gcd($f, $g) | Gcd($R, $f, $g)", "gcd($f, $g)", f"Z {FIELDS}"),
    *entries("Lcm($f, $g) | Lcm($R, $f, $g)", "lcm($f, $g)", f"Z {FIELDS}"),
    *entries("GcdRepresentation($f, $g) | GcdRepresentation($R, $f, $g)", "bezout($f, $g)", FIELDS),
    Entry("QuotientRemainder($f, $g)", "divide($f, $g)", FIELDS),
    *entries("Factors($f) | Factors($R, $f)", "factor($f)", f"Z Z[x] Q[x,y] {FIELDS}"),
    *entries(
        "IsIrreducibleRingElement($f) | IsIrreducible($f) | IsIrreducibleRingElement($R, $f)",
        "irreducible($f)",
        FIELDS,
        when=not_constant,
    ),
    Entry("RootsOfUPol($f)", "roots($f, $p)", "GF[x]"),
    Entry("RootsOfUPol($f)", "roots($f)", "Q[x]"),
    Entry("Resultant($f, $g, $x)", "resultant($f, $g)", "Z[x] Q[x]", when=neither_constant),
    Entry("Resultant($f, $g, $x)", "resultant($f, $g, $x)", "Q[x,y]", when=neither_constant),
    Entry("Discriminant($f)", "discriminant($f)", "Z[x] Q[x]", when=not_constant),
    *[
        Entry(
            f"{basis}($F, Monomial{order.title()}Ordering($X))", f"groebner($F, {order})", "Q[x,y]"
        )
        for basis in ("ReducedGroebnerBasis", "GroebnerBasis")
        for order in ("lex", "grlex", "grevlex")
    ],
]

_MATRICES = [
    *entries("DeterminantMat($A) | Determinant($A) | DeterminantIntMat($A)", "det($A)", "Z Q GF"),
    *entries("RankMat($A) | Rank($A)", "rank($A)", "Z Q GF"),
    *entries("Inverse($A) | $A^-1", "inverse($A)", "Q GF", when=square),
    Entry("TriangulizedMat($A)", "rref($A)", "Q GF"),
    *entries("NullspaceMat($A) | TriangulizedNullspaceMat($A)", "kernel($T)", "Q GF"),
    Entry("NullspaceIntMat($A)", "kernel($T)", "Q"),
    Entry("CharacteristicPolynomial($A)", "charpoly($A)", "Z Q GF"),
    *entries("MinimalPolynomial($A) | MinimalPolynomial($R, $A)", "minpoly($A)", "Q GF"),
    Entry("HermiteNormalFormIntegerMat($A)", "hnf($A)"),
    *entries(
        "SmithNormalFormIntegerMat($A) | ElementaryDivisorsMat($A) | ElementaryDivisorsMat($R, $A)",
        "snf($A)",
    ),
]

TABLE = Table(
    [*_POLYNOMIALS, *_INTEGERS, *_FUNCTIONS, *_MATRICES],
    synonyms={
        "E(4)": "@i",
        "Integers": "@Z",
        "Rationals": "@Q",
        "GF($n)": "@GF($n)",
        "Z($n)": "@root($n)",
        "One($R)": "@in(1, $R)",
        "Indeterminate($R) | X($R)": "@in(@variables('x1'), $R)",
        "Indeterminate($R, $y) | X($R, $y)": "@in(@variables($y), $R)",
        "PolynomialRing($R, $X)": "@polynomials($R, $X)",
        "IndeterminatesOfPolynomialRing($R)": "@generators($R)",
        "$R.1": "@item(@generators($R), 0)",
        "$R.2": "@item(@generators($R), 1)",
        "$R.3": "@item(@generators($R), 2)",
        "$F[$k]": "@item($F, $k - 1)",
        "UnivariatePolynomial($R, $F)": "@in(@coefficients($F, 'x1'), $R)",
        "Factorial($n)": "@factorial($n)",
        "TransposedMat($A)": "@transposed($A)",
        "MonomialLexOrdering($f, $g, *$X)": "MonomialLexOrdering([$f, $g, *$X])",
        "MonomialGrlexOrdering($f, $g, *$X)": "MonomialGrlexOrdering([$f, $g, *$X])",
        "MonomialGrevlexOrdering($f, $g, *$X)": "MonomialGrevlexOrdering([$f, $g, *$X])",
    },
    elements={
        "Z[x]": "$f",
        "Q[x]": "($f)*x^0",
        "Q[x,y]": "($f)*x^0",
        "GF[x]": "UnivariatePolynomial(GF($p), $list*One(GF($p)))",
    },
    matrices={"": "[$rows]", "GF": "([$rows]*One(GF($p)))"},
    imaginary_unit="E(4)",
    lists_are_matrices=True,
)
