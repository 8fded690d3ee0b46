"""What a proof may cite: the certificate's lemmas, numbered in the order of their first use."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from math import isqrt
from typing import NamedTuple

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Facts, Known
from ringcert_verifier.limits import Meter
from ringcert_verifier.rings import Element, Integers, Ring
from ringcert_verifier.rules import irreducibles
from ringcert_verifier.rules.irreducibles import is_plainly_irreducible

from .sentences import Steps, each, listing, say, series

_FAMILIAR_PRIMES = 100  # a smaller prime needs no reason, unless it is what is being proved


class Lemma(NamedTuple):
    """How to explain a rule for lemmas.

    `steps` is given the subject in the letters of the proof that cites it. An `inline` lemma is
    one clause, which stands in the place of the citation. `statement` words a conclusion other
    than that the subject is irreducible.
    """

    conclusion: Callable[[Record, Ring], Known]
    steps: Callable[[Element, Record, "Citations"], Steps]
    inline: bool = False
    statement: Callable[[Element, "Citations"], str] | None = None


class Cited(NamedTuple):
    topic: str
    subject: Element
    lemma: Record


class Citations(Facts):
    """The facts of a certificate that has been verified, and the words for each."""

    def __init__(self, meter: Meter, lemmas: list[Record], rules: Mapping[str, Lemma]) -> None:
        super().__init__(meter)
        self.cited: list[Cited] = []
        self._rules = rules
        self._lemmas: dict[Hashable, Record] = {}
        self._numbers: dict[str, int] = {}
        for lemma in lemmas:
            known = rules[lemma.rule].conclusion(lemma, self.Z)
            self.add(known, lemma)
            self._lemmas[known.topic, known.subject.ring.key, known.subject.value] = lemma

    def least_divisor(self, n: int) -> int | None:
        return irreducibles.least_divisor(n, self)

    def is_prime(self, n: int) -> bool:
        return irreducibles.is_prime(n, self)

    def flaw(self, a: Element) -> str | None:
        return irreducibles.known_flaw(a, self)

    def because(self, topic: str, subject: Element) -> str:
        """The end of a phrase that rests on a lemma."""
        lemma = self._lemmas[topic, subject.ring.key, subject.value]
        rule = self._rules[lemma.rule]
        if rule.inline:
            return ", since " + "".join(rule.steps(subject, lemma, self))
        if lemma.path not in self._numbers:
            self.cited.append(Cited(topic, subject, lemma))
            self._numbers[lemma.path] = len(self.cited)
        return f" (Lemma {self._numbers[lemma.path]})"

    def proof_of_irreducible(self, a: Element) -> Steps:
        """For a claim that says no more than one lemma does, that lemma's own proof."""
        lemma = self._lemmas.get(("irreducible", a.ring.key, a.value))
        if lemma is None or self._rules[lemma.rule].inline or is_plainly_irreducible(a):
            yield say("{}.", self.irreducible(a))
        else:
            yield from self._rules[lemma.rule].steps(a, lemma, self)

    def prime(self, n: int, in_full: bool = False) -> str:
        """That n is prime."""
        if self.least_divisor(n) != n:
            return say("${}$ is prime{}", n, self.because("irreducible", self.Z(n)))
        if n < _FAMILIAR_PRIMES and not in_full:
            return say("${}$ is prime", n)
        if n < 4:
            return say("${}$ is prime (its only positive divisors are $1$ and itself)", n)
        tried = [p for p in range(2, isqrt(n) + 1) if self.least_divisor(p) == p]
        return say("${}$ is prime (no prime up to its square root divides it: try ${}$)", n, tried)

    def primes(self, numbers: Sequence[int]) -> str:
        """That each of one or more numbers is prime."""
        small = [n for n in dict.fromkeys(numbers) if self.least_divisor(n) == n]
        large = [n for n in dict.fromkeys(numbers) if self.least_divisor(n) != n]
        phrases = []
        if small:
            verb = "are" if len(small) > 1 else "is"
            how = " (by trial division)" if max(small) > _FAMILIAR_PRIMES else ""
            phrases.append(say("{} {} prime{}", listing(small), verb, how))
        return series([*phrases, each(large, self.prime)] if large else phrases)

    def irreducible(self, a: Element, over: str = "") -> str:
        """That a is irreducible. `over` names its coefficients, if they are not the section's."""
        R, where = a.ring, over and say(" over ${}$", over)
        if is_plainly_irreducible(a):
            primitive = "" if R.over_a_field else ", and no prime divides all its coefficients"
            return say(f"${{}}$ is irreducible{{}} (it has degree $1${primitive})", a, where)
        if isinstance(R, Integers) and a.value > 0:
            return self.prime(a.value, in_full=True)
        if self.find("irreducible", a):
            return say("${}$ is irreducible{}{}", a, where, self.because("irreducible", a))
        prime = self.prime(abs(R.as_integer(a.value) or 0))
        if isinstance(R, Integers):
            return say("${}$ is irreducible, because {}", a, prime)
        return say("${}$ is irreducible, because {} and is not a unit of ${}$", a, prime, R.name)

    def not_irreducible(self, a: Element, over: str = "") -> str:
        """That a is zero, a unit or a product of two non-units."""
        if not a:
            return say("$0$ is by definition neither prime nor irreducible")
        if a.is_unit():
            return say("${}$ is a unit, which by definition is neither prime nor irreducible", a)
        if isinstance(a.ring, Integers):
            n = abs(a.value)
            if (d := self.least_divisor(n)) not in (None, n):
                return say("${}$ is composite, since ${} = {}*{}$", a, n, d, n // d)
            return say("${}$ is composite{}", a, self.because("reducible", self.Z(n)))
        where = over and say(" over ${}$", over)
        return say("${}$ is reducible{}{}", a, where, self.because("reducible", a))


class Case(NamedTuple):
    """A verified certificate. `code` is how its claim fails, or "" if the claim holds."""

    ring: Ring
    claim: Record
    witness: Record
    code: str
    facts: Citations
