"""Formulas. From loosest to tightest: or, and, not, relations, and then as in any expression.

Beside those of `tree.Node`, the nodes are:

kind           value                   parts
"or", "and"                            formulas
"not"                                  one formula
"relation"     the sign of each link   the sides. The signs are = ≡ ≠ ≢ < ≤ > ≥ | ∤ ∈
"such that"                            an unknown, and the formula after the colon

A congruence is a relation whose last side is a "mod" node. `a is prime` is a "call" of isprime.
A "mod" node that is written as in a program has the value "%", "pow", "Mod" or "mod".
`a // b` is a call of floor, in which the "divisor" has the value "//".
"""

import re
from functools import cached_property, partial

from .faults import Fault
from .parser import _Parser
from .style import PROBLEM
from .tokens import _Scanner, tokenise
from .tree import Node, unwrapped, walk
from .vocabulary import FORMULA_CALLS, PROBLEM_WORDS

_SPELLINGS = {
    "≤": ("<=", "⩽", r"\leqslant", r"\leq", r"\le"),
    "≥": (">=", "⩾", r"\geqslant", r"\geq", r"\ge"),
    "≠": ("!=", "<>", "=/=", r"\not="),
    "≢": (r"\not≡", "!≡"),
    "∤": (r"\nmid", r"\not|"),
    "&": ("&&",),
    "¬": (r"\neg", r"\lnot"),
    "φ": (r"\varphi", "ϕ"),
    "⫽": ("//",),
    "⌊": (r"\lfloor",),
    "⌋": (r"\rfloor",),
    "⌈": (r"\lceil",),
    "⌉": (r"\rceil",),
    "≺": ("<", r"\lt"),  # so that the scanner takes neither for a bracket
    "≻": (">", r"\gt"),
}
_PLAIN = {written: sign for sign, others in _SPELLINGS.items() for written in others}
_SPELT = re.compile("|".join(map(re.escape, sorted(_PLAIN, key=len, reverse=True))))
_BRACED = r"(?:[^{}]|\{[^{}]{0,200}\}){1,200}?"
_BRACKETED = r"(?:[^()]|\([^()]{0,200}\)){1,200}"
_LATEX_ARGUMENT = rf" ?\{{({_BRACED})\}}"
# Each call is rewritten in no more room than it took.
_CALLS = {
    "binom": (rf"\\[dt]?binom{_LATEX_ARGUMENT}{_LATEX_ARGUMENT}", r"binom(\1,\2)"),
    "choose": (rf"\{{({_BRACED})\\choose({_BRACED})\}}", r"binom(\1,\2)"),
    "_": (
        rf"(σ|sigma|ord) {{0,20}}_(?:\{{({_BRACED})\}}|([0-9]+)) {{0,20}}\(({_BRACKETED})\)",
        r"\1(\4,\2\3)",
    ),
}
_TWO_ARGUMENTS = re.compile(r"\([^(),]{1,200},[^(),]{1,200}\)")
_DIVISIBLE = re.compile(r"(?:divisible +(?:by|par)|a +multiple +of)\b")
_DOES_NOT_DIVIDE = re.compile(r"(?:does +not +divide|ne +divise +pas)\b")
_MAY_BE_FACTORIAL = re.compile(r"[0-9]!=|(?<![A-Za-z])\([^()]{1,200}\)!=")
_SIGNS = {"≺": "<", "≻": ">", "&": "and", "¬": "not", **{sign: sign for sign in "≤≥≠≢∤|%⫽:⌊⌋⌈⌉"}}
_RELATIONS = frozenset("=≡≠≢<≤>≥|∤∈")
_KEYWORDS = {
    **{word: word for word in ("and", "or", "not", "is", "are")},
    "et": "and",
    "ou": "or",
    "non": "not",
    "est": "is",
    "divides": "|",
    "divise": "|",
}
_PROPERTIES = {
    **dict.fromkeys(("prime", "premier"), "isprime"),
    **dict.fromkeys(("irreducible", "irreductible"), "irreducible"),
    "squarefree": "issquarefree",
    "primitive": "isprimitive",
    "unit": "isunit",
}
_LABELS = {"true", "false", "none", "composite", "even", "odd", *_PROPERTIES}
_GREEK = {"φ": "phi", "σ": "sigma", "τ": "tau", "μ": "mu", "λ": "carmichael"}
_GREEK_VARIABLE = re.compile(r"[στμλ](?! *[(_0-9₀-₉])")
_OPENS = re.compile(r" *\(")
_OPENS_NOW = re.compile(r" *\((?! *mod)")
_OPENS_A_NUMBER = re.compile(r" *\([0-9]+\)")
_HALF = [("product", False), ("number", 1), ("divisor", None), ("number", 2)]
_COPRIME = re.compile(r"(?:co-?prime|(?:relatively|mutually) +prime)\b")
_COPRIME_TO = re.compile(rf"(?:{_COPRIME.pattern}|prime) +(?:to|with)\b")
_AFTER_ARE = re.compile(rf" +(?:not +)?{_COPRIME.pattern}")
_SUCH_THAT = re.compile(r"such +that\b|tels? +que\b")


class _FormulaScanner(_Scanner):
    @cached_property
    def _greek_variables(self) -> set[str]:
        """In λ^2 - λ(3), the letter is no function."""
        return set(_GREEK_VARIABLE.findall(self.text, 0, self.last_end))

    def letters(self, word: str, at: int) -> int | None:
        stop = at + len(word)
        opens = _OPENS_A_NUMBER if word == "λ" else _OPENS_NOW
        if word in _GREEK and opens.match(self.text, stop) and word not in self._greek_variables:
            self.tokens.append(("function", _GREEK[word], at))
            return stop
        if word == "C" and _TWO_ARGUMENTS.match(self.text, stop):
            self.tokens.append(("function", "binomial", at))
            return stop
        if phrase := _DIVISIBLE.match(self.text, at, self.end):
            self.tokens.append(("label", "divisible", at))
            return phrase.end()
        verb = self.tokens[-2][0] if self.last == "not" and len(self.tokens) > 1 else self.last
        pattern = {"are": _COPRIME, "is": _COPRIME_TO}.get(verb)
        if pattern and (phrase := pattern.match(self.text, at, self.end)):
            self.tokens.append(("label", "coprime", at))
            return phrase.end()
        if phrase := _DOES_NOT_DIVIDE.match(self.text, at, self.end):
            self.tokens.append(("∤", None, at))
            return phrase.end()
        if phrase := _SUCH_THAT.match(self.text, at, self.end):
            self.tokens.append((":", None, at))
            return phrase.end()
        if word in ("number", "polynomial") and self.last in ("label", "function"):
            return stop
        if word in ("a", "an") and self.last in ("is", "not") and self._is_before_property(stop):
            return stop
        return super().letters(word, at)

    def _is_before_property(self, position: int) -> bool:
        return self.text[position : self.end][:20].lstrip().startswith(tuple(_PROPERTIES))

    def _word(self, word: str, at: int) -> bool:
        lower, stop = word.lower(), at + len(word)
        kind, meaning = PROBLEM_WORDS.get(lower, ("", ""))
        kind, meaning = (
            ("function", FORMULA_CALLS[lower]) if lower in FORMULA_CALLS else (kind, meaning)
        )
        if kind == "function" and _OPENS.match(self.text, stop):
            self.tokens.append((kind, meaning, at))
        elif lower in _KEYWORDS and self._stands_alone(at, stop):
            self.tokens.append((_KEYWORDS[lower], None, at))
        elif lower in _LABELS:
            self.tokens.append(("label", lower, at))
        elif kind == "function" and len(word) == 2:
            return False
        else:
            return super()._word(word, at)
        return True

    def _stands_alone(self, at: int, stop: int) -> bool:
        """Two letters, such as `et` in `2et`, may be a product, and so may `are`."""
        if self.text[at:stop] == "are":
            return _AFTER_ARE.match(self.text, stop, self.end) is not None
        return stop - at > 2 or (at > 0 and self.text[at - 1] in " )" and self.last != "+")

    def other(self, found: str, at: int) -> None:
        if found in _SIGNS:
            self.tokens.append((_SIGNS[found], None, at))
        else:
            super().other(found, at)


class _FormulaParser(_Parser):
    def __init__(self, text: str, start: int, end: int) -> None:
        self.text, self.style, self.i, self.depth = text, PROBLEM, 0, 0
        self.tokens = tokenise(text, start, end, PROBLEM, _FormulaScanner)
        self.kinds = [token[0] for token in self.tokens]
        self.in_relation = self.in_congruence = False
        self.dividends: dict[Node, Node] = {}  # of each product with % or //, what precedes them

    def relation(self) -> Node:
        node = self.series("or")
        if self.kinds[self.i] != ":":
            return node
        self.i += 1
        return Node("such that", node.at, None, [node, self.series("or")])

    def series(self, word: str) -> Node:
        parts = [self.series("and") if word == "or" else self.negation()]
        while self.kinds[self.i] == word:
            self.i += 1
            parts.append(self.series("and") if word == "or" else self.negation())
            if word == "and" and self.kinds[self.i] == "are":
                parts[-2:] = [self.pair(*parts[-2:])]
        return parts[0] if len(parts) == 1 else Node(word, parts[0].at, None, parts)

    def pair(self, a: Node, b: Node) -> Node:
        """The rest of `a and b are coprime`."""
        if a.kind == "not":
            return Node("not", a.at, None, [self.pair(a.parts[0], b)])
        is_denied = self.kinds[self.i + 1] == "not"
        self.i += 1 + is_denied
        if self.tokens[self.i][:2] != ("label", "coprime"):
            raise self.unexpected("`coprime`")
        self.i += 1
        return Node("not", a.at, None, [_coprime(a, b)]) if is_denied else _coprime(a, b)

    def negation(self) -> Node:
        kind, _, at = self.tokens[self.i]
        if kind != "not":
            return self.chain()
        self.i += 1
        return Node("not", at, None, [self.nested(self.negation)])

    def chain(self) -> Node:
        outer, self.in_congruence = self.in_congruence, False
        parts, signs = [self.modular()], []
        while self.kinds[self.i] in _RELATIONS:
            if (
                len(parts) > 1
                and parts[-1].kind == "call"
                and parts[-1].at == parts[-1].parts[0].at
            ):
                raise Fault(parts[-1].at, "ambiguous: write `and` or `or` between relations")
            signs.append(self.kinds[self.i])
            self.i, self.in_congruence = self.i + 1, signs[-1] in "≡≢"
            parts.append(self.modular())
        self.in_congruence = outer
        if signs:
            return Node("relation", parts[0].at, signs, parts)
        return self.property(parts[0]) if self.kinds[self.i] == "is" else parts[0]

    def property(self, subject: Node) -> Node:
        is_denied = self.kinds[self.i + 1] == "not"
        self.i += 1 + is_denied
        kind, word, _ = self.tokens[self.i]
        if kind not in ("label", "function") or word not in (
            *_PROPERTIES,
            "composite",
            "even",
            "odd",
            "divisible",
            *["coprime"] * (kind == "label"),
        ):
            raise self.unexpected("a property such as `prime`")
        self.i += 1
        if word == "divisible":
            node = Node("relation", subject.at, ["|"], [self.sum(), subject])
        elif word == "coprime":
            node = _coprime(subject, self.sum())
        else:
            node = _having(subject, word)
        return Node("not", subject.at, None, [node]) if is_denied else node

    def at_modulus(self) -> bool:
        return (self.in_congruence and self.kinds[self.i] == "[") or super().at_modulus()

    def at_implicit_factor(self, kind: str) -> bool:
        follows_factorial = kind == "number" and self.kinds[self.i - 1] == "!"
        return follows_factorial or (kind != "<" and super().at_implicit_factor(kind))

    def sum(self) -> Node:
        """In programs, -7 % 3 is the remainder of -7, and -7 // 3 is its quotient."""
        node = super().sum()
        first = node.parts[0] if node.kind == "sum" else node
        if first.kind != "negative" or first.parts[0] not in self.dividends:
            return node
        whole = first.parts[0]
        a = self.dividends[whole]
        a.kind, a.value, a.parts = "negative", None, [Node(a.kind, a.at, a.value, a.parts)]
        a.at = first.at
        return whole if first is node else Node("sum", node.at, None, [whole, *node.parts[1:]])

    def product(self, first: Node | None = None) -> Node:
        """As in programs, % and // are as tight as * and /, and all go from left to right."""
        node = dividend = super().product(first)
        while (sign := self.kinds[self.i]) in ("%", "⫽"):
            self.i += 1
            at, divisor = node.at, self.power()
            if sign == "%":
                node = Node("mod", at, "%", [node, divisor])
            else:
                below = Node("divisor", divisor.at, "//", [divisor])
                node = Node("call", at, "floor", [Node("product", at, False, [node, below])])
            node = Node("(", at, set(), [node])
            node = super().product(node) if self.kinds[self.i] in ("*", "/") else node
            self.dividends[node] = dividend
        return node

    def power(self) -> Node:
        return _as_a_root(super().power())

    def latex_fraction(self) -> Node:
        """Its braces are never a fractional part."""
        node = super().latex_fraction()
        top, divisor = node.parts[0].parts
        for half in (top, *divisor.parts):
            half.kind = "(" if half.kind == "{" else half.kind
        return node

    def atom(self) -> Node:
        kind, _, at = self.tokens[self.i]
        if kind not in ("|", "⌊", "⌈", "<"):
            node = super().atom()
            if kind == "mod":
                node.value = "Mod" if self.text.startswith("Mod", at) else "mod"
            return node
        self.i += 1
        parts = [unwrapped(self.nested(self.sum), "{")]  # as in \lfloor{7/2}\rfloor
        if kind == "⌈":
            self.expect("⌉", "'⌉'")
            return _ceiling(parts[0], at)
        while kind == "<" and self.kinds[self.i] == ",":
            self.i += 1
            parts.append(self.nested(self.sum))
        closing, name = {"|": ("|", "abs"), "⌊": ("⌋", "floor"), "<": (">", "ideal")}[kind]
        self.expect(closing, repr(closing))
        return Node("call", at, name, parts)

    def call(self, name: str, at: int) -> Node:
        node = super().call(name, at)
        if name == "ceil" and len(node.parts) == 1:
            return _ceiling(node.parts[0], at)
        if name == "pow" and len(node.parts) in (2, 3):
            base, exponent, *modulus = [Node("(", p.at, set(), [p]) for p in node.parts]
            power = _as_a_root(Node("power", at, None, [base, exponent]))
            inner = Node("mod", at, "pow", [power, *modulus]) if modulus else power
            return Node("(", at, set(), [inner])
        if name in ("ceil", "pow"):
            raise Fault(at, "the number of arguments is wrong: write ceil(a), or pow(a, k, m)")
        return node


def _as_a_root(node: Node) -> Node:
    exponent = [(p.kind, p.value) for p in walk(node.parts[-1])] if node.kind == "power" else []
    is_root = exponent[-4:] == _HALF and all(kind in "({" for kind, _ in exponent[:-4])
    return Node("call", node.at, "sqrt", node.parts[:1]) if is_root else node


def _ceiling(a: Node, at: int) -> Node:
    floor = Node("call", at, "floor", [Node("negative", at, None, [a])])
    return Node("(", at, set(), [Node("negative", at, None, [floor])])


def _coprime(a: Node, b: Node) -> Node:
    return Node("(", a.at, set(), [Node("call", a.at, "coprime", [a, b])])


def _having(subject: Node, word: str) -> Node:
    at = subject.at
    if word in ("even", "odd"):
        sign = "|" if word == "even" else "∤"
        return Node("relation", at, [sign], [Node("number", at, 2), subject])
    if word != "composite":
        return Node("(", at, set(), [Node("call", at, _PROPERTIES[word], [subject])])
    above_one = Node("relation", at, [">"], [subject, Node("number", at, 1)])
    return Node("and", at, None, [above_one, Node("not", at, None, [_having(subject, "prime")])])


def _in_its_room(template: str, match: re.Match[str]) -> str:
    call = match.expand(template)
    return call.rjust(len(match[0])) if len(call) <= len(match[0]) else match[0]


def parse_formulas(text: str, start: int, end: int) -> Node:
    """The "items" node for a stretch of plainly spelt text."""
    if "!=" in text and (found := _MAY_BE_FACTORIAL.search(text, start, end)):
        raise Fault(found.end() - 2, "ambiguous: this may be a factorial; write `! =` or ` != `")
    for mark, (pattern, call) in _CALLS.items():
        if mark in text:
            text = re.sub(pattern, partial(_in_its_room, call), text)
    text = _SPELT.sub(lambda sign: _PLAIN[sign[0]].ljust(len(sign[0])), text)
    return _FormulaParser(text, start, end).items("items", start, "end")
