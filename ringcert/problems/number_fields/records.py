"""The minimal polynomial of a number."""

from collections.abc import Sequence

from ...notation.arguments import Shape
from ...notation.faults import Fault
from ...notation.ring_rules import NUMBER_FIELDS, Call, RingRule, require_variables
from ...notation.rings import Description, Json, Ring
from ...notation.tree import Node, names_in, walk
from ..record import Answer, Mistake, Record, parts_of

later = parts_of(__name__)


def _names_the_variable(arguments: Sequence[Node]) -> bool:
    return len(arguments) == 2 and arguments[1].kind == "name"


class _FieldOfTheNumber(RingRule):
    """The field after `over`, or else that of the number's radicals; with one variable."""

    def describe(self, call: Call) -> Description:
        from .rings import radical_field

        number, ring = call.arguments[:1], call.ring or {"type": "Q"}
        if "generator" in ring and ring["type"] == "Z[a]/(f)":
            ring = {**ring, "type": "Q[a]/(f)"}
        elif not ("p" in ring or ring["type"] in NUMBER_FIELDS):
            ring = radical_field(number, call.budget) | {"variables": ring.get("variables", [])}
        for name, at in names_in(number[0]).items() if number else ():
            if name not in (ring.get("generator"), "i", "I"):
                raise Fault(
                    at, f"the letter {name} has no value; name its field, as Q[a]/(a^3 - 2)"
                )
        named = [call.arguments[1].value] if _names_the_variable(call.arguments) else []
        variables = named or ring.get("variables") or ["t" if ring.get("generator") == "x" else "x"]
        if len(variables) > 1:
            raise Fault(call.at, "a minimal polynomial has one variable")
        require_variables(variables, ring, call.letters, call.at)
        return {**ring, "variables": list(variables)}


def _number(node: Node, ring: Ring) -> Json:
    from .rings import number

    return number(node, ring)


def _is_of_a_number(call: Call) -> bool:
    """A matrix has a list of lists in it, or is the value of another function."""
    return not any(
        (node.kind == "[" and (len(node.parts) > 1 or any(p.kind == "[" for p in node.parts)))
        or (node.kind == "call" and node.value not in ("sqrt", "cbrt"))
        for argument in call.arguments
        for node in walk(argument)
    )


RECORDS = [
    Record(
        kind="minpoly-number",
        name="minpoly",
        when=_is_of_a_number,
        usage="minpoly(α)",
        help="the minimal polynomial over Q or GF(p), up to a constant; `over` names α's "
        "field, unless α is made of roots of rationals",
        example="minpoly(sqrt(2) + sqrt(3)) = x^4 - 10x^2 + 1",
        arguments={"element": Shape(_number)},
        rewrite=lambda arguments: arguments[:1] if _names_the_variable(arguments) else arguments,
        notes=("with rational coefficients", "with coefficients in the prime field"),
        functions=("cbrt",),
        ring=_FieldOfTheNumber(),
        answer=Answer(later("answers.minpoly"), heading=r"minim(?:al|um)\ polynomial"),
        proof=later("proofs.minpoly"),
        textbook=later("textbook.minpoly"),
        mistakes={
            "wrong-coefficients": Mistake("the coefficients must lie in the prime field"),
            "not-a-root": Mistake("the number is not a root of this polynomial"),
            "not-minimal": Mistake("the number is a root, but this is not irreducible", True),
        },
    ),
]
