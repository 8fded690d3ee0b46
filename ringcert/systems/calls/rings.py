"""The ring that a value in a session lies in."""

import re
from functools import lru_cache
from math import prod
from typing import NamedTuple

import gmpy2

from ringcert_generator.encoding import integer_text

from ..generators import prime_powers

_MOST_PRIME_BITS = 10_000


class NotUnderstood(Exception):
    """The command is skipped."""


class Ring(NamedTuple):
    """`kind` is Z, Q, Z[i], GF, Z/m, K for a declared number field, O for the integers of a
    quadratic field, or "surd" for the field that a square root happens to lie in.
    """

    kind: str
    coefficients: str  # in the statement language
    variables: tuple[str, ...] = ()
    is_declared: bool = False  # so its integers are not to be taken as rational
    modulus: int = 0  # if the coefficients are integers modulo this
    generator: tuple[str, str] | None = None  # the system's letter for it, and our spelling
    radicand: int = 0  # the squarefree d of a quadratic field
    order: str = ""  # of monomials
    has_quotients: bool = False

    @property
    def sort(self) -> str:
        if self.has_quotients:
            return f"{self.kind}({'x,y' if self.variables[1:] else 'x'})"
        return self.kind + ("", "[x]", "[x,y]")[min(len(self.variables), 2)]

    @property
    def text(self) -> str:
        return self.coefficients + (f"[{', '.join(self.variables)}]" if self.variables else "")

    def with_fractions(self) -> "Ring":
        if self.kind == "Z[i]":
            return self._replace(kind="surd", coefficients="Q(i)")
        return self._replace(kind="Q", coefficients="Q") if self.kind == "Z" else self

    def with_variables(self, *names: str) -> "Ring":
        for name in names:
            if not is_variable(name) or name in (self.generator or ()):
                raise NotUnderstood
        return self._replace(variables=tuple(dict.fromkeys([*self.variables, *names])))

    def integers(self) -> "Ring":
        """Those of a quadratic field."""
        root = f"sqrt({self.radicand})"
        generator = f"(1 + {root})/2" if self.radicand % 4 == 1 else root
        return self._replace(kind="O", coefficients=f"Z[{generator}]")


Z, Q, GAUSSIAN = Ring("Z", "Z"), Ring("Q", "Q"), Ring("Z[i]", "Z[i]")
_BREADTH = {"Z": 0, "Q": 1, "Z[i]": 2, "surd": 3}  # any other kind holds these, or does not mix


def is_variable(name: str) -> bool:
    return re.fullmatch(r"[A-HJ-Za-hj-z][0-9]{0,3}", name) is not None


@lru_cache(maxsize=64)
def is_prime(n: int) -> bool:
    """Only to choose the problem. The verifier wants a proof."""
    return n > 1 and n.bit_length() <= _MOST_PRIME_BITS and bool(gmpy2.is_prime(n))


def joined(first: Ring, second: Ring) -> Ring:
    """The least ring that holds both."""
    if first == second:
        return first
    narrow, wide = sorted((first, second), key=lambda ring: _BREADTH.get(ring.kind, 4))
    if narrow.kind == "Q":
        wide = wide.with_fractions()
    elif narrow.kind != "Z" and (
        narrow.with_fractions().coefficients != wide.with_fractions().coefficients
        or (narrow.generator and narrow.generator != wide.generator)
    ):
        raise NotUnderstood
    return wide._replace(
        variables=(),
        is_declared=first.is_declared or second.is_declared,
        order=first.order or second.order,
        has_quotients=first.has_quotients or second.has_quotients,
    ).with_variables(*first.variables, *second.variables)


def residues(modulus: int) -> Ring:
    if modulus < 2:
        raise NotUnderstood
    text = integer_text(modulus)
    kind, name = ("GF", f"GF({text})") if is_prime(modulus) else ("Z/m", f"Z/{text}Z")
    return Ring(kind, name, is_declared=True, modulus=modulus)


def finite_field(size: int, letter: str) -> Ring:
    """By its Conway polynomial, whose root we call `a`."""
    if is_prime(size):
        return residues(size)
    if not 1 < size < 2**64 or len(powers := prime_powers(size)) != 1:
        raise NotUnderstood
    generator = (letter or f"z{powers[0][1]}", "a")
    return Ring("GF", f"GF({size})", is_declared=True, generator=generator)


def square_root(n: int) -> Ring:
    """The field of sqrt(n)."""
    if not 0 < abs(n) < 2**64:
        raise NotUnderstood
    d = prod([p for p, e in prime_powers(abs(n)) if e % 2]) * (1 if n > 0 else -1)
    if d == 1:
        raise NotUnderstood
    return Ring("surd", "Q(i)" if d == -1 else f"Q(sqrt({d}))", radicand=d)
