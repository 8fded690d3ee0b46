"""The jobs in examples/ci, run as their services would run them, but for the installation."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples" / "ci"


def github(workflow):
    steps = workflow["jobs"]["check"]["steps"]
    return [step["run"] for step in steps if "run" in step], steps[-1]["with"]["path"].split()


def gitlab(pipeline):
    job = pipeline["algebra"]
    return job["script"], [job["artifacts"]["reports"]["junit"], *job["artifacts"]["paths"]]


@pytest.mark.parametrize("service", [github, gitlab])
@pytest.mark.parametrize(("fault", "status"), [("", 0), ("print('gcd(4, 6) = 1')", 1)])
def test_the_job_is_green_or_red_and_leaves_its_artifacts(tmp_path, service, fault, status):
    job = yaml.safe_load((EXAMPLES / f"{service.__name__}.yml").read_text())
    (install, *commands), artifacts = service(job)
    assert install.startswith("pip install")
    script = Path(shutil.copy(EXAMPLES / "print_claims.py", tmp_path))
    script.write_text(script.read_text() + fault)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    run = subprocess.run(
        ["sh", "-ec", "\n".join(commands)],
        cwd=tmp_path,
        env={**os.environ, "PATH": path, "GITHUB_WORKSPACE": str(tmp_path)},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert run.returncode == status, run.stderr
    assert [name for name in artifacts if not (tmp_path / name).exists()] == []
    assert ("::error file=claims.txt,line=7," in run.stdout) == (service is github and status == 1)
