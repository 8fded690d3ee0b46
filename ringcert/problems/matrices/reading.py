"""Matrices in problems: their values, their sizes and their rings."""

from collections.abc import Sequence
from typing import Literal

from ...notation.algebra import Value
from ...notation.faults import Fault
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing, Call, Posed
from ...notation.rings import Description, Json, Ring
from ...notation.tree import BRACKETS, Node, unwrapped, walk
from ..number_fields.rings import radical_field
from ..quotients.fractions import fractions_of

Rows = list[list[Value]]

_EXPECTED = "expected one matrix, such as [[1, 2], [3, 4]]"


def _is_row(node: Node) -> bool:
    return node.kind == "[" or (node.kind in BRACKETS and len(node.parts) > 1)


def is_literal(node: Node) -> bool:
    return node.kind in BRACKETS and bool(node.parts) and all(map(_is_row, node.parts))


def holds_matrix(node: Node) -> bool:
    return any(is_literal(part) and (part.kind == "[" or part.parts[1:]) for part in walk(node))


def literal_rows(node: Node) -> Sequence[Node]:
    """The rows of [[1, 2], [3, 4]]. A plain list is a matrix of one row."""
    while node.kind in BRACKETS and len(node.parts) == 1 and is_literal(node.parts[0]):
        node = node.parts[0]
    if is_literal(node):
        return node.parts
    if not (_is_row(node) and node.parts):
        raise Fault(node.at, _EXPECTED)
    return [node]


def evaluate_rows(rows: Sequence[Node], ring: Ring) -> Rows:
    for i, row in enumerate(rows):
        if not row.parts:
            raise Fault(row.at, "a row of a matrix must not be empty")
        if len(row.parts) != len(rows[0].parts):
            counts = f"row 1 has {len(rows[0].parts)} entries and row {i + 1} has {len(row.parts)}"
            raise Fault(row.at, f"the matrix is ragged: {counts}")
    return [list(map(ring.algebra.evaluate, row.parts)) for row in rows]


def transposed(A: Rows) -> Rows:
    return [list(column) for column in zip(*A, strict=True)]


def _multiple(node: Node, ring: Ring) -> Rows:
    matrices = [part for part in node.parts if any(map(_is_row, walk(part)))]
    if len(matrices) != 1:
        raise Fault(node.at, _EXPECTED)
    scalars = Node("product", node.at, False, [p for p in node.parts if p not in matrices])
    s = ring.algebra.evaluate(scalars)
    return [
        [ring.algebra.multiply(s, a, node.at) for a in row]
        for row in matrix_value(matrices[0], ring)
    ]


def matrix_value(node: Node, ring: Ring) -> Rows:
    """A matrix, or a multiple or the transpose of one. Any other arithmetic is a formula's."""
    if node.kind in "({" and len(node.parts) == 1 and not is_literal(node):
        return matrix_value(node.parts[0], ring)
    if node.kind == "negative":
        return [[-a for a in row] for row in matrix_value(node.parts[0], ring)]
    if node.kind == "product":
        return _multiple(node, ring)
    if node.kind == "power" and unwrapped(node.parts[1]).value in ("T", "t"):
        return transposed(matrix_value(node.parts[0], ring))
    return evaluate_rows(literal_rows(node), ring)


def encode_rows(A: Rows, ring: Ring, at: int) -> Json:
    return [[ring.encode(a, at) for a in row] for row in A]


def read_matrix(node: Node, ring: Ring) -> Json:
    return encode_rows(matrix_value(node, ring), ring, node.at)


def must_be_square(problem: Problem) -> str:
    m, n = len(problem.fields["matrix"]), len(problem.fields["matrix"][0])
    return "" if m == n else f"the matrix must be square, and is {m} by {n}"


class Entries(AnyRing):
    """The ring of a matrix. A finite field needs no variable here.

    With `fractions` "unnamed", letters bring the field of fractions unless `over` names Z or a
    ring of polynomials. With "always", whatever is no field gives way to its fractions.
    """

    def __init__(
        self, default: Literal["field", "Q"], fractions: Literal["", "unnamed", "always"] = ""
    ) -> None:
        super().__init__(rationals=True, default=default)
        self.fractions = fractions

    def describe(self, call: Call) -> Description:
        if call.ring is None and self.default == "Q":
            call = call._replace(ring=radical_field(call.arguments, call.budget))
        written = call.ring or {"type": "Q", "variables": []}
        inner = written.get("of", written)
        ring = super().describe(call._replace(ring=call.ring and inner))
        has_letters = call.letters.keys() - {ring.get("generator"), "i", "I"}
        if "variables" in inner and not (inner["variables"] or has_letters):
            ring["variables"] = []
        is_unnamed = inner.get("variables") == [] and inner["type"] not in ("Z", "Z[i]")
        has_fractions = self.fractions == "always" or (self.fractions and is_unnamed)
        return fractions_of(ring) if has_fractions or "of" in written else ring

    def settle(self, problem: Posed, call: Call) -> None:
        if self.default != "Q":
            super().settle(problem, call)


class EntriesOrResidues(Entries):
    """Also Z/nZ for a composite n, whose elements are read as integers."""

    def describe(self, call: Call) -> Description:
        is_modular = call.ring and call.ring["type"] == "Z/nZ" and not call.ring["variables"]
        is_plain = is_modular and not call.letters
        return {"type": "Z", "variables": []} if is_plain else super().describe(call)

    def settle(self, problem: Posed, call: Call) -> None:
        if call.ring and call.ring["type"] == "Z/nZ":
            problem.ring.description.update(call.ring)
