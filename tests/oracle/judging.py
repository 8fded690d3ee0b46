"""The truth of a claim, or of a lemma's conclusion."""

from collections.abc import Callable
from enum import Enum

from tests.discovery import gathered

from . import congruences, divisibility, equations, formulas, ideals, reals
from .finite_fields import FiniteFieldPolynomials
from .numbers import Integers, Rationals, is_prime, is_square
from .outcomes import CannotTell, IllPosed, posed
from .polynomials import Polynomials
from .reading import ring_of
from .residue_rings import FiniteField, IntegersModulo
from .rings import Json, Ring, integer, integers


class Truth(Enum):
    TRUE = "true"
    FALSE = "false"
    ILL_POSED = "ill-posed"
    UNKNOWN = "too big to judge"


_IN_ANY_RING = {
    "gcd": divisibility.gcd,
    "lcm": divisibility.lcm,
    "bezout": divisibility.bezout,
    "divide": divisibility.divide,
    "euclid": divisibility.euclid,
    "irreducible": divisibility.irreducible,
    "isprime": divisibility.isprime,
    "factor": divisibility.factor,
    "valuation": divisibility.valuation,
    "content": divisibility.content,
    "inverse": congruences.inverse,
    "congruence": congruences.congruence,
    "crt": congruences.crt,
    "interpolate": congruences.interpolate,
    "member": ideals.member,
    "isprime-ideal": ideals.isprime,
    "product": ideals.product,
    "factor-ideal": ideals.factor,
    "principal": ideals.principal,
}
_IN_Z = {
    "diophantine": equations.diophantine,
    "roots": equations.roots,
    "sqrtmod": equations.sqrtmod,
    "hensel": equations.hensel,
    "pell": equations.pell,
    "cf": reals.cf,
    "convergent": reals.convergent,
    "approx": reals.approx,
    "unit": reals.unit,
}
_RELATIVE_TO_Z = ("gcd", "lcm", "factor", "valuation")


def kinds() -> list[str]:
    """Those above, and those in any module's MEANINGS."""
    return [*_IN_ANY_RING, *_IN_Z, *gathered(__package__, "MEANINGS")]


def lemma_meanings() -> dict[str, Callable[[Json], bool]]:
    return gathered(__package__, "LEMMA_MEANINGS")


def _truth(decide: Callable[[], bool]) -> Truth:
    try:
        return Truth.TRUE if decide() else Truth.FALSE
    except IllPosed:
        return Truth.ILL_POSED
    except CannotTell:
        return Truth.UNKNOWN


def judge(kind: str, ring: Json, claim: Json) -> Truth:
    """Whether the answer is right. The claim has a certificate's shape; `holds` is ignored."""
    fields = {name: value for name, value in claim.items() if name not in ("holds", "where")}

    def decide() -> bool:
        R = ring_of(ring)
        posed(kind in (*formulas.MEANINGS, "inverse-matrix") or not isinstance(R, IntegersModulo))
        if given := claim.get("where"):
            posed(formulas.formula(ring_of(given["ring"]), given["formula"], True))
        if meaning := gathered(__package__, "MEANINGS").get(kind):
            return meaning(R, **fields)
        if kind in _IN_Z:
            posed(isinstance(R, Integers))
            return _IN_Z[kind](**fields)
        posed(kind in _RELATIVE_TO_Z or not (type(R) is Rationals or isinstance(R, FiniteField)))
        return _IN_ANY_RING[kind](R, **fields)

    return _truth(decide)


def _ring(lemma: Json) -> Ring:
    R = ring_of(lemma["ring"]) if "ring" in lemma else Polynomials(1, over_q=True)
    posed(type(R) is not Rationals)
    return R


def _prime(lemma: Json) -> bool:
    return is_prime(integer(lemma["n"]))


def _irreducible(lemma: Json) -> bool:
    R = _ring(lemma)
    return R.is_irreducible(R.read(lemma["f" if "f" in lemma else "element"]))


def _reducible(lemma: Json) -> bool:
    R = _ring(lemma)
    a = R.read(lemma["element"])
    return bool(a) and not R.is_unit(a) and not R.is_irreducible(a)


def _holds_every_root(lemma: Json) -> bool:
    R = _ring(lemma)
    posed(isinstance(R, FiniteFieldPolynomials) and not R.is_extension)
    found = equations.all_roots(tuple(R.write(R.read(lemma["f"]))), R.F.p)
    return set(found) <= {r % R.F.p for r in integers(lemma["roots"])}


LEMMA_MEANINGS = {
    **dict.fromkeys(("n-1", "n-1-cube", "n+1", "curve"), _prime),
    "fermat": lambda lemma: integer(lemma["n"]) > 1 and not _prime(lemma),
    "nonsquare": lambda lemma: not is_square(integer(lemma["n"])),
    **dict.fromkeys(("berlekamp", "rabin", "eisenstein", "trace", "line", "gauss"), _irreducible),
    **dict.fromkeys(("associate", "divisors", "cyclotomic"), _irreducible),
    "split": _reducible,
    "roots": _holds_every_root,
}


def judge_lemma(lemma: Json) -> Truth:
    """Whether what the lemma concludes is so, whatever its evidence."""
    return _truth(lambda: lemma_meanings()[lemma["rule"]](lemma))
