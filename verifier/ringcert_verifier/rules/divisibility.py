"""gcd, lcm, Bezout's identity, division and Euclid's algorithm, written once for every ring."""

from ..conditions import PROVED, Proved, Record, claims, refute, require, well_posed
from ..facts import Facts
from ..methods import by_method, method
from ..rings.base import Element, Ring, tree
from ..rings.integers import Integers
from ..shapes import element, elements, listed, or_none, record
from ..tables import Kind, any_ring_or_q, note_on_q
from ..text import bracket, say


def require_coprime(R: Ring, cofactors: list[Element], witness: Record, facts: Facts) -> None:
    """The cofactors generate the unit ideal, or R factors uniquely and they share no factor."""
    for name in ("line", "restriction"):
        if name in witness:
            by_method(name, R, cofactors, getattr(witness, name), facts)
            return
    one = R(1)
    if R.relative_to_z:
        whole = all(map(one.divides, [*cofactors, *witness.coefficients]))
        require(whole, "not-whole", witness, "cofactors and coefficients must be integers")
    combination = R.dot(witness.coefficients, cofactors)
    require(combination == one, "not-coprime", witness, "the combination of the cofactors is not 1")


def cofactors(R: Ring, of: list[Element], witness: Record, facts: Facts) -> list[Element]:
    """Coprime c_i with a_i = g c_i, so that g is a gcd of the a_i."""
    c: list[Element] = witness.cofactors
    require([witness.gcd * ci for ci in c] == of, "wrong-cofactor", witness, "some a is not g*c")
    require_coprime(R, c, witness, facts)
    return c


def gcd(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    d, a = claim.answer, claim.elements
    well_posed(a, "a gcd needs at least one element")
    if "divisors" in witness:
        common = by_method("divisors", R, a, witness.divisors, facts)
        g = next((g for g in common if all(c.divides(g) for c in common)), None)
        if g is None:
            claims(d is None, "no-gcd", "no common divisor is a multiple of all the others")
            return PROVED
    else:
        cofactors(R, a, witness, facts)
        g = witness.gcd
    claims(d is not None, "answer-exists", "{} is a gcd", g)
    if not d.associated(g):
        claims(d.divides(g), "not-a-divisor", "{} is not a common divisor", d)
        refute("not-greatest", "{} is a common divisor, but {} is a greater one", d, g)
    return PROVED


def least_multiple(R: Ring, a: list[Element], witness: Record, facts: Facts) -> Element:
    """An lcm m of non-zero elements: m = a_i e_i with the e_i coprime.

    For many elements that is quadratic in size, so m may instead be a common multiple that is the
    product of parts k_i, each dividing its a_i. If m is coprime to the sum of the m/k_i, then the
    m/k_i are coprime, so m is an lcm of the parts, and divides every common multiple of the a_i.
    """
    if "parts" not in witness:
        m: Element = witness.lcm
        e = witness.cofactors
        exact = len(e) == len(a) and all(ai * ei == m for ai, ei in zip(a, e, strict=True))
        require(exact, "wrong-cofactor", witness, "some a*e is not the lcm")
        require_coprime(R, e, witness, facts)
        return m
    k: list[Element] = witness.parts
    require(not R.relative_to_z, "wrong-ring", witness, "parts do not apply to fractions")
    inside = len(k) == len(a) and all(map(Element.divides, k, a))
    require(inside, "wrong-part", witness, "each element needs a part that divides it")
    total, m = tree(add_fractions, [(R(1), ki) for ki in k])
    common = all(map(Element.divides, a, reductions(m, a)))
    require(common, "not-a-multiple", witness, "the product of the parts is not a common multiple")
    require_coprime(R, [m, total], witness, facts)
    return m


def add_fractions(
    u: tuple[Element, Element], v: tuple[Element, Element]
) -> tuple[Element, Element]:
    return u[0] * v[1] + u[1] * v[0], u[1] * v[1]


def reductions(x: Element, moduli: list[Element]) -> list[Element]:
    return [Element(x.ring, r) for r in x.ring.reductions(x.value, [m.value for m in moduli])]


def lcm(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """In a quadratic order, the a_i have an lcm just when the ideal of the P/a_i is principal.

    Here P is their product. The common multiples are P times the inverse of that ideal, and
    every ideal of a quadratic order is the inverse of its inverse.
    """
    answer, a = claim.answer, claim.elements
    well_posed(a, "an lcm needs at least one element")
    if all(a) and "nonprincipal" in witness:
        quotients = [R.product(a[:i] + a[i + 1 :]) for i in range(len(a))]
        by_method("nonprincipal", R, quotients, witness.nonprincipal)
        claims(answer is None, "no-lcm", "no common multiple divides all the others")
        return PROVED
    m = least_multiple(R, a, witness, facts) if all(a) else R(0)
    claims(answer is not None, "answer-exists", "{} is an lcm", m)
    if not answer.associated(m):
        claims(m.divides(answer), "not-a-multiple", "{} is not a common multiple", answer)
        refute("not-least", "{} is a common multiple, but {} is a smaller one", answer, m)
    return PROVED


def bezout(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """Every common divisor divides a combination, so a combination that is one is a gcd."""
    answer, a = claim.answer, claim.elements
    well_posed(a, "an identity needs at least one element")
    if answer is None and "nonprincipal" in witness:
        by_method("nonprincipal", R, a, witness.nonprincipal)
        return PROVED
    if answer is None and "groebner" in witness:
        g = by_method("groebner", R, a, witness.groebner).generator(witness)
        claims(g is None, "answer-exists", "the gcd {} is a combination", g)
        return PROVED
    if answer is None:
        d = R.dot(witness.coefficients, a)
        require(all(map(d.divides, a)), "not-a-divisor", witness, "the combination is not a gcd")
        refute("answer-exists", "the coefficients ({}) give the gcd {}", witness.coefficients, d)
    u = answer.coefficients
    claims(len(u) == len(a), "wrong-length", "{} coefficients are needed, not {}", len(a), len(u))
    d = R.dot(u, a)
    for ai in a:
        claims(d.divides(ai), "not-a-gcd", "the combination is {}, which does not divide {}", d, ai)
    if "gcd" in answer:
        claims(d == answer.gcd, "wrong-gcd", "the combination is {}, not {}", d, answer.gcd)
    return PROVED


def _smaller(r: Element, b: Element) -> bool:
    return r.ring.euclidean_size(r.value) < b.ring.euclidean_size(b.value)


def divide(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    a, b, q, r = claim.a, claim.b, claim.answer.quotient, claim.answer.remainder
    well_posed(b, "there is no division by 0")
    total = b * q + r
    claims(total == a, "wrong-identity", "b*q + r is {}, not {}", total, a)
    claims(_smaller(r, b), "remainder-too-large", "the remainder {} is not smaller than {}", r, b)
    if isinstance(R, Integers):
        claims(r.value >= 0, "negative-remainder", "the remainder {} is negative", r)
    return PROVED


def euclid(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """Each line divides the last divisor by the last remainder, up to units.

    The first line may take a and b in either order.
    """
    a, b, lines = claim.a, claim.b, claim.answer
    well_posed(b, "there is no division by 0")
    if lines and lines[0].dividend.associated(b) and lines[0].divisor.associated(a):
        a, b = b, a
    for i, line in enumerate(lines, 1):
        claims(b, "wrong-line", "line {} comes after the remainder 0", i)
        chained = line.dividend.associated(a) and line.divisor.associated(b)
        claims(chained, "wrong-line", "line {} should divide {} by {}", i, a, b)
        a, b, total = line.divisor, line.remainder, line.quotient * line.divisor + line.remainder
        reason = "on line {} the right side is {}, not {}"
        claims(total == line.dividend, "wrong-line", reason, i, total, line.dividend)
        reason = "on line {} the remainder {} is not smaller than {}"
        claims(_smaller(b, a), "wrong-line", reason, i, b, a)
    claims(not b, "unfinished", "the last remainder is {}, not 0", b)
    return PROVED


def _bezout_words(claim: Record) -> str:
    """The coefficients are named wherever one of the values could be taken for the gcd."""
    if (answer := claim.answer) is None:
        return "none"
    if "gcd" not in answer and len(answer.coefficients) <= len(claim.elements):
        return say("({})", answer.coefficients)
    named = [say("u{}={}", i, u) for i, u in enumerate(answer.coefficients, 1)]
    return say("{}", [*named, say("d={}", answer.gcd)] if "gcd" in answer else named)


def _euclid_words(claim: Record) -> str:
    """A reader of a = q*b + r takes the divisor that is due from either side of the product. So
    a line that divides by anything else says which factor it means."""
    lines, due = [], claim.b
    for line in claim.answer:
        a, q, b, r = line.dividend, *map(bracket, (line.quotient, line.divisor, line.remainder))
        if claim.holds or line.divisor == due:
            lines.append(say("{} = {}*{} + {}", a, q, b, r))
        else:
            lines.append(say("{} / {} = {} remainder {}", bracket(a), b, q, r))
        due = line.remainder
    return "; ".join(lines) or "()"


_COPRIME = {
    "cofactors": elements,
    "coefficients": elements,
    "line": method("line"),
    "restriction": method("restriction"),
}
GCD_WITNESS = {"gcd": element, **_COPRIME}
LCM_WITNESS = {"lcm": element, "parts": elements, **_COPRIME}
_DIVISION = {"quotient": element, "remainder": element}

KINDS = {
    "gcd": Kind(
        gcd,
        ("gcd({elements})", "{answer}"),
        {"elements": elements},
        or_none(element),
        {**GCD_WITNESS, "divisors": method("divisors")},
        any_ring_or_q,
        note_on_q,
    ),
    "lcm": Kind(
        lcm,
        ("lcm({elements})", "{answer}"),
        {"elements": elements},
        or_none(element),
        {**LCM_WITNESS, "nonprincipal": method("nonprincipal")},
        any_ring_or_q,
        note_on_q,
    ),
    "bezout": Kind(
        bezout,
        ("bezout({elements})", _bezout_words),
        {"elements": elements},
        or_none(record({"coefficients": elements}, {"gcd": element})),
        {
            "coefficients": elements,
            "nonprincipal": method("nonprincipal"),
            "groebner": method("groebner"),
        },
    ),
    "divide": Kind(
        divide,
        ("divide({a}, {b})", "{answer}"),
        {"a": element, "b": element},
        record(_DIVISION, words=lambda answer: say("({}, {})", answer.quotient, answer.remainder)),
        rings=lambda R: R.has_division,
    ),
    "euclid": Kind(
        euclid,
        ("euclid({a}, {b})", _euclid_words),
        {"a": element, "b": element},
        listed(record({"dividend": element, "divisor": element, **_DIVISION})),
        rings=lambda R: R.has_division,
    ),
}
