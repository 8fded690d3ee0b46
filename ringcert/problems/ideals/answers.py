"""A generator, a product of ideals, and yes or no about an ideal."""

import re

from ...notation.answers import words
from ...notation.answers.reply import MISMATCH, Reply, agreed
from ...notation.answers.values import up_to_sign
from ...notation.faults import Fault
from ...notation.ideals import generators, is_ideal
from ...notation.rings import Json
from ...notation.tree import Node, walk

_NOT_MEMBER = re.compile(r"(?:it )?does(?: not|n't) belong", re.IGNORECASE)


def member(reply: Reply) -> Json:
    return False if _NOT_MEMBER.fullmatch(reply.written) else words.yes_or_no(reply, "member")


def isprime(reply: Reply) -> Json:
    return words.yes_or_no(reply, "prime")


def principal(reply: Reply) -> Json:
    def is_the_ideal(node: Node) -> bool:
        if not (is_ideal(node) and len(node.parts) > 1):
            return node.kind == "name" and node.value == "I" and node is item.parts[0]
        if [reply.ring.element(part) for part in node.parts] != reply.fields["ideal"]:
            raise Fault(node.at, MISMATCH)
        return True

    def generator(node: Node) -> Json:
        if is_ideal(node) and len(node.parts) == 1:
            node = node.parts[0]
        return reply.ring.element(up_to_sign(node))

    item = reply.only_item(reply.parse(reply.style()))
    return agreed(reply.values(item, is_the_ideal if item.kind == "relation" else None), generator)


def product(reply: Reply) -> Json:
    """One ideal, perhaps times an element. A product of ideals would restate the problem."""
    item = reply.only_item(reply.parse(reply.style()._replace(letters=reply.letters | {"I", "J"})))
    *labels, node = item.parts if item.kind == "relation" else [item]
    for label in labels:
        if label.kind == "product" and all(map(is_ideal, label.parts)):
            reply.require_arguments(label)
        elif not (reply.is_label(label) or _names_ideals(label)):
            raise Fault(label.at, "ambiguous: one ideal is expected, and there are several")
    ideals = [part for part in walk(node) if is_ideal(part)]
    raised = any(p.kind == "power" and any(map(is_ideal, walk(p))) for p in walk(node))
    if len(ideals) > 1 or raised:
        raise Fault(node.at, "an answer must be one ideal, not a product that is still to be done")
    return [reply.ring.encode(g, node.at) for g in generators(node, reply.algebra)]


def _names_ideals(node: Node) -> bool:
    return node.kind == "product" and all(
        p.kind == "name" and p.value.isupper() for p in node.parts
    )
