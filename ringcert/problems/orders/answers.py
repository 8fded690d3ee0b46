"""Answers that are ideals, or numbers that describe one."""

import gmpy2

from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.patterns import lazy_pattern
from ...notation.ring_types import read_any_ring
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import Node, sides
from ..ideals.powers import ideal_powers
from .terms import fractional, integral, one_ideal, operation, scaled_ideal, term, with_multiples

_UNDONE = "an answer must be one ideal, not an operation that is still to be done"
_WHOLE = lazy_pattern(r"(?i)(?:the )?(?:(?:whole|entire) ring|unit ideal)")


def style_for_ideals(reply: Reply) -> Style:
    """Capital letters may name ideals, and a comma always separates."""
    letters = reply.letters | (set("IJPQ") - set(map(str.upper, reply.letters)))
    return reply.style()._replace(
        letters=letters, is_one_number=lambda run: run.separator == " ", remarks=False
    )


def _asked(reply: Reply) -> Json:
    """The ideal that the problem is about, as a term."""
    fields = reply.fields
    return fields.get("ideal") or operation(reply.record.called, fields["ideals"])


def _restates(reply: Reply, label: Node) -> bool:
    if label.kind == "label" or (label.kind, label.value) == ("call", reply.record.called):
        return reply.is_label(label)
    if label.kind == "sum":  # in (4) + (6), the brackets are ideals
        return bool(_asked(reply) == operation("sum", [term(p, reply.ring) for p in label.parts]))
    return bool(_asked(reply) == term(label, reply.ring))


def _names_the_ring(reply: Reply) -> bool:
    """As `Z[sqrt(-5)]` and `the whole ring` do."""
    ring = reply.ring.description
    if _WHOLE.fullmatch(reply.written) or reply.written == f"Z[{ring.get('generator')}]":
        return True
    if not reply.written.startswith("Z["):
        return False
    if read_any_ring(reply.text, reply.start, reply.end, reply.algebra.budget) != ring:
        raise Fault(reply.start, "this is another ring than that of the problem")
    return True


def _value(reply: Reply) -> Node:
    """The last side of `I + J = …`. Any other side names the answer, or restates the problem."""
    if _names_the_ring(reply):
        return Node("number", reply.start, gmpy2.mpz(1))
    *labels, node = sides(reply.only_item(reply.parse(style_for_ideals(reply))))
    for label in labels:
        if not (reply.free_letters(label) or _restates(reply, label)):
            raise Fault(label.at, "ambiguous: one ideal is expected, and there are several")
    names_of_the_ring = filter(reply.is_free, "ROZ" if reply.ring.is_integers else "RO")
    node = with_multiples(node, list(names_of_the_ring))
    if node.kind == "sum" and all(part.kind == "(" for part in node.parts):
        raise Fault(node.at, "ambiguous: this may be a sum of ideals or of elements")
    return node


def ideal(reply: Reply) -> Json:
    node = _value(reply)
    if (written := one_ideal(node, reply.ring)) is None:
        raise Fault(node.at, _UNDONE)
    return written


def canonical(reply: Reply) -> Json:
    """The number before the ideal is kept apart, since the form is what is asked for."""
    node, ring = _value(reply), reply.ring
    if (found := scaled_ideal(node, ring)) is None:
        raise Fault(node.at, _UNDONE)
    scale, generators = found
    written = fractional(generators, ring, node.at)
    if "denominator" in written and len(generators) > 1:
        raise Fault(node.at, "write the fraction before the ideal, as in (1/2)*ideal(m, θ - c)")
    scale = ring.algebra.divide(scale, written.get("denominator", 1), node.at)
    if not hasattr(scale, "denominator"):
        raise Fault(node.at, "the number before the ideal must be rational")
    over = {"denominator": int(scale.denominator)} if scale.denominator > 1 else {}
    return {"scale": int(scale.numerator), "generators": written["generators"], **over}


def norm(reply: Reply) -> Json:
    def read(node: Node) -> Json:
        value = reply.algebra.evaluate(node)
        if not hasattr(value, "denominator"):
            raise Fault(node.at, "the norm of an ideal is a rational number")
        return {"numerator": int(value.numerator), "denominator": int(value.denominator)}

    item = reply.only_item(reply.parse(reply.style(fractions=True)))
    return agreed(reply.values(item), read)


def valuation(reply: Reply) -> Json:
    item = reply.only_item(reply.parse(reply.style()))
    return agreed(reply.values(item), lambda node: reply.algebra.integer(node, "a valuation"))


def factors(reply: Reply) -> Json:
    answer = []
    for inner, exponent in ideal_powers(_value(reply), reply.algebra, may_divide=True):
        if (base := integral(inner, reply.ring)) != [reply.ring.one]:
            answer.append({"base": base, "exponent": exponent})
    return answer
