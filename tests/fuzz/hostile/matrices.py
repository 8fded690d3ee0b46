"""Attacks through products of matrices, resultants, Sturm's chains and sums of fractions."""

from math import isqrt

from .parts import QX, ZX, Json, Ring, Z, attack, big, certificate, in_each_ring, small

_Q = {**Z, "type": "Q"}
_GF = {"type": "GF(p)", "p": 65537, "variables": []}
_FRACTIONS = {"type": "Frac", "of": QX}


def _square(n: int, entry: Json = None) -> list[list[Json]]:
    """Of about n bytes, if the entries are digits."""
    side = isqrt(n // 2) + 1
    return [[entry] * side if entry else small(side - 1, i) for i in range(side)]


def _term(rows: list[list[Json]]) -> Json:
    return {"op": "matrix", "of": [{"op": "row", "of": row} for row in rows]}


def _call(name: str, ring: Json, arguments: list[Json], **witness: Json) -> Json:
    claim = {"expression": {"op": name, "of": arguments}, "answer": 0}
    return certificate("formula", ring, claim, calls=[{"op": name, "ring": ring, **witness}])


def _triangle(side: int) -> Json:
    lower = [small(i, i) for i in range(side)]
    return {"order": list(range(side)), "lower": lower, "minor": 1, "rest": []}


@in_each_ring
def inverse_of_a_wide_square(ring: Ring, n: int) -> Json:
    return ring.certificate("inverse-matrix", {"matrix": _square(n), "answer": _square(n)})


@in_each_ring
def inverse_with_one_long_entry(ring: Ring, n: int) -> Json:
    A = _square(n // 100, ring.short)
    A[0] = [ring.long(n // 2, 1), *A[0][1:]]
    return ring.certificate("inverse-matrix", {"matrix": A, "answer": A})


@attack
def inverse_over_many_denominators(n: int) -> Json:
    side = range(isqrt(n // 80) + 1)
    A = [[{"numerator": 1, "denominator": 1000 * i + j + 2} for j in side] for i in side]
    return certificate("inverse-matrix", _Q, {"matrix": A, "answer": A})


@attack
def inverse_over_rational_functions(n: int) -> Json:
    side = range(isqrt(n // 40) + 1)
    A = [[[1, [i, j, 1]] for j in side] for i in side]
    return certificate("inverse-matrix", _FRACTIONS, {"matrix": A, "answer": A})


@attack
def kernel_of_a_long_column(n: int) -> Json:
    column = [[0]] * (n // 8 + 1)
    return certificate("kernel", _Q, {"matrix": column, "answer": column})


@attack
def kernel_with_many_denominators(n: int) -> Json:
    row = [{"numerator": 1, "denominator": i + 2} for i in range(n // 80 + 1)]
    return certificate("kernel", _Q, {"matrix": [row], "answer": [row]})


@attack
def rref_with_empty_combinations(n: int) -> Json:
    row = [1] * (n // 8 + 1)
    echelon = {"order": [0], "lower": [[1]], "minor": 1, "rest": [[]] * len(row)}
    return certificate("rref", _GF, {"matrix": [row], "answer": [row]}, echelon=echelon)


@attack
def hnf_from_many_rows(n: int) -> Json:
    row = [1] * (n // 8 + 1)
    return certificate("hnf", Z, {"matrix": [row], "answer": [row]}, left=[[1]] * len(row), back=[])


@attack
def snf_with_a_long_diagonal(n: int) -> Json:
    claim, sides = {"matrix": [[1]], "answer": {"diagonal": [1]}}, {"left": [], "right": []}
    return certificate("snf", Z, claim, diagonal=[1] * (n // 2), there=sides, back=sides)


@attack
def determinant_over_a_prime_field(n: int) -> Json:
    A = _square(n)
    return _call("det", _GF, [_term(A)], echelon=_triangle(len(A)))


@attack
def power_of_a_matrix(n: int) -> Json:
    power = {"op": "^", "of": [_term([[1, 1], [1, 0]]), big(n)]}
    return certificate("formula", Z, {"expression": power, "answer": _term([[1]])})


@attack
def outer_product(n: int) -> Json:
    count = n // 30 + 1
    outer = {"op": "*", "of": [_term([[1]] * count), _term([[1] * count])]}
    return certificate("formula", Z, {"expression": outer, "answer": _term([[1]])})


@attack
def charpoly_with_many_empty_blocks(n: int) -> Json:
    empty = {"vectors": [], "relation": [], "cofactor": 1}
    blocks = [
        {"vectors": [[1]], "relation": [0]},
        {**empty, "cofactor": [0, 1]},
        *[empty] * (n // 40),
    ]
    return _call("charpoly", ZX, [_term([[0]]), "x"], blocks=blocks, echelon=_triangle(1))


@attack
def resultant_of_a_high_power(n: int) -> Json:
    f = {"op": "^", "of": ["x", min(n + 1, 100_000)]}
    return _call("resultant", ZX, [f, f, "x"], echelon=_triangle(1))


@attack
def sturm_at_a_long_point(n: int) -> Json:
    k = min(n // 4 + 1, 99_999)
    chain = {"gcd": [1], "first": [1, *[0] * (k - 1), 1], "second": [*[0] * (k - 1), k]}
    link = {"s": k, "quotient": [0, 1], "t": k, "next": [-1]}
    f = {"op": "+", "of": [{"op": "^", "of": ["x", k]}, 1]}
    return _call("countroots", ZX, [f, 0, big(n // 2)], **chain, links=[link])


@attack
def squarefree_with_many_factors(n: int) -> Json:
    factors = [[i, 1] for i in range(n // 20 + 1)]
    answer = [{"base": f, "exponent": 1} for f in factors]
    return certificate("squarefree", ZX, {"element": [1, 1], "answer": answer}, factors=factors)


@attack
def zeros_listed_again_and_again(n: int) -> Json:
    f = [-1, *[0] * min(n // 4, 99_998), 1]
    return certificate("zeros", ZX, {"element": f, "answer": [1] * (n // 4 + 1)})


def _ratio(n: int) -> Json:
    return {
        "numerator": small(min(n // 8, 99_999)),
        "denominator": small(min(n // 8 + 1, 99_999), 1),
    }


@attack
def cancel_long_polynomials(n: int) -> Json:
    return certificate("cancel", ZX, {"quotient": _ratio(n), "answer": _ratio(n)})


@attack
def apart_into_high_powers(n: int) -> Json:
    terms = [{"numerator": 1, "base": [i, 1], "exponent": 1000} for i in range(n // 50 + 1)]
    answer = {"polynomial": 0, "terms": terms}
    return certificate("apart", QX, {"quotient": _ratio(8), "answer": answer})


@attack
def factor_a_quotient_with_a_long_division(n: int) -> Json:
    quotient = {**_ratio(n), "denominator": [big(n // 2), 1]}
    return certificate("factor-quotient", QX, {"quotient": quotient, "answer": []})


@attack
def valuation_of_a_quotient_by_a_high_power(n: int) -> Json:
    order = {"exponent": 100_000, "cofactor": 1}
    claim = {"quotient": _ratio(8), "p": [big(n), 1], "answer": 0}
    return certificate("valuation-quotient", QX, claim, order=order, denominator=order)


def _with_one_hash(count: int) -> list[str]:
    return [str(k * (2**61 - 1) + 1) for k in range(count + 1)]


@attack
def matrix_of_numerals_with_one_hash(n: int) -> Json:
    claim = {"expression": _term([_with_one_hash(n // 26)]), "answer": _term([[1]])}
    return certificate("formula", Z, claim)


@attack
def matrix_of_divisors_with_one_hash(n: int) -> Json:
    row = [{"op": "/", "of": [1, d]} for d in _with_one_hash(n // 46)]
    return certificate("formula", Z, {"expression": _term([row]), "answer": _term([[1]])})


@attack
def kernel_over_denominators_with_one_hash(n: int) -> Json:
    row = [{"numerator": 1, "denominator": d} for d in _with_one_hash(n // 60)]
    return certificate("kernel", _Q, {"matrix": [row], "answer": [[1] * len(row)]})


@attack
def combination_over_denominators_with_one_hash(n: int) -> Json:
    row = [{"numerator": 1, "denominator": d} for d in _with_one_hash(n // 60)]
    return certificate("bezout", QX, {"elements": row, "answer": {"coefficients": [1] * len(row)}})


@attack
def dividends_with_one_hash(n: int) -> Json:
    divisions = [{"dividend": a, "of": [], "times": []} for a in _with_one_hash(n // 60)]
    basis = {"members": [], "basis": [0], "syzygies": [], "chains": [], "divisions": divisions}
    claim = {"polynomials": [1], "order": "lex", "answer": [1]}
    return certificate("groebner", QX, claim, groebner=basis)
