import json

import pytest

from tests.commands.hard import HARD_CLAIM

TRUE, FALSE, UNREADABLE = "gcd(12, 18) = 6", "gcd(12, 18) = 3", "gcd(12, 18 = 6"
UNSUPPORTED = "solve(x^3 + y^3 = z^3) = none"


def rows(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.mark.parametrize(
    ("claims", "status"),
    [
        ([TRUE], 0),
        ([UNSUPPORTED, UNREADABLE, FALSE, TRUE], 1),
        ([UNSUPPORTED, UNREADABLE, TRUE], 2),
        (["gcd(12, 18)"], 2),
        (["# nothing"], 2),
        ([TRUE, UNSUPPORTED], 3),
    ],
)
def test_exit_status_is_that_of_the_worst_verdict(ringcert_command, claims, status):
    assert ringcert_command("check", "-", stdin="\n".join(claims)).returncode == status


def test_json_rows_come_in_order_with_their_fields(ringcert_command):
    done = ringcert_command(
        "check", "-", "--json", stdin=f"# title\n{FALSE}\n\n{UNREADABLE}\n{TRUE}"
    )
    refuted, unreadable, proved = rows(done)
    assert proved == {"id": 5, "verdict": "proved", "statement": TRUE, "reason": ""}
    assert (refuted["id"], refuted["verdict"], refuted["expected"]) == (2, "refuted", "6")
    assert refuted["reason"] == "3 is a common divisor, but 6 is a greater one"
    assert (unreadable["id"], unreadable["verdict"]) == (4, "unreadable")
    assert done.stderr == ""


def test_saved_certificates_stay_in_the_folder_and_apart(ringcert_command, tmp_path):
    claims = [{"id": "../same", "problem": text} for text in (TRUE, FALSE, UNREADABLE, TRUE)]
    ringcert_command("check", "-", "--save", "out", stdin="\n".join(map(json.dumps, claims)))
    assert [path.name for path in tmp_path.iterdir()] == ["out"]
    statements = [row["statement"] for row in rows(ringcert_command("verify", "out", "--json"))]
    assert statements == [TRUE, f"it is false that {FALSE}", TRUE]


def test_a_missing_file_does_not_stop_the_others(ringcert_command, tmp_path):
    (tmp_path / "there.txt").write_text(TRUE)
    missing, there = rows(ringcert_command("check", "absent.txt", "there.txt", "--json"))
    assert (missing["id"], missing["reason"]) == ("absent.txt", "No such file or directory")
    assert there["verdict"] == "proved"


def test_the_time_limit_stops_native_code_and_costs_one_row(ringcert_command):
    done = ringcert_command("check", "-c", HARD_CLAIM, "-c", TRUE, "--timeout", 2, "--json")
    slow, quick = rows(done)
    assert (slow["verdict"], slow["reason"]) == ("undecided", "out of time after 2 s")
    assert (quick["verdict"], done.returncode, done.stderr) == ("proved", 3, "")


def test_a_system_is_named_by_the_row_or_else_by_the_option(ringcert_command):
    lines = [
        {"problem": "bezout(240, 46)", "answer": "[-9, 47, 2]"},
        {"problem": "bezout(240, 46)", "answer": "(2, -9, 47)", "from": "sage"},
        {"problem": "gcd(4, 6)", "answer": "2", "from": "abacus"},
    ]
    stdin = "\n".join(map(json.dumps, lines))
    done = ringcert_command("check", "-", "--from", "pari", "--json", stdin=stdin)
    assert [row["verdict"] for row in rows(done)] == ["proved", "proved", "unreadable"]


def test_a_claim_cannot_steer_the_terminal(ringcert_command):
    done = ringcert_command("check", "-c", "gcd(\x1b[2J\n::error::x")
    assert "\x1b" not in done.stdout
    assert "\n::" not in done.stdout


@pytest.mark.parametrize(
    "words",
    [[], ["--jobs", "0"], ["--timeout", "-1"], ["--timeout", "nan"], ["--limit", "digits"]],
)
def test_a_wrong_call(ringcert_command, words):
    done = ringcert_command("check", *words, *(["-c", TRUE] if words else []))
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr


def test_an_empty_file_among_others_is_named(ringcert_command, tmp_path):
    (tmp_path / "empty.txt").touch()
    (tmp_path / "full.txt").write_text(TRUE)
    assert "empty.txt holds nothing" in ringcert_command("check", "empty.txt", "full.txt").stderr


def test_saving_needs_a_folder(ringcert_command, tmp_path):
    (tmp_path / "out").write_text("mine")
    done = ringcert_command("check", "-c", TRUE, "--save", "out")
    assert (done.returncode, "--save needs a folder" in done.stderr) == (2, True)
