"""Answers in words: yes, no, prime, and the many ways to say that there is no solution."""

import re
from collections.abc import Callable

from ...problems.record import loaded
from ..faults import Conflict, Fault
from ..parser import parse
from ..patterns import lazy_pattern
from ..rings import Json
from .reply import MISMATCH, Reply

_FLAGS = re.VERBOSE | re.IGNORECASE
LONGEST = 10_000
_THING = r"""(?:(?:such|integer|integral|common|positive|modular|multiplicative)\ )*
    (?:solutions?|sol|inverses?|(?:square\ )?roots?|gcd|lcm|generators?|lift)"""
_NONE = lazy_pattern(
    rf"""(?:no[,:;.]?\ )?
    (?:(?:the|this)\ (?:system|equation|congruence)\ (?:is\ )?)?
    (?: none|null|dne|d\.n\.e|impossible|undefined|unsolvable|insoluble|inconsistent|incompatible
      | no|(?:the\ )?empty(?:\ set)?
      | (?:(?:[a-z]|solutions?)\ ?[=∈:]\ ?)?(?:∅|\{{\ *\}}|\[\ *\])
      | (?:there\ (?:is|are|exists?)\ |there's\ |(?:it\ )?has\ )?no\ {_THING}(?:\ exists?)?
      | there\ (?:is|are)\ none|none\ exists?
      | (?:(?:(?:the|an?)\ )?{_THING}\ |it\ )?(?:does\ not|doesn't|doesnt|do\ not|don't)\ exist
      | (?:(?:it\ )?is\ |it's\ )?(?:not|non)[-\ ]?(?:solvable|possible))
    """,
    _FLAGS,
)
_NOT = r"(?:no[,:;.]?\ )?(?:(?:it\ )?is\ |it's\ )?(?:not|non)[-\ ]?"
_YES_OR_NO = lazy_pattern(
    r"(?:(?P<yes>true|yes|[tyvwj])|false|no|[fn])(?:$|\s*[,:;.!-]\s*|\s+)", _FLAGS
)
PROPERTY = lazy_pattern(
    r"""(?:(?:(?P<subject>.+?)(?<!\s)\s*+)??(?:\bis\b|'s|(?P<denied>\bisn't))\s*)?
    (?P<negated>not\s+|non[-\s]?)?(?:an?\s+)?(?:polynomial\s+|ideal\s+)?
    (?: (?P<neither>neither(?:\s+prime\s+nor\s+composite)?|unit)
      | (?P<prime>prime) | (?P<irreducible>irreducible)
      | (?P<composite>composite) | (?P<reducible>reducible)
      | (?P<member>member|belongs|in\s+the\s+ideal))
    (?:\s+(?:number|polynomial|ideal))?\b""",
    _FLAGS,
)
_BECAUSE = lazy_pattern(r"\s*+[,:;.!-]?\s*+(?:(?:because|since|as)\b)?\s*+", _FLAGS)
_REASON_FIRST = lazy_pattern(
    r"([-0-9(].{0,500}?)[,;]? ?(?:\b(?:so|hence|therefore)\b|=>|⇒|→) *+", re.IGNORECASE
)
_MAY_SAY_NONE = lazy_pattern(r"[a-z]{2}|∅|[{[]\s*+[]}]|d\.n", re.IGNORECASE)
_ECHO = lazy_pattern(r"(it is)|it isn't|(?:it )?is not|it's not", re.IGNORECASE)
_PRONOUNS = ("", "it", "this", "n", "f", "p", "the number", "the polynomial")


def says_none(reply: Reply) -> bool:
    if len(reply.written) > LONGEST or not _MAY_SAY_NONE.search(reply.written):
        return False
    said = " ".join(reply.written.rstrip("!").split())
    reading = reply.reading
    if reading.trim_none:
        said = loaded(reading.trim_none)(reply, said)
    if reading.may_be_none:
        if is_none(reply, said):
            return True
        is_misplaced = re.fullmatch(rf"{_NOT}(?<![a-z])[a-z ]+", said, _FLAGS) is not None
    else:
        is_misplaced = is_none(reply, said) and said.lower() != "no"
    if is_misplaced:
        raise Fault(reply.start, f"this is not an answer that {reply.record.called} can have")
    return False


def is_none(reply: Reply, said: str) -> bool:
    own = reply.reading.none_words
    return bool(_NONE.fullmatch(said) or (own and re.fullmatch(f"{_NOT}(?:{own})", said, _FLAGS)))


def _no_other_property(reply: Reply, said: re.Match[str], affirmed: bool) -> bool:
    raise Fault(said.start(said.lastgroup or 0), "expected true or false")


def _no_reason(reply: Reply, start: int, end: int) -> None:
    raise Fault(start, "expected true or false, and nothing more")


def yes_or_no(
    reply: Reply,
    asked: str = "",
    meaning: Callable[[Reply, re.Match[str], bool], bool] = _no_other_property,
    require_reason: Callable[[Reply, int, int], None] = _no_reason,
) -> Json:
    """`true`, `no`, `composite`, or several that agree: `No, 91 is not prime: 91 = 7 × 13`.

    `asked` is the group of PROPERTY that the problem asks about, and `meaning` reads the others.
    `require_reason` checks the reason that is given for a no.
    """
    text, position, end = reply.text, reply.start, reply.end
    if end - position > LONGEST:
        raise Fault(position, "expected true or false")
    answers = set()
    if lead := _REASON_FIRST.match(text, position, end):  # 91 = 7 × 13, so no
        require_reason(reply, position, lead.end(1))
        answers.add(False)
        position = lead.end()
    said = PROPERTY.match(text, position, end)
    if (word := _YES_OR_NO.match(text, position, end)) and not (said and _is_plain(said, word)):
        answers.add(bool(word["yes"]))
        position = word.end()
        said = PROPERTY.match(text, position, end)
    if word and (echo := _ECHO.fullmatch(text, position, end)):
        answers.add(bool(echo[1]))
        position = end
    elif said:
        require_subject(reply, said)
        affirmed = bool(said["denied"]) == bool(said["negated"])
        answers.add(affirmed if said.lastgroup == asked else meaning(reply, said, affirmed))
        position = said.end()
    if len(answers) > 1:
        raise Conflict(reply.start, "this says both yes and no")
    if not answers or (lead and position == lead.end()):
        raise Fault(reply.start, "expected true or false")
    because = _BECAUSE.match(text, position, end)
    position = because.end() if because else position
    if position < end:
        if True in answers:
            raise Fault(position, "expected the end of the answer")
        require_reason(reply, position, end)
    return answers.pop()


def _is_plain(said: re.Match[str], word: re.Match[str]) -> bool:
    """Whether the first word belongs to the property, as in `n is prime`."""
    return (said["subject"] or "").lower() in _PRONOUNS and word[0][-1:] != ","


def require_subject(reply: Reply, said: re.Match[str]) -> None:
    if (said["subject"] or "").lower() in _PRONOUNS:
        return
    subject = reply.only_item(parse(reply.text, *said.span("subject"), reply.style()))
    if reply.ring.element(subject) != reply.fields.get("element"):
        raise Fault(subject.at, MISMATCH)
