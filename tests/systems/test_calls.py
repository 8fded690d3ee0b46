"""Each table is read in both directions, and the two must agree."""

from itertools import islice

import pytest

from ringcert.audit.topics import TOPICS, problems
from ringcert.engine.deciding import prove_statement
from ringcert.notation import read_statement
from ringcert.systems.calls.posing import command_for
from ringcert.systems.sessions.exchanges import Exchange
from ringcert.systems.sessions.session import Session

DECLARATIONS = {
    "pari": "",
    "sympy": "",
    "flint": "x, y = fmpz_mpoly_ctx.get(('x', 'y')).gens()",
    "maxima": "",
    "gap": 'x := X(Rationals, "x");; y := X(Rationals, "y");;',
    "sage": "x, y = var('x y')",
}

# The topics that an audit asks with a little program, and not with one call.
PROGRAMS = {
    "pari": {"crt", "diophantine", "pell", "sqrtmod"},
    "sympy": {"diophantine", "member"},
    "maxima": {"factor-field"},
    "gap": {"cf-sqrt"},
}


def recognised(system, command):
    session = Session(system)
    session.claims(Exchange(1, DECLARATIONS[system], "", False))
    return [claim.problem for claim in session.claims(Exchange(2, command, "x", False))]


def meaning(problem):
    """Without the type of its ring, which may widen from Z to Q."""
    kind, ring, fields = read_statement(problem.replace("x1", "x"))
    return kind, ring.get("p"), fields


def samples(topic):
    return islice(problems([topic], 0, lambda p: TOPICS[topic].is_posed(*p.arguments)), 3)


@pytest.mark.parametrize("system", DECLARATIONS)
def test_a_command_of_the_audit_is_recognised_as_its_problem(system):
    offered, known = set(), set()
    for topic in TOPICS:
        for problem in samples(topic):
            if command := command_for(system, problem.text, TOPICS[topic].sort):
                offered.add(topic)
                for found in recognised(system, command.text):
                    known.add(topic)
                    if meaning(found) != meaning(problem.text):  # A residue may have been reduced.
                        answers = {prove_statement(text).expected for text in (found, problem.text)}
                        assert len(answers - {None}) == len(answers) == 1, (found, problem.text)
    assert len(known) >= 20
    assert offered - known <= PROGRAMS.get(system, set())
