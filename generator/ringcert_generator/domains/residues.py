"""Z/nZ and polynomials over it, and finite fields without a variable."""

from collections.abc import Iterator

from ..encoding import Fields, Json
from ..errors import Unsupported
from . import domain
from .base import Domain, Value


class IntegersModulo(Domain):
    """Values are those of Z or of polynomials over Z, which the verifier reduces as it reads."""

    def __init__(self, description: Fields) -> None:
        super().__init__(description)
        self.n: int = description["n"]
        self.lifts = domain({"type": "Z", "variables": description["variables"]})

    def decode(self, written: Json) -> Value:
        return self.lifts.decode(written)

    def encode(self, a: Value) -> Json:
        return self.reduced(self.lifts.encode(a))

    def reduced(self, written: Json) -> Json:
        return list(map(self.reduced, written)) if isinstance(written, list) else written % self.n

    def quotient(self, a: Value, b: Value) -> Value | None:
        raise Unsupported("Z/nZ has no quotients, since it may have zero divisors")

    def reduce(self, a: Value, m: Value) -> Value:
        return self.lifts.reduce(a, m)


class FiniteField(Domain):
    """Values are the constant polynomials over the field."""

    def __init__(self, description: Fields) -> None:
        super().__init__(description)
        variable = "t" if description.get("generator") == "x" else "x"
        self.polynomials = domain({**description, "variables": [variable]})
        self.p, self.modulus = description["p"], description.get("modulus")

    def decode(self, written: Json) -> Value:
        return self.polynomials.decode([written])

    def encode(self, a: Value) -> Json:
        return (self.polynomials.encode(a) or [0])[0]

    def quotient(self, a: Value, b: Value) -> Value | None:
        return self.polynomials.quotient(a, b)

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        return self.polynomials.extended_gcd(a, b)

    def symbols(self) -> dict[str, Value]:
        return {self.description["generator"]: self.decode([0, 1])} if self.modulus else {}

    def samples(self, count: int) -> Iterator[Value]:
        size = self.p ** (len(self.modulus) - 1 if self.modulus else 1)
        return self.polynomials.samples(min(count, size - 1))


DOMAINS = {"Z/nZ": IntegersModulo}
