"""What a column holds, going by its header alone."""

import re

from ..words import fold
from .languages import any_header, any_word

IDENTITY_ROLES = ("email", "identifier", "login", "name", "last name", "first name")
ID_ROLES = ("identifier", "login")

_NUMBER = r" ?\d+(?:[.-]\d+)*(?:[. ]?\(?[a-z]{1,3}\)?)?"  # 3, 1a, 2.1 or 4(ii)
# Patterns for whole headers, after `fold`. The first role that fits is taken.
_ROLES = {
    **{role: any_header(role) for role in IDENTITY_ROLES},
    **{role: any_header(role) for role in ("section", "attempt", "state", "time", "end", "score")},
    "moodle grade": r"[qfp]\. ?\d+[a-z]? ?/[\d.,]+",
    "moodle key": any_word("right_answer") + _NUMBER,
    "response": any_word("response") + _NUMBER,
    "numbered": rf"{any_word('question')}\.? ?\d+|{any_header('numbered')}",
    **{role: any_header(role) for role in ("question", "answer", "grade", "other")},
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
# The words with which a form asks who the student is. Microsoft Forms numbers a repeated header.
_ASKING = re.compile(
    rf"(\d+[.)] ?)?({any_word('asking')} )*"
    rf"(?P<core>[^(]+?)( {any_word('owner')}|\d)?[ :?]*(\([^\d()]*\))?"
)
_OWNER = re.compile(r"^(student('s)?|university|school|college) ")


def role_of(header: str) -> str:
    """A key of _ROLES, or "" for a header that says nothing that we know."""
    label = fold(header).replace("_", " ").strip("#:*?¿. ")
    if (role := _exact_role(label)) or len(label) > 100:
        return role
    asked = _ASKING.fullmatch(label)
    cores = (asked["core"], _OWNER.sub("", asked["core"])) if asked else ()
    return next((r for r in map(_exact_role, cores) if r in (*IDENTITY_ROLES, "section")), "")


def _exact_role(label: str) -> str:
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(label)), "")
