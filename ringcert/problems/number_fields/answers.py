"""A minimal polynomial, in any one letter."""

from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.ring_rules import require_variables
from ...notation.rings import Json
from ...notation.tree import Node, names_in, sides


def minpoly(reply: Reply) -> Json:
    """It may be written as an equation, x^2 - 2 = 0."""
    ring, item = reply.ring, reply.only_item(reply.parse(reply.style()))
    *before, last = sides(item)
    if before and (last.kind, last.value) == ("number", 0):
        item = Node("relation", item.at, item.value, before)
    nodes = reply.values(item)
    free, names = reply.free_letters(nodes[-1]), names_in(nodes[-1])
    if len(free) == 1 and free[0] not in "iI" and ring.polynomials:
        require_variables(free, ring.description, names, item.at)
        if ring.variables[0] not in names:
            ring.polynomials.letters[free[0]] = ring.polynomials.letters.pop(ring.variables[0])
            ring.description["variables"][0] = free[0]
    elif set(names) == {a := ring.description.get("generator")}:
        raise Fault(item.at, f"{a} is the field's generator; use another letter for the variable")
    return agreed(nodes, ring.element)
