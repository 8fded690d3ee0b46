"""Whether a term is a value, or still has work in it and so may only restate a problem."""

from collections.abc import Collection, Hashable

from ringcert_verifier.rules.formula_terms import OPERATORS

from ...notation.rings import Json
from .terms import op_of, parts

_ARITHMETIC = ("", "+", "-", "*", "/", "^", "matrix", "row", "set")


def _unsigned(term: Json) -> Json:
    return term["of"][0] if op_of(term) == "-" else term


def _summands(term: Json) -> list[Json]:
    return term["of"] if op_of(term) == "+" else [term]


def _monomial(term: Json, variables: Collection[str]) -> Hashable | None:
    """Its letters and their exponents, or None if it has a product left to work out."""
    term = _unsigned(term)
    if op_of(term) == "/" and type(term["of"][1]) is int:
        term = _unsigned(term["of"][0])
    powers: dict[str, int] = {}
    coefficients = 0
    for factor in term["of"] if op_of(term) == "*" else [term]:
        base, exponent = factor["of"] if op_of(factor) == "^" else (factor, 1)
        if isinstance(base, str) and type(exponent) is int and exponent >= 0:
            if base in powers:
                return None
            powers[base] = exponent
        elif _is_coefficient(factor, variables) and not (op_of(factor) == "+" and factor is term):
            coefficients += 1
        else:
            return None
    if coefficients > 1 or _opens_further(term, powers, variables):
        return None
    return frozenset(powers.items())


def _opens_further(term: Json, powers: dict[str, int], variables: Collection[str]) -> bool:
    """a*(a + 1) does, where a is no variable, and x*(a + 1) does not."""
    has_a_sum = op_of(term) == "*" and any(op_of(factor) == "+" for factor in term["of"])
    is_power = any(k > 1 for name, k in powers.items() if name == "i" or len(name) > 4)
    return is_power or (has_a_sum and any(name not in variables for name in powers))


def _is_coefficient(term: Json, variables: Collection[str]) -> bool:
    """A number, or an element such as a + 1 of the field of coefficients."""
    if op_of(term) in ("/", "-"):
        top, *bottom = term["of"]
        return _is_coefficient(top, variables) and all(type(n) is int for n in bottom)
    letters = [part for part in parts(term) if isinstance(part, str)]
    is_constant = letters and not any(letter in variables for letter in letters)
    return type(term) is int or bool(is_constant and op_of(term) == "+" and is_expanded(term, ()))


def is_expanded(term: Json, variables: Collection[str], collected: bool = False) -> bool:
    """A sum of monomials, perhaps over a number. If `collected`, no two are alike."""
    inner = _unsigned(term)
    if op_of(inner) == "/" and type(inner["of"][1]) is int and op_of(inner["of"][0]) == "+":
        term = inner["of"][0]
    summands = [part for summand in _summands(term) for part in _constant_part(summand, variables)]
    monomials = [_monomial(summand, variables) for summand in summands]
    return None not in monomials and not (collected and len(set(monomials)) < len(monomials))


def _constant_part(term: Json, variables: Collection[str]) -> list[Json]:
    return term["of"] if op_of(term) == "+" and _is_coefficient(term, variables) else [term]


def is_plain(term: Json, variables: Collection[str]) -> bool:
    """A number, a polynomial that is written out, a quotient of two, or a matrix or set of such."""
    if op_of(term) in ("matrix", "row", "set"):
        return all(is_plain(part, variables) for part in term["of"])
    inner = _unsigned(term)
    halves = inner["of"] if op_of(inner) == "/" else [term]
    return all(is_expanded(half, variables, collected=True) for half in halves)


def has_a_call(term: Json) -> bool:
    return any(op_of(part) not in _ARITHMETIC for part in parts(term))


def is_value(answer: Json, expression: Json, variables: Collection[str]) -> bool:
    """Arithmetic is allowed in the value of a function or a remainder, since it cannot restate
    one. So is a product for a sum with letters. Any other answer must be worked out."""
    if answer is None or type(answer) is int:
        return True
    if isinstance(answer, bool) or has_a_call(answer):
        return False
    asked = op_of(expression)
    if is_plain(answer, variables):
        return True
    if asked == "mod":
        return bool(answer != expression["of"][0])
    if asked and asked not in OPERATORS:
        return answer not in expression["of"]
    has_letters = any(isinstance(part, str) and part in variables for part in parts(answer))
    return asked == "+" and has_letters and op_of(_unsigned(answer)) in ("*", "^", "/")
