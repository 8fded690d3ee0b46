"""What a formula means. Everything is worked out in full, and only then reduced."""

import operator
from functools import reduce
from itertools import pairwise, permutations

from tests.discovery import gathered

from .formula_functions import SORTS
from .formula_numbers import (
    Ratio,
    Z,
    cancelled,
    has_characteristic_0,
    is_symbol,
    is_unit_modulo,
    remainder,
    symbols,
)
from .numbers import Integers, Localised, Rationals
from .outcomes import CannotTell, IllPosed, affordable, posed
from .rings import integer

NUMERALS, COUNTS, RING = range(3)
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_OF_NUMBERS = ("gcd", "lcm", "inverse", "abs", "order", "valuation", "floor")
_COUNTED = ("curveorder", "pointorder", "divisors")
_OPERANDS = {"-": (1, 1), "not": (1, 1), "congruent": (3, None), "set": (0, None)}
_OPERANDS |= dict.fromkeys(("/", "^", "mod", "!="), (2, 2))
_OPERANDS |= dict.fromkeys(("matrix", "row", "ideal"), (1, None))
_OPERANDS |= dict.fromkeys(("+", "*", "=", "and", "or", *_ORDERS), (2, None))


def _argument_sorts(term):
    affordable(term["op"] in SORTS)
    sorts, count = SORTS[term["op"]][0], len(term["of"])
    sorts = sorts[:-2] + sorts[-2] * count if sorts.endswith("+") else sorts
    posed(0 < count <= len(sorts))
    return sorts[:count]


def _element_level(term):
    pairs = zip(term["of"], _argument_sorts(term), strict=True)
    return max([level(part) for part, sort in pairs if sort not in "irl"], default=None)


def level(term):
    """Whether a term speaks of the ring, or else of counts of things in it, or of neither."""
    if not isinstance(term, dict):
        return RING if is_symbol(term) else NUMERALS
    posed("op" in term)
    levels = list(map(level, term["of"]))
    if term["op"] == "^" and levels:
        return max(levels[0], COUNTS in levels[1:])
    if term["op"] == "ideal":
        return RING
    if term["op"] in _OPERANDS:
        return max(levels, default=NUMERALS)
    elements, value = _element_level(term), SORTS[term["op"]][1]
    if value == "g" or (value == "e" and term["op"] in _OF_NUMBERS):
        return max(elements or NUMERALS, COUNTS in levels)
    if value in "eM":
        return COUNTS if elements == COUNTS else RING
    is_count = elements is not None or COUNTS in levels or term["op"] in _COUNTED
    return COUNTS if is_count else NUMERALS


def _holds_a_field(R):
    return getattr(R, "description", {}).get("type", "Z").startswith(("GF", "Q", "Frac"))


def _entrywise(f, a):
    return [list(map(f, row)) for row in a] if isinstance(a, list) else f(a)


def _entries(a):
    return [b for row in a for b in row] if isinstance(a, list) else [a]


def _shape(a):
    return (len(a), len(a[0])) if isinstance(a, list) else None


def _add(a, b):
    posed(_shape(a) == _shape(b))
    return list(map(lambda u, v: list(map(_add, u, v)), a, b)) if _shape(a) else a + b


def _multiply(a, b):
    if not (_shape(a) and _shape(b)):
        scalar, other = (b, a) if _shape(a) else (a, b)
        return _entrywise(scalar.__mul__, other)
    posed(len(a[0]) == len(b))
    columns = list(zip(*b, strict=True))
    return [[reduce(_add, map(_multiply, row, column)) for column in columns] for row in a]


def _determinant(A, one):
    total = one + -one
    for order in permutations(range(len(A))):
        term = reduce(operator.mul, [row[j] for row, j in zip(A, order, strict=True)], one)
        swaps = sum(a > b for i, a in enumerate(order) for b in order[i:])
        total += -term if swaps % 2 else term
    return total


def _inverse_matrix(R, A):
    """Among the fractions, by cofactors."""
    one, n = Ratio.of(R, R.read(1)), len(A)
    posed(n == len(A[0]))
    affordable(n < 5)
    d = _determinant(A, one)
    if not d.top:
        return None

    def cofactor(i, j):
        minor = _determinant([row[:j] + row[j + 1 :] for row in A[:i] + A[i + 1 :]], one)
        return (-minor if (i + j) % 2 else minor) * d.inverse()

    return [[cofactor(j, i) for j in range(n)] for i in range(n)]


class Meaning:
    def __init__(self, R, unknowns=()):
        self.R = R
        self.letters = symbols(R) | dict(unknowns)

    def require_letters(self, term):
        posed(not is_symbol(term) or term in self.letters)
        for part in term["of"] if isinstance(term, dict) and "op" in term else ():
            self.require_letters(part)

    def ring_for(self, *terms):
        return Z if max(map(level, terms)) == COUNTS else self.R

    def ring_to_compare(self, *levels):
        posed(has_characteristic_0(self.R) or COUNTS not in levels or RING not in levels)
        return Z if max(levels) == COUNTS else self.R

    def number(self, term, R):
        value = self.value(term, R)
        posed(isinstance(value, Ratio))
        return value

    def operand(self, term, R):
        value = self.value(term, R)
        posed(isinstance(value, Ratio | list))
        return value

    def integer(self, term):
        return self.number(term, Z).element()

    def truth(self, term):
        value = self.value(term, self.R)
        posed(isinstance(value, bool))
        return value

    def value(self, term, R):
        if term is None or isinstance(term, bool):
            return term
        if is_symbol(term):
            return Ratio.of(self.R, self.letters[term]).moved_to(R)
        if not isinstance(term, dict):
            return Ratio.of(R, R.read(integer(term)))
        posed("op" in term)
        op, of = term["op"], term["of"]
        if op not in _OPERANDS:
            return self.call(term, R)
        least, most = _OPERANDS[op]
        posed(least <= len(of) <= (most or len(of)))
        if op in ("and", "or"):
            return (all if op == "and" else any)(map(self.truth, of))
        if op == "not":
            return not self.truth(of[0])
        if op in ("=", "!="):
            ring = self.ring_to_compare(*map(level, of))
            return all(self.equal(a, b, ring) for a, b in pairwise(of)) == (op == "=")
        if op in _ORDERS:
            ring = self.R if level(term) == RING else Z
            reals = (self.number(part, ring).real() for part in of)
            return all(_ORDERS[op](a, b) for a, b in pairwise(reals))
        if op == "congruent":
            return self.congruent(*of)
        if op == "set":
            posed(has_characteristic_0(R))
            return frozenset(map(self.integer, of))
        if op == "matrix":
            posed(all(isinstance(row, dict) and row["op"] == "row" and row["of"] for row in of))
            posed(len({len(row["of"]) for row in of}) == 1)
            return [[self.number(entry, R) for entry in row["of"]] for row in of]
        posed(op not in ("row", "ideal"))
        return self.arithmetic(term, R)

    def arithmetic(self, term, R):
        op, (first, *rest) = term["op"], term["of"]
        if op == "mod":
            ring = Z if level(term) < RING or type(self.R) is Rationals else self.R
            m = self.modulus(rest[0], ring)
            a = self.under(first, m, ring)
            return _entrywise(lambda b: Ratio.of(ring, remainder(b, m)).moved_to(R), a)
        a = self.operand(first, R)
        if op == "-":
            return _entrywise(operator.neg, a)
        if op == "/":
            return _multiply(a, self.number(rest[0], R).inverse())
        if op == "^":
            return self.power(a, self.integer(rest[0]), R)
        return reduce(_add if op == "+" else _multiply, [self.operand(b, R) for b in rest], a)

    def power(self, a, k, R):
        if not isinstance(a, list):
            return a**k
        posed(len(a) == len(a[0]))
        affordable(abs(k) < 40)
        if k < 0:
            a = _inverse_matrix(self.R, _entrywise(lambda b: b.moved_to(self.R), a))
            posed(a)
            a = _entrywise(lambda b: b.moved_to(R), a)
        rows = [[Ratio.of(R, R.read(int(i == j))) for j in range(len(a))] for i in range(len(a))]
        return reduce(_multiply, [a] * abs(k), rows)

    def modulus(self, term, R):
        m = self.number(term, R).element()
        posed(m)
        return m

    def whole_modulo_a_unit(self, term, m, R):
        """Modulo 1, a fraction is not 0. Only a negative power is taken for an inverse."""
        value = self.operand(term, R)
        has_fractions = any(a.bottom != R.read(1) for a in _entries(value))
        if has_fractions and "'^'" not in str(term) and R.is_unit(m):
            _entrywise(Ratio.element, value)
        return value

    def under(self, term, m, R):
        """The value, or for a long power of integers one that is congruent to it."""
        try:
            return self.whole_modulo_a_unit(term, m, R)
        except CannotTell:
            affordable(isinstance(R, Integers) and term["op"] in ("+", "-", "*", "^"))
        of = term["of"]
        if term["op"] == "^":
            a, k = self.under(of[0], m, R), self.integer(of[1])
            affordable(isinstance(a, Ratio))
            return Ratio.of(R, pow(remainder(a if k >= 0 else a.inverse(), m), abs(k), abs(m)))
        parts = [self.under(part, m, R) for part in of]
        if term["op"] == "-":
            return _entrywise(operator.neg, parts[0])
        return reduce(_add if term["op"] == "+" else _multiply, parts)

    def congruent(self, *terms):
        is_plain = max(map(level, terms)) == NUMERALS and _holds_a_field(self.R)
        R = Z if is_plain or type(self.R) is Rationals else self.ring_for(*terms)
        m = self.modulus(terms[-1], R)
        sides = [_entrywise(cancelled, self.under(side, m, R)) for side in terms[:-1]]
        posed(len(set(map(_shape, sides))) == 1)
        for a in [a for side in sides for a in _entries(side)]:
            posed(a.bottom == R.read(1) or is_unit_modulo(R, a.bottom, m))
        pairs = [p for a, b in pairwise(sides) for p in zip(_entries(a), _entries(b), strict=True)]
        return all(R.divides(m, (a + -b).top) for a, b in pairs)

    def equal(self, left, right, R):
        a, b = self.value(left, R), self.value(right, R)
        posed(not any(isinstance(c, bool) for c in (a, b)))
        posed(type(a) is type(b) or a is None or b is None)
        if a is None or b is None:
            for matrix in (c for c in (a, b) if isinstance(c, list)):
                _entrywise(Ratio.element, matrix)
        return a == b

    def argument(self, term, sort, R):
        if sort == "l":
            posed(isinstance(term, dict) and "op" not in term)
            return term
        if sort == "i":
            return self.integer(term)
        if sort == "r":
            return self.number(term, Z).rational().as_integer_ratio()
        if sort == "v":
            names = getattr(R, "description", {}).get("variables", [])
            posed(term in names)
            return names.index(term)
        if sort == "I":
            posed(isinstance(term, dict) and term["op"] == "ideal" and term["of"])
            return [self.number(part, R).element() for part in term["of"]]
        if sort == "M":
            rows = self.value(term, R)
            posed(isinstance(rows, list))
            return _entrywise(Ratio.element, rows)
        return self.number(term, R) if sort == "q" else self.number(term, R).element()

    def call(self, term, outer):
        op, elements = term["op"], _element_level(term)
        value_sort = SORTS[op][1]
        is_about_z = elements == NUMERALS and has_characteristic_0(self.R)
        is_about_z &= op == "order" or (op == "inverse" and type(self.R) is Rationals)
        is_about_z &= type(self.R) is not Localised
        if elements == NUMERALS and op in _OF_NUMBERS and type(self.R) is not Rationals:
            is_about_z |= _holds_a_field(self.R) if value_sort == "i" else outer is Z
        in_z = elements == COUNTS or (elements is None and value_sort != "e") or is_about_z
        R = outer if value_sort == "g" else Z if in_z else self.R
        pairs = zip(term["of"], _argument_sorts(term), strict=True)
        arguments = [self.argument(part, sort, R) for part, sort in pairs]
        if op == "inverse-matrix":
            value = _inverse_matrix(R, _entrywise(lambda a: Ratio.of(R, a), arguments[0]))
            return value and _entrywise(lambda a: a.moved_to(outer), value)
        meanings = gathered(__package__, "FUNCTION_MEANINGS")
        affordable(op in meanings)
        try:
            value = meanings[op](R, *arguments)
        except TypeError:  # too few arguments
            raise IllPosed from None
        if value is None or value_sort in "ts":
            return value if value is None or value_sort == "t" else frozenset(value)
        if value_sort == "i" or type(value) is int:
            return Ratio.of(outer, outer.read(int(value)))
        return (value if isinstance(value, Ratio) else Ratio.of(R, value)).moved_to(outer)


def formula(R, expression, answer):
    meaning = Meaning(R)
    meaning.require_letters({"op": "=", "of": [expression, answer]})
    if isinstance(answer, bool):
        return meaning.truth(expression) == answer
    return meaning.equal(
        expression, answer, meaning.ring_to_compare(level(expression), level(answer))
    )


def expand(R, expression, answer):
    meaning = Meaning(R)
    meaning.require_letters(expression)
    meaning.ring_to_compare(level(expression), RING)
    return meaning.number(expression, R) == Ratio.of(R, R.read(answer))


def _satisfies(R, unknowns, condition, values):
    meaning = Meaning(R, zip(unknowns, R.read_all(values), strict=True))
    meaning.require_letters(condition)
    return meaning.truth(condition)


def find(R, unknowns, condition, answer):
    taken = {*symbols(R), *"iIιωζφπ"}
    posed(0 < len(unknowns) == len(set(unknowns) - taken))
    if answer is not None:
        posed(len(answer) == len(unknowns))
        return _satisfies(R, unknowns, condition, answer)
    for n in range(-30, 31) if len(unknowns) == 1 else ():
        try:
            if _satisfies(R, unknowns, condition, [n]):
                return False
        except IllPosed:
            continue
    raise CannotTell


MEANINGS = {"formula": formula, "expand": expand, "find": find}
