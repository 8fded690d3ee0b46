"""The ring of a formula: the one after `over`, or else the least that its parts call for."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from typing import Any

import gmpy2

from ringcert_verifier import Refusal
from ringcert_verifier.functions import FUNCTIONS as RULES
from ringcert_verifier.rules.formula_terms import Level, Term, argument_sorts

from ...notation.faults import Fault
from ...notation.numbers import Numbers
from ...notation.ring_rules import AnyRing, Call
from ...notation.ring_types import read_any_ring
from ...notation.rings import Description, Json, Ring
from ...notation.tree import Node, names_in, unwrapped, walk
from .. import catalogue
from ..quotients.fractions import fractions_of
from .enlarging import require_no_part_in_z, variables_left
from .terms import Writer, arguments_of, function_called, is_matrix, op, radicand

_ROOT = re.compile(r"sqrt\((-?[0-9]+)\)")
_MOST_ROOTS = 8
_SAME_OVER_FRACTIONS = ("det", "rank", "charpoly", "minpoly", "resultant", "discriminant")


class Setting(Ring):
    """A formula's ring. It evaluates nothing: terms go into the certificate as they are written."""

    def __init__(self, call: Call, text: str = "", unknowns: Sequence[str] = ()) -> None:
        """`call.node` is the whole formula, which was parsed from `text`."""
        self.algebra = self.numbers = Numbers(call.budget)
        self.polynomials, self.posed = None, text
        self.text = text  # whose nodes are being written, which is later the answer
        self.call = call
        self.description = _description(call, self.numbers, unknowns)
        whole = self.description.get("of", self.description)
        self.type, self.variables = self.description["type"], whole.get("variables", [])
        generator = [whole["generator"]] if "generator" in whole else []
        self.letters = [*self.variables, *generator, *unknowns]
        self.characteristic = self.description.get("n" if self.type == "Z/nZ" else "p", 0)
        self.unknowns_are_polynomials = bool(call.ring and call.ring.get("variables"))
        self.checks_reasons = self.type in ("Z", "Q")  # it computes only with rational numbers
        self.writer, self.scalars = Writer(self), whole["type"]
        # Beside a matrix of quotients, `require_one_ring` tries each clause in its own ring.
        is_tried = self.type == "Frac" and call.node.kind in ("and", "or") and not unknowns
        if call.ring is None and self.scalars != "Z" and not is_tried:
            require_no_part_in_z(_nodes_and_calls(call.node)[0], self)

    def counts(self, node: Node) -> bool:
        """Whether this speaks only of counts, such as degrees, which are integers in any ring."""
        from .finding import Finder

        with suppress(Refusal):
            return _has_only_counts(Finder(self.description).term(self.writer.term(node)))
        return False

    def is_complex(self, term: Json) -> bool:
        """Whether this lies in an imaginary quadratic order, and is not known to be rational."""
        from .doubts import truth

        if self.variables or self.type[0] != "Z" or self.description.get("d", 0) >= 0:
            return False
        return truth(op(">=", term, 0), self.description, {}) is None

    def roots(self) -> dict[str, Any]:
        """The radicand of each square root in which the ring writes its elements."""
        from .finding import Finder

        names = ["sqrt(-1)" if name == "i" else name for name in Finder(self.description).symbols]
        found = [root for root in map(_ROOT.fullmatch, names) if root][:_MOST_ROOTS]
        return {root[0].replace("sqrt(-1)", "i"): gmpy2.mpz(root[1]) for root in found}

    def is_closed(self, modulus: Node) -> bool:
        """Whether this is the modulus of `(mod m)`, whose bracket says where it ends."""
        before = self.text[max(modulus.at - 20, 0) : modulus.at]
        return re.search(r"[(\[] *(?:mod(?:ulo)?)? *$", before) is not None


def _has_only_counts(term: Term) -> bool:
    if term.op in ("not", "and"):
        return all(map(_has_only_counts, term.of))
    return max(part.level for part in term.of) == Level.COUNTS


def _description(call: Call, numbers: Numbers, unknowns: Sequence[str]) -> Description:
    """A matrix that divides by letters has its entries in the field of fractions."""
    if call.ring is None and _is_about_integers(call.node):  # as most formulas are
        return {"type": "Z", "variables": []}
    if call.ring and "of" in call.ring:
        return fractions_of(_polynomials(call._replace(ring=call.ring["of"]), numbers, unknowns))
    ring = _polynomials(call, numbers, unknowns)
    if not ring.get("variables") or ring["type"] == "Z/nZ" or (call.ring or {}).get("variables"):
        return ring
    nodes = walk(call.node)
    rows = (n for n in nodes if n.kind == "[" or (n.kind == "call" and n.value in ("det", "rank")))
    divisors = (part for row in rows for part in walk(row) if divides(part))
    has_fractions = any(names_in(part).keys() & set(ring["variables"]) for part in divisors)
    return fractions_of(ring) if has_fractions and not _takes_a_new_letter(call.node) else ring


def _is_about_integers(node: Node) -> bool:
    if node.kind == "call":
        rule = RULES.get(node.value)
        if rule is None or set(rule.arguments.values()) != {"integer"}:
            return False
    return node.kind not in ("name", "[") and all(map(_is_about_integers, node.parts))


def _takes_a_new_letter(node: Node) -> bool:
    names = (function_called(part) for part in walk(node) if part.kind == "call")
    return any(catalogue.table("FUNCTIONS")[name].variable == "fresh" for name in names if name)


def _with_polynomials(ring: Description, call: Call) -> Description:
    """The polynomials of a matrix are the same over the fractions, which have polynomials."""
    signs = {
        sign for node in walk(call.node) if node.kind == "relation" for sign in node.value or ()
    }
    names = {node.value for node in walk(call.node) if node.kind == "call"}
    has_moduli = any(node.kind == "mod" for node in walk(call.node))
    if "variables" in ring or has_moduli or signs - {"="} or len(names - {"sqrt"}) > 1:
        return ring
    if "modulus" in ring:
        return {**ring, "type": "Q[a]/(f)", "variables": []}
    if "d" in ring and ring["d"] != -1:
        text = f"Q(sqrt({ring['d']}))"
        return read_any_ring(text, 0, len(text), call.budget)
    return fractions_of(ring) if "n" in ring else ring


def _nodes_and_calls(whole: Node) -> tuple[list[Node], dict[Node, str]]:
    """The parts that bear on the ring, and the function of each call."""
    nodes = list(walk(whole))
    calls = {node: function_called(node) for node in nodes if node.kind == "call"}
    literals = _literal_parts(calls)
    return [node for node in nodes if node not in literals], calls


def _polynomials(call: Call, numbers: Numbers, unknowns: Sequence[str]) -> Description:
    nodes, calls = _nodes_and_calls(call.node)
    letters = {n.value: n.at for n in reversed(nodes) if n.kind == "name"}
    letters = {name: at for name, at in letters.items() if name not in unknowns}
    ring = call.ring
    if ring is None:
        radicands = {r for node in nodes if (r := radicand(node, numbers)) is not None}
        has_letters = bool(letters.keys() - {"i", "I"})
        if radicands:
            has_fractions = any(divides(part) for part in _arguments_of_determinants(calls))
            ring = _with_roots(radicands, has_letters, has_fractions, call)
        else:
            needs_q = _needs_fractions(nodes, calls, letters)
            ring = {"type": "Q" if needs_q else "Z", "variables": []}
    ring = _with_polynomials(ring, call) if _takes_a_new_letter(call.node) else ring
    letters |= _fresh_variables(calls, letters, ring, unknowns)
    if not (letters.keys() - {"i", "I", ring.get("generator")} or ring.get("variables")):
        return dict(ring)
    description = AnyRing().describe(call._replace(ring=ring, letters=letters))
    if len(description["variables"]) > 1 and description["type"] != "Z/nZ":
        description["sparse"] = True
    return description


def _literal_parts(calls: dict[Node, str]) -> set[Node]:
    """A real number that a function reads for itself has no bearing on the ring."""
    return {
        part
        for node, name in calls.items()
        if name and any(map(callable, RULES[name].arguments.values()))
        for argument, sort in zip(node.parts, RULES[name].arguments.values(), strict=False)
        if callable(sort)
        for part in walk(argument)
    }


def _arguments_of_determinants(calls: dict[Node, str]) -> list[Node]:
    """All the parts of those arguments that may as well lie in a field of fractions."""
    return [
        part for node, name in calls.items() if name in _SAME_OVER_FRACTIONS for part in walk(node)
    ]


def _is_negative(exponent: Node) -> bool:
    exponent = unwrapped(exponent)
    return exponent.kind == "negative" or (exponent.kind == "number" and exponent.value < 0)


def divides(node: Node) -> bool:
    return (
        node.kind == "divisor"
        or (node.kind == "number" and node.value.denominator > 1)
        or (node.kind == "power" and _is_negative(node.parts[1]))
    )


def _with_roots(
    radicands: set[Any], has_letters: bool, has_fractions: bool, call: Call
) -> Description:
    whole = sorted({r.numerator * r.denominator for r in radicands}, key=abs)
    d = abs(reduce(gmpy2.gcd, whole)) * gmpy2.sign(whole[0])
    if (
        all(gmpy2.is_square(r * d) for r in whole)
        and (d == -1 or not has_letters)
        and not has_fractions
    ):
        return {"type": "Z[sqrt(d)]", "d": int(d)}
    independent: list[Any] = []
    products = [gmpy2.mpz(1)]
    for r in whole[: 2 * _MOST_ROOTS]:
        if not any(gmpy2.is_square(r * product) for product in products[:256]):
            independent.append(r)
            products += [r * product for product in products[:256]]
    text = f"Q({', '.join(f'sqrt({r})' for r in independent)})"
    try:
        return read_any_ring(text, 0, len(text), call.budget)
    except Fault as fault:
        raise type(fault)(
            call.at, f"these square roots need the ring {text}: {fault.cause}"
        ) from None


def _has_fraction(node: Node) -> bool:
    return any(
        (part.kind == "number" and part.value.denominator > 1)
        or (part.kind == "divisor" and not names_in(part))
        for part in walk(node)
    )


def _inverts_a_matrix(base: Node, exponent: Node) -> bool:
    return _is_negative(exponent) and is_matrix(base)


def _needs_fractions(nodes: list[Node], calls: dict[Node, str], letters: dict[str, int]) -> bool:
    """Elsewhere a fraction is a quotient of integers, and Z will do."""

    def has_letters(node: Node) -> bool:
        return bool(names_in(node).keys() & letters.keys())

    for node in nodes:
        elements: Sequence[Node] = ()
        if name := calls.get(node):
            wanted = catalogue.table("FUNCTIONS")[name].ring
            if wanted == "Q" or (wanted == "field" and has_letters(node)):
                return True
            pairs = zip(
                arguments_of(node), argument_sorts(RULES[name], len(node.parts)), strict=False
            )
            elements = [a for a, sort in pairs if sort in ("element", "matrix", "ideal")]
        elif node.kind == "relation" and "|" in (node.value or ()):
            elements = node.parts
        elif (node.kind == "mod" and variables_left(node.parts[1], letters)) or (
            node.kind == "power" and _inverts_a_matrix(*node.parts)
        ):
            return True
        if any((has_letters(a) or is_matrix(a)) and _has_fraction(a) for a in elements):
            return True
    return False


def _fresh_variables(
    calls: dict[Node, str], letters: dict[str, int], ring: Description, unknowns: Sequence[str]
) -> dict[str, int]:
    """A letter for a function that needs one, if the formula has none to spare."""
    for node, name in calls.items():
        kind = catalogue.table("FUNCTIONS")[name].variable if name else ""
        if kind and len(node.parts) < len(RULES[name].arguments) and not ring.get("variables"):
            taken = {*(names_in(node) if kind == "fresh" else ()), ring.get("generator"), "i", "I"}
            if not letters.keys() - taken:
                spare = next(x for x in ("x", "t", "z", "x0") if x not in {*taken, *unknowns})
                return {spare: node.at}
    return {}
