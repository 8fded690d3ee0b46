"""A valuation."""

import re

from ...notation.answers.reply import MISMATCH, Reply, agreed
from ...notation.answers.values import values
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.tree import unwrapped

_VALUATION = re.compile(r"(?:v|ν|val|ord)\s*_?\{?([0-9₀-₉]{1,50}|p)\}?\s*(\([^=]{1,500}\))\s*=")


def valuation(reply: Reply) -> Json:
    if label := _VALUATION.match(reply.text, reply.start, reply.end):  # v_5(35000) = 4
        p = label[1].translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))
        end, (reply.start, reply.end) = reply.end, label.span(2)
        element = unwrapped(reply.only_item(reply.parse(reply.style())))
        if p != "p" and reply.fields["p"] != int(p):
            raise Fault(label.start(1), MISMATCH)
        if not reply.is_label(element) and reply.ring.element(element) != reply.fields["element"]:
            raise Fault(element.at, MISMATCH)
        reply.start, reply.end = label.end(), end
    nodes = values(reply, reply.style())
    last = unwrapped(nodes[-1])
    if last.kind == "power" and reply.ring.element(last.parts[0]) == reply.fields["p"]:
        raise Fault(last.at, "ambiguous: the valuation is the exponent, not the power")
    return agreed(nodes, lambda node: reply.algebra.integer(node, "a valuation"))
