"""Answers. The problem decides which reader is used, and what each mark means."""

import re
from contextlib import suppress

from ...problems.record import loaded
from ..faults import Beyond, Conflict, Fault
from ..languages import in_english
from ..patterns import lazy_pattern
from ..problems import Problem
from ..rings import Json
from . import reasons, words
from .reply import Reply

_MONTH = "jan|ene|fe[bv]|mar|mrz|a[pvb]r|ma[yi]|jun|jui|jul|aug|aou|ago|sep|o[ck]t|nov|de[cz]|dic"
_DAMAGED = lazy_pattern(
    rf"""(?P<error>\#[A-Z/0]++[!?]? | \#\#++ | Err:[0-9]++)
    | [0-9]{{1,2}}[- /](?:{_MONTH})[a-z]*+\.?(?:[- /][0-9]{{2,4}})?
    | (?:{_MONTH})[a-z]*+\.?[- /][0-9]{{1,4}}
    | (?: [0-9]{{4}}-[01][0-9]-[0-3][0-9] | [0-3][0-9]-[0-3][0-9]-(?:19|20)[0-9]{{2}}
        | [0-3]?[0-9]/[0-3]?[0-9]/(?:19|20)?[0-9]{{2}}) (?:[ T][0-9:]++(?:\ [AP]M)?)?
    | 0[1-9]/[0-9]{{2}} | [0-9]{{1,2}}/0[1-9]""",
    re.VERBOSE | re.IGNORECASE,
)
_DECIMAL_COMMA = lazy_pattern(r"(?<=[0-9]),(?=[0-9]{1,2}(?![0-9]))|(?<=\b0),(?=[0-9])")


def read_answer(problem: Problem, text: str, start: int, end: int) -> Json:
    """The `answer` field for text[start:end], which is plainly spelt."""
    english = in_english(text, start, end, problem.ring.letters)
    try:
        return _with_any_reason(problem, english.text, start, english.end)
    except Fault as fault:
        fault.at = english.original(fault.at)
        raise


def _with_any_reason(problem: Problem, text: str, start: int, end: int) -> Json:
    try:
        return _read(problem, text, start, end)
    except (Beyond, Conflict):
        raise
    except Fault:
        reply = Reply(problem, text, start, end)
        for answer, reason, is_announced in reasons.splits(reply):
            is_right = reasons.is_right(reply, *reason)
            if not problem.ring.checks_reasons and not (is_right and is_announced):
                continue  # it may be a second claim, or right only in the ring
            if is_right is False and is_announced:
                raise Fault(reason[0], "the reason given is not right") from None
            # An answer that is itself a list of equations must not lose its last line.
            if is_right and (is_announced or reasons.is_right(reply, *answer) is None):
                with suppress(Fault):
                    first = start if answer[0] == reply.start else answer[0]  # with any heading
                    return _read(problem, text, first, answer[1])
        raise


def _read(problem: Problem, text: str, start: int, end: int) -> Json:
    reply = Reply(problem, text, start, end)
    if not reply.written:
        raise Fault(start, "the answer is empty")
    if damaged := _DAMAGED.fullmatch(reply.written):
        what = "an error" if damaged["error"] else "a date"
        raise Fault(reply.start, f"this looks like {what} that a spreadsheet put in the cell")
    if words.says_none(reply):
        return None
    try:
        return loaded(problem.record.answer.read)(reply)
    except Fault as fault:
        # Where commas cannot be separating values, as in (x - 0,5)(x + 0,5), they mark decimals.
        may_retry = problem.ring.type == "Q" and problem.ring.variables and end - start < 10_000
        if isinstance(fault, Beyond) or not (may_retry and _DECIMAL_COMMA.search(reply.written)):
            raise
        try:
            return _read(problem, _DECIMAL_COMMA.sub(".", text), start, end)
        except Fault:
            raise fault from None
