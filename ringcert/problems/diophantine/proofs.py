"""Linear systems A x = b over the integers."""

import operator

from ringcert_verifier.rings.matrices import columns
from ringcert_verifier.rules.diophantine import Matrix, Vector
from ringcert_verifier.text import show, show_sum

from ...explain.citations import Case
from ...explain.phrases import not_a_multiple
from ...explain.sentences import Steps, combination, counted, each, equal, listing, say


def _dot(u: Vector, v: Vector) -> int:
    total: int = sum(map(operator.mul, u, v))
    return total


def _left_side(row: Vector) -> str:
    names = "xyz" if len(row) <= 3 else [f"x{i + 1}" for i in range(len(row))]
    return show_sum(list(zip(map(show, row), names, strict=False)))


def _substituted(A: Matrix, x: Vector) -> str:
    return each(A, lambda row: say("${}$", equal(combination(row, x), _dot(row, x))))


def _unsolvable(case: Case) -> Steps:
    A, b, y, s = case.claim.matrix, case.claim.constants, case.witness.row, case.witness.modulus
    row, constant = [_dot(y, column) for column in columns(A, len(A[0]))], _dot(y, b)
    if y != [1]:
        how = "Multiplying it by ${}$" if len(y) == 1 else "Adding the equations with weights ${}$"
        yield say(
            how + " gives an equation with ${}$ on the left and ${}$ on the right.",
            y,
            _left_side(row),
            constant,
        )
    if not any(row):
        yield say("The left side is always $0$, and the right is not. So there is no solution.")
    else:
        missed = not_a_multiple(case.facts.Z(constant), case.facts.Z(s))
        yield say(
            "${}$ divides each coefficient on the left, but {}. So there is no solution.", s, missed
        )


def _left_out(case: Case, x: Vector, K: Matrix) -> Steps:
    z, y, s = case.witness.solution, case.witness.row, case.witness.modulus
    difference = list(map(operator.sub, z, x))
    if not any(map(any, K)):
        yield say("The answer leaves it out, as it gives only $({})$.", x)
        return
    yield say(
        "The answer leaves it out. The form ${}$ is {} on each of the answer's steps, "
        "and so on all their combinations. But from $({})$ to this solution is a step of $({})$, "
        "where the form is ${}$.",
        _left_side(y),
        say("a multiple of ${}$", s) if s else say("$0$"),
        *(x, difference, _dot(y, difference)),
    )


def _complete(case: Case, K: Matrix) -> Steps:
    A, witness = case.claim.matrix, case.witness
    s, B, C = witness.scale, witness.left, witness.right
    if len(A) == len(K) == 1 and len(A[0]) == 2 and any(A[0]):
        yield say(
            "The difference of two solutions makes ${}$ equal to $0$, so it is a rational multiple "
            "of $({})$. As {} are coprime, it is an integer multiple. So the answer holds every "
            "solution.",
            *(_left_side(A[0]), K[0], listing(K[0])),
        )
        return
    yield say(
        "Any other solution differs from $({})$ by an integer vector $v$ with $A*v = 0$, where "
        "$A = [{}]$ lists the coefficients by rows.",
        *(case.claim.answer.point, A),
    )
    if not K:
        yield say("With $B = [{}]$, the matrix $B*A$ is ${}$ times the identity.", B, s)
        yield say("So $v = 0$, and there is no other solution.")
        return
    yield say(
        "Let $K = [{}]$ have the steps as its columns. With $B = [{}]$ and $C = [{}]$, "
        "multiplying out shows that $B*A + {}*K*C$ is ${}$ times the identity.",
        *(columns(K, len(A[0])), B, C, s, s),
    )
    yield say(
        "Applied to $v$, this gives $v = K*(C*v)$. So $v$ is an integer combination of the steps, "
        "and the answer holds every solution."
    )


def diophantine(case: Case) -> Steps:
    A, b, answer = case.claim.matrix, case.claim.constants, case.claim.answer
    rows = list(zip(A, b, strict=True))
    equations = each(rows, lambda row: say("${} = {}$", _left_side(row[0]), row[1]))
    if not all(map(any, A)):  # such as 0 = 5, which is not to be read as a statement
        equations = say("$A*v = ({})$, where $A = [{}]$ by rows,", b, A)
    yield say("The problem is to solve {} in integers.", equations)
    if case.code in ("answer-exists", "missing-solution"):
        z = case.witness.solution
        yield say("$({})$ is a solution: {}.", z, _substituted(A, z))
    if answer is None:
        yield from () if case.code else _unsolvable(case)
        return
    x, K = answer.point, answer.directions if "directions" in answer else []
    if case.code == "missing-solution":
        yield from _left_out(case, x, K)
    elif case.code == "wrong-length":
        given = next(len(v) for v in [x, *K] if len(v) != len(A[0]))
        yield say("That takes {}, and the answer has ${}$.", counted(len(A[0]), "value"), given)
    elif case.code == "not-a-solution":
        row, c = next((row, c) for row, c in rows if _dot(row, x) != c)
        yield say("$({})$ is not a solution: {}, not ${}$.", x, _substituted([row], x), c)
    elif case.code == "class-too-wide":
        row, c, k = next((row, c, k) for k in K for row, c in rows if _dot(row, k))
        z = list(map(operator.add, x, k))
        yield say("The answer includes $({})$, one step of $({})$ from $({})$.", z, k, x)
        yield say("That is not a solution: {}, not ${}$.", _substituted([row], z), c)
    else:
        yield say("$({})$ is a solution: {}.", x, _substituted(A, x))
        if K:
            steps = each(K, lambda k: say("for $({})$, {}", k, _substituted(A, k)))
            yield say("Each step of the answer leads from one solution to another: {}.", steps)
        if "directions" in answer:
            yield from _complete(case, K)
