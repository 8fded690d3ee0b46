"""Witnesses for the operators of a formula, and for its simple functions."""

from collections.abc import Callable
from typing import Any

import gmpy2

from ..domains import Domain, Value
from ..encoding import Fields, Json, split_quotient
from ..errors import IllPosed, Unsupported
from . import PROVERS
from .lemmas import Lemmas

Witness = Callable[[Any, Fields, Lemmas], Fields]


def _is_modular(R: Domain) -> bool:
    return bool(R.description["type"] == "Z/nZ")


def _quotient(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return {"quotient": R.encode(R.quotient(R.decode(call["a"]), R.decode(call["b"])))}


def _reduced(R: Any, a: Value, m: Value) -> Value:
    if R.description["type"] == "Z" and R.description["variables"] and m.is_constant():
        (n,) = R.terms(m).values()
        return R.from_terms({e: c % abs(n) for e, c in R.terms(a).items()})
    return R.reduce(a, m)


def _remainder(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return {"remainder": R.encode(_reduced(R, R.decode(call["a"]), R.decode(call["m"])))}


def _reciprocal(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    if _is_modular(R):
        from .zero_divisors import reciprocal

        return reciprocal(R, call["a"], call["m"])
    a, m = R.decode(call["a"]), R.decode(call["m"])
    if coefficients := R.combination(R.decode(1), [a, m]):
        return {"inverse": R.encode(_reduced(R, coefficients[0], m))}
    if R.is_unit(common := R.gcd(a, m)):
        raise IllPosed("this divides by something that has no inverse under its modulus")
    return {"annihilator": R.encode(R.quotient(m, common))}


def _multiple(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    from .zero_divisors import multiple

    return multiple(R, call["a"], call.get("b", 1))


def _coordinates(R: Any, written: Json) -> tuple[Any, Any, int]:
    """Rationals x and y, and D, such that a real number is x + y sqrt(D)."""
    if hasattr(R, "discriminant"):
        a = R.decode(written)
        return a.x + gmpy2.mpq(R.t * a.y, 2), gmpy2.mpq(a.y, 2), R.discriminant
    top, bottom = split_quotient(R.encode(R.decode(written)))
    while isinstance(top, list):
        top = top[0] if top else 0
    return gmpy2.mpq(top, bottom), 0, 0


def _real(R: Domain, quotient: Json) -> tuple[Any, Any, int]:
    (x, y, D), (u, v, _) = (_coordinates(R, half) for half in quotient)
    norm = u * u - v * v * D
    return (x * u - y * v * D) / norm, (y * u - x * v) / norm, D


def _floor(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    x, y, D = _real(R, call["a"])
    bottom = x.denominator * y.denominator
    root = gmpy2.isqrt((y * bottom).numerator ** 2 * D)  # it is exact only if y is 0
    return {"floor": int(((x * bottom).numerator + (root if y >= 0 else -root - 1)) // bottom)}


def _square_root(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    x, y, _ = _real(R, call["a"])
    if not y and gmpy2.is_square(square := x.numerator * x.denominator):
        top = R.decode(int(gmpy2.isqrt(square))) * R.decode(call["a"][1])
        if (root := R.quotient(top, R.decode(int(x.denominator)))) is not None:
            return {"root": R.encode(root)}
        if R.description["type"] == "Q":
            return {"root": R.encode(top / x.denominator)}
    raise Unsupported("this square root is not rational, and no ring is named that holds it")


def _usual(R: Any, written: Json) -> Json:
    """The associate that is 1, or monic, or that starts with a positive number."""
    if written is None or (a := R.decode(written)) == 0:
        return written
    if R.is_unit(a) and R.divides(R.decode(1), a):  # in Q, 1/2 divides 1
        return 1
    if R.description.get("variables"):
        terms = R.terms(a)
        lead = terms[max(terms)]
        unit = R.from_terms({(0,) * len(max(terms)): lead})
        if R.is_unit(unit):
            return R.encode(R.quotient(a, unit))
        if R.description["type"] == "Z":
            return R.encode(-a if lead < 0 else a)
    elif R.description["type"] in ("Z", "Q"):
        return R.encode(abs(a))
    elif hasattr(R, "discriminant") and R.is_unit(R.quotient(a, n := R.decode(_content(a))) or a):
        return R.encode(n)
    raise Unsupported("in this ring, no one gcd or lcm is the usual one; use `associates`")


def _content(a: Any) -> int:
    return int(gmpy2.gcd(a.x, a.y))


def _solution(kind: str, usual: Callable[[Any, Json], Json] = lambda R, value: value) -> Witness:
    def witness(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
        problem = {name: value for name, value in call.items() if name != "answer"}
        value = usual(R, PROVERS[kind].solve(R, problem))
        if kind == "lcm" and value == 0:  # the rule sees for itself that an element is 0
            return {"value": value}
        fields = PROVERS[kind].witness(R, {**problem, "answer": value}, lemmas)
        return {**fields, "value": value}

    return witness


def predicate(kind: str) -> Witness:
    """For a yes-or-no problem, whose rule is given the answer `true`."""
    return lambda R, call, lemmas: PROVERS[kind].witness(R, {**call, "answer": True}, lemmas)


def _coprime(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return PROVERS["gcd"].witness(R, {"elements": [call["a"], call["b"]], "answer": 1}, lemmas)


FUNCTIONS: dict[str, Witness] = {
    "/": _quotient,
    "mod": _remainder,
    "^": _reciprocal,
    "inverse": _reciprocal,
    "|": _multiple,
    "isunit": _multiple,
    "floor": _floor,
    "sqrt": _square_root,
    "gcd": _solution("gcd", _usual),
    "lcm": _solution("lcm", _usual),
    "content": _solution("content"),
    "valuation": _solution("valuation"),
    "coprime": _coprime,
    **{kind: predicate(kind) for kind in ("isprime", "irreducible", "member", "isprime-ideal")},
}
