"""How a problem comes by its ring: from `over`, or else from its letters and fractions."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Literal, NamedTuple, Protocol

from . import limits
from .faults import Beyond, Fault
from .rings import Description, Json, Ring
from .tree import Node, index_order

_CONSTANTS = "πωζφ"  # often meant as numbers, so they are never taken for variables
NUMBER_FIELDS = ("Q[a]/(f)", "Q(radicals)")
_GAUSSIAN = {"type": "Z[sqrt(d)]", "d": -1}


class Call(NamedTuple):
    """A problem as it is written. `ring` is the one after `over`."""

    node: Node
    ring: Description | None
    letters: dict[str, int]  # with the offset of the first use of each
    budget: limits.Budget

    @property
    def name(self) -> str:
        return str(self.node.value)

    @property
    def arguments(self) -> Sequence[Node]:
        return self.node.parts

    @property
    def at(self) -> int:
        return self.node.at


class Posed(Protocol):
    @property
    def ring(self) -> Ring: ...

    @property
    def fields(self) -> dict[str, Json]: ...


class RingRule(ABC):
    @abstractmethod
    def describe(self, call: Call) -> Description:
        """The ring in which to read the arguments."""

    def settle(self, problem: Posed, call: Call) -> None:  # noqa: B027
        """Narrow or refuse the ring, now that the arguments have values."""

    def plain_type(self, letter: str) -> str:
        """The type of ring for arguments in integers and this letter, if any, or ValueError."""
        raise ValueError


class IntegersOnly(RingRule):
    """`also` are the types of ring that may be written after `over`, to no effect."""

    def __init__(self, also: Sequence[str] = ()) -> None:
        self.also = also

    def describe(self, call: Call) -> Description:
        if call.ring and call.ring["type"] not in ("Z", *self.also):
            raise Fault(call.at, f"{call.name} is a problem about integers, so it takes no ring")
        return {"type": "Z", "variables": []}


class AnyRing(RingRule):
    """Without `over` the coefficients are those of `default`, or Q if there is a fraction.

    The default "field" is Q for polynomials and Z for numbers. `rationals` admits Q itself.
    With `variable_over_q`, a number `over Q` is a constant polynomial.
    """

    def __init__(
        self,
        rationals: bool = False,
        default: Literal["Z", "field", "Q"] = "Z",
        needs_variable: bool = False,
        variable_over_q: bool = False,
    ) -> None:
        self.rationals, self.default = rationals, default
        self.needs_variable, self.variable_over_q = needs_variable, variable_over_q

    def describe(self, call: Call) -> Description:
        ring, names, at = dict(call.ring or {"type": "Q", "variables": []}), call.letters, call.at
        if ring == _GAUSSIAN and (self.needs_variable or names.keys() - {"i", "I"}):
            ring = {"type": "Z[i]", "variables": []}
        if ring["type"] in ("Z[i]", "Q(radicals)"):
            names = {name: at for name, at in names.items() if name not in ("i", "I")}
        if "variables" not in ring:
            for name in sorted(names.keys() - {"i", "I", ring.get("generator", "")}):
                raise Beyond(names[name], "polynomials over this ring are not supported")
            if self.needs_variable:
                raise Beyond(at, "polynomials over this ring are not supported")
            return ring
        if "i" in names and ring.get("generator") != "i":
            cause = "i is never a variable; the Gaussian integers are `over Z[i]`"
            raise Fault(names["i"], cause)
        used = sorted(names.keys() - {ring.get("generator", "")}, key=index_order)
        variables = ring["variables"] or used
        for name in used:
            if name not in variables:
                raise Fault(names[name], f"the letter {name} is not a variable of this ring")
        needs_variable = self.needs_variable or "p" in ring
        needs_variable |= self.variable_over_q and bool(call.ring) and ring["type"] == "Q"
        needs_variable |= ring["type"] in NUMBER_FIELDS and self.default != "Q"
        if needs_variable and not variables:
            variables = ["t" if ring.get("generator") == "x" else "x"]
        require_variables(variables, ring, names, at)
        return {**ring, "variables": list(variables)}

    def settle(self, problem: Posed, call: Call) -> None:
        ring = problem.ring
        if ring.type != "Q":
            return
        needs_field = self.default == "Q" or (self.default == "field" and ring.variables)
        if call.ring is None and not needs_field and not holds_fraction(problem.fields):
            ring.description["type"] = ring.type = "Z"
        elif not (ring.variables or self.rationals):
            cause = f"{call.name} is not defined for rational numbers; try Z or Z[1/n]"
            raise Fault(call.at, cause)

    def plain_type(self, letter: str) -> str:
        if self.needs_variable or self.default == "Q":
            raise ValueError
        return "Q" if letter and self.default == "field" else "Z"


def holds_fraction(value: Json) -> bool:
    if isinstance(value, dict):
        return "denominator" in value or any(map(holds_fraction, value.values()))
    return isinstance(value, list) and any(map(holds_fraction, value))


def require_variables(
    variables: Sequence[str], ring: Description, names: dict[str, int], at: int
) -> None:
    for name in variables:
        if name in _CONSTANTS or name == "I":
            cause = f"ambiguous: {name} may be a number; use another letter for a variable"
            raise Fault(names.get(name, at), cause)
    if len(set(variables) - {ring.get("generator")}) < len(variables):
        raise Fault(at, "the variables must differ from each other and from the field's generator")
    limits.within(len(variables), limits.VARIABLES, "variables", at)
