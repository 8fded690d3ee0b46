"""Families of solutions, such as 45 + 105k, and the remark that k is any integer."""

import re
from collections.abc import Collection

from ..algebra import Algebra, Value
from ..faults import Fault
from ..tree import BRACKETS, Node, names_in
from .reply import Reply

_NAME = r"(?:[A-Za-zα-ω](?:_?[0-9₀-₉]{1,3}|_\{[0-9]{1,3}\})?)"
_NAMES = rf"{_NAME}(?:(?:\s*,\s*|\s+and\s+){_NAME}){{0,20}}"
_ANY = r"(?:(?:all|any|some|every|each|an?|arbitrary)\s+){0,2}"
_INTEGER = "integers?"
_REMARK = re.compile(
    rf"""(?:[,;|:/]\s*+|\s++|(?=[(∀]))(?P<open>\(\s*+)?
    (?:(?:where|with|for)\s++|∀\s*+)?{_ANY}
    (?: (?P<before>{_NAMES}|\({_NAMES}\))
        (?:(?:\s*∈|\s+in\b)\s*+ZZ?(?:\^[0-9]|[²³])?
          |\s+(?:(?:is|are)\s+)?{_ANY}{_INTEGER})
      | {_INTEGER}\s+(?P<after>{_NAMES}))
    (?(open)\s*\))(?=\s*\}}?$)""",
    re.VERBOSE,
)
_HINT = re.compile(r"Z|integer")
_LONGEST_REMARK = 200


def drop_remark(reply: Reply) -> None:
    """Blank out a closing `, k ∈ Z`, or several."""
    tail = max(reply.start + 1, reply.end - _LONGEST_REMARK)
    while _HINT.search(reply.text, tail, reply.end):
        matches = (_REMARK.match(reply.text, start, reply.end) for start in range(tail, reply.end))
        remark = next((match for match in matches if match and _is_remark(reply, match)), None)
        if not remark:
            return
        start, end = remark.span()
        reply.text = reply.text[:start] + " " * (end - start) + reply.text[end:]


def _is_remark(reply: Reply, remark: re.Match[str]) -> bool:
    """In `3 k ∈ Z` and `3 k, k ∈ Z`, the first k is part of the answer. So is `, y ∈ Z` when it
    gives the value of an unknown."""
    names = re.findall(rf"\b{_NAME}(?![a-z])", remark["before"] or remark["after"])
    if "Z" in names or len(set(names)) < len(names):
        return False
    if remark[0][0] in ",;" and len(names) == 1 and not reply.reading.x_is_unknown:
        return True
    return all(name[0] in reply.text[reply.start : remark.start()] for name in names)


def linear_form(node: Node, parameters: Collection[str], algebra: Algebra) -> dict[str, Value]:
    """The coefficient of each parameter that is written, and the constant under the key ""."""
    kind, at = node.kind, node.at
    if kind == "name" and node.value in parameters:
        return {node.value: algebra.constant(1, at)}
    if kind in BRACKETS and len(node.parts) == 1:
        return linear_form(node.parts[0], parameters, algebra)
    if kind == "negative":
        return {k: -c for k, c in linear_form(node.parts[0], parameters, algebra).items()}
    if kind == "sum":
        collected: dict[str, list[Value]] = {}
        for part in node.parts:
            for name, c in linear_form(part, parameters, algebra).items():
                collected.setdefault(name, []).append(c)
        return {name: algebra.total(values, at) for name, values in collected.items()}
    varying = [p for p in node.parts if any(name in parameters for name in names_in(p))]
    if not varying:
        return {"": algebra.evaluate(node)}
    if kind != "product" or len(varying) > 1 or varying[0].kind == "divisor":
        raise Fault(at, "a parameter may only be multiplied by a constant")
    scale = algebra.evaluate(
        Node("product", at, None, [p for p in node.parts if p is not varying[0]])
    )
    form = linear_form(varying[0], parameters, algebra)
    return {name: algebra.multiply(scale, c, at) for name, c in form.items()}
