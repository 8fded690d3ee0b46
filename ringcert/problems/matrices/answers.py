"""Matrices, and the values of their functions, as people type them."""

import re

from ringcert_generator.domains.fraction_fields import is_field

from ...notation.answers.grids import parse_matrices
from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.style import Style
from ..formulas.answers import value
from .reading import encode_rows, read_matrix
from .vectors import spanning_vectors

_LABEL = re.compile(
    r"""(?: [A-HJ-Z]\s*+(?:\^\s*+[({]?\s*+-\s*+1\s*+[)}]?|⁻¹|')?
          | (?i:(?:rref|hnf|snf|inv|inverse|ker|kernel|nul|null|nullspace|n))\s*+\(?\s*+[A-Z]\s*+\)?
          | (?i:ker|kernel|basis|base)
        )\s*+[=:]\s*+""",
    re.VERBOSE,
)
_MODULUS = re.compile(r" *(\()? *mod(?:ulo)? *\{?([0-9]{1,100})\}? *(?(1)\))$")
_NESTED = re.compile(r"\[\s*+\[")
_WRAPPER = re.compile(r"(?i:matrix|mat|array)\s*+(?=[(\[])")
_IDENTITY = re.compile(r"(?:I|Id|(?:the )?identity(?: matrix)?)(?:_?\{?([1-9][0-9]{0,3})\}?)?")
_DIAG = re.compile(r"(?i:diag)\s*+(?=[(\[{])")
_SPAN = re.compile(r"(?i:span(?:ned\ by|\ of)?|vect|lin|sp)(?![a-z])\s*+", re.VERBOSE)
_SUBJECT = re.compile(r"(?:[A-Z]|(?i:(?:the )?matrix)) (?=is |has )")
_SINGULAR = re.compile(r"(?:it )?(?:is )?singular(?: matrix)?", re.IGNORECASE)
_ZERO = r"(?:(?:the |its )?determinant|det|\|[A-Z]\|)(?: ?\(?[A-Z]\)?)? ?(?:=|is) ?(?:0|zero)"
_DETERMINANT_IS_ZERO = re.compile(
    rf"^{_ZERO}(?:$|[,;]? ?(?:so|hence|=>|⇒)? ?)|[,;:]? ?(?:because |since |as )?\(?{_ZERO}\)?$"
)
_BARS = re.compile(r"\|[A-Z]\|\s*+=\s*+")
_EQUATION = re.compile(r"\s*+=\s*+0$")


def _style(reply: Reply) -> Style:
    return Style(letters=reply.letters | {"T", "i"}, hexadecimal=False)


def _skip(reply: Reply, prefix: re.Pattern[str]) -> bool:
    """Whether the answer starts so, in which case it now starts after that."""
    found = prefix.match(reply.text, reply.start, reply.end)
    reply.start = found.end() if found else reply.start
    return bool(found)


def _rows(reply: Reply) -> Json:
    _skip(reply, _LABEL)
    _skip(reply, _WRAPPER)
    ring, at = reply.ring, reply.start
    modulus = _MODULUS.search(reply.text, max(at, reply.end - 120), reply.end)
    if modulus and ring.description["type"] == "Z/nZ" and int(modulus[2]) == ring.description["n"]:
        reply.end = modulus.start()

    if found := _IDENTITY.fullmatch(reply.text, at, reply.end):
        n = range(int(found[1] or len(reply.fields["matrix"])))
        reply.algebra.budget.store(len(n) ** 2, at)
        zero = ring.encode(reply.algebra.constant(0, at), at)
        return [[ring.one if i == j else zero for j in n] for i in n]
    item = reply.only_item(parse_matrices(reply, _style(reply)))
    return agreed(reply.values(item), lambda node: read_matrix(node, ring))


def matrix(reply: Reply) -> Json:
    """One that must have the size of the problem's."""
    rows, A = _rows(reply), reply.fields["matrix"]
    is_flat = len(rows) == 1 < len(A) and len(rows[0]) == len(A) * len(A[0])
    if is_flat and not _NESTED.match(reply.text, reply.start):
        raise Fault(reply.start, "ambiguous: nothing shows where the rows end; use ; between them")
    return rows


def determinant(reply: Reply) -> Json:
    _skip(reply, _BARS)
    return value(reply)


def polynomial(reply: Reply) -> Json:
    """A characteristic equation gives its polynomial."""
    if found := _EQUATION.search(reply.text, max(reply.start + 1, reply.end - 20), reply.end):
        reply.end = found.start()
    return value(reply)


def singular(reply: Reply, said: str) -> str:
    """`the matrix is singular` says that there is no inverse. In a field, so does `det A = 0`."""
    if is_field(reply.ring.description) and (reason := _DETERMINANT_IS_ZERO.search(said)):
        said = said[: reason.start()] + said[reason.end() :] or "none"
    subject = _SUBJECT.match(said)
    said = said[subject.end() :] if subject else said
    return "none" if _SINGULAR.fullmatch(said) else said


def hermite(reply: Reply) -> Json:
    """With its zero rows left out, the form of a zero matrix is empty."""
    return [] if re.fullmatch(r"\[\s*+\]", reply.written) else _rows(reply)


def smith(reply: Reply) -> Json:
    """A plain list is the diagonal. So is a single row, unless the matrix is one too."""
    _skip(reply, _LABEL)
    is_diagonal, A = _skip(reply, _DIAG), reply.fields["matrix"]
    rows = _rows(reply)
    is_nested = _NESTED.match(reply.text, reply.start)
    is_whole = (len(rows), len(rows[0])) == (len(A), len(A[0])) or is_nested
    is_list = len(rows) == 1 and (is_diagonal or not is_whole)
    return {"diagonal": rows[0]} if is_list else {"rows": rows}


def kernel(reply: Reply) -> Json:
    _skip(reply, _LABEL)
    _skip(reply, _SPAN)
    return encode_rows(spanning_vectors(reply, _style(reply)), reply.ring, reply.start)
