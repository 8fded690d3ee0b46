"""x^2 - dy^2 = N, ellipses, class numbers, and fundamental units without their period."""

import json
from random import Random

import pytest

from ringcert.engine.deciding import check_row, decide, prove_statement
from ringcert.notation import Claim
from ringcert.results import Row
from ringcert_generator.pari import pari
from ringcert_verifier.conditions import require
from ringcert_verifier.rules import units
from tests.oracle.norm_equations import ellipse_points
from tests.problems import sweeps
from tests.problems.support import answer, holds, solved


def test_pell_agrees_with_a_search():
    tally = sweeps.pell_equations([1, 2, 4, 8, 12, 13, 34, 45, 79], range(-24, 25, 2))
    tally += sweeps.pell_equations([3, 5, 9, 10, 18, 61], range(-27, 28, 6))
    assert min(tally["solved"], tally["none"]) > 40


@pytest.mark.parametrize(
    ("claim", "is_true"),
    [
        ("pell(13, 27) = 12 + 3sqrt(13)", True),
        ("pell(13, 27) = 12^2 - 13*3^2 = 27", True),
        ("pell(13, 27) = (-12, 3)", False),
        ("pell(2, 4) = (2, 0)", False),
        ("pell(2, 4) = (6, 4)", True),
        ("pell(2, -8) = (8, 6)", True),
        ("pell(9, 0) = (6, 2)", False),
        ("pell(1, 15) = (8, 7)", False),
        ("pell(2, 7^20*17) = none", False),
    ],
)
def test_claims_about_pell(claim, is_true):
    assert holds(claim) == is_true


def ellipse(coefficients, **answer):
    fields = {"unknowns": ["x", "y"], "coefficients": coefficients, **answer}
    return decide(Claim("ellipse", sweeps.Z, fields))


def test_ellipses_agree_with_a_search():
    random, sizes = Random(16), set()
    while len(sizes) < 6 or random.random() > 0.02:
        a, b, c, d, e = (random.randint(-6, 6) for _ in range(5))
        x, y = random.randint(-5, 5), random.randint(-5, 5)
        f = -(a * x * x + b * x * y + c * y * y + d * x + e * y) + random.choice([0, 0, 0, 1])
        if b * b >= 4 * a * c:
            continue
        points = [{"x": x, "y": y} for x, y in sorted(ellipse_points([a, b, c, d, e, f]))]
        found = json.loads(ellipse([a, b, c, d, e, f]).certificate)["claim"]["answer"]
        assert (found or []) == points
        if points:
            assert ellipse([a, b, c, d, e, f], answer=points[1:]).verdict == "refuted"
        sizes.add(len(points))


@pytest.mark.parametrize(
    ("points", "verdict"),
    [
        ("(±3, 0), (±2, ±1)", "proved"),
        ("{±(3, 0), ±(2, 1), ±(2, -1)}", "proved"),
        ("[[3,0],[-3,0],[2,1],[2,-1],[-2,1],[-2,-1]]", "proved"),
        ("(3, 0) (-3, 0) (±2, ±1)", "proved"),
        ("b = 0, a = ±3 or a = ±2, b = ±1", "proved"),
        ("(b, a) ∈ {(0, ±3), (±1, ±2)}", "proved"),
        ("The solutions are (±3, 0) and (±2, ±1).", "proved"),
        ("(0, ±3), (±1, ±2)", "refuted"),
        ("(3, 0)", "refuted"),
        ("{}", "refuted"),
        ("{3, 0}", "unreadable"),
        ("(3, 0, 1)", "unreadable"),
        ("a = 3, a = 2", "unreadable"),
        ("(x, y) = (±3, 0), (±2, ±1)", "unreadable"),
    ],
)
def test_ways_of_writing_points(points, verdict):
    assert check_row(Row(1, "solve(a^2 + 5b^2 = 9)", points)).verdict == verdict


def test_two_signs_are_not_guessed_at_on_a_tilted_ellipse():
    problem = "solve(x^2 - xy + y^2 = 1)"
    assert "ambiguous" in check_row(Row(1, problem, "(±1, 0), (0, ±1), (±1, ±1)")).reason
    assert holds(f"{problem} = (±1, 0), (0, ±1), ±(1, 1)")


def test_a_large_circle_and_a_thin_ellipse():
    assert ellipse([1, 0, 1, 0, 0, -(10**20)]).expected.count("(") == 4 * 21
    assert (
        ellipse([1, 0, 10**6, 0, 0, -(10**6)]).expected
        == "{(-1000, 0), (0, -1), (0, 1), (1000, 0)}"
    )


def test_class_numbers_agree_with_dirichlets_formula():
    assert sweeps.class_numbers([*range(-120, 150), -1999, -1996, 1957, 1984]) > 120


@pytest.mark.parametrize("D", [-4 * 10**6 + 1, -4 * 3**12, 5 * 10**6 + 4, 5 * 2**16])
def test_large_class_numbers_agree_with_pari(D):
    assert holds(f"classnumber({D}) = {pari().quadclassunit(D)[0]}")


@pytest.mark.parametrize(
    ("D", "cause"), [(-5, "is -20"), (0, "square"), (16, "square"), (-(10**12), "limit")]
)
def test_what_has_no_class_number_names_the_cause(D, cause):
    result = prove_statement(f"classnumber({D}) = 1")
    assert result.verdict in ("unreadable", "undecided")
    assert cause in result.reason


def witness(result):
    return json.loads(result.certificate)["witness"]


def test_a_long_unit_has_a_short_witness():
    result = solved("pell(10^10 + 19)")
    assert len(json.dumps(witness(result), separators=(",", ":"))) < 5000
    assert "period" in witness(solved("pell(61)"))


# A unit of norm 1, one of norm -1, and one that is a sixth power in its field.
@pytest.mark.parametrize("d", [10**8 + 39, 10**8 + 37, 61**2 * 1000099])
def test_long_units_agree_with_pari(d):
    unit = pari().quadunit(4 * d)
    least = unit if unit.norm() == 1 else unit * unit
    result = solved(f"pell({d})")
    assert "fundamental" in witness(result)
    assert result.expected == f"({least.real()}, {least.imag()})"
    assert (answer(f"pell({d}, -1)") is None) == (unit.norm() == 1)
    for power in (least**2, least**3):
        assert prove_statement(f"pell({d}) = ({power.real()}, {power.imag()})").code == "not-least"
    D = pari().quaddisc(d)
    unit = pari().quadunit(D)
    for power in (unit, unit**2, -unit):
        claim = f"unit({d}) = ({power.trace()} + ({power.imag()})*sqrt({D}))/2"
        assert holds(claim) == (power == unit)


def test_no_power_of_a_unit_passes_as_fundamental():
    passed, tried = sweeps.units([7, 19], [1, 2, 3], largest=12)
    assert passed.keys() == {1}
    assert tried > 1000


def test_that_search_finds_a_power_once_a_condition_is_missing(monkeypatch):
    def lenient(holds, code, *rest):
        require(holds or code == "is-a-power", code, *rest)

    monkeypatch.setattr(units, "require", lenient)
    assert sweeps.units([7], [2], largest=12)[0].keys() == {2}


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("The class number is 3", "proved"),
        ("class number: 3.", "proved"),
        ("The number of classes is 3", "proved"),
        ("The class number is 2", "refuted"),
    ],
)
def test_a_class_number_in_a_sentence(answer, verdict):
    assert check_row(Row(1, "classnumber(-23)", answer)).verdict == verdict


def test_the_statement_for_an_ellipse_says_that_the_points_are_integers():
    result = check_row(Row(1, "solve(x^2 + y^2 = 3)", "none"))
    assert result.statement == "solve(x^2 + y^2 = 3) over Z = none"
    assert check_row(Row(1, result.statement)).verdict == "proved"


def test_unknowns_may_be_named_in_either_order():
    problem = "solve(x^2 + 4y^2 = 1, y, x)"
    result = check_row(Row(1, problem, "(0, ±1)"))
    assert result.statement == "solve(4*y^2 + x^2 = 1, y, x) over Z = {(0, -1), (0, 1)}"
    assert check_row(Row(1, result.statement)).verdict == "proved"
    assert check_row(Row(1, problem, "(±1, 0)")).verdict == "refuted"
