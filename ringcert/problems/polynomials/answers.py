"""The content of a polynomial."""

from ...notation.answers.reply import Reply, agreed
from ...notation.answers.values import element_or_fraction, values
from ...notation.rings import Json


def content(reply: Reply) -> Json:
    return agreed(
        values(reply, reply.style()),
        lambda node: element_or_fraction(reply, node, polynomials_too=True),
    )
