"""A basis: a list, a set or an ideal of polynomials."""

from ...notation.answers.reply import Reply
from ...notation.ideals import is_ideal
from ...notation.rings import Json
from ...notation.style import PROBLEM
from ...notation.tree import Node, sides


def basis(reply: Reply) -> Json:
    """The brackets may be left out, and the whole or each member may have a name: g1 = x - y."""

    def unnamed(item: Node) -> Node:
        *labels, last = sides(item)
        return last if all(map(reply.is_label, labels)) else item

    items = reply.parse(reply.style()._replace(is_one_number=PROBLEM.is_one_number)).parts
    if len(items) == 1 and (is_ideal(whole := unnamed(items[0])) or whole.kind in ("[", "{")):
        items = whole.parts
    return [reply.ring.element(unnamed(item)) for item in items]
