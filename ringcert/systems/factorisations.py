"""Factorisations as products, matrices, dictionaries and lists, and the constants that they omit.

Only a constant is ever supplied or moved. The other factors stay as they were printed, so a
missing, wrong or reducible factor is still refuted.
"""

import re
from fractions import Fraction
from math import gcd
from typing import Any, NamedTuple

from ringcert_generator.encoding import Json, decode_integer, integer_text, split_quotient

from ..errors import Unreadable
from ..notation import read_claim, read_statement
from .elements import ElementWriter, integer
from .generators import prime_powers, theta
from .question import Question
from .shapes import expected, items, rows
from .syntax import Atom, Call, Chain, Group, Node, Pair, Power, bare

_MOST_BITS = 8_000_000  # of a power that is worked out here, before the verifier's own limits
_SIGNS = {"": 1, "*": 1, "/": -1}  # of the exponent that follows an operator


class _Factor(NamedTuple):
    base: str
    exponent: int


def factorisation(value: Node, question: Question) -> str:
    writer = ElementWriter(question)
    matrix = rows(value)
    values: list[Node] | None = items(value) if matrix is None else [Group("[", r) for r in matrix]
    if values and question.convention == "flat":  # GAP's primes and exponents, in turn
        values = [Group("[", values[k : k + 2]) for k in range(0, len(values), 2)]
    match values:
        case None if question.dialect.name == "sage" and question.variables:
            factors = _multiplied(value, writer)
        case None:
            return writer.text(value)
        case [unit, Group("[", pairs)] if items(unit) is None:
            factors = [_Factor(writer.text(unit), 1), *_powers(pairs, writer)]
        case [base, Atom()] if question.dialect.name == "pari" and items(base) is None:
            raise Unreadable("ambiguous: this may be two factors, or one and its exponent")
        case [first, *_] if items(first) is None and not isinstance(first, Pair):
            factors = [_Factor(writer.text(base), 1) for base in values]
        case _:
            factors = _with_constant(_powers(values, writer), question)
    is_over_z = question.kind == "factor" and question.ring["type"] == "Z"
    if question.dialect.monic_factors and is_over_z and question.variables:
        factors = _made_primitive(factors, question)
    return _written(_with_primes(factors, question))


def _powers(pairs: list[Node], writer: ElementWriter) -> list[_Factor]:
    factors = []
    for pair in map(bare, pairs):
        parts = [pair.key, pair.value] if isinstance(pair, Pair) else items(pair)
        if parts is None or len(parts) != 2 or (exponent := integer(parts[1])) is None:
            raise expected("pairs of a factor and an integer exponent", pair)
        factors.append(_Factor(writer.text(parts[0]), exponent))
    return factors


def _multiplied(value: Node, writer: ElementWriter, exponent: int = 1) -> list[_Factor]:
    match value := bare(value):
        case Chain([("-", operand)]):
            return [_Factor("-1", exponent), *_multiplied(operand, writer, exponent)]
        case Chain(links) if all(operator in _SIGNS for operator, _ in links):
            return [
                f for by, node in links for f in _multiplied(node, writer, exponent * _SIGNS[by])
            ]
        case Power(base, Atom() as power) if not isinstance(base, Call) and (k := integer(power)):
            return _multiplied(base, writer, exponent * k)
    return [_Factor(writer.text(value), exponent)]


def _written(factors: list[_Factor]) -> str:
    """A listed factor such as x^2 or 2*x is claimed irreducible: a sum keeps it in one piece."""
    whole = [
        (base if re.fullmatch(r"\w+|ideal\(.*", base) else f"(0 + ({base}))", exponent)
        for base, exponent in factors
    ]
    return " * ".join([f"{base}^({integer_text(exponent)})" for base, exponent in whole]) or "1"


def _over_q(factors: list[_Factor], question: Question) -> list[Json]:
    """Each factor as a polynomial over Q in the problem's variables."""
    texts, variables = ", ".join(["0", *[base for base, _ in factors]]), question.variables
    problem = f"gcd({texts}, 0) over Q[{', '.join(variables)}]"
    elements: list[Json] = read_statement(problem).fields["elements"]
    return elements[1:-1]


def _leading(element: Json, depth: int) -> tuple[Json, int, int]:
    """The numerator and denominator of the leading coefficient, and the leading term's degree."""
    top, bottom = split_quotient(element)
    degree = 0
    for _ in range(depth):
        if isinstance(top, list):
            top, degree = (top[-1], degree + len(top) - 1) if top else (0, degree)
    return top, bottom, degree


def _with_constant(factors: list[_Factor], question: Question) -> list[_Factor]:
    """PARI omits a polynomial's content and sign, python-flint a sign, and Sage any unit."""
    ring, dialect = question.ring, question.dialect
    if question.kind not in ("factor", "squarefree"):
        return factors
    if dialect.drops_sign and ring["type"] in ("Z", "Q") and not question.variables:
        is_negative = split_quotient(question.fields["element"])[0] < 0
        unsigned = is_negative and all(base.isdigit() for base, _ in factors)
        return [_Factor("-1", 1), *factors] if unsigned else factors
    if dialect.name == "sage" and "d" in ring and not question.variables:
        return _with_unit(factors, question)
    if not (dialect.drops_content and question.variables):
        return factors
    variable = re.compile("|".join(question.variables))
    if dialect.name == "pari" and not all(variable.search(base) for base, _ in factors):
        return factors  # It has a constant, which must then be right.
    missing = (_missing_scalar if "p" in ring else _missing_fraction)(factors, question)
    return factors if missing is None else [_Factor(missing, 1), *factors]


def _with_unit(factors: list[_Factor], question: Question) -> list[_Factor]:
    """In a quadratic order. What is missing is supplied only if it is a unit."""
    from ringcert_generator.domains import domain

    order = domain(question.ring)
    powers = read_claim(question.text, _written(factors)).fields["answer"]
    if any(power["exponent"] < 0 for power in powers):
        return factors
    product = order.product([order.decode(f["base"]) ** f["exponent"] for f in powers])
    element = order.decode(question.fields["element"])
    missing = None if product == 0 else order.quotient(element, product)
    if missing is None or not order.is_unit(missing):
        return factors
    return [_Factor(_polynomial_text(order.encode(missing), [theta(question.ring)]), 1), *factors]


def _with_primes(factors: list[_Factor], question: Question) -> list[_Factor]:
    """The systems leave a polynomial's content whole, even when it is all of the polynomial."""
    if question.kind != "factor" or question.ring["type"] != "Z" or not question.variables:
        return factors
    constant, _, degree = _leading(question.fields["element"], len(question.variables))
    if degree or not constant or factors != [_Factor(integer_text(constant), 1)]:
        return factors
    primes = [_Factor(integer_text(p), e) for p, e in prime_powers(abs(constant))]
    return [_Factor("-1", 1)] * (constant < 0) + primes


def _missing_fraction(factors: list[_Factor], question: Question) -> str | None:
    depth = len(question.variables)
    leads = [Fraction(*_leading(base, depth)[:2]) for base in _over_q(factors, question)]
    if not (product := _constant(leads, factors)):
        return None
    missing = Fraction(*_leading(question.fields["element"], depth)[:2]) / product
    if missing.denominator == 1:
        return integer_text(missing.numerator)
    if question.ring["type"] == "Z":
        return None
    return f"{integer_text(missing.numerator)}/{integer_text(missing.denominator)}"


def _missing_scalar(factors: list[_Factor], question: Question) -> str | None:
    """Over a finite field."""
    from ringcert_generator.domains import domain

    polynomials = domain(question.ring)

    def leading(element: Json) -> Any:
        return polynomials.decode([_leading(element, 1)[0]])

    powers = read_claim(question.text, _written(factors)).fields["answer"]
    product = polynomials.product([leading(f["base"]) ** abs(f["exponent"]) for f in powers])
    if product == 0:
        return None
    missing = polynomials.encode(polynomials.quotient(leading(question.fields["element"]), product))
    return _polynomial_text(_leading(missing, 1)[0], [question.ring.get("generator", "")])


def _constant(values: list[Fraction], factors: list[_Factor]) -> Fraction | None:
    """The product of the values to the factors' exponents, if that is cheap."""
    result, bits = Fraction(1), 0
    for value, (_, exponent) in zip(values, factors, strict=True):
        bits += (abs(value.numerator * value.denominator).bit_length() - 1) * abs(exponent)
        if not value or bits > _MOST_BITS:
            return None
        result *= value**exponent
    return result


def _made_primitive(factors: list[_Factor], question: Question) -> list[_Factor]:
    """Over Q, GAP and Sage make each factor monic but the first, which holds the constant."""
    bases, depth = _over_q(factors, question), len(question.variables)
    leads = [_leading(base, depth) for base in bases]
    if any(top != bottom and degree for top, bottom, degree in leads[1:]):
        return factors
    # Sage's symbolic ring multiplies the constant into a lone factor.
    is_product = question.dialect.name == "sage" and len(factors) > 1
    if is_product and any(top != bottom and degree for top, bottom, degree in leads):
        return factors
    contents, primitive = [], []
    for base, (top, _, degree), (_, exponent) in zip(bases, leads, factors, strict=True):
        numerator, denominator = split_quotient(base)
        content = _content(numerator) if degree else top
        contents.append(Fraction(content, denominator))
        if degree:
            text = _polynomial_text(numerator, question.variables, content)
            primitive.append(_Factor(text, exponent))
    constant = _constant(contents, factors)
    if constant is None or not primitive:
        return factors
    scale = [(constant.numerator, 1), (constant.denominator, -1)]
    return [_Factor(integer_text(n), k) for n, k in scale if n != 1] + primitive


def _content(nested: Json) -> int:
    return gcd(*map(_content, nested)) if isinstance(nested, list) else decode_integer(nested)


def _polynomial_text(nested: Json, variables: list[str], divisor: int = 1) -> str:
    if not isinstance(nested, list):
        return integer_text(decode_integer(nested) // divisor)
    terms = [
        f"({_polynomial_text(c, variables[1:], divisor)})*{variables[0]}^{k}"
        for k, c in enumerate(nested)
        if c
    ]
    return " + ".join(terms) or "0"
