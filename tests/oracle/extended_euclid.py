"""The extended algorithm by finding each quotient, and reconstruction by its definition."""

from .numbers import Integers
from .outcomes import affordable, posed
from .rings import Json, integer


def _quotient(R, first, second, row):
    """The q for which the row is a unit times first - q*second, or None."""
    turn = (second[1] * row[2] - second[2] * row[1], first[2] * second[1] - first[1] * second[2])
    unit = R.quotient(*turn)
    if not unit or not R.is_unit(unit) or (isinstance(R, Integers) and unit != 1):
        return None
    gap = [x - R.quotient(z, unit) for x, z in zip(first, row, strict=True)]
    q = R.quotient(gap[1], second[1]) if second[1] else R.quotient(gap[2], second[2])
    return q if q is not None and gap == [q * y for y in second] else None


def xeuclid(R, a: Json, b: Json, answer: Json) -> bool:
    a, b, one, zero = R.read_all([a, b, 1, 0])
    R.size(a)  # it is ill-posed in a ring without division
    rows = [R.read_all([row[name] for name in "ruv"]) for row in answer["rows"]]

    def is_multiple(row, of):
        unit = row[1] + row[2]
        return bool(unit) and R.is_unit(unit) and row == [unit * x for x in of]

    start = [[a, one, zero], [b, zero, one]]
    if len(rows) < 2 or not any(all(map(is_multiple, rows, s)) for s in (start, start[::-1])):
        return False
    quotients = []
    for first, second, row in zip(rows, rows[1:], rows[2:], strict=False):
        quotients.append(_quotient(R, first, second, row))
        if quotients[-1] is None or not second[0] or R.size(row[0]) >= R.size(second[0]):
            return False
    if rows[-1][0]:
        quotients.append(R.quotient(rows[-2][0], rows[-1][0]))
    claimed = R.read_all(answer.get("quotients", []))
    return all(q is not None for q in quotients) and claimed == quotients[: len(claimed)]


def ratrecon(R, a: Json, m: Json, k: Json, answer: Json) -> bool:
    a, m, k = R.read(a), R.read(m), integer(k)
    if isinstance(R, Integers):
        posed(m > 0 and k > 0)
        if answer is None:
            affordable(m // k < 10**5)
            return all(min(v * a % m, -v * a % m) >= k for v in range(1, m // k + 1))
        r, v = integer(answer["r"]), integer(answer["v"])
        return (r - v * a) % m == 0 and -k < r < k and 1 <= v <= m // k
    posed(R.variables == 1 and (not R.read(2) or R.is_unit(R.read(2))) and m and k >= 0)
    if answer is None:
        return k > R.size(m)  # otherwise there are more unknowns than linear equations
    r, v = R.read(answer["r"]), R.read(answer["v"])
    return R.divides(m, r - v * a) and R.size(r) < k and 0 <= R.size(v) <= R.size(m) - k


MEANINGS = {"xeuclid": xeuclid, "ratrecon": ratrecon}
