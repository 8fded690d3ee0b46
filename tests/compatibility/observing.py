"""What a user's program can see of ringcert, as JSON. It runs on any version.

released/observed.json is what this file printed when run on version 0.1.0. Never write it again:
a change to it is a break. Wording is left out, since that may be improved.
"""

import argparse
import csv
import dataclasses
import inspect
import io
import json
import tempfile
from contextlib import chdir, redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path

import ringcert
from ringcert.cli import main

FILES = Path(__file__).resolve().parent / "released"
MODULES = ("ringcert", "ringcert.testing", "ringcert.exchange", "ringcert_verifier")
COMMANDS = ("prove", "verify", "check", "explain", "import", "export", "audit", "grade", "schema")
# Each is run in an empty folder, in this order. @ is the folder of released files.
CALLS = [
    ["prove", "isprime(2^89 - 1)", "-o", "prime.json"],
    ["prove", "gcd(4, 6) = 3", "-o", "refutation.json"],
    ["prove", "gcd(4,"],
    ["check", "--json", "--save", "saved", "-c", "gcd(4, 6) = 2"],
    ["check", "--json", "-c", "pell(2) = (17, 12)"],
    ["check", "--json", "-c", "gcd(4, 6) = many"],
    ["check", "--json", "-c", "factor(2^200) = 2^200", "--limit", "exponent=10"],
    ["check", "--json", "--from", "sympy", "-c", "factor(12) = {2: 2, 3: 1}"],
    ["check"],
    ["verify", "--json", "prime.json"],
    ["verify", "--json", "--pure", "refutation.json"],
    ["verify", "--json", "prime.json", "--expect", "isprime(2^89 - 1) = true"],
    ["verify", "--json", "prime.json", "--expect", "isprime(2^61 - 1) = true"],
    ["verify", "--json", "prime.json", "--limit", "bytes=10"],
    ["verify", "--json", "@/assignment.toml"],
    ["verify", "--json", "absent.json"],
    ["explain", "@/certificate.json"],
    ["explain", "--latex", "@/certificate.json"],
    ["import", "@/tree.gp", "-o", "imported.json"],
    ["import", "@/assignment.toml"],
    ["export", "prime.json", "--to", "mpu"],
    ["schema", "gcd", "--check", "prime.json"],
    ["schema", "--check", "prime.json"],
    ["grade", "@/assignment.toml", "absent.csv"],
    ["unheard-of"],
]
_WORDING = ("statement", "reason", "feedback", "read_as", "source", "certificate")


def _run(words):
    output = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with redirect_stdout(output), redirect_stderr(io.StringIO()):
        try:
            status = main([word.replace("@", str(FILES)) for word in words])
        except SystemExit as stop:
            status = stop.code
    return status, output.buffer.getvalue().decode()


def _rows(output):
    """Each JSON line, with only the type of what is wording."""
    rows = map(json.loads, output.splitlines())
    return [{k: type(v).__name__ if k in _WORDING else v for k, v in row.items()} for row in rows]


def _parameters(function):
    described = {}
    for i, p in enumerate(inspect.signature(function).parameters.values()):
        described[p.name] = {"kind": p.kind.name, "required": p.default is p.empty}
        if p.kind is not p.KEYWORD_ONLY:
            described[p.name]["position"] = i
        if p.default is None or isinstance(p.default, str | bool):
            described[p.name]["default"] = p.default
    return described


def _described(thing):
    if inspect.isfunction(thing):
        return {"parameters": _parameters(thing)}
    if not inspect.isclass(thing):
        return {"value": thing} if isinstance(thing, str) else {"type": type(thing).__name__}
    names = [name for name in vars(thing) if not name.startswith("_")]
    has_fields = dataclasses.is_dataclass(thing) or hasattr(thing, "_fields")
    return {
        "bases": {base.__name__: True for base in thing.__mro__},
        "attributes": dict.fromkeys(sorted(names), True),
        "parameters": _parameters(thing) if has_fields else {},
    }


def names():
    modules = map(import_module, MODULES)
    public = {m.__name__: {n: _described(getattr(m, n)) for n in m.__all__} for m in modules}
    errors = import_module("ringcert.errors")
    thrown = ("InputError", "Unreadable", "Undecided")
    return public | {errors.__name__: {n: _described(getattr(errors, n)) for n in thrown}}


def flags():
    found = {}
    for command in COMMANDS:
        parser = argparse.ArgumentParser()
        import_module(f"ringcert.cli.{command}_command").configure(parser)
        found[command] = {
            flag: {
                "takes a value": action.nargs != 0,
                "default": str(action.default),
                "required": action.required,
                "choices": dict.fromkeys(action.choices or (), True),
            }
            for action in parser._actions
            for flag in action.option_strings
        }
    return found


def calls():
    found = {}
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for words in CALLS:
            status, output = _run(words)
            rows = _rows(output) if "--json" in words else []
            found[" ".join(words)] = {"status": status, "rows": rows}
    return found


def certificates():
    found = {}
    for number, line in enumerate((FILES / "certificates.jsonl").read_text().splitlines(), 1):
        row = ringcert.verify(line)
        verdict = "refutation" if row and row.reason else row.verdict
        found[f"line {number}"] = f"{verdict} {row.code} {row.path}".strip()
    return found


def claims():
    _, output = _run(["check", "--json", "--jobs", "1", "@/claims.txt"])
    return {f"line {r['id']}": f"{r['verdict']} {r.get('code', '')}".strip() for r in _rows(output)}


def marks():
    found = {}
    for assignment, sheet in (("assignment", "responses"), ("personal", "personal")):
        with tempfile.TemporaryDirectory() as folder:
            words = ["grade", f"@/{assignment}.toml", f"@/{sheet}.csv", "--json", "-o", folder]
            status, output = _run([*words, "--jobs", "1"])
            with open(Path(folder, "grades.csv"), encoding="utf-8-sig", newline="") as file:
                grades = list(csv.DictReader(file))
            written = dict.fromkeys(sorted(path.name for path in Path(folder).iterdir()), True)
        found[assignment] = {
            "status": status,
            "rows": _rows(output),
            "grades.csv": grades,
            "files": written,
        }
    return found


PARTS = (names, flags, calls, certificates, claims, marks)

if __name__ == "__main__":
    print(json.dumps({part.__name__: part() for part in PARTS}, indent=1, ensure_ascii=False))
