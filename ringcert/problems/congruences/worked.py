"""Inverses and linear congruences by Euclid's algorithm, and CRT by substitution."""

from ringcert_verifier.rings import Element, Integers

from ...explain.arithmetic import divided, lowest_terms, quotient
from ...explain.checking import (
    NotWorked,
    Work,
    Working,
    by_hand,
    checked,
    combined,
    ensure,
    product_of,
    small,
)
from ...explain.citations import Case
from ...explain.phrases import not_a_multiple
from ...explain.sentences import formula, say
from ...explain.tables import Table, cells
from ..divisibility.euclid_table import (
    bezout_steps,
    gcd_steps,
    greatest_divisor,
    normalised,
    require_euclidean,
)

_MOST_TRIED = 12  # within a longer method, an inverse to so small a modulus is found by trial
_PARAMETERS = "tuvwyzrs"  # one for each congruence of a system
_MOST_LISTED, _MOST_POINTS = 8, 6


def reduced(a: Element, m: Element) -> Element:
    return divided(a, m)[1]


def _as_class(x: Element, m: Element) -> str:
    return formula("{} mod {}", x, m)


def _reduction(a: Element, m: Element) -> Work[Element]:
    if (r := reduced(a, m)) != a:
        yield checked("Reduce first: ${} ≡ {} (mod {})$.", a, r, m)
    return r


def inverse_steps(a: Element, m: Element) -> Work[Element | None]:
    require_euclidean(m.ring)
    small(a, m)
    a = yield from _reduction(a, m)
    if not (g := greatest_divisor(a, m)).is_unit():
        yield from gcd_steps(m, a)
        template = "Modulo ${}$, every multiple of ${}$ is divisible by ${}$, and $1$ is not."
        yield say(template, m, a, g)
        return None
    g, _, u = yield from bezout_steps(m, a)
    if g != (one := m.ring(1)):
        c = quotient(one, g)
        yield checked("As ${}*{} = 1$, multiply through by ${}$.", c, g, c)
        u = c * u
    yield checked("The multiple of the modulus drops out: ${}*{} ≡ 1 (mod {})$.", u, a, m)
    if (least := reduced(u, m)) != u:
        yield checked("Reduce: ${} ≡ {} (mod {})$.", u, least, m)
    return least


def inverse(case: Case) -> Working:
    return inverse_steps(case.claim.a, case.claim.modulus)


def _linear(
    a: Element, b: Element, m: Element, x: str, may_try: bool
) -> Work[tuple[Element, Element] | None]:
    """The solutions of a*x ≡ b (mod m), as a residue and its modulus. `x` names the unknown."""
    R, given = m.ring, (a, b)
    a, b = reduced(a, m), reduced(b, m)
    if (a, b) != given:
        ensure(m.divides(a - given[0]) and m.divides(b - given[1]))
        left = formula(x) if a == R(1) else formula("{}*" + x, a)
        yield say("Reduce the coefficients: ${} ≡ {} (mod {})$.", left, b, m)
    if a == R(1):
        return b, normalised(m)
    if is_tried := may_try and isinstance(R, Integers) and m.value <= _MOST_TRIED:
        g = greatest_divisor(a, m)
        u = R(pow(a.value // g.value, -1, m.value // g.value))
        if g != R(1):
            yield say("The gcd of ${}$ and ${}$ is ${}$.", a, m, g)
    else:
        g, _, u = yield from bezout_steps(m, a)
    if not g.divides(b):
        template = "The gcd divides ${}$ and ${}$, but {}. So there is no solution."
        yield say(template, a, m, not_a_multiple(b, g))
        return None
    c, d, n = (lowest_terms(quotient(h, g)) for h in (a, b, m))
    solution = reduced(u * d, n)
    ensure(g * c == a and g * d == b and g * n == m and m.divides(given[0] * solution - given[1]))
    at = {x: solution}
    if g != R(1):
        template = f"Divide through by ${{}}$, the modulus too: ${{}}*{x} ≡ {{}} (mod {{}})$."
        yield checked(template, g, c, d, n, **at)
    if n.is_unit():
        yield say(f"That holds for every ${x}$.")
    elif c != R(1):
        yield checked(
            f"{{}} ${{}}*{{}} ≡ 1 (mod {{}})$. Multiply by ${{}}$: "
            f"${x} ≡ {{}}*{{}} ≡ {{}} (mod {{}})$.",
            *("By trial," if is_tried else "The combination shows that", u, c, n),
            *(u, u, d, solution, n),
            **at,
        )
    return solution, normalised(n)


def congruence(case: Case) -> Working:
    a, b, m = case.claim.a, case.claim.b, case.claim.modulus
    require_euclidean(case.ring)
    small(a, b, m)
    yield say("The problem is to solve ${}*x ≡ {} (mod {})$.", a, b, m)
    m = normalised(m)
    if (found := (yield from _linear(a, b, m, "x", may_try=False))) is None:
        return None
    x, n = found
    if isinstance(case.ring, Integers) and 1 < m.value // n.value <= _MOST_LISTED:
        listed = list(range(x.value, m.value, n.value))
        ensure(all((a.value * r - b.value) % m.value == 0 for r in listed))
        yield say("Modulo ${}$, the solutions are ${}$.", m, listed)
    return _as_class(x, n)


def crt(case: Case) -> Working:
    residues, moduli = case.claim.residues, case.claim.moduli
    require_euclidean(case.ring)
    small(*residues, *moduli)
    by_hand(len(moduli) <= len(_PARAMETERS))
    if len(moduli) < 2:
        raise NotWorked
    n = normalised(moduli[0])
    x = reduced(residues[0], n)
    ensure(moduli[0].divides(x - residues[0]))
    for i, (r, m) in enumerate(zip(residues[1:], map(normalised, moduli[1:]), strict=True)):
        t, difference = _PARAMETERS[i], lowest_terms(r - x)
        ensure(x + difference == r)
        yield say(
            f"{{}} $x = {{}} + {{}}*{t}$. Put that into $x ≡ {{}} (mod {{}})$, and take ${{}}$ "
            f"from both sides: ${{}}*{t} ≡ {{}} (mod {{}})$.",
            *("So far," if i else "By the first congruence,", x, n, r, m, x, n, difference, m),
        )
        if (found := (yield from _linear(n, difference, m, t, may_try=True))) is None:
            return None
        (c, step), s = found, _PARAMETERS[i + 1]
        merged, period = lowest_terms(x + n * c), lowest_terms(n * step)
        small(period)
        template = f"$x = {{}} + {{}}*({{}} + {{}}*{s}) = {{}} + {{}}*{s}$"
        values = (x, n, c, step, merged, period)
        checked(template, *values, x=merged, **{s: 0})  # two points settle a linear identity
        line = checked(template, *values, x=merged + period, **{s: 1})
        yield say(f"So ${t} = {{}} + {{}}*{s}$, and {{}}.", c, step, line)
        x, n = merged, period
    return _as_class(x, n)


def interpolate(case: Case) -> Working:
    """Lagrange's formula."""
    R, points, values = case.ring, case.claim.points, case.claim.values
    small(*points, *values)
    by_hand(len(points) <= _MOST_POINTS)
    if not R.over_a_field or len(points) < 2 or any(points.count(a) > 1 for a in points):
        raise NotWorked
    x, rows, terms = R([0, 1]), [], []
    for i, (a, y) in enumerate(zip(points, values, strict=True)):
        others = points[:i] + points[i + 1 :]
        product = product_of([lowest_terms(x - b) for b in others])
        height = lowest_terms(R.product(a - b for b in others))
        weight = lowest_terms(quotient(y, height))
        ensure((x - a).divides(product.value - height) and weight * height == y)
        rows.append(cells(a, y, product, height, weight))
        terms.append((weight, lowest_terms(product.value)))
    yield (
        "For each point, form the product that vanishes at all the others. Its weight is the "
        "value wanted there, divided by the product's own value (Lagrange's formula)."
    )
    yield Table(["Point", "Wanted", "Product", "Its value", "Weight"], rows)
    total = combined(*terms)
    yield checked("Expand the products, and add: ${} = {}$.", total, lowest_terms(total.value))
    return total.value
