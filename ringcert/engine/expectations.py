"""Whether a proved statement is the one that a user expected."""

from functools import lru_cache

from ringcert_generator.encoding import Json

from ..errors import InputError, Undecided, Unreadable
from ..notation import Claim, read_statement
from ..problems import catalogue
from ..problems.record import loaded


def _comparable(claim: Claim) -> tuple[Json, ...]:
    answer = claim.fields["answer"]
    if comparable := catalogue.record(claim.kind).comparable:
        answer = loaded(comparable)(answer)
    return claim.kind, claim.ring, {**claim.fields, "answer": answer}


@lru_cache(maxsize=1)
def read_expectation(text: str) -> tuple[Json, ...]:
    try:
        claim = read_statement(text)
    except (Unreadable, Undecided) as error:
        raise InputError(f"the expected claim cannot be read: {error}") from None
    if "answer" not in claim.fields:
        raise InputError("the expected claim needs an answer: write `problem = answer`")
    return _comparable(claim)


def is_expected(statement: str, expect: str) -> bool:
    """Both are read by the one reader, so spelling does not matter."""
    try:
        return _comparable(read_statement(statement)) == read_expectation(expect)
    except (Unreadable, Undecided):
        return False
