"""An answer that is a matrix, with whatever brackets it has or lacks."""

import re

from ..matrices import rows_in
from ..parser import parse
from ..spelling import DETERMINANT, MATRIX
from ..style import Style
from ..tree import Node
from .reply import Reply

_ROUND = re.compile(r"\((?:[^()]++|\([^()]*+\))*+\)")
_INNER = re.compile(r"\([^()]*+\)|\[[^][]*+\]")
_HOLDS_MORE = re.compile(r"[\[,;\n=]")


def _squared(found: re.Match[str]) -> str:
    """(1 2; 3 4) is [1 2; 3 4]. In ((1; 2), (3; 4)), it is each inner pair that is a column."""
    inside = found[0][1:-1]
    if re.search(r";|[^\s,][ \t\r]*+\n", _INNER.sub("0", inside).strip()):
        return f"[{inside}]"
    return f"({_ROUND.sub(_squared, inside)})"


def parse_matrices(reply: Reply, style: Style) -> Node:
    """The items of the answer. Bare rows that lines, semicolons or spaces set apart are one."""
    (start, end), style = (reply.start, reply.end), style._replace(matrices=True)
    if {MATRIX, DETERMINANT} & set(reply.text):
        return reply.parse(style)
    written = _ROUND.sub(_squared, reply.text[start:end])
    text = reply.text[:start] + written + reply.text[end:]
    is_round = _ROUND.fullmatch(written) and not _HOLDS_MORE.search(written)  # (1 2 3)
    rows = rows_in(text, (start + 1, end - 1) if is_round else (start, end))
    if any(_HOLDS_MORE.search(text, *span) for row in rows for span in row):
        return parse(text, start, end, style)
    cells = [[reply.only_item(parse(text, *span, style)) for span in row] for row in rows]
    matrix = Node("[", start, {","}, [Node("[", row[0].at, {","}, row) for row in cells])
    return Node("items", start, set(), [matrix])
