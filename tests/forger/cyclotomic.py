"""Bluffs for the lemma on cyclotomic polynomials."""

import sympy


def _bluff(random):
    """A product of divisors of x^n - 1, offered with a factorisation that is nearly right."""
    x, n = sympy.Symbol("x"), random.choice([4, 6, 8, 9, 12, 15, 16, 18])
    orders = random.choices(sympy.divisors(n), k=random.randint(0, 2)) + [n] * random.randint(0, 1)
    f = sympy.Poly(sympy.prod(sympy.cyclotomic_poly(d, x) for d in orders), x)
    powers = [{"p": p, "exponent": e} for p, e in sympy.factorint(n).items()]
    repeated = [{"p": p, "exponent": 1} for p in sympy.factorint(n, multiple=True)]
    powers = random.choice([powers, powers, repeated, [{"p": n, "exponent": 1}]])
    return [{"rule": "cyclotomic", "f": [int(c) for c in f.all_coeffs()[::-1]], "powers": powers}]


LEMMA_BLUFFS = {"cyclotomic": _bluff}
