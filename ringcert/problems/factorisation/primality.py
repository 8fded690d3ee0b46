"""Answers that say whether something is prime or irreducible."""

import re

from ...notation.answers import words
from ...notation.answers.reply import Reply
from ...notation.faults import Beyond, Fault
from ...notation.parser import parse
from ...notation.rings import Json, is_zero
from ...notation.tree import Node, sides, signed_factors

_DIVISIBLE = re.compile(
    r"\(?(?:(?:it\ is|it's|is)\ )?(?:divisible\ by|(?:a\ )?multiple\ of)\ "
    r"([0-9]{1,600})\)?",
    re.VERBOSE | re.IGNORECASE,
)
_STARTS_A_PRODUCT = re.compile(r"[-0-9(]|[a-z][\^*²³]")


def says_irreducible(reply: Reply) -> bool:
    """`prime`, as an answer to `factor`, says that the element is its own factorisation."""
    if not (reply.written[-1].isalpha() and len(reply.written) < words.LONGEST):
        return False
    said = words.PROPERTY.fullmatch(reply.text, reply.start, reply.end)
    if not said or said["denied"] or said["negated"] or not (said["prime"] or said["irreducible"]):
        return False
    words.require_subject(reply, said)
    element, ring = reply.fields.get("element"), reply.ring
    if _is_whole_ring(reply) if element is None else _is_zero_or_unit(reply):
        raise Fault(reply.start, "a unit is neither prime nor irreducible")
    if element is None:
        return True
    while ring.variables and isinstance(element, list) and len(element) == 1:
        element = element[0]
    if ring.variables and isinstance(element, int):  # As a factor, it would never be split.
        raise Fault(reply.start, "a constant polynomial is to be written as a product")
    if said["prime"] and (ring.is_quadratic or (ring.is_integers and element < 0)):
        raise Fault(reply.start, "ambiguous: prime and irreducible may differ in this ring")
    return True


def _is_whole_ring(reply: Reply) -> bool:
    ring, generators = reply.ring, [g for g in reply.fields["ideal"] if not is_zero(g)]
    if len(generators) < 2:
        return bool(generators) and ring.divides(generators[0], ring.one)
    if ring.variables and (ring.type == "Z" or len(ring.variables) > 1):
        raise Fault(reply.start, "in this ring, write the factorisation as a product")
    domain = ring.domain()
    return domain.combination(domain.decode(1), domain.decode_all(generators)) is not None


def _is_zero_or_unit(reply: Reply) -> bool:
    element, ring = reply.fields["element"], reply.ring
    if ring.type == "Q" and not ring.variables:
        return element in (1, -1)
    return is_zero(element) or ring.divides(element, 1)


def _meaning(reply: Reply, said: re.Match[str], affirmed: bool) -> bool:
    """Words such as `composite` say more than `false`, and are read only where that is the same."""
    word = said.lastgroup or ""
    if word == "member":
        raise Fault(said.start(word), "expected true or false")
    element, ring = reply.fields["element"], reply.ring
    trivial = _is_zero_or_unit(reply)
    if word == "neither":
        is_unit_word = said[word].lower().startswith("unit")
        if not (affirmed and trivial) or (is_unit_word and is_zero(element)):
            raise Fault(said.start(word), "this is not so; answer true or false")
        return False
    same_notion = not (ring.is_quadratic or (ring.is_integers and element < 0))
    if not (same_notion or (reply.kind, word) == ("irreducible", "reducible")):
        raise Fault(said.start(word), f"ambiguous: here this is not the same as {reply.kind} asks")
    if word in ("prime", "irreducible"):
        return affirmed
    if trivial:
        raise Fault(said.start(word), f"0 and units are neither prime nor {word}")
    return not affirmed


def _require_split(reply: Reply, position: int, end: int) -> None:
    """A reason for `no` must be right: a proper divisor, or a product that gives the element."""
    element, ring = reply.fields["element"], reply.ring
    if divisible := _DIVISIBLE.fullmatch(reply.text, position, end):
        d = int(divisible[1])
        right = ring.is_integers and 1 < d < abs(element) and element % d == 0
    else:
        item: Node = reply.only_item(parse(reply.text, position, end, reply.style()))
        if item.kind == "(" and len(item.parts) == 1:
            item = item.parts[0]
        right = all(ring.element(side) == element for side in sides(item))
    if not right:
        raise Fault(position, "the reason given is not right")


def _shows_a_split(reply: Reply) -> bool:
    """`91 = 7 × 13` says no by itself, as it is right and has two factors that are not units."""
    if len(reply.written) > words.LONGEST or not _STARTS_A_PRODUCT.match(reply.written):
        return False
    try:
        _require_split(reply, reply.start, reply.end)
        items = reply.parse(reply.style())
        chain = [] if items.value else sides(reply.only_item(items))
        return any(sum(_count(reply, f) for f in signed_factors(side)[1]) > 1 for side in chain)
    except Beyond:
        raise
    except Fault:
        return False


def _count(reply: Reply, factor: Node) -> int:
    """How many factors that are not units this is written as."""
    base, times = factor, 1
    if factor.kind == "power":
        base, times = factor.parts[0], reply.algebra.integer(factor.parts[1])
    if factor.kind == "divisor" or times < 0:
        raise Fault(factor.at, "a quotient does not show a split")
    return 0 if reply.ring.divides(reply.ring.element(base), reply.ring.one) else times


def yes_or_no(reply: Reply) -> Json:
    if _shows_a_split(reply):
        return False
    asked = "prime" if reply.kind == "isprime" else "irreducible"
    return words.yes_or_no(reply, asked, _meaning, _require_split)
