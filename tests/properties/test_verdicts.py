"""Every kind over every family of rings: ringcert and the oracle must give the same verdict."""

from collections import Counter
from itertools import combinations
from random import Random

import gmpy2
import pytest

from ringcert.results import Result
from ringcert_verifier import verify
from ringcert_verifier.rules import KINDS
from tests.discovery import gathered
from tests.oracle import Truth, judge, judge_lemma
from tests.oracle.rings import Json
from tests.properties.answers import altered
from tests.properties.elements import FAMILIES, Elements
from tests.properties.problems import FAMILIES_OF, problem
from tests.properties.solving import certificate_of, put

ALTERATIONS = 3
VERDICTS = {Truth.TRUE: "proved", Truth.FALSE: "refuted", Truth.ILL_POSED: "unreadable"}

WITHOUT_BEZOUT = ("Z[x]", "Z[x,y]", "Q[x,y]")
NEEDS_BEZOUT = (
    *("bezout", "inverse", "congruence", "crt"),
    *("member", "isprime-ideal", "product", "factor-ideal", "principal"),
)
NORM_EUCLIDEAN = (-3, -4, -8, 5, 8, 12, 13)  # discriminants
NOT_MAXIMAL = (-12, -16, -27, -48, 20, 32, 45)


def may_be_undecided(kind: str, family: str, E: Elements, fields: Json) -> bool:
    """The corners in which ringcert has no method. Everywhere else it must decide."""
    R, answer = E.R, fields.get("answer")
    if family in WITHOUT_BEZOUT and kind in NEEDS_BEZOUT:
        generators = fields.get("ideal", fields.get("elements"))
        return kind == "factor-ideal" or generators is None or len(generators) > 1
    if kind == "interpolate":
        return family == "Z[x]" and "answer" not in fields
    if family == "Z[1/n]" and kind in ("congruence", "crt"):
        return isinstance(answer, dict) and len(answer.get("residues", [])) > 1
    if family not in ("imaginary", "real"):
        return False
    if kind == "congruence":
        return R.generator(R.read_all([fields["a"], fields["modulus"]])) is None
    if kind == "crt":
        return any(
            R.generator(list(m)) is None for m in combinations(R.read_all(fields["moduli"]), 2)
        )
    return kind in ("divide", "euclid") and "answer" not in fields and R.D not in NORM_EUCLIDEAN


def may_have_no_answer(kind: str, family: str, E: Elements) -> bool:
    """Every answer may be false, and then ringcert calls the bare problem unreadable."""
    if kind in ("divide", "euclid"):
        return family == "Z[x]" or (family == "imaginary" and E.R.D not in NORM_EUCLIDEAN)
    return kind == "factor-ideal" and family in ("imaginary", "real") and E.R.D in NOT_MAXIMAL


def check_certificate(kind: str, ring: Json, fields: Json, result: Result) -> Json:
    """It states the claim that was put, holds with both integer types, and has true lemmas."""
    certificate, holds = certificate_of(result), result.verdict == "proved"
    assert (certificate["kind"], certificate["ring"]) == (kind, ring)
    assert certificate["claim"] == {
        "answer": certificate["claim"]["answer"],
        **fields,
        "holds": holds,
    }
    for integer in (int, gmpy2.mpz):
        fact = verify(result.certificate, integer)
        assert (fact.holds, fact.claim) == (holds, result.statement)
    for lemma in certificate["witness"].get("lemmas", []):
        assert judge_lemma(lemma) in (Truth.TRUE, Truth.UNKNOWN), lemma
    return certificate["claim"]["answer"]


def check_claim(kind: str, family: str, E: Elements, fields: Json, seen: Counter[str]) -> Json:
    """Returns the answer in the certificate, if there is one."""
    result, answer = put(kind, E.description, fields), None
    context = (E.description, fields, result.reason)
    if result.verdict == "undecided":
        assert "internal error" not in result.reason, context
        assert may_be_undecided(kind, family, E, fields), context
        return None
    if result.certificate:
        answer = check_certificate(kind, E.description, fields, result)
    elif "answer" not in fields:
        answer = altered(kind, E, fields, None)  # an ill-posed problem is so with any answer
    truth = judge(kind, E.description, {"answer": answer, **fields})
    if truth is Truth.FALSE and result.verdict == "unreadable" and "answer" not in fields:
        assert may_have_no_answer(kind, family, E), context
        return None
    assert VERDICTS.get(truth, result.verdict) == result.verdict, context
    seen["unjudged" if truth is Truth.UNKNOWN else result.verdict] += 1
    return answer


def check_problems(kind: str, family: str, count: int, seed: int = 0) -> Counter[str]:
    random, seen = Random(f"{seed} {kind} {family}"), Counter[str]()
    for _ in range(count):
        E = Elements(random.choice(FAMILIES[family]), random)
        fields = problem(kind, E)
        answer = check_claim(kind, family, E, fields, seen)
        others = [altered(kind, E, fields, answer) for _ in range(ALTERATIONS)]
        for i, other in enumerate(others):
            if other not in others[:i]:
                check_claim(kind, family, E, {**fields, "answer": other}, seen)
    return seen


@pytest.mark.parametrize(
    ("kind", "family"), [(kind, family) for kind in FAMILIES_OF for family in FAMILIES_OF[kind]]
)
def test_solutions_are_true_and_altered_answers_get_the_oracles_verdict(kind, family):
    seen = check_problems(kind, family, 60 if FAMILIES_OF[kind] == ["Z"] else 8)
    if not (seen["proved"] and seen["refuted"]):
        seen += check_problems(kind, family, 30, seed=1)
    assert seen["proved"]
    assert seen["refuted"]
    assert seen["unjudged"] <= seen.total() // 10


@pytest.mark.parametrize("method", ["berlekamp", "rabin"])
@pytest.mark.parametrize("family", ["GF(p)[x]", "GF(q)[x]"])
def test_each_method_proves_factorisations_over_finite_fields(method, family):
    random, rules = Random(family), set()
    for _ in range(15):
        E = Elements(random.choice(FAMILIES[family]), random)
        fields = {"element": E.R.write(E.small(8) or E.nonzero())}
        result = put("factor", E.description, fields, method)
        answer = check_certificate("factor", E.description, fields, result)
        assert judge("factor", E.description, {**fields, "answer": answer}) is Truth.TRUE
        rules |= {lemma["rule"] for lemma in certificate_of(result)["witness"].get("lemmas", [])}
    assert rules & {"berlekamp", "rabin"} == {method}


def test_every_kind_is_sampled():
    assert {*FAMILIES_OF, *gathered("tests.oracle", "MEANINGS")} == set(KINDS)
