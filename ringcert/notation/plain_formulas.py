"""A short cut for plain formulas: `3^242 mod 385 = 9`, `phi(360) = 96`, `(x + 1)x = x^2 + x`.

It takes sums, products and powers: of integers and their functions, or of one letter. Like `plain`,
it never reports a fault, and a test holds that the general reader agrees with it.

Tokens are taken from the end of a list. A form that is not plain raises ValueError.
"""

from functools import cache

from ..problems import catalogue, index
from .patterns import lazy_pattern
from .plain_forms import LETTERS, LONGEST, boolean, element
from .rings import Description, Json

_DEEPEST = 20  # brackets, far inside the limit on nesting
_TOKEN = lazy_pattern(r"(?s)[1-9][0-9]*+| (?:[-+*=≡<>|]|[!<>]=|\(?mod) | is prime|[a-z]++\(?|, |.")
_LETTERS = frozenset(LETTERS)
_IS_MINUS = {" + ": False, "+": False, " - ": True, "-": True}
_RELATIONS = {f" {sign} ": sign for sign in ("=", "<", ">", "|", "!=", "<=", ">=")}
_ENDS = {"", ")", ", ", " mod ", " (mod ", " is prime", *_RELATIONS}


@cache
def _arity(name: str) -> int:
    """Of a function from integers to an integer, which is no problem too. Otherwise 0."""
    if name in index.KINDS_BY_NAME:
        return 0
    from ringcert_verifier.functions import FUNCTIONS

    row = FUNCTIONS[name]
    return len(row.arguments) * ({row.value, *row.arguments.values()} == {"integer"})


def _sum(tokens: list[str], letter: str) -> tuple[Json, str]:
    """With the token that ends it."""
    if tokens[-1].isdigit() and tokens[-2] in _ENDS:  # many a side is one numeral
        return int(tokens.pop()), tokens.pop()
    terms, factors = [], []
    if is_minus := tokens[-1] == "-":
        tokens.pop()
    while True:
        factor = int(token) if (token := tokens.pop()).isdigit() else _atom(token, tokens, letter)
        if (token := tokens.pop()) == "^":
            factor = {"op": "^", "of": [factor, _atom(tokens.pop(), tokens, letter)]}
            token = tokens.pop()
        factors.append(factor)
        if letter and token in (letter, "("):
            tokens.append(token)
        elif token not in ("*", " * "):
            term = {"op": "*", "of": factors} if len(factors) > 1 else factor
            if is_minus:
                term = -term if type(term) is int and term > 0 else {"op": "-", "of": [term]}
            terms.append(term)
            if token not in _IS_MINUS:
                return {"op": "+", "of": terms} if len(terms) > 1 else term, token
            factors, is_minus = [], _IS_MINUS[token]


def _sum_up_to(closing: str, tokens: list[str], letter: str) -> Json:
    term, token = _sum(tokens, letter)
    if token != closing:
        raise ValueError
    return term


def _atom(token: str, tokens: list[str], letter: str) -> Json:
    if token.isdigit():
        return int(token)
    if token == letter != "":
        return token
    if token == "(":
        return _sum_up_to(")", tokens, letter)
    name = token[:-1] if token.endswith("(") else ""
    if letter or name not in index.TABLES["FUNCTIONS"] or not (count := _arity(name)):
        raise ValueError
    arguments = [_sum_up_to(closing, tokens, letter) for closing in [", "] * (count - 1) + [")"]]
    return {"op": name, "of": arguments}


def _modulus(tokens: list[str]) -> int:
    if not (token := tokens.pop()).isdigit():
        raise ValueError
    return int(token)


def _formula(tokens: list[str], letter: str) -> tuple[Json, bool]:
    """The term, and whether it is a relation."""
    left, sign = _sum(tokens, letter)
    if letter and sign not in (" = ", ""):
        raise ValueError
    if sign == " is prime" and tokens == [""]:
        return {"op": "isprime", "of": [left]}, True
    if is_remainder := sign == " mod ":
        left, sign = {"op": "mod", "of": [left, _modulus(tokens)]}, tokens.pop()
    if not sign:
        return left, False
    right, end = _sum(tokens, letter)
    if not end and sign in _RELATIONS:
        return {"op": _RELATIONS[sign], "of": [left, right]}, True
    if end in (" mod ", " (mod ") and sign in (" = ", " ≡ ") and not (letter or is_remainder):
        modulus = _modulus(tokens)
        if tokens == ([""] if end == " mod " else ["", ")"]):
            return {"op": "congruent", "of": [left, right, modulus]}, True
    raise ValueError


def _degree(term: Json) -> int:
    """Of 5, x, -x^2 or 3x^2. For any other term, -1."""
    if type(term) is dict and term["op"] == "-":
        term = term["of"][0]
    if type(term) is dict and term["op"] == "*" and len(factors := term["of"]) == 2:
        term = factors[1] if type(factors[0]) is int and type(factors[1]) is not int else None
    if type(term) is dict and term["op"] == "^":
        base, exponent = term["of"]
        return exponent if type(base) is str and type(exponent) is int and exponent > 0 else -1
    return 0 if type(term) is int else 1 if type(term) is str else -1


def _is_written_out(term: Json) -> bool:
    """An integer, or a sum of monomials of different degrees."""
    if type(term) is not dict:
        return True
    degrees = list(map(_degree, term["of"] if term["op"] == "+" else [term]))
    return min(degrees) >= 0 and len(set(degrees)) == len(degrees)


def _is_value(answer: Json, expression: Json, letter: str) -> bool:
    return bool(catalogue.table("STATEMENTS")["is-a-value"](answer, expression, list(letter)))


def _tokens(text: str) -> list[str]:
    if not (text.isascii() or text.replace("≡", "=").isascii()):  # other scripts have digits too
        raise ValueError
    return ["", *_TOKEN.findall(text)[::-1]]


def _whole_claim(tokens: list[str], letter: str) -> dict[str, Json]:
    term, is_relation = _formula(tokens, letter)
    if not is_relation:
        raise ValueError
    if term["op"] == "=":
        left, right = term["of"]
        if _is_written_out(right) or _is_value(right, left, letter):
            return {"expression": left, "answer": right}
    return {"expression": term, "answer": True}


def _with_answer(tokens: list[str], letter: str, answer: str) -> dict[str, Json]:
    term, is_relation = _formula(tokens, letter)
    if is_relation:
        return {"expression": term, "answer": boolean(answer, letter, None)}
    if not letter:
        return {"expression": term, "answer": element(answer, letter)}
    value = _sum_up_to("", _tokens(answer), letter)
    if "(" in answer or not _is_written_out(value):
        raise ValueError
    return {"expression": term, "answer": value}


def plain_formula(
    text: str, answer: str | None = None
) -> tuple[Description, dict[str, Json]] | None:
    """The ring and the claim's fields, or None if the general reader is needed."""
    if len(text) + len(answer or "") > LONGEST or text.count("(") > _DEEPEST:
        return None
    try:
        tokens = _tokens(text)
        variables = list(_LETTERS.intersection(tokens))
        letter = variables[0] if variables else ""
        if answer is None:
            fields = _whole_claim(tokens, letter)
        else:
            fields = _with_answer(tokens, letter, answer)
    except ValueError:
        return None
    return {"type": "Z", "variables": variables}, fields
