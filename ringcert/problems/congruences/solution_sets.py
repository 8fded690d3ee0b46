"""Answers that are one solution, `none`, or classes said to hold all the solutions."""

from collections.abc import Callable
from typing import NamedTuple

from ringcert_verifier.rings import Element

from ...explain.citations import Case
from ...explain.sentences import Steps, each, one_of, say


class Problem(NamedTuple):
    """A congruence of some degree, and how to argue about it.

    `tried` is the calculation that shows whether a value `solves` it. `periodic` shows that a
    class modulo its argument holds only solutions if it holds one. `complete` shows that the
    classes of the answer hold every solution, and `unsolvable` that there is none.
    """

    statement: str
    solves: Callable[[Element], bool]
    tried: Callable[[Element], str]
    unsolvable: Callable[[], Steps]
    periodic: Callable[[Element], str] = lambda modulus: ""
    complete: Callable[[], Steps] = lambda: iter(())
    degree: int = 1


def solutions(case: Case, problem: Problem) -> Steps:
    answer, witness, tried = case.claim.answer, case.witness, problem.tried
    yield say("The problem is to solve {}.", problem.statement)
    if isinstance(answer, Element):
        yield say("${}$ is {}a solution: {}.", answer, "not " * bool(case.code), tried(answer))
    elif case.code == "not-a-solution":
        r = next(r for r in answer.residues if not problem.solves(r))
        yield say("${}$ is not a solution: {}.", r, tried(r))
    elif case.code == "class-too-wide":
        n, steps = answer.modulus, range(1, problem.degree + 1)
        members = ((r, r + n.ring(j) * n) for r in answer.residues for j in steps)
        r, x = next((r, x) for r, x in members if not problem.solves(x))
        yield say("The answer includes ${}$, which is in the class of ${}$ modulo ${}$.", x, r, n)
        yield say("But ${}$ is not a solution: {}.", x, tried(x))
    elif case.code:
        x = witness.solution
        yield say("${}$ is a solution: {}.", x, tried(x))
        if case.code == "missing-solution":
            given = (answer.modulus, one_of(answer.residues))
            yield say("The answer leaves it out, as modulo ${}$ it is not {}.", *given)
    elif answer is None or not answer.residues:
        yield from problem.unsolvable()
    else:
        subject = "Each value listed" if answer.residues[1:] else say("${}$", answer.residues[0])
        yield say("{} is a solution: {}.", subject, each(answer.residues, tried))
        yield problem.periodic(answer.modulus)
        yield from problem.complete()
