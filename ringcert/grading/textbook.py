"""`marking = "textbook"`: the usual form of a right answer. Each problem's record says its own."""

import math
import re
from typing import NamedTuple

import gmpy2

from ringcert_verifier import verify

from ..engine.deciding import prove_statement
from ..errors import Undecided, Unreadable
from ..notation import Claim, read_statement
from ..notation.problems import Problem
from ..notation.spelling import FRACTION, LOWERED, SUPERSCRIPTS, THIN, plain_spelling
from ..notation.statements import read_answered
from ..problems import catalogue
from ..problems.forms import Form
from ..problems.record import Record, loaded
from ..results import Result

_LONGEST = 10_000
_OVER = re.compile(r"\b(over|sur)\b")
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_LATEX_FRACTION = re.compile(rf"{FRACTION}\s*\{{\s*(-?\d+)\s*\}}\s*\{{\s*(\d+)\s*\}}")
# A number, but not an exponent or an index, then a sign, then a number that is no coefficient.
_ARITHMETIC = re.compile(
    r"""(?<![\w^.])(?<!\^[({])\d++\ ?
    (?: ! | \^ | \)?\ ?(?:[-+*]\ ?\(?|[xX](?=\ ?\d)\ ?|\(|\)\()-?\d++(?!\ ?[*/]?\ ?[A-Za-z√]) )""",
    re.VERBOSE,
)
_FRACTION = re.compile(r"(?<![\w^./])(\d{1,1000}) ?/ ?(\d{1,1000})(?![\d^./])")
_ONLY_ARITHMETIC = re.compile(r"(?:[A-Za-z] ?=)?[-+*/^x!(){}\d ]+")
_NUMERAL = re.compile(r"(?<![\w^])(?<!\^[({])\d+")  # not an index or an exponent
_WORKING = re.compile(r"[\d)] ?[=≡]|[A-Za-z]{3}")
_MODULUS = re.compile(r" mod \S+$")


def as_in_textbooks(problem: str) -> str:
    """The problem with the ring that a textbook would mean, if the teacher has named none."""
    try:
        return problem + unnamed_ring(problem, read_statement(problem))
    except (Unreadable, Undecided):
        return problem


def unnamed_ring(problem: str, claim: Claim) -> str:
    """The words that `as_in_textbooks` adds to a problem that is read as this claim."""
    kind, ring, _ = claim
    if _OVER.search(problem) or ring["type"] != "Z" or not ring.get("variables"):
        return ""
    return " over Q" if _form(catalogue.record(kind)).over_q else ""


class Remark(NamedTuple):
    """`form` names the usual form, for a right answer that is in another."""

    form: str = ""
    needs_no_work: bool = False


def remark_on(answer: tuple[str, str, Result]) -> Remark:
    """For a problem, an answer to it and its verdict."""
    try:
        return _remark(*answer) if len(answer[1]) <= _LONGEST else Remark()
    except Exception:  # the verdict stands without it, and the rest of the class is marked
        return Remark()


def _remark(problem: str, text: str, result: Result) -> Remark:
    posed = read_answered(problem, text)
    if posed.fields["answer"] is None or isinstance(posed.fields["answer"], bool):
        return Remark()
    form = _form(posed.record)
    if not result:
        return Remark(needs_no_work=bool(form.needs_no_work and form.needs_no_work(posed)))
    is_excused = form.may_stay_unworked and form.may_stay_unworked(posed, text)
    unworked = (
        "" if is_excused else _unworked(posed, problem, _plain(text), result.certificate or "")
    )
    return Remark("; ".join(filter(None, [unworked, form(posed, text)])))


def _form(record: Record) -> Form:
    own = loaded(record.textbook)
    return own if isinstance(own, Form) else Form(own)


def _plain(text: str) -> str:
    text = _RAISED.sub(lambda found: "^" + found[0].translate(LOWERED) + " ", plain_spelling(text))
    text = _LATEX_FRACTION.sub(r"\1/\2", text).replace("**", "^").replace(THIN, "")
    return " ".join(re.sub(r"\^1(?![\d^])", "", text).split())


def _printed(problem: str, certificate: str) -> str:
    """The answer worked out. A formula's certificate holds it as it was written."""
    fact = verify(certificate, gmpy2.mpz)
    is_as_written = fact.certificate.kind == "formula"
    return (prove_statement(problem).expected or "") if is_as_written else fact.answer


def _unworked(posed: Problem, problem: str, text: str, certificate: str) -> str:
    """Working beside an answer does no harm, so long as each of the answer's numbers is there."""
    p = posed.ring.description.get("p")
    is_reducible = any(math.gcd(int(a), int(b)) > 1 for a, b in _FRACTION.findall(text))
    if _ARITHMETIC.search(text):
        advice = "work out each number"
    elif is_reducible:
        advice = "give each fraction in lowest terms"
        if not _WORKING.search(text):
            return advice
    elif p and any(gmpy2.mpz(numeral) > p for numeral in _NUMERAL.findall(text)):
        advice = "reduce each coefficient modulo the characteristic"
    else:
        return ""
    printed = _MODULUS.sub("", _printed(problem, certificate))
    if re.fullmatch(r"-?\d+(/\d+)?", printed) and _ONLY_ARITHMETIC.fullmatch(text):
        return "" if text.rpartition("=")[2].strip() == printed else advice
    ungrouped = re.sub(r"(?<=\d)[ ,.'_](?=\d{3}(?!\d))", "", text)
    written = set(re.findall(r"\d+", f"{text} {ungrouped}"))
    return "" if set(_NUMERAL.findall(printed)) - {"0", "1"} <= written else advice
