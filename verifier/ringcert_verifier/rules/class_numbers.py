"""Class numbers of quadratic orders, by listing the reduced forms."""

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Ring
from ..shapes import integers, listed
from .divisor_pairs import divisor_pairs

Form = tuple[int, int, int]


def primitive_forms(D: int, witness: Record, facts: Facts) -> list[Form]:
    """Each (a, b, c) with no common factor, with a, c > 0, b >= 0 and 4ac = |b^2 - D|, for the b
    that a reduced form can have: b^2 <= D, or 3b^2 <= -D."""
    b, forms = D % 2, list[Form]()
    for primes in witness.factors:
        require(D < 0 or b * b < D, "wrong-length", witness, "there are too many rows of factors")
        shared = [p for p in primes if facts.Z.divides(p, b)]
        for a, c in divisor_pairs(abs(b * b - D) >> 2, primes, witness, facts):
            if not any(facts.Z.divides(p, a) and facts.Z.divides(p, c) for p in shared):
                forms.append((a, b, c))
        b += 2
    require(b * b > D and 3 * b * b > -D, "wrong-length", witness, "a row of factors is missing")
    return forms


def reduced_definite(forms: list[Form]) -> list[Form]:
    """Each class has one form with |b| <= a <= c, if b >= 0 is chosen when either is equality."""
    reduced = [(a, b, c) for a, b, c in forms if b <= a <= c]
    return reduced + [(a, -b, c) for a, b, c in reduced if 0 < b < a < c]


def cycles(forms: list[Form]) -> list[list[Form]]:
    """The classes in the wide sense are the periods of the reduced numbers (b + sqrt(D))/2a.

    Such a number is reduced if |a - c| < b. The next in its continued fraction is the one reduced
    number whose c is this a, and whose b is minus this b modulo 2a.
    """
    waiting = {(c, b % (2 * c)): (a, b, c) for a, b, c in forms if abs(a - c) < b}
    found = []
    while waiting:
        cycle = [waiting.popitem()[1]]
        while (following := (cycle[-1][0], -cycle[-1][1] % (2 * cycle[-1][0]))) in waiting:
            cycle.append(waiting.pop(following))
        found.append(cycle)
    return found


def classnumber(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """The classes of invertible ideals are those of the primitive forms of discriminant D.

    A square D has no order, and its last row of factors, which would be of 0, cannot be given.
    """
    D = call.D
    reason = "a discriminant is 0 or 1 modulo 4; that of Z[sqrt({})] is {}"
    well_posed(D % 4 < 2, reason, D, 4 * D)
    forms = primitive_forms(D, witness, facts)
    return len(reduced_definite(forms) if D < 0 else cycles(forms))


FUNCTIONS = {
    "classnumber": Function(classnumber, {"D": "integer"}, "integer", {"factors": listed(integers)})
}
