"""Solutions of congruences: one value, a class, or a set of classes."""

from typing import NamedTuple

import gmpy2

from ...notation import limits
from ...notation.answers.parameters import drop_remark, linear_form
from ...notation.answers.reply import SEVERAL, Reply
from ...notation.faults import Fault
from ...notation.problems import is_zero
from ...notation.ring_rules import NUMBER_FIELDS
from ...notation.rings import Json
from ...notation.style import Run
from ...notation.tree import Node, sides, signed_factors, terms, unwrapped

_RIGHT_SIDES = {"inverse": "", "congruence": "b", "sqrtmod": "a"}  # the field, or else 1
_COMMA = "ambiguous: the comma may mark thousands or separate solutions"


class _Listed(NamedTuple):
    residues: list[Json]
    modulus: Json | None  # as written
    is_set: bool  # written with braces or ±, and so all the solutions
    at: int


def _plain_integers(written: Json) -> Json:
    if isinstance(written, dict):
        return {key: _plain_integers(value) for key, value in written.items()}
    if isinstance(written, list):
        return list(map(_plain_integers, written))
    return int(gmpy2.mpz(written))


def problem_modulus(reply: Reply) -> Json:
    fields, ring, at = reply.fields, reply.ring, reply.start
    if reply.kind == "hensel":
        return int(reply.algebra.power(gmpy2.mpz(fields["p"]), fields["k"], at))
    if reply.kind != "crt":
        return fields["modulus"]
    if ring.is_integers:
        level = fields["moduli"]
        while len(level) > 1:
            level = [gmpy2.lcm(*level[i : i + 2]) for i in range(0, len(level), 2)]
        return int(level[0])
    if ring.is_quadratic:
        raise Fault(at, "write the modulus of the solutions, as in `3 mod 5`")
    domain = ring.domain()
    lcm, *others = domain.decode_all(fields["moduli"])
    for m in others:
        lcm = lcm * domain.quotient(m, domain.gcd(lcm, m))
    return _plain_integers(domain.encode(lcm))


def _is_a_doubtful_solution(reply: Reply, run: Run) -> bool:
    """As one number, `23,128` is neither reduced nor a solution of the system."""
    if reply.kind != "crt" or not reply.ring.is_integers or run.has_leading_zero:
        return False
    if len(reply.written.replace(",", "")) != len(run.digits):  # it is not the whole answer
        return False
    x = gmpy2.mpz(run.digits)
    pairs = zip(reply.fields["residues"], reply.fields["moduli"], strict=True)
    return bool(x > abs(problem_modulus(reply))) and any((x - r) % m for r, m in pairs)


def _parse(reply: Reply) -> Node:
    def is_one_number(run: Run) -> bool:
        """`23,105` lists two roots modulo 256, as it is too large to be one."""
        if run.bracket == "mod" or (run.separator == " " and not several):
            return True
        if run.separator == "," and not run.bracket and _is_a_doubtful_solution(reply, run):
            raise Fault(run.at, _COMMA)
        if run.separator == "," and (run.bracket or not several):
            return not run.bracket
        if not reply.ring.is_integers or run.has_leading_zero:
            return True
        size = abs(reply.fields["modulus"])
        if len(run.digits) > size.bit_length() or gmpy2.mpz(run.digits) > size:
            return False
        if run.separator == ",":
            raise Fault(run.at, _COMMA)
        return True

    drop_remark(reply)
    several = reply.kind in ("congruence", "roots", "sqrtmod")
    style = reply.style()._replace(is_one_number=is_one_number, classes=True)
    return reply.parse(style._replace(between_numbers="," if several else ""))


def _both_signs(node: Node) -> list[Node]:
    parts = terms(node)
    signed = [part for part in parts if part.kind == "±"]
    if len(signed) != 1:
        return [node]
    others, plus = [part for part in parts if part is not signed[0]], signed[0].parts[0]
    minus = Node("negative", plus.at, None, [plus])
    return [Node("sum", node.at, None, [*others, term]) for term in (plus, minus)]


def _same_modulus(reply: Reply, a: Json | None, b: Json | None, at: int) -> Json | None:
    if a is not None and b is not None and not reply.ring.associated(a, b):
        raise Fault(at, "ambiguous: two different moduli are given")
    return b if a is None else a


def _listed(reply: Reply, node: Node) -> _Listed:
    """One side of an equation, or one item of a set."""
    ring, node = reply.ring, unwrapped(node, "(")
    if node.kind == "mod":
        inner = _listed(reply, node.parts[0])
        modulus = _same_modulus(reply, ring.element(node.parts[1]), inner.modulus, node.at)
        return inner._replace(modulus=modulus)
    if node.kind in ("{", "[", "(", "bar"):
        inner = _union(reply, node)
        return (
            inner if node.kind == "bar" and reply.kind == "sqrtmod" else inner._replace(is_set=True)
        )
    free = reply.free_letters(node) if node.kind != "number" else []
    if len(free) > 1:
        raise Fault(node.at, "expected a value or a class, which has at most one parameter")
    if free and free[0] in ("i", "I", "N"):
        raise Fault(node.at, f"the letter {free[0]} is not taken for any integer; use k")
    residues, modulus, choices = [], None, _both_signs(node)
    for choice in choices:
        form = linear_form(choice, free, reply.algebra)
        residues.append(ring.encode(form.get("", reply.algebra.constant(0, node.at)), node.at))
        if free:
            step = form[free[0]]
            if ring.polynomials and ring.polynomials.degree(step) < 1:
                raise Fault(node.at, f"the letter {free[0]} has no value here")
            if step in (1, -1) and free[0][1:]:  # 45 + k105
                raise Fault(node.at, "ambiguous: the digits may be an index or a factor")
            modulus = ring.encode(abs(step) if ring.is_integers else step, node.at)
    if free and len(choices) == 2 and residues[0] == residues[1]:  # 45 ± 105k
        del residues[1]
    is_set = len(choices) > 1 or (bool(free) and reply.kind == "sqrtmod")
    return _Listed(residues, modulus, is_set, node.at)


def _is_inverse(reply: Reply, node: Node) -> bool:
    """Whether this is a^-1 or 1/a, for the problem's a. Over Q, 1/2 is a value like any other."""
    if reply.kind != "inverse":
        return False
    node = unwrapped(node)
    if node.kind == "mod" and _is_inverse(reply, node.parts[0]):
        _same_modulus(reply, reply.ring.element(node.parts[1]), reply.fields["modulus"], node.at)
        return True
    if node.kind == "power" and reply.algebra.integer(node.parts[1], "an exponent") == -1:
        base = node.parts[0]
    elif node.kind == "product" and [p.kind for p in node.parts[1:]] == ["divisor"]:
        top, base = unwrapped(node.parts[0]), unwrapped(node.parts[1].parts[0])
        if (top.kind, top.value) != ("number", 1):
            return False
        if reply.ring.type in ("Q", *NUMBER_FIELDS) and base.kind == "number":
            return False
    else:
        return False
    return reply.is_label(unwrapped(base)) or reply.ring.element(base) == reply.fields["a"]


def _is_square_root(reply: Reply, node: Node) -> bool:
    if reply.kind != "sqrtmod" or (node.kind, node.value) != ("call", "sqrt"):
        return False
    return bool(reply.ring.element(node.parts[0]) == reply.fields["a"])


def _substituted(reply: Reply, side: Node) -> Node | None:
    """What stands for the unknown in `7 × 15`, `7 × 15 - 4 × 26` or `3²`."""
    read, fields = reply.ring.element, reply.fields
    if reply.kind == "sqrtmod":
        is_square = side.kind == "power" and reply.algebra.integer(side.parts[1]) == 2
        return side.parts[0] if is_square else None
    for term in terms(side)[:2]:
        sign, factors = signed_factors(term)
        if len(factors) != 2 or factors[1].kind == "divisor":
            continue
        rest = Node("sum", side.at, None, [other for other in terms(side) if other is not term])
        for a, other in (factors, factors[::-1]):
            if read(a) == fields["a"] and reply.ring.divides(fields["modulus"], read(rest)):
                return other if sign > 0 else Node("negative", other.at, None, [other])
    return None


def _from_check(reply: Reply, item: Node) -> _Listed | None:
    """One solution, shown by putting it into the problem: `7 × 15 = 105 ≡ 1 (mod 26)`."""
    if reply.kind not in _RIGHT_SIDES or item.kind != "relation" or reply.free_letters(item):
        return None
    ring, modulus = reply.ring, reply.fields["modulus"]
    nodes = [side.parts[0] if side.kind == "mod" else side for side in item.parts]
    if any(node.kind in ("call", "label") or _is_inverse(reply, node) for node in nodes):
        return None
    right = reply.fields.get(_RIGHT_SIDES[reply.kind], ring.one)
    for first, *steps, last in (nodes, nodes[::-1]):
        solution = _substituted(reply, first)
        if solution is None or ring.element(last) != right:
            continue
        for side in item.parts:
            if side.kind == "mod" and not ring.associated(ring.element(side.parts[1]), modulus):
                raise Fault(side.at, "the modulus does not match the problem")
        for step in steps:
            _require_congruent(reply, ring.element(first), ring.element(step), modulus, step.at)
        return _Listed([ring.element(solution)], None, False, item.at)
    return None


def _require_congruent(reply: Reply, a: Json, b: Json, modulus: Json, at: int) -> None:
    domain = reply.ring.domain()
    x, y, m = domain.decode_all([a, b, modulus])
    if not domain.divides(m, x - y):
        raise Fault(at, "the two sides of this congruence differ")


def _chain(reply: Reply, item: Node) -> _Listed:
    """`x ≡ -11 ≡ 15 (mod 26)`: the last side is the answer, and the others must agree."""
    if item.kind != "relation" and reply.kind != "inverse" and item.kind not in ("name", "call"):
        return _listed(reply, item)
    if checked := _from_check(reply, item):
        return checked
    nodes = sides(item)
    if reply.kind == "inverse":
        nodes = reply.values(item, lambda node: _is_inverse(reply, node))
    elif [node.kind for node in nodes] == ["name", "name"] and reply.is_label(nodes[0]):
        nodes = nodes[1:]  # x ∈ Z
    else:
        nodes = reply.values(item, lambda node: _is_square_root(reply, node))
    named = {node.value for node in sides(item) if node.kind == "name" and node not in nodes}
    if named.intersection(reply.free_letters(nodes[-1])):
        raise Fault(item.at, "this letter is both the unknown and a parameter")
    if any(map(reply.free_letters, nodes[:-1])):
        raise Fault(item.at, "an answer must be a value, and this is a congruence to be solved")
    *earlier, last = [_listed(reply, node) for node in nodes]
    for other in earlier:
        last = last._replace(modulus=_same_modulus(reply, last.modulus, other.modulus, other.at))
    for other in earlier:
        if len(other.residues) != 1 or len(last.residues) != 1 or other.is_set > last.is_set:
            raise Fault(other.at, SEVERAL)
        modulus = problem_modulus(reply) if last.modulus is None else last.modulus
        _require_congruent(reply, other.residues[0], last.residues[0], modulus, other.at)
    return last


def _union(reply: Reply, items: Node) -> _Listed:
    """A modulus after the last item covers those that have none."""
    if "so" in items.value:
        raise Fault(items.parts[-1].at, "ambiguous: give only the last step")
    found = [_chain(reply, item) for item in items.parts]
    if len(found) == 1:
        return found[0]
    moduli = [listed.modulus for listed in found if listed.modulus is not None]
    if moduli and len(moduli) < len(found) and (len(moduli) > 1 or found[-1].modulus is None):
        raise Fault(items.at, "ambiguous: only some of these have a modulus")
    if any(m != moduli[0] for m in moduli):
        return _common_modulus(reply, found, items)
    residues = [r for listed in found for r in listed.residues]
    return _Listed(residues, moduli[0] if moduli else None, True, items.at)


def _common_modulus(reply: Reply, found: list[_Listed], items: Node) -> _Listed:
    is_union = "or" in items.value or (reply.kind != "crt" and "and" not in items.value)
    moduli = [abs(listed.modulus or 0) for listed in found] if reply.ring.is_integers else [0]
    if not (is_union and all(moduli)):
        raise Fault(found[-1].at, "ambiguous: two different moduli are given")
    common, count = 1, sum(len(listed.residues) for listed in found)
    for m in moduli:
        common = int(gmpy2.lcm(common, m))
        limits.within(common // min(moduli) * count, limits.CLASSES, "classes", items.at)
    reply.algebra.budget.spend(
        common // min(moduli) * count * (500 + common.bit_length()), items.at
    )
    pairs = zip(found, moduli, strict=True)
    residues = [x for listed, m in pairs for r in listed.residues for x in range(r % m, common, m)]
    return _Listed(residues, common, True, items.at)


def solutions(reply: Reply) -> Json:
    items = _parse(reply)
    listed = _union(reply, items)
    if not listed.residues:
        return None
    is_bare = listed.modulus is None or (
        reply.kind == "sqrtmod" and abs(listed.modulus) == abs(reply.fields["modulus"])
    )
    if is_bare and not (listed.is_set or reply.says_all or reply.kind == "roots"):
        return listed.residues[0]
    if is_zero(listed.modulus):
        raise Fault(listed.at, "the modulus of a class must not be 0")
    residues = sorted(set(listed.residues)) if reply.ring.is_integers else listed.residues
    modulus = problem_modulus(reply) if listed.modulus is None else listed.modulus
    is_pair = listed.modulus is None and listed.residues[1:] == [modulus]
    if reply.kind == "crt" and is_pair and "{" not in reply.written:
        raise Fault(listed.at, "ambiguous: the second value may be a solution or the modulus")
    return {"residues": residues, "modulus": modulus}


def one_class(reply: Reply) -> Json:
    """An inverse or a lifted root. A modulus beside it can only be the problem's."""
    listed = _chain(reply, reply.only_item(_parse(reply)))
    if len(listed.residues) != 1:
        raise Fault(listed.at, SEVERAL)
    modulus = listed.modulus
    if modulus is not None and not reply.ring.associated(modulus, problem_modulus(reply)):
        raise Fault(listed.at, "the modulus does not match the problem")
    return listed.residues[0]
