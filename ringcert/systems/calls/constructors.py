"""The `@constructors` of rings, variables, matrices and ideals, which are alike for all systems."""

import re
from collections.abc import Callable
from functools import reduce
from math import factorial

from ringcert_generator.encoding import integer_text

from ...notation import read_statement
from ..generators import least_primitive_root
from . import rings
from .arithmetic import (
    Ideal,
    Matrix,
    Scalar,
    Value,
    coerced,
    combined,
    integer,
    matrix,
    only,
    power,
    ring_of,
    scalars,
    whole_number,
)
from .rings import GAUSSIAN, NotUnderstood, Q, Ring, Z, joined

_ORDERS = {"lex": "lex", "grlex": "grlex", "deglex": "grlex"}
_ORDERS |= {"grevlex": "grevlex", "degrevlex": "grevlex"}
_MOST_VARIABLES = 100
_MOST_FACTORIAL = 5000  # that is worked out here


def _variable(name: str) -> Scalar:
    return Scalar(name, Z.with_variables(name))


def letter(value: Value) -> str:
    """A variable's name, given as itself or as a string."""
    name = value.text if isinstance(value, Scalar) else only(value, str)
    if not rings.is_variable(name):
        raise NotUnderstood
    return name


def _names(value: Value) -> list[str]:
    if isinstance(value, list):
        return list(map(letter, value))
    return re.findall(r"[^\s,]+", value) if isinstance(value, str) else [letter(value)]


def _variables(names: Value) -> Value:
    found: list[Value] = [_variable(name) for name in _names(names)]
    return found[0] if len(found) == 1 else found


def ring_from(*options: Value) -> Ring:
    """The ring that some rings and variables name together."""

    def named(option: Value) -> Ring:
        if isinstance(option, list):
            return ring_from(*option)
        return option if isinstance(option, Ring) else Z.with_variables(letter(option))

    return reduce(joined, map(named, options), Z)


def _in(value: Value, *options: Value) -> Value:
    ring = ring_from(*options)
    if isinstance(value, Matrix):
        return Matrix([[coerced(entry, ring) for entry in row] for row in value.rows])
    return coerced(only(value, Scalar), ring)


def _polynomials(base: Value, *options: Value) -> Ring:
    """The options are names, their number, and an order. The last names count."""
    ring, names, count = only(base, Ring), [], 0
    if ring.variables:  # whose coefficients would be polynomials
        raise NotUnderstood
    for option in options:
        if isinstance(option, Ring):
            ring = joined(ring, option)
        elif isinstance(option, Scalar) and option.number is not None:
            count = min(whole_number(option), _MOST_VARIABLES)
        else:
            names = _names(option)
    if len(names) == 1 < count:
        names = [f"{names[0]}{k}" for k in range(count)]
    if not names or count not in (0, len(names)):
        raise NotUnderstood
    return ring.with_variables(*names)._replace(is_declared=True)


def _generators(value: Value) -> list[Value]:
    ring = only(value, Ring)
    if ring.variables:
        return [Scalar(name, ring) for name in ring.variables]
    if ring.generator is None:
        raise NotUnderstood
    return [Scalar(ring.generator[1], ring)]


def _item(values: Value, index: Value) -> Value:
    items, k = only(values, list), whole_number(index)
    if not 0 <= k < len(items):
        raise NotUnderstood
    item: Value = items[k]
    return item


def _number_field(polynomial: Value, name: Value) -> Ring:
    f, a = only(polynomial, Scalar), only(name, str)
    if f.ring.sort not in ("Z[x]", "Q[x]") or not re.fullmatch(r"[A-Za-z]\w*", a):
        raise NotUnderstood
    match read_statement(f"factor({f.text}) over Q[{f.ring.variables[0]}]").fields["element"]:
        case [c, b, 1]:
            D = b * b - 4 * c
            field = rings.square_root(D)
            root = f"({-b} + sqrt({D}))/2"
            return field._replace(kind="K", is_declared=True, generator=(a, root))
    return _quotient(f, letter(a))


def _quotient(f: Scalar, name: str) -> Ring:
    """A field, if f is irreducible. If not, the problem will be refused."""
    if f.ring.sort not in ("Z[x]", "Q[x]", "GF[x]") or f.ring.generator:
        raise NotUnderstood
    modulus = re.sub(rf"\b{f.ring.variables[0]}\b", name, f.text)
    coefficients = f"{f.ring.with_fractions().coefficients}[{name}]/({modulus})"
    kind = "GF" if f.ring.modulus else "K"
    return Ring(kind, coefficients, is_declared=True, generator=(name, name))


def _quadratic_field(radicand: Value, name: Value = "a") -> Ring:
    d = whole_number(radicand)
    generator = (only(name, str), f"sqrt({integer_text(d)})")
    return rings.square_root(d)._replace(kind="K", is_declared=True, generator=generator)


def _square_root(radicand: Value) -> Scalar:
    d = whole_number(radicand)
    return Scalar(f"sqrt({integer_text(d)})", rings.square_root(d))


def _adjoined(root: Value) -> Ring:
    ring = only(root, Scalar).ring.with_fractions()
    if ring.sort != "surd":
        raise NotUnderstood
    return ring._replace(kind="K", is_declared=True)


def _modulo(value: Value, modulus: Value) -> Value:
    m = only(modulus, Scalar)
    if not m.ring.variables:
        return _in(value, rings.residues(whole_number(m)))
    a, field = only(value, Scalar), _quotient(m, m.ring.variables[0])
    if joined(a.ring, m.ring).sort != m.ring.sort and a.ring.sort not in ("Q", "Q[x]"):
        raise NotUnderstood
    if not set(a.ring.variables) <= set(m.ring.variables):
        raise NotUnderstood
    return Scalar(a.text, field)


def _from_coefficients(coefficients: Value, variable: Value = "x") -> Scalar:
    """The constant term comes first."""
    x = _variable(letter(variable))
    terms = [
        combined([("", c), ("*", power(x, integer(k)))])
        for k, c in enumerate(scalars(coefficients or [integer(0)]))
    ]
    return combined([("+" if k else "", term) for k, term in enumerate(terms)])


def _made_in(parent: Value, value: Value) -> Value:
    """`R(value)`, where a list holds a polynomial's coefficients."""
    ring = only(parent, Ring)
    if isinstance(value, list) and len(ring.variables) == 1:
        value = _from_coefficients(value, ring.variables[0])
    found = only(value, Scalar)
    # A system would lift a residue, or refuse a fraction or a variable that the ring lacks.
    if coerced(found, ring).ring.text != ring.text:
        raise NotUnderstood
    return coerced(found, ring)


def _matrix(*arguments: Value) -> Value:
    """A ring, if any; the numbers of rows and columns, if any; and the rows or the entries."""
    if arguments and isinstance(arguments[0], Ring):
        return _in(_matrix(*arguments[1:]), arguments[0])
    *sizes, last = arguments or [""]
    shape = list(map(whole_number, sizes))
    if shape and isinstance(last, list) and last and isinstance(last[0], Scalar):
        width = len(last) // shape[0] if 0 < shape[0] <= len(last) else 1
        last = [last[k : k + width] for k in range(0, len(last), width)]
    found = matrix(last)
    if shape != [len(found.rows), len(found.rows[0])][: len(shape)]:
        raise NotUnderstood
    return found


def _ideal(*arguments: Value) -> Ideal:
    """A ring, if any, and the generators or a list of them."""
    parents = [value for value in arguments[:1] if isinstance(value, Ring)]
    rest = list(arguments[len(parents) :])
    generators = scalars(rest[0] if len(rest) == 1 and isinstance(rest[0], list) else rest)
    ring = reduce(joined, [*parents, ring_of(generators)])
    return Ideal(generators, ring.integers() if ring.sort == "K" and ring.radicand else ring)


def _factorial(value: Value) -> Scalar:
    n = whole_number(value)
    if not 0 <= n <= _MOST_FACTORIAL:
        raise NotUnderstood
    return integer(factorial(n))


def _primitive_root(prime: Value) -> Scalar:
    p = whole_number(prime)
    if p.bit_length() > 64 or not rings.is_prime(p):
        raise NotUnderstood
    return coerced(integer(least_primitive_root(p)), rings.residues(p))


def _order(name: Value) -> Ring:
    if only(name, str) not in _ORDERS:
        raise NotUnderstood
    return Z._replace(order=_ORDERS[only(name, str)])


def _finite_field(size: Value, *names: Value) -> Ring:
    return rings.finite_field(whole_number(size), only(names[-1], str) if names else "")


CONSTANTS: dict[str, Value] = {
    "@Z": Z._replace(is_declared=True),
    "@Q": Q._replace(is_declared=True),
    "@Zi": GAUSSIAN._replace(is_declared=True),
    "@Qi": rings.square_root(-1)._replace(kind="K", is_declared=True),
    "@i": Scalar("i", GAUSSIAN),
}
CONSTRUCTORS: dict[str, Callable[..., Value]] = {
    "@GF": _finite_field,
    "@residues": lambda m: rings.residues(whole_number(m)),
    "@polynomials": _polynomials,
    "@field": _number_field,
    "@quadratic": _quadratic_field,
    "@adjoined": _adjoined,
    "@order": _order,
    "@variables": _variables,
    "@free": _variables,  # a letter that was never declared or assigned
    "@generators": _generators,
    "@with_generators": lambda ring: [ring, *_generators(ring)],
    "@item": _item,
    "@in": _in,
    "()": _made_in,
    "@modulo": _modulo,
    "@coefficients": _from_coefficients,
    "@sqrt": _square_root,
    "@root": _primitive_root,
    "@factorial": _factorial,
    "@hexadecimal": lambda digits: integer(int(only(digits, str), 16)),
    "@matrix": _matrix,
    "@transposed": lambda A: matrix(A).transposed(),
    "@ideal": _ideal,
}
