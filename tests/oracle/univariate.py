"""What claims about roots, repeated factors and quotients of polynomials mean."""

from fractions import Fraction
from itertools import combinations

from sympy import Poly, Symbol, divisors

from .finite_fields import FiniteFieldPolynomials
from .matrices import determinant, has_prime_constants, minors, side
from .numbers import Integers, Rationals
from .outcomes import affordable, posed
from .polynomials import Polynomials
from .rings import integer


def _variable(R, index):
    if isinstance(R, Polynomials):
        return R.R.gens[index]
    affordable(R.variables == 1)
    return R.read([0, 1])


def _coefficients(R, f, index=0):
    """From the constant term up, as elements of R."""
    if not f:
        return []
    if isinstance(R, Polynomials):
        return [f.coeff_wrt(index, k) for k in range(f.degree(index) + 1)]
    affordable(isinstance(R, FiniteFieldPolynomials))
    return [R.read([c]) for c in R.write(f)]


def _at(R, f, r):
    value = R.read(0)
    for c in reversed(_coefficients(R, f)):
        value = value * r + c
    return value


def _powers(R, answer):
    powers = [(R.read(f["base"]), integer(f["exponent"])) for f in answer]
    posed(all(base or e > 0 for base, e in powers))
    top = R.product([R.power(base, e) for base, e in powers if e > 0])
    bottom = R.product([R.power(base, -e) for base, e in powers if e < 0])
    return top, bottom, [base for base, e in powers if e]


def _is_squarefree(R, f):
    if R.is_constant(f):
        n = abs(int(f if isinstance(R, Integers) else f.LC))
        affordable(n < 10**10)
        return all(n % (d * d) for d in range(2, int(n**0.5) + 2))
    if isinstance(R, Polynomials):
        return all(e == 1 for _, e in f.factor_list()[1])
    x = _variable(R, 0)
    terms = [R.read(k) * c * R.power(x, k - 1) for k, c in enumerate(_coefficients(R, f)) if k]
    return R.is_constant(R.gcd([f, sum(terms, R.read(0))]))


def squarefree(R, element, answer):
    posed(R.variables or isinstance(R, Integers))
    a = R.read(element)
    posed(a)

    def is_trivial(b):
        return R.is_unit(b) or (R.is_constant(b) and not R.is_constant(a))

    top, bottom, bases = _powers(R, answer)
    if top != a * bottom or not is_trivial(bottom):
        return False
    bases = [b for b in bases if not is_trivial(b)]
    coprime = all(is_trivial(R.gcd(list(pair))) for pair in combinations(bases, 2))
    return coprime and all(_is_squarefree(R, b) for b in bases)


def _candidates(R, f):
    if isinstance(R, FiniteFieldPolynomials):
        affordable(R.F.size <= 1000)
        return [R.read([list(c) if R.is_extension else sum(c)]) for c in R.F.scalars()]
    affordable(isinstance(R, Polynomials))
    written = R.write(f)
    whole = [c for c in (written["numerator"] if isinstance(written, dict) else written) if c]
    affordable(abs(whole[0] * whole[-1]) < 10**12)
    bottoms = divisors(whole[-1]) if R.over_q else [1]
    tops = [0, *[sign * d for d in divisors(whole[0]) for sign in (1, -1)]]
    return [R.quotient(R.read(p), R.read(q)) for p in tops for q in bottoms]


def zeros(R, element, answer):
    posed(R.variables == 1)
    f, listed = R.read(element), R.read_all(answer or [])
    posed(f and all(map(R.is_constant, listed)))
    roots = [r for r in _candidates(R, f) if not _at(R, f, r)]
    return all(r in roots for r in listed) and all(r in listed for r in roots)


def _ratio(R, written):
    top, bottom = R.read_all([written["numerator"], written["denominator"]])
    posed(bottom)
    return top, bottom


def cancel(R, quotient, answer):
    posed(R.variables or isinstance(R, Integers))
    (f, g), (p, q) = _ratio(R, quotient), _ratio(R, answer)
    return p * g == f * q and R.is_unit(R.gcd([p, q]))


def apart(R, quotient, answer):
    posed(R.variables == 1 and not has_prime_constants(R))
    (f, g), p, q, right = _ratio(R, quotient), R.read(answer["polynomial"]), R.read(1), True
    for term in answer["terms"]:
        top, base, k = R.read(term["numerator"]), R.read(term["base"]), integer(term["exponent"])
        posed(k > 0 and not R.is_constant(base))
        p, q = p * R.power(base, k) + top * q, q * R.power(base, k)
        right = right and R.size(top) < R.size(base) and R.is_irreducible(base)
    return right and p * g == f * q


def factor(R, quotient, answer):
    posed(R.variables)
    f, g = _ratio(R, quotient)
    posed(not R.divides(g, f))
    top, bottom, bases = _powers(R, answer)
    return top * g == f * bottom and all(R.is_constant(b) or R.is_irreducible(b) for b in bases)


def valuation(R, quotient, p, answer):
    posed(R.variables)
    (f, g), p, k = _ratio(R, quotient), R.read(p), integer(answer)
    posed(f and p and R.is_irreducible(p))
    while R.divides(p, f):
        f, k = R.quotient(f, p), k - 1
    while R.divides(p, g):
        g, k = R.quotient(g, p), k + 1
    return k == 0


def _sylvester(R, f, g):
    size = len(f) + len(g) - 2
    rows = [(h, len(h) - 1 + i) for h, other in ((f, g), (g, f)) for i in range(len(other) - 1)]
    zero = R.read(0)
    return [[h[k - j] if 0 <= k - j < len(h) else zero for j in range(size)] for h, k in rows]


def resultant(R, f, g, x):
    f, g = _coefficients(R, f, x), _coefficients(R, g, x)
    return determinant(R, _sylvester(R, f, g)) if f and g else R.read(0)


def discriminant(R, f, x):
    f = _coefficients(R, f, x)
    posed(len(f) > 1)
    n, derivative = len(f) - 1, [R.read(k) * c for k, c in enumerate(f)][1:]
    value = determinant(R, _sylvester(R, f, derivative)) * R.read((-1) ** (n * (n - 1) // 2))
    return R.quotient(value, f[-1])


def countroots(R, f, a=None, b=None):
    """SymPy isolates the roots by continued fractions, and not by Sturm's theorem."""
    posed(f and (a is None) == (b is None))
    if isinstance(R, Integers | Rationals):
        return 0
    posed(isinstance(R, Polynomials) and R.variables == 1)
    roots = set(Poly([c.LC for c in reversed(_coefficients(R, f))], Symbol("x")).real_roots())
    if a is None:
        return len(roots)
    a, b = (Fraction(*end) if isinstance(end, list | tuple) else end for end in (a, b))
    posed(a <= b)
    return sum(bool(a <= r) and bool(r <= b) for r in roots)


def _characteristic_matrix(R, A, x):
    n, letter = side(A), _variable(R, x)
    posed(all(len(_coefficients(R, a, x)) < 2 for row in A for a in row))
    return [[R.read(int(i == j)) * letter - A[i][j] for j in range(n)] for i in range(n)]


def charpoly(R, A, x):
    return determinant(R, _characteristic_matrix(R, A, x))


def minpoly(R, A, x):
    """The characteristic polynomial over the gcd of the next smaller minors, made monic."""
    M = _characteristic_matrix(R, A, x)
    f = R.quotient(determinant(R, M), R.gcd(list(minors(R, M, len(M) - 1))))
    return R.quotient(f, _coefficients(R, f, x)[-1])


MEANINGS = {
    "squarefree": squarefree,
    "zeros": zeros,
    "cancel": cancel,
    "apart": apart,
    "factor-quotient": factor,
    "valuation-quotient": valuation,
}
FUNCTION_MEANINGS = {
    f.__name__: f for f in (resultant, discriminant, countroots, charpoly, minpoly)
}
