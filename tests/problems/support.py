"""Short ways to put a statement to the generator and the verifier, in this process."""

import json

from ringcert.engine.deciding import prove_statement


def solved(problem, method=None):
    result = prove_statement(problem, method=method)
    assert result.verdict == "proved", (problem, result.reason)
    return result


def answer(problem):
    """The certified answer, as the certificate holds it."""
    return json.loads(solved(problem).certificate)["claim"]["answer"]


def holds(claim):
    """Whether a claim is true. It must be decided one way or the other."""
    result = prove_statement(claim)
    assert result.verdict in ("proved", "refuted"), (claim, result.reason)
    return result.verdict == "proved"


def lemmas(result):
    return json.loads(result.certificate)["witness"].get("lemmas", [])


def polynomial(coefficients):
    """The text of a polynomial in x, from its constant term up."""
    return " + ".join(f"({c})*x^{i}" for i, c in enumerate(coefficients))


def braces(values):
    return "{" + ", ".join(map(str, values)) + "}" if values else "none"


def undecided(statement):
    """The reason why a statement is not decided."""
    result = prove_statement(statement)
    assert result.verdict == "undecided", statement
    return result.reason
