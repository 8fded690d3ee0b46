"""An ideal of polynomials with its reduced basis, and the witness for that basis."""

from collections.abc import Hashable, Sequence
from math import lcm
from typing import Any

from ..domains.base import Value
from ..encoding import Fields, Json, encode_quotient, frozen, split_quotient
from .buchberger import complete, criterion
from .conversion import convert
from .members import Combination, Members
from .monomials import Packed

_MOST_KEPT = 8


class PolynomialIdeal:
    def __init__(self, R: Any, generators: Sequence[Value], order: str = "grevlex") -> None:
        self.R, self.generators = R, list(generators)
        (one,) = R.terms(R.decode(1)).values()
        count = len(R.description["variables"])
        self.members = Members(list(map(R.terms, generators)), count, one, R.euclid)
        self.places = complete(self.members, range(len(generators)))
        if order != "grevlex":
            self.places = convert(self.members, self.places, order)
        self.places.sort(key=self.members.tops.__getitem__, reverse=True)
        self.basis = [self._whole(k)[0] for k in self.places]

    def _value(self, f: Packed) -> Value:
        return self.R.from_terms(self.members.monomials.unpacked(f))

    def _whole(self, k: int) -> tuple[Value, int]:
        """A derived member without its denominator, which is how the witness has it; and that."""
        f = self._value(self.members.polynomials[k])
        denominator = self.R.denominator(f) if k in self.members.derivations else 1
        return f * denominator, denominator

    def _divide(self, a: Value) -> tuple[Combination, Packed]:
        return self.members.divide(self.members.monomials.packed(self.R.terms(a)), self.places)

    def contains(self, a: Value) -> bool:
        return not self._divide(a)[1]

    def generator(self) -> Value | None:
        """The reduced basis of a principal ideal has no second member."""
        return None if len(self.basis) > 1 else (self.basis or [self.R.decode(0)])[0]

    def combination(self, a: Value) -> list[Value] | None:
        """Coefficients that combine the generators into a."""
        quotients, remainder = self._divide(a)
        if remainder:
            return None
        total = self.members.in_generators(quotients)
        return [self._value(total.get(k, {})) for k in range(len(self.generators))]

    def witness(self, dividends: Sequence[Value] = ()) -> Fields:
        """The proof of the basis, with a division for each element that a rule will ask about."""
        R, members, count = self.R, self.members, len(self.generators)
        derived = members.ancestors(self.places)
        whole = {k: self._whole(k) for k in [*range(count), *derived]}
        among_all = {k: i for i, k in enumerate(whole)}
        in_basis = {k: i for i, k in enumerate(self.places)}

        def written(combination: Combination, numbers: dict[int, int], scale: int = 1) -> Fields:
            """Over one denominator, since the verifier adds fractions without reducing them."""
            used = [k for k, q in combination.items() if q]
            times = [
                self._value(combination[k]) * R.decode(encode_quotient(scale, whole[k][1]))
                for k in used
            ]
            common = lcm(*map(R.denominator, times))
            numerators = [split_quotient(R.encode(q * common))[0] for q in times]
            return {
                "of": [numbers[k] for k in used],
                "times": [encode_quotient(q, common) for q in numerators],
            }

        def division(a: Json) -> Fields:
            return {"dividend": a, **written(self._divide(R.decode(a))[0], in_basis)}

        syzygies, chains = criterion(members, self.places)
        asked = {frozen(a): a for a in R.encode_all([*self.generators, *dividends])}
        return {
            "members": [
                {
                    "polynomial": R.encode(whole[k][0]),
                    **written(members.derivations[k], among_all, whole[k][1]),
                }
                for k in derived
            ],
            "basis": [among_all[k] for k in self.places],
            "syzygies": [written(syzygy, in_basis) for syzygy in syzygies],
            "chains": [dict(zip("ikj", map(in_basis.get, c), strict=True)) for c in chains],
            "divisions": list(map(division, asked.values())),
        }


_recent: dict[Hashable, PolynomialIdeal] = {}


def ideal_of(R: Any, generators: Sequence[Value], order: str = "grevlex") -> PolynomialIdeal:
    """The last few are kept, since an answer and its witness ask the same question in turn."""
    key = R, frozen(R.encode_all(generators)), order
    if key not in _recent:
        if len(_recent) >= _MOST_KEPT:
            _recent.clear()
        _recent[key] = PolynomialIdeal(R, generators, order)
    return _recent[key]
