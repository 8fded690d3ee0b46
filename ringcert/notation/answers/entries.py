"""Answers with several entries: (3, -2), or u = 3, v = -2, or (u, v) = (3, -2)."""

from collections.abc import Callable, Sequence

from ..faults import Fault
from ..patterns import lazy_pattern
from ..rings import Json
from ..style import Style
from ..tree import Node, index_order, sides, unwrapped
from .reply import SEVERAL, Reply, first_reading

Entry = tuple[str, Sequence[Node]]  # its name or "", and the equal sides that give its value

_COMMA_GROUP = lazy_pattern(r"[0-9],[0-9]{3}(?![0-9])")
_OTHER_SEPARATOR = lazy_pattern(r",[^0-9]|[;\n]|\band\b|=.*=")
_SPACED = lazy_pattern(r"[0-9)] +-?[0-9]")
NAMED_ORDERS = ("xyzw", "xyzt", "uvw", "αβγδ", "λμν")
TUPLES = ("(", "[", "<")


class WrongCount(Fault):
    """Entries that are well written but too few or too many. Another style may mend that."""

    def __init__(self, at: int, answer: Json) -> None:
        super().__init__(at, "the number of values is wrong")
        self.answer = answer


def read_entries(reply: Reply, style: Style, read: Callable[[Node], Json]) -> Json:
    """Commas between digits separate entries, unless something else is seen to do that."""
    plain = style._replace(is_one_number=lambda run: run.separator == " ", decimal_comma=False)
    styles = [plain]
    if _COMMA_GROUP.search(reply.written) and _OTHER_SEPARATOR.search(reply.written):
        styles.append(plain._replace(is_one_number=lambda run: True))
    if _SPACED.search(reply.written):
        styles.append(plain._replace(is_one_number=lambda run: False, between_numbers=","))
    try:
        return first_reading(reply, styles, read)
    except WrongCount as wrong:
        return wrong.answer


def is_tuple(node: Node) -> bool:
    return node.kind in TUPLES and len(node.parts) > 1


def is_short_tuple(items: Node) -> bool:
    """Whether the whole answer is like `(3)`, which is plainly too short for a tuple."""
    return [node.kind for node in items.parts] == ["("] and len(items.parts[0].parts) < 2


def is_equation(item: Node) -> bool:
    """Whether this is like `17 = 3×5 + 2`, and so gives no value a name."""
    return item.kind == "relation" and item.parts[0].kind in ("number", "negative", "sum")


def _name(reply: Reply, node: Node) -> str | None:
    if node.kind == "call" and node.value in reply.reading.also_called and reply.is_label(node):
        return str(node.value)
    if node.kind == "label" or (node.kind == "name" and reply.is_free(node.value)):
        return str(node.value)
    if node.kind == "product" and reply.is_label(node):  # u(x)
        return str(node.parts[0].value)
    return None


def entries(reply: Reply, items: Node) -> list[Entry]:
    """In the order written. Either all have names or none has."""
    if len(items.parts) == 1:
        *labels, last = sides(items.parts[0])
        last = unwrapped(last)
        if is_tuple(last):
            return _under_labels(reply, labels, entries(reply, last))
    if "or" in items.value:
        raise Fault(items.parts[-1].at, SEVERAL)
    found: list[Entry] = []
    for item in items.parts:
        name = _name(reply, item.parts[0]) if item.kind == "relation" else ""
        if name is None:
            raise Fault(item.at, "expected a name before the equals sign")
        if found and bool(name) != bool(found[0][0]):
            raise Fault(item.at, "ambiguous: only some of the values have names")
        found.append((name, item.parts[1:] if name else [item]))
    if found and not found[0][0] and items.value >= {",", ";"} and len(found) > 2:
        raise Fault(items.at, "ambiguous: beside a semicolon, a comma may mark decimals")
    if found and found[0][0] and len(dict(found)) < len(found):
        raise Fault(items.at, "ambiguous: a name is given two values")
    return found


def _under_labels(reply: Reply, labels: Sequence[Node], found: list[Entry]) -> list[Entry]:
    for label in labels:
        if is_tuple(label) and not found[0][0]:
            names = [_name(reply, part) or "" for part in label.parts]
            if not all(names) or not len(set(names)) == len(names) == len(found):
                raise Fault(label.at, "expected one name for each value")
            found = [(name, nodes) for name, (_, nodes) in zip(names, found, strict=True)]
        elif not reply.is_label(label):
            raise Fault(label.at, SEVERAL)
    return found


def in_order(found: list[Entry], at: int) -> list[Entry]:
    """Named entries in the order of their names, where that order is plain."""
    names = [name for name, _ in found]
    if not any(names):
        return found
    stems = {index_order(name)[0] for name in names}
    if stems not in ({"part "}, {"answer"}) and any(len(stem) > 1 for stem in stems):
        raise Fault(at, "these names do not belong to this problem")
    letters = [index_order(name)[0].lower() for name in names]
    ordered = sorted(found, key=lambda entry: index_order(entry[0].lower()))
    if len(set(letters)) == 1 or ordered == found:
        return ordered
    for order in NAMED_ORDERS:
        if sorted(letters) == sorted(order[: len(letters)]):
            return sorted(found, key=lambda entry: order.index(entry[0][0].lower()))
    if "".join(sorted(letters)) not in "abcdefghijklmnopqrstuvwxyz":
        raise Fault(at, "ambiguous: it is not clear which name comes first")
    return ordered
