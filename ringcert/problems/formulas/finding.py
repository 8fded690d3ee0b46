"""Finding a formula's witness: the verifier's own evaluation, with a prover behind each call.

So there is one meaning of a formula, not two. What is found here is verified again from scratch.
"""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any

from gmpy2 import mpz

from ringcert_generator.domains import ZZ, domain
from ringcert_generator.encoding import Fields, Json, encode_quotient
from ringcert_generator.provers import FUNCTION_PROVERS, Lemmas, prove_ring
from ringcert_generator.provers.supply import supply
from ringcert_verifier import DEFAULT_LIMITS, Limits, Refusal
from ringcert_verifier.certificate import LEMMA_LIST
from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Facts
from ringcert_verifier.functions import FUNCTIONS
from ringcert_verifier.lemmas import check_lemmas
from ringcert_verifier.limits import Meter
from ringcert_verifier.rings.base import Element, Ring
from ringcert_verifier.rules.formula_terms import OPERATORS, Term, term
from ringcert_verifier.rules.formula_values import CALLS, Evaluation
from ringcert_verifier.shapes import Reading, Shape, ring

from ...errors import WANTS_A_WITNESS

_ROOM = 1 << 22  # the size of certificate whose limits apply while its witness is still unknown


def plain(written: Json) -> Json:
    """JSON as Python's own reader would give it."""
    if isinstance(written, list | tuple):
        return [item if type(item) is int else plain(item) for item in written]
    if isinstance(written, dict):
        return {key: plain(item) for key, item in written.items()}
    return written if written is None or isinstance(written, str | bool) else int(written)


def as_json(value: Any) -> Json:
    """One of the verifier's values, as a certificate holds it."""
    if isinstance(value, Element):
        if hasattr(value.ring, "numerators"):
            return encode_quotient(plain(value.value[0]), value.value[1])
        if hasattr(value.ring, "domain"):
            return [as_json(Element(value.ring.domain, part)) for part in value.value]
        return plain(value.value)
    if isinstance(value, Record):
        return {name: as_json(item) for name, item in vars(value).items()}
    if isinstance(value, list | tuple):
        return list(map(as_json, value))
    return as_json(value.rows) if hasattr(value, "rows") else plain(value)


class Finder(Evaluation):
    """`found` grows into the `calls` of the witness, and `lemmas` into its lemmas."""

    def __init__(
        self, description: Fields, lemmas: Lemmas | None = None, limits: Limits = DEFAULT_LIMITS
    ) -> None:
        facts = Facts(Meter(limits, _ROOM, mpz))
        self.description, self.lemmas = description, lemmas or Lemmas()
        self.found: list[Json] = []
        self._reading, self._lemmas_checked = Reading(facts.meter, facts.Z, []), 0
        self._claimed: dict[int, Term] = {}
        super().__init__(self.read(ring, description), [], facts)

    def read(self, shape: Shape, written: Json, R: Ring | None = None) -> Any:
        reading = self._reading._replace(ring=R) if R else self._reading
        value = shape(plain(written), "$", reading)
        if reading.faults:
            raise reading.faults.pop()
        return value

    def term(self, written: Json) -> Term:
        whole: Term = self.read(term, written)
        for part in whole.parts():
            if part.op == "=":
                self.expect(*part.of)
        return whole

    def expect(self, *sides: Term) -> None:
        """Note that these are said to be equal, so that a call need not search for its value."""
        for side in sides:
            if others := [s for s in sides if s is not side and not _has_a_call(s)]:
                self._claimed[id(side)] = others[0]

    @contextmanager
    def aside(self) -> Iterator[None]:
        """For an evaluation that the verifier will not make."""
        count = len(self.found)
        try:
            yield
        finally:
            del self.found[count:]

    def witnessed(self, op: str, R: Ring, call: Record, term: Term | None) -> Any:
        place, takes_one = len(self.found), bool(FUNCTIONS[op].witness)
        self.found += [None] * takes_one
        self.calls = iter(())
        try:
            return super().witnessed(op, R, call, term)
        except Refusal as refusal:
            if refusal.code not in WANTS_A_WITNESS:
                raise
        description = self.description if R is self.in_ring.ring else ZZ.description
        fields = self._prove(op, description, {**as_json(call), **self._hint(op, term)})
        if takes_one:
            self.found[place] = {"op": op, "ring": description, **fields}
            self.calls = iter(self.read(CALLS, [self.found[place]]))
        return super().witnessed(op, R, call, term)

    def _prove(self, op: str, description: Fields, arguments: Fields) -> Fields:
        R = domain(description)
        prove_ring(R, self.lemmas)
        fields = FUNCTION_PROVERS[op](R, arguments, self.lemmas)
        if new := self.lemmas.items[self._lemmas_checked :]:
            with supply().unclocked() if supply().used else nullcontext():
                check_lemmas(self.read(LEMMA_LIST, new), self.facts)
            self._lemmas_checked += len(new)
        return fields

    def _hint(self, op: str, term: Term | None) -> Fields:
        claimed, sort = self._claimed.get(id(term)), FUNCTIONS[op].value
        if claimed is None or sort not in ("integer", "element"):
            return {}
        with self.aside(), suppress(Refusal):
            if claimed.sort == "none":
                return {"answer": None}
            if sort == "integer":
                return {"answer": int(self.integer(claimed))}
            if claimed.sort == "number":
                return {"answer": as_json(self.in_ring.inside(claimed))}
        return {}

    def witness(self) -> list[Json]:
        """The calls, without those at the end that needed nothing."""
        while self.found and self.found[-1] is None:
            self.found.pop()
        return self.found


def _has_a_call(whole: Term) -> bool:
    return any(part.of and part.op not in OPERATORS for part in whole.parts())
