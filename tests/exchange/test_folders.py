"""`ringcert import` with several files."""

import shutil

from tests.exchange.support import PRIMES, SAMPLES, proved_prime, sample


def primes_in(folder):
    return {path.name: proved_prime(path.read_text()) for path in folder.iterdir()}


def test_each_proof_in_a_folder_gets_a_certificate(ringcert_command, tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "held")
    (tmp_path / "held/README").write_text("These came by post.")
    assert ringcert_command("import", "held", "-o", "out").returncode == 0
    assert primes_in(tmp_path / "out") == {
        f"{name.rpartition('.')[0]}.json": n for name, n in PRIMES.items()
    }


def test_a_bad_file_costs_only_itself_and_no_name_is_used_twice(ringcert_command, tmp_path):
    texts = {"a.gp": sample("curves.gp"), "a.json": sample("tree.gp"), "b.gp": "[15,[2,7]]"}
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    done = ringcert_command("import", *texts, "missing.out", "-o", ".")
    assert done.returncode == 1
    assert "b.gp: step 1" in done.stderr
    assert "missing.out: No such file" in done.stderr
    assert (tmp_path / "a.json").read_text() == texts["a.json"]
    assert proved_prime((tmp_path / "a-2.json").read_text()) == PRIMES["curves.gp"]
    assert proved_prime((tmp_path / "a-3.json").read_text()) == PRIMES["tree.gp"]
    assert not (tmp_path / "b.json").exists()


def test_several_files_need_a_folder(ringcert_command, tmp_path):
    (tmp_path / "taken").write_text("keep")
    files = [SAMPLES / "tree.gp", SAMPLES / "curves.gp"]
    for output in ([], ["-o", "taken"]):
        done = ringcert_command("import", *files, *output)
        assert done.returncode == 2
        assert "need a folder" in done.stderr
    assert (tmp_path / "taken").read_text() == "keep"
