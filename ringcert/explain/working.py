"""A verified certificate's problem, worked by the method that its record names."""

import re
import sys
from collections.abc import Callable

from ringcert_verifier import Fact
from ringcert_verifier.text import show

from ..problems import catalogue
from ..problems.record import loaded
from .checking import NotWorked, Work, by_hand, ensure
from .citations import Case, Citations
from .proofs import Proof, Section
from .sentences import say, with_free_letters
from .tables import Table

Judge = Callable[[str, str], bool]  # whether an answer to a problem is proved

_LONGEST_PROBLEM, _MOST_STEPS = 600, 60
_WORDS = re.compile(r"\b(?!mod )[a-z]{2,} ")  # a quoted value may itself be a phrase
_PROSE = re.compile(r"[A-Za-z0-9 ,.:;'()/*+=-]*")  # which LaTeX and HTML can set as they are


def working(fact: Fact, is_proved: Judge) -> Proof:
    """Raises NotWorked. Nothing is returned until every step, and the answer, has been checked."""
    steps: list[str] = []
    tables: dict[int, Table] = {}
    for step in _steps(fact, is_proved):
        if isinstance(step, Table):
            tables[len(steps) - 1] = step
        else:
            steps.append(step[0].upper() + step[1:])
            by_hand(len(steps) <= _MOST_STEPS)
    cells = [cell for table in tables.values() for cell in table.cells]
    settled = iter(with_free_letters([say("${}$", fact.claim), *steps, *cells]))
    statement, steps = next(settled), [next(settled) for _ in steps]
    tables = {i: table.with_each(lambda _: next(settled)) for i, table in tables.items()}
    section = Section(fact.certificate.ring, statement, steps, tables)
    return Proof(fact.holds, section, [], 0, is_worked=True)


def _steps(fact: Fact, is_proved: Judge) -> Work[None]:
    certificate = fact.certificate
    method = catalogue.record(certificate.kind).worked
    if method is None:
        raise NotWorked
    problem = fact.problem
    by_hand(len(problem) <= _LONGEST_PROBLEM)
    R, witness = certificate.ring, certificate.witness
    R.meter.most_steps = sys.maxsize  # each method keeps to what can be done by hand
    lemmas = witness.lemmas if "lemmas" in witness else []
    facts = Citations(R.meter, lemmas, catalogue.table("LEMMAS"))
    case = Case(R, certificate.claim, witness, fact.code, facts)
    if "where" in case.claim:
        yield say("The arguments come from ${}$.", str(case.claim.where.formula))
    moduli = [m for name, m in R.hypotheses if name == "irreducible"]
    if moduli and moduli[0].ring.key == "Z":
        under = " and ".join(say("modulo ${}$", m) for m in moduli)
        yield say("All {} are taken {}.", "coefficients" if R.variables else "entries", under)
    found = yield from loaded(method)(case)
    yield _conclusion(fact, problem, say("${}$", found)[1:-1], is_proved)


def _conclusion(fact: Fact, problem: str, answer: str, is_proved: Judge) -> str:
    """The answer that the method found, which the verifier must accept."""
    last, claimed = say("So the answer is ${}$.", answer), fact.answer
    if fact.holds and answer == claimed:
        return last
    ensure(is_proved(problem, answer))
    if fact.holds:
        return say("{} The answer ${}$ is right too.", last, claimed)
    return say("{} The claimed answer ${}$ is wrong{}.", last, claimed, _reason(fact))


def _reason(fact: Fact) -> str:
    """The verifier's reason with its values as formulas, if the rest of it is plain words."""
    shown = {str(show(value)) for value in fact.values} - {""}
    values = sorted((v for v in shown if not _WORDS.search(v)), key=len, reverse=True)
    quoted = "|".join([r"[A-Za-z0-9]+\^[0-9]+", *map(re.escape, values)])
    parts = re.split(rf"(?<!\w)({quoted})(?!\w)", fact.reason)
    if not all(map(_PROSE.fullmatch, parts[::2])):
        return ""
    return ": " + "$".join(parts)
