"""From a claim to a verdict. The generator only suggests: every verdict is the verifier's."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

import gmpy2

from ringcert_generator.domains import domain
from ringcert_generator.encoding import Fields
from ringcert_generator.errors import IllPosed, Unsupported
from ringcert_generator.provers import PROVERS, Lemmas, Prover, prove_ring
from ringcert_generator.provers.supply import supply
from ringcert_verifier import DEFAULT_LIMITS, Fact, Limits, Refusal, verify, word_claim
from ringcert_verifier.conditions import Falsehood

from ..errors import WANTS_A_WITNESS, Undecided, Unreadable
from ..notation import Claim, read_claim, read_statement
from ..notation.answers.rivals import rivals
from ..notation.notes import parts_in_z
from ..notation.problems import problem_named
from ..problems import catalogue
from ..problems.record import loaded
from ..results import Result, Row
from ..systems import DOUBTS, conventions, read_output, split_claim
from .allowances import advice, require_affordable
from .certificates import dump
from .supplied import verify_with_supplied
from .verifying import SMALL, brief

_ILL_POSED = ("ill-posed", "not-a-ring", "not-in-ring")


def _verified(text: str, limits: Limits) -> Fact:
    if supply().used:
        return verify_with_supplied(text, limits)
    if len(text) < SMALL:
        try:
            return verify(text, int, brief(limits))
        except Refusal as refusal:
            if refusal.verdict != "over-limit":
                raise
    return verify(text, gmpy2.mpz, limits)


@cache
def _prover_maker(kind: str) -> Callable[[Fields, Lemmas, Limits], Prover]:
    """The prover of a kind that holds a formula needs the verifier, so its record supplies it."""
    make = catalogue.record(kind).prover
    assert make, "a test holds that every kind has a prover"
    return loaded(make)


def _prover(claim: Claim, lemmas: Lemmas, limits: Limits) -> Prover:
    if claim.kind in PROVERS:
        return PROVERS[claim.kind]
    return _prover_maker(claim.kind)(claim.fields, lemmas, limits)


def _without(fields: Fields, *names: str) -> Fields:
    return {name: value for name, value in fields.items() if name not in names}


class _Attempt:
    """The certificates tried for one problem, which share their lemmas."""

    def __init__(self, problem: Claim, limits: Limits, method: str | None = None) -> None:
        self.kind, self.ring, self.fields = (
            problem.kind,
            problem.ring,
            _without(problem.fields, "where"),
        )
        self.limits, self.lemmas, self.text = limits, Lemmas(method), ""
        self.lemmas.foresee = lambda lemma: require_affordable(lemma, limits, len(self.text))
        self.prover, self.domain = _prover(problem, self.lemmas, limits), domain(self.ring)
        prove_ring(self.domain, self.lemmas)
        self.given, self.given_calls = problem.fields.get("where"), []
        if self.given:
            prove_ring(domain(self.given["ring"]), self.lemmas)
            find_calls = catalogue.table("STATEMENTS")["where-witness"]
            self.given_calls = find_calls(self.given, self.lemmas, limits)

    def _verify(self, claim: Fields, witness: Fields, holds: bool = True) -> Fact:
        if self.given:
            claim, witness = {**claim, "where": self.given}, {**witness, "where": self.given_calls}
        if lemmas := self.lemmas.items:
            witness = {**witness, "lemmas": lemmas}
        self.text = dump(self.kind, self.ring, {**claim, "holds": holds}, witness)
        try:
            return _verified(self.text, self.limits)
        except Falsehood:
            return self._verify(claim, witness, holds=False)

    def _without_a_witness(self, claim: Fields) -> Fact | None:
        """Settles many claims before any search, and refuses every ill-posed problem."""
        try:
            return self._verify(claim, {})
        except Refusal as refusal:
            if refusal.code in WANTS_A_WITNESS:
                return None
            raise

    def decide(self, claim: Fields) -> Fact:
        goes_first = self.prover.goes_first(self.domain, claim)
        if not goes_first and (fact := self._without_a_witness(claim)):
            return fact
        return self._verify(claim, self.prover.witness(self.domain, claim, self.lemmas))

    def solve(self) -> Fact:
        self._without_a_witness({**self.fields, "answer": self.prover.blank})
        fact = self.decide({**self.fields, "answer": self.prover.solve(self.domain, self.fields)})
        if not fact.holds:
            raise Undecided(f"the answer that was found is wrong, which is a bug: {fact.reason}")
        return fact


def _expected(claim: Claim, limits: Limits) -> str | None:
    """A verified answer to a refuted claim's problem, if it is cheap to find."""
    problem = _without(claim.fields, "answer", "where")
    if isinstance(answer := claim.fields["answer"], bool):
        return "false" if answer else "true"
    if not _prover(claim, Lemmas(), limits).cheap(problem, claim.ring):
        return None
    if claim.kind not in PROVERS:  # in a formula, a multiple of an order still spares the search
        problem["answer"] = answer
    try:
        return _Attempt(claim._replace(fields=problem), limits).solve().answer
    except Exception:  # the refutation stands without it
        return None


def _settle(claim: Claim, limits: Limits, method: str | None) -> Result:
    attempt = _Attempt(claim, limits, method)
    if "answer" not in claim.fields:
        fact = attempt.solve()
        return Result("proved", fact.claim, "", "", fact.answer, attempt.text)
    fact = attempt.decide(attempt.fields)
    if fact.holds:
        return Result("proved", fact.claim, "", "", None, attempt.text)
    expected = _expected(claim, limits)
    return Result("refuted", fact.claim, fact.reason, fact.code, expected, attempt.text)


def _failure(error: Exception, statement: str) -> Result:
    if isinstance(error, Unreadable | IllPosed):
        return Result("unreadable", statement, str(error))
    if isinstance(error, Undecided | Unsupported):
        return Result("undecided", statement, str(error))
    if not isinstance(error, Refusal):
        return Result("undecided", statement, f"internal error: {type(error).__name__}: {error}")
    if error.code in _ILL_POSED:
        return Result("unreadable", statement, error.reason)
    if error.verdict == "over-limit":
        return Result("undecided", statement, f"{error.reason}; {advice(error)}")
    if error.code == "incomplete":
        reason = "no certificate can show that a list of classes is complete in this ring"
        return Result("undecided", statement, reason)
    if error.code == "wrong-ring":
        return Result("undecided", statement, error.reason)
    return Result("undecided", statement, f"no proof was found that the verifier accepts: {error}")


def _problem_in(words: str, claim: Claim) -> str:
    """An equation inside the brackets of `find` or `solve` is part of the problem."""
    has_equation = claim.kind in ("find", "ellipse")
    return words.rpartition(" = ")[0] if has_equation else words.partition(" = ")[0]


def _as_read(claim: Claim, limits: Limits) -> str:
    fields = {"answer": _prover(claim, Lemmas(), limits).blank, **claim.fields, "holds": True}
    try:
        words = word_claim(dump(claim.kind, claim.ring, fields, {}), gmpy2.mpz, limits)
    except Refusal:
        return ""
    return words if "answer" in claim.fields else _problem_in(words, claim)


def decide(claim: Claim, limits: Limits = DEFAULT_LIMITS, method: str | None = None) -> Result:
    """The verdict on a claim, or the solution of a problem that comes without an answer."""
    try:
        return _settle(claim, limits, method)
    except Exception as error:  # whatever goes wrong costs this claim only
        return _failure(error, _as_read(claim, limits))


def _problem_and_output(row: Row) -> tuple[str, str] | None:
    return split_claim(row.problem) if row.answer is None else (row.problem, row.answer)


def _read(row: Row, convention: str) -> Claim:
    if row.fault:
        raise Unreadable(row.fault)
    if row.system is not None and (pair := _problem_and_output(row)):
        return read_output(row.system, *pair, convention)
    return (
        read_statement(row.problem, asserted=True)
        if row.answer is None
        else read_claim(row.problem, row.answer)
    )


def check_row(row: Row, limits: Limits = DEFAULT_LIMITS) -> Result:
    """Where a system has several conventions, its output is right if it is so under any."""
    if row.system is None or row.convention is not None or not (pair := _problem_and_output(row)):
        result = _check_under(row.convention or "", row, limits)
        return _unless_ambiguous(result, row, limits) if result.verdict == "refuted" else result
    results: list[Result] = []
    for convention in conventions(row.system, *pair):
        result = _check_under(convention, row, limits)
        if result and convention in DOUBTS:
            return Result("unreadable", row.text, DOUBTS[convention])
        if result or (result.verdict == "undecided" and not results):
            return result
        results += [result] * (convention not in DOUBTS)
    return next((result for result in results if result.verdict == "refuted"), results[0])


def _unless_ambiguous(refuted: Result, row: Row, limits: Limits) -> Result:
    """What a person typed is not called wrong if it is right in another reading."""
    is_typed = row.answer is not None or problem_named(row.problem, len(row.problem))
    if row.system is None and is_typed and (pair := _problem_and_output(row)):
        for answer, doubt in rivals(pair[1]):
            if _check_under("", row._replace(problem=pair[0], answer=answer), limits):
                return Result("unreadable", row.text, f"ambiguous: {doubt}")
    return refuted


def _check_under(convention: str, row: Row, limits: Limits) -> Result:
    try:
        claim = _read(row, convention)
        if "answer" not in claim.fields:
            raise Unreadable("this is a problem without an answer; a claim is `problem = answer`")
    except Exception as error:
        failure = _failure(error, row.text)
        return replace(failure, verdict="unreadable") if row.from_session else failure
    return _for_text(decide(claim, limits), row.text)


def _for_text(result: Result, text: str) -> Result:
    """A typed note on the parts in Z is no instruction, so it must say what was done."""
    if not result.statement:
        return replace(result, statement=text)
    typed = parts_in_z(text)
    if typed and result.certificate and typed != parts_in_z(result.statement):
        reason = f"the note on Z does not match how this is worked out: {result.statement}"
        return Result("unreadable", text, reason)
    return result


def prove_statement(
    statement: str, limits: Limits = DEFAULT_LIMITS, method: str | None = None
) -> Result:
    try:
        claim = read_statement(statement)
    except Exception as error:
        return _failure(error, statement)
    return _for_text(decide(claim, limits, method), statement)
