"""Factorisations as products, matrices, dictionaries and lists."""

from ..errors import Unreadable
from .constants import Factor, made_primitive, with_constant, with_primes, written
from .elements import ElementWriter, integer
from .question import Question
from .shapes import expected, items, rows
from .syntax import Atom, Call, Chain, Group, Node, Pair, Power, bare

_SIGNS = {"": 1, "*": 1, "/": -1}  # of the exponent that follows an operator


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
            factors = [Factor(writer.text(unit), 1), *_powers(pairs, writer)]
        case [base, Atom()] if question.dialect.name == "pari" and items(base) is None:
            raise Unreadable("ambiguous: this may be two factors, or one and its exponent")
        case [first, *_] if items(first) is None and not isinstance(first, Pair):
            factors = [Factor(writer.text(base), 1) for base in values]
        case _:
            factors = with_constant(_powers(values, writer), question)
    if question.kind == "factor" and question.ring["type"] == "Z" and question.variables:
        factors = made_primitive(factors, question) if question.dialect.monic_factors else factors
        factors = with_primes(factors, question)
    return written(factors)


def _powers(pairs: list[Node], writer: ElementWriter) -> list[Factor]:
    factors = []
    for pair in map(bare, pairs):
        parts = [pair.key, pair.value] if isinstance(pair, Pair) else items(pair)
        if parts is None or len(parts) != 2 or (exponent := integer(parts[1])) is None:
            raise expected("pairs of a factor and an integer exponent", pair)
        factors.append(Factor(writer.text(parts[0]), exponent))
    return factors


def _multiplied(value: Node, writer: ElementWriter, exponent: int = 1) -> list[Factor]:
    match value := bare(value):
        case Chain([("-", operand)]):
            return [Factor("-1", exponent), *_multiplied(operand, writer, exponent)]
        case Chain(links) if all(operator in _SIGNS for operator, _ in links):
            return [
                f for by, node in links for f in _multiplied(node, writer, exponent * _SIGNS[by])
            ]
        case Power(base, power) if not isinstance(base, Call) and (k := integer(power)):
            return _multiplied(base, writer, exponent * k)
    return [Factor(writer.text(value), exponent)]
