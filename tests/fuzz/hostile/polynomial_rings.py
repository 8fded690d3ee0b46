"""Attacks through sparse polynomials, number fields, restrictions and Gröbner bases."""

from random import Random

from .parts import MANY_VARIABLES, QX, Json, attack, big, certificate, small, with_lemmas

_QXY = {"type": "Q", "variables": ["x", "y"], "sparse": True}
_SIXTEEN = {"type": "Z", "variables": MANY_VARIABLES, "sparse": True}
_ROOT_OF_2 = {"rule": "eisenstein", "f": [-2, 0, 1], "p": 2, "shift": 0}
_K = {"type": "Q(radicals)", "radicals": [{"radicand": 2, "index": 2}], "variables": ["x"]}
_X = [[1, [1, 0]]]


def _scattered(terms: int, variables: int, seed: int = 0, below: int = 99) -> Json:
    random = Random(seed)
    return [[3, random.choices(range(below), k=variables)] for _ in range(terms)]


def _basis(**fields: Json) -> Json:
    return {"members": [], "basis": [], "syzygies": [], "chains": [], "divisions": [], **fields}


def _with_a_basis(polynomials: Json, **fields: Json) -> Json:
    claim = {"polynomials": polynomials, "order": "grevlex", "answer": []}
    return certificate("groebner", _QXY, claim, groebner=_basis(**fields))


def _restriction(ring: Json, f: Json, images: Json) -> Json:
    to = {"ring": QX, "roots": [], "images": images}
    return with_lemmas({"rule": "restriction", "ring": ring, "f": f, "to": to})


@attack
def power_of_a_sparse_polynomial(n: int) -> Json:
    answer = [{"base": _scattered(n // 50 + 3, 16), "exponent": 1000}]
    return certificate("factor", _SIXTEEN, {"element": 1, "answer": answer})


@attack
def endless_sparse_division(n: int) -> Json:
    divisor = [[big(n), [1, 0]], [1, [0, 1]], [1, [0, 0]]]
    claim = {"element": [[1, [99_999, 99_999]]], "ideal": [divisor], "answer": True}
    return certificate("member", _QXY, claim, forms=[{"generator": divisor, "combinations": [[1]]}])


@attack
def one_polynomial_as_a_vast_basis(n: int) -> Json:
    return _with_a_basis([_X], basis=[0] * n)


@attack
def one_long_polynomial_many_times(n: int) -> Json:
    return _with_a_basis([_scattered(n // 20 + 1, 2, below=9999)], basis=[0] * (n // 4))


@attack
def long_syzygy(n: int) -> Json:
    syzygy = {"of": [0] * n, "times": [1] * n}
    return _with_a_basis([_scattered(n // 4 + 1, 2, below=9999)], basis=[0], syzygies=[syzygy])


@attack
def many_leading_terms_to_compare(n: int) -> Json:
    """Each of the answer's polynomials is a member, and its leading term is compared with all."""
    powers = [[[1, [k, 0]]] for k in range(2, n // 50 + 3)]
    divisions = [
        {"dividend": f, "of": [0], "times": [[[1, [k, 0]]]]} for k, f in enumerate([_X, *powers])
    ]
    document = _with_a_basis([_X], basis=[0], divisions=divisions)
    document["claim"]["answer"] = powers * 3
    return document


@attack
def restriction_to_a_long_curve(n: int) -> Json:
    return _restriction(_QXY, [[1, [99_999, 99_999]]], [small(n), small(n, 1)])


@attack
def restriction_of_many_high_powers(n: int) -> Json:
    return _restriction(
        {**_SIXTEEN, "type": "Q"}, _scattered(n // 99 + 1, 16, below=99_999), [1] * 16
    )


@attack
def long_primitive_element(n: int) -> Json:
    h = {"rule": "eisenstein", "f": [2, *[0] * (2 * (n // 8) + 1), 1], "p": 2, "shift": 0}
    f, beta = small(n // 8 + 1), {"numerator": small(n // 8), "denominator": big(n // 8)}
    lemma = {"rule": "primitive-element", "ring": _K, "f": f, "beta": beta, "h": h["f"]}
    return with_lemmas(_ROOT_OF_2, h, lemma)


@attack
def many_gaussian_weights(n: int) -> Json:
    ring = {"type": "Z[i]", "variables": ["x"]}
    weights = [[0] * 9 + [1]] * (n // 20)
    return with_lemmas({"rule": "gaussian", "ring": ring, "f": small(n), "weights": weights})


@attack
def minimal_polynomial_of_a_long_number(n: int) -> Json:
    element = {"numerator": [[big(n), big(n, 1)]], "denominator": big(n, 2)}
    claim = {"element": element, "answer": small(n)}
    return certificate("minpoly-number", _K, claim, lemmas=[_ROOT_OF_2])


@attack
def modulus_with_a_long_leading_coefficient(n: int) -> Json:
    ring = {
        "type": "Q[a]/(f)",
        "modulus": [*small(n), big(n)],
        "generator": "a",
        "variables": ["x"],
    }
    return certificate("irreducible", ring, {"element": [small(n)], "answer": True})


@attack
def long_radicands_and_many_coefficients(n: int) -> Json:
    ring = {**_K, "radicals": [{"radicand": big(n // 8, k), "index": 2} for k in range(8)]}
    return certificate("irreducible", ring, {"element": small(n), "answer": True})


@attack
def vast_indices(n: int) -> Json:
    ring = {**_K, "radicals": [{"radicand": 2, "index": 99_999}]}
    lemma = {"rule": "gaussian", "ring": ring, "f": 1, "weights": []}
    return with_lemmas(*[lemma] * (n // 100 + 1))
