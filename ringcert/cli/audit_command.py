"""`ringcert audit`: put problems to a live algebra system and check its answers."""

import argparse
import json
import math
import shlex
import shutil
import signal
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..audit.consoles import CONSOLES
from ..audit.subjects import KnownSystem, Program, Subject
from ..audit.topics import TOPICS
from ..audit.trials import FAULTS, Trial, audit
from ..errors import InputError
from ..files import write_text
from ..systems import SYSTEMS
from ..terminal import one_line, progress, warn

EXAMPLE = "ringcert audit sympy --only factor,crt --count 200 --save findings"

_VERDICTS = ("proved", *FAULTS, "unreadable", "undecided", "skipped")
_WIDEST = 600


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "system",
        metavar="SYSTEM",
        help=f"{', '.join(CONSOLES)}, or the command line, in quotes, of a program that reads a "
        "problem on each line and prints its answer, or `skip`, on one line",
    )
    add = parser.add_argument
    add("--count", type=int, default=1000, metavar="N", help="how many problems (default 1000)")
    add("--seed", type=int, default=0, metavar="N", help="chooses the problems (default 0)")
    topics = ", ".join(TOPICS)
    add("--only", action="append", metavar="TOPICS", help=f"some of these, with commas: {topics}")
    add("--skip", action="append", metavar="TOPICS", help="leave these topics out")
    add("--timeout", type=float, default=10, metavar="S", help="for each answer (default 10)")
    add("--executable", metavar="PATH", help="the system's program, or the python, to run")
    add(
        "--from",
        dest="conventions",
        choices=SYSTEMS,
        metavar="SYSTEM",
        help=f"a program prints as this system does: {', '.join(SYSTEMS)}",
    )
    add("--save", metavar="DIR", help="keep the certificate of each shrunk refutation")
    add("--json", action="store_true", help="print one JSON object for each problem")


def _subject(arguments: argparse.Namespace) -> Subject:
    name = arguments.system.strip().lower()
    if name in CONSOLES:
        if arguments.conventions not in (None, name):
            raise InputError(f"--from is for other programs; {name} has its own conventions")
        return KnownSystem(name, arguments.executable)
    if arguments.executable is not None:
        raise InputError(f"--executable is for {', '.join(CONSOLES)}")
    try:
        words = shlex.split(arguments.system)
    except ValueError as error:
        raise InputError(f"cannot read the command line {arguments.system!r}: {error}") from None
    if name == "gp" or not words or shutil.which(words[0]) is None:
        raise InputError(
            f"{arguments.system!r} is not one of {', '.join(CONSOLES)}, "
            "nor an executable program that answers a problem on each line"
        )
    return Program(words, arguments.conventions)


def _named_topics(options: list[str] | None) -> list[str]:
    names = [name.strip() for option in options or [] for name in option.split(",")]
    for name in names:
        if name not in TOPICS:
            raise InputError(f"there is no topic {name!r}; the topics are {', '.join(TOPICS)}")
    return names


def _topics(arguments: argparse.Namespace, subject: Subject) -> list[str]:
    only, skip = _named_topics(arguments.only), _named_topics(arguments.skip)
    for name in only:
        if name not in subject.topics:
            raise InputError(
                f"{subject.title} is audited on {', '.join(subject.topics)}: not {name}"
            )
    topics = [name for name in dict.fromkeys(only or subject.usual_topics) if name not in skip]
    if not topics:
        raise InputError("--skip leaves no topic")
    return topics


def _as_json(trial: Trial) -> dict[str, object]:
    fields: dict[str, object] = {
        "problem": trial.problem.text,
        "command": trial.command,
        "output": trial.output,
        "verdict": trial.verdict,
        "statement": trial.statement or trial.problem.text,
        "reason": trial.reason,
    }
    if trial.expected is not None:
        fields["expected"] = trial.expected
    if (shrunk := trial.shrunk) is not None:
        proof = {"certificate": json.loads(shrunk.certificate)} if shrunk.certificate else {}
        fields["shrunk"] = _as_json(shrunk) | {"repeatable": trial.repeatable} | proof
    return fields


def _print_finding(number: int, trial: Trial, saved: Path | None) -> None:
    small = trial.shrunk or trial
    refuted = small.verdict == "refuted"
    lines = {
        small.verdict: small.statement if refuted else small.problem.text,
        "  reason": small.reason,
        "  right answer": small.expected,
        "  command": small.command if small.command != small.problem.text else None,
        "  printed": " ".join(small.output.split()) if small.verdict != "error" else None,
        "  found as": f"problem {number}, {trial.problem.text}",
        "  note": None if trial.repeatable else "a new process does not fail on this problem alone",
        "  certificate": saved,
    }
    for label, value in lines.items():
        if value:
            line = one_line(f"{label}: {value}")
            print(line if len(line) <= _WIDEST else f"{line[:_WIDEST]} ...")
    if small.certificate and not saved:
        print(f"  certificate: {json.dumps(json.loads(small.certificate), separators=(',', ':'))}")
    print(flush=True)


def _save(folder: str | None, number: int, trial: Trial) -> Path | None:
    if folder is None or trial.shrunk is None or trial.shrunk.certificate is None:
        return None
    path = Path(folder, f"{trial.problem.topic}-{number}.json")
    write_text(path, trial.shrunk.certificate)
    return path


def _exit_status(verdicts: Counter[str]) -> int:
    if any(verdicts[fault] for fault in FAULTS):
        return 1
    if verdicts["unreadable"] or verdicts["skipped"] == verdicts.total():
        return 2
    return 3 if verdicts["undecided"] else 0


@contextmanager
def _terminable() -> Iterator[None]:
    """A cancelled job ends as Ctrl-C does, so that a system that is hanging is stopped too."""
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


def run(arguments: argparse.Namespace) -> int:
    if arguments.count < 1:
        raise InputError("--count must be at least 1")
    if not 0 < arguments.timeout < math.inf:
        raise InputError("--timeout must be a positive number of seconds")
    subject = _subject(arguments)
    topics = _topics(arguments, subject)
    verdicts: Counter[str] = Counter()
    failures: Counter[tuple[str, str, str]] = Counter()
    with _terminable(), closing(subject), progress("auditing") as advance:
        trials = audit(subject, topics, arguments.count, arguments.seed, arguments.timeout)
        for number, trial in enumerate(trials, 1):
            verdicts[trial.verdict] += 1
            if failed := trial.verdict not in ("proved", "skipped"):
                failures[trial.sort] += 1
            saved = _save(arguments.save, number, trial)
            if arguments.json:
                row = {"id": number, "topic": trial.problem.topic} | _as_json(trial)
                print(json.dumps(row), flush=failed)
            elif failed and failures[trial.sort] == 1:
                _print_finding(number, trial, saved)
            advance()
    counts = ", ".join([f"{verdicts[v]} {v}" for v in _VERDICTS if verdicts[v]])
    summary = [f"{subject.title}, seed {arguments.seed}: {counts}"]
    for (topic, verdict, code), times in sorted(failures.items()):
        summary.append(f"  {topic}: {times} {verdict}" + (f" ({code})" if code else ""))
    for line in summary:
        (warn if arguments.json else print)(one_line(line))
    return _exit_status(verdicts)
