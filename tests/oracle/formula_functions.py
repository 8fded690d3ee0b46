"""The simple functions of a formula, and the sorts of every function's arguments."""

from math import floor, gcd, isqrt

from .finite_fields import FiniteFieldPolynomials, Polynomial
from .formula_numbers import Ratio, is_unit_modulo, remainder, symbols
from .numbers import Integers, Localised, Rationals
from .outcomes import affordable, posed
from .polynomials import Polynomials
from .quadratic import QuadraticOrder
from .residue_rings import FiniteField, IntegersModulo

# Arguments: integer, rational, element, quotient, variable, Matrix, Ideal, literal; + repeats one.
# Values: integer, element, truth, set, Matrix, and "generic" for a polynomial in the elements.
_SORTS = {
    "e+>e": "gcd lcm",
    "e>e": "content",
    "ee>i": "valuation order",
    "ee>e": "inverse",
    "e>t": "isprime irreducible isunit isprimitive",
    "ee>t": "coprime associates |",
    "eI>t": "member",
    "I>t": "isprime-ideal",
    "I>i": "norm-ideal",
    "e>i": "norm",
    "ev>i": "degree",
    "q>e": "abs sqrt",
    "q>i": "floor",
    "qv>e": "derivative",
    "qqv>e": "eval",
    "i+>i": "phi tau sigma mu carmichael nextprime jacobi legendre kronecker binomial curveorder "
    "pointorder classnumber",
    "i>s": "divisors",
    "i>t": "issquarefree",
    "i>g": "factorial fibonacci",
    "eei>g": "lucasu lucasv",
    "M>e": "det",
    "M>i": "rank",
    "M>M": "inverse-matrix",
    "Mv>e": "charpoly minpoly",
    "eev>e": "resultant",
    "ev>e": "discriminant",
    "lr>t": "isconvergent",
    "err>i": "countroots",
}
SORTS = {name: tuple(sorts.split(">")) for sorts, names in _SORTS.items() for name in names.split()}


def _is_a_field(R):
    return type(R) is Rationals or isinstance(R, FiniteField)


def _has_divisibility(R):
    posed(not (_is_a_field(R) or isinstance(R, IntegersModulo)))


def _usual(R, a):
    if a is None or not a:
        return a
    if R.is_unit(a):
        return R.read(1)
    if isinstance(R, FiniteFieldPolynomials):
        return R.quotient(a, Polynomial(R.F, a.coefficients[-1:]))
    if isinstance(R, Polynomials) and R.description["type"] in ("Z", "Q"):
        lead = a[max(a)]
        return a.quo_ground(lead) if R.over_q else -a if lead < 0 else a
    if isinstance(R, QuadraticOrder) and R.associated(a, n := R.read(gcd(a.x, a.y))):
        return n
    affordable(isinstance(R, Integers | Rationals) and not isinstance(R, Localised))
    return abs(a)


def _gcd(R, *elements):
    posed(not isinstance(R, IntegersModulo))
    return _usual(R, R.gcd(list(elements)))


def _lcm(R, *elements):
    posed(not isinstance(R, IntegersModulo))
    return _usual(R, R.lcm(list(elements)))


def _content(R, f):
    posed(isinstance(R, Polynomials))
    return R.R(abs(f.content()))


def _valuation(R, a, p):
    posed(a and p and not R.is_unit(p) and not isinstance(R, IntegersModulo))
    if type(R) is Rationals:
        posed(R.is_irreducible(p))
        return _valuation(Integers(), a.numerator, int(p)) - _valuation(
            Integers(), a.denominator, int(p)
        )
    return 1 + _valuation(R, R.quotient(a, p), p) if R.divides(p, a) else 0


def _inverse(R, a, m):
    _has_divisibility(R)
    posed(m)
    remainder(Ratio.of(R, a), m)
    if R.is_unit(m):
        return R.read(0)
    return remainder(Ratio(R, R.read(1), a), m) if is_unit_modulo(R, a, m) else None


def _with_divisibility(meaning):
    return lambda R, *arguments: _has_divisibility(R) or meaning(R, *arguments)


def _divides(R, a, b):
    posed(type(R) is not Rationals)
    return R.divides(a, b)


def _coprime(R, a, b):
    common = R.gcd([a, b])
    return common is not None and R.is_unit(common)


def _norm(R, a):
    posed(isinstance(R, QuadraticOrder))
    return a.norm


def _sqrt(R, a):
    posed(a.real() >= 0)
    x, y, _ = a.coordinates()
    root = isqrt(x.numerator * x.denominator)
    affordable(not y and root * root == x.numerator * x.denominator)
    return Ratio(R, R.read(root), R.read(x.denominator))


def _monomials(R, f):
    """Each constant coefficient, with its exponents."""
    if isinstance(R, FiniteFieldPolynomials):
        return [(Polynomial(R.F, (c,)), (k,)) for k, c in enumerate(f.coefficients) if c]
    if isinstance(R, IntegersModulo):
        return [(R.read(c), exponents) for exponents, c in f.terms]
    if isinstance(R, Polynomials):
        return [(R.R(c), exponents) for exponents, c in f.items()]
    affordable(not R.variables)
    return [(f, ())]


def _at(R, monomials, point):
    total = Ratio.of(R, R.read(0))
    for c, exponents in monomials:
        term = Ratio.of(R, c)
        for x, k in zip(point, exponents, strict=True):
            term *= x**k
        total += term
    return total


def _letters(R, x):
    posed(R.variables == 1 or x is not None)
    return [Ratio.of(R, symbols(R)[name]) for name in R.description["variables"]], x or 0


def _degree(R, f, x=None):
    posed(f and (isinstance(R, Integers) or R.variables or not symbols(R)))
    return max(sum(e) if x is None else e[x] for _, e in _monomials(R, f))


def _derivative(R, f, x=None):
    point, x = _letters(R, x)

    def of(g):
        terms = [(c * R.read(e[x]), e) for c, e in _monomials(R, g) if e[x]]
        return _at(R, [(c, (*e[:x], e[x] - 1, *e[x + 1 :])) for c, e in terms], point)

    p, q = Ratio.of(R, f.top), Ratio.of(R, f.bottom)
    return (of(f.top) * q + -(p * of(f.bottom))) * (q * q).inverse()


def _eval(R, f, a, x=None):
    point, x = _letters(R, x)
    point[x] = a
    return _at(R, _monomials(R, f.top), point) * _at(R, _monomials(R, f.bottom), point).inverse()


FUNCTION_MEANINGS = {
    "gcd": _gcd,
    "lcm": _lcm,
    "content": _content,
    "valuation": _valuation,
    "inverse": _inverse,
    "isprime": _with_divisibility(lambda R, a: R.is_prime(a)),
    "irreducible": _with_divisibility(lambda R, a: R.is_irreducible(a)),
    "member": _with_divisibility(lambda R, a, ideal: R.contains(ideal, a)),
    "isprime-ideal": _with_divisibility(lambda R, ideal: R.is_prime_ideal(ideal)),
    "coprime": _with_divisibility(_coprime),
    "|": _divides,
    "isunit": lambda R, a: bool(a) if type(R) is Rationals else R.divides(a, R.read(1)),
    "associates": lambda R, a, b: _divides(R, a, b) and _divides(R, b, a),
    "norm": _norm,
    "abs": lambda R, a: -a if a.real() < 0 else a,
    "floor": lambda R, a: floor(a.real()),
    "sqrt": _sqrt,
    "degree": _degree,
    "derivative": _derivative,
    "eval": _eval,
}
