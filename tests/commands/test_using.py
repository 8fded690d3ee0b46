"""`--using`: proofs of primes come from files, and are checked but never searched for."""

import json
import shutil
import time

import gmpy2
import pytest

import ringcert
from ringcert.engine import workers
from ringcert.errors import InputError
from ringcert.exchange import import_certificate
from ringcert_generator.provers import Lemmas, primes
from ringcert_generator.provers.supply import Supply, supplying
from tests.exchange.support import PRIMES, SAMPLES, sample

PRIME = 10**99 + 289
HELD = PRIMES["blocks.mpu.txt"]


@pytest.fixture(scope="module")
def certificate():
    return ringcert.prove(f"isprime({PRIME})").certificate


def lemmas(text):
    return json.loads(text)["witness"]["lemmas"]


@pytest.mark.parametrize("name", PRIMES)
def test_another_tools_proof_is_found_by_its_number(name):
    result = ringcert.check(f"isprime({PRIMES[name]}) = true", using=SAMPLES / name)
    assert lemmas(result.certificate)[-1] == lemmas(import_certificate(sample(name)))[-1]


def test_a_held_prime_splits_a_number_that_no_search_could(tmp_path, certificate):
    (tmp_path / "ours.json").write_text(certificate)
    paths = [tmp_path / "ours.json", SAMPLES / "blocks.mpu.txt"]
    result = ringcert.prove(f"factor({PRIME * HELD})", using=paths, timeout=20)
    assert result.expected == f"{PRIME} * {HELD}"


def test_a_prime_follows_from_a_held_factor_of_its_predecessor(tmp_path, certificate):
    (tmp_path / "q.json").write_text(certificate)
    p = next(k * PRIME + 1 for k in range(2**90, 2**91, 2) if gmpy2.is_prime(k * PRIME + 1))
    *held, last = lemmas(ringcert.check(f"isprime({p}) = true", using=tmp_path).certificate)
    assert (held, last["rule"]) == (lemmas(certificate), "n-1")


def test_the_limits_admit_supplied_lemmas(tmp_path, certificate):
    (tmp_path / "q.json").write_text(certificate)
    claim, limits = f"isprime({PRIME}) = true", ringcert.Limits(work=1000)
    assert ringcert.check(claim, limits=limits).verdict == "undecided"
    assert ringcert.check(claim, limits=limits, using=tmp_path).verdict == "proved"


def test_a_wrong_proof_is_named_and_proves_nothing(tmp_path, certificate):
    forged = json.loads(certificate)
    curve = next(lemma for lemma in forged["witness"]["lemmas"] if lemma["rule"] == "curve")
    curve["x"] = 5
    (tmp_path / "forged.json").write_text(json.dumps(forged))
    result = ringcert.check(f"isprime({PRIME}) = true", using=tmp_path)
    assert result.verdict == "undecided"
    assert "forged.json is wrong" in result.reason


def test_a_proof_that_a_composite_is_prime_changes_no_verdict(tmp_path):
    n = 1000003 * 1000033
    lemma = {"rule": "curve", "n": n, "q": n, "a": 1, "x": 1, "y": 1}
    (tmp_path / "bad.json").write_text(
        json.dumps({"format": "ringcert/1", "witness": {"lemmas": [lemma]}})
    )
    assert ringcert.check(f"isprime({n}) = true", using=tmp_path / "bad.json").verdict == "refuted"


def test_a_chain_longer_than_the_stack_is_taken_in_order():
    numbers = range(2**21, 2**21 + 3000)
    chain = {n: {"rule": "curve", "n": n, "q": n - 1 if n > numbers[0] else 3} for n in numbers}
    found = Lemmas()
    with supplying(Supply({n: lemma.copy for n, lemma in chain.items()})):
        primes.prove_prime(numbers[-1], found)
    assert found.items == list(chain.values())


def test_work_off_the_clock_is_not_counted_and_the_clock_then_runs_on():
    script = (
        "import time\nfrom ringcert.engine.workers import off_the_clock\n"
        "with off_the_clock(): time.sleep(1.2)\ntime.sleep({})"
    )
    assert workers.call(exec, script.format(0), {}, timeout=1) is None
    started = time.monotonic()
    with pytest.raises(ringcert.errors.Undecided, match="out of time"):
        workers.call(exec, script.format(60), {}, timeout=1)
    assert time.monotonic() > started + 2


def test_a_search_that_cannot_fit_its_time_says_what_would_settle_it():
    result = ringcert.check("isprime(10^999 + 7) = true", timeout=10)
    assert result.verdict == "undecided"
    assert "3319 bits" in result.reason
    assert "--using" in result.reason


def test_both_commands_take_files_and_folders(ringcert_command, tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "held")
    (tmp_path / "held/notes.txt").write_text("not a proof")
    (tmp_path / "held/cut.out").write_text(sample("primo4.out")[:150])
    done = ringcert_command("check", "-c", f"isprime({HELD}) = true", "--using", "held")
    assert done.returncode == 0
    assert "cut.out" in done.stderr
    assert "notes.txt" not in done.stderr
    done = ringcert_command("prove", f"isprime({HELD})", "--using", "held/notes.txt")
    assert (done.returncode, done.stdout) == (2, "")
    assert "held/notes.txt: the format is unknown" in done.stderr


@pytest.mark.parametrize("text", ['{"format": "ringcert/1"', '{"format": "ringcert/1"}', ""])
def test_a_named_file_that_cannot_be_read_is_an_error(tmp_path, text):
    (tmp_path / "held.json").write_text(text)
    with pytest.raises(InputError, match=r"held\.json: "):
        ringcert.check("isprime(7) = true", using=tmp_path / "held.json")
