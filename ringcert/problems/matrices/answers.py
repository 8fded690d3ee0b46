"""Matrices and lists of vectors, as people type them."""

import re

from ...notation.answers.grids import parse_matrices
from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import BRACKETS, Node, signed_factors, terms, unwrapped
from .reading import Rows, encode_rows, matrix_value, transposed

_LABEL = re.compile(
    r"""(?: [A-HJ-Z]\s*+(?:\^\s*+[({]?\s*+-\s*+1\s*+[)}]?|⁻¹|')?
          | (?i:(?:rref|hnf|snf|inv|inverse|ker|kernel|nul|null|nullspace|n))\s*+\(?\s*+[A-Z]\s*+\)?
          | (?i:ker|kernel|basis|base)
        )\s*+[=:]\s*+""",
    re.VERBOSE,
)
_MODULUS = re.compile(r" *(\()? *mod(?:ulo)? *\{?([0-9]{1,100})\}? *(?(1)\))$")
_WRAPPER = re.compile(r"(?i:matrix|mat|array)\s*+(?=[(\[])")
_IDENTITY = re.compile(r"(?:I|Id|(?:the )?identity(?: matrix)?)(?:_?\{?([1-9][0-9]{0,3})\}?)?")
_DIAG = re.compile(r"(?i:diag)\s*+(?=[(\[{])")
_SPAN = re.compile(r"(?i:span(?:ned\ by|\ of)?|vect|lin|sp)(?![a-z])\s*+", re.VERBOSE)
_ONLY_ZERO = re.compile(
    r"""(?:[\[{(<]\s*+)?(?:0|\(\s*+0(?:\s*+[,;]\s*+0)*+\s*+\))\s*+[\]})>]? | [\[{(<]\s*+[\]})>]
    | (?:the\ )?(?:trivial|zero)(?:\ (?:kernel|space|subspace))?""",
    re.VERBOSE | re.IGNORECASE,
)
_RANGE = re.compile(
    r"[,;:|]?\s*+(?:(?:for|with|where)\ )?(?:[a-zα-ω][0-9]?,?\ ?)++(?:∈|in)\ ?[A-Z]\b\s*+"
)
_SUBJECT = re.compile(r"(?:[A-Z]|(?i:(?:the )?matrix)) (?=is |has )")
_SINGULAR = re.compile(r"(?:it )?(?:is )?singular(?: matrix)?", re.IGNORECASE)
_PARAMETERS = frozenset("abcdklmnpqrstuvwxyzαβγλμν")


def _style(reply: Reply, more: frozenset[str] = frozenset()) -> Style:
    return Style(letters=reply.letters | more | {"T", "i"}, hexadecimal=False)


def _skip(reply: Reply, prefix: re.Pattern[str]) -> bool:
    """Whether the answer starts so, in which case it now starts after that."""
    found = prefix.match(reply.text, reply.start, reply.end)
    reply.start = found.end() if found else reply.start
    return bool(found)


def matrix(reply: Reply) -> Json:
    _skip(reply, _LABEL)
    _skip(reply, _WRAPPER)
    ring, at = reply.ring, reply.start
    modulus = _MODULUS.search(reply.text, max(at, reply.end - 120), reply.end)
    if modulus and ring.description["type"] == "Z/nZ" and int(modulus[2]) == ring.description["n"]:
        reply.end = modulus.start()

    def read(node: Node) -> Json:
        return encode_rows(matrix_value(node, ring), ring, node.at)

    if found := _IDENTITY.fullmatch(reply.text, at, reply.end):
        n = range(int(found[1] or len(reply.fields["matrix"])))
        reply.algebra.budget.store(len(n) ** 2, at)
        zero = ring.encode(reply.algebra.constant(0, at), at)
        return [[ring.one if i == j else zero for j in n] for i in n]
    return agreed(reply.values(reply.only_item(parse_matrices(reply, _style(reply)))), read)


def singular(reply: Reply, said: str) -> str:
    """`the matrix is singular` says that there is no inverse."""
    subject = _SUBJECT.match(said)
    said = said[subject.end() :] if subject else said
    return "none" if _SINGULAR.fullmatch(said) else said


def hermite(reply: Reply) -> Json:
    """With its zero rows left out, the form of a zero matrix is empty."""
    return [] if re.fullmatch(r"\[\s*+\]", reply.written) else matrix(reply)


def smith(reply: Reply) -> Json:
    """A plain list is the diagonal. So is a single row, unless the matrix is one too."""
    _skip(reply, _LABEL)
    is_diagonal, A = _skip(reply, _DIAG), reply.fields["matrix"]
    rows = matrix(reply)
    is_nested = re.match(r"\[\s*+\[", reply.text[reply.start : reply.start + 40])
    is_whole = (len(rows), len(rows[0])) == (len(A), len(A[0])) or is_nested
    is_list = len(rows) == 1 and (is_diagonal or not is_whole)
    return {"diagonal": rows[0]} if is_list else {"rows": rows}


def _vectors(reply: Reply, node: Node) -> Rows:
    """A row, a column, or the rows of a matrix. Side by side, vectors are a list."""
    factors = node.parts if node.kind == "product" else ()
    if factors and all(f.kind in BRACKETS and len(f.parts) > 1 for f in factors):
        return [v for factor in factors for v in _vectors(reply, factor)]
    is_list = node.kind in (*BRACKETS, "<", "items") and node.parts
    if is_list and all(map(_holds_vector, node.parts)) and not _is_column(reply, node):
        return [v for part in node.parts for v in _vectors(reply, part)]
    node = Node("[", node.at, set(), node.parts) if node.kind in ("<", "items") else node
    A = matrix_value(node, reply.ring)
    return transposed(A) if len(A[0]) == 1 < len(reply.fields["matrix"][0]) else A


def _holds_vector(node: Node) -> bool:
    if node.kind == "[" or (node.kind in (*BRACKETS, "<") and len(node.parts) > 1):
        return True
    return any(map(_holds_vector, node.parts))


def _is_column(reply: Reply, node: Node) -> bool:
    is_narrow = all(part.kind == "[" and len(part.parts) == 1 for part in node.parts)
    is_plain = not any(_holds_vector(entry) for part in node.parts for entry in part.parts)
    return is_narrow and is_plain and len(reply.fields["matrix"][0]) > 1


def _generators(reply: Reply, node: Node) -> Rows:
    """The vectors of s(1, 0, 1) + t(0, 1, 1), each with a parameter of its own."""
    vectors, used = [], set[str]()
    for term in terms(unwrapped(node, "({")):
        parameter, *rest = signed_factors(term)[1]
        is_new = parameter.kind == "name" and parameter.value not in used
        if not (is_new and reply.is_free(parameter.value) and len(rest) == 1):
            raise Fault(term.at, "expected a parameter times a vector, as in t(1, 2, 3)")
        used.add(parameter.value)
        vectors += _vectors(reply, rest[0])
    return vectors


def kernel(reply: Reply) -> Json:
    _skip(reply, _LABEL)
    _skip(reply, _SPAN)
    ring, text = reply.ring, reply.text
    if _ONLY_ZERO.fullmatch(text, reply.start, reply.end):
        return []
    if found := _RANGE.search(text, max(reply.start, reply.end - 60), reply.end):
        reply.text = text[: found.start()] + " " * len(found[0]) + text[found.end() :]
    items = parse_matrices(reply, _style(reply, _PARAMETERS))
    node = reply.values(items.parts[0])[-1] if len(items.parts) == 1 else items
    is_sum = _starts_with_parameter(reply, node)
    vectors = _generators(reply, node) if is_sum else _vectors(reply, node)
    return encode_rows(vectors, ring, reply.start)


def _starts_with_parameter(reply: Reply, node: Node) -> bool:
    first = signed_factors(terms(unwrapped(node, "({"))[0])[1][0]
    return first.kind == "name" and reply.is_free(first.value)
