"""From a system's expression to its value, and from its call to the problem that it asks."""

from collections.abc import Callable
from functools import cache
from inspect import Signature, signature
from typing import NamedTuple

from ringcert_generator.encoding import decode_integer

from ...errors import Undecided, Unreadable
from ..syntax import Atom, Call, Chain, Group, Node, Power, Rows, bare, is_number
from . import arithmetic
from .arithmetic import Matrix, Scalar, Value, matrix, only
from .constructors import CONSTANTS, CONSTRUCTORS
from .holes import Holes, is_met
from .language import Language
from .rings import NotUnderstood, Ring, Z

# Problems with one integer for an answer, which may stand in the arguments of another.
_NESTING = {"gcd", "lcm", "phi", "sigma", "tau", "mu", "carmichael", "nextprime", "binomial"}
_NESTING |= {"fibonacci", "lucasu", "lucasv", "det"}


class Asked(NamedTuple):
    problem: str
    convention: str
    ring: Ring


@cache
def _signature(constructor: Callable[..., Value]) -> Signature:
    return signature(constructor)


class Recogniser:
    """For one command. Both methods raise NotUnderstood."""

    def __init__(self, language: Language) -> None:
        self._language, self._table = language, language.table
        self._values: dict[int, tuple[Node, Value | None]] = {}  # Names make trees share parts.

    def asked(self, node: Node) -> Asked:
        given: list[Ring] = []
        match bare(node):
            case Call("@within", [call, ring]):
                node, given = call, [only(self.value(ring), Ring)]
        for entry, bindings in self._language.calls.matches(node):
            try:
                values = {name: self.value(part) for name, part in bindings.items()}
                holes = Holes(entry, values, self._table, *given)
                if is_met(entry, holes.values) and (holes.ring.variables or not given):
                    return Asked(holes.problem(), entry.convention, holes.ring)
            except (NotUnderstood, Unreadable, Undecided):
                continue
        raise NotUnderstood

    def value(self, node: Node) -> Value:
        if id(node) not in self._values:
            self._values[id(node)] = node, None
            try:
                self._values[id(node)] = node, self._evaluated(bare(node))
            except (Unreadable, Undecided):
                raise NotUnderstood from None
        if (found := self._values[id(node)][1]) is None:
            raise NotUnderstood
        return found

    def _evaluated(self, node: Node) -> Value:
        match node:
            case Atom(text) if is_number(node):
                number = arithmetic.integer(decode_integer(text.lstrip("0") or "0"))
                return number._replace(is_literal=self._table.grammar == "python")
            case Atom(text) if text.startswith("'"):
                return text[1:-1]
            case Atom(text) if text in CONSTANTS:
                return CONSTANTS[text]
            case Group("[" | "(", items):
                return list(map(self.value, items))
            case Rows(rows):
                return matrix([list(map(self.value, row)) for row in rows])
            case Chain(links):
                return self._chain([(operator, self.value(part)) for operator, part in links])
            case Power(base, exponent):
                operands = only(self.value(base), Scalar), only(self.value(exponent), Scalar)
                return arithmetic.power(*operands)
            case Call(name, arguments) if name in CONSTRUCTORS:
                try:
                    _signature(CONSTRUCTORS[name]).bind(*arguments)
                except TypeError:
                    raise NotUnderstood from None
                return CONSTRUCTORS[name](*map(self.value, arguments))
        inner = self.asked(node)
        if inner.ring.sort != "Z" or inner.problem.partition("(")[0] not in _NESTING:
            raise NotUnderstood
        return Scalar(inner.problem, Z)

    def _chain(self, links: list[tuple[str, Value]]) -> Value:
        if all(isinstance(value, Scalar) for _, value in links):
            result = arithmetic.combined([(by, only(value, Scalar)) for by, value in links])
            is_whole = result.number is not None and result.number.denominator == 1
            if is_whole and result.ring.sort == "Q" and not self._table.has_parents:
                return arithmetic.integer(result.number.numerator)
            return result
        match links:
            case [("", list(vector)), ("*", Scalar() as c)] if self._is_vector(vector):
                return [*arithmetic.matrix_operation(matrix([vector]), "*", c).rows[0]]
        (sign, first), *rest = [(by, self._operand(value)) for by, value in links]
        total = arithmetic.matrix_operation(first, "*", arithmetic.integer(-1)) if sign else first
        for operator, value in rest:
            if isinstance(total, Scalar) and isinstance(value, Scalar):
                total = arithmetic.combined([("", total), (operator, value)])
            elif (
                self._table.multiplies_entrywise and operator == "*" and type(total) is type(value)
            ):
                raise NotUnderstood
            else:
                total = arithmetic.matrix_operation(total, operator, value)
        return total

    def _is_vector(self, values: list[Value]) -> bool:
        return self._table.lists_are_matrices and all(isinstance(a, Scalar) for a in values)

    def _operand(self, value: Value) -> Value:
        is_rows = isinstance(value, list) and self._table.lists_are_matrices
        return matrix(value) if is_rows or isinstance(value, Matrix) else value
