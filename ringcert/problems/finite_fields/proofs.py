"""Lemmas about a monic polynomial over GF(q): irreducibility, and roots."""

from collections.abc import Callable
from typing import Any

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element, Modular, Residues, Ring

from ...explain.citations import Citations, Lemma
from ...explain.sentences import MOST_CASES, Steps, each, listing, product, say

_LARGEST_FIELD_TRIED = 13
_Explanation = Callable[[Element, Record, Citations], Steps]


def _unless_plain(explanation: _Explanation) -> _Explanation:
    """Use the schoolbook reason where there is one, whichever rule the certificate has."""

    def steps(f: Element, lemma: Record, facts: Citations) -> Steps:
        field = lemma.ring.base
        if f.degree <= 3 and isinstance(field, Modular) and field.size <= _LARGEST_FIELD_TRIED:
            points = list(range(field.size))
            values = [field.value_at(f.value, point) for point in points]
            words = "At {}, the values of ${}$ modulo ${}$ are {}."
            yield say(words, listing(points), f, field.size, listing(values))
            yield say(
                "So it has no root, and no factor of degree $1$. A reducible polynomial of degree "
                "${}$ would have one, so this one is irreducible.",
                f.degree,
            )
        else:
            yield say(
                "Let $f = {}$. Its degree is ${}$, and its coefficients lie in a field with "
                "$q = {}$ elements.",
                *(f, f.degree, field.size),
            )
            yield from explanation(f, lemma, facts)

    return steps


def _images(f: Element, lemma: Record) -> str:
    """Polynomials g whose g^q - g have different degrees."""
    R: Any = f.ring
    if f.degree > MOST_CASES + 1:
        return say("the certificate lists a $g$ for each")
    A, by_degree = Residues(R, f.value), {}
    for preimage in lemma.preimages:
        g = A.read(preimage.value)
        if image := A.unpack(A.subtract(A.power(g, R.base.size), g)):
            by_degree[len(image)] = (Element(R, preimage.value), Element(R, image))
    return each(list(by_degree.values()), lambda pair: say("$g = {}$ gives ${}$", *pair))


def berlekamp(f: Element, lemma: Record, facts: Citations) -> Steps:
    R, n = f.ring, f.degree
    derivative, inverse = (
        Element(R, lemma.ring.derivative(f.value)),
        Element(R, lemma.inverse.value),
    )
    yield say(
        "Its derivative is ${}$, and ${}*{} ≡ 1 (mod f)$. So $f$ shares no factor with its "
        "derivative, and has no repeated factor.",
        *(derivative, derivative, inverse),
    )
    yield say(
        "Modulo such an $f$, the map from $g$ to $g^q - g$ is linear, and its rank is ${}$ less "
        "the number of irreducible factors of $f$ (Berlekamp's theorem).",
        n,
    )
    if n == 2:
        yield say("The map is not zero: {}.", _images(f, lemma))
    else:
        yield say(
            "It has ${}$ non-zero values of different degrees, which are independent: {}.",
            *(n - 1, _images(f, lemma)),
        )
    yield say("So the rank is at least ${}$, and $f$ has just one irreducible factor.", n - 1)


def rabin(f: Element, lemma: Record, facts: Citations) -> Steps:
    R, n = f.ring, f.degree
    x = R([0, 1])

    def coprime(unit: Record) -> str:
        inverse = Element(R, unit.inverse.value)
        return say("$({}^(q^{}) - {})*{} ≡ 1 (mod f)$", x, unit.m, x, inverse)

    yield say(
        "For each $m$, the polynomial ${}^(q^m) - {}$ is the product of the monic irreducibles "
        "whose degree divides $m$.",
        *(x, x),
    )
    yield say(
        "Repeated powering gives ${}^(q^{}) ≡ {} (mod f)$. So the degree of each irreducible "
        "factor of $f$ divides ${}$.",
        *(x, n, x, n),
    )
    degrees = [unit.m for unit in lemma.units]
    yield say(
        "But {}. So no factor has a degree that divides {}${}$.",
        *(each(lemma.units, coprime), "any of " if degrees[1:] else "", degrees),
    )
    yield say(
        "That rules out every divisor of ${}$ but itself, so $f$ is irreducible (Rabin's test).", n
    )


def roots_statement(f: Element, facts: Citations) -> str:
    R: Any = f.ring
    if roots := facts.find("roots", f):
        return say("Every root of ${}$ modulo ${}$ is among ${}$.", f, R.base.size, roots)
    return say("${}$ has no root modulo ${}$.", f, R.base.size)


def all_roots(f: Element, lemma: Record, facts: Citations) -> Steps:
    R, p = f.ring, lemma.ring.base.size
    x, multiplier = R([0, 1]), Element(R, lemma.multiplier.value)
    factors = product((R([-r, 1]), 1) for r in lemma.roots)
    if not multiplier:
        yield say("{}, and ${}$ divides ${}$ modulo ${}$.", facts.prime(p), f, factors, p)
        yield say("So at a root, that product is $0$, and one of its factors must be.")
        return
    yield say(
        "{}, so every residue is a root of ${}^{} - {}$, by Fermat's little theorem.",
        *(facts.prime(p), x, p, x),
    )
    yield say(
        "With coefficients modulo ${}$, repeated squaring gives ${}*({}^{} - {}) ≡ {} (mod {})$.",
        *(p, multiplier, x, p, x, factors, f),
    )
    if lemma.roots:
        yield say(
            "At a root of ${}$ the right side is therefore $0$, and so is one of its factors.", f
        )
    else:
        yield say("At a root of ${}$ the left side would be $0$ and the right side $1$.", f)


def _irreducible(lemma: Record, Z: Ring) -> Known:
    return Known("irreducible", lemma.f)


LEMMAS = {
    "berlekamp": Lemma(_irreducible, _unless_plain(berlekamp)),
    "rabin": Lemma(_irreducible, _unless_plain(rabin)),
    "roots": Lemma(
        lambda lemma, Z: Known("roots", lemma.f, lemma.roots), all_roots, statement=roots_statement
    ),
}
