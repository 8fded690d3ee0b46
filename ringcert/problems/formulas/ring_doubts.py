"""A clause that is true in the ring that it needs, and false in that of the whole formula."""

from collections.abc import Iterator

from ...notation.faults import Fault
from ...notation.tree import Node, unwrapped, walk
from .doubts import truth
from .enlarging import AMBIGUOUS_RING, REMEDY, depends_on_the_ring
from .settings import Setting


def _clauses(node: Node) -> Iterator[Node]:
    if (node := unwrapped(node, "(")).kind not in ("and", "or", "not"):
        yield node
    else:
        for part in node.parts:
            yield from _clauses(part)


def require_one_ring(node: Node, setting: Setting) -> None:
    """As in `x^2 - 2 is irreducible and eval(x^2 - 2, sqrt(2)) = 0`. Only a clash is a doubt."""
    if setting.type == "Z" or len(clauses := list(_clauses(node))) == 1:
        return
    for clause in (c for c in clauses if any(map(depends_on_the_ring, walk(c)))):
        own = Setting(setting.call._replace(node=clause), setting.text)
        if own.description != setting.description:
            found = {truth(s.writer.term(clause), s.description, {}) for s in (own, setting)}
            if found == {True, False} or (setting.type == "Frac" and len(found) > 1):
                raise Fault(clause.at, AMBIGUOUS_RING.format("its own ring") + REMEDY)
