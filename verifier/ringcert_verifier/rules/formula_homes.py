"""Which parts of a formula over R are worked out in Z, and the note that says so."""

from collections.abc import Iterator

from ..functions import FUNCTIONS
from ..rings.base import Ring
from ..text import say
from .formula_terms import Level, Term, argument_sorts, level_of_elements

_INEQUALITIES = ("<", "<=", ">", ">=")
_OF_POLYNOMIALS = {"numeral", "symbol", "+", "-", "*", "/", "^", "="}  # these have one reading
# Functions of integers, which have namesakes in any ring, or in any that has primes of its own.
_IN_ANY_RING = ("issquarefree", "divisors", "curveorder", "pointorder")
_OF_PRIMES = ("phi", "tau", "sigma", "mu", "carmichael", "nextprime", "jacobi", "legendre")


def holds_a_field(R: Ring) -> bool:
    """Then every numeral is 0 or a unit, so there is nothing to ask about its divisors."""
    return R.is_field or R.over_a_field


def is_call_in_z(R: Ring, call: Term, inside_z: bool) -> bool:
    """A call of numerals is in Z for a function that has a meaning only there,
    and where an integer is wanted: gcd(4, 6) is 1 in Q[x], but x^gcd(4, 6) is x^2."""
    row = FUNCTIONS[call.op]
    level = level_of_elements(row, call.of)
    if level != Level.NUMERALS:
        return level != Level.RING
    wants_integer = holds_a_field(R) if row.value == "integer" else inside_z
    if row.numeric and wants_integer and not R.relative_to_z:
        return True
    is_plain = row.value != "truth" and R.rational(R.one) is not None
    keeps_primes = not getattr(R, "inverted", None)  # in Z[1/7], 2 has the order 1 modulo 7
    return is_plain and keeps_primes and not row.rings(R)


def _has_two_readings(R: Ring, term: Term, inside_z: bool) -> bool:
    """Whether a term is worked out in Z, though it could be taken for one of R."""
    of_numerals = term.level == Level.NUMERALS
    if R.relative_to_z and term.op != "isunit":  # Q has the divisibility of Z
        return False
    if term.op in _INEQUALITIES:
        return of_numerals and R.rational(R.one) is None
    if term.op == "^":  # 2^degree(x^4) is 16, and not 1, over GF(5)
        is_count = term.level == Level.COUNTS and term.of[0].level == Level.NUMERALS
        return is_count and inside_z and R.rational(R.one) is None
    if term.op in ("mod", "congruent"):
        return of_numerals and (term.op == "mod" or holds_a_field(R))
    if not _is_call(term):
        return False
    if level_of_elements(FUNCTIONS[term.op], term.of) is not None:
        return is_call_in_z(R, term, inside_z)
    has_own_primes = R.rational(R.one) is not None and not holds_a_field(R)
    return term.op in _IN_ANY_RING or (term.op in _OF_PRIMES and has_own_primes)


def _is_call(term: Term) -> bool:
    is_operator = term.op in ("/", "^", "mod")
    return not is_operator and term.op in FUNCTIONS and not FUNCTIONS[term.op].generic


def _parts_in_z(R: Ring, term: Term, inside_z: bool) -> Iterator[Term]:
    """The outermost such terms. Exponents and integer arguments are plainly in Z."""
    if _has_two_readings(R, term, inside_z):
        yield term
        return
    parts = term.of[:1] if term.op == "^" else term.of
    if _is_call(term):
        sorts, inside_z = argument_sorts(FUNCTIONS[term.op], len(parts)), False
        parts = [p for p, s in zip(parts, sorts, strict=False) if s not in ("integer", "rational")]
    elif term.op in (*_INEQUALITIES, "mod"):
        inside_z = term.level < Level.RING
    elif term.op in ("=", "!=", "congruent", "set"):
        inside_z = term.level == Level.COUNTS or term.op == "set"
    for part in parts:
        if part.of:
            yield from _parts_in_z(R, part, inside_z)


def note_on_z(R: Ring, whole: Term) -> str:
    """In Z[i], 2 is not squarefree, and the norm of 2 + i is not prime. In Z they are."""
    if R.key == "Z" or {part.op for part in whole.parts()} <= _OF_POLYNOMIALS:
        return ""
    parts = list(dict.fromkeys(map(str, _parts_in_z(R, whole, False))))
    return say("worked out in Z: {}", "; ".join(parts)) if parts else ""
