"""Text that is a formula, and formulas inside the arguments of a problem."""

import re
from collections.abc import Callable, Iterator, Sequence

from ringcert_verifier.rules.formula_terms import Level, Term

from ...notation import Claim, limits
from ...notation.arguments import ELEMENT, INTEGER
from ...notation.faults import Fault
from ...notation.formula_parser import parse_formulas
from ...notation.ideals import holds_ideal
from ...notation.numbers import Numbers
from ...notation.problems import Problem
from ...notation.ring_rules import Call, require_variables
from ...notation.rings import Description, Json
from ...notation.tree import Node, names_in, unwrapped, walk
from .. import catalogue
from ..record import Record
from .answers import evaluating, integers
from .doubts import require_no_rounding, require_one_meaning, require_one_value, without_a_label
from .enlarging import require_same_over_q
from .finding import Finder
from .forms import has_a_call, is_value
from .residue_classes import with_congruences
from .ring_doubts import require_one_ring
from .rivals import require_no_rival
from .settings import Setting
from .terms import function_called, is_matrix, is_truth, op, op_of, parts, require_no_symbol
from .values import value_text

_IDENTITY = re.compile(r",? +(?:as a polynomial identity|as polynomials|identically) *$")


def _parsed(text: str, start: int, end: int, ring: Description | None) -> Node:
    if phrase := _IDENTITY.search(text, max(start, end - 40), end):
        end = phrase.start()
    end = start + len(text[start:end].rstrip().removesuffix("."))
    items = parse_formulas(text, start, end)
    if len(items.parts) != 1:
        at = items.parts[1].at if items.parts else start
        raise Fault(at, "expected one formula or problem, such as 2^10 mod 7 = 2 or gcd(12, 18)")
    return with_congruences(items.parts[0], ring is not None)


def _read(
    text: str, start: int, end: int, ring: Description | None, budget: limits.Budget
) -> tuple[Setting, Json]:
    node = _parsed(text, start, end, ring)
    require_no_symbol([node])
    setting = Setting(Call(node, ring, {}, budget), text)
    return setting, _written(node, setting, end, ring)


def _written(node: Node, setting: Setting, end: int, ring: Description | None) -> Json:
    term = setting.writer.term(node)
    if ring is None:
        require_one_ring(node, setting)
    is_identity = _IDENTITY.search(setting.text, max(0, end - 40), end)
    require_one_meaning(node, term, setting, bool(ring or is_identity))
    if is_truth(term):
        require_no_rival(node, term, setting, {})
    return term


def _record_for(expression: Json) -> Record:
    """The record of formulas, with the ways of the function whose value is asked for."""
    record, function = (
        catalogue.record("formula"),
        catalogue.table("FUNCTIONS").get(op_of(expression)),
    )
    answer = record.answer._replace(may_be_none=bool(function and function.may_be_none))
    if function is None:
        return record._replace(answer=answer, name="this formula")
    answer = answer._replace(read=function.answer or answer.read, heading=function.heading)
    name = op_of(expression).partition("-")[0]
    return record._replace(answer=answer, name=name, textbook=function.textbook or record.textbook)


def as_a_problem(text: str, end: int, ring: Description | None, budget: limits.Budget) -> Problem:
    """An expression, whose answer is its value, or a relation, whose answer is true or false."""
    setting, expression = _read(text, 0, end, ring, budget)
    return Problem(_record_for(expression), setting, {"expression": expression})


def as_a_statement(
    text: str, end: int, ring: Description | None, budget: limits.Budget, asserted: bool
) -> Claim:
    """`expression = value` is the claim that a problem and its answer would make apart."""
    node = without_a_label(_parsed(text, 0, end, ring), ring)
    setting = Setting(Call(node, ring, {}, budget), text)
    term = _written(node, setting, end, ring)
    fields = {"expression": term}
    sides = term["of"] if op_of(term) == "=" else []
    if len(sides) == 2 and is_value(sides[1], sides[0], setting.variables):
        fields = {"expression": sides[0], "answer": sides[1]}
    elif op_of(term) == "not" and node.kind == "relation" and node.parts[-1].value == "false":
        fields = {"expression": term["of"][0], "answer": False}
    elif is_truth(term) and (asserted or node.kind != "call"):
        fields["answer"] = True
    return Claim("formula", setting.description, fields)


def where_clause(
    text: str, start: int, end: int, ring: Description | None, budget: limits.Budget
) -> Json:
    setting, formula = _read(text, start, end, ring, budget)
    if not is_truth(formula):
        raise Fault(start, "expected a relation after `where`")
    return {"ring": setting.description, "formula": formula}


def condition(
    text: str, end: int, ring: Description | None, budget: limits.Budget, unknowns: Sequence[str]
) -> Callable[[], tuple[Finder, Term]]:
    """A way to start afresh on a formula whose unknowns will be given values."""
    node = _parsed(text, 0, end, ring)
    setting = Setting(Call(node, ring, {}, budget), text, unknowns)
    formula = setting.writer.formula(node)

    def start() -> tuple[Finder, Term]:
        finder = Finder(setting.description)
        return finder, finder.term(formula)

    return start


def _computed(node: Node, own: Sequence[str], in_exponent: bool = False) -> list[tuple[Node, bool]]:
    """The outermost parts that only a formula can work out, and whether each is in an exponent."""
    is_call = node.kind == "call" and node.value not in own and function_called(node)
    is_an_ideal = node.value == "inverse" and holds_ideal(node)
    is_remainder = node.kind == "mod" and not names_in(node)
    is_arithmetic = node.kind in ("sum", "product", "power") and is_matrix(node)
    if (is_call and not is_an_ideal) or is_remainder or is_arithmetic:
        return [(node, in_exponent)]
    return [
        found
        for i, part in enumerate(node.parts)
        for found in _computed(part, own, in_exponent or (node.kind, i) == ("power", 1))
    ]


def _single_values(arguments: Sequence[Node], record: Record) -> Iterator[Node]:
    """The arguments that stand where no list may."""
    for i, shape in enumerate(record.arguments.values()):
        nodes = arguments[i:] if shape.takes_rest else arguments[i : i + 1]
        if shape.read in (ELEMENT.read, INTEGER.read) and (len(nodes) > 1 or not shape.takes_rest):
            yield from nodes


def with_values(call: Call, record: Record, text: str) -> tuple[Call, Json]:
    """The call with each function's value in its place, and the `where` clause that says so.

    As in a formula, a problem that speaks of counts and not of the ring is posed over Z.
    """
    arguments = record.rewrite(call.arguments) if record.rewrite else call.arguments
    if len(arguments) == 1 < len(record.arguments) and arguments[0].kind == "mod":
        arguments = arguments[0].parts
    for node in _single_values(arguments, record):
        require_no_rounding(node, Numbers(call.budget))
    found = [pair for node in arguments for pair in _computed(node, ("sqrt", *record.functions))]
    if not found:
        return call, None
    together = Node("items", call.at, set(), [node for node, _ in found])
    is_about_integers = not any(
        part.kind in ("name", "[") or part.value == "sqrt" for part in walk(together)
    )
    setting = Setting(
        call._replace(node=together, ring=None if is_about_integers else call.ring), text
    )
    equations, levels = [], set()
    for node, in_exponent in found:
        with_congruences(node, call.ring is not None)
        term = setting.writer.value(node)
        require_one_value(node, setting)
        with evaluating(node.at):
            finder = Finder(setting.description)
            read = finder.term(term)
            levels.add(read.level)
            if in_exponent and setting.characteristic and read.level == Level.RING:
                raise Fault(node.at, "an exponent must be an integer")
            scope = finder.in_ring if read.level == Level.RING else finder.in_integers
            words = value_text(finder, scope.operand(read))
        (value,) = parse_formulas(words, 0, len(words)).parts
        for part in walk(value):
            part.at = node.at
        equation = op("=", term, setting.writer.sides([node, value])[1])
        denial = Node("relation", node.at, ["≠"], [node, value])  # which another value makes true
        require_no_rival(denial, op("not", equation), setting, {})
        if equation not in equations:
            equations.append(equation)
        value = value if value.kind in ("number", "[") else Node("(", node.at, set(), [value])
        node.kind, node.value, node.parts = value.kind, value.value, value.parts
    formula = equations[0] if len(equations) == 1 else op("and", *equations)
    call = call._replace(letters=names_in(call.node))
    is_plain = not any(part.kind == "name" or part.value == "sqrt" for part in walk(call.node))
    if call.ring and is_plain and max(levels) == Level.COUNTS and not is_about_integers:
        if call.ring["type"].startswith("Z["):  # which has primes of its own
            cause = (
                "ambiguous: this problem may be posed in Z or in that ring; work out its argument"
            )
            raise Fault(call.at, cause)
        call = call._replace(ring=None)
    return call, {"ring": setting.description, "formula": formula}


def expand(call: Call, text: str) -> Problem:
    if len(call.arguments) != 1:
        raise Fault(call.at, "the number of arguments is wrong: write expand(e)")
    node = with_congruences(call.arguments[0], call.ring is not None)
    setting = Setting(call._replace(node=node), text)
    expression = setting.writer.value(node)
    has_fractions = any(op_of(p) == "/" and type(p["of"][1]) is int for p in parts(expression))
    if call.ring is None and setting.type == "Z" and has_fractions:
        if setting.variables:
            require_same_over_q(node, setting)
        setting.description["type"] = setting.type = "Q"
    require_one_value(node, setting)
    return Problem(catalogue.record("expand"), setting, {"expression": expression})


def find(call: Call, text: str) -> Problem:
    *first, last = call.arguments or [call.node]
    if last.kind != "such that":
        raise Fault(last.at, "expected unknowns and a condition: write find(x, y : condition)")
    letters = [*first, with_congruences(last, call.ring is not None).parts[0]]
    if len(letters) == 1 and letters[0].kind == "(":
        letters = list(letters[0].parts)
    for letter in letters:
        if letter.kind != "name" or letter.value == "i":
            raise Fault(letter.at, "expected a letter for an unknown, which is not i")
    names = [letter.value for letter in letters]
    require_variables(names, {}, {letter.value: letter.at for letter in letters}, call.at)
    setting = Setting(call._replace(node=last.parts[1]), text, names)
    fields = {"unknowns": names, "condition": setting.writer.formula(unwrapped(last.parts[1], "("))}
    require_one_value(last.parts[1], setting)
    record = catalogue.record("find")
    if call.ring is None and setting.type != "Z":  # the condition needs more, but not the unknowns
        answer = record.answer._replace(read=integers, may_be_none=False)
        record = record._replace(answer=answer)
    return Problem(record, setting, fields)


STATEMENTS = {
    "problem": as_a_problem,
    "statement": as_a_statement,
    "arguments": with_values,
    "where": where_clause,
    "condition": condition,
    "has-a-call": has_a_call,
    "is-a-value": is_value,
}
