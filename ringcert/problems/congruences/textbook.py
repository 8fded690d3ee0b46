"""The usual form of the answer to a congruence: all its solutions, each reduced."""

from ...notation.answers.reply import Reply
from ...notation.problems import Problem
from ..forms import unreduced
from .classes import problem_modulus

ALL_SOLUTIONS = "give all the solutions, not just one"


def reduced(problem: Problem, text: str) -> str:
    answer = problem.fields["answer"]
    if problem.ring.is_quadratic:
        return ""
    if isinstance(answer, dict) and "residues" in answer:
        return unreduced(problem.ring, answer["residues"], answer["modulus"], text)
    return unreduced(problem.ring, [answer], problem_modulus(Reply(problem, "", 0, 0)))


def is_one_value(problem: Problem) -> bool:
    answer = problem.fields["answer"]
    return not (isinstance(answer, dict) and "residues" in answer)


def congruence(problem: Problem, text: str) -> str:
    """One value is all there is when a is prime to the modulus."""
    ring = problem.ring
    if is_one_value(problem) and (
        ring.is_integers or (len(ring.variables) == 1 and ring.type != "Z")
    ):
        R = ring.domain()
        a, m, one = R.decode_all([problem.fields["a"], problem.fields["modulus"], ring.one])
        if not R.divides(R.gcd(a, m), one):
            return ALL_SOLUTIONS
    return reduced(problem, text)
