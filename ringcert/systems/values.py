"""Python, SymPy, python-flint and gmpy2 values as syntax, without importing those libraries."""

import numbers
from collections.abc import Iterable, Mapping, Set
from typing import Any

from ringcert_generator.encoding import integer_text

from ..errors import Undecided, Unreadable
from .elements import polynomial
from .syntax import MOST_DEPTH, Atom, Call, Chain, Group, Node, Pair, Power, parse

_FLOATS = {"float", "complex", "Float", "mpfr", "mpf", "mpc", "arb", "acb", "arf", "Decimal"}


class ValueReader:
    """Notes, as it reads, the libraries that the values come from and the rings that they name."""

    def __init__(self) -> None:
        self.types: set[tuple[str, str]] = set()
        self.rings: set[str] = set()
        self._depth = 0

    def read(self, value: Any) -> Node:
        library, name = type(value).__module__.partition(".")[0], type(value).__name__
        self.types.add((library, name))
        if name in _FLOATS or isinstance(value, float | complex):
            raise Unreadable(f"a {name} is not exact; use an integer, a Fraction or text")
        self._depth += 1
        if self._depth > MOST_DEPTH:
            raise Undecided(f"the value is nested more deeply than the limit of {MOST_DEPTH}")
        node = self._flint(value, name) if library == "flint" else None
        node = node or self._python(value) or self._sympy(value, name)
        self._depth -= 1
        if node is None:
            raise Unreadable(f"a value of type {name} cannot be read; pass it as text")
        return node

    def _all(self, values: Iterable[Any]) -> list[Node]:
        return list(map(self.read, values))

    def _python(self, value: Any) -> Node | None:
        if value is None or isinstance(value, bool):
            return Atom("none" if value is None else str(value).lower())
        if isinstance(value, str):
            return parse(value)
        if isinstance(value, numbers.Rational):
            return _fraction(value.numerator, value.denominator)
        if isinstance(value, Mapping) and not hasattr(value, "ring"):  # SymPy's PolyElement
            return Group("{", [Pair(self.read(k), self.read(v)) for k, v in value.items()])
        if isinstance(value, tuple | list | range | Set):
            bracket = "(" if isinstance(value, tuple) else "{" if isinstance(value, Set) else "["
            return Group(bracket, self._all(value))
        return None

    def _residue(self, value: Any, modulus: Any) -> Node:
        return Call("Mod", [_integer(value), _integer(modulus)])

    def _flint(self, value: Any, name: str) -> Node | None:
        match name:
            case "fmpz" | "fmpq":
                return _fraction(value.numerator, value.denominator)
            case "nmod" | "fmpz_mod":
                return self._residue(value, int(value * 0 - 1) + 1)
            case "fq_default":
                return polynomial(list(map(_integer, value.to_list())), Atom("z"))
            case "fmpz_poly" | "fmpq_poly":
                self.rings |= {"Q"} if name == "fmpq_poly" else set()
                return polynomial(self._all(value.coeffs()), Atom("x"))
            case "nmod_poly" | "fmpz_mod_poly":
                whole = polynomial(list(map(_integer, value.coeffs())), Atom("x"))
                return self._modular(whole, value.modulus())
            case "fq_default_poly":
                field = value.context().base_field()
                powers = enumerate(field.modulus().coeffs())
                modulus = " + ".join([f"{integer_text(c)}*z^{k}" for k, c in powers if c != 0])
                quotient = f"[z]/({modulus})" if field.degree() > 1 else ""
                self.rings.add(f"GF({integer_text(field.prime())}){quotient}")
                return polynomial(self._all(value.coeffs()), Atom("x"))
            case "fmpz_mat" | "fmpq_mat":
                return self._matrix(value.tolist())
            case "nmod_mat" | "fmpz_mod_mat":
                self.rings.add(f"GF({integer_text(value.modulus())})")
                return self._matrix(value.tolist())
            case "fmpz_mpoly_vec":
                return Group("[", self._all(value))
            case "fmpz_mpoly" | "fmpq_mpoly":
                self.rings |= {"Q"} if name == "fmpq_mpoly" else set()
                return self._terms(value.terms(), value.context().names())
            case "nmod_mpoly" | "fmpz_mod_mpoly":
                terms = [(exponents, int(c)) for exponents, c in value.terms()]
                context = value.context()
                return self._modular(self._terms(terms, context.names()), context.modulus())
        return None

    def _modular(self, whole: Node, modulus: Any) -> Node:
        self.rings.add(f"GF({integer_text(modulus)})")
        return Call("Poly", [whole, Pair(Atom("modulus"), _integer(modulus))])

    def _terms(self, terms: Iterable[tuple[Any, Any]], names: Iterable[str]) -> Node:
        variables = list(map(Atom, names))
        monomials = [
            [
                self.read(c),
                *[Power(x, _integer(k)) for x, k in zip(variables, exponents, strict=True) if k],
            ]
            for exponents, c in terms
        ]
        return _chain("+", [_chain("*", factors) for factors in monomials] or [Atom("0")])

    def _sympy(self, value: Any, name: str) -> Node | None:
        if not any(cls.__module__.startswith("sympy.") for cls in type(value).__mro__):
            return None
        if hasattr(value, "mod") and hasattr(value, "val"):
            return self._residue(value.val, value.mod)
        match name:
            case "Poly" | "PurePoly":
                return self._over(value.domain, self.read(value.as_expr()))
            case "PolyElement":
                return self._over(value.ring.domain, self.read(value.as_expr()))
            case "BooleanTrue" | "BooleanFalse":
                return self.read(bool(value))
            case "ImaginaryUnit":
                return Atom("I")
            case "GaussianInteger":
                self.rings.add("Z[i]")
                return _chain(
                    "+", [self.read(value.x), _chain("*", [self.read(value.y), Atom("I")])]
                )
            case "Symbol" | "Dummy":
                return Atom(value.name)
            case "Add" | "Mul":
                return _chain("+" if name == "Add" else "*", self._all(value.args))
            case "Pow":
                return Power(*self._all(value.args))
            case "Tuple" | "FiniteSet" | "EmptySet":
                return Group("(" if name == "Tuple" else "{", self._all(value.args))
            case "Dict":
                return self.read(dict(value.items()))
            case "PythonMPQ":
                return _fraction(value.numerator, value.denominator)
            case "GroebnerBasis":
                return Group("[", self._all(value.polys))
            case "DomainMatrix":
                if value.domain.is_FiniteField:
                    self.rings.add(f"GF({integer_text(value.domain.mod)})")
                return self._matrix(value.to_Matrix().tolist())
        return self._matrix(value.tolist()) if hasattr(value, "rref") else None

    def _matrix(self, rows: Iterable[Iterable[Any]]) -> Node:
        return Call("Matrix", [Group("[", [Group("[", self._all(row)) for row in rows])])

    def _over(self, domain: Any, whole: Node) -> Node:
        if domain.is_FiniteField:
            return self._modular(whole, domain.mod)
        self.rings |= {"Q"} if domain.is_QQ else set()
        return whole


def _integer(value: Any) -> Node:
    digits = Atom(integer_text(abs(int(value))))
    return Chain([("-", digits)]) if int(value) < 0 else digits


def _fraction(top: Any, bottom: Any) -> Node:
    return _integer(top) if bottom == 1 else Chain([("", _integer(top)), ("/", _integer(bottom))])


def _chain(operator: str, operands: list[Node]) -> Node:
    if len(operands) == 1:
        return operands[0]
    return Chain([(operator if i else "", operand) for i, operand in enumerate(operands)])
