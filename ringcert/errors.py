"""The errors that users see."""

WANTS_A_WITNESS = ("missing-witness", "missing-lemma")  # refusals that a prover can answer


class InputError(ValueError):
    """A file or a call is wrong. The message names the cause and the place."""


class Unreadable(InputError):
    """A statement is badly written, ambiguous or ill-posed."""


class Undecided(Exception):
    """A statement is past a limit, or is not supported."""
