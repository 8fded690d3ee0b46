"""A parsed formula as the terms of a certificate."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby, pairwise
from typing import TYPE_CHECKING, Any

import gmpy2

from ringcert_verifier.functions import FUNCTIONS as RULES
from ringcert_verifier.rules.formula_terms import argument_sorts

from ...notation.faults import Fault
from ...notation.ideals import is_ideal
from ...notation.numbers import Numbers
from ...notation.rings import Json
from ...notation.tree import BRACKETS, Node, index_order, names_in, unwrapped, walk
from .. import catalogue
from ..function import Function
from ..record import loaded

if TYPE_CHECKING:
    from .settings import Setting

_RELATIONS = {"=": "=", "≠": "!=", "<": "<", "≤": "<=", ">": ">", "≥": ">="}
_CONSTANTS = {"true": True, "false": False, "none": None}
_TRUTHS = (*_RELATIONS.values(), "|", "congruent", "and", "or", "not")
_UNREAD = {
    "±": "± gives two values where one is expected",
    "bar": "a bar is not expected here",
    "such that": "a colon is not expected here",
}


def op(name: str, *operands: Json) -> Json:
    return {"op": name, "of": list(operands)}


def op_of(term: Json) -> str:
    return term["op"] if isinstance(term, dict) and "op" in term else ""


def parts(term: Json) -> Iterator[Json]:
    pending = [term]
    while pending:
        yield (part := pending.pop())
        pending += part["of"] if op_of(part) else ()


def is_truth(term: Json) -> bool:
    name = op_of(term)
    is_predicate = name in RULES and RULES[name].value == "truth"
    return isinstance(term, bool) or name in _TRUTHS or is_predicate


def is_matrix(node: Node) -> bool:
    """Whether its value is one."""
    if node.kind == "[" and node.parts and all(part.kind == "[" for part in node.parts):
        return True
    if node.kind == "call":
        name = function_called(node)
        return bool(name) and RULES[name].value == "matrix"
    return any(map(is_matrix, node.parts))


def _form(node: Node) -> str:
    return "ideal" if is_ideal(node) else "matrix" if is_matrix(node) else ""


def function_called(call: Node) -> str:
    """Of the functions with this name, the one whose arguments have these forms, or ""."""
    functions = catalogue.table("FUNCTIONS")
    names = [name for name in functions if name.partition("-")[0] == call.value]
    if len(names) < 2:
        return names[0] if names else ""
    forms = list(map(_form, arguments_of(call)))
    for name in names:
        sorts = argument_sorts(RULES[name], len(forms))
        if forms == [sort if sort in ("matrix", "ideal") else "" for sort in sorts]:
            return name
    return ""


def arguments_of(call: Node) -> Sequence[Node]:
    """`order(2 mod 7)` has two arguments, and `gcd([4, 6])` has as many as its list."""
    if len(call.parts) == 1:
        (only,) = call.parts
        if only.kind == "mod" and call.value in ("order", "inverse"):
            return only.parts
        if only.kind == "[" and call.value in ("gcd", "lcm"):
            return only.parts
    return call.parts


def radicand(node: Node, numbers: Numbers) -> Any:
    """The rational number whose irrational square root this node is, if it is one."""
    if node.kind == "name":
        return gmpy2.mpz(-1) if node.value in ("i", "I") else None
    if (node.kind, node.value) != ("call", "sqrt"):
        return None
    if any(part.kind in ("call", "name", "mod", "label") for part in walk(node.parts[0])):
        return None
    value = numbers.evaluate(node.parts[0])
    return None if gmpy2.is_square(value.numerator * value.denominator) else value


def fraction(value: Any) -> Json:
    top, bottom = int(value.numerator), int(value.denominator)
    return top if bottom == 1 else _signed(op("/", abs(top), bottom), top < 0)


def _signed(term: Json, is_negative: bool) -> Json:
    if not is_negative:
        return term
    return -term if type(term) is int and term > 0 else op("-", term)


def _may_be_a_symbol(node: Node) -> bool:
    """Whether this is (a/n) for an odd n, as Jacobi's symbol is written."""
    pieces = [part for part in walk(node) if part.kind not in ("{", "(", "negative")]
    kinds = [part.kind for part in pieces]
    is_fraction = node.kind == "(" and kinds == ["product", "number", "divisor", "number"]
    return is_fraction and pieces[-1].value % 2 == 1


def require_no_symbol(sides: Sequence[Node]) -> None:
    unsigned = [side.parts[0] if side.kind == "negative" else side for side in sides]
    symbols = list(filter(_may_be_a_symbol, unsigned))
    values = [side for side in unsigned if side.kind == "number" and side.value in (0, 1)]
    if symbols and len(symbols) + len(values) == len(sides):
        cause = (
            "ambiguous: this may be Jacobi's symbol; write jacobi(a, n), or a/n with no brackets"
        )
        raise Fault(symbols[0].at, cause)


def written_as_calls(product: Node, text: str) -> Iterator[tuple[Node, Node]]:
    """Each letter that touches the bracket after it, with that bracket."""
    for letter, factor in pairwise(product.parts):
        bracket = factor.parts[0] if factor.kind == "power" else factor
        if letter.kind == "name" and text[letter.at : bracket.at + 1] == f"{letter.value}(":
            yield letter, bracket


def _may_be_a_call(letter: Node, bracket: Node) -> bool:
    """As are 2d(2^3) and f(x), but not a(b + c) or x(-1)."""
    if letter.value in "xyziI" or bracket.kind != "(":
        return False
    has_a_sum = any(part.kind == "sum" for part in walk(bracket))
    return not has_a_sum and (letter.value in "fgh" or not names_in(bracket))


class Writer:
    def __init__(self, setting: "Setting") -> None:
        self.setting = setting

    def term(self, node: Node) -> Json:
        kind, at = node.kind, node.at
        if kind == "number":
            return fraction(node.value)
        if kind == "name":
            return self.letter(node)
        if kind == "sum":
            return op("+", *map(self.value, node.parts))
        if kind == "negative":
            return _signed(self.value(node.parts[0]), True)
        if kind == "product":
            return self.product(node)
        if kind == "power":
            return op("^", *map(self.value, node.parts))
        if kind == "factorial":
            return op("factorial", self.value(node.parts[0]))
        if kind == "mod":
            return op("mod", self.value(node.parts[0]), self.modulus(node.parts[1]))
        if kind in ("and", "or", "not"):
            return op(kind, *map(self.formula, node.parts))
        if kind == "relation":
            return self.relation(node)
        if kind == "call":
            return self.call(node)
        if kind == "label" and node.value in _CONSTANTS:
            return _CONSTANTS[node.value]
        if kind in BRACKETS:
            return self.brackets(node)
        if kind == "bar" and len(node.parts) == 1 and self.setting.characteristic:
            return self.value(node.parts[0])
        raise Fault(at, _UNREAD.get(kind) or f"expected a value, but found {node.value!r}")

    def value(self, node: Node) -> Json:
        if is_truth(term := self.term(node)):
            raise Fault(node.at, "expected a value, but this is true or false")
        return term

    def formula(self, node: Node) -> Json:
        if not is_truth(term := self.term(node)):
            raise Fault(node.at, "expected something that is true or false, such as an equation")
        return term

    def letter(self, node: Node) -> Json:
        name, letters = node.value, self.setting.letters
        if name in ("i", "I") and name not in letters:
            return self.root(gmpy2.mpz(-1), node.at)
        if name not in letters and name.swapcase() not in letters:
            raise Fault(node.at, f"the letter {name} has no value here")
        return name if name in letters else name.swapcase()

    def root(self, value: Any, at: int) -> Json:
        """As a rational multiple of a product of the ring's own square roots."""
        roots = self.setting.roots()
        for chosen in (c for k in range(len(roots)) for c in combinations(roots, k + 1)):
            ratio = gmpy2.mpq(value)
            for symbol in chosen:
                ratio /= roots[symbol]
            if gmpy2.is_square(square := ratio.numerator * ratio.denominator):
                scale = gmpy2.mpq(gmpy2.isqrt(square), ratio.denominator)
                factors = [*[fraction(scale)] * (scale != 1), *chosen]
                product = op("*", *factors) if len(factors) > 1 else factors[0]
                return _signed(product, sum(roots[symbol] < 0 for symbol in chosen) % 4 > 1)
        raise Fault(at, "this square root does not lie in the ring of the formula")

    def product(self, node: Node) -> Json:
        """From left to right."""
        self.require_no_call(node)
        factors: list[Json] = []
        for part in node.parts:
            if part.kind == "divisor":
                top = factors[0] if len(factors) == 1 else op("*", *factors)
                factors = [op("/", top, self.value(part.parts[0]))]
            else:
                factors.append(self.value(part))
        return factors[0] if len(factors) == 1 else op("*", *factors)

    def require_no_call(self, product: Node) -> None:
        """d(12) counts divisors in many books, and is seldom 12d."""
        letter, last = product.parts[0], product.parts[-1]
        is_call = len(product.parts) == 2 and letter.kind == "name" and last.kind == "("
        if is_call and product.value and [part.kind for part in last.parts] == ["number"]:
            cause = f"ambiguous: there is no function {letter.value}; for a product, write *"
            raise Fault(letter.at, cause)
        for letter, bracket in written_as_calls(product, self.setting.text):
            if _may_be_a_call(letter, bracket):
                cause = f"ambiguous: there is no function {letter.value}; for a product, write *"
                raise Fault(letter.at, cause)

    def modulus(self, node: Node) -> Json:
        is_loose = node.kind in ("sum", "product") and node.parts[0].kind == "number"
        if is_loose and not (names_in(node) or self.setting.is_closed(node)):
            raise Fault(node.at, "ambiguous: put the modulus, or the remainder, in brackets")
        return self.value(node)

    def brackets(self, node: Node) -> Json:
        if node.value - {","}:
            raise Fault(node.at, "expected commas between these values")
        if node.kind == "[" and node.parts and all(part.kind == "[" for part in node.parts):
            if len({len(row.parts) for row in node.parts}) > 1 or not node.parts[0].parts:
                raise Fault(node.at, "the rows of a matrix must have one length, which is not 0")
            return op("matrix", *[op("row", *map(self.value, row.parts)) for row in node.parts])
        if len(node.parts) == 1:
            return self.term(node.parts[0])
        if node.kind != "{":
            raise Fault(node.at, "expected a single value")
        return op("set", *map(self.value, node.parts))

    def relation(self, node: Node) -> Json:
        signs, (*sides, last) = node.value or ["="] * (len(node.parts) - 1), node.parts
        if "∈" in signs:
            if signs != ["∈"] or not is_ideal(last):
                raise Fault(last.at, "expected an ideal after ∈, and nothing more")
            return self.call(Node("call", node.at, "member", node.parts))
        has_one_modulus = last.kind == "mod" and all(side.kind != "mod" for side in sides)
        if set(signs) & set("≡≢") or (has_one_modulus and set(signs) <= set("=≠")):
            return self.congruence(node, signs)
        require_no_symbol(node.parts)
        terms = self.sides(node.parts)
        if signs == ["="] and isinstance(terms[1], bool) and is_truth(terms[0]):
            return terms[0] if terms[1] else op("not", terms[0])
        for part, term in zip(node.parts, terms, strict=True):
            if is_truth(term):
                raise Fault(part.at, "expected a value, but this is true or false")
        links, i = [], 0
        for sign, run in groupby(signs):
            count = len(list(run))
            if count > 1 and sign == "≠":
                raise Fault(node.at, "ambiguous: a chain of ≠ may speak of neighbours or of all")
            if sign in "|∤":
                pairs = [op("|", *terms[j : j + 2]) for j in range(i, i + count)]
                links += [op("not", pair) if sign == "∤" else pair for pair in pairs]
            else:
                links.append(op(_RELATIONS[sign], *terms[i : i + count + 1]))
            i += count
        return links[0] if len(links) == 1 else op("and", *links)

    def sides(self, nodes: Sequence[Node]) -> list[Json]:
        """Beside a set, {1} and [1, 2] are sets too."""
        terms = [
            None if node.kind in "{[" and not is_matrix(node) else self.term(node) for node in nodes
        ]
        has_set = any(op_of(t) in RULES and RULES[op_of(t)].value == "set" for t in terms)
        has_set |= any(node.kind == "{" and len(node.parts) != 1 for node in nodes)
        for i, node in enumerate(nodes):
            if node.kind in "{[" and not is_matrix(node):
                terms[i] = op("set", *map(self.value, node.parts)) if has_set else self.term(node)
        return terms

    def congruence(self, node: Node, signs: Sequence[str]) -> Json:
        last = node.parts[-1]
        if last.kind != "mod":
            if set(signs) == {"≡"} and self.setting.description.get("variables"):
                return op("=", *map(self.value, node.parts))  # an identity, as some write it
            raise Fault(last.at, "a congruence needs a modulus, as in `(mod 7)`")
        modulus = self.modulus(last.parts[1])
        sides = [side.parts[0] if side.kind == "mod" else side for side in node.parts]
        for side in node.parts[:-1]:
            if side.kind == "mod" and self.modulus(side.parts[1]) != modulus:
                raise Fault(side.parts[1].at, "ambiguous: this congruence has two moduli")
        is_denied = list(signs) in (["≢"], ["≠"])
        if not (is_denied or set(signs) <= set("=≡")):
            raise Fault(node.at, "a congruence cannot be chained with another relation")
        terms = list(map(self.value, sides))
        if "≡" in signs and "=" in signs:  # 7*15 = 105 ≡ 1 (mod 26) says both
            pairs = zip(signs, terms, terms[1:], strict=False)
            links = [
                op("=", a, b) if s == "=" else op("congruent", a, b, modulus) for s, a, b in pairs
            ]
            return op("and", *links)
        congruent = op("congruent", *terms, modulus)
        return op("not", congruent) if is_denied else congruent

    def call(self, node: Node) -> Json:
        if node.value == "sqrt" and (value := radicand(node, self.setting.numbers)) is not None:
            return self.root(value, node.at)
        name, arguments = function_called(node), arguments_of(node)
        if node.value == "log":
            raise Fault(node.at, "a logarithm may stand only in a problem on continued fractions")
        if not name:
            cause = f"{node.value} does not have one value here, so it cannot stand in a formula"
            raise Fault(node.at, cause)
        row, function = RULES[name], catalogue.table("FUNCTIONS")[name]
        sorts = argument_sorts(row, len(arguments))
        pairs = zip(arguments, sorts, strict=False)
        terms = [self.argument(*pair, function) for pair in pairs]
        if function.variable and len(terms) == len(row.arguments) - 1:
            terms += self.variable(node, function, row.optional > 0)
        if len(arguments) > len(sorts) or len(terms) < len(row.arguments) - row.optional:
            raise Fault(node.at, f"the number of arguments is wrong: write {function.usage}")
        if name == "abs" and self.setting.is_complex(terms[0]):
            return op("sqrt", op("norm", *terms))
        return op(name, *terms)

    def argument(self, node: Node, sort: Any, function: Function) -> Json:
        if callable(sort):
            assert function.literal, "a function with a literal argument says how to read it"
            return loaded(function.literal)(node, self.setting)
        if sort == "ideal":
            if not is_ideal(unwrapped(node, "(")) or not unwrapped(node, "(").parts:
                raise Fault(node.at, "expected an ideal, which in a formula is written ideal(g, …)")
            return op("ideal", *map(self.value, unwrapped(node, "(").parts))
        if sort == "variable" and node.kind != "name":
            raise Fault(node.at, f"expected a variable: write {function.usage}")
        if is_matrix(node) != (sort == "matrix"):
            wanted = "a matrix, such as [[1, 2], [3, 4]]" if sort == "matrix" else "a number"
            raise Fault(node.at, f"expected {wanted}")
        return self.value(node)

    def variable(self, call: Node, function: Function, may_be_left_out: bool) -> list[Json]:
        variables = self.setting.variables
        used = [name for name in variables if name in names_in(call)]
        if function.variable == "fresh":
            candidates = [name for name in variables if name not in used]
        elif may_be_left_out and len(variables) == 1:
            return []
        else:
            first = [name for name in used if name in names_in(call.parts[0])]
            candidates = (first if may_be_left_out else used) or variables
        if len(candidates) != 1:
            letters = ", ".join(sorted(candidates, key=index_order))
            cause = (
                f"ambiguous: name the variable, one of {letters}" if letters else "name a variable"
            )
            raise Fault(call.at, f"{cause}, as in {function.usage}")
        return list(candidates)
