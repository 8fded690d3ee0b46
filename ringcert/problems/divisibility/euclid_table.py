"""Euclid's algorithm and back-substitution, as they are written out by hand."""

from typing import NamedTuple

from ringcert_verifier.rings import Element, Integers, QuadraticOrder, Ring

from ...explain.arithmetic import divided, leading_quotient, lowest_terms
from ...explain.checking import (
    MOST_ROWS,
    NotWorked,
    Work,
    by_hand,
    checked,
    combined,
    ensure,
    expression,
    small,
)
from ...explain.sentences import say
from ...explain.tables import Table


class Division(NamedTuple):
    dividend: Element
    quotient: Element
    divisor: Element
    remainder: Element

    @property
    def line(self) -> str:
        return checked("${} = {}*{} + {}$", *self)


def require_euclidean(R: Ring) -> None:
    has_field = R.over_a_field and len(R.variables) == 1
    if not (
        has_field or isinstance(R, Integers) or (isinstance(R, QuadraticOrder) and R.has_division)
    ):
        raise NotWorked


def size(a: Element) -> int:
    return a.ring.euclidean_size(a.value)


def division(a: Element, b: Element) -> Division:
    q, r = divided(a, b)
    if r and size(r) >= size(b):  # in a real quadratic order the best quotient may be far off
        raise NotWorked
    return Division(a, q, b, r)


def divisions(a: Element, b: Element) -> list[Division]:
    require_euclidean(a.ring)
    lines: list[Division] = []
    while b:
        small(a, b)
        lines.append(division(a, b))
        by_hand(len(lines) <= MOST_ROWS)
        a, b = b, lines[-1].remainder
    return lines


def normalising_unit(a: Element) -> Element:
    """What makes an integer positive, or a polynomial over a field monic."""
    R = a.ring
    if isinstance(R, Integers):
        return R(-1 if a.value < 0 else 1)
    if not (a and R.variables):
        return R(1)
    return lowest_terms(leading_quotient(R([0, 1]) ** a.degree, a))


def normalised(a: Element) -> Element:
    return lowest_terms(normalising_unit(a) * a)


def greatest_divisor(a: Element, b: Element) -> Element:
    """The gcd, with no working."""
    lines = divisions(a, b)
    return normalised(lines[-1].divisor if lines else a)


def gcd_steps(a: Element, b: Element) -> Work[Element]:
    g, _, _ = yield from _euclid(a, b, wants_coefficients=False)
    return g


def bezout_steps(a: Element, b: Element) -> Work[tuple[Element, Element, Element]]:
    """Finds g, u and v, where g = u*a + v*b is the gcd."""
    return _euclid(a, b, wants_coefficients=True)


def _euclid(
    a: Element, b: Element, wants_coefficients: bool
) -> Work[tuple[Element, Element, Element]]:
    R = a.ring
    require_euclidean(R)
    if isinstance(R, Integers) and min(a.value, b.value) < 0:
        s, t = normalising_unit(a), normalising_unit(b)
        yield say("Signs do not change a gcd, so work with ${}$ and ${}$.", s * a, t * b)
        g, u, v = yield from _euclid(s * a, t * b, wants_coefficients)
        if wants_coefficients:
            yield checked(
                "With the signs put back, ${} = {}$.", g, combined((s * u, a), (t * v, b))
            )
        return g, s * u, t * v
    if size(a) < size(b):
        g, v, u = yield from _euclid(b, a, wants_coefficients)
        return g, u, v
    lines = divisions(a, b)
    g, u, v = (b, R(0), R(1)) if b else (a, R(1), R(0))
    if not lines:
        yield say("Everything divides $0$, so a gcd of ${}$ and $0$ is ${}$.", a, a)
    elif len(lines) == 1:
        yield say("As {}, a gcd of ${}$ and ${}$ is ${}$.", lines[0].line, a, b, b)
    else:
        g = lines[-1].divisor
        yield from division_table(lines, wants_coefficients)
        if wants_coefficients:
            u, v = yield from _back_substitution(lines[:-1])
    if wants_coefficients and len(lines) < 2:
        yield checked("As a combination, ${} = {}$.", g, combined((u, a), (v, b)))
    if (c := normalising_unit(g)) != R(1):
        monic, u, v = (lowest_terms(c * h) for h in (g, u, v))
        shown = combined((u, a), (v, b)) if wants_coefficients else expression("{}*{}", c, g)
        yield checked("Multiply by ${}$ to make it monic: ${} = {}$.", c, monic, shown)
        g = monic
    ensure(g.divides(a) and g.divides(b))
    return g, u, v


def division_table(lines: list[Division], isolates: bool = False) -> Work[None]:
    """With `isolates`, a second column has each remainder alone on one side."""
    yield say(
        "Divide ${}$ by ${}$, and then each divisor by its remainder (Euclid's algorithm).",
        lines[0].dividend,
        lines[0].divisor,
    )
    if isolates and not lines[0].dividend.ring.variables:
        rows = [
            [line.line, checked("${} = {} - {}*{}$", line[3], *line[:3]) if line.remainder else ""]
            for line in lines
        ]
        yield Table(["Division", "Remainder"], rows)
    else:
        yield Table(["Division"], [[line.line] for line in lines])
    g = lines[-1].divisor
    yield say("The last divisor, ${}$, is {} gcd.", g, "the" if g.ring.key == "Z" else "a")


def _back_substitution(lines: list[Division]) -> Work[tuple[Element, Element]]:
    """From the line that leaves the gcd, upwards."""
    *earlier, (a, q, b, g) = lines
    u, v = g.ring(1), -q
    rows = [[checked("${} = {}$", g, combined((u, a), (v, b)))]]
    for a, q, b, _ in reversed(earlier):
        replaced = combined((u, b), (v, expression("{} - {}*{}", a, q, b)))
        u, v = v, lowest_terms(u - v * q)
        collected = combined((u, a), (v, b))
        if g.ring.variables:  # both forms would not fit on a line
            rows.append([checked("${} = {}$", g, collected)])
        else:
            rows.append([checked("${} = {} = {}$", g, replaced, collected)])
    if earlier:
        yield "Work back up the table, replacing one remainder at a time."
        yield Table(["Back-substitution"], rows)
    else:
        yield say("The first line gives {}.", rows[0][0])
    return u, v
