"""Answers to a formula, to `expand` and to `find`."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, cast

from ringcert_generator.errors import IllPosed, Unsupported
from ringcert_verifier import Refusal
from ringcert_verifier.functions import FUNCTIONS as RULES
from ringcert_verifier.rules.formula_values import as_quotient

from ...notation.answers import words
from ...notation.answers.entries import entries, read_entries
from ...notation.answers.grids import parse_matrices
from ...notation.answers.reply import MISMATCH, Reply, agreed
from ...notation.answers.values import with_mixed_numbers
from ...notation.faults import Beyond, Fault
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import Node, names_in, sides, unwrapped, walk
from .. import catalogue
from .doubts import require_no_negative_modulus
from .finding import Finder, as_json
from .forms import is_expanded, is_value
from .rivals import require_no_rival
from .settings import Setting
from .terms import is_truth, op, op_of, parts
from .values import lowest_terms

RESTATES = "an answer must be a value that is worked out, and this may only restate the problem"


@contextmanager
def evaluating(at: int) -> Iterator[None]:
    """What stops an evaluation, as a fault in the text."""
    try:
        yield
    except Refusal as refusal:
        is_ill_posed = refusal.code in ("ill-posed", "not-a-ring", "not-in-ring")
        raise (Fault if is_ill_posed else Beyond)(at, refusal.reason) from None
    except (IllPosed, Unsupported) as error:
        raise (Fault if isinstance(error, IllPosed) else Beyond)(at, str(error)) from None


def _setting(reply: Reply) -> Setting:
    setting = cast(Setting, reply.ring)
    setting.text = reply.text
    return setting


def _sort(expression: Json) -> str:
    name = op_of(expression)
    if name in ("+", "-", "*", "/", "^", "mod"):
        return "matrix" if "matrix" in map(_sort, expression["of"]) else "element"
    return RULES[name].value if name in RULES else "set" if name == "set" else "element"


def _style(reply: Reply, expression: Json) -> Style:
    """Where the value may be a fraction, 0,75 and 3 1/7 are read as fractions."""
    is_whole = _sort(expression) == "integer" or op_of(expression) == "mod"
    fractions = not (is_whole or reply.ring.variables) and _may_be_a_fraction(expression)
    style = reply.style(radicals=True, fractions=fractions)
    return with_mixed_numbers(reply, style._replace(whole=style.whole or is_whole))


def _may_be_a_fraction(expression: Json) -> bool:
    return any(
        op_of(part) == "/" or (op_of(part) == "^" and type(k := part["of"][1]) is int and k < 0)
        for part in parts(expression)
    )


def _as_commas_separate(style: Style) -> Style:
    return style._replace(is_one_number=lambda run: run.separator == " ", decimal_comma=False)


def _value_nodes(reply: Reply, item: Node, expression: Json) -> list[Node]:
    """The sides of `label = value`, where the problem itself is a label too."""
    setting, (*before, last) = _setting(reply), sides(item)

    def is_label(node: Node) -> bool:
        if node.kind == "call" and node.value != "sqrt" and not reply.free_letters(node):
            if setting.writer.term(node) != expression:
                raise Fault(node.at, MISMATCH)
            return True
        is_a_name = node.kind in ("call", "label") or reply.free_letters(node)
        asked = expression["of"][0] if op_of(expression) == "mod" else expression
        return bool(is_a_name) or setting.writer.term(node) in (asked, expression)

    return [*[node for node in before if not is_label(node)], last]


def _in_the_fresh_variable(reply: Reply, node: Node, expression: Json) -> None:
    """A characteristic polynomial may be written in any one letter."""
    function = catalogue.table("FUNCTIONS").get(op_of(expression))
    free = [name for name in reply.free_letters(node) if name not in "iI"]
    if function and function.variable == "fresh" and len(free) == 1:
        variable = expression["of"][-1]
        if variable not in names_in(node):
            for part in walk(node):
                if part.kind == "name" and part.value == free[0]:
                    part.value = variable


def _without_modulus(reply: Reply, node: Node, expression: Json) -> Node:
    if node.kind != "mod":
        return node
    modulus = _setting(reply).writer.value(node.parts[1])
    if op_of(expression) == "mod":
        if _is_equal(reply, modulus, expression["of"][1], node.at):
            return node.parts[0]
    elif modulus == _setting(reply).characteristic and _sort(expression) != "integer":
        return node.parts[0]
    raise Fault(node.parts[1].at, MISMATCH)


def _unmixed(node: Node, setting: Setting) -> Node:
    """3 1/2 is one number. The parser gives it brackets that take up no room."""
    inner = node.parts[0] if node.kind == "negative" else node
    is_mixed = inner.kind == "(" and [p.at for p in inner.parts if p.kind == "sum"] == [inner.at]
    return Node("number", node.at, setting.numbers.evaluate(node)) if is_mixed else node


def _is_equal(reply: Reply, a: Json, b: Json, at: int) -> bool:
    with evaluating(at):
        finder = Finder(reply.ring.description)
        return a == b or bool(finder.in_ring.value(finder.term(op("=", a, b))).holds)


def _is_cancelled(reply: Reply, answer: Json, at: int) -> bool:
    if op_of(answer) not in ("/", "-"):
        return True
    with evaluating(at):
        finder = Finder(reply.ring.description)
        value: Any = finder.in_ring.value(finder.term(answer))
        least = as_quotient(lowest_terms(finder, value))
        return least.bottom.associated(as_quotient(value).bottom) or not least.bottom.ring.is_domain


def value(reply: Reply) -> Json:
    """The answer as a term, as it is written."""
    expression, setting = reply.fields["expression"], _setting(reply)
    if is_truth(expression):
        return words.yes_or_no(reply)
    if (sort := _sort(expression)) == "set":
        return _set(reply, expression)
    style = _style(reply, expression)
    if sort == "matrix":
        style = _as_commas_separate(style)._replace(whole=False)
    items = parse_matrices(reply, style) if sort == "matrix" else reply.parse(style)
    nodes = _value_nodes(reply, reply.only_item(items), expression)
    _in_the_fresh_variable(reply, nodes[-1], expression)
    nodes = [_unmixed(_without_modulus(reply, node, expression), setting) for node in nodes]
    *steps, answer = map(setting.writer.value, nodes)
    at = nodes[-1].at
    if not is_value(answer, expression, setting.variables):
        raise Fault(at, RESTATES)
    if op_of(expression) == "/" and sort != "matrix" and not _is_cancelled(reply, answer, at):
        raise Fault(at, "an answer to a quotient must be in lowest terms")
    for step, node in zip(steps, nodes, strict=False):
        if op_of(expression) == "mod":
            step = op("mod", step, expression["of"][1])
        if not _is_equal(reply, step, answer, node.at):
            raise Fault(node.at, "the two sides of this equation differ")
    # An answer is a value, so brackets round it are no floor.
    claimed = Node("(", at, set(), [nodes[-1] if sort == "matrix" else unwrapped(nodes[-1])])
    equation = Node("relation", at, ["="], [setting.call.node, claimed])
    with _in_the_answer(reply):
        require_no_rival(equation, op("=", expression, answer), setting, {})
    return answer


@contextmanager
def _in_the_answer(reply: Reply) -> Iterator[None]:
    """For a doubt about the problem that only its answer raises."""
    setting = _setting(reply)
    setting.text = setting.posed
    try:
        yield
    except Fault as fault:
        raise type(fault)(reply.start, fault.cause) from None


def _set(reply: Reply, expression: Json) -> Json:
    items = reply.parse(_as_commas_separate(reply.style())._replace(between_numbers=","))
    first, *rest = items.parts
    nodes = [_value_nodes(reply, first, expression)[-1], *rest]
    if not rest and nodes[0].kind in ("{", "[", "("):
        nodes = list(nodes[0].parts)
    answer = op("set", *map(_setting(reply).writer.value, nodes))
    if not is_value(answer, expression, ()):
        raise Fault(reply.start, RESTATES)
    return answer


def element_of(setting: Setting, term: Json, at: int) -> Json:
    """A term as an element of the ring."""
    if type(term) is int:
        return term
    with evaluating(at):
        finder = Finder(setting.description)
        read = finder.term(term)
        finder.require_symbols(read)
        value = finder.in_ring.exactly(finder.in_ring.number(read), read)
        return as_json(lowest_terms(finder, value))


def expansion(reply: Reply) -> Json:
    setting, expression = _setting(reply), reply.fields["expression"]
    nodes = _value_nodes(
        reply, reply.only_item(reply.parse(reply.style(radicals=True))), expression
    )

    def read(node: Node) -> Json:
        term = setting.writer.value(_without_modulus(reply, node, None))
        if node is nodes[-1] and not is_expanded(term, setting.variables):
            raise Fault(node.at, "an expansion is a sum of monomials, with no product left to open")
        if setting.type == "Z" and _may_be_a_fraction(term):  # to be refuted, if it is one
            setting.description["type"] = setting.type = "Q"
        return element_of(setting, term, node.at)

    return agreed(nodes, read)


def integers(reply: Reply) -> Json:
    """Unknowns are integers unless a ring is named, even if the condition has a square root."""
    return unknowns(reply, whole=True)


def unknowns(reply: Reply, whole: bool = False) -> Json:
    """Values in the order of the unknowns, or by their names."""
    setting, names = _setting(reply), reply.fields["unknowns"]
    reply.letters -= set(names)

    def element(node: Node) -> Json:
        term = setting.writer.value(node)
        if not is_value(term, op("find"), setting.variables):
            raise Fault(node.at, RESTATES)
        if not setting.unknowns_are_polynomials and set(setting.variables) & set(names_in(node)):
            raise Fault(node.at, "an unknown is a number here, unless `over` names the variables")
        if whole and (_may_be_a_fraction(term) or str in map(type, parts(term))):
            raise Fault(node.at, "an unknown is an integer here, unless `over` names a ring")
        return element_of(setting, term, node.at)

    def read(items: Node) -> Json:
        found = entries(reply, items)
        if found and found[0][0] and not found[0][0].startswith(("part", "answer")):
            if sorted(name for name, _ in found) != sorted(names):
                raise Fault(items.at, f"expected a value for each of {', '.join(names)}")
            found.sort(key=lambda entry: names.index(entry[0]))
        if len(found) != len(names):
            raise Fault(items.at, f"expected a value for each of {', '.join(names)}")
        return [agreed(nodes, element) for _, nodes in found]

    style = reply.style(radicals=True)
    style = style._replace(x_multiplies=style.x_multiplies and "x" not in names)
    answer = read(reply.parse(style)) if len(names) == 1 else read_entries(reply, style, read)
    if isinstance(answer, list) and all(type(n) is int for n in answer):
        values = dict(zip(names, answer, strict=True))
        with _in_the_answer(reply):
            require_no_negative_modulus(setting.call.node, setting, values)
            require_no_rival(setting.call.node, reply.fields["condition"], setting, values)
    return answer
