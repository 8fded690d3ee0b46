"""Continued fractions: [3; 7, 16], [3; (1, 1, 1, 1, 6)], or 3 + 1/(7 + 1/16)."""

import re
from collections.abc import Sequence
from itertools import cycle, islice

from ...notation.answers.reply import MISMATCH, Reply
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.style import Run
from ...notation.tree import Node, sides, signed_factors, terms, unwrapped
from .numbers import holds_constant, real

_DOTS = re.compile(r"[,;]? *+(?:\.\.++|…)(?= *+[])>}]?\.?$)")
_REPEATING = re.compile(r",? *+(\()?repeating(?(1)\))(?= *+\]?$)", re.IGNORECASE)


def _is_one_number(run: Run) -> bool:
    return False


def continued_fraction(reply: Reply) -> Json:
    """In `[2; 1, 1, 1, 4 repeating]` all terms after the first repeat, as in any square root."""
    word = _REPEATING.search(reply.text, max(reply.start, reply.end - 30), reply.end)
    if not word:
        return _expansion(reply)
    reply.text = reply.text[: word.start()] + " " * len(word[0]) + reply.text[word.end() :]
    answer, number = _expansion(reply), reply.fields["number"]
    if answer["period"]:
        return answer
    first, *period = answer["terms"]
    is_root = (number.get("a"), number.get("denominator")) == (0, 1) and number["b"] > 0
    if not period or (len(period) > 1 and not is_root):
        raise Fault(word.start(), "ambiguous: put brackets round the terms that repeat")
    return {"terms": [first], "period": period}


def _expansion(reply: Reply) -> Json:
    items = reply.parse(reply.style(radicals=True)._replace(is_one_number=_is_one_number))
    *labels, first = sides(items.parts[0])
    number = reply.fields["number"]
    for label in labels:
        is_constant = "constant" in number and holds_constant(label)
        if not is_constant and reply.is_label(label):
            continue
        if real(label, reply.ring) != number:
            raise Fault(label.at, MISMATCH)
    written: Sequence[Node] = [first, *items.parts[1:]]
    is_fraction = first.kind == "(" and unwrapped(first, "(").kind in ("product", "sum")
    if len(written) == 1 and first.kind in ("[", "(", "<", "{") and not is_fraction:
        items, written = first, first.parts
        has_period = bool(written) and written[-1].kind in ("(", "[", "{", "bar")
        if (
            first.kind == "("
            and number.get("b")
            and "n" not in reply.fields
            and not has_period
            and ";" not in first.value
        ):
            raise Fault(first.at, "ambiguous: write square brackets, with round ones for a period")
    elif len(written) == 1 and first.kind != "bar":
        return {"terms": _nested_terms(reply, first), "period": []}
    if items.value - {",", ";"} or not written:
        raise Fault(items.at, "expected terms, as in [3; 7, 16]")
    period: Sequence[Node] = []
    if written[-1].kind in ("(", "[", "{", "bar"):
        written, period = written[:-1], written[-1].parts
        if not period:
            raise Fault(items.at, "the period is empty")
    return {"terms": _integers(reply, written), "period": _integers(reply, period)}


def _integers(reply: Reply, nodes: Sequence[Node]) -> list[int]:
    for node in nodes:
        if node.kind in ("(", "[", "{", "bar") or (node.kind == "product" and node.value):
            raise Fault(node.at, "a period comes last, after a comma")
    return [reply.algebra.integer(node, "a term") for node in nodes]


def _nested_terms(reply: Reply, node: Node) -> list[int]:
    found: list[int] = []
    while True:
        *whole, last = terms(unwrapped(node))
        sign, factors = signed_factors(unwrapped(last))
        goes_on = sign > 0 and [factor.kind for factor in factors[1:]] == ["divisor"]
        if not (goes_on and unwrapped(factors[0]).value == 1 and len(whole) < 2):
            role = "the answer must be a list such as [3; 7, 16], and each term"
            return [*found, reply.algebra.integer(node, role)]
        # A bare 1/7 only restates the problem.
        if not whole and (found or unwrapped(factors[1].parts[0]).kind == "number"):
            raise Fault(node.at, "expected terms, as in [3; 7, 16]")
        found.append(reply.algebra.integer(whole[0], "a term") if whole else 0)
        node = factors[1].parts[0]


def first_terms(reply: Reply) -> Json:
    """Dots may end the list. A period is written out as far as the problem asks."""
    if dots := _DOTS.search(reply.text, max(reply.start, reply.end - 30), reply.end + 1):
        reply.text = reply.text[: dots.start()] + " " * len(dots[0]) + reply.text[dots.end() :]
    answer = continued_fraction(reply)
    terms, period, n = answer["terms"], answer["period"], reply.fields["n"]
    if not period:
        return terms
    reply.algebra.budget.spend(1000 * n, reply.start)
    return [*terms, *islice(cycle(period), max(n - len(terms), 0))]
