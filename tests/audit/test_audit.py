"""The command, on a stand-in with planted faults and on the real systems."""

import json
import math
import shlex
import shutil
import sys
from pathlib import Path

import pytest

import ringcert
from ringcert.audit.consoles import CONSOLES
from ringcert.audit.subjects import offered_topics
from ringcert.cli import main

KNOWN_FAULTS = {
    "flint": ("inverse-gf", "minpoly"),
    "sympy": ("crt", "resultant", "resultant-gf", "resultant-xy"),
    "maxima": ("factor-gaussian", "gcd-gf", "inverse", "resultant", "resultant-xy"),
}


def stand_in(fault):
    return shlex.join([sys.executable, "-S", str(Path(__file__).with_name("stand_in.py")), fault])


@pytest.fixture
def audit(capsys):
    def run(*words):
        status = main(["audit", "--json", *words])
        return status, list(map(json.loads, capsys.readouterr().out.splitlines()))

    return run


def findings(rows):
    return [row["shrunk"] for row in rows if "shrunk" in row]


def test_a_right_program_passes_and_the_seed_fixes_its_problems(audit):
    words = (stand_in("none"), "--only", "gcd", "--count", "40")
    status, rows = audit(*words)
    assert status == 0
    assert [(row["id"], row["verdict"]) for row in rows] == [(i, "proved") for i in range(1, 41)]
    assert audit(*words)[1] == rows != audit(*words, "--seed", "1")[1]


def test_an_overflow_is_found_and_shrunk_to_the_word_size(audit, tmp_path):
    status, rows = audit(stand_in("overflow"), "--only=gcd", "--count=30", f"--save={tmp_path}")
    assert status == 1
    for row in rows:
        a, b = map(int, row["problem"][4:-1].split(","))
        assert (row["verdict"] == "proved") == (int(row["output"]) == math.gcd(a, b))
    assert "gcd(4294967296, 0) = 0" in [finding["statement"] for finding in findings(rows)]
    for finding in findings(rows):
        refutation = ringcert.verify(finding["certificate"])
        assert refutation.verdict == "valid" and refutation.reason == finding["reason"]
    saved = [json.loads(path.read_text()) for path in tmp_path.iterdir()]
    assert len(saved) == len(findings(rows))
    assert all(finding["certificate"] in saved for finding in findings(rows))


def test_a_fermat_test_is_shrunk_to_the_least_pseudoprime(capsys):
    assert main(["audit", stand_in("none"), "--only", "isprime", "--count", "30"]) == 1
    printed = capsys.readouterr().out
    assert "refuted: isprime(341) = true" in printed
    assert "right answer: false" in printed


@pytest.mark.parametrize(
    ("fault", "problem", "reason"),
    [("crash", "gcd(0, -1)", "signal 9"), ("raise", "gcd(101, 0)", "too large for me")],
)
def test_a_crash_is_reported_and_the_audit_goes_on(audit, fault, problem, reason):
    status, rows = audit(stand_in(fault), "--only", "gcd", "--count", "20")
    (finding,) = findings(rows)
    assert (status, len(rows)) == (1, 20)
    assert {row["verdict"] for row in rows} == {"proved", "crashed"}
    assert finding["problem"] == problem and reason in finding["reason"]


def test_a_hang_is_reported(audit):
    status, rows = audit(stand_in("hang"), "--only", "gcd", "--count", "40", "--timeout", "1")
    (finding,) = findings(rows)
    assert (status, finding["verdict"], finding["problem"]) == (1, "hung", "gcd(0, 0)")


def test_a_fault_that_needs_earlier_problems_is_marked(audit):
    status, rows = audit(stand_in("tired"), "--only", "gcd", "--count", "6")
    assert status == 1
    assert [finding["repeatable"] for finding in findings(rows)] == [False]


@pytest.mark.parametrize("style", ["batch", "once"])
def test_programs_that_do_not_converse(audit, style):
    status, rows = audit(stand_in(style), "--only", "gcd", "--count", "4", "--timeout", "2")
    assert (status, [row["verdict"] for row in rows]) == (0, ["proved"] * 4)


@pytest.mark.parametrize(("fault", "topic"), [("babble", "gcd"), ("none", "pell")])
def test_nothing_checked_is_not_a_pass(audit, fault, topic):
    assert audit(stand_in(fault), "--only", topic, "--count", "3")[0] == 2


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["no-such-system"], "is not one of pari, sympy"),
        (["sympy", "--only", "gdc"], "there is no topic 'gdc'"),
        (["flint", "--only", "pell"], "not pell"),
        (["sympy", "--count", "0"], "at least 1"),
        (["sympy", "--timeout", "nan"], "positive"),
        (["pari", "--executable", "/no/such/gp"], "cannot run /no/such/gp"),
        (["pari", "--executable", "false"], "PARI/GP did not start"),
    ],
)
def test_a_wrong_call(capsys, words, cause):
    assert main(["audit", *words]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize("system", CONSOLES)
def test_a_real_system_is_understood_on_every_topic(audit, system):
    program = CONSOLES[system].start[0]
    if shutil.which(program) is None:
        pytest.skip(f"{program} is not installed")
    # Maxima's time to factor modulo p grows with p.
    topics = [t for t in offered_topics(system) if (system, t) != ("maxima", "factor-gf")]
    _, rows = audit(system, "--only", ",".join(topics), "--count", str(2 * len(topics)))
    assert {row["topic"] for row in rows} == set(topics)
    for row in rows:
        faulty = row["topic"] in KNOWN_FAULTS.get(system, ())
        assert row["verdict"] == "proved" or (faulty and row["verdict"] == "refuted"), row
