"""Answers. The problem decides which reader is used, and what each mark means."""

import re

from ...problems.record import loaded
from ..faults import Beyond, Fault
from ..problems import Problem
from ..rings import Json
from . import words
from .reply import Reply

_MONTH = "jan|fe[bv]|mar|a[pv]r|ma[yi]|jun|jui|jul|aug|aou|sep|oct|nov|dec"
_DAMAGED = re.compile(
    rf"""(?P<error>\#[A-Z/0]++[!?]? | \#\#++ | Err:[0-9]++)
    | [0-9]{{1,2}}[- /](?:{_MONTH})[a-z]*+\.?(?:[- /][0-9]{{2,4}})?
    | (?:{_MONTH})[a-z]*+\.?[- /][0-9]{{1,4}}
    | (?: [0-9]{{4}}-[01][0-9]-[0-3][0-9] | [0-3][0-9]-[0-3][0-9]-(?:19|20)[0-9]{{2}}
        | [0-3]?[0-9]/[0-3]?[0-9]/(?:19|20)?[0-9]{{2}}) (?:[ T][0-9:]++(?:\ [AP]M)?)?
    | 0[1-9]/[0-9]{{2}} | [0-9]{{1,2}}/0[1-9]""",
    re.VERBOSE | re.IGNORECASE,
)
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9]{1,2}(?![0-9]))|(?<=\b0),(?=[0-9])")


def read_answer(problem: Problem, text: str, start: int, end: int) -> Json:
    """The `answer` field for text[start:end], which is plainly spelt."""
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
            return read_answer(problem, _DECIMAL_COMMA.sub(".", text), start, end)
        except Fault:
            raise fault from None
