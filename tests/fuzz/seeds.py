"""Where each search starts: the repository's own examples, and the words in them."""

import csv
import io
import json
import re
from base64 import b64decode
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[2]
LONGEST = 8192


def _vectors() -> list[dict]:
    files = sorted(ROOT.glob("certs/vectors/*.jsonl"))
    return [json.loads(line) for file in files for line in file.read_bytes().splitlines()]


def _certificates() -> list[str]:
    examples = [file.read_text() for file in sorted(ROOT.glob("certs/examples/*/*.json"))]
    examples += [vector["text"] for vector in _vectors() if "text" in vector]
    return examples + [json.dumps(v["certificate"]) for v in _vectors() if "certificate" in v]


def _textbook() -> list[str]:
    return (ROOT / "examples/textbook.txt").read_text("utf-8").splitlines()


def _statements() -> list[str]:
    whole = [line for line in _textbook() if "=" in line and not line.startswith("#")]
    whole += [vector["statement"] for vector in _vectors() if "statement" in vector]
    written = (ROOT / "tests/notation/answers.txt").read_text("utf-8").splitlines()
    problem = ""
    for line in written:
        if line.startswith(" "):
            whole.append(f"{problem} = {line.partition('→')[0].strip()}".replace("⏎", "\n"))
        elif line and not line.startswith("#"):
            problem = line
    return whole + [statement.replace(" = ", "\0", 1) for statement in whole]


def _claims_files() -> list[str]:
    pairs = [line.split(" = ", 1) for line in _textbook() if " = " in line][:5]
    rows = [{"id": i, "problem": p, "answer": a, "from": ""} for i, (p, a) in enumerate(pairs)]
    files = ["\n".join(_textbook()[:10]), "\n".join(map(json.dumps, rows))]
    for separator in ",;\t":
        table = io.StringIO()
        csv.writer(table, delimiter=separator).writerows([rows[0], *(r.values() for r in rows)])
        files.append(table.getvalue())
    return files


def _proofs() -> list[str]:
    return [file.read_text() for file in sorted(ROOT.glob("tests/exchange/samples/*"))]


def _parameters() -> list[str]:
    return [file.read_text() for file in sorted(ROOT.glob("tests/parameters/samples/*"))]


def _holdings() -> list[str]:
    return _proofs() + [f.read_text() for f in sorted(ROOT.glob("certs/examples/primes/*.json"))]


def _sessions() -> list[str]:
    """Overlapping stretches of the recorded sessions, every other one with its colours."""
    found = []
    for path in sorted(ROOT.glob("tests/systems/sessions/*.log")):
        lines = path.read_bytes().decode().split("\n")
        found += ["\n".join(lines[start : start + 24]) for start in range(0, len(lines), 12)]
    return [re.sub(r"\x1b\[[0-9;?]*.", "", text) if k % 2 else text for k, text in enumerate(found)]


_SOURCES = {
    "certificate": _certificates,
    "notation": _statements,
    "claims": _claims_files,
    "importers": _proofs,
    "parameters": _parameters,
    "holdings": _holdings,
    "sessions": _sessions,
}


def seeds(target: str) -> list[bytes]:
    texts = dict.fromkeys(_SOURCES[target]())
    found = [text.encode(errors="surrogatepass") for text in texts if len(text) <= LONGEST]
    if target == "claims":
        found += [text.encode(encoding) for text in texts for encoding in ("utf-8-sig", "utf-16")]
    if target == "parameters":
        found += [b64decode("".join(t.splitlines()[1:-1])) for t in texts if t.startswith("-")]
    return found


def dictionary(examples: list[bytes]) -> str:
    """The commonest words and signs, in libFuzzer's format."""
    pattern = r"\\?[^\W\d]{2,20}|[^\w\s]{1,3}"
    texts = (example.decode(errors="ignore") for example in examples)
    counts = Counter(word for text in texts for word in re.findall(pattern, text))
    words = [word.encode() for word, _ in counts.most_common(1000)]
    return "".join('"{}"\n'.format("".join(f"\\x{byte:02x}" for byte in word)) for word in words)
