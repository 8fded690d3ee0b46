"""Formulas that could be worked out as they stand, though their writer may mean another claim.

A ring after `over` settles each doubt about what the letters are.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from random import Random

from ringcert_generator.errors import IllPosed, Unsupported
from ringcert_verifier import Refusal

from ...notation.faults import Fault
from ...notation.numbers import Numbers
from ...notation.rings import Description, Json
from ...notation.tree import Node, names_in, unwrapped, walk
from .enlarging import variables_left
from .finding import Finder
from .settings import Setting, divides
from .terms import is_matrix, is_truth, op, op_of, parts, radicand, written_as_calls

_VARIABLES = "xyztXYZT"  # nobody takes these for constants, or for any integer
_INTEGERS = {"n", "m", "k"}
_TERM_OF_A_SEQUENCE = re.compile(r"[A-Wp][0-9]+")
_REPEATING = re.compile(r"[0-9]*+\.[0-9]{0,50}\([0-9]+\)")
_INSIDE_A_NUMBER = re.compile(r"[0-9](?:e[-+][0-9]|x[0-9])")
_ALGEBRA = {"", "+", "-", "*", "/", "^", "=", "!=", "and", "or", "not"}
_SAMPLES = 40


def without_a_label(node: Node, ring: Description | None) -> Node:
    """In `phi(360) = n = 96`, the letter only names the value."""
    if node.kind != "relation" or len(node.parts) < 3 or set(node.value or "=") != {"="}:
        return node
    whole = (ring or {}).get("of", ring or {})
    taken = {"e", "i", "I", whole.get("generator"), *whole.get("variables", ())}
    labels = [side for side in _lone_letters(node, _uses(node)) if side.value not in taken]
    if len(labels) != 1 or not re.fullmatch("[A-Za-z]", labels[0].value):
        return node
    sides = [side for side in node.parts if side is not labels[0]]
    if node.parts[-1] is labels[0] and sides[-1].kind == "mod":  # it would become a congruence
        return node
    return Node("relation", node.at, ["="] * (len(sides) - 1), sides)


def require_one_value(node: Node, setting: Setting, names_letters: bool = True) -> None:
    """The doubts that arise wherever a formula stands, as in `find` or an argument."""
    for part in walk(node):
        if part.kind == "number" and _REPEATING.match(setting.text, part.at):
            cause = (
                "ambiguous: this may be a repeating decimal; write a fraction, or * for a product"
            )
            raise Fault(part.at, cause)
        if part.kind == "name" and setting.text.startswith("isqrt", part.at):
            raise Fault(part.at, "ambiguous: write i*sqrt(n), or floor(sqrt(n))")
        if part.kind == "relation":
            _require_plain_sides(part, setting, names_letters)
        elif part.kind == "mod" and not names_in(part.parts[1]):
            _require_no_decimal(part.parts[0])
        elif part.kind == "product":
            _require_no_identity_matrix(part)
    require_no_rounding(node, setting.numbers)
    _require_no_unknown_function(node, setting.text)
    require_no_negative_modulus(node, setting, {})


def require_no_negative_modulus(node: Node, setting: Setting, values: Mapping[str, int]) -> None:
    """8 % -5 is -2 in Python, and 3 in C and PARI."""
    remainders = (p for p in walk(node) if p.kind == "mod" and p.value in ("%", "pow", "mod"))
    for remainder in remainders:
        if (m := remainder.parts[1]).kind == "number" or variables_left(m, setting.variables):
            continue
        a, modulus = map(setting.writer.value, remainder.parts)
        differs = op("and", op("<", modulus, 0), op("not", op("congruent", a, 0, modulus)))
        if truth(differs, setting.description, values):
            raise Fault(m.at, "ambiguous: programs differ on a negative modulus; write `mod`")


def require_one_meaning(node: Node, term: Json, setting: Setting, names_letters: bool) -> None:
    require_one_value(node, setting, names_letters)
    _require_a_clear_reach(node, term, setting)
    if setting.variables and not names_letters:
        _require_no_constant(node, setting)
        _require_no_integer(node, term, setting)


def _uses(node: Node) -> Counter[str]:
    return Counter(part.value for part in walk(node) if part.kind == "name")


def _lone_letters(relation: Node, uses: Counter[str]) -> list[Node]:
    """The sides that are a letter which stands nowhere else."""
    return [side for side in relation.parts if side.kind == "name" and uses[side.value] == 1]


def _require_plain_sides(relation: Node, setting: Setting, names_letters: bool) -> None:
    first, *middle, last = relation.parts
    moduli = [side for side in middle if side.kind == "mod"]
    if moduli and first.kind != "mod" and set(relation.value or "=") == {"="}:
        cause = "ambiguous: this may be a congruence or a remainder; write ≡, or (a mod m)"
        raise Fault(moduli[0].at, cause)
    if last.kind == "mod" and not names_in(last.parts[1]):
        sides = [first, *middle, last.parts[0]]
        for side in sides:
            _require_no_decimal(side)
        roots = [part for part in walk(relation) if radicand(part, setting.numbers) is not None]
        is_a_side = len(roots) == 1 and roots[0] in map(unwrapped, sides)
        if is_a_side and roots[0].kind == "call" and not names_letters:
            cause = "ambiguous: this may be a root modulo m; square it, or name a ring with `over`"
            raise Fault(roots[0].at, cause)


def _require_no_identity_matrix(product: Node) -> None:
    letters = [factor for factor in product.parts if factor.value == "I"]
    if letters and is_matrix(product):
        cause = "ambiguous: I may be the identity matrix; write that out, or write i"
        raise Fault(letters[0].at, cause)


def _require_no_unknown_function(whole: Node, text: str) -> None:
    """N(2 + i) is a norm, unless N stands somewhere else too."""
    called: dict[str, int] = {}
    for product in (part for part in walk(whole) if part.kind == "product"):
        for letter, bracket in written_as_calls(product, text):
            if letter.value not in f"{_VARIABLES}iI" and names_in(bracket).keys() <= {"i"}:
                called.setdefault(letter.value, letter.at)
    uses = _uses(whole) if called else {}
    for name, at in called.items():
        if uses[name] <= text.count(f"{name}("):
            raise Fault(at, "ambiguous: there is no such function; for a product, write *")


def may_be_no_integer(node: Node) -> bool:
    return divides(node) or node.value == "sqrt"


def is_imaginary(node: Node, numbers: Numbers) -> bool:
    """Whether this is arithmetic with the root of a negative number, which has no floor."""
    nodes = list(walk(node))
    is_arithmetic = all(part.kind != "call" or part.value == "sqrt" for part in nodes)
    return is_arithmetic and any((radicand(part, numbers) or 0) < 0 for part in nodes)


def require_no_rounding(whole: Node, numbers: Numbers) -> None:
    _require_no_rounding(whole, True, numbers)
    for node in walk(whole):
        for part in node.parts if node.kind != "[" else ():  # those are the rows of a matrix
            _require_no_rounding(part, node.kind == "relation", numbers)


def _require_no_rounding(node: Node, is_a_side: bool, numbers: Numbers) -> None:
    """Among other terms, square brackets round a sum only group it."""
    if node.kind not in ("[{" if is_a_side else "[") or len(node.parts) != 1 or is_matrix(node):
        return
    (inner,) = node.parts
    only_groups = inner.kind == "sum" and not is_a_side
    signs = (part for part in walk(inner) if part.kind != "power")  # [2^-1] may be a class
    if only_groups or names_in(inner) or not any(map(may_be_no_integer, signs)):
        return
    with suppress(Fault):  # the floor of an integer is no other claim
        if is_imaginary(inner, numbers) or (node.kind == "[" and not numbers.evaluate(inner) % 1):
            return
    meaning = "[a] may be the floor" if node.kind == "[" else "{a} may be the fractional part"
    raise Fault(node.at, f"ambiguous: {meaning} of a; use floor(a), or write (a)")


def _require_no_decimal(reduced: Node) -> None:
    """Modulo 3, 5/2 is 1, but a program leaves 2.5 as it is."""
    if reduced.kind == "number" and reduced.value.denominator > 1:
        cause = "ambiguous: under a modulus, write a decimal as a/b if 1/b is to be an inverse"
        raise Fault(reduced.at, cause)
    for part in reduced.parts if reduced.kind not in ("call", "mod") else ():
        _require_no_decimal(part)


def truth(formula: Json, ring: Description, values: Mapping[str, int]) -> bool | None:
    """With these integers for its letters. None if that cannot be said."""
    try:
        finder = Finder(ring)
        finder.symbols |= {name: finder.in_ring.ring(n) for name, n in values.items()}
        read = finder.term(formula)
        finder.require_symbols(read)
        return bool(finder.in_ring.value(read).holds)
    except (IllPosed, Unsupported, Refusal):
        return None


def conjuncts(term: Json) -> Iterator[Json]:
    if op_of(term) != "and":
        yield term
    else:
        for part in term["of"]:
            yield from conjuncts(part)


def _require_a_clear_reach(node: Node, term: Json, setting: Setting) -> None:
    """In `10 = 3 and 8 = 1 (mod 7)`, the modulus may belong to both equations."""
    last = node.parts[-1] if node.kind == "and" else node
    if last.kind != "relation" or last.parts[-1].kind != "mod" or (last.value or "=")[-1] != "=":
        return
    if op_of(term) != "and" or (len(last.parts) == 2 and last.parts[0].kind == "mod"):
        return
    modulus, ring = last.parts[-1].parts[1], setting.description
    for equation in (part for part in conjuncts(term) if op_of(part) == "="):
        congruence = op("congruent", *equation["of"], setting.writer.value(modulus))
        if truth(equation, ring, {}) is False and truth(congruence, ring, {}):
            cause = "ambiguous: an equation here holds only under this modulus; write ≡ for each"
            raise Fault(modulus.at, f"{cause} congruence")


def _no_value(name: str, at: int, remedy: str) -> Fault:
    return Fault(at, f"ambiguous: {name} may stand for {remedy}, or name the variables with `over`")


def _require_no_constant(node: Node, setting: Setting) -> None:
    """F_10 is seldom a variable, and 1e-3 and 2x3 have none."""
    uses, letters = _uses(node), [part for part in walk(node) if part.kind == "name"]
    if not letters:
        return
    name, at = letters[0].value, letters[0].at
    if 1 in uses.values() and all(map(_TERM_OF_A_SEQUENCE.fullmatch, uses)):
        raise _no_value(name, at, "a term of a sequence; write a function such as fibonacci(n)")
    is_inside = all(p.at and _INSIDE_A_NUMBER.match(setting.text, p.at - 1) for p in letters)
    if is_inside and (name == "e" or len(letters) == 1):
        raise _no_value(name[0], at, "a power of ten or a product; write 10^k or *")
    alone = Node("relation", node.at, None, [node])  # an expression, whose value is given apart
    for relation in (part for part in walk(alone) if part.kind == "relation"):
        for side in _lone_letters(relation, uses):
            is_free = side.value in setting.variables and side.value[0] not in _VARIABLES
            if is_free and len(names_in(relation)) == 1:
                raise _no_value(side.value, side.at, "a number; write its value")


def _require_no_integer(node: Node, term: Json, setting: Setting) -> None:
    """2 divides n^2 + n for each integer n, but not in Z[n]. Only a clash is a doubt."""
    letters, ops = setting.variables, set(map(op_of, parts(term))) - _ALGEBRA
    if setting.type != "Z" or not ops or any(name[0] in _VARIABLES for name in letters):
        return
    doubtful = {"|", "congruent"}
    if set(letters) <= _INTEGERS:
        doubtful |= {"mod", "gcd", "coprime", "isprime"}
    if not (ops <= doubtful and (is_truth(term) or "mod" in ops)):
        return
    if "isprime" in ops or not is_truth(term) or _differs_among_integers(term, setting):
        name = letters[0]
        raise _no_value(name, names_in(node).get(name, node.at), "an integer; give it a value")


def _differs_among_integers(term: Json, setting: Setting) -> bool:
    random, integers = Random(0), {"type": "Z", "variables": []}
    as_polynomials, found = truth(term, setting.description, {}), set()
    for size in range(0 if as_polynomials is None else _SAMPLES):
        values = {name: random.randint(size // 2, 2 * size) for name in setting.variables}
        found.add(truth(term, integers, values))
        if False in found:
            return as_polynomials is True
    return as_polynomials is False and True in found
