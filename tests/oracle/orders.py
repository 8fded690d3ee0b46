"""Fractional ideals as lattices of rational vectors, with nothing but linear algebra."""

from fractions import Fraction
from functools import reduce
from itertools import product
from math import gcd

from . import lattices
from .numbers import Integers, is_square
from .outcomes import affordable, posed
from .quadratic import Number, QuadraticOrder
from .rings import Json, Ring, integer, integers


class NamedOrder(QuadraticOrder):
    """Z[a]/(f), whose generator is the usual one plus an integer."""

    def __init__(self, description: Json) -> None:
        f = integers(description["modulus"])
        posed(len(f) == 3 and f[2] == 1)
        self.D, self.shift = f[1] ** 2 - 4 * f[0], -f[1] // 2
        posed(not is_square(self.D))

    def read(self, written: Json) -> Number:
        a = super().read(written)
        return Number(self.D, a.x + self.shift * a.y, a.y)

    def write(self, a: Number) -> Json:
        return [a.x - self.shift * a.y, a.y]


class Module:
    """The multiples over the ring of some elements, divided by a positive integer."""

    def __init__(self, R: Ring, generators: list, denominator: int = 1) -> None:
        posed(type(R) is Integers or isinstance(R, QuadraticOrder))
        posed(denominator > 0)
        self.R, self.rank = R, 2 if isinstance(R, QuadraticOrder) else 1
        scales = [R.read(1), R.read([0, 1])] if self.rank == 2 else [1]
        rows = lattices.echelon([self.vector(g * s) for g in generators for s in scales])
        common = gcd(denominator, *(entry for row in rows for entry in row))
        self.rows = [[entry // common for entry in row] for row in rows]
        self.denominator = denominator // common
        affordable(all(abs(entry) < 10**200 for row in self.rows for entry in row))

    def vector(self, a) -> list[int]:
        return self.R.write(a) if self.rank == 2 else [a]

    def elements(self, times: int = 1) -> list:
        rows = [[times * entry for entry in row] for row in self.rows]
        return [self.R.read(row if self.rank == 2 else row[0]) for row in rows]

    def conjugated(self, a):
        return a if self.rank == 1 else self.R.read(a.trace) - a

    def holds(self, a, denominator: int = 1) -> bool:
        rows = [[denominator * entry for entry in row] for row in self.rows]
        return lattices.spans(rows, [self.denominator * entry for entry in self.vector(a)])

    def __le__(self, other: "Module") -> bool:
        return all(other.holds(a, self.denominator) for a in self.elements())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Module) and self <= other <= self

    def __add__(self, other: "Module") -> "Module":
        both = self.elements(other.denominator) + other.elements(self.denominator)
        return Module(self.R, both, self.denominator * other.denominator)

    def __mul__(self, other: "Module") -> "Module":
        products = [a * b for a in self.elements() for b in other.elements()]
        return Module(self.R, products, self.denominator * other.denominator)

    def __and__(self, other: "Module") -> "Module":
        left, right = self.elements(other.denominator), other.elements(self.denominator)
        found = lattices.relations(list(map(self.vector, left + right))) if left + right else []
        common = [self.R.dot(self.R.read_all(u[: len(left)]), left) for u in found]
        return Module(self.R, common, self.denominator * other.denominator)

    def __truediv__(self, other: "Module") -> "Module":
        """The intersection of this ideal over each generator of the other."""
        posed(other.rows)
        quotients = []
        for b in other.elements():
            norm = self.vector(b * self.conjugated(b))[0]
            reciprocal = Module(
                self.R, [self.conjugated(b) * self.R.read(other.denominator)], abs(norm)
            )
            quotients.append(self * reciprocal)
        return reduce(Module.__and__, quotients)

    @property
    def whole(self) -> "Module":
        return Module(self.R, [self.R.read(1)])

    @property
    def norm(self) -> Fraction:
        return Fraction(lattices.index(self.rows) if self.rows else 0, self.denominator**self.rank)

    def conjugate(self) -> "Module":
        return Module(self.R, list(map(self.conjugated, self.elements())), self.denominator)

    def inverse(self) -> "Module | None":
        return self.whole / self if self.rows and self * (self.whole / self) == self.whole else None

    def __pow__(self, exponent: int) -> "Module":
        base = self if exponent >= 0 else self.inverse()
        posed(base)
        affordable(abs(exponent) <= 100)
        return reduce(Module.__mul__, [base] * abs(exponent), self.whole)

    def is_prime(self) -> bool:
        return self.R.is_prime_ideal(self.elements())


def _ideal(R: Ring, generators: Json) -> Module:
    return Module(R, R.read_all(generators))


def _operations(term: Json) -> set[str]:
    if "base" in term:
        return _operations(term["base"])
    return {term.get("operation", "")}.union(*map(_operations, term.get("ideals", ())))


def _operated(R: Ring, operation: str, ideals: Json) -> Module | None:
    posed(not {"quotient", "ring-quotient"} <= {operation}.union(*map(_operations, ideals)))
    posed(
        len(ideals)
        == {"conjugate": 1, "inverse": 1, "quotient": 2, "ring-quotient": 2}.get(
            operation, len(ideals) or 1
        )
    )
    values = [_evaluated(R, term) for term in ideals]
    if operation in ("conjugate", "inverse"):
        return getattr(values[0], operation)()
    if operation == "ring-quotient":
        A, B = values
        return (A / B) & A.whole if B.rows else A.whole
    sign = {"sum": "add", "product": "mul", "intersection": "and", "quotient": "truediv"}[operation]
    return reduce(getattr(Module, f"__{sign}__"), values)


def _evaluated(R: Ring, term: Json) -> Module:
    if "operation" in term:
        posed(value := _operated(R, **term))
        return value
    if "base" in term:
        return _evaluated(R, term["base"]) ** integer(term["exponent"])
    return Module(R, R.read_all(term["generators"]), integer(term.get("denominator", 1)))


def operation(R: Ring, operation: str, ideals: Json, answer: Json) -> bool:
    value = _operated(R, operation, ideals)
    return answer is None if value is None else bool(answer) and value == _evaluated(R, answer)


def norm(R: Ring, ideal: Json, answer: Json) -> bool:
    top, bottom = integer(answer["numerator"]), integer(answer["denominator"])
    posed(bottom > 0)
    return _evaluated(R, ideal).norm == Fraction(top, bottom)


def canonical(R: Ring, ideal: Json, answer: Json) -> bool:
    A, k = _evaluated(R, ideal), integer(answer["scale"])
    posed(answer["generators"])
    if _evaluated(R, answer) * _ideal(R, [k]) != A or k <= 0:
        return False
    vectors = [[*A.vector(a), 0][:2] for a in R.read_all(answer["generators"])]
    if len(vectors) == 1:
        return vectors[0][0] >= 0 == vectors[0][1]
    return len(vectors) == 2 and any(
        m > 0 == y and theta[1] == 1 and R.read(theta).norm % m == 0
        for (m, y), theta in (vectors, vectors[::-1])
    )


def valuation(R: Ring, ideal: Json, prime: Json, answer: Json) -> bool:
    A, P = _evaluated(R, ideal), _ideal(R, prime)
    posed(A.rows and P.is_prime() and P.inverse())

    def divisions(B: Module) -> int:
        return 1 + divisions(B * P.inverse()) if B <= P else 0

    above, below = Module(R, A.elements()), _ideal(R, [A.denominator])
    return divisions(above) - divisions(below) == integer(answer)


def member(R: Ring, element: Json, ideal: Json, answer: bool) -> bool:
    multiples = Module(R, [R.read(element["numerator"])], integer(element["denominator"]))
    return (multiples <= _evaluated(R, ideal)) == answer


def factor(R: Ring, ideal: Json, answer: Json) -> bool:
    A = _evaluated(R, ideal)
    posed(A.rows)
    powers = [(_ideal(R, f["base"]), integer(f["exponent"])) for f in answer]
    whole = reduce(Module.__mul__, [P**e for P, e in powers], A.whole)
    return whole == A and all(A.whole == P or P.is_prime() for P, e in powers if e)


def _solves(R: Ring, rows: list[tuple[Json, Json, Json]], answer: Json) -> bool:
    """By trying every residue modulo an integer that lies in all the moduli."""
    system = [(R.read(a), R.read(b), _ideal(R, M)) for a, b, M in rows]
    posed(system and all(M.rows for _, _, M in system))

    def is_solution(x) -> bool:
        return all(M.holds(a * x - b) for a, b, M in system)

    moduli, is_listing = [M for _, _, M in system], type(answer) is dict and "modulus" in answer
    if is_listing:
        moduli.append(N := _ideal(R, answer["modulus"]))
        posed(answer["residues"] and N.rows)
    elif answer is not None:
        return is_solution(R.read(answer))
    common = reduce(Module.__and__, moduli)
    affordable(common.norm <= 20_000)
    box = product(*(range(abs(row[j])) for j, row in enumerate(common.rows)))
    every = [R.read(list(x) if common.rank == 2 else x[0]) for x in box]
    residues = R.read_all(answer["residues"]) if is_listing else []
    return all(is_solution(x) == any(N.holds(x - r) for r in residues) for x in every)


def _crt(R: Ring, residues: Json, moduli: Json, answer: Json) -> bool:
    posed(len(residues) == len(moduli))
    return _solves(R, [(1, r, M) for r, M in zip(residues, moduli, strict=True)], answer)


RINGS = {"Z[a]/(f)": NamedOrder}
MEANINGS = {
    "ideal-operation": operation,
    "norm-ideal": norm,
    "canonical": canonical,
    "valuation-ideal": valuation,
    "member-fractional": member,
    "factor-fractional": factor,
    "inverse-ideal": lambda R, a, modulus, answer: _solves(R, [(a, 1, modulus)], answer),
    "congruence-ideal": lambda R, a, b, modulus, answer: _solves(R, [(a, b, modulus)], answer),
    "crt-ideal": _crt,
}
FUNCTION_MEANINGS = {"norm-ideal": lambda R, ideal: int(Module(R, ideal).norm)}
