"""Proofs about matrices, in words."""

from typing import Any

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings.base import Ring
from ringcert_verifier.rings.matrices import Rows, columns, identity, product
from ringcert_verifier.rules.echelon import pivot_columns

from ...explain.citations import Case
from ...explain.sentences import Steps, counted, say, steps_for


def _size(A: Rows) -> str:
    return say("${}$ by ${}$", len(A), len(A[0]) if A else 0)


def _wrong_size(due: str) -> Steps:
    yield say("The answer must have {}, and it does not.", due)


def elimination(R: Ring, A: Rows, witness: Record, name: str = "the matrix") -> Steps:
    """Why the rank of A is the number of rows in the witness's triangle."""
    order, L, r = witness.order, witness.lower, len(witness.lower)
    if not r:
        yield say("Every entry of {} is $0$, so its rank is $0$.", name)
        return
    B, square = [A[i] for i in order[:r]], [row + [R(0)] * (r - len(row)) for row in L]
    which = f"the rows of {name}"
    if order[:r] != list(range(len(A))):
        which = say("the rows $({})$ of {}", [i + 1 for i in order[:r]], name)
    if square == identity(R, r):
        yield say("As they stand, {} are in echelon form, so they are independent.", which)
    else:
        yield say(
            "Take {}, and multiply them on the left by the triangular matrix $[{}]$, which has no "
            "$0$ on its diagonal. That gives the echelon form $[{}]$, so they are independent.",
            *(which, square, product(R, L, B, len(A[0]))),
        )
    if r < len(A):
        yield from steps_for(
            list(zip(order[r:], witness.rest, strict=True)),
            lambda pair: [
                say(
                    "Row ${}$ times ${}$ is their combination with the weights $({})$.",
                    *(pair[0] + 1, witness.minor, pair[1]),
                )
            ],
            "The other {} rows are combinations of them too.",
        )
    yield say("So the rank of {} is ${}$.", name, r)


def determinant(R: Ring, A: Rows, witness: Record, name: str = "the matrix") -> Steps:
    yield from elimination(R, A, witness, name)
    if len(witness.lower) < len(A):
        yield say("That is less than its size, so its determinant is $0$.")
        return
    order = witness.order
    is_odd = sum(i > j for k, i in enumerate(order) for j in order[k:]) % 2
    yield say(
        "The determinant of a triangular matrix is the product of its diagonal. So the rows as "
        "taken have the determinant ${}${}.",
        witness.minor,
        ". Their order is an odd permutation, which changes the sign" if is_odd else "",
    )


def _obstruction(witness: Record) -> Steps:
    y, s = witness.row, witness.modulus
    if s:
        yield say(
            "Adding the rows with the weights $({})$ gives ${}$ times $({})$, though ${}$ does not "
            "divide every weight.",
            *(y, s, witness.quotient, s),
        )
    else:
        yield say("Adding the rows with the weights $({})$, which are not all $0$, gives $0$.", y)


def inverse(case: Case) -> Steps:
    R, A, B = case.ring, case.claim.matrix, case.claim.answer
    if case.code == "wrong-size":
        yield from _wrong_size(f"the size of the matrix, {_size(A)}")
    elif case.code == "answer-exists":
        yield say("The matrix times $[{}]$ is the identity.", case.witness.inverse)
        yield say("So it has an inverse.")
    elif B is None:
        yield from _obstruction(case.witness.obstruction)
        yield say(
            "Multiplying that by an inverse would give the weights back, which cannot be. "
            "So there is no inverse over ${}$.",
            R.name,
        )
    elif case.code:
        found, due = product(R, A, B, len(A)), identity(R, len(A))
        i = next(i for i, row in enumerate(found) if row != due[i])
        yield say("Row ${}$ of the matrix times the answer is $({})$.", i + 1, found[i])
        yield say("In the identity it is $({})$, so this is not the inverse.", due[i])
    else:
        yield say("The matrix times the answer is the identity, $[{}]$.", identity(R, len(A)))
        yield say("For square matrices, the product in the other order is then the identity too.")


_NOT_REDUCED = {
    "answer-exists": "Row operations bring every matrix to a reduced echelon form.",
    "not-echelon": "In an echelon form each row starts to the right of the one above, and zero "
    "rows come last. In the answer that is not so.",
    "not-reduced": "In a reduced form each row starts with a $1$ that is alone in its column. In "
    "the answer that is not so.",
}


def rref(case: Case) -> Steps:
    R, A, E = case.ring, case.claim.matrix, case.claim.answer
    if case.code == "wrong-size":
        yield from _wrong_size(f"the size of the matrix, {_size(A)}")
        return
    if case.code in _NOT_REDUCED:
        yield _NOT_REDUCED[case.code]
        return
    starts = pivot_columns(E) or []
    yield say("The answer is in reduced echelon form, with {}.", counted(len(starts), "pivot"))
    spanned = product(R, [[row[j] for j in starts] for row in A], E[: len(starts)], len(A[0]))
    if case.code == "wrong-row-space":
        i = next(i for i, row in enumerate(A) if row != spanned[i])
        yield say(
            "The only combination of its rows that agrees with row ${}$ of the matrix in the pivot "
            "columns is $({})$. That row is $({})$, so it is no combination of them.",
            *(i + 1, spanned[i], A[i]),
        )
        return
    yield say(
        "Each row of the matrix is a combination of the answer's rows, with its own entries in the "
        "pivot columns as the weights."
    )
    yield from elimination(R, A, case.witness.echelon)
    if case.code:
        yield say("Row operations keep the rank, so they do not lead to the answer.")
    else:
        yield say("So both have the same row space, and that has just one reduced echelon form.")


def kernel(case: Case) -> Steps:
    R, A, K, witness = case.ring, case.claim.matrix, case.claim.answer, case.witness
    n = len(A[0])
    if case.code == "wrong-size":
        yield from _wrong_size(f"{counted(n, 'entry', 'entries')} in each vector")
        return
    if case.code == "not-in-kernel":
        images = product(R, K, columns(A, n), len(A))
        k, image = next(pair for pair in zip(K, images, strict=True) if any(pair[1]))
        yield say("The matrix sends $({})$ to $({})$, which is not $0$.", k, image)
        return
    if K:
        yield say("The matrix sends each vector of the answer to $0$.")
        yield from elimination(R, K, witness.basis, "the answer")
    if case.code == "dependent":
        yield say("It has {}, so they are not independent.", counted(len(K), "vector"))
        return
    yield from elimination(R, A, witness.echelon)
    nullity = n - len(witness.echelon.lower)
    yield say(
        "It has {}, so its kernel has dimension ${}$, and the answer has {}.",
        *(counted(n, "column"), nullity, counted(len(K), "independent vector")),
    )
    if case.code == "missing-solution":
        yield say("But look at the answer's vectors as the rows of a matrix.")
        yield from _obstruction(witness.obstruction)
        yield say("So that vector is in the kernel, and is no combination over ${}$.", R.name)
    elif not case.code and K and not R.is_field:
        yield say(
            "The answer times $[{}]$ is the identity. So a vector of the kernel times that matrix "
            "gives its weights, which therefore lie in ${}$.",
            *(witness.inverse, R.name),
        )


def hnf(case: Case) -> Steps:
    R, A, witness = case.ring, case.claim.matrix, case.witness
    shape = (
        "is in echelon form, with positive pivots, and each entry above a pivot is at least $0$ "
        "and less than the pivot"
    )
    if case.code == "wrong-size":
        yield from _wrong_size(f"no more rows than the matrix, and {_columns(A)}")
    elif case.code == "not-hermite":
        yield f"Hermite's form {shape}. The answer is not so."
    elif not witness.left:
        yield say("The matrix is $0$, and so is Hermite's form of it.")
    else:
        H = product(R, witness.left, A, len(A[0]))
        yield say("Multiplying the matrix on the left by $[{}]$ gives $[{}]$.", witness.left, H)
        yield say("Multiplying that on the left by $[{}]$ gives the matrix back.", witness.back)
        yield f"So the rows of both span one lattice. The new matrix {shape}."
        yield say(
            "A lattice has just one basis of that kind, and the answer's non-zero rows are {}.",
            "not that one" if case.code else "that one",
        )


def _columns(A: Rows) -> str:
    return counted(len(A[0]), "column")


_NOT_SMITH = {
    "not-diagonal": "Smith's form is $0$ off its diagonal, and the answer is not.",
    "not-a-chain": "In Smith's form each entry of the diagonal divides the next. In the answer "
    "that is not so.",
}


def snf(case: Case) -> Steps:
    A, witness = case.claim.matrix, case.witness
    if case.code == "wrong-size":
        least = counted(min(len(A), len(A[0])), "entry", "entries")
        yield from _wrong_size(f"the size {_size(A)}, or be a diagonal of {least}")
    elif case.code in _NOT_SMITH:
        yield _NOT_SMITH[case.code]
    elif not witness.diagonal:
        yield say("The matrix is $0$, and so is Smith's form of it.")
    else:
        there, back = witness.there, witness.back
        yield say(
            "The matrix between $[{}]$ on its left and $[{}]$ on its right gives the diagonal "
            "matrix with the entries $({})$, of which each divides the next.",
            *(there.left, there.right, witness.diagonal),
        )
        yield say("That between $[{}]$ and $[{}]$ gives the matrix back.", back.left, back.right)
        yield say(
            "So the minors of each size have the same gcd in both. Those gcds determine Smith's "
            "form, which therefore has that diagonal up to units, and then zeros."
        )
        yield say("The answer {} that diagonal.", "does not have" if case.code else "has")


def det(call: Any) -> Steps:
    A = call.arguments.A.rows
    if "lift" not in call.witness:
        yield from determinant(call.R, A, call.witness.echelon)
        return
    Z = call.case.facts.Z
    yield say("The determinant is a polynomial in the entries, so work in the integers and reduce.")
    yield from determinant(Z, [[Z(a.value) for a in row] for row in A], call.witness.lift)


def rank(call: Any) -> Steps:
    yield from elimination(call.R, call.arguments.A.rows, call.witness.echelon)


def inverse_call(call: Any) -> Steps:
    witness = call.witness
    if "echelon" in witness:
        yield from elimination(call.R, call.arguments.A.rows, witness.echelon)
        yield say("That is less than its size, so it has no inverse.")
    else:
        B, d = witness.numerator, witness.denominator
        yield say("$[{}]$ times the matrix is ${}$ times the identity.", B, d)


def _cyclic(call: Any) -> Steps:
    def block(record: Record) -> Steps:
        count = len(record.vectors)
        if count > 1:
            yield say(
                "Multiplying the row $({})$ by the matrix, again and again, gives the rows of "
                "$[{}]$. The next is their combination with the weights $({})$.",
                *(record.vectors[0], record.vectors, record.relation),
            )
        elif count:
            v, c = record.vectors[0], record.relation[0]
            yield say("The row $({})$ times the matrix is ${}$ times itself.", v, c)

    blocks = call.witness.blocks
    yield from steps_for(blocks, block, "There are {} more such cycles.")
    basis = [v for record in blocks for v in record.vectors]
    yield from elimination(call.R, basis, call.witness.echelon, "that list of vectors")
    yield say(
        "In that basis the matrix is made of a companion matrix for each cycle, whose polynomial "
        "has the cycle's weights, negated, below its leading term."
    )


def charpoly(call: Any) -> Steps:
    yield from _cyclic(call)
    yield say("The characteristic polynomial is the product of those polynomials.")


def minpoly(call: Any) -> Steps:
    yield from _cyclic(call)
    yield say("Each of those divides the one before, so the first is the minimal polynomial.")
