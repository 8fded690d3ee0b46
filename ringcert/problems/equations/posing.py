"""`solve` as the problem whose rule fits its equations. The statement shows which that is."""

from collections.abc import Iterator
from math import lcm

from ...notation.faults import Beyond, Fault
from ...notation.problems import Problem, pose
from ...notation.ring_rules import Call, require_variables
from ...notation.rings import Json, Ring, polynomial_algebra
from ...notation.tree import Node, names_in, walk
from .. import catalogue
from .reading import SUPPORTED, Equation, unknowns_and_equations

Terms = dict[tuple[int, ...], int]  # the coefficient of each monomial

_ELLIPSE = ((2, 0), (1, 1), (0, 2), (1, 0), (0, 1), (0, 0))


def restated(call: Call, text: str) -> Problem:
    """A function of constants, as in `3x ≡ 1 (mod phi(10))`, gives way to its value."""
    constants = [node for node in _outer_calls(call.node) if not names_in(node)]
    where = None
    if constants:
        holder = call._replace(node=Node("call", call.at, "solve", constants))
        _, where = catalogue.table("STATEMENTS")["arguments"](
            holder, catalogue.record("solve"), text
        )
    problem = _restated(call)
    problem.fields.update({"where": where} if where else {})
    return problem


def _outer_calls(node: Node) -> Iterator[Node]:
    for part in node.parts:
        yield from [part] if part.kind == "call" else _outer_calls(part)


def _restated(call: Call) -> Problem:
    unknowns, equations = unknowns_and_equations(call)
    for node in (node for equation in equations for node in walk(equation.difference)):
        is_exotic = node.kind in ("call", "divisor", "mod", "factorial")
        inner = node.parts[1] if node.kind == "power" else node if is_exotic else None
        if inner and names_in(inner).keys() & set(unknowns):
            raise Beyond(node.at, f"this is no polynomial in the unknowns, and {SUPPORTED}")
    ring = call.ring or {"type": "Z"}
    is_one_equation = len(equations) == len(unknowns) == 1 and equations[0].modulus is None
    if is_one_equation and ring["type"] != "Z/nZ":
        roots = Node("call", call.at, "roots", [equations[0].difference])
        return pose(call._replace(node=roots, letters={**call.letters, unknowns[0]: call.at}))
    if ring["type"] not in ("Z", "GF(p)", "Z/nZ"):
        raise Beyond(call.at, f"over this ring, {SUPPORTED}")
    require_variables(unknowns, {}, call.letters, call.at)
    if "i" in unknowns:
        raise Fault(call.at, "i is never a variable")
    moduli = [e.modulus or ring.get("p") or ring.get("n") for e in equations]
    system = [_terms(equation, unknowns, call) for equation in equations]
    kind, fields = _congruences(system, moduli) if all(moduli) else _in_integers(system, moduli)
    if not kind:
        raise Beyond(call.at, SUPPORTED)
    if kind == "ellipse":
        fields = {"unknowns": unknowns, **fields}
    record = catalogue.record(kind)
    answer = record.answer._replace(holds_all=True, unknowns=tuple(unknowns))
    Z = Ring({"type": "Z", "variables": []}, call.budget)
    Z.algebra.in_answer = True
    return Problem(record._replace(name="solve", answer=answer), Z, fields)


def _terms(equation: Equation, unknowns: list[str], call: Call) -> Terms:
    """An equation may be cleared of fractions, but a congruence may not have any."""
    f = polynomial_algebra(call.budget, unknowns).evaluate(equation.difference)
    terms = {tuple(map(int, monomial)): c for monomial, c in f.terms()}
    scale = lcm(*(int(c.q) for c in terms.values()))
    if scale > 1 and (equation.modulus or (call.ring and call.ring["type"] != "Z")):
        raise Fault(equation.difference.at, "the coefficients of a congruence must be integers")
    terms = {monomial: int((c * scale).p) for monomial, c in terms.items()}
    return {(0,) * len(unknowns): 0, **terms}


def _degree(system: list[Terms]) -> int:
    return max(sum(monomial) for terms in system for monomial in terms)


def _linear(system: list[Terms]) -> tuple[list[list[int]], list[int]]:
    k = len(next(iter(system[0])))
    units = [tuple(int(i == j) for i in range(k)) for j in range(k)]
    return [[f.get(u, 0) for u in units] for f in system], [-f[(0,) * k] for f in system]


def _congruences(system: list[Terms], moduli: list[Json]) -> tuple[str, Json]:
    A, b = _linear(system)
    if _degree(system) > 1:
        if len(A[0]) > 1:
            return "", {}
        dense = [[f.get((e,), 0) for e in range(_degree([f]) + 1)] for f in system]
        pairs = [{"polynomial": f, "modulus": m} for f, m in zip(dense, moduli, strict=True)]
        return ("roots", pairs[0]) if len(pairs) == 1 else ("common-roots", {"congruences": pairs})
    if len(A) == len(A[0]) == 1:
        return "congruence", {"a": A[0][0], "b": b[0], "modulus": moduli[0]}
    if all(row == [1] for row in A):
        return "crt", {"residues": b, "moduli": moduli}
    return "linear-congruences", {"matrix": A, "constants": b, "moduli": moduli}


def _in_integers(system: list[Terms], moduli: list[Json]) -> tuple[str, Json]:
    A, b = _linear(system)
    if any(moduli):
        return "", {}
    if _degree(system) <= 1:
        return "diophantine", {"matrix": A, "constants": b}
    if len(system) == 1 and len(A[0]) == _degree(system) == 2:
        coefficients = [system[0].get(monomial, 0) for monomial in _ELLIPSE]
        if coefficients[1] ** 2 < 4 * coefficients[0] * coefficients[2]:
            return "ellipse", {"coefficients": coefficients}
    return "", {}
