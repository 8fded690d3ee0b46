"""gcd, lcm, Bézout's identity and division, by hand."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from ringcert_verifier.rings import Element, Fractions, Integers, Polynomials

from ...explain.arithmetic import leading_quotient, lowest_terms, quotient
from ...explain.checking import NotWorked, Work, Working, checked, combined, ensure, small
from ...explain.citations import Case
from ...explain.sentences import formula, listing, say
from ...explain.tables import Table, cells
from .euclid_table import (
    bezout_steps,
    division,
    division_table,
    divisions,
    gcd_steps,
    normalised,
    require_euclidean,
)


def _is_z_x(a: Element) -> bool:
    return isinstance(a.ring, Polynomials) and isinstance(a.ring.base, Integers)


def _gcd_of_two(a: Element, b: Element) -> Work[Element]:
    return _gcd_by_gauss(a, b) if _is_z_x(a) else gcd_steps(a, b)


def _gcd_by_gauss(a: Element, b: Element) -> Work[Element]:
    R, over_q = a.ring, Fractions(a.ring)
    if not (a or b):
        raise NotWorked
    yield "First find the gcd with rational coefficients."
    monic = yield from gcd_steps(Element(over_q, (a.value, 1)), Element(over_q, (b.value, 1)))
    primitive = Element(R, lowest_terms(monic).value[0])
    content = math.gcd(*a.value, *b.value)
    g = R(content) * primitive
    ensure(math.gcd(*primitive.value) == 1 and g.divides(a) and g.divides(b))
    yield say(
        "Its multiple with coprime integer coefficients is ${}$, and the gcd of all the "
        "coefficients of ${}$ and ${}$ is ${}$. By Gauss's lemma the gcd is their product, ${}$.",
        *(primitive, a, b, content, g),
    )
    return g


def _in_pairs(
    name: str, of_two: Callable[[Element, Element], Work[Element]], case: Case
) -> Working:
    if len(case.claim.elements) < 2:
        raise NotWorked
    found, *others = case.claim.elements
    small(found, *others)
    if len(others) > 1:
        yield f"Take the {name} of the first two, then the {name} of that and the next, and so on."
    for a in others:
        found = yield from of_two(found, a)
    return found


def _lcm_of_two(a: Element, b: Element) -> Work[Element]:
    if not (a and b):
        yield "The only multiple of $0$ is $0$."
        return a.ring(0)
    g = yield from _gcd_of_two(a, b)
    cofactor = lowest_terms(quotient(a, g))
    multiple = lowest_terms(cofactor * b)
    yield checked(
        "An lcm is the product divided by the gcd. As ${} = {}*{}$, that is ${}*{} = {}$.",
        *(a, cofactor, g, cofactor, b, multiple),
    )
    if not _is_z_x(a) and (usual := normalised(multiple)) != multiple:
        ensure(usual.associated(multiple))
        yield say("Its {} associate is ${}$.", "monic" if a.ring.variables else "positive", usual)
        return usual
    return multiple


gcd, lcm = partial(_in_pairs, "gcd", _gcd_of_two), partial(_in_pairs, "lcm", _lcm_of_two)


def bezout(case: Case) -> Working:
    elements: Sequence[Element] = case.claim.elements
    if len(elements) < 2:
        raise NotWorked
    small(*elements)
    g, coefficients = elements[0], [case.ring(1)]
    for count, a in enumerate(elements[1:], 2):
        g, u, v = yield from bezout_steps(g, a)
        coefficients = [*[lowest_terms(u * c) for c in coefficients], v]
        if count > 2:
            whole = combined(*zip(coefficients, elements, strict=False))
            yield checked("Substitute the combination found before: ${} = {}$.", g, whole)
    yield say("Read off the coefficients of {}.", listing(elements))
    return formula("({})", coefficients)


def euclid(case: Case) -> Working:
    lines = divisions(case.claim.a, case.claim.b)
    yield from division_table(lines)
    return "; ".join(formula("{} = {}*{} + {}", *line) for line in lines)


def divide(case: Case) -> Working:
    a, b = case.claim.a, case.claim.b
    small(a, b)
    if not _is_z_x(a):
        require_euclidean(case.ring)
    q, r = yield from (_long_division if case.ring.variables else _nearest_multiple)(a, b)
    yield checked("Altogether, ${} = {}*{} + {}$.", a, q, b, r)
    return formula("({}, {})", q, r)


def _nearest_multiple(a: Element, b: Element) -> Work[tuple[Element, Element]]:
    _, q, _, r = division(a, b)
    if isinstance(a.ring, Integers):
        yield checked(
            "The greatest multiple of ${}$ that is not above ${}$ is ${}*{} = {}$. It leaves "
            "${} - {} = {}$, and $0 ≤ {} < {}$.",
            *(b, a, q, b, q * b, a, q * b, r, r.value, abs(b.value)),
        )
    else:
        yield checked(
            "Rounding ${}/{}$ gives ${}$, which leaves ${} - {}*{} = {}$.", a, b, q, a, q, b, r
        )
    return q, r


def _long_division(a: Element, b: Element) -> Work[tuple[Element, Element]]:
    q, rows = a.ring(0), []
    while a.degree >= b.degree:
        term = lowest_terms(leading_quotient(a, b))
        multiple = lowest_terms(term * b)
        rest = lowest_terms(a - multiple)
        if rest.degree >= a.degree:  # in Z[x], the leading coefficient does not go
            raise NotWorked
        ensure(rest + term * b == a)
        rows.append(cells(a, term, multiple, rest))
        a, q = rest, lowest_terms(q + term)
    if rows:
        yield say(
            "Divide the leading term by that of ${}$, subtract that multiple of ${}$, and repeat "
            "until the degree is below ${}$.",
            *(b, b, b.degree),
        )
        yield Table(["Dividend", "Term", "Subtract", "Left"], rows)
        yield say("The terms add up to the quotient, ${}$.", q)
    else:
        yield say("The degree of ${}$ is already below that of ${}$.", a, b)
    return q, a
