"""An answer's text beside its problem, and the decorations that any answer may have."""

import re
from collections.abc import Callable, Sequence

from ...problems import catalogue
from ..arguments import Shape
from ..faults import Beyond, Fault
from ..parser import parse
from ..patterns import lazy_pattern
from ..problems import Problem, read_fields
from ..rings import Json
from ..spelling import SUPERSCRIPTS
from ..style import Run, Style
from ..tree import Node, names_in, sides
from .phrases import without_heading

_OPENING = lazy_pattern(
    r"""[\s'"]*+  # Spreadsheets put ' before a sign.
    (?: [=≡](?!>)
      | (?:so|thus|hence|therefore|we\ have)(?=[\s,]++[-+±(\[{0-9a-z]),?
      | (?:it\ is|it's)(?=\s++[-+±(\[{0-9]))?\s*+""",
    re.VERBOSE | re.IGNORECASE,
)
_CHARACTERISTIC = lazy_pattern(
    r",? *(?:(\()? *mod(?:ulo)? *(\{)?|(\[))([0-9]{1,100})(?(3)\])(?(2)\})(?(1) *\))$"
)
_DOTTED_PRODUCT = lazy_pattern(
    rf"""[0-9](?<!\b1)\.[0-9]++[\^{SUPERSCRIPTS}] | \^[0-9]++\.[0-9]  # beside a power
    | \.[0-9]{{1,2}}\.[0-9] | \.[0-9]++\.[0-9]{{1,2}}\b  # several points, not in threes
    | ^(?=.*=).*[0-9)]\ ?[-+]\ ?[0-9(]  # in an equation with a sum""",
    re.VERBOSE,
)
SEVERAL = "ambiguous: one answer is expected, and there are several"
MISMATCH = "this does not match the problem"


class Reply:
    def __init__(self, problem: Problem, text: str, start: int, end: int) -> None:
        self.record, self.ring, self.fields = problem.record, problem.ring, problem.fields
        self.kind, self.reading = self.record.kind, self.record.answer
        self.letters = frozenset(self.ring.letters)
        opening = _OPENING.match(text, start, end)
        start = opening.end() if opening else start
        text, self.start, self.says_all = without_heading(
            self.record, text, start, end, self.letters
        )
        self.says_all |= self.reading.holds_all
        self.algebra, self.text = self.ring.algebra, text
        written = text[self.start : end].rstrip().rstrip("'\"").rstrip()
        self.written = written[:-1].rstrip() if written[-1:] == "." != written[-2:-1] else written
        p = self.ring.description.get("p")
        if p and not self.reading.is_count:  # (x + 2)(x + 3) mod 5, over GF(5)
            found = _CHARACTERISTIC.search(self.written, max(len(self.written) - 120, 1))
            if found and int(found[4]) == p:
                self.written = self.written[: found.start()]
        self.end = self.start + len(self.written)

    def style(self, radicals: bool = False, fractions: bool = False) -> Style:
        """For an answer that is one value, so that 1,234 is one number."""
        numeric = not self.ring.variables
        fractions = fractions or (numeric and self.ring.type in ("Q", "Z[1/n]"))
        return Style(
            letters=self.letters | {"i"} if radicals else self.letters,
            is_one_number=_one_fraction if fractions else _one_value,
            x_multiplies=numeric and not self.reading.x_is_unknown and self.is_free("x"),
            dot_multiplies=self._dots_multiply(),
            whole=numeric and not fractions,
            decimal_comma=fractions,
            remarks=self.ring.is_integers and not self.reading.has_products,
        )

    def _dots_multiply(self) -> bool:
        """In 2.3^2 and 17 = 3.5 + 2, which are in integers and have no other product sign."""
        if not (self.ring.is_integers and self.reading.dots_multiply):
            return False
        text = self.written
        return "." in text and "*" not in text and _DOTTED_PRODUCT.search(text) is not None

    def parse(self, style: Style) -> Node:
        return parse(self.text, self.start, self.end, style)

    def is_label(self, node: Node) -> bool:
        """Whether this only names the answer: `d`, `f(x)`, `answer`, or the problem again.

        A problem that is written out must be this one.
        """
        if node.kind == "label":
            return node.value in ("answer", self.record.called, *self.reading.also_called)
        if node.kind == "name":
            return self.is_free(node.value)
        if node.kind == "call" and node.value not in ("sqrt", "ideal", *self.record.functions):
            if node.value not in (self.record.called, *self.reading.also_called):
                raise Fault(node.at, f"expected a value, but found {node.value!r}")
            self.require_arguments(node)
            return True
        if node.kind == "product" and [part.kind for part in node.parts] == ["name", "("]:
            name, inside = node.parts
            variables = inside.parts and all(part.kind == "name" for part in inside.parts)
            return self.is_free(name.value) and bool(variables)
        return False

    def is_free(self, name: str) -> bool:
        """Whether a letter has no value, in either case."""
        return name not in self.letters and name.swapcase() not in self.letters

    def require_arguments(self, call: Node) -> None:
        """They are the problem's own, or else letters that stand for them."""
        if call.parts and all(p.kind == "name" and self.is_free(p.value) for p in call.parts):
            return
        record, expected = self.record, self.fields
        if self.reading.restated_as:
            kind, expected = self.reading.restated_as(self.fields)
            record = catalogue.record(kind)
        if len(call.parts) == 1 < len(record.arguments):  # the inverse of 7
            name, shape = next(iter(record.arguments.items()))
            if not shape.takes_rest and shape.read(call.parts[0], self.ring) == expected.get(name):
                return
        found = read_fields(record, call, self.ring)
        if not all(
            _same(shape, found.get(name), expected.get(name))
            for name, shape in record.arguments.items()
        ):
            raise Fault(call.at, MISMATCH)

    def only_item(self, items: Node) -> Node:
        if len(items.parts) != 1:
            at = items.parts[1].at if items.parts else items.at
            raise Fault(at, SEVERAL)
        return items.parts[0]

    def values(self, item: Node, is_label: Callable[[Node], bool] | None = None) -> list[Node]:
        """The sides of `label = value = value` that are not labels. There is at least one."""
        found = [
            side
            for side in sides(item)
            if not ((is_label and is_label(side)) or self.is_label(side))
        ]
        if not found:
            last = sides(item)[-1]
            if last.kind == "name":
                raise Fault(last.at, f"the letter {last.value} has no value here")
            raise Fault(last.at, "an answer must be a value, and this only names or restates one")
        return found

    def free_letters(self, node: Node) -> list[str]:
        return [name for name in names_in(node) if self.is_free(name)]


def _same(shape: Shape, a: Json, b: Json) -> bool:
    if a == b or not shape.is_unordered:
        return bool(a == b)
    return len(a) == len(b) <= 20 and all(x in b for x in a) and all(x in a for x in b)


def _one_value(run: Run) -> bool:
    return run.separator == " " or run.bracket in ("", "mod")


def _one_fraction(run: Run) -> bool:
    if run.separator == "," and not run.bracket and len(run.digits) <= 6:
        raise Fault(run.at, "ambiguous: the comma may mark thousands or decimals")
    return _one_value(run)


def agreed(nodes: Sequence[Node], read: Callable[[Node], Json]) -> Json:
    """What all the sides of a chain of equalities give."""
    value = read(nodes[-1])
    for node in nodes[:-1]:
        if read(node) != value:
            raise Fault(node.at, "the two sides of this equation differ")
    return value


def first_reading(reply: Reply, styles: Sequence[Style], read: Callable[[Node], Json]) -> Json:
    """The answer in the first style that reads all of it. The error is the first style's."""
    faults = []
    for style in styles:
        try:
            return read(reply.parse(style))
        except Beyond:
            raise
        except Fault as fault:
            faults.append(fault)
        if len(reply.written) > 100_000:  # A second pass would double the wait for a refusal.
            break
    raise faults[0]
