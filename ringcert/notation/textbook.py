"""Problems as textbooks print them: `a ∧ b`, `factor(f) mod 5`, `is_prime(7)`."""

import re

from ..problems import index
from .patterns import lazy_pattern

_UNDERSCORED = lazy_pattern(r"(?<![A-Za-z_])[A-Za-z]{2,20}+(?:_[A-Za-z]{1,20}+){1,4}(?= *\()")
_BRACKET = lazy_pattern(r"[(\[{]|[)\]}]")
_END_OF_PROBLEM = lazy_pattern(r"[=≡]|(?<![A-Za-z])(?:over|sur|in|dans)(?![a-z])|\.? *$")
_MORE_THAN_A_VALUE = lazy_pattern(r"[<>≤≥≠≢∤∈|!¬&,;\\]|(?<![A-Za-z])(?!sqrt)[A-Za-z]{2,}+ |mod")
_HEAD = lazy_pattern(r"\s*+([A-Za-z]{2,20}+) *+\(")
_MODULO = r",? *+(?:(\()|(?<![A-Za-z]))mod(?:ulo)? *+(\{)?([0-9]{1,2000}+)(?(2)\})(?(1) *+\))"
_AFTER_THE_CALL = lazy_pattern(rf"{_MODULO}(?= *+(?:[=≡]|\.?\s*$))")
_AT_THE_END = lazy_pattern(rf"{_MODULO}\.?\s*$")
_NAMES_A_RING = lazy_pattern(r"(?<![A-Za-z])(?:over|sur|in|dans)(?![a-z])")
_LETTER = lazy_pattern(
    r"(?<![A-Za-z0-9])[0-9]*+(?<!(?<![0-9])0)[A-Za-zα-ω]{1,2}(?![A-Za-z])(?! *\()"
)
_CONNECTIVE = lazy_pattern(r"\b(?:and|or|et|ou)\b|&&")
_LONGEST = 100_000

# These have no modulus of their own, and their answers over Z do not reduce to those modulo p.
_OVER_A_FIELD = {
    *("gcd", "lcm", "bezout", "xgcd", "divide", "euclid", "xeuclid", "ratrecon", "factor"),
    *("irreducible", "isprime", "issquarefree", "isprimitive", "coprime", "apart", "cancel"),
    *("groebner", "squarefree"),
}


def _joined(name: re.Match[str]) -> str:
    word = name[0].replace("_", "")
    return word.ljust(len(name[0])) if word.lower() in index.CALLS else name[0]


def _outline(text: str) -> str:
    """The text with whatever is inside brackets blanked out."""
    pieces, depth, done = [], 0, 0
    for bracket in _BRACKET.finditer(text):
        depth += 1 if bracket[0] in "([{" else -1
        if depth == 1 and bracket[0] in "([{":
            pieces.append(text[done : bracket.end()])
            done = bracket.end()
        elif depth == 0:
            pieces.append("#" * (bracket.start() - done))
            done = bracket.start()
    return "".join(pieces) + text[done:]


def _wedge(text: str) -> str:
    outline = _outline(text)
    found = _END_OF_PROBLEM.search(outline)
    end = found.start() if found else len(text)
    signs = set(outline[:end]) & {"∧", "∨"}
    if len(signs) != 1 or _MORE_THAN_A_VALUE.search(outline, 0, end):
        return text
    if re.search("[∧∨]", outline[end:]):
        return text
    listed = "".join(
        "," if mark in signs else c for c, mark in zip(text[:end], outline, strict=False)
    )
    return f"{'gcd' if '∧' in signs else 'lcm'}({listed.strip()}) {text[end:]}"


def _modulo(text: str) -> str:
    head = _HEAD.match(text)
    name = index.CALLS.get(head[1].lower(), "") if head else ""
    if not head or name not in (*_OVER_A_FIELD, "roots") or _NAMES_A_RING.search(text):
        return text
    outline = _outline(text)
    end = outline.find(")") + 1
    found = _AFTER_THE_CALL.match(text, end)
    if name == "roots":
        is_alone = "," not in _outline(text[head.end() : end - 1])
        return (
            f"{text[: end - 1]}, {found[3]}){text[found.end() :]}" if found and is_alone else text
        )
    is_one_claim = outline[end:].lstrip().startswith(("=", "≡")) and not _CONNECTIVE.search(outline)
    if is_one_claim and not found:
        found = _AT_THE_END.search(text, max(end, len(text) - 2100))
    if not (found and _LETTER.search(text, head.end(), end)):
        return text
    return f"{text[: found.start()]} over Z/{found[3]}Z{text[found.end() :]}"


def with_plain_names(text: str) -> str:
    """A text of the same length, with `is_prime` spelt `isprime`."""
    return _UNDERSCORED.sub(_joined, text) if "_" in text else text


def as_a_call(text: str) -> str:
    """A plainly spelt problem or claim. One that names its ring keeps `mod` as a remainder."""
    if len(text) > _LONGEST:
        return text
    text = _wedge(text) if "∧" in text or "∨" in text else text
    return _modulo(text) if "mod" in text else text
