"""A refusal says what to do next."""

import json
import re
from pathlib import Path

import pytest

from ringcert.cli import main
from ringcert.engine.deciding import check_row, prove_statement
from ringcert.results import Row
from ringcert_generator.provers import factorisation
from ringcert_verifier import Limits

SAMPLES = Path(__file__).parents[1] / "exchange" / "samples"


@pytest.mark.parametrize("path", sorted(SAMPLES.iterdir()), ids=lambda path: path.name)
def test_verify_points_another_tools_certificate_to_import(path, capsys):
    assert main(["verify", str(path)]) == 2
    assert "ringcert import" in capsys.readouterr().out


@pytest.mark.parametrize("text", ["[1, 2]", "", '{"a": "[MPU - Primality Certificate]"}'])
def test_other_malformed_files_are_not(text, tmp_path, capsys):
    (tmp_path / "a.json").write_text(text)
    assert main(["verify", str(tmp_path / "a.json")]) == 2
    assert "ringcert import" not in capsys.readouterr().out


def test_a_long_reason_is_short_on_a_terminal_and_whole_in_json(tmp_path, capsys):
    path = tmp_path / "a.json"
    path.write_text(prove_statement("factor(x) = (x + 1)^150").certificate)
    assert main(["verify", str(path)]) == 0
    assert len(capsys.readouterr().out) < len(str(path)) + 550
    main(["verify", str(path), "--json"])
    assert len(json.loads(capsys.readouterr().out)["reason"]) > 3000


def test_a_note_must_be_the_problems_own_convention():
    assert check_row(Row(1, "convergent(sqrt(2), 1) (counted from 0) = 3/2")).verdict == "proved"
    for claim in ("convergent(sqrt(2), 1) (counted from 1) = 1", "gcd(4, 6) (counted from 0) = 2"):
        assert "is not a convention of" in check_row(Row(1, claim)).reason


def test_help_lists_the_problems(capsys):
    with pytest.raises(SystemExit):
        main(["--help"])
    assert "hensel," in capsys.readouterr().out


@pytest.mark.parametrize(
    "problem",
    [
        "irreducible(x^30000 + x) over GF(2)",
        "irreducible(x^20002 + x^2 + 1) over GF(2)",
        "irreducible(x^20003 + x + 1) over GF(2)",
        "irreducible(x^20001 + 3x + 1) over GF(5)",
        "irreducible(x^1002 + x^38 + 1) over GF(4)",
        "irreducible(x^30000 - 1)",
        "irreducible(x^30000 - 4) over Q",
        "irreducible(x^20003 + x + 1)",
        "irreducible(2x^20001 + 6)",
        "irreducible((2x - 3)(x^1001 + 2))",
        "irreducible((x^2 + 3)^2 (x^1001 + 2)) over Q",
    ],
)
def test_a_small_factor_settles_a_polynomial_too_long_to_factor(monkeypatch, problem):
    monkeypatch.setattr(factorisation, "_HIGHEST_DEGREE", 1000)
    result = check_row(Row(1, f"{problem} = false"))
    assert result.verdict == "proved", result.reason[:200]


def test_without_one_it_is_still_refused(monkeypatch):
    monkeypatch.setattr(factorisation, "_HIGHEST_DEGREE", 1000)
    assert "degree to factor" in check_row(Row(1, "irreducible(x^1001 - 2) = true")).reason


@pytest.mark.parametrize(
    ("claim", "limit"),
    [
        ("irreducible(x^127 + x + 1) over GF(2) = true", {"work": 1000}),
        ("isprime(2^127 - 1) = true", {"work": 1000}),
        ("factor(2^200) = 2^200", {"exponent": 10}),
        ("gcd(x^50 - 1, x^20 - 1) = x^10 - 1", {"degree": 10}),
        ("gcd(10^50, 15) = 5", {"digits": 10}),
        ("gcd(240, 46) = 2", {"steps": 10}),
    ],
)
def test_a_refusal_names_a_limit_that_admits_the_claim(claim, limit):
    refused = check_row(Row(1, claim), Limits(**limit))
    name, value = re.search(r"--limit (\w+)=(\d+)", refused.reason).groups()
    assert (refused.verdict, [name]) == ("undecided", list(limit))
    assert check_row(Row(1, claim), Limits(**{name: int(value)})).verdict == "proved"


@pytest.mark.parametrize(
    ("claim", "search"),
    [
        ("irreducible(x^3217 + x^67 + 1) over GF(2) = true", "finite_fields._rabin"),
        ("isprime(2^9689 - 1) = true", "factorisation.is_probable_prime"),
    ],
)
def test_too_much_work_is_refused_before_the_search(monkeypatch, claim, search):
    monkeypatch.delattr(f"ringcert_generator.provers.{search}")
    assert "--limit work=" in check_row(Row(1, claim), Limits(work=10**6)).reason
