"""The constants that the systems leave out of a factorisation, or spread over its factors.

Only a constant is ever supplied or moved. The other factors stay as they were printed, so a
missing, wrong or reducible factor is still refuted.
"""

import re
from fractions import Fraction
from math import gcd
from typing import NamedTuple

from ringcert_generator.domains import domain
from ringcert_generator.domains.sparse import Exponents, written_terms
from ringcert_generator.encoding import Fields, Json, integer_text, split_quotient

from ..notation import read_claim, read_statement
from .generators import prime_powers, spellings
from .question import Question

_MOST_BITS = 8_000_000  # of a power that is worked out here, before the verifier's own limits


class Factor(NamedTuple):
    base: str
    exponent: int


class _Polynomial(NamedTuple):
    terms: dict[Exponents, Json]
    denominator: int

    @property
    def leading(self) -> Json:
        return self.terms[max(self.terms)] if self.terms else 0

    @property
    def is_constant(self) -> bool:
        return not any(map(any, self.terms))


def _polynomial(ring: Fields, element: Json) -> _Polynomial:
    numerator, denominator = split_quotient(element)
    return _Polynomial(dict(written_terms(ring, numerator)), denominator)


def written(factors: list[Factor]) -> str:
    """A listed factor such as x^2 or 2*x is claimed irreducible: a sum keeps it in one piece."""
    whole = [
        (base if re.fullmatch(r"\w+|ideal\(.*", base) else f"(0 + ({base}))", exponent)
        for base, exponent in factors
    ]
    return " * ".join([f"{base}^({integer_text(exponent)})" for base, exponent in whole]) or "1"


def _over_q(factors: list[Factor], question: Question) -> list[_Polynomial]:
    texts = ", ".join(["0", *[base for base, _ in factors], "0"])
    _, ring, fields = read_statement(f"gcd({texts}) over Q[{', '.join(question.variables)}]")
    return [_polynomial(ring, element) for element in fields["elements"][1:-1]]


def powers_in_ring(factors: list[Factor], question: Question) -> list[Fields]:
    """The factors as elements of the problem's ring."""
    problem = f"factor({question.text.partition('(')[2]}"
    if question.ring["type"] == "Q" and " over " not in problem:
        problem += " over Q"
    powers: list[Fields] = read_claim(problem, written(factors)).fields["answer"]
    return powers


def _whole(question: Question) -> list[tuple[Json, int]]:
    """What is factored, as a product of powers."""
    if quotient := question.fields.get("quotient"):
        return [(quotient["numerator"], 1), (quotient["denominator"], -1)]
    return [(question.fields["element"], 1)]


def with_constant(factors: list[Factor], question: Question) -> list[Factor]:
    """PARI omits a polynomial's content and sign, python-flint a sign, and Sage any unit."""
    ring, dialect, missing = question.ring, question.dialect, None
    if not question.fields.keys() & {"element", "quotient"}:
        return factors
    if question.variables:
        variable = re.compile("|".join(question.variables))
        has_constant = dialect.name == "pari" and not all(variable.search(b) for b, _ in factors)
        if dialect.drops_content and not has_constant:
            find = _missing_fraction if ring["type"] in ("Z", "Q") else _missing_scalar
            missing = find(factors, question)
    elif dialect.drops_sign and ring["type"] in ("Z", "Q"):
        is_negative = split_quotient(question.fields["element"])[0] < 0
        missing = "-1" if is_negative and all(base.isdigit() for base, _ in factors) else None
    elif dialect.name == "sage" and spellings(ring):
        missing = _missing_unit(factors, question)
    return factors if missing is None else [Factor(missing, 1), *factors]


def _missing_unit(factors: list[Factor], question: Question) -> str | None:
    """In a quadratic order."""
    order, powers = domain(question.ring), powers_in_ring(factors, question)
    if any(power["exponent"] < 0 for power in powers):
        return None
    product = order.product([order.decode(f["base"]) ** f["exponent"] for f in powers])
    element = order.decode(question.fields["element"])
    missing = None if product == 0 else order.quotient(element, product)
    if missing is None or not order.is_unit(missing):
        return None
    return _scalar_text(order.encode(missing), spellings(question.ring))


def _missing_fraction(factors: list[Factor], question: Question) -> str | None:
    leads = [Fraction(f.leading, f.denominator) for f in _over_q(factors, question)]
    if not (product := _constant(leads, factors)):
        return None
    missing = 1 / product
    for element, exponent in _whole(question):
        f = _polynomial(question.ring, element)
        missing *= Fraction(f.leading, f.denominator) ** exponent if f.terms else 0
    if missing.denominator == 1:
        return integer_text(missing.numerator)
    if question.ring["type"] == "Z" and "element" in question.fields:
        return None
    return f"{integer_text(missing.numerator)}/{integer_text(missing.denominator)}"


def _missing_scalar(factors: list[Factor], question: Question) -> str | None:
    """Over a finite field or a number field, as a quotient of leading coefficients."""
    powers = _whole(question)
    powers += [(power["base"], -power["exponent"]) for power in powers_in_ring(factors, question)]
    parts = []
    for element, exponent in powers:
        f = _polynomial(question.ring, element)
        if not f.terms:
            return None
        lead = _scalar_text(f.leading, spellings(question.ring))
        parts.append(f"(({lead})/{integer_text(f.denominator)})^({integer_text(exponent)})")
    return "*".join(parts)


def _scalar_text(nested: Json, generators: list[str]) -> str:
    if not isinstance(nested, list):
        return integer_text(nested)
    terms = [
        f"({_scalar_text(c, generators[1:])})*{generators[0]}^{k}"
        for k, c in enumerate(nested)
        if c
    ]
    return " + ".join(terms) or "0"


def _constant(values: list[Fraction], factors: list[Factor]) -> Fraction | None:
    """The product of the values to the factors' exponents, if that is cheap."""
    result, bits = Fraction(1), 0
    for value, (_, exponent) in zip(values, factors, strict=True):
        bits += (abs(value.numerator * value.denominator).bit_length() - 1) * abs(exponent)
        if not value or bits > _MOST_BITS:
            return None
        result *= value**exponent
    return result


def made_primitive(factors: list[Factor], question: Question) -> list[Factor]:
    """Over Q, GAP and Sage make each factor monic but the first, which holds the constant.

    Sage keeps it apart, unless its symbolic ring has a lone factor to multiply it into.
    """
    bases = _over_q(factors, question)
    first = 0 if question.dialect.name == "sage" and len(factors) > 1 else 1
    if any(f.leading != f.denominator and not f.is_constant for f in bases[first:]):
        return factors
    contents, primitive = [], []
    for f, (_, exponent) in zip(bases, factors, strict=True):
        content = f.leading if f.is_constant else gcd(*f.terms.values())
        contents.append(Fraction(content, f.denominator))
        if not f.is_constant:
            primitive.append(Factor(_divided(f, content, question.variables), exponent))
    constant = _constant(contents, factors)
    if constant is None or not primitive:
        return factors
    scale = [(constant.numerator, 1), (constant.denominator, -1)]
    return [Factor(integer_text(n), k) for n, k in scale if n != 1] + primitive


def _divided(f: _Polynomial, divisor: int, variables: list[str]) -> str:
    def term(exponents: Exponents, c: int) -> str:
        powers = [f"{x}^{k}" for x, k in zip(variables, exponents, strict=True)]
        return "*".join([f"({integer_text(c // divisor)})", *powers])

    return " + ".join([term(*item) for item in f.terms.items()])


def with_primes(factors: list[Factor], question: Question) -> list[Factor]:
    """The systems leave a polynomial's content whole, even when it is all of the polynomial."""
    f = _polynomial(question.ring, question.fields["element"])
    if not (f.terms and f.is_constant) or factors != [Factor(integer_text(f.leading), 1)]:
        return factors
    primes = [Factor(integer_text(p), e) for p, e in prime_powers(abs(f.leading))]
    return [Factor("-1", 1)] * (f.leading < 0) + primes


def as_a_power(polynomial: str, question: Question) -> str | None:
    """As q^k with k > 1, if it is that. It has one variable."""
    R, powers = domain(question.ring), powers_in_ring([Factor(polynomial, 1)], question)
    f = R.decode(powers[0]["base"] if powers else 1)
    if f.degree() < 2 or len(factors := R.factors(f)) > 1:
        return None
    k = f.degree() // factors[0].degree()
    constant = R.quotient(f, factors[0] ** k)
    names = [*question.variables, *spellings(question.ring)]
    quotients = [split_quotient(R.encode(g)) for g in (constant, factors[0])]
    c, q = [f"(({_scalar_text(top, names)})/{integer_text(bottom)})" for top, bottom in quotients]
    return f"{c}/{q}^{k}" if k > 1 else None
