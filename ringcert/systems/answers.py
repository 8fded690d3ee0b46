"""A printed value, rewritten as an answer in the statement language. One function for each form."""

import re
from collections.abc import Callable
from math import isqrt
from typing import Any

from ringcert_generator.domains import domain
from ringcert_generator.encoding import integer_text

from ..errors import Unreadable
from ..notation import read_claim, read_statement
from . import matrices
from .constants import Factor, as_a_power, powers_in_ring
from .elements import ElementWriter, integer, names_in, parameter, residue
from .factorisations import factorisation
from .generators import usual_meaning
from .question import Question
from .shapes import columns, expected, items
from .syntax import Atom, Call, Chain, Group, Node, Pair, Power, Rows, bare

_TRUTH = {"true": "true", "True": "true", "false": "false", "False": "false"}
_RELATIONS = ("=", "!=", "<", "<=", ">", ">=", "|", "congruent", "and", "or", "not")
_TESTS = {"isprime", "irreducible", "member", "issquarefree", "isprimitive", "isconvergent"}
_TESTS |= {"coprime", "associates", "isunit", *_RELATIONS}


def is_a_test(question: Question) -> bool:
    return question.kind.partition("-")[0] in _TESTS


def answer_text(value: Node, question: Question) -> str:
    value = bare(value)
    if is_a_test(question):
        return _truth(value, question)
    if _is_nothing(value, question):
        return "none"
    return _FORMS.get(question.kind, _element)(value, question)


def _is_nothing(value: Node, question: Question) -> bool:
    if question.kind in ("order", "primroot", "dlog") and items(value) == []:
        return True
    zero = ("0",) if (question.dialect.name, question.kind) == ("gap", "order") else ()
    return isinstance(value, Atom) and value.text in ("none", *zero, *question.dialect.nothing)


def _element(value: Node, question: Question) -> str:
    return ElementWriter(question).text(value)


def _elements(values: list[Node], question: Question) -> str:
    return ", ".join(map(ElementWriter(question).text, values))


def _truth(value: Node, question: Question) -> str:
    has_digits = question.dialect.name in ("pari", "flint", "singular")
    digits = {"1": "true", "0": "false"} if has_digits else {}
    if isinstance(value, Atom) and (truth := (_TRUTH | digits).get(value.text)):
        return truth
    raise expected("true or false", value)


def _named(values: list[Node] | None) -> dict[str, Node]:
    return {
        pair.key.text: pair.value
        for pair in values or []
        if isinstance(pair, Pair) and isinstance(pair.key, Atom)
    }


def _bezout(value: Node, question: Question) -> str:
    count = len(question.fields["elements"])
    values = value.arguments if isinstance(value, Call) and value.name == "rec" else items(value)
    named = _named(values)
    if {"coeff1", "coeff2", "gcd"} <= named.keys() and count == 2:
        named = {"u1": named["coeff1"], "u2": named["coeff2"], "d": named["gcd"]}
    elif values is None or 0 < len(named) < len(values):
        raise expected("a list of coefficients", value)
    elif not named:
        if len(values) != count + 1:
            return f"({_elements(values, question)})"
        if question.dialect.gcd_first:
            values = [*values[1:], values[0]]
        named = {f"u{i}": u for i, u in enumerate(values[:-1], 1)} | {"d": values[-1]}
    return ", ".join([f"{name}={_element(u, question)}" for name, u in named.items()])


def _division(value: Node, question: Question) -> str:
    values = items(value)
    if values is None or len(values) != 2:
        raise expected("a quotient and a remainder", value)
    return f"({_elements(values, question)})"


def _class(value: Node, question: Question) -> tuple[str, str | None]:
    """A value and its modulus, if it has one. Mod(4, 5) is just a constant of GF(5)[x]."""
    found = residue(value)
    if found is None or ("p" in question.ring and not names_in(found[1]) & {*question.variables}):
        return _element(value, question), None
    return _element(found[0], question), _element(found[1], question)


def _with_modulus(value: Node, question: Question) -> str:
    representative, modulus = _class(value, question)
    return representative if modulus is None else f"{representative} mod {modulus}"


def _lifted(value: Node, modulus: int, question: Question) -> str:
    """An integer that is known at least modulo `modulus`: plain, a residue, or p-adic."""
    known: int | None = modulus
    match bare(value):
        case Call("O", [precision]):
            value, known = Atom("0"), _prime_power(precision)
        case Chain([*terms, ("+", Call("O", [precision]))]):
            value, known = Chain(terms), _prime_power(precision)
        case _ if found := residue(value):
            value, known = found[0], _prime_power(found[1])
    if known is None or (modulus and known % modulus):
        raise Unreadable(f"the output does not give a value modulo {integer_text(modulus)}")
    return _element(value, question)


def _prime_power(node: Node) -> int | None:
    if not isinstance(node, Power):
        return integer(node)
    base, exponent = integer(node.base), integer(node.exponent)
    if base is None or exponent is None or not 0 <= exponent * base.bit_length() < 10**7:
        return None
    return int(base**exponent)


def _hensel(value: Node, question: Question) -> str:
    p, k = (Atom(integer_text(abs(question.fields[name]))) for name in "pk")
    values = items(value)
    if values == []:
        return "none"
    single = values[0] if values and len(values) == 1 else value
    return _lifted(single, _prime_power(Power(p, k)) or 0, question)


def _require_multiplicity(root: Node, count: int, question: Question) -> None:
    """The certificate holds no multiplicities. A value that is no root is left to be refuted."""
    import flint

    if question.kind == "zeros":
        return _require_order_of_zero(_element(root, question), count, question)
    fields, r = question.fields, integer((residue(root) or [root])[0])
    if question.kind not in ("roots", "sqrtmod") or r is None or abs(fields["modulus"]) < 2:
        raise Unreadable("a multiplicity is read only beside an integer root of a polynomial")
    polynomials: Any = flint.fmpz_mod_poly_ctx(abs(fields["modulus"]))
    f = polynomials(fields["polynomial"] if question.kind == "roots" else [-fields["a"], 0, 1])
    if f(r) != 0:
        return
    factor = polynomials([-r, 1])
    if count > f.degree() or f % factor**count != 0 or f % factor ** (count + 1) == 0:
        raise Unreadable(f"the output gives the root {integer_text(r)} a wrong multiplicity")


def _require_order_of_zero(root: str, count: int, question: Question) -> None:
    R = domain(question.ring)
    linear = powers_in_ring([Factor(f"{question.variables[0]} - ({root})", 1)], question)
    f, factor = R.decode(question.fields["element"]), R.decode(linear[0]["base"])
    if f == 0 or not R.divides(factor, f):
        return
    if count > f.degree() or not R.divides(factor**count, f) or R.divides(factor ** (count + 1), f):
        raise Unreadable(f"the output gives the root {root[:60]} a wrong multiplicity")


def _solution_set(values: list[Node], question: Question) -> str:
    """Solutions may be residues, equations `x = r`, tuples `(r,)`, or have multiplicities."""
    classes = []
    for value in values:
        match bare(value):
            case Pair(Atom(name), root) if name.isidentifier():
                value = root
            case Pair(root, count) | Group("(", [root, count]) if (k := integer(count) or 0) > 0:
                _require_multiplicity(root, k, question)
                value = root
        classes.append(_class(value, question))
    moduli = {modulus for _, modulus in classes}
    if len(moduli) > 1:
        raise Unreadable("the solutions in the output have different moduli")
    if not classes:
        return "none"
    modulus = moduli.pop()
    return f"{{{', '.join([r for r, _ in classes])}}}" + (f" mod {modulus}" if modulus else "")


def _solutions(value: Node, question: Question) -> str:
    match value:
        case Group("[", [Group("[", [r]), Call("Mat", [step])]):  # PARI's matsolvemod
            return _with_modulus(Call("Mod", [r, step]), question)
        case Group("(" | "[", [r, modulus]) if question.kind == "crt":
            return _with_modulus(Call("Mod", [r, modulus]), question)
    if (listed := items(value)) is not None:
        return _solution_set(listed, question)
    if question.kind != "sqrtmod":
        return _with_modulus(value, question)
    # Sage adjoins a root, and names it, when the ring has none.
    adjoined = isinstance(value, Atom) and re.fullmatch(r"sqrt[0-9]+", value.text)
    if adjoined and question.dialect.name == "sage":
        return "none"
    return _lifted(value, question.fields["modulus"], question)


def _diophantine(value: Node, question: Question) -> str:
    directions: list[list[Node]] | None = None
    match value:
        case Atom("0") if question.dialect.name == "pari":
            return "none"
        case Group("{", [first]):  # SymPy's set of all solutions
            value, directions = first, []
        case Group("[", [first, Rows() | Call("Mat" | "matrix", _) as kernel]):
            value, directions = first, columns(kernel)
        case Group("[", [first, Group("[", basis)]):  # GAP's SolutionNullspaceIntMat
            value, directions = first, [items(row) or [row] for row in basis]
    point = items(value)
    if point == [] or all(_is_nothing(x, question) for x in point or [value]):
        return "none"
    point = point or [value]
    if any(len(direction) != len(point) for direction in directions or []):
        raise Unreadable("the solution and its directions have different lengths")
    writer = ElementWriter(question)
    texts = list(map(writer.text, point))
    if directions == [] and not question.parameters:  # It still claims to be the only solution.
        directions = [[Atom("0")] * len(point)]
    for index, direction in enumerate(directions or []):
        t = parameter(str(index), question)
        texts = [f"{x} + {writer.operand(k)}*{t}" for x, k in zip(texts, direction, strict=True)]
    return f"({', '.join(texts)})"


def _continued_fraction(value: Node, question: Question) -> str:
    terms = (
        [term for row in value.rows for term in row] if isinstance(value, Rows) else items(value)
    )
    if not terms:
        raise expected("a list of terms", value)
    period: list[Node] = []
    if isinstance(last := terms[-1], Group):
        terms, period = terms[:-1], last.items
    elif question.dialect.unmarked_period and (start := _period_start(**question.fields["number"])):
        terms, period = terms[:start], terms[start:]
    parts = [_element(term, question) for term in terms]
    parts += [f"({_elements(period, question)})"] if period else []
    return f"[{parts[0]}; {', '.join(parts[1:])}]" if len(parts) > 1 else f"[{''.join(parts)}]"


def _period_start(a: int, b: int, d: int, denominator: int) -> int:
    """The first index from 1 at which the expansion is purely periodic, or 0 for a rational."""
    D = b * b * d * denominator**2
    if D <= 0 or (root := isqrt(D)) ** 2 == D:
        return 0
    sign, index = (1 if b > 0 else -1), 0
    P, Q = sign * a * denominator, sign * denominator**2  # the number is (P + sqrt(D))/Q
    while not (index and 0 < P <= root and root - P < Q <= root + P):
        P = (P + root + (Q < 0)) // Q * Q - P
        Q, index = (D - P * P) // Q, index + 1
    return index


def _pell(value: Node, question: Question) -> str:
    values = items(value)
    if values and len(values) == 1:
        values = items(values[0])
    if values is None:
        return _element(value, question)
    return f"({_elements(values, question)})" if values else "none"


def _unit(value: Node, question: Question) -> str:
    """Sage gives any of the four generators ±u and ±1/u, which differ only in their signs."""
    values = items(value) or [value]
    text = _element(values[0] if len(values) == 1 else value, question)
    if question.dialect.name != "sage":
        return text
    unit = read_claim(question.text, text).fields["answer"]
    a, b, denominator = (integer_text(abs(unit[name])) for name in ("a", "b", "denominator"))
    return f"({a} + {b}*sqrt({integer_text(unit['d'])}))/{denominator}"


def _content(value: Node, question: Question) -> str:
    """SymPy and Maxima give the primitive part too."""
    values = items(value)
    if values is None or len(values) != 2:
        return _element(value, question)
    content, part = map(ElementWriter(question).operand, values)
    whole = read_statement(f"content({content}*{part})")
    if whole.fields["element"] != question.fields["element"]:
        raise Unreadable("the content and the primitive part do not multiply to the polynomial")
    return content


def _ideal(value: Node, question: Question) -> str:
    if isinstance(value, Rows) or (question.dialect.name == "pari" and items(value)):
        raise Unreadable("PARI's ideals depend on its basis nf.zk; write ideal(g, ...) instead")
    return (factorisation if question.kind == "factor-ideal" else _element)(value, question)


def _set(value: Node, question: Question) -> str:
    if (values := items(value)) is None:
        raise expected("a list", value)
    return f"{{{_elements(values, question)}}}"


def _partial_fractions(value: Node, question: Question) -> str:
    match value:
        case Group("[", terms):  # Sage's, for an expression
            return " + ".join([f"({_element(term, question)})" for term in terms])
        case Group("(", [whole, Group("[", terms)]):  # and for a quotient of polynomials
            texts = [_over_a_power(term, question) for term in terms]
            return " + ".join([_element(whole, question), *[f"({text})" for text in texts]])
    return _element(value, question)


def _over_a_power(term: Node, question: Question) -> str:
    """Sage multiplies a denominator q^k out."""
    match bare(term):
        case Chain([*top, ("/", bottom)]) if len(question.variables) == 1:
            if power := as_a_power(_element(bottom, question), question):
                return f"({_element(Chain(top), question)})/{power}"
    return _element(term, question)


def _basis(value: Node, question: Question) -> str:
    if isinstance(value, Call) and value.name == "GroebnerBasis" and value.arguments:
        value = value.arguments[0]
    if (values := items(value)) is None:
        raise expected("a list of polynomials", value)
    return f"[{_elements(values, question)}]"


def _in_a_new_letter(value: Node, question: Question) -> str:
    """A characteristic or minimal polynomial. Maxima's is det(A - xI)."""
    taken, names = set(re.findall(r"[A-Za-z]\w*", question.text)), names_in(value)
    new = names if question.kind == "minpoly-number" and len(names) == 1 else names - taken
    new = {name for name in new if len(new) == 1 or not usual_meaning(name, question)}
    letter = next((x for x in "xtyzuvw" if x not in taken), "x")
    text = ElementWriter(question, dict.fromkeys(sorted(new)[:1], letter)).text(value)
    if (question.dialect.name, question.kind) == ("maxima", "charpoly"):
        return f"-({text})" if _height(question) % 2 else text
    return text


def _height(question: Question) -> int:
    matrix = question.fields["expression"]["of"][0]
    if not (isinstance(matrix, dict) and matrix["op"] == "matrix"):
        raise Unreadable("to read Maxima's sign, write the matrix as [[…], […]]")
    return len(matrix["of"])


_FORMS: dict[str, Callable[[Node, Question], str]] = {
    "bezout": _bezout,
    "divide": _division,
    "inverse": _with_modulus,
    **dict.fromkeys(("congruence", "crt", "roots", "sqrtmod"), _solutions),
    "hensel": _hensel,
    "diophantine": _diophantine,
    "factor": factorisation,
    "content": _content,
    "cf": _continued_fraction,
    "pell": _pell,
    "unit": _unit,
    "product": _ideal,
    "factor-ideal": _ideal,
    "mod": _with_modulus,
    "primroot": lambda value, question: _lifted(value, question.fields["m"], question),
    "divisors": _set,
    "zeros": _solutions,
    **dict.fromkeys(("squarefree", "factor-quotient"), factorisation),
    "apart": _partial_fractions,
    "groebner": _basis,
    **dict.fromkeys(("charpoly", "minpoly", "minpoly-number"), _in_a_new_letter),
    "inverse-matrix": matrices.matrix,
    "rref": matrices.echelon_form,
    "kernel": matrices.kernel,
    "hnf": matrices.hermite_form,
    "snf": matrices.smith_form,
}
