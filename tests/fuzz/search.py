"""One search, in a process of its own: `python -m tests.fuzz.search TARGET FOLDER SECONDS`."""

import hashlib
import importlib
import random
import signal
import sys
import tempfile
import traceback
from pathlib import Path

import atheris

from .mutation import Mutator
from .seeds import LONGEST, dictionary, seeds

with atheris.instrument_imports(include=["ringcert", "ringcert_verifier"]):
    from .targets import TARGETS


def search(name: str, folder: Path, seconds: str) -> None:
    examples, corpus, findings = seeds(name), folder / "corpus", folder / "findings"
    for example in examples:
        (corpus / hashlib.sha1(example).hexdigest()).write_bytes(example)
    (folder / "words.dict").write_text(dictionary(examples))
    mutator = Mutator(examples)
    tempfile.tempdir = str(folder)  # libFuzzer exits without letting Python tidy up

    def attempt(data: bytes) -> None:
        """Keep the shortest input that fails at each place, and go on."""
        try:
            TARGETS[name](data)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            path = findings / f"{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
            if not path.exists() or len(data) < path.stat().st_size:
                path.write_bytes(data)

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        rng = random.Random(seed)
        changed = mutator.mutate(data, rng) if name == "certificate" and seed % 4 else None
        return changed if changed and len(changed) <= most else atheris.Mutate(data, most)

    options = {
        "max_total_time": seconds,
        "max_len": LONGEST,
        "dict": folder / "words.dict",
        "artifact_prefix": f"{findings}/",  # for a hang, a crash or too much memory
        "timeout": 30,
        "report_slow_units": 30,
        "rss_limit_mb": 1024,
        "print_final_stats": 1,
    }
    arguments = [sys.argv[0], str(corpus), *(f"-{key}={value}" for key, value in options.items())]
    # PARI's wrapper seizes the alarm when it loads, and the fuzzer needs that to notice a hang.
    importlib.import_module("cypari")
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    atheris.Setup(arguments, attempt, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    search(sys.argv[1], Path(sys.argv[2]), sys.argv[3])
