"""The vectors that span a kernel: listed as rows or columns, or written with parameters."""

import re

from gmpy2 import mpz

from ...notation.answers.grids import parse_matrices
from ...notation.answers.reply import Reply
from ...notation.faults import Fault
from ...notation.style import Style
from ...notation.tree import BRACKETS, Node, index_order, signed_factors, terms, unwrapped
from .reading import Rows, literal_rows, matrix_value, transposed

_ONLY_ZERO = re.compile(
    r"""(?:[\[{(<]\s*+)?(?:0|\(\s*+0(?:\s*+[,;]\s*+0)*+\s*+\))\s*+[\]})>]? | [\[{(<]\s*+[\]})>]
    | (?:the\ )?(?:trivial|zero)(?:\ (?:kernel|space|subspace))?""",
    re.VERBOSE | re.IGNORECASE,
)
_RANGE = re.compile(
    r"[,;:|]?\s*+(?:(?:for|with|where)\ )?(?:[a-zα-ω][0-9]?,?\ ?)++(?:∈|in)\ ?[A-Z]\b\s*+"
)
_PARAMETERS = frozenset("abcdklmnpqrstuvwxyzαβγλμν")


def _holds_vector(node: Node) -> bool:
    if node.kind == "[" or (node.kind in (*BRACKETS, "<") and len(node.parts) > 1):
        return True
    return any(map(_holds_vector, node.parts))


def _is_in_columns(reply: Reply, node: Node) -> bool:
    """Whether this is a matrix whose columns have a vector's length, though its rows do not."""
    n = len(reply.fields["matrix"][0])
    is_grid = all(row.kind == "[" and not any(map(_holds_vector, row.parts)) for row in node.parts)
    return is_grid and len(node.parts) == n > len(node.parts[0].parts)


def _vectors(reply: Reply, node: Node) -> Rows:
    """A row, a column, or a list or a matrix of either. Side by side, vectors are a list."""
    if node.kind == "relation":
        return _vectors(reply, reply.values(node)[-1])
    factors = node.parts if node.kind == "product" else ()
    if factors and all(f.kind in BRACKETS and len(f.parts) > 1 for f in factors):
        return [v for factor in factors for v in _vectors(reply, factor)]
    is_list = node.kind in (*BRACKETS, "<", "items") and node.parts
    if is_list and all(map(_holds_vector, node.parts)) and not _is_in_columns(reply, node):
        return [v for part in node.parts for v in _vectors(reply, part)]
    node = Node("[", node.at, set(), node.parts) if node.kind in ("<", "items") else node
    A = matrix_value(node, reply.ring)
    return transposed(A) if len(A) == len(reply.fields["matrix"][0]) > len(A[0]) else A


def _parameters(reply: Reply, node: Node) -> list[str]:
    """The free letters, without the t of a transpose."""
    if node.kind == "power":
        return _parameters(reply, node.parts[0])
    if node.kind == "name":
        return [node.value] if reply.is_free(node.value) and node.value != "i" else []
    return [name for part in node.parts for name in _parameters(reply, part)]


def _coefficient(reply: Reply, term: Node, name: str) -> Node | None:
    """What multiplies this parameter in a term, which must be linear in one of them."""
    sign, factors = signed_factors(term)
    found = [f for f in factors if f.kind == "name" and _parameters(reply, f)]
    if not len(found) == len(_parameters(reply, term)) == 1:
        raise Fault(term.at, "each term must be one parameter times something, as in t(1, 2, 3)")
    rest = [Node("number", term.at, mpz(sign)), *[f for f in factors if f is not found[0]]]
    return Node("product", term.at, False, rest) if found[0].value == name else None


def _along(reply: Reply, node: Node, name: str) -> Node:
    """The vector that one parameter multiplies in (2t, s + t, 0), or in s(0, 1, 0) + t(2, 1, 0)."""

    def coefficients(written: Node) -> list[Node]:
        parts = [term for term in terms(written) if (term.kind, term.value) != ("number", 0)]
        return [c for term in parts if (c := _coefficient(reply, term, name))]

    def row(written: Node) -> Node:
        entries = [Node("sum", entry.at, None, coefficients(entry)) for entry in written.parts]
        return Node("[", written.at, set(), entries)

    node = unwrapped(node, "({")
    if node.kind in BRACKETS:
        return Node("[", node.at, set(), list(map(row, literal_rows(node))))
    if len(found := coefficients(node)) != 1:
        raise Fault(node.at, f"the parameter {name} must multiply just one vector")
    return found[0]


def spanning_vectors(reply: Reply, style: Style) -> Rows:
    text = reply.text
    if _ONLY_ZERO.fullmatch(text, reply.start, reply.end):
        return []
    if found := _RANGE.search(text, max(reply.start, reply.end - 60), reply.end):
        reply.text = text[: found.start()] + " " * len(found[0]) + text[found.end() :]
    items = parse_matrices(reply, style._replace(letters=_PARAMETERS.union(style.letters or ())))
    if len(items.parts) != 1:
        return _vectors(reply, items)
    node = reply.values(items.parts[0])[-1]
    is_named = any(part.kind == "relation" for part in node.parts)
    names = [] if is_named else sorted(set(_parameters(reply, node)), key=index_order)
    parts = [_along(reply, node, name) for name in names] or [node]
    return [v for part in parts for v in _vectors(reply, part)]
