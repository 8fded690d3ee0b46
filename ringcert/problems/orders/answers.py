"""Answers that are ideals, or classes modulo an ideal."""

from ...notation import limits
from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.ideals import holds_ideal
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import Node, sides, terms, unwrapped, walk
from .terms import fractional, integral, one_ideal, scaled_ideal, term

_UNDONE = "an answer must be one ideal, not an operation that is still to be done"


def _style(reply: Reply) -> Style:
    """Capital letters may name ideals, and a comma always separates."""
    letters = reply.letters | (set("IJPQ") - set(map(str.upper, reply.letters)))
    return reply.style()._replace(
        letters=letters, is_one_number=lambda run: run.separator == " ", remarks=False
    )


def _asked(reply: Reply) -> Json:
    """The ideal that the problem is about, as a term."""
    fields = reply.fields
    return fields.get("ideal") or {"operation": reply.record.called, "ideals": fields["ideals"]}


def _value(reply: Reply) -> Node:
    """The last side of `I + J = …`. Any other side names the answer, or restates the problem."""
    *labels, node = sides(reply.only_item(reply.parse(_style(reply))))
    for label in labels:
        if any(part.kind == "name" and reply.is_free(part.value) for part in walk(label)):
            continue
        is_call = label.kind == "label" or (label.kind, label.value) == (
            "call",
            reply.record.called,
        )
        if not (reply.is_label(label) if is_call else term(label, reply.ring) == _asked(reply)):
            raise Fault(label.at, "ambiguous: one ideal is expected, and there are several")
    return node


def _whole_ring(reply: Reply, node: Node) -> bool:
    return node.kind == "name" and node.value in ("R", "O") and reply.is_free(node.value)


def ideal(reply: Reply) -> Json:
    node = _value(reply)
    if _whole_ring(reply, node):
        return {"generators": [reply.ring.one]}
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
    answer, pending = [], [(_value(reply), 1)]
    while pending:
        node, exponent = pending.pop()
        inner = unwrapped(node, "({")
        is_element = not holds_ideal(inner) and (inner is not node or inner.kind == "sum")
        if inner.kind == "divisor":
            pending.append((inner.parts[0], -exponent))
        elif inner.kind == "product" and not is_element:
            pending += [(part, exponent) for part in reversed(inner.parts)]
        elif inner.kind == "power" and not is_element:
            exponent *= reply.algebra.integer(inner.parts[1], "an exponent")
            limits.within(abs(exponent), limits.EXPONENT, "for an exponent", inner.at)
            pending.append((inner.parts[0], exponent))
        elif (base := integral(inner, reply.ring)) != [reply.ring.one]:
            answer.append({"base": base, "exponent": exponent})
    return answer


def _class(reply: Reply, node: Node) -> tuple[list[Json], Json | None, bool]:
    """Residues, the modulus if one is written, and whether they are written as a set."""
    node, ring = unwrapped(node, "("), reply.ring
    if node.kind == "mod":
        residues, inner, _ = _class(reply, node.parts[0])
        if inner is not None:
            raise Fault(node.at, "ambiguous: two moduli are given")
        return residues, integral(node.parts[1], ring), True
    if node.kind in ("{", "["):
        return (*_classes(reply, node)[:2], True)
    *residue, last = terms(node)
    if holds_ideal(last) and residue:  # a coset, 4 + ideal(6)
        return [ring.element(Node("sum", node.at, None, residue))], integral(last, ring), True
    if node.kind == "±":
        minus = Node("negative", node.at, None, node.parts)
        return [ring.element(node.parts[0]), ring.element(minus)], None, True
    return [ring.element(node)], None, False


def _classes(reply: Reply, items: Node) -> tuple[list[Json], Json | None, bool]:
    """A modulus after the last item covers the others."""
    found = []
    for item in items.parts:
        first, *others = reply.values(item)
        if others:
            raise Fault(others[0].at, "ambiguous: give only the last step")
        found.append(_class(reply, first))
    modulus = found[-1][1] if found else None
    if any(other not in (None, modulus) for _, other, _ in found):
        raise Fault(items.at, "ambiguous: two different moduli are given")
    residues = [r for listed, _, _ in found for r in listed]
    return residues, modulus, len(found) > 1 or any(is_set for _, _, is_set in found)


def solutions(reply: Reply) -> Json:
    residues, modulus, is_set = _classes(reply, reply.parse(_style(reply)))
    if not residues:
        return None
    if not (is_set or reply.says_all):
        return residues[0]
    if modulus is None and "modulus" not in reply.fields:
        raise Fault(reply.start, "write the modulus of the solutions, as in `4 mod ideal(6)`")
    return {"residues": residues, "modulus": modulus or reply.fields["modulus"]}
