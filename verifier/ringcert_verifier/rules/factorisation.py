"""Irreducibles, primes, factorisations and valuations, in every ring."""

from ..conditions import PROVED, Proved, Record, claims, decide, require, well_posed
from ..facts import Facts, Known
from ..methods import by_method, method
from ..rings.base import Element, Ring
from ..rings.integers import Integers
from ..shapes import boolean, element, integer, listed, record, ring
from ..tables import Kind, Lemma, any_ring_or_q, note_on_q
from ..text import Product, bracket, say, show, show_powers
from .irreducibles import certified_flaw, known_flaw, require_irreducible, require_prime


def split(lemma: Record, facts: Facts) -> Known:
    b, c = lemma.left, lemma.right
    for factor in (b, c):
        require(factor, "trivial-factor", lemma, "a factor is 0")
        require(not factor.is_unit(), "trivial-factor", lemma, "{} is a unit", factor)
    a = lemma.element
    require(a == b * c, "wrong-product", lemma, "the factors do not multiply to {}", a)
    return Known("reducible", a, say("{} = {}*{}", a, bracket(b), bracket(c)))


def associate(lemma: Record, facts: Facts) -> Known:
    require_irreducible(lemma.of, facts, lemma)
    require(
        lemma.element.associated(lemma.of), "not-associated", lemma, "they differ by a non-unit"
    )
    return Known("irreducible", lemma.element)


def irreducible(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    a = claim.element
    return decide(claim.answer, certified_flaw(a, facts, witness), "{} is irreducible", a)


def isprime(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """A prime is an irreducible. In a quadratic order it must generate a prime ideal."""
    a = claim.element
    if isinstance(R, Integers) and a.value < 0:
        flaw: str | None = say("{} is negative", a)
    elif a and not R.irreducibles_are_prime:
        flaw = by_method("forms", a, witness, facts)
    else:
        flaw = certified_flaw(a, facts, witness)
    return decide(claim.answer, flaw, "{} is prime", a)


def multiplied_out(R: Ring, powers: list[Record]) -> tuple[Element, Element]:
    """The product of the positive powers, and what the negative ones divide it by."""
    for f in powers:
        well_posed(f.base or f.exponent > 0, "0 has only positive powers")
    top = R.product([f.base**f.exponent for f in powers if f.exponent > 0])
    return top, R.product([f.base**-f.exponent for f in powers if f.exponent < 0])


def claim_irreducible(bases: list[Element], whole: str, witness: Record, facts: Facts) -> None:
    for b in bases:
        flaw = known_flaw(b, facts)
        claims(flaw is None, "factor-splits", f"the {whole} is right, but {{}}", flaw)
    for b in bases:
        require_irreducible(b, facts, witness)


def is_trivial(b: Element, a: Element) -> bool:
    """Whether b, as a factor of a, is a unit or the constant of a polynomial."""
    return b.degree == 0 < a.degree or b.is_unit()


def factor(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The product is right, and each factor is a unit, an irreducible or a polynomial's constant.

    A rational number is a product of powers of primes, with exponents of either sign.
    """
    a, factors = claim.element, [f for f in claim.answer if f.exponent != 0]
    well_posed(a, "0 has no factorisation")
    top, bottom = multiplied_out(R, claim.answer)
    if bottom == R(1):
        claims(top == a, "wrong-product", "the product is {}, not {}", top, a)
    claims(top == a * bottom, "wrong-product", "the product is ({})/({}), not {}", top, bottom, a)
    bases = [f.base for f in factors]
    if R.relative_to_z:
        well_posed(all(b.value[1] == 1 for b in bases), "write a fraction as powers of integers")
        bases = [facts.Z(b.value[0]) for b in bases]
    else:
        claims(bottom.is_unit(), "not-in-ring", "it divides by {}, which is not a unit", bottom)
    claim_irreducible([b for b in bases if not is_trivial(b, a)], "product", witness, facts)
    return PROVED


def multiplicity(a: Element, p: Element, witness: Record) -> int:
    """The greatest k such that p^k divides a."""
    k: int = witness.exponent
    require(k >= 0, "bad-exponent", witness, "the exponent must not be negative")
    require(a == p**k * witness.cofactor, "wrong-cofactor", witness, "{} is not p^k * c", a)
    require(not p.divides(witness.cofactor), "not-greatest", witness, "p divides the cofactor")
    return k


def valuation(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """For a fraction and a prime p, it is that of the numerator less that of the denominator."""
    a, p = claim.element, claim.p
    well_posed(a, "0 has no finite valuation")
    well_posed(p and not p.is_unit(), "there is no valuation at 0 or at a unit")
    if R.relative_to_z:
        well_posed(
            p.value[1] == 1 and known_flaw(facts.Z(p.value[0]), facts) is None, "{} is not prime", p
        )
        require_prime(abs(p.value[0]), facts, witness)
        whole = R(1).divides(witness.order.cofactor) and R(1).divides(witness.denominator.cofactor)
        require(whole, "not-whole", witness, "the cofactors must be integers")
        k = multiplicity(R(a.value[0]), p, witness.order) - multiplicity(
            R(a.value[1]), p, witness.denominator
        )
    else:
        k = multiplicity(a, p, witness.order)
    claims(claim.answer == k, "wrong-valuation", "the exponent of {} in {} is {}", p, a, k)
    return PROVED


def base_words(base: Element, claim: Record) -> str:
    """In a refutation, one factor x^2 must not read as two factors x, which might be right."""
    text = show(base)
    return f"({text} + 0)" if isinstance(text, Product) and not claim.holds else bracket(text)


def factor_words(claim: Record) -> str:
    return show_powers([(base_words(f.base, claim), f.exponent) for f in claim.answer], "1")


def _note_on_sign(R: Ring, claim: Record) -> str:
    return "primes are positive" if isinstance(R, Integers) and claim.element.value < 0 else ""


def has_large_constant(R: Ring, claim: Record) -> bool:
    """Over Z, a constant factor of a polynomial need not be prime."""
    if not claim.holds or R.over_a_field:
        return False
    constants = [R.as_integer(f.base.value) for f in claim.answer if f.base.degree == 0]
    return any(n is None or abs(n) > 3 for n in constants)


def _note_on_constants(R: Ring, claim: Record) -> str:
    if claim.element.degree > 0 and has_large_constant(R, claim):
        return "constants not factored"
    return note_on_q(R, claim)


_ELEMENT = {"element": element}
POWERS = listed(record({"base": element, "exponent": integer}))
ORDER = record({"exponent": integer, "cofactor": element})

KINDS = {
    "irreducible": Kind(irreducible, ("irreducible({element})", "{answer}"), _ELEMENT, boolean),
    "isprime": Kind(
        isprime,
        ("isprime({element})", "{answer}"),
        _ELEMENT,
        boolean,
        {"forms": method("forms")},
        note=_note_on_sign,
    ),
    "factor": Kind(
        factor,
        ("factor({element})", factor_words),
        _ELEMENT,
        POWERS,
        rings=any_ring_or_q,
        note=_note_on_constants,
    ),
    "valuation": Kind(
        valuation,
        ("valuation({element}, {p})", "{answer}"),
        {**_ELEMENT, "p": element},
        integer,
        {"order": ORDER, "denominator": ORDER},
        any_ring_or_q,
    ),
}
LEMMAS = {
    "split": Lemma(split, {"ring": ring, **_ELEMENT, "left": element, "right": element}),
    "associate": Lemma(associate, {"ring": ring, **_ELEMENT, "of": element}),
}
