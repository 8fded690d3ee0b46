"""Determinants, ranks, inverses, reduced forms, kernels, and the polynomials of a matrix."""

from math import gcd
from typing import Any

import flint

from ..domains import ZZ, Domain, Value
from ..domains.fraction_fields import is_field
from ..encoding import Fields, Json, integers
from ..matrices.elimination import divided, echelon, nullspace, scaled_inverse
from ..matrices.entries import Entries, Rows, entries_for, transposed
from ..matrices.frobenius import cyclic_blocks
from ..matrices.lattices import hermite, smith
from . import prove_ring
from .base import Prover, sizes
from .lemmas import Lemmas


def read_matrix(R: Domain, written: Json) -> tuple[Entries, Rows]:
    K = entries_for(R, written)
    return K, K.read(written)


def echelon_witness(R: Domain, written: Json) -> Fields:
    return echelon(*read_matrix(R, written)).witness


def _obstruction(K: Entries, A: Rows, y: list[Value], s: Value) -> Fields:
    """For a row y that s does not divide, though it divides y A."""
    image = K.product([y], A)
    row, z = K.write([y, (image if s == 0 else divided(K, image, s))[0]])
    return {"obstruction": {"row": row, "modulus": K.encode(s), "quotient": z}}


def _modular_invertibility(n: int, written: Json) -> Fields:
    """From Smith's form over Z. Row operations leave each row of U without a common factor."""
    K, A = read_matrix(ZZ, written)
    d, U, V = smith(K, A)
    if len(d) == len(A) and gcd(int(d[-1]), n) == 1:
        undone = [[a * pow(int(s), -1, n) for a in y] for y, s in zip(U, d, strict=True)]
        return {"inverse": [[int(a % n) for a in row] for row in K.product(V, undone)]}
    y, s = (U[-1], int(d[-1])) if len(d) == len(A) else (hermite(K, A)[1][-1], 0)
    row = [int(a * (n // gcd(s, n)) % n) for a in y]
    return {"obstruction": {"row": row, "modulus": 0, "quotient": [0] * len(A)}}


def _invertibility(R: Domain, written: Json) -> Fields:
    """The inverse of a square matrix, or what shows that there is none."""
    if R.description["type"] == "Z/nZ":
        return _modular_invertibility(R.description["n"], written)
    K, A = read_matrix(R, written)
    if (found := scaled_inverse(K, A)) is None:
        return _obstruction(K, A, nullspace(K, transposed(A))[0][0], K.zero)
    B, d = found
    inverse = divided(K, B, d)
    for y, row in zip(B, inverse, strict=True):
        if any(a is None for a in row):
            return _obstruction(K, A, y, d)
    return {"inverse": K.write(inverse)}


def _inverse(R: Domain, problem: Fields) -> Json:
    return _invertibility(R, problem["matrix"]).get("inverse")


def _rref(R: Domain, problem: Fields) -> Json:
    K, A = read_matrix(R, problem["matrix"])
    rows, scale, _ = K.reduced(A)
    return K.write(divided(K, rows, scale) + [[K.zero] * len(A[0])] * (len(A) - len(rows)))


def _kernel(R: Domain, problem: Fields) -> Json:
    K, A = read_matrix(R, problem["matrix"])
    basis, scale = nullspace(K, A)
    if is_field(R.description) or not basis:
        return K.write(divided(K, basis, scale))
    K, A = _with_division(K, problem["matrix"])
    basis = hermite(K, transposed(A))[1][-len(basis) :]
    return K.write(flint.fmpz_mat(basis).lll().tolist() if R.key == ZZ.key else basis)


def _with_division(K: Entries, written: Json) -> tuple[Entries, Rows]:
    """Constant polynomials as polynomials, since remainders are to be taken."""
    K = K if K.R.key == ZZ.key else Entries(K.R)
    return K, K.read(written)


def _saturation(K: Entries, basis: Rows) -> Fields:
    """A right inverse of independent rows, or a combination of them that can be divided."""
    d, U, V = smith(K, basis)
    for y, s in zip(U, d, strict=True):
        if K.quotient(K.one, s) is None:
            return _obstruction(K, basis, y, s)
    undone = [divided(K, [y], s)[0] for y, s in zip(U, d, strict=True)]
    return {"inverse": K.write(K.product(V, undone))}


def _kernel_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    K, basis = read_matrix(R, claim["answer"])
    of_matrix, of_basis = echelon(*read_matrix(R, claim["matrix"])), echelon(K, basis)
    witness = {"echelon": of_matrix.witness, "basis": of_basis.witness}
    spans = len(basis) == of_basis.rank == len(claim["matrix"][0]) - of_matrix.rank
    if spans and basis and not is_field(R.description):
        witness |= _saturation(*_with_division(K, claim["answer"]))
    return witness


def _hnf(R: Domain, problem: Fields) -> Json:
    return [integers(row) for row in flint.fmpz_mat(problem["matrix"]).hnf().tolist()]


def _hnf_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    K, A = read_matrix(R, claim["matrix"])
    H, U = hermite(K, A)
    H = [row for row in H if any(row)]
    if not H:
        return {"left": [], "back": [[] for _ in A]}
    rows, scale, _ = K.reduced(transposed(H + A))
    back = divided(K, transposed(rows)[len(H) :], scale)
    return {"left": K.write(U[: len(H)]), "back": K.write(back)}


def _snf(R: Domain, problem: Fields) -> Json:
    written = problem["matrix"]
    if R.key == ZZ.key:
        return {"rows": [integers(row) for row in flint.fmpz_mat(written).snf().tolist()]}
    K = Entries(R)
    d = dict(enumerate(map(K.encode, smith(K, K.read(written)).diagonal)))
    width = range(len(written[0]))
    return {"rows": [[d.get(i, 0) if i == j else 0 for j in width] for i in range(len(written))]}


def _snf_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    """With U A V = D, the way back is A V / D on the left and U A / D on the right."""
    K, A = _with_division(entries_for(R, []), claim["matrix"])
    d, U, V = smith(K, A)

    def undone(M: Rows) -> Rows:
        return [divided(K, [row], s)[0] for row, s in zip(M, d, strict=True)]

    left = transposed(undone(transposed(K.product(A, V)))) if d else [[] for _ in A]
    return {
        "diagonal": K.write([d])[0],
        "there": {"left": K.write(U), "right": K.write(V)},
        "back": {"left": K.write(left), "right": K.write(undone(K.product(U, A)))},
    }


def _echelon_call(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    if R.description["type"] == "Z/nZ":
        return {"lift": echelon_witness(ZZ, call["A"])}
    return {"echelon": echelon_witness(R, call["A"])}


def _inverse_call(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    K, A = read_matrix(R, call["A"])
    if (found := scaled_inverse(K, A)) is None:
        return {"echelon": echelon(K, A).witness}
    return {"numerator": K.write(found[0]), "denominator": K.encode(found[1])}


def _frobenius_call(R: Any, call: Fields, lemmas: Lemmas) -> Fields:
    K, A = read_matrix(R, call["A"])
    x, blocks, previous = R.symbols()[R.description["variables"][call["x"]]], list[Fields](), None
    found = cyclic_blocks(K, A)
    for vectors, relation in found:
        block = {"vectors": K.write(vectors), "relation": K.write([relation])[0]}
        f = R.decode(1)
        for c in reversed(block["relation"]):
            f = f * x - R.decode(c)
        blocks.append(block | ({"cofactor": R.encode(R.quotient(previous, f))} if blocks else {}))
        previous = f
    basis = [v for block in found for v in block.vectors]
    return {"blocks": blocks, "echelon": echelon(K, basis).witness}


def _is_small(R: Domain, problem: Fields) -> bool:
    rows = problem["matrix"]
    most = 40 if R.description["type"] in ("Z", "Q", "GF(p)") else 8
    side = max(len(rows), len(rows[0]))
    return side <= (5 if R.description.get("variables") else most) and sum(sizes(rows)) <= 60_000


PROVERS = {
    "inverse-matrix": Prover(
        _inverse, lambda R, claim, _: _invertibility(R, claim["matrix"]), quick=_is_small
    ),
    "rref": Prover(
        _rref, lambda R, claim, _: {"echelon": echelon_witness(R, claim["matrix"])}, quick=_is_small
    ),
    "kernel": Prover(_kernel, _kernel_witness, [], _is_small),
    "hnf": Prover(_hnf, _hnf_witness, [], _is_small),
    "snf": Prover(_snf, _snf_witness, {"rows": [[0]]}, _is_small),
}
RING_LEMMAS = {"Frac": lambda F, lemmas: prove_ring(F.domain, lemmas)}
FUNCTIONS = {
    "det": _echelon_call,
    "rank": _echelon_call,
    "inverse-matrix": _inverse_call,
    "charpoly": _frobenius_call,
    "minpoly": _frobenius_call,
}
