"""The distribution works outside the checkout. Its dependencies are those already installed."""

import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from tests.conftest import ROOT

SHIPPED = ["ringcert", "verifier", "generator", "pyproject.toml", "README.md", "LICENSE"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_command_checks_a_claims_file(origin, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    source.mkdir()
    for name in [*SHIPPED, ".gitignore"]:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    pip, offline = (
        [sys.executable, "-m", "pip"],
        ["--no-deps", "--no-build-isolation", "--no-index"],
    )
    if origin == "wheel":
        run(*pip, "wheel", *offline, "--wheel-dir", tmp_path, source)
        (requirement,) = tmp_path.glob("*.whl")
    else:
        git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for words in (["init"], ["add", "."], ["commit", "-m", "Start"]):
            run(*git, *words)
        requirement = f"git+{source.as_uri()}"
    run(*pip, "install", *offline, "--target", site, requirement)
    shutil.rmtree(source)

    packages = {path.name for path in site.iterdir() if not path.name.endswith(".dist-info")}
    assert packages == {"bin", "ringcert", "ringcert_generator", "ringcert_verifier"}
    # -S keeps out the checkout, which an editable install would otherwise put on the path.
    path = os.pathsep.join([str(site), sysconfig.get_path("purelib")])
    command = [sys.executable, "-S", site / "bin" / "ringcert", "check", "--html", "report.html"]
    environment = {**os.environ, "PYTHONPATH": path}
    output = run(*command, ROOT / "examples" / "textbook.txt", cwd=tmp_path, env=environment)
    assert output.endswith("47 checked: 47 proved\n")
    assert "pell(61)" in (tmp_path / "report.html").read_text(encoding="utf-8")
