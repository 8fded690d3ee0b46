"""One solution of linear equations, or a family of them."""

from collections.abc import Sequence

from ...notation.answers.entries import (
    TUPLES,
    Entry,
    WrongCount,
    entries,
    in_order,
    is_short_tuple,
    is_tuple,
    read_entries,
)
from ...notation.answers.parameters import drop_remark, linear_form
from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.tree import Node, index_order, names_in, sides, signed_factors, terms, unwrapped
from ..divisibility.bezout import coefficients


def diophantine(reply: Reply) -> Json:
    drop_remark(reply)
    return read_entries(reply, reply.style(), lambda items: _family(reply, items))


def _family(reply: Reply, items: Node) -> Json:
    count, is_set = len(reply.fields["matrix"][0]), False
    if reply.written in ("()", "{()}"):
        raise WrongCount(items.at, {"point": []})
    is_short = is_short_tuple(items)
    if len(items.parts) == 1:
        if spanned := _with_span(reply, items.parts[0]):
            return spanned
        if not reply.says_all and (point := _from_check(reply, items.parts[0])):
            return {"point": point}
        *labels, last = sides(items.parts[0])
        is_set = last.kind == "{"
        if is_set and len(last.parts) > 1:
            cause = "ambiguous: a set holds one solution or family, such as {(3 + 5k, -1 - 3k)}"
            raise Fault(last.at, cause)
        last = _as_one_tuple(unwrapped(last, "{"))
        item = Node("relation", items.at, None, [*labels, last]) if labels else last
        items = Node("items", items.at, set(), [item])
    found, unknowns = entries(reply, items), reply.reading.unknowns
    if unknowns and sorted(name for name, _ in found) == sorted(unknowns):
        found.sort(key=lambda entry: unknowns.index(entry[0]))
    else:
        found = in_order(found, items.at)
    if len(found) == 1 < count and found[0][1][0].kind not in TUPLES and not is_short:
        raise Fault(items.at, f"expected {count} values")
    forms = _linear_forms(reply, found)
    parameters = sorted({name for form in forms for name in form if name}, key=index_order)
    reply.algebra.budget.store(len(parameters) * len(forms), items.at)
    point, *directions = [[form.get(name, 0) for form in forms] for name in ["", *parameters]]
    answer: dict[str, Json] = {"point": point}
    if parameters or is_set or reply.says_all:
        answer["directions"] = [direction for direction in directions if any(direction)]
    if len(point) != count and parameters and found[0][0]:
        raise Fault(items.at, f"expected a value for each of the {count} unknowns")
    if len(point) != count:
        raise WrongCount(items.at, answer)
    return answer


def _with_span(reply: Reply, item: Node) -> Json | None:
    """`(2, -1) + span([5, -3])`, with the integer combinations of any number of vectors."""
    *first, span = terms(item)
    if len(first) != 1 or (span.kind, span.value) != ("call", "span"):
        return None
    for vector in (*first, *span.parts):
        if vector.kind not in TUPLES:
            raise Fault(vector.at, "expected a vector, such as (5, -3)")
    point, *directions = [list(map(reply.ring.element, v.parts)) for v in (*first, *span.parts)]
    return {"point": point, "directions": directions}


def _from_check(reply: Reply, item: Node) -> list[Json] | None:
    """One solution, shown by putting it into the equation: `6×3 + 10×(-1) = 8`."""
    (row, *others), constants = reply.fields["matrix"], reply.fields["constants"]
    if others or len(sides(item)) != 2 or names_in(item):
        return None
    for combination, total in (item.parts, item.parts[::-1]):
        is_constant = signed_factors(total)[1][0].kind == "number"
        if combination.kind == "sum" and is_constant and [reply.ring.element(total)] == constants:
            return coefficients(reply, combination, row)
    return None


def _as_one_tuple(node: Node) -> Node:
    """(3, -1) + k(5, -3) as (3 + k*5, -1 + k*(-3)). Anything else is returned as it is."""
    columns: list[Sequence[Node]] = []
    for term in terms(node):
        sign, factors = signed_factors(term)
        vectors = [factor for factor in factors if is_tuple(factor)]
        if len(vectors) != 1 or term is node is vectors[0]:
            return node
        scalars = [factor for factor in factors if factor is not vectors[0]]
        scalars.append(Node("number", term.at, sign))
        columns.append([Node("product", p.at, None, [*scalars, p]) for p in vectors[0].parts])
        if len(columns[-1]) != len(columns[0]) or len(scalars) > 4:
            raise Fault(term.at, "expected a multiple of a vector as long as the first")
    rows = [Node("sum", row[0].at, None, row) for row in zip(*columns, strict=True)]
    return Node("(", node.at, set(), rows)


def _linear_forms(reply: Reply, found: list[Entry]) -> list[dict[str, int]]:
    def read(node: Node) -> dict[str, int]:
        parameters = names_in(node)
        for name in parameters.keys() & {"Z", "N"}:
            raise Fault(parameters[name], "ambiguous: use a letter for the parameter, such as k")
        form = linear_form(node, parameters, reply.algebra)
        return {name: reply.ring.encode(c, node.at) for name, c in form.items()}

    forms = [agreed(nodes, read) for _, nodes in found]
    used = {name for form in forms for name in form}
    for (name, nodes), form in zip(found, forms, strict=True):
        if name and name in used and form != {name: 1}:
            raise Fault(nodes[0].at, f"{name} is both an unknown and a parameter")
    return forms
