"""Polynomials over Z and Q: content, coprimality and irreducibility."""

import string
from math import prod
from typing import Any

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element, Fractions, Modular, Polynomials, Ring
from ringcert_verifier.rings.fractions import numerator
from ringcert_verifier.rules.polynomials import over_z, rational, restrict
from ringcert_verifier.text import show, show_sum

from ...explain.arithmetic import quotient
from ...explain.citations import Case, Citations, Lemma
from ...explain.sentences import (
    Steps,
    combination,
    each,
    equal,
    formula,
    listing,
    product,
    say,
    series,
)

_LARGEST_SHIFTED = 200_000  # about the bits in a shifted polynomial that is written out


def _coefficients(polynomials: list[Any]) -> list[int]:
    return [c for f in polynomials for c, _ in f.ring.terms(f.value)]


def _combined(weights: list[int], coefficients: list[int]) -> tuple[str, int]:
    """The equation for a combination of the coefficients, and its value."""
    value = sum(w * c for w, c in zip(weights, coefficients, strict=False))
    return equal(combination(weights, coefficients), value), value


def content(case: Case) -> Steps:
    f = case.claim.element
    coefficients = _coefficients([numerator(f)])
    if not coefficients:
        yield say("Every coefficient is $0$, so the content is $0$.")
        return
    denominator = f.value[1] if isinstance(f.ring, Fractions) else 1
    combined, c = _combined(case.witness.weights, coefficients)
    scaled = say("Times ${}$, the", denominator) if denominator > 1 else "The"
    yield say(
        "{} non-zero coefficients are ${}$, and ${}$ divides each.", scaled, coefficients, abs(c)
    )
    yield say("Every common divisor of them divides the combination ${}$.", combined)
    value = Element(Fractions(case.facts.Z), (abs(c), denominator))
    instead = say(", and not ${}$", case.claim.answer) if case.code else ""
    yield say("So up to its sign the content is ${}${}.", value, instead)


def _on_a_line(
    polynomials: list[Element], line: Record, facts: Citations
) -> tuple[str, list[Element]]:
    """The substitution in words, and what it makes of polynomials over Z."""
    variables = polynomials[0].ring.variables
    t = next(letter for letter in "ts" + string.ascii_lowercase if letter not in variables)
    T = Polynomials(facts.Z, t)
    places = list(zip(variables, line.point, line.direction, strict=True))
    words = series(
        [
            say("${} = {}$", x, show_sum([(show(step), t), (show(start), "")]))
            for x, start, step in places
        ]
    )
    return words, [Element(T, restrict(f, line, facts).value) for f in polynomials]


def _constant(line: Record, polynomials: list[Element]) -> str:
    T = polynomials[0].ring
    multipliers = list(map(T, line.coefficients))
    return equal(combination(multipliers, polynomials), T.dot(multipliers, polynomials))


def coprime_on_a_line(cofactors: list[Element], line: Record, facts: Citations) -> Steps:
    polynomials = [numerator(f) for f in cofactors]
    if list(map(str, polynomials)) != list(map(str, cofactors)):
        yield say("Clearing denominators in {} gives {}.", listing(cofactors), listing(polynomials))
    if (line.point, line.direction) == ([0], [1]):
        yield say(
            "A common factor of {} divides the combination ${}$, so it is constant.",
            *(listing(polynomials), _constant(line, polynomials)),
        )
    else:
        substitution, images = _on_a_line(polynomials, line, facts)
        pairs = zip(polynomials, images, strict=True)
        yield say(
            "In {}, put {}. This gives {}, and a combination is a non-zero constant: ${}$.",
            *(listing(polynomials), substitution, listing(images), _constant(line, images)),
        )
        yield say(
            "${}$ keeps its degree in that substitution, so each of its factors does. A common "
            "factor would become a divisor of the constant, so it must itself be constant.",
            next(f for f, image in pairs if f and f.degree == image.degree),
        )
    if over_z(cofactors[0].ring):
        combined, _ = _combined(line.weights, _coefficients(polynomials))
        yield say("It then divides every coefficient, and so their combination ${}$.", combined)
    yield say("So the only common factors of {} are units.", listing(cofactors))


def line(f: Element, lemma: Record, facts: Citations) -> Steps:
    substitution, (image,) = _on_a_line([numerator(f)], lemma, facts)
    cleared = ", and clear the denominator" if f.value[1] > 1 else ""
    yield say(
        "In ${}$, put {}{}. This gives ${}$, of the same degree.", f, substitution, cleared, image
    )
    yield say("{}.", facts.irreducible(rational(image), "Q"))
    yield say(
        "Two non-constant factors of the polynomial would keep their degrees too, and would split "
        "that one. So there are none."
    )


def gauss(f: Element, lemma: Record, facts: Citations) -> Steps:
    coefficients = _coefficients([f])
    if units := [c for c in coefficients if abs(c) == 1]:
        reason = say("one of them is ${}$", units[0])
    else:
        reason = say("${}$", _combined(lemma.weights, coefficients)[0])
    over_q = facts.irreducible(rational(f), "Q")
    yield say("its coefficients have no common prime factor ({}) and {}", reason, over_q)


def eisenstein(subject: Element, lemma: Record, facts: Citations) -> Steps:
    f, p, shift = numerator(subject), lemma.p, lemma.shift
    R: Any = f.ring
    if shift:
        words = say(
            "Replace ${}$ by ${}$ in ${}$, which does not change whether it splits",
            *(R([0, 1]), R([shift, 1]), f),
        )
        if f.degree * f.degree * shift.bit_length() > _LARGEST_SHIFTED:
            yield words + "."
        else:
            shifted = Element(R, R.substitute(f.value, R.read([shift, 1])))
            yield say("{}. This gives ${}$.", words, shifted)
    yield say(
        "{}. It divides every coefficient of {} but the leading one, and ${}^2$ does not divide "
        "the constant term.",
        *(facts.prime(p), "the result" if shift else say("${}$", f), p),
    )
    yield say("By Eisenstein's criterion, the polynomial is irreducible over $Q$.")


def trace(subject: Element, lemma: Record, facts: Citations) -> Steps:
    f, p, (x,) = numerator(subject), lemma.p, subject.ring.variables
    Fp, field = Polynomials(Modular(facts.meter, p), x), formula("GF({})", p)
    lead = f.value[-1]
    yield say(
        "Let $f = {}$. Note that {}, and does not divide the leading coefficient.",
        f,
        facts.prime(p),
    )
    if len(lemma.factors) == 1:
        g = Fp(lemma.factors[0])
        yield say("$f ≡ {} (mod {})$, and {}.", _scaled(lead, [g]), p, facts.irreducible(g, field))
        yield say(
            "If $f$ split over $Q$, it would split over $Z$ (Gauss's lemma), and so modulo ${}$, "
            "with the same degrees. So it does not.",
            p,
        )
        return
    P = p**lemma.exponent
    R = Polynomials(Modular(facts.meter, P), x)
    factors, w = [R(g) for g in lemma.factors], lemma.weights
    modulus = equal(product([(p, lemma.exponent)]), P)
    yield say("Modulo $P = {}$, $f ≡ {}$.", modulus, _scaled(lead, factors))
    irreducible = each(factors, lambda g: facts.irreducible(Fp(g.value)))
    yield say("Modulo ${}$ the monic factors are all different, and {}.", p, irreducible)
    parts = [quotient(R(f.value), g) * R(R.derivative(g.value)) for g in factors]
    scores = [_combined(w, list(part.value))[1] % P for part in parts]
    yield say(
        "Score a polynomial by adding its coefficients, constant term first, with the weights "
        "${}$, and $0$ for any more. For each factor $u$, take the score of $(f/u)*u'$ modulo $P$. "
        "These scores are ${}$.",
        *(w, scores),
    )
    size, weight = sum(map(abs, f.value)), sum(map(abs, w))
    yield say(
        "Suppose that $f = g*h$ over $Z$, with neither constant. By Hensel's lemma, $g$ is modulo "
        "$P$ a constant times some of the factors, but not all. By the product rule, the score of "
        "$h*g'$ is then congruent to the sum of their scores, which is from ${}$ to ${}$.",
        *(min(scores), sum(scores) - min(scores)),
    )
    E = f.degree * size * weight
    yield say(
        "But $h*g'$ is the sum of $f/({} - z)$ over the roots $z$ of $g$, and no coefficient of "
        "these is larger than ${}$, the sum of the sizes of those of $f$. So its score is at most "
        "${}*{}*{} = {}$ in size, and modulo $P$ is not strictly between ${}$ and ${}$.",
        *(x, size, f.degree, size, weight, E, E, P - E),
    )
    yield say("So $f$ does not split over $Z$, nor by Gauss's lemma over $Q$.")


def _scaled(lead: int, factors: list[Element]) -> str:
    return product((factor, 1) for factor in [*[lead] * (lead != 1), *factors])


def cyclotomic(subject: Element, lemma: Record, facts: Citations) -> Steps:
    f, n = numerator(subject), prod(power.p**power.exponent for power in lemma.powers)
    x, primes = f.ring([0, 1]), [power.p for power in lemma.powers]
    yield say(
        "The primes that divide ${}$ are {}. Multiplying out shows that ${}^{} - 1$ divides ${}$ "
        "times {}.",
        *(n, listing(primes), x, n, f, each(primes, lambda p: say("${}^{} - 1$", x, n // p))),
    )
    yield say(
        "A primitive root of unity of order ${}$ is a root of the first, and of none of the last. "
        "So it is a root of the polynomial.",
        n,
    )
    yield say(
        "By Gauss's theorem, its minimal polynomial has degree ${}$, which is Euler's function of "
        "${}$. The polynomial has that degree too, so it is irreducible over $Q$.",
        *(f.degree, n),
    )


def _irreducible(lemma: Record, Z: Ring) -> Known:
    f = lemma.f
    return Known("irreducible", f if "ring" in lemma else rational(Polynomials(Z)(f)))


LEMMAS = {
    "gauss": Lemma(_irreducible, gauss, inline=True),
    "line": Lemma(_irreducible, line),
    "eisenstein": Lemma(_irreducible, eisenstein),
    "cyclotomic": Lemma(_irreducible, cyclotomic),
    "trace": Lemma(_irreducible, trace),
}
