"""An answer that comes with its own check: `15 because 7*15 = 105 = 4*26 + 1`.

A reason is a statement about numbers alone, so it cannot hide a second answer. It must be right.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

import gmpy2

from ..faults import Beyond, Fault
from ..parser import parse
from ..patterns import lazy_pattern
from ..rings import Json
from ..tree import Node, unwrapped
from .reply import Reply

LONGEST = 2_000

_AFTER = lazy_pattern(
    r"[,;:.]?\s*+(?P<open>\()?\b(?P<word>because|since|as)\b[,:]?|[,;\n]|\.\s|\s(?P<bracket>\()",
    re.IGNORECASE,
)
_BEFORE = lazy_pattern(r"[,;]?\s*+(?:\b(?:so|hence|therefore|thus)\b|=>|⇒|→|∴),?", re.IGNORECASE)
_DIVIDES = lazy_pattern(
    r"(?P<left>.+?)\s*(?:(?P<no>does not divide|∤)|divides|\||(?P<unequal>≠|!=))\s*(?P<right>.+)"
)
_DIVISIBLE = lazy_pattern(
    r"(?P<right>.+?) is (?P<no>not )?(?:divisible by|a multiple of) (?P<left>.+)"
)
_CLAUSE = lazy_pattern(r"(?:[^,;\n(a]|a(?!nd\b)|\((?:[^()]|\([^()]*+\))*+\))++")
_CHECK_MARKS = " \t\n.✓✔"

Span = tuple[int, int]


def splits(reply: Reply) -> Iterator[tuple[Span, Span, bool]]:
    """Each way to see an answer and a reason, and whether a word says that it is a reason."""
    text, start = reply.text, reply.start
    end = start + len(reply.written.rstrip(_CHECK_MARKS))
    if end - start > LONGEST:
        return
    for link in list(_AFTER.finditer(text, start + 1, end))[:12]:
        closed = bool(link["open"] or link["bracket"])
        if not closed or text[end - 1] == ")":
            yield (start, link.start()), (link.end(), end - closed), bool(link["word"])
    for link in list(_BEFORE.finditer(text, start + 1, end))[-1:]:
        yield (link.end(), end), (start, link.start()), False


def is_right(reply: Reply, start: int, end: int) -> bool | None:
    """Whether every clause is true, or None if this is not a statement about numbers alone."""
    clauses = [c.span() for c in _CLAUSE.finditer(reply.text, start, end) if c[0].strip()]
    clauses = [(i + 2 * reply.text.startswith("nd", i), j) for i, j in clauses]
    skipped = _CLAUSE.sub("", reply.text[start:end])
    try:
        truths = [_clause(reply, *span) for span in clauses]
    except Beyond:
        raise
    except Fault:
        return None
    return all(truths) if truths and not skipped.strip(",;\na") else None


def _clause(reply: Reply, start: int, end: int) -> bool:
    def read(span: Span) -> Node:
        style = reply.style()._replace(classes=True, remarks=False)
        return unwrapped(reply.only_item(parse(reply.text, *span, style)), "(")

    said = _DIVISIBLE.fullmatch(reply.text, start, end) or _DIVIDES.fullmatch(
        reply.text, start, end
    )
    if not said:
        if (chain := read((start, end))).kind != "relation":
            raise Fault(start, "expected an equation")
        return _chain_holds(reply, chain)
    chain, last = read(said.span("left")), _value(reply, read(said.span("right")))
    is_chain = chain.kind == "relation"  # gcd(6, 10) = 2 does not divide 3
    first = _value(reply, chain.parts[-1] if is_chain else chain)
    if said.groupdict().get("unequal"):
        holds = first != last
    else:
        holds = reply.ring.divides(first, last) != bool(said["no"])
    return bool(holds and (not is_chain or _chain_holds(reply, chain)))


def _value(reply: Reply, node: Node) -> Json:
    if node.kind == "call" and node.value == "gcd" and reply.ring.is_integers and node.parts:
        return int(gmpy2.gcd(*map(reply.ring.element, node.parts)))
    if reply.free_letters(node):
        raise Fault(node.at, "a reason has no unknown")
    return reply.ring.element(node)


def _chain_holds(reply: Reply, chain: Node) -> bool:
    """With a modulus anywhere, or the sign ≡ and a modulus in the problem, they are congruent."""
    moduli = [_value(reply, side.parts[1]) for side in chain.parts if side.kind == "mod"]
    values = [_value(reply, side.parts[0] if side.kind == "mod" else side) for side in chain.parts]
    if not moduli and "≡" in reply.text[chain.at : chain.parts[-1].at]:
        moduli = [reply.fields.get("modulus", 0)]
    if any(m != moduli[0] for m in moduli):
        raise Fault(chain.at, "two different moduli are given")
    domain = reply.ring.domain()
    m, *decoded = domain.decode_all([moduli[0] if moduli else 0, *values])
    return all(domain.divides(m, a - b) for a, b in pairwise(decoded))
