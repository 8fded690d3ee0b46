"""One linear equation in two unknowns, by Euclid's algorithm."""

from ...explain.checking import NotWorked, Working, checked, combined, small
from ...explain.citations import Case
from ...explain.phrases import not_a_multiple
from ...explain.sentences import formula, say
from ..divisibility.euclid_table import bezout_steps


def diophantine(case: Case) -> Working:
    Z, rows = case.ring, case.claim.matrix
    if len(rows) != 1 or len(rows[0]) != 2 or not all(rows[0]):
        raise NotWorked
    (a, b), (c,) = rows[0], case.claim.constants
    small(a, b, c)
    divisor, u, v = yield from bezout_steps(Z(a), Z(b))
    g = divisor.value
    if c % g:
        yield say("The gcd divides the left side, but {}.", not_a_multiple(Z(c), divisor))
        return None
    x, y = u.value * (c // g), v.value * (c // g)
    yield checked(
        "As ${} = {}*{}$, multiply by ${}$: ${} = {}$. So one solution is $({}, {})$.",
        *(c, c // g, g, c // g, c, combined((x, a), (y, b)), x, y),
    )
    yield checked(
        "Any two solutions differ by a multiple of $({}, {})$, since ${}/{} = {}$ and ${}/{} = {}$ "
        "are coprime and ${} = 0$.",
        *(b // g, -a // g, b, g, b // g, a, g, a // g, combined((b // g, a), (-a // g, b))),
    )
    return f"({_line(x, b // g)}, {_line(y, -a // g)})"


def _line(start: int, step: int) -> str:
    """The parameter is part of the answer, so it is given as a value and is never renamed."""
    moving = "k" if abs(step) == 1 else formula("{}*{}", abs(step), "k")
    if not start:
        return "-" * (step < 0) + moving
    return formula("{} - {}" if step < 0 else "{} + {}", start, moving)
